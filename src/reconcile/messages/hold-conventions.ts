// ISO Interface v1.17, §6.2 does not say whether a pending balance includes what is held.
import { type Decimal, ZERO } from "../../engine/decimal";
import { STATEMENT_HOLDS } from "../../engine/readings/messages";
import { partOf } from "../../engine/settlement/holds";
import type { Trade, TradePart } from "../../engine/settlement/instruction";
import { netTrades } from "../../engine/settlement/netting";
import type { Text } from "../../engine/text";

export interface HoldConvention {
  readonly description: Text;
  split(trades: readonly Trade[]): { pending: readonly TradePart[]; held: readonly TradePart[] };
}

const heldOf = (trade: Trade): Decimal => trade.heldQuantity ?? ZERO;

function heldParts(trades: readonly Trade[]): TradePart[] {
  return trades.filter((trade) => heldOf(trade).gt(0)).map((trade) => partOf(trade, ZERO, heldOf(trade)));
}

export const HOLD_CONVENTIONS: readonly HoldConvention[] = [
  {
    description: STATEMENT_HOLDS.reading,
    split(trades) {
      const { instructions, held } = netTrades(trades);
      return { pending: instructions.flatMap((instruction) => instruction.parts), held };
    },
  },
  {
    description: {
      en: "Pending balances include held sales: the statement fits this better than the netting of C-RV-03/2025.",
      es: "Los saldos pendientes incluyen las ventas retenidas: el extracto encaja mejor así que con la C-RV-03/2025.",
    },
    split: (trades) => ({ pending: trades.map((trade) => partOf(trade)), held: heldParts(trades) }),
  },
  {
    description: {
      en: "Pending balances leave out all held sales, even past the selling balance: the statement fits this best.",
      es: "Los saldos pendientes excluyen toda venta retenida, aun por encima del saldo vendedor: es lo que mejor encaja.",
    },
    split: (trades) => ({ pending: trades.map((trade) => partOf(trade, heldOf(trade))), held: heldParts(trades) }),
  },
];
