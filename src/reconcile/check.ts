import type { SettledConvention } from "../engine/convention";
import type { Reading } from "../engine/readings/reading";
import type { Text } from "../engine/text";
import type { Family } from "../formats/layout";
import type { Table } from "../formats/table";
import type { ClearingDay } from "../session/clearing-day";
import type { Settings } from "../session/settings";

/** A cell of a loaded table. `row` counts its data rows from 0. */
export interface TableCell {
  readonly family: Family;
  readonly table: string;
  readonly row: number;
  readonly column: string;
}

/** One of BME's figures beside ours. */
export interface Check {
  /** "" for what concerns all accounts, such as a curve. */
  readonly account: string;
  readonly measure: Text;
  readonly ours: number | string | null;
  readonly reported: number | string | null;
  /** Ours less BME's. */
  readonly difference: number | null;
  readonly status: "match" | "break" | "unchecked";
  /** Why it broke or could not be checked; null for a match. */
  readonly cause: Text | null;
  /** The largest difference that counted as a match. */
  readonly tolerance?: number;
  /** How the figures are shown; an amount of money unless stated. */
  readonly unit?: "amount" | "ratio" | "count";
  /** Of an amount, where the files state it. */
  readonly currency?: string;
  /** Compared only with BME's other figures, and not recomputed. */
  readonly isTie?: boolean;
  /** The account's bottom line, shown before the steps that lead to it. */
  readonly headline?: boolean;
  /** A break that only follows from an earlier one of its account, whose cause it repeats. */
  readonly consequence?: boolean;
  /** What explains a break and is not the account's own, such as a parameter. It counts as one cause for all. */
  readonly sharedCause?: Text;
  /** Where BME's figure stands. */
  readonly cell?: TableCell;
}

/** What a member must act on even if BME's figures are right, such as a collateral shortfall. */
export interface Alert {
  readonly account: string;
  /** A few words, such as "Back-test breach". */
  readonly title: Text;
  readonly amount: number;
  readonly currency: string;
}

/** One subject's checks, in the order of its calculation, with what an auditor needs to repeat them. */
export interface Findings {
  readonly subject: Text;
  readonly checks: readonly Check[];
  readonly alerts?: readonly Alert[];
  /** What is wrong with the user's own files. What rests on it is unchecked, never a break. */
  readonly fileFaults?: readonly Text[];
  readonly parameters: readonly { readonly name: Text; readonly value: Text | number }[];
  readonly readings: readonly Reading[];
  /** How BME's files were read where they could follow one of several habits, and any proposal. */
  readonly conventions?: readonly SettledConvention[];
  /** Files that were not given, and what each would let us check. */
  readonly missing: readonly { readonly file: string; readonly unlocks: Text }[];
  readonly warnings: readonly Text[];
}

/** `previous` is the business day before, if it is loaded, and `others` are all the other days that are. */
export type Reconciler = (
  day: ClearingDay,
  settings: Settings,
  previous?: ClearingDay,
  others?: readonly ClearingDay[],
) => Findings[];

export function cellOf(table: Table, row: number, column: string): TableCell {
  return { family: table.family, table: table.name, row, column };
}
