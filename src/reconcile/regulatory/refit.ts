// I-GEN-03/2025: what BME reported to the repository, beside the clearing files of the same session.
import { isoDay } from "../../engine/calendar/day";
import { REFIT_READINGS } from "../../engine/readings/regulatory";
import type { Text } from "../../engine/text";
import { emirLayoutOf, parseEmirFileName } from "../../formats/emir/file-name";
import type { Family } from "../../formats/layout";
import { type ClearingDay, findTable } from "../../session/clearing-day";
import { irsTradeRecords } from "../../session/regulatory/irs-records";
import { listedPositionRecords } from "../../session/regulatory/listed-records";
import type { Settings } from "../../session/settings";
import { rowsOfTable } from "../../session/table-row";
import type { Findings } from "../check";
import type { Tolerance } from "../compare";
import { untakenFigures } from "../gaps";
import { addRecords } from "../messages/compare-fields";
import { identifierChecks } from "../messages/identifier-checks";
import { TakenCells } from "../taken-cells";
import { Worksheet } from "../worksheet";
import { REGULATORY_COVERAGE } from "./coverage";
import { checkPortfolios } from "./refit-collateral";
import { checkPositions } from "./refit-positions";
import { isEnding } from "./refit-terms";
import { checkTrades } from "./refit-trades";
import { checkListedValues, valuationChecks } from "./refit-valuations";

/** Each EMIR file, the clearing files of which any one lets it be checked, and what that shows. */
function noteMissing(sheet: Worksheet, day: ClearingDay): void {
  const note = (file: string, unlocks: Text, ...counterparts: [Family, string][]): void => {
    if (!findTable(day, "emir", file)) sheet.missing(file, unlocks);
    else if (!counterparts.some((other) => findTable(day, ...other))) sheet.missing(counterparts[0][1], unlocks);
  };
  const trades = { en: "The trades that BME reported", es: "Las operaciones que notificó BME" };
  const positions = { en: "The positions that BME reported", es: "Las posiciones que notificó BME" };
  const values = {
    en: "The values that BME reported for swaps",
    es: "Las valoraciones que notificó BME para los swaps",
  };
  const collateral = { en: "The collateral that BME reported", es: "El colateral que notificó BME" };
  note("CCPTRADESEMIR", trades, ["irs", "CTRADES"], ["meffstation", "CTRADES"], ["irs", "COPINIRSFRA"]);
  note("CCPPOSITIONEMIR", positions, ["meffstation", "COPENPOSITION"]);
  note("CCPVALUATIONEMIR", values, ["irs", "COPINIRSFRA"]);
  note(
    "CCPCOLLATERALEMIR",
    collateral,
    ["meffstation", "CACCOUNTSETTL"],
    ["irs", "CTOTALINITIALMARGIN"],
    ["meffstation", "CCPACCOUNTSETTL"],
  );
}

/** What each file's name says of it. */
function fileParameters(day: ClearingDay): Findings["parameters"] {
  return day.files.flatMap((file) => {
    const baseName = file.name.replace(/^.*[/\\]/, "");
    const [layout, parts] = [emirLayoutOf(baseName), parseEmirFileName(baseName)];
    if (!layout || !parts) return [];
    const { environment, layoutVersion, member, date, version } = parts;
    const value = {
      en: `${environment}, layout ${layoutVersion}, member ${member}, ${isoDay(date)}, version ${version}`,
      es: `${environment}, formato ${layoutVersion}, miembro ${member}, ${isoDay(date)}, versión ${version}`,
    };
    return [{ name: layout.name, value }];
  });
}

export function refitFindings(day: ClearingDay, settings: Settings, tolerance: Tolerance): Findings {
  const has = (file: string): boolean => findTable(day, "emir", file) !== undefined;
  const swaps = irsTradeRecords(day);
  const taken = new TakenCells(day);
  const sheet = new Worksheet(
    { en: "EMIR Refit reports", es: "Notificaciones EMIR Refit" },
    REFIT_READINGS,
    settings,
    taken,
  );
  sheet.add(day.tables.filter((table) => table.family === "emir").flatMap(identifierChecks));
  const name = { en: "Tolerance of amounts", es: "Tolerancia de los importes" };
  sheet.parameters.push(...fileParameters(day), { name, value: tolerance.absolute });
  if (has("CCPTRADESEMIR")) checkTrades(sheet, day, swaps, tolerance);
  if (has("CCPPOSITIONEMIR")) {
    const records = listedPositionRecords(day);
    checkPositions(sheet, day, records, swaps, tolerance);
    checkListedValues(sheet, records, tolerance);
  }
  if (has("CCPVALUATIONEMIR")) addRecords(sheet, valuationChecks(day, swaps, tolerance));
  if (has("CCPCOLLATERALEMIR")) checkPortfolios(sheet, day, tolerance);
  noteMissing(sheet, day);
  const findings = sheet.findings();
  // A record that is already in question is not listed again for each field, and one that has ended has no terms.
  for (const table of day.tables.filter(({ family }) => family === "emir")) {
    const open = new Set(
      findings.checks.flatMap(({ status, cell }) => (status !== "match" && cell?.table === table.name ? cell.row : [])),
    );
    const settled = rowsOfTable(table).filter(
      (row) => open.has(row.index) || isEnding(row) || row.optionalNumber("Total notional quantity of leg 1") === 0,
    );
    sheet.take(settled, ...table.columns.map(({ name }) => name));
  }
  // The clearing files are BME's too, so nothing here is recomputed.
  const ties = findings.checks.map((check) => ({ ...check, isTie: true }));
  return { ...findings, checks: [...ties, ...untakenFigures(taken, "emir", REGULATORY_COVERAGE)] };
}
