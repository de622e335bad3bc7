import type { Day } from "../../engine/calendar/day";

export interface Scenario {
  readonly id: string;
  readonly hypothetical: boolean;
  /** NaN for a hypothetical scenario. */
  readonly date: Day;
  /** Its place in each factor's arrays. */
  readonly index: number;
  /** Where the file first names it. */
  readonly line: number;
  /** By currency other than the euro: the conversion rate, its return and the two shocks. */
  readonly fx: Map<string, { readonly values: readonly number[]; readonly line: number }>;
}

const FIRST_CAPACITY = 4;

function grown<Values extends Float64Array | Uint32Array>(values: Values, larger: Values): Values {
  larger.set(values);
  return larger;
}

/** One risk factor's shifts in bp, by scenario index. They grow as scenarios are met, in whatever order. */
export class FactorShifts {
  unscaledBp: Float64Array = new Float64Array(0);
  scaledBp: Float64Array = new Float64Array(0);
  /** Zero where the file has given no row yet. */
  lines: Uint32Array = new Uint32Array(0);
  maturityDate: Day = NaN;

  constructor(
    public name: string,
    readonly currency: string,
    readonly line: number,
  ) {}

  /** Starts small, since the number of scenarios can be told only once the factors have been seen. */
  makeRoom(index: number, expectedScenarios: number): void {
    const capacity = index < FIRST_CAPACITY ? FIRST_CAPACITY : Math.max(expectedScenarios, 2 * index);
    this.unscaledBp = grown(this.unscaledBp, new Float64Array(capacity).fill(NaN));
    this.scaledBp = grown(this.scaledBp, new Float64Array(capacity).fill(NaN));
    this.lines = grown(this.lines, new Uint32Array(capacity));
  }
}
