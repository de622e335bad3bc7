import type { Reading } from "./reading";

/** How MT518, MT538 and MT548 become open trades. BME's table of trade types is not public. */
export const OPEN_TRADE_READINGS: readonly Reading[] = [
  {
    point: { en: "Open trades", es: "Operaciones vivas" },
    basis: "inferred",
    reading: {
      en: "Each MT518 opens a trade, unless it is marked CLOP: then it reduces the trade that it names.",
      es: "Cada MT518 abre una operación, salvo si lleva CLOP: entonces reduce la operación que indica.",
    },
  },
  {
    point: { en: "Held securities", es: "Valores retenidos" },
    basis: "inferred",
    reading: {
      en: "The last MT538 of a trade states its hold. Without one, PREA holds it all and each accepted MT548 moves the hold.",
      es: "El último MT538 de una operación da su retención. Si no hay, PREA la retiene entera y cada MT548 aceptado la modifica.",
    },
  },
  {
    point: { en: "Sign of cash", es: "Signo del efectivo" },
    basis: "inferred",
    reading: {
      en: "A buyer pays and a seller receives; N marks cash that flows the other way.",
      es: "El comprador paga y el vendedor cobra; N indica que el efectivo va en sentido contrario.",
    },
  },
];

export const STATEMENT_HOLDS: Reading = {
  point: { en: "Holds in an MT535", es: "Retenciones en un MT535" },
  basis: "assumed",
  reading: {
    en: "Pending balances leave out held sales, up to the selling balance, as C-RV-03/2025 nets them.",
    es: "Los saldos pendientes excluyen las ventas retenidas, hasta el saldo vendedor, como compensa la C-RV-03/2025.",
  },
};
