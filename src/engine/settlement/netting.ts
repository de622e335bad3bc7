// C-RV-03/2025: trades become settlement instructions, by netting (§2) or by aggregation (§3).
import { addBusinessDays } from "../calendar/business-calendar";
import type { Day } from "../calendar/day";
import { TARGET } from "../calendar/target";
import { sortedGroups } from "../collections";
import { type Decimal, sumDecimals, ZERO } from "../decimal";
import { applyReleases, compareTrades, partOf, withhold } from "./holds";
import { type Instruction, instructionType, type Release, type Trade, type TradePart } from "./instruction";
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
}

type Draft = Omit<Instruction, "id">;

/** C-RV-03/2025 §4: instructions go out on the business day before they are due. */
function eveOf(settlementDate: Day): Day {
  return addBusinessDays(TARGET, settlementDate, -1);
}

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

export function netTrades(trades: readonly Trade[], releases: readonly Release[] = []): Netting {
  checkTrades(trades);
  const drafts: Draft[] = [];
  const withheld = new Map<Trade, Decimal>();
  for (const set of settlementSets(trades.filter((trade) => !trade.exclusion))) {
    const sellingBalance = sumDecimals(set.map(({ side, quantity }) => (side === "SELL" ? quantity : quantity.neg())));
    for (const [trade, quantity] of withhold(set, sellingBalance)) withheld.set(trade, quantity);
    const parts = set
      .filter((trade) => !withheld.get(trade)?.eq(trade.quantity))
      .map((trade) => partOf(trade, withheld.get(trade) ?? ZERO));
    const origin = set[0].accountType === "NET" ? "NETTING" : "AGGREGATION";
    if (parts.length > 0) drafts.push(draft(parts, origin, eveOf(set[0].settlementDate)));
  }

  const { released, stillHeld } = applyReleases(withheld, releases);
  const emptyReleases: Release[] = [];
  for (const { release, part } of released) {
    const sendDate = release.date === undefined ? null : Math.max(release.date, eveOf(part.trade.settlementDate));
    if (part.securities.isZero()) emptyReleases.push(release);
    else drafts.push(draft([part], "RELEASE", sendDate));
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
  };
}
