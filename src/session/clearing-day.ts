import { cached } from "../engine/cache";
import type { Day } from "../engine/calendar/day";
import { distinctTexts, english, type Text } from "../engine/text";
import type { Family } from "../formats/layout";
import type { Table } from "../formats/table";

export interface SourceFile {
  readonly name: string;
  readonly sizeBytes: number;
  /** The layout that it was recognised as. */
  readonly kind: string;
  /** Of an IRS file, where it is not the semicolon of the specification. */
  readonly separator?: string;
  /** Hexadecimal. Present when the load was asked for hashes. */
  readonly sha256?: string;
}

/** One day's files as tables, at most one for each family and name. Plain data, never changed once made. */
export interface ClearingDay {
  /** Null if none of its files belongs to a business day. */
  readonly date: Day | null;
  readonly tables: readonly Table[];
  readonly files: readonly SourceFile[];
  readonly warnings: readonly string[];
  /** The same in both languages. A workbook keeps only the English, so read them with `warningsOf`. */
  readonly warningTexts?: readonly Text[];
}

export function warningsOf({ warnings, warningTexts = [] }: ClearingDay): Text[] {
  const texts = new Map(warningTexts.map((text) => [english(text), text]));
  return warnings.map((warning) => texts.get(warning) ?? warning);
}

/** The fields of a day that hold its warnings. */
export function asWarnings(texts: readonly Text[]): Pick<ClearingDay, "warnings" | "warningTexts"> {
  const distinct = distinctTexts(texts);
  const warningTexts = distinct.filter((text) => typeof text !== "string");
  return { warnings: distinct.map(english), ...(warningTexts.length > 0 && { warningTexts }) };
}

export function findTable(day: ClearingDay, family: Family, name: string): Table | undefined {
  return day.tables.find((table) => table.family === family && table.name === name);
}

export function hasFamily(day: ClearingDay, ...families: Family[]): boolean {
  return day.tables.some((table) => families.includes(table.family));
}

/** Derives something from a day once, however many cells or views ask for it. */
export function perDay<Derived>(derive: (day: ClearingDay) => Derived): (day: ClearingDay) => Derived {
  return cached(derive);
}
