import { helpOn } from "./function-help";

const account = "El código de una cuenta de garantías.";
const topic = {
  title: { en: "IRS analytics", es: "Análisis de IRS" },
  arguments: {
    account,
    session: "Una celda de sesión, como BME_Session.",
  },
};
const SAMPLE = { session: "sample" } as const;

/** Each expected figure is QuantLib's, from test/fixtures/analytics/expected.json. */
export const ANALYTICS_HELP = helpOn(topic, {
  WHAT_IF: {
    spanish: {
      description:
        "La garantía inicial de una cuenta antes y después de añadir o eliminar operaciones, con el ajuste por tamaño y por revaluación completa.",
      arguments: {
        account: `${account} Una cuenta nueva empieza vacía y necesita su Account class en los ajustes.`,
        trades:
          "Una tabla con Sentido (pagar o recibir fijo), Nominal, y un Contrato (CSW10YE6M) o un Índice y Vencimiento. Opcional: Tipo (a la par si está vacío), Inicio, Diferencial, frecuencias y bases.",
        remove: "Los identificadores de las operaciones que se eliminan.",
        view: "MARGIN (por defecto), o TRADES para ver el tipo y el inicio de cada operación añadida.",
      },
    },
    example: {
      arguments: [
        "HOUSE01",
        SAMPLE,
        [
          ["Contract", "Side", "Notional"],
          ["CSW10YE6M", "receive", 100_000_000],
        ],
      ],
      expected: 9900332.84,
      at: [6, 2],
    },
  },
  ATTRIBUTION: {
    spanish: {
      description:
        "El IM base de una cuenta, repartido según las pérdidas en los escenarios que lo determinan, y el efecto de eliminar cada operación.",
      arguments: {
        by: "TRADE (operación, por defecto), CURVE (curva), TENOR (plazo), o FACTOR para curva y plazo a la vez.",
      },
    },
    example: { arguments: ["HOUSE01", SAMPLE], expected: 5403499.68, at: [1, 2] },
  },
  DAY_ON_DAY: {
    spanish: {
      description:
        "Por qué ha variado el IM total de una cuenta entre dos días: operaciones, curvas y tiempo, escenarios, parámetros y, por último, la encuesta a miembros del ajuste por tamaño.",
      arguments: {
        account: "El código de una cuenta de garantías de cualquiera de los dos días.",
        earlier: "La celda de sesión del día anterior, como BME_Day_20260617.",
        later: "La celda de sesión del día posterior, como BME_Session.",
      },
    },
    example: { arguments: ["HOUSE01", SAMPLE, { session: "next-sample" }], expected: 12461427.66, at: [2, 3] },
  },
  HEDGE: {
    spanish: {
      description:
        "Los swaps genéricos, en nominales redondos, que más reducen el IM total de una cuenta, comprobados con una simulación completa.",
      arguments: {
        maxSwaps: "El número máximo de swaps. Si se omite, 2.",
        maxNotional: "El nominal máximo de cada swap. Si se omite, no hay límite.",
        lot: "Los nominales son múltiplos de este importe. Si se omite, 1.000.000.",
        view: "SWAPS (por defecto), MARGIN para el antes y el después, o STEPS para ver dónde sube el sobrecoste de cada tramo y qué cuesta el siguiente millón.",
      },
    },
    example: { arguments: ["HOUSE01", SAMPLE, 2, 100_000_000, 50_000_000, "MARGIN"], expected: 1101132.28, at: [6, 2] },
  },
  OWN_SCENARIOS: {
    spanish: {
      description:
        "La garantía inicial de una cuenta con sus propios desplazamientos de curva o su histórico de tipos, junto a la de los escenarios de BME.",
      arguments: {
        scenarios:
          "Un encabezado y una fila por escenario o fecha. Cada columna es un nodo (ESTR 10Y), una curva (ESTR), un plazo (10Y) o All.",
        kind: "SHIFTS, desplazamientos en pb (por defecto), o HISTORY, un histórico de tipos cupón cero en tanto por uno.",
        decay:
          "El factor de decaimiento con el que se escalan las filas fechadas para el ES, como 0,97. Si se omite, no se escala.",
        view: "MARGIN (por defecto), o PNL para la pérdida o ganancia de cada escenario, de peor a mejor.",
      },
    },
    example: {
      arguments: [
        "HOUSE01",
        SAMPLE,
        [
          ["Scenario", "All"],
          ["Up", 25],
          ["Down", -25],
        ],
      ],
      expected: 9882542.3,
      at: [2, 2],
    },
  },
  MARGIN_FORECAST: {
    spanish: {
      description:
        "Lo que costaría a una cuenta cada movimiento de las curvas: el variation margin, el nuevo IM total y el importe que habría que aportar.",
      arguments: {
        shifts:
          "Sus propios escenarios en pb, como en OWN_SCENARIOS. Van tras los hipotéticos de BME y sus cinco peores históricos.",
        trades: "Las operaciones que se añaden antes, como en WHAT_IF.",
        remove: "Los identificadores de las operaciones que se eliminan antes.",
        decay: "El factor de decaimiento de BME, como 0,97. Si se omite, el que se deduce de CSCENARIOS.",
      },
    },
    example: { arguments: ["HOUSE01", SAMPLE], expected: 12963465.12, at: [3, 2] },
  },
});
