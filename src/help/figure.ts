import { helpOn } from "./function-help";

export const FIGURE_HELP = helpOn(
  { title: { en: "Any result", es: "Cualquier resultado" }, arguments: {} },
  {
    FIGURE: {
      spanish: {
        description:
          "Una cifra del resultado de otra función, por su nombre y no por su posición. No incluye los avisos de ese resultado.",
        arguments: {
          table: "Un resultado con su encabezado, como BME.IM(...) o A1#.",
          name: "El rótulo de una fila, como Total IM; o el título de una columna, para su única fila o su total.",
          column: "El título de la columna, si la fila tiene varias cifras.",
        },
      },
      example: {
        arguments: [
          [
            ["Figure", "Before", "After"],
            ["Base IM", 1000, 800],
            ["Total IM", 1250, 1100],
          ],
          "Total IM",
          "After",
        ],
        expected: 1100,
      },
    },
  },
);
