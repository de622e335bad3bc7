import { about, type Reading } from "./reading";

/** How MT518, MT538 and MT548 become open trades. BME's table of trade types is not public. */
export const OPEN_TRADE_READINGS: readonly Reading[] = [
  about({ en: "Open trades", es: "Operaciones vivas" }).inferred({
    en: "Each MT518 opens a trade, unless it is marked CLOP: then it reduces the trade that it names.",
    es: "Cada MT518 abre una operación, salvo si lleva CLOP: entonces reduce la operación que indica.",
    detail: "BME's table of trade types is not public.",
  }),
  about({ en: "Held securities", es: "Valores retenidos" }).inferred({
    en: "The last MT538 of a trade states its hold. Without one, PREA holds it all and each accepted MT548 moves the hold.",
    es: "El último MT538 de una operación da su retención. Si no hay, PREA la retiene entera y cada MT548 aceptado la modifica.",
    detail: "An MT548 that repeats no terms takes its MT530's.",
  }),
  about({ en: "Sign of cash", es: "Signo del efectivo" }).inferred({
    en: "A buyer pays and a seller receives; N marks cash that flows the other way.",
    es: "El comprador paga y el vendedor cobra; N indica que el efectivo va en sentido contrario.",
  }),
];

export const STATEMENT_HOLDS = about({ en: "Holds in an MT535", es: "Retenciones en un MT535" }).assumed({
  en: "Pending balances leave out held sales, up to the selling balance, as C-RV-03/2025 nets them.",
  es: "Los saldos pendientes excluyen las ventas retenidas, hasta el saldo vendedor, como compensa la C-RV-03/2025.",
  detail: "The convention `mt535-holds` can include them, or leave them all out.",
});

export const all = (): Reading[] => [
  ...OPEN_TRADE_READINGS,
  STATEMENT_HOLDS,
  about("Price").printed("Negative if the cash amount is (§5.2, field 12)."),
  about("Quantity of an MT518").printed("Optional, as §5.2 says, though §5.1.2 marks it mandatory."),
  about("Spellings").printed(
    "Both printed forms of REJC and REJT, of the labels in a rejection notice, and of the slashes after a qualifier; 0 for the O of block 2; a plain 0 for an empty balance.",
  ),
  about("Which statement").inferred(
    "The latest. It replaces what was sent before for the same security. An end-of-day one covers its session's trades, and a start-of-day one those made before it.",
  ),
  about("Control totals").assumed(
    "Purchases plus sales. The convention `mt535-totals` can take sales off, or leave holds out.",
  ),
  about("Fails, corporate actions, special trades, deliveries").assumed(
    "Unchecked, unless the convention `mt535-other-balances` counts them among the trades.",
  ),
];
