import type { Interpolation } from "../engine/rates/market";

export type AccountClass = "house" | "client";

/** The user's choices for a calculation. Whatever is left out comes from the files or the documented reading. */
export interface Settings {
  /** Which scenarios are revalued in full. The circular revalues the worst by delta-gamma. */
  readonly revalue?: "worst" | "all" | "none";
  /** The circular whose position size adjustment applies. */
  readonly circular?: "2023" | "2018";
  readonly hvarConfidence?: number;
  readonly esConfidence?: number;
  readonly hvarRank?: number;
  readonly esCount?: number;
  /** By default, the one that gives BME's own discount factors. */
  readonly interpolation?: Interpolation;
  /** By margin account. Needed where no file gives the class. */
  readonly accountClasses?: Readonly<Record<string, AccountClass>>;
  /** Conventions that the user has set or accepted, by name. They come before what the files show. */
  readonly conventions?: Readonly<Record<string, string>>;
  /** Leaves breaks without their causes, whose search is most of the work on a day that breaks. */
  readonly skipCauses?: boolean;
  /** Two amounts match if they differ by no more than either tolerance. */
  readonly toleranceAmount?: number;
  readonly toleranceRelative?: number;
}
