// Checks of records, which have many fields and come by the thousand: one line if all is well, else a line a field.
import { at } from "../../engine/input-error";
import { joinTexts, type Text } from "../../engine/text";
import type { Value } from "../../formats/table";
import type { TableRow } from "../../session/table-row";
import { cellOf, type Check } from "../check";
import { agrees, compare, type Tolerance, unchecked } from "../compare";
import type { Worksheet } from "../worksheet";

/** Quantities, prices and rates are copied from file to file, not computed. */
export const EXACT: Tolerance = { absolute: 0, relative: 1e-12 };

export interface FieldPair {
  readonly label: Text;
  /** Null if our files do not give it. */
  readonly ours: string | number | null;
  readonly reported: string | number | null;
  /** Where the reported value stands. */
  readonly row: TableRow;
  readonly column: string;
  /** For an amount of money. Any other number must be exact. */
  readonly tolerance?: Tolerance;
  /** Why they differ, where more is known than that they do. */
  readonly cause?: Text;
  /** Why a difference may be our own ignorance. It then leaves the field unchecked. */
  readonly doubt?: Text;
}

/** One line may stand for all of a record's fields. */
export interface RecordCheck extends Check {
  readonly pairs?: readonly FieldPair[];
}

export function addRecords(sheet: Worksheet, checks: readonly RecordCheck[]): void {
  for (const { pairs = [], ...check } of checks) {
    for (const { row, column } of pairs) sheet.take([row], column);
    sheet.add([check]);
  }
}

export type RecordSubject = Pick<Check, "account" | "measure">;
type Subject = RecordSubject & Pick<Check, "cell">;

/** What a check is about, and the cell in which BME states it. */
export function subjectAt({ account, measure }: RecordSubject, row: TableRow, column: string): Subject {
  return { account, measure, cell: cellOf(row.table, row.index, column) };
}

/** A break in something that has no difference to show. */
export function textBreak(subject: Subject, ours: Value, reported: Value, cause: Text): Check {
  return { ...subject, ours, reported, difference: null, status: "break", cause };
}

/** So many things were checked, and all are right. */
export function countCheck(subject: Subject, count: number): Check {
  return { ...subject, ours: count, reported: count, difference: 0, status: "match", cause: null, unit: "count" };
}

function matches({ ours, reported, tolerance }: FieldPair): boolean {
  const areNumbers = typeof ours === "number" && typeof reported === "number";
  return areNumbers ? agrees(ours, reported, tolerance ?? EXACT) : ours === reported;
}

const NOT_REPORTED: Text = { en: "it is blank or masked with ?.", es: "está en blanco o enmascarado con ?." };

function fieldCheck(record: RecordSubject, pair: FieldPair, differs: Text): Check {
  const { ours, reported, row, column } = pair;
  const named = { ...record, measure: joinTexts([record.measure, pair.label], ": ") };
  const [unit, currency] = pair.tolerance ? (["amount", row.text("Currency")] as const) : (["ratio"] as const);
  const subject = { ...subjectAt(named, row, column), unit, ...(currency && { currency }) };
  if (reported === null) return unchecked(subject, at(row.place(column), NOT_REPORTED), { ours });
  if (pair.doubt && !matches(pair)) return unchecked(subject, at(row.place(column), pair.doubt), { ours, reported });
  const cause = (): Text => at(row.place(column), pair.cause ?? differs);
  if (typeof ours === "number" && typeof reported === "number")
    return compare(subject, ours, reported, pair.tolerance ?? EXACT, cause);
  const check = textBreak(subject, ours, reported, cause());
  return matches(pair) ? { ...check, status: "match", cause: null } : check;
}

/** A check for each field that differs or was not reported, after one for the first field if none differs. */
export function compareFields(record: RecordSubject, pairs: readonly FieldPair[], differs: Text): RecordCheck[] {
  const known = pairs.filter((pair) => pair.ours !== null);
  const faulty = known.filter((pair) => !matches(pair));
  const isBroken = faulty.some((pair) => pair.reported !== null && !pair.doubt);
  const shown = isBroken ? faulty : [...known.filter(matches).slice(0, 1), ...faulty];
  if (shown.length > 0) return shown.map((pair) => ({ ...fieldCheck(record, pair, differs), pairs: known }));
  const cause = {
    en: "The loaded files give none of its fields.",
    es: "Los ficheros cargados no dan ningún campo suyo.",
  };
  return [unchecked(record, cause)];
}
