// A member's own EMIR (2021) or SFTR report beside the fields that BME's instruction gives, one by one.
import { groupBy } from "../../engine/collections";
import { joinTexts, type Text } from "../../engine/text";
import { headingOf, type ReportField } from "../../formats/own/report-field";
import type { Table } from "../../formats/table";
import type { ClearingDay } from "../../session/clearing-day";
import type { Reporter, ReportRecord } from "../../session/regulatory/record";
import type { Regime } from "../../session/regulatory/regimes";
import { type FieldValue, fieldValue, type Inputs } from "../../session/regulatory/rule";
import type { Settings } from "../../session/settings";
import { rowsOfTable, type TableRow } from "../../session/table-row";
import { cellOf, type Check, type Findings } from "../check";
import { unchecked } from "../compare";
import { addRecords, type FieldPair, textBreak } from "../messages/compare-fields";
import { givenColumns, NOT_IN_OWN, ownChecks, ownPair, ownWorksheet, unmatchedCheck } from "./own-fields";

/** The repository stamps the time, and a delegate may submit the report: neither is BME's to say. */
const NOT_COMPARED = ["Reporting timestamp", "Report submitting entity ID", "Report submitting entity"];

/** Both sides of one execution share a UTI, and an account's name may stand for several currencies. */
const IDENTIFYING = /^Counterparty side|currency/i;

export interface OwnReportOptions {
  readonly settings: Settings;
  readonly previous?: ClearingDay;
  readonly inputs?: Inputs;
}

const labelOf = ({ number, name }: ReportField): Text => joinTexts([number, name]);

function reporterOf(row: TableRow): Reporter {
  return /^(CCP|ECC)/i.test(row.text("Report")) ? "CCP" : "member";
}

export function ownReportFindings(day: ClearingDay, regime: Regime, own: Table, options: OwnReportOptions): Findings {
  const { records, warnings } = regime.records(day, options.previous);
  const given = new Map(givenColumns(own).map((column) => [column.name, column]));
  const fields = regime.fields.filter((field) => given.has(headingOf(field)) && !NOT_COMPARED.includes(field.name.en));
  const [utiColumn] = regime.fields.filter(({ number }) => number === regime.utiField).map(headingOf);
  const byUti = groupBy(records, (record) => record.uti);
  const byName = groupBy(records, (record) => record.name);
  const margin = records.find((record) => record.kind === "repo margin");
  const candidatesOf = (row: TableRow): ReportRecord[] => {
    const [uti, name] = [row.text(utiColumn), row.text("Record")];
    const withUti = uti === "" ? undefined : byUti.get(uti);
    const named = byName.get(name)?.filter((record) => !withUti || withUti.includes(record));
    if (withUti) return named?.length ? named : withUti;
    const isMarginRow = fields.some((field) => field.number.startsWith("3.") && row.value(headingOf(field)) !== null);
    return named ?? (uti === "" && isMarginRow && margin ? [margin] : []);
  };

  const found = new Set<ReportRecord>();
  const underived = new Map<ReportField, { row: TableRow; expected: FieldValue }>();
  const pairsOf = (record: ReportRecord, row: TableRow, compared: readonly ReportField[]): FieldPair[] =>
    compared.flatMap((field) => {
      const expected = fieldValue(regime, field.number, record, reporterOf(row), options.inputs ?? {});
      const column = given.get(headingOf(field));
      if (!column) return [];
      if (expected.basis !== "input" && expected.basis !== "missing")
        return ownPair(labelOf(field), expected.value, row, column, options.settings);
      if (row.value(column.name) !== null && !underived.has(field)) underived.set(field, { row, expected });
      return [];
    });
  const identifying = fields.filter(({ name }) => IDENTIFYING.test(name.en));
  const knowsEveryUti =
    records.some(({ uti }) => uti !== "") &&
    records.every(({ kind, uti }) => uti !== "" || kind === "IRS account" || kind === "repo margin");
  const ofRows = rowsOfTable(own).flatMap((row): Check[] => {
    const candidates = candidatesOf(row);
    if (candidates.length === 0) {
      const key = row.text(utiColumn) || row.text("Record");
      return [unmatchedCheck(row, utiColumn, key, knowsEveryUti && key !== "")];
    }
    const isAlike = (record: ReportRecord): boolean =>
      pairsOf(record, row, identifying).every(({ ours, reported }) => ours === reported);
    // The figures under test have no say in which record a row is.
    const alike = candidates.length > 1 ? candidates.filter(isAlike) : [];
    const record = [...alike.filter((other) => !found.has(other)), ...alike, ...candidates][0];
    found.add(record);
    return ownChecks({ account: record.account, measure: record.name }, pairsOf(record, row, fields));
  });

  const ofFields = [...underived].map(([field, { row, expected }]) =>
    unchecked(
      { account: "", measure: labelOf(field), cell: cellOf(own, row.index, headingOf(field)) },
      expected.source,
    ),
  );
  // A report of trades alone says nothing about positions, and so on.
  const kindOf = ({ kind }: ReportRecord): string => (kind === "FRA" ? "swap" : kind);
  const kindsReported = new Set([...found].map(kindOf));
  const lacking = records
    .filter((record) => !found.has(record) && record.uti !== "" && kindsReported.has(kindOf(record)))
    .filter((record) => !byUti.get(record.uti)?.some((twin) => found.has(twin)))
    .map((record) => textBreak({ account: record.account, measure: record.name }, record.uti, null, NOT_IN_OWN));
  const unlocks = {
    en: `The fields of your ${regime.name} report`,
    es: `Los campos de su notificación ${regime.name}`,
  };
  const sheet = ownWorksheet(regime.title, regime.readings, options.settings, fields.length);
  addRecords(sheet, [...ofRows, ...lacking, ...ofFields]);
  if (records.length === 0) for (const file of regime.files) sheet.missing(file, unlocks);
  for (const warning of [...regime.warnings, ...warnings]) sheet.warn(warning);
  return sheet.findings();
}
