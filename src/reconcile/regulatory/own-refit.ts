// A member's own EMIR Refit report beside the mirror image of BME's, field by field.
import { groupBy } from "../../engine/collections";
import { at } from "../../engine/input-error";
import type { Text } from "../../engine/text";
import { findColumn, type Table } from "../../formats/table";
import type { ClearingDay } from "../../session/clearing-day";
import { mirroredTables } from "../../session/regulatory/mirror";
import type { Settings } from "../../session/settings";
import { rowsOfTable, type TableRow } from "../../session/table-row";
import { cellOf, type Check, type Findings } from "../check";
import { unchecked } from "../compare";
import { addRecords, subjectAt, textBreak } from "../messages/compare-fields";
import { identifierChecks } from "../messages/identifier-checks";
import { givenColumns, NOT_IN_OWN, ownChecks, ownPair, ownWorksheet, unmatchedCheck } from "./own-fields";

const CODE = "Collateral portfolio code";
/** Each side has its own. */
const NOT_COMPARED = [
  "Reporting timestamp",
  "Report submitting entity ID",
  "Collateral timestamp",
  "Valuation timestamp",
];

const NOT_GIVEN: Text = {
  en: "BME's loaded files leave this field blank, mask it or do not have it.",
  es: "los ficheros de BME cargados dejan este campo en blanco, lo enmascaran o no lo incluyen.",
};

function keyOf(row: TableRow): string {
  return row.text("UTI") || row.text(CODE);
}

export function ownRefitFindings(day: ClearingDay, own: Table, settings: Settings): Findings {
  const mirrored = mirroredTables(day);
  const byKey = groupBy(mirrored.flatMap(rowsOfTable), keyOf);
  const columns = givenColumns(own).filter(({ name }) => !NOT_COMPARED.includes(name));
  const ownRows = rowsOfTable(own);
  const covered = new Set<Table>();

  const matched = ownRows.map((row) => {
    const candidates = keyOf(row) === "" ? [] : (byKey.get(keyOf(row)) ?? []);
    // One UTI may be in several of BME's files, or twice in one: the row with most values in common is meant.
    const likeness = (other: TableRow): number =>
      columns.filter(({ name }) => row.value(name) !== null && findColumn(other.table, name)).length +
      (other.text("Action type") === row.text("Action type") ? 0.5 : 0);
    const ranked = candidates
      .map((other) => ({ other, likeness: likeness(other) }))
      .sort((left, right) => right.likeness - left.likeness);
    // A position found only among the valuations does not make the member's report one of valuations.
    const given = columns.filter(({ name }) => row.value(name) !== null).length;
    if (ranked[0]?.likeness > given / 2) covered.add(ranked[0].other.table);
    return { row, counterparts: ranked.map(({ other }) => other) };
  });

  // The first row of each column in which the member has a value and BME's files have none.
  const uncompared = new Map<string, TableRow>();
  const ofRows = matched.flatMap(({ row, counterparts }): Check[] => {
    const key = keyOf(row);
    if (counterparts.length === 0) {
      // Each side chooses its own portfolio codes, and BME may have masked the UTI.
      const hasUti = row.text("UTI") !== "";
      return [unmatchedCheck(row, hasUti ? "UTI" : CODE, key, hasUti && covered.size > 0 && !byKey.has(""))];
    }
    const pairs = columns.flatMap((column) => {
      const searched = row.value(column.name) === null ? counterparts.slice(0, 1) : counterparts;
      const source = searched.find((other) => other.text(column.name) !== "");
      if (source) return ownPair(column.name, source.value(column.name), row, column, settings);
      if (row.value(column.name) !== null && !uncompared.has(column.name)) uncompared.set(column.name, row);
      return [];
    });
    const account = counterparts.map((other) => other.text("Exchange_Account_Code")).find((code) => code !== "") ?? "";
    return ownChecks({ account, measure: key }, pairs);
  });

  const ofFields = [...uncompared].map(([column, row]) =>
    unchecked(
      { account: "", measure: column, cell: cellOf(own, row.index, column) },
      at(row.place(column), NOT_GIVEN),
      {
        reported: row.value(column),
      },
    ),
  );

  const ownKeys = new Set(ownRows.map(keyOf));
  const lacking = [...byKey]
    .filter(([key, rows]) => key !== "" && !ownKeys.has(key) && rows.some((row) => covered.has(row.table)))
    .map(([key, [row]]) => {
      const subject = { account: row.text("Exchange_Account_Code"), measure: key };
      return textBreak(subjectAt(subject, row, findColumn(row.table, "UTI") ? "UTI" : CODE), key, null, NOT_IN_OWN);
    });
  const sheet = ownWorksheet("EMIR Refit", [], settings, columns.length);
  addRecords(sheet, [...identifierChecks(own), ...ofRows, ...lacking, ...ofFields]);
  const unlocks = { en: "The fields of your EMIR Refit report", es: "Los campos de su notificación EMIR Refit" };
  if (mirrored.length === 0) for (const file of ["CCPTRADESEMIR", "CCPPOSITIONEMIR"]) sheet.missing(file, unlocks);
  return sheet.findings();
}
