// A step with many figures, such as every coupon of an account, which is shown as one check.
import { digits, en, es, firstFew, type Text } from "../engine/text";
import type { TableCell } from "./check";
import { agrees, allowedDifference, type Tolerance } from "./compare";

/** How many of a step's differences its cause names. */
export const THREE_NAMES = { most: 3 };
export const THREE_CLAUSES = { most: 3, separator: "; " };

/** Ours beside BME's. */
export interface Pair {
  readonly ours: number;
  /** NaN if BME left it blank. */
  readonly reported: number;
  readonly cell?: TableCell;
}

/** One of a step's many figures: a coupon, a knot, a scenario, a bucket. */
export interface NamedPair extends Pair {
  name(): Text;
}

export function differs({ ours, reported }: Pair, tolerance: Tolerance): boolean {
  return !Number.isNaN(reported) && !agrees(ours, reported, tolerance);
}

/** The pairs that differ, worst first, and the one furthest from BME's even if none does. */
export function rankPairs<Item extends Pair>(
  pairs: readonly Item[],
  tolerance: Tolerance,
): { differing: Item[]; furthest: Item } {
  const excess = ({ ours, reported }: Pair): number =>
    Math.abs(ours - reported) / (allowedDifference(reported, tolerance) || Number.EPSILON);
  const differing = pairs
    .filter((pair) => differs(pair, tolerance))
    .sort((left, right) => excess(right) - excess(left));
  return {
    differing,
    furthest: differing[0] ?? pairs.reduce((kept, pair) => (excess(pair) > excess(kept) ? pair : kept)),
  };
}

/** Such as "10Y: ours 5.82, BME's 6.10", for the worst few. */
export function listDifferences(differing: readonly NamedPair[], show?: (value: number) => Text): Text {
  const describe = (pair: NamedPair): Text => {
    const [ours, reported] = [pair.ours, pair.reported].map((value) => show?.(value) ?? digits(value, 2, 2));
    const name = pair.name();
    return {
      en: en`${name}: ours ${ours}, BME's ${reported}`,
      es: es`${name}: nuestra cifra ${ours}, de BME ${reported}`,
    };
  };
  return firstFew(differing, describe, THREE_CLAUSES);
}
