// How a field of the member's own report is held against the value that BME's files give.
import { at } from "../../engine/input-error";
import type { Reading } from "../../engine/readings/reading";
import { joinTexts, type Text } from "../../engine/text";
import type { Column, Table, Value } from "../../formats/table";
import { inUtc } from "../../session/regulatory/utc";
import type { Settings } from "../../session/settings";
import type { TableRow } from "../../session/table-row";
import type { Check } from "../check";
import { amountTolerance, CASH_TOLERANCE, unchecked } from "../compare";
import {
  compareFields,
  countCheck,
  type FieldPair,
  type RecordSubject,
  subjectAt,
  textBreak,
} from "../messages/compare-fields";
import { Worksheet } from "../worksheet";

const DIFFERS: Text = { en: "BME's files give another value.", es: "los ficheros de BME dan otro valor." };

const FIGURES: Text = {
  en: "Ours are derived from BME's files; the reported ones are the member's own",
  es: "Las nuestras se derivan de los ficheros de BME; las notificadas son las del miembro",
};

export function ownWorksheet(title: Text, readings: readonly Reading[], settings: Settings, fields: number): Worksheet {
  const sheet = new Worksheet(joinTexts([{ en: "Your report:", es: "Su notificación:" }, title]), readings, settings);
  sheet.parameters.push(
    { name: { en: "Figures", es: "Cifras" }, value: FIGURES },
    { name: { en: "Fields compared", es: "Campos comparados" }, value: fields },
  );
  return sheet;
}

const MONEY = /margin (posted|received|collected)|excess|notional(?! quantity)|amount|value|up-front/i;

/** A column that is blank from top to bottom was not given, and is not compared. */
export function givenColumns(own: Table): Column[] {
  return own.columns.filter((column) => [...column.values].some((value) => value !== "" && !Number.isNaN(value)));
}

/** Case, a time zone and the marks between several dates make no difference. A blank is "". */
function comparable(value: Value, type: Column["type"]): string | number {
  if (value === null) return "";
  if (type === "number") return Number.isNaN(Number(value)) ? value : Number(value);
  if (type === "timestamp") return inUtc(String(value));
  const text = String(value).toUpperCase();
  return /^(\d{4}-\d\d-\d\d[ ,;|]*)+$/.test(text) ? (text.match(/[\d-]{10}/g) ?? []).sort().join(" ") : text;
}

/** None where both sides are blank. */
export function ownPair(label: Text, ours: Value, row: TableRow, column: Column, settings: Settings): FieldPair[] {
  const [expected, reported] = [comparable(ours, column.type), comparable(row.value(column.name), column.type)];
  if (expected === "" && reported === "") return [];
  const cause =
    reported === ""
      ? { en: "it is blank in your report.", es: "está en blanco en su notificación." }
      : expected === ""
        ? { en: "it should be blank.", es: "debería estar en blanco." }
        : undefined;
  const isMoney = column.type === "number" && MONEY.test(column.name);
  const tolerance = isMoney ? amountTolerance(settings, CASH_TOLERANCE) : undefined;
  return [{ label, ours: expected, reported, row, column: column.name, tolerance, cause }];
}

/** A break for each field that differs, or one match that counts the fields. */
export function ownChecks(record: RecordSubject, pairs: readonly FieldPair[]): Check[] {
  const checks = compareFields(record, pairs, DIFFERS);
  if (checks.some((check) => check.status !== "match")) return checks;
  const measure = joinTexts([record.measure, { en: "fields that agree", es: "campos que coinciden" }], ": ");
  return [countCheck({ account: record.account, measure, cell: checks[0].cell }, pairs.length)];
}

export const NOT_IN_OWN: Text = { en: "It is missing from your report.", es: "Falta en su notificación." };
const NOT_IN_FILES: Text = {
  en: "your report has it, but BME's loaded files do not.",
  es: "está en su notificación, pero no en los ficheros de BME cargados.",
};
const NO_COUNTERPART: Text = {
  en: "no loaded file of BME's can be matched with this row.",
  es: "ningún fichero de BME cargado se puede casar con esta fila.",
};

/** A row of the member's that no record of BME's matches. It is a break only if BME's files would surely have it. */
export function unmatchedCheck(row: TableRow, column: string, key: string, isBreak: boolean): Check {
  const subject = subjectAt({ account: "", measure: key || "?" }, row, column);
  if (isBreak) return textBreak(subject, null, key, at(row.place(), NOT_IN_FILES));
  return unchecked(subject, at(row.place(), NO_COUNTERPART), { reported: key || null });
}
