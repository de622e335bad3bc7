// ISO Interface v1.17, §6.2 does not say whether a pending balance includes what is held.
import { type Decimal, ZERO } from "../../engine/decimal";
import { partOf } from "../../engine/settlement/holds";
import type { Trade, TradePart } from "../../engine/settlement/instruction";
import { netTrades } from "../../engine/settlement/netting";
import type { HoldRule } from "../../session/messages/conventions";

const heldOf = (trade: Trade): Decimal => trade.heldQuantity ?? ZERO;

export function splitHolds(trades: readonly Trade[], rule: HoldRule): Record<"pending" | "held", readonly TradePart[]> {
  if (rule === "netted") {
    const { instructions, held } = netTrades(trades);
    return { pending: instructions.flatMap((instruction) => instruction.parts), held };
  }
  return {
    pending: trades.map((trade) => partOf(trade, rule === "excluded" ? heldOf(trade) : ZERO)),
    held: trades.filter((trade) => heldOf(trade).gt(0)).map((trade) => partOf(trade, ZERO, heldOf(trade))),
  };
}
