// C-VRF-02/2024 §III.2, net accounts: the discount for opposite positions in correlated bonds.
import { compareText, groupBy, sum } from "../collections";
import { Decimal, sumDecimals, ZERO } from "../decimal";
import { InputError } from "../input-error";
import type { OffsetLeg, OffsetRule, Security } from "./account";
import { countryOf, refuseSecurity } from "./bond";
import type { IsinMargin } from "./initial-margin";
import { marketValueOf } from "./variation-margin";

export interface LegCredit {
  readonly isin: string;
  readonly marginRate: Decimal;
  /** The market value that the leg gives up. */
  readonly offsetValue: Decimal;
  readonly discount: Decimal;
}

export interface Offset {
  readonly rule: OffsetRule;
  readonly spreads: Decimal;
  readonly legs: readonly [LegCredit, LegCredit];
}

/** An ISIN's worst-scenario position, and how much of its market value is not yet offset. */
interface OpenPosition {
  readonly security: Security;
  readonly country: string;
  readonly marginRate: Decimal;
  readonly isLong: boolean;
  remainingValue: Decimal;
}

interface Pair {
  readonly rule: OffsetRule;
  readonly first: OpenPosition;
  readonly second: OpenPosition;
}

/** Reached at about 2,000 ISINs that all offset each other. */
const MAXIMUM_PAIRS = 1_000_000;

export function namesOf(security: Security): string[] {
  return security.tranche === undefined || security.tranche === security.isin
    ? [security.isin]
    : [security.isin, security.tranche];
}

function openPositionsByName(margins: readonly IsinMargin[]): Map<string, OpenPosition[]> {
  const named = margins.flatMap(({ holding: { security, pricePercent }, bought, sold, marginRate }) => {
    const position: OpenPosition = {
      security,
      country: countryOf(security),
      marginRate,
      isLong: bought.gt(sold),
      remainingValue: marketValueOf(bought.minus(sold).abs(), pricePercent),
    };
    return namesOf(security).map((name) => ({ name, position }));
  });
  return new Map(
    [...groupBy(named, ({ name }) => name)].map(([name, group]) => [name, group.map(({ position }) => position)]),
  );
}

function oppositePairs(rules: readonly OffsetRule[], byName: ReadonlyMap<string, readonly OpenPosition[]>): Pair[] {
  const open = (leg: OffsetLeg, isLong: boolean): OpenPosition[] =>
    (byName.get(leg.name) ?? []).filter((position) => position.isLong === isLong && !position.remainingValue.isZero());
  const crossings = rules.flatMap((rule) => {
    const [firstLeg, secondLeg] = rule.legs;
    const directions = firstLeg.name === secondLeg.name ? [true] : [true, false];
    return directions.map((isLong) => ({ rule, firsts: open(firstLeg, isLong), seconds: open(secondLeg, !isLong) }));
  });
  const count = sum(crossings.map(({ firsts, seconds }) => firsts.length * seconds.length));
  if (count > MAXIMUM_PAIRS) {
    const reason = {
      en: `priority ${rules[0].priority} gives ${count} pairs of opposite ISINs, and the limit is ${MAXIMUM_PAIRS}`,
      es: `la prioridad ${rules[0].priority} da ${count} pares de ISIN de signo contrario, y el límite es ${MAXIMUM_PAIRS}`,
    };
    throw new InputError(reason, rules[0].place);
  }
  return crossings.flatMap(({ rule, firsts, seconds }) =>
    firsts.flatMap((first) => seconds.map((second) => ({ rule, first, second }))),
  );
}

function maturityOf({ security }: OpenPosition): number {
  return (
    security.maturity ??
    refuseSecurity(security, "Maturity", {
      en: "needs a maturity, which orders its offsets",
      es: "necesita vencimiento, que ordena sus compensaciones",
    })
  );
}

function crossesBorder({ first, second }: Pair): boolean {
  return first.country !== second.country;
}

/** Within a priority: one country before two, then the closest maturities, then the pair with the latest one. */
function inOrder(pairs: readonly Pair[]): readonly Pair[] {
  if (pairs.length < 2) return pairs;
  const ranked = pairs.map((pair) => ({
    pair,
    crossesBorder: Number(crossesBorder(pair)),
    distanceDays: Math.abs(maturityOf(pair.first) - maturityOf(pair.second)),
    latestMaturity: Math.max(maturityOf(pair.first), maturityOf(pair.second)),
  }));
  // The last two only keep the result apart from the order of the rows.
  const codes = ({ first, second }: Pair): string => [first.security.isin, second.security.isin].sort().join();
  const ruleNames = ({ rule }: Pair): string =>
    rule.legs
      .map((leg) => leg.name)
      .sort()
      .join();
  ranked.sort(
    (left, right) =>
      left.crossesBorder - right.crossesBorder ||
      left.distanceDays - right.distanceDays ||
      right.latestMaturity - left.latestMaturity ||
      compareText(codes(left.pair), codes(right.pair)) ||
      compareText(ruleNames(left.pair), ruleNames(right.pair)),
  );
  return ranked.map(({ pair }) => pair);
}

function giveUp(position: OpenPosition, leg: OffsetLeg, spreads: Decimal, credit: Decimal): LegCredit {
  // The smaller leg is used up exactly, whatever the division left in the last digit.
  const usedUp = position.remainingValue.div(leg.deltasPerSpread).eq(spreads);
  const offsetValue = usedUp ? position.remainingValue : spreads.times(leg.deltasPerSpread);
  position.remainingValue = Decimal.max(ZERO, position.remainingValue.minus(offsetValue));
  const { marginRate, security } = position;
  return { isin: security.isin, marginRate, offsetValue, discount: offsetValue.times(credit).times(marginRate) };
}

export function discountOf(offsets: readonly Offset[]): Decimal {
  return sumDecimals(offsets.flatMap((offset) => offset.legs.map((leg) => leg.discount)));
}

/**
 * The offsets in the order that they are taken, from each ISIN's worst scenario. The circular goes through the
 * priorities within each country, and only "finalmente" across countries.
 */
export function applyOffsets(
  worstScenarios: readonly IsinMargin[],
  rules: readonly OffsetRule[],
  order: "countries-first" | "priority",
): Offset[] {
  const byName = openPositionsByName(worstScenarios);
  const priorities = [...groupBy(rules, (rule) => rule.priority)].sort(([left], [right]) => left - right);
  const offsets: Offset[] = [];
  const rounds = (order === "priority" ? [true] : [false, true]).flatMap((acrossCountries) =>
    priorities.map(([, rulesOfPriority]) => ({ acrossCountries, rulesOfPriority })),
  );
  for (const { acrossCountries, rulesOfPriority } of rounds) {
    const pairs = oppositePairs(rulesOfPriority, byName).filter((pair) => acrossCountries || !crossesBorder(pair));
    for (const { rule, first, second } of inOrder(pairs)) {
      if (first.remainingValue.isZero() || second.remainingValue.isZero()) continue;
      const [firstLeg, secondLeg] = rule.legs;
      const spreads = Decimal.min(
        first.remainingValue.div(firstLeg.deltasPerSpread),
        second.remainingValue.div(secondLeg.deltasPerSpread),
      );
      offsets.push({
        rule,
        spreads,
        legs: [giveUp(first, firstLeg, spreads, rule.credit), giveUp(second, secondLeg, spreads, rule.credit)],
      });
    }
  }
  return offsets;
}
