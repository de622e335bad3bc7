// A member's own EMIR (2021) or SFTR report beside the fields that BME's instruction gives, one by one.
import { groupBy } from "../../engine/collections";
import { at } from "../../engine/input-error";
import { joinTexts, type Text } from "../../engine/text";
import { headingOf, type ReportField } from "../../formats/own/report-field";
import type { Table } from "../../formats/table";
import type { ClearingDay } from "../../session/clearing-day";
import type { Reporter, ReportRecord } from "../../session/regulatory/record";
import type { Regime } from "../../session/regulatory/regimes";
import { type FieldValue, fieldValue, type Inputs } from "../../session/regulatory/rule";
import { rowsOfTable, type TableRow } from "../../session/table-row";
import { cellOf, type Check, type Findings } from "../check";
import { type Tolerance, unchecked } from "../compare";
import { bestFit, textCheck } from "../messages/compare-fields";
import {
  givenColumns,
  NO_COUNTERPART,
  NOT_IN_FILES,
  NOT_IN_OWN,
  OWN_PARAMETERS,
  ownChecks,
  ownPair,
} from "./own-fields";

/** The repository stamps the time, and a delegate may submit the report: neither is BME's to say. */
const NOT_COMPARED = ["Reporting timestamp", "Report submitting entity ID", "Report submitting entity"];

export interface OwnReportOptions {
  readonly tolerance: Tolerance;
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
  const recordChecks = (record: ReportRecord, row: TableRow): Check[] => {
    const pairs = fields.flatMap((field) => {
      const expected = fieldValue(regime, field.number, record, reporterOf(row), options.inputs ?? {});
      const column = given.get(headingOf(field));
      if (!column) return [];
      if (expected.basis !== "input" && expected.basis !== "missing")
        return ownPair(labelOf(field), expected.value, row, column, options.tolerance);
      if (row.value(column.name) !== null && !underived.has(field)) underived.set(field, { row, expected });
      return [];
    });
    return ownChecks({ account: record.account, name: record.name }, pairs);
  };
  const knowsEveryUti =
    records.some(({ uti }) => uti !== "") &&
    records.every(({ kind, uti }) => uti !== "" || kind === "IRS account" || kind === "repo margin");
  const ofRows = rowsOfTable(own).flatMap((row): Check[] => {
    const candidates = candidatesOf(row);
    if (candidates.length === 0) {
      const key = row.text(utiColumn) || row.text("Record");
      const subject = { account: "", measure: key || "?", cell: cellOf(own, row.index, utiColumn) };
      return knowsEveryUti && key !== ""
        ? [textCheck(subject, null, key, at(row.place(), NOT_IN_FILES))]
        : [unchecked(subject, at(row.place(), NO_COUNTERPART), { reported: key || null })];
    }
    // Both sides of one execution share a UTI, and an account's name may stand for several currencies.
    const { way, checks } = bestFit(candidates, (record) => recordChecks(record, row));
    found.add(way);
    return checks;
  });

  const ofFields = [...underived].map(([field, { row, expected }]) =>
    unchecked(
      { account: "", measure: labelOf(field), cell: cellOf(own, row.index, headingOf(field)) },
      expected.source,
    ),
  );
  // A report of trades alone says nothing about positions, and so on.
  const kindsReported = new Set([...found].map(({ kind }) => (kind === "FRA" ? "swap" : kind)));
  const lacking = records
    .filter(
      (record) =>
        !found.has(record) && record.uti !== "" && kindsReported.has(record.kind === "FRA" ? "swap" : record.kind),
    )
    .filter((record) => !byUti.get(record.uti)?.some((twin) => found.has(twin)))
    .map((record) => textCheck({ account: record.account, measure: record.name }, record.uti, null, NOT_IN_OWN));
  const unlocks = {
    en: `The fields of your ${regime.name} report`,
    es: `Los campos de su notificación ${regime.name}`,
  };
  return {
    subject: joinTexts([{ en: "Your report:", es: "Su notificación:" }, regime.title]),
    checks: [...ofRows, ...lacking, ...ofFields],
    parameters: [...OWN_PARAMETERS, { name: { en: "Fields compared", es: "Campos comparados" }, value: fields.length }],
    readings: regime.readings,
    missing: records.length === 0 ? regime.files.map((file) => ({ file, unlocks })) : [],
    warnings: [...regime.warnings, ...warnings],
  };
}
