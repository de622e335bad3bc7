import { helpOn } from "./function-help";

const topic = { title: { en: "Listed derivatives", es: "Derivados cotizados" }, arguments: {} };

export const LISTED_HELP = helpOn(topic, {
  LISTED_MARGIN: {
    spanish: {
      description:
        "Garantía de futuros y opciones cotizados según las matrices de BME. El método se ha inferido de los formatos de los ficheros.",
      arguments: {
        positions:
          "Una tabla con Contrato, Cantidad (negativa si es vendida) y, opcionalmente, Cuenta; o una cuenta de garantías de la sesión; o un texto vacío para todas.",
        session: "Una celda de sesión, como BME_Session.",
        add: "Operaciones para una simulación, con las mismas columnas.",
        view: "CUENTAS (por defecto), o el desglose por MATRICES, SPREADS, COMPENSACIONES o ESCENARIOS.",
      },
    },
    // 12 futures x a multiplier of 10 x a fall of 800 points.
    example: {
      arguments: [
        [
          ["Account", "Contract", "Quantity"],
          ["MINE", "FIDXU6", 12],
        ],
        { session: "listed" },
      ],
      expected: 96_000,
      at: [1, 2],
    },
  },
});
