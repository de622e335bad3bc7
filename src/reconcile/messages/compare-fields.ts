// Checks of records, which have many fields and come by the thousand: one line if all is well, else a line a field.
import { at } from "../../engine/input-error";
import { joinTexts, type Text } from "../../engine/text";
import type { TableRow } from "../../session/table-row";
import { cellOf, type Check } from "../check";
import { agrees, compare, type Tolerance, unchecked } from "../compare";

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
}

export interface RecordSubject {
  readonly account: string;
  readonly name: Text;
}

export function textCheck(
  subject: Pick<Check, "account" | "measure" | "cell">,
  ours: Check["ours"],
  reported: Check["reported"],
  causeOfBreak: Text | null,
): Check {
  return {
    ...subject,
    ours,
    reported,
    difference: null,
    status: causeOfBreak ? "break" : "match",
    cause: causeOfBreak,
  };
}

/** So many things were checked, and all are right. */
export function countCheck(subject: Pick<Check, "account" | "measure" | "cell">, count: number): Check {
  return { ...subject, ours: count, reported: count, difference: 0, status: "match", cause: null, unit: "count" };
}

function matches({ ours, reported, tolerance }: FieldPair): boolean {
  const areNumbers = typeof ours === "number" && typeof reported === "number";
  return areNumbers ? agrees(ours, reported, tolerance ?? EXACT) : ours === reported;
}

const NOT_REPORTED: Text = { en: "it is blank or masked with ?.", es: "está en blanco o enmascarado con ?." };

function fieldCheck(record: RecordSubject, pair: FieldPair, differs: Text): Check {
  const { ours, reported, row, column } = pair;
  const subject = {
    account: record.account,
    measure: joinTexts([record.name, pair.label], ": "),
    unit: pair.tolerance ? "amount" : "ratio",
    cell: cellOf(row.table, row.index, column),
  } as const;
  if (reported === null) return unchecked(subject, at(row.place(column), NOT_REPORTED), { ours });
  const cause = (): Text => at(row.place(column), pair.cause ?? differs);
  return typeof ours === "number" && typeof reported === "number"
    ? compare(subject, ours, reported, pair.tolerance ?? EXACT, cause)
    : textCheck(subject, ours, reported, matches(pair) ? null : cause());
}

/** A check for each field that differs or was not reported, after one for the first field if none differs. */
export function compareFields(record: RecordSubject, pairs: readonly FieldPair[], differs: Text): Check[] {
  const known = pairs.filter((pair) => pair.ours !== null);
  const faulty = known.filter((pair) => !matches(pair));
  const isBroken = faulty.some((pair) => pair.reported !== null);
  const shown = isBroken ? faulty : [...known.filter(matches).slice(0, 1), ...faulty];
  if (shown.length > 0) return shown.map((pair) => fieldCheck(record, pair, differs));
  const cause = {
    en: "The loaded files give none of its fields.",
    es: "Los ficheros cargados no dan ningún campo suyo.",
  };
  return [unchecked({ account: record.account, measure: record.name }, cause)];
}

/** Of several ways to read a file, the one that leaves fewest breaks; the first, on a tie. One way serves all its rows. */
export function bestFit<Way>(ways: readonly Way[], checksBy: (way: Way) => Check[]): { way: Way; checks: Check[] } {
  let best = { way: ways[0], checks: checksBy(ways[0]) };
  for (const way of ways.slice(1)) {
    if (breakCount(best.checks) === 0) break;
    const checks = checksBy(way);
    if (breakCount(checks) < breakCount(best.checks)) best = { way, checks };
  }
  return best;
}

export function breakCount(checks: readonly Check[]): number {
  return checks.filter((check) => check.status === "break").length;
}
