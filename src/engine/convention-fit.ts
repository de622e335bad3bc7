// The evidence for `settleConvention`, where BME's figures can be worked out again under each value.
import { type Convention, type Misfit, settleConvention, type SettledConvention } from "./convention";
import { digits, en, es, type Text } from "./text";

/** One of BME's figures beside what a convention makes of it. A NaN on either side says nothing. */
export interface Observation {
  readonly ours: number;
  readonly reported: number;
  /** What the rounding of BME's figure allows. */
  readonly allowed: number;
}

type Values = Readonly<Record<string, string>>;
type Conventions<Set extends Values> = { readonly [Key in keyof Set]: Convention<Set[Key]> };

export interface Trial<Set extends Values> {
  /** Such as "discount factors of CCURVES". */
  readonly figures: Text;
  /** The same figures, in the same order, whatever the values. */
  observe(values: Set): readonly Observation[];
  /** Whether the figures are themselves under test, so that these values can only be proposed. */
  onlyProposes?(values: Set): boolean;
}

export interface Fit<Set extends Values> {
  readonly values: Set;
  readonly settled: readonly SettledConvention[];
}

/** Above 1 is a misfit. */
const gapOf = ({ ours, reported, allowed }: Observation): number => Math.abs(ours - reported) / allowed;

function misfitOf(observations: readonly Observation[]): Misfit | undefined {
  const unexplained = observations.filter((each) => gapOf(each) > 1);
  if (unexplained.length === 0) return undefined;
  const shares = unexplained.map(
    ({ ours, reported }) => Math.abs(ours - reported) / Math.max(Math.abs(ours), Math.abs(reported)),
  );
  return { count: shares.length, outOf: countOf(observations), largestShare: shares.reduce((a, b) => Math.max(a, b)) };
}

function countOf(observations: readonly Observation[]): number {
  return observations.filter((each) => !Number.isNaN(gapOf(each))).length;
}

/**
 * A wrong knot or trade spoils some figures under every value, and must not hide the value that the others show.
 * That value gives many figures that its rival misses, and misses next to none that the rival gives. A wrong knot
 * bends the whole of a spline, so a figure also counts if it comes ten times nearer, though more of those are needed.
 */
function isShownDespiteFault(
  challenger: readonly Observation[],
  rival: readonly Observation[],
  mustBeExact: boolean,
): boolean {
  const gaps = challenger.map((each, position) => [gapOf(each), gapOf(rival[position])]);
  const count = (test: (own: number, other: number) => boolean): number =>
    gaps.filter(([own, other]) => test(own, other)).length;
  const missed = count((_, other) => other > 1);
  const exact = count((own, other) => own <= 1 && other > 1);
  const nearer = count((own, other) => other > 1 && (own <= 1 || 10 * own < other));
  const further = count((own, other) => own > 1 && (other <= 1 || 10 * other < own));
  return nearer >= Math.max(2, 4 * further) && (10 * exact >= missed || (!mustBeExact && 3 * nearer >= missed));
}

/** Every way to combine the values that the user has left open, our defaults first. */
function combinations<Set extends Values>(conventions: Conventions<Set>, chosen: Values | undefined): Set[] {
  return Object.entries<Convention>(conventions).reduce(
    (sets, [key, { name, values }]) => {
      const open = Object.keys(values).filter((value) => value === (chosen?.[name] ?? value));
      return open.flatMap((value) => sets.map((set) => ({ ...set, [key]: value })));
    },
    [{} as Set],
  );
}

/** Settles conventions that show in the same figures. The others are tried only if our defaults leave a misfit. */
export function fitConventions<Set extends Values>(
  conventions: Conventions<Set>,
  chosen: Values | undefined,
  { figures, observe, onlyProposes }: Trial<Set>,
): Fit<Set> {
  const [standard, ...others] = combinations(conventions, chosen);
  const first = { values: standard, observations: observe(standard) };
  // Yearly compounding on ACT/360 is near to continuous on ACT/365. A near miss must not undo what the user has set.
  const hasChoice = Object.values<Convention>(conventions).some(({ name }) => chosen?.[name]);
  let best = first;
  for (const values of others) {
    if (!misfitOf(best.observations)) break;
    const observations = observe(values);
    // A figure that a value cannot work out is not explained by it.
    const explainsAll = !misfitOf(observations) && countOf(observations) >= countOf(first.observations);
    if (explainsAll || isShownDespiteFault(observations, best.observations, hasChoice)) best = { values, observations };
  }
  const isIndependent = !onlyProposes?.(best.values);
  const used = isIndependent ? best : first;
  const misfit = isIndependent ? misfitOf(best.observations) : undefined;
  const count = digits(countOf(best.observations), 0);
  const named = { en: en`the ${figures} (${count})`, es: es`${figures} (${count})` };
  const isShown = countOf(best.observations) > 0 && (best !== first || !misfit);
  const settled = Object.entries<Convention>(conventions).map(([key, convention]) => {
    const evidence = { figures: named, isIndependent, explainsAll: (value: string) => value === best.values[key] };
    const own = settleConvention(convention, chosen, isShown ? evidence : undefined);
    return misfit ? { ...own, evidence: named, misfit } : own;
  });
  return { values: used.values, settled };
}
