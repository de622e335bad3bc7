// C-RV-03/2025: trades become settlement instructions, by netting (§2) or by aggregation (§3).
import type { Day } from "../calendar/day";
import { sortedGroups } from "../collections";
import { type Decimal, sumDecimals, ZERO } from "../decimal";
import { applyReleases, compareTrades, holdsAtNetting, type HoldsAtNetting, partOf, withhold } from "./holds";
import { eveOf, type Instruction, instructionType, type Release, type Trade, type TradePart } from "./instruction";
import { checkTrades } from "./trade-checks";

/** The instructions, what is still held and what is excluded add up to the trades. */
export interface Netting {
  readonly instructions: readonly Instruction[];
  readonly held: readonly TradePart[];
  readonly excluded: readonly TradePart[];
  /** Held sales that went into the netting, whole or in part, because the account did not sell that much net. */
  readonly holdsAboveBalance: readonly Trade[];
  /** Releases of such holds, which leave nothing to instruct. */
  readonly emptyReleases: readonly Release[];
  readonly earlyReleases: HoldsAtNetting["early"];
}

type Draft = Omit<Instruction, "id">;

function draft(parts: readonly TradePart[], origin: Instruction["origin"], sendDate: Day | null): Draft {
  const { account, isin, tradeDate, settlementDate } = parts[0].trade;
  const securities = sumDecimals(parts.map((part) => part.securities));
  const cash = sumDecimals(parts.map((part) => part.cash));
  const type = instructionType({ securities, cash });
  const sent = type !== "ROC";
  return {
    account,
    isin,
    tradeDate,
    settlementDate,
    type,
    origin,
    securities,
    cash,
    sent,
    sendDate: sent ? sendDate : null,
    parts,
  };
}

/** C-RV-03/2025 §1, trade-date netting: only trades that share all four are brought together. A gross account keeps its sides apart. */
function setKey({ account, isin, settlementDate, tradeDate, accountType, side }: Trade): string {
  return [account, isin, settlementDate, tradeDate, accountType === "GROSS" ? side : ""].join("\u0000");
}

function settlementSets(trades: readonly Trade[]): Trade[][] {
  return sortedGroups(trades, setKey).map((set) => set.sort(compareTrades));
}

export function netTrades(given: readonly Trade[], releases: readonly Release[] = []): Netting {
  checkTrades(given);
  const { trades, early, later } = holdsAtNetting(given, releases);
  const drafts: Draft[] = [];
  const withheld = new Map<Trade, Decimal>();
  for (const set of settlementSets(trades.filter((trade) => !trade.exclusion))) {
    const sellingBalance = sumDecimals(set.map(({ side, quantity }) => (side === "SELL" ? quantity : quantity.neg())));
    for (const [trade, quantity] of withhold(set, sellingBalance)) withheld.set(trade, quantity);
    const parts = set
      .filter((trade) => trade.quantity.isZero() || !withheld.get(trade)?.eq(trade.quantity))
      .map((trade) => partOf(trade, withheld.get(trade) ?? ZERO));
    const origin = set[0].accountType === "NET" ? "NETTING" : "AGGREGATION";
    if (parts.length > 0) drafts.push(draft(parts, origin, eveOf(set[0].settlementDate)));
  }

  const { released, stillHeld } = applyReleases(withheld, later);
  const emptyReleases: Release[] = [];
  for (const { release, part } of released) {
    if (part.securities.isZero()) emptyReleases.push(release);
    else drafts.push(draft([part], "RELEASE", release.date ?? null));
  }

  return {
    instructions: drafts.map((instruction, position) => ({ id: `IL${position + 1}`, ...instruction })),
    held: stillHeld,
    excluded: settlementSets(trades.filter((trade) => trade.exclusion)).flatMap((set) =>
      set.map((trade) => partOf(trade)),
    ),
    holdsAboveBalance: [...withheld]
      .filter(([trade, quantity]) => trade.heldQuantity?.gt(quantity))
      .map(([trade]) => trade),
    emptyReleases,
    earlyReleases: early,
  };
}
