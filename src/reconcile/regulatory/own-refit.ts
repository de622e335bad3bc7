// A member's own EMIR Refit report beside the mirror image of BME's, field by field.
import { groupBy } from "../../engine/collections";
import { at } from "../../engine/input-error";
import type { Text } from "../../engine/text";
import { findColumn, type Table } from "../../formats/table";
import type { ClearingDay } from "../../session/clearing-day";
import { mirroredTables } from "../../session/regulatory/mirror";
import { rowsOfTable, type TableRow } from "../../session/table-row";
import { cellOf, type Check, type Findings } from "../check";
import { type Tolerance, unchecked } from "../compare";
import { textCheck } from "../messages/compare-fields";
import { identifierChecks } from "../messages/identifier-checks";
import {
  givenColumns,
  NO_COUNTERPART,
  NOT_IN_FILES,
  NOT_IN_OWN,
  OWN_PARAMETERS,
  ownChecks,
  ownPair,
} from "./own-fields";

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
  es: "los ficheros de BME cargados dejan este campo en blanco, lo enmascaran o no lo traen.",
};

function valueIfAny(row: TableRow, column: string): string {
  return findColumn(row.table, column) ? String(row.value(column) ?? "") : "";
}

function keyOf(row: TableRow): string {
  return valueIfAny(row, "UTI") || valueIfAny(row, CODE);
}

export function ownRefitFindings(day: ClearingDay, own: Table, tolerance: Tolerance): Findings {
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
      (valueIfAny(other, "Action type") === row.text("Action type") ? 0.5 : 0);
    const ranked = candidates
      .map((other) => ({ other, likeness: likeness(other) }))
      .sort((left, right) => right.likeness - left.likeness);
    if (ranked.length > 0) covered.add(ranked[0].other.table);
    return { row, counterparts: ranked.map(({ other }) => other) };
  });

  // The first row of each column in which the member has a value and BME's files have none.
  const uncompared = new Map<string, TableRow>();
  const ofRows = matched.flatMap(({ row, counterparts }): Check[] => {
    const key = keyOf(row);
    if (counterparts.length === 0) {
      const subject = {
        account: "",
        measure: key || "?",
        cell: cellOf(own, row.index, row.text("UTI") === "" ? CODE : "UTI"),
      };
      // Each side chooses its own portfolio codes, and BME may have masked the UTI.
      return row.text("UTI") !== "" && covered.size > 0 && !byKey.has("")
        ? [textCheck(subject, null, key, at(row.place(), NOT_IN_FILES))]
        : [unchecked(subject, at(row.place(), NO_COUNTERPART), { reported: key || null })];
    }
    const pairs = columns.flatMap((column) => {
      const searched = row.value(column.name) === null ? counterparts.slice(0, 1) : counterparts;
      const source = searched.find((other) => valueIfAny(other, column.name) !== "");
      if (source) return ownPair(column.name, source.value(column.name), row, column, tolerance);
      if (row.value(column.name) !== null && !uncompared.has(column.name)) uncompared.set(column.name, row);
      return [];
    });
    const account =
      counterparts.map((other) => valueIfAny(other, "Exchange_Account_Code")).find((code) => code !== "") ?? "";
    return ownChecks({ account, name: key }, pairs);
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
      const cell = cellOf(row.table, row.index, findColumn(row.table, "UTI") ? "UTI" : CODE);
      return textCheck(
        { account: valueIfAny(row, "Exchange_Account_Code"), measure: key, cell },
        key,
        null,
        NOT_IN_OWN,
      );
    });
  const unlocks = { en: "The fields of your EMIR Refit report", es: "Los campos de su notificación EMIR Refit" };
  return {
    subject: { en: "Your report: EMIR Refit", es: "Su notificación: EMIR Refit" },
    checks: [...identifierChecks(own), ...ofRows, ...lacking, ...ofFields],
    parameters: [
      ...OWN_PARAMETERS,
      { name: { en: "Fields compared", es: "Campos comparados" }, value: columns.length },
    ],
    readings: [],
    missing: mirrored.length === 0 ? ["CCPTRADESEMIR", "CCPPOSITIONEMIR"].map((file) => ({ file, unlocks })) : [],
    warnings: [],
  };
}
