// C-RV-03/2025 §2, §3 and §5: held sales stay out of the instruction until they are released.
import { compareText, groupBy } from "../collections";
import { Decimal, ZERO } from "../decimal";
import { InputError } from "../input-error";
import { en, es } from "../text";
import { cashAtPrice, eveOf, type Release, type Trade, type TradePart } from "./instruction";
import { signOf } from "./side";

/** A trade's cash for some of its securities, at its own price and in whole cents. */
function cashFor(trade: Trade, quantity: Decimal): Decimal {
  if (quantity.eq(trade.quantity)) return trade.cash;
  if (trade.unitPrice) return cashAtPrice(quantity, trade.unitPrice);
  return trade.cash.times(quantity).div(trade.quantity).toDecimalPlaces(2);
}

/** What lies between two quantities of a trade. Parts cut this way add up to the trade, cent for cent. */
export function partOf(trade: Trade, from: Decimal = ZERO, to: Decimal = trade.quantity): TradePart {
  const sign = signOf(trade.side);
  const cash = from.isZero() ? cashFor(trade, to) : cashFor(trade, to).minus(cashFor(trade, from));
  return { trade, securities: to.minus(from).times(sign), cash: cash.times(-sign) };
}

/** By identifier, shorter first so that 9 comes before 10. Trades that have none go by their terms, never by row. */
export function compareTrades(left: Trade, right: Trade): number {
  return (
    left.id.length - right.id.length ||
    compareText(left.id, right.id) ||
    compareText(left.side, right.side) ||
    left.quantity.cmp(right.quantity) ||
    left.cash.cmp(right.cash) ||
    (left.heldQuantity ?? ZERO).cmp(right.heldQuantity ?? ZERO)
  );
}

/** How much of each held sale is kept back, in the order given, up to the account's selling balance. */
export function withhold(trades: readonly Trade[], sellingBalance: Decimal): Map<Trade, Decimal> {
  const withheld = new Map<Trade, Decimal>();
  let room = Decimal.max(ZERO, sellingBalance);
  for (const trade of trades) {
    if (!trade.heldQuantity) continue;
    const quantity = Decimal.min(trade.heldQuantity, room);
    withheld.set(trade, quantity);
    room = room.minus(quantity);
  }
  return withheld;
}

export interface ReleasedPart {
  readonly release: Release;
  readonly part: TradePart;
}

function heldSale(release: Release, candidates: readonly Trade[] = []): Trade {
  if (candidates.length === 1) return candidates[0];
  const reason =
    candidates.length === 0
      ? { en: "is not a held sale among the trades", es: "no figura entre las operaciones como venta retenida" }
      : { en: "is a held sale in several accounts", es: "es una venta retenida en varias cuentas" };
  throw new InputError(
    { en: en`trade ${release.trade} ${reason}`, es: es`la operación ${release.trade} ${reason}` },
    { ...release.place, field: "Trade" },
  );
}

/** Earliest first; a release of "all that is left" comes after those that name a quantity. */
function compareReleases(left: Release, right: Release): number {
  const size = (release: Release): Decimal => release.quantity ?? new Decimal(Infinity);
  return (left.date ?? Number.MAX_VALUE) - (right.date ?? Number.MAX_VALUE) || size(left).cmp(size(right));
}

function holdAfter(trade: Trade, hold: Decimal, release: Release): Decimal {
  const left = hold.minus(release.quantity ?? hold);
  if (hold.gt(0) && left.gte(0)) return left;
  const reason = {
    en: `trade ${trade.id} has only ${hold.toFixed()} left on hold`,
    es: `la operación ${trade.id} solo tiene ${hold.toFixed()} retenidos`,
  };
  throw new InputError(reason, { ...release.place, field: "Quantity" });
}

export interface HoldsAtNetting {
  /** With what is still held of each when the instructions are made. */
  readonly trades: readonly Trade[];
  /** Releases up to the end of the netting day. They make no instruction: the securities are netted. */
  readonly early: readonly (Release & { readonly isOnNettingDay: boolean })[];
  readonly later: ReadonlyMap<Trade, readonly Release[]>;
}

export function holdsAtNetting(given: readonly Trade[], releases: readonly Release[]): HoldsAtNetting {
  const salesById = groupBy(
    given.filter((trade) => !trade.exclusion && trade.heldQuantity?.gt(0)),
    (trade) => trade.id,
  );
  const bySale = groupBy(releases.toSorted(compareReleases), (release) =>
    heldSale(release, salesById.get(release.trade)),
  );
  const early: HoldsAtNetting["early"][number][] = [];
  const later = new Map<Trade, Release[]>();
  const trades = given.map((trade) => {
    const own = bySale.get(trade);
    if (!own) return trade;
    const nettingDay = eveOf(trade.settlementDate);
    const before = own.filter(({ date = Infinity }) => date <= nettingDay);
    if (before[0]?.date !== undefined && before[0].date < trade.tradeDate) {
      const reason = {
        en: `trade ${trade.id} is released before it was made`,
        es: `la operación ${trade.id} se libera antes de negociarse`,
      };
      throw new InputError(reason, { ...before[0].place, field: "Date" });
    }
    early.push(...before.map((release) => ({ ...release, isOnNettingDay: release.date === nettingDay })));
    const heldQuantity = before.reduce((hold, release) => holdAfter(trade, hold, release), trade.heldQuantity ?? ZERO);
    const atNetting = { ...trade, heldQuantity };
    later.set(atNetting, own.slice(before.length));
    return atNetting;
  });
  return { trades, early, later };
}

/**
 * Each release frees securities that were kept back. Its part is empty once none are left: a hold above the
 * selling balance went into the netting and has nothing more to deliver.
 */
export function applyReleases(
  withheld: ReadonlyMap<Trade, Decimal>,
  releases: HoldsAtNetting["later"],
): { released: ReleasedPart[]; stillHeld: TradePart[] } {
  const released: ReleasedPart[] = [];
  const stillHeld: TradePart[] = [];
  for (const [trade, keptBack] of withheld) {
    let [hold, left] = [trade.heldQuantity ?? ZERO, keptBack];
    for (const release of releases.get(trade) ?? []) {
      const holdLeft = holdAfter(trade, hold, release);
      const leftAfter = Decimal.max(ZERO, left.minus(hold.minus(holdLeft)));
      released.push({ release, part: partOf(trade, leftAfter, left) });
      [hold, left] = [holdLeft, leftAfter];
    }
    if (left.gt(0)) stillHeld.push(partOf(trade, ZERO, left));
  }
  return { released, stillHeld };
}
