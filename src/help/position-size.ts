import { helpOn } from "./function-help";

const topic = {
  title: { en: "Position size adjustment", es: "Ajuste por tamaño de la posición" },
  arguments: {
    currency: "Con una celda de sesión, la divisa de las posiciones. Hace falta salvo que la cuenta solo tenga euros.",
  },
};

export const POSITION_SIZE_HELP = helpOn(topic, {
  BUCKET_PV01: {
    spanish: {
      description:
        "El PV01 de la cartera en cada tramo de cobertura, repartido entre tramos contiguos por días naturales (C-IRS-05/2023 §3.1).",
      arguments: {
        portfolio: "Filas de plazo o factor de riesgo y PV01, o un código de cuenta.",
        buckets: "Los plazos de los tramos, del más corto al más largo, o una celda de sesión como BME_Session.",
        valueDate: "El día desde el que cuentan los plazos. Hace falta salvo que buckets sea una celda de sesión.",
      },
    },
    // 3Y lies 365 of the 1,096 days from 2Y to 5Y, so 5Y takes 365 of its 1,096, and all of 7Y's 500.
    example: {
      arguments: [
        [
          ["3Y", 1096],
          ["7Y", 500],
        ],
        [["2Y", "5Y"]],
        "2016-03-01",
      ],
      expected: 865,
    },
  },
  GENERIC_PV01: {
    spanish: {
      description:
        "El PV01 en cada tramo de cada swap genérico de un millón que paga fijo, con las curvas de la sesión (C-IRS-05/2023 §3.2).",
      arguments: {
        session: "Una celda de sesión, como BME_Session.",
        currency: "La divisa de los swaps; EUR si se omite.",
      },
    },
    // The 30Y swap in the 30Y bucket, by QuantLib.
    example: { arguments: [{ session: "sample" }], expected: 1421.567836 },
  },
  HEDGE_RATIO: {
    spanish: {
      description:
        "Cuántos swaps genéricos de un millón cubren cada tramo. Si es positivo, se paga fijo (§3.2 de la C-IRS-05/2023 y la C-IRS-11/2018).",
      arguments: {
        bucketPv01: "El PV01 de la cartera en cada tramo, del más corto al más largo.",
        genericPv01:
          "Una matriz cuadrada (fila = tramo, columna = swap genérico) para el barrido de 2023, o un PV01 por tramo para el cociente de 2018.",
      },
    },
    // The longer bucket takes -9,000 / 450 = -20, which leaves 4,000 - 20 x 50 = 3,000 in the shorter: -3,000 / 200.
    example: {
      arguments: [
        [[4000], [9000]],
        [
          [200, 50],
          [0, 450],
        ],
      ],
      expected: -15,
      at: [0, 0],
    },
  },
  PSA_SURCHARGE: {
    spanish: {
      description:
        "El sobrecoste por iliquidez en pb: la primera cifra hasta el primer múltiplo y luego lineal; tras el último se prolonga su pendiente (C-IRS-05/2023 §3.3.2).",
      arguments: {
        faceAmount: "El nominal de la cobertura, de cualquier signo.",
        marketSize: "El nominal que el mercado absorbe en este tramo.",
        multiples: "Los múltiplos crecientes del tamaño de mercado de la encuesta, en una fila o una columna.",
        surchargesBp: "El sobrecoste en pb en cada múltiplo.",
      },
    },
    // 3.5 times the market size is halfway from x2 to x5.
    example: { arguments: [140_000_000, 40_000_000, [[1, 2, 5, 10, 50]], [[0.8, 5, 7, 10, 14]]], expected: 6 },
  },
  PSA: {
    spanish: {
      description:
        "El ajuste por tamaño de la posición, tramo a tramo, hasta su total (§3 de la C-IRS-05/2023 y la C-IRS-11/2018).",
      arguments: {
        portfolio:
          "Un código de cuenta o filas de factor de riesgo y delta; con un rango de encuesta, filas de tramo y PV01.",
        survey:
          "Una celda de sesión como BME_Session, o un encabezado de dos rótulos y los múltiplos sobre filas de tramo, tamaño de mercado y sobrecostes en pb.",
        genericPv01:
          "Con un rango de encuesta: una matriz cuadrada para el método de 2023, o un PV01 por tramo para el de 2018.",
        settings: "Filas de nombre y valor, como en IM; por ejemplo, Circular y 2018.",
      },
    },
    // By QuantLib and numpy.
    example: { arguments: ["HOUSE01", { session: "sample" }], expected: 2841470.52 },
  },
});
