// I-GEN-03/2025: what BME reported to the repository, beside the clearing files of the same session.
import { isoDay } from "../../engine/calendar/day";
import { REFIT_READINGS } from "../../engine/readings/regulatory";
import type { Text } from "../../engine/text";
import { emirLayoutOf, parseEmirFileName } from "../../formats/emir/file-name";
import type { Family } from "../../formats/layout";
import { type ClearingDay, findTable } from "../../session/clearing-day";
import { irsTradeRecords } from "../../session/regulatory/irs-records";
import { listedPositionRecords } from "../../session/regulatory/listed-records";
import type { Check, Findings } from "../check";
import type { Tolerance } from "../compare";
import { identifierChecks } from "../messages/identifier-checks";
import { collateralChecks } from "./refit-collateral";
import { positionChecks } from "./refit-positions";
import { tradeChecks } from "./refit-trades";
import { listedValueChecks, valuationChecks } from "./refit-valuations";

type Parameter = Findings["parameters"][number];

/** Each EMIR file, the clearing files of which any one lets it be checked, and what that shows. */
const COUNTERPARTS: readonly (readonly [string, readonly (readonly [Family, string])[], Text])[] = [
  [
    "CCPTRADESEMIR",
    [
      ["irs", "CTRADES"],
      ["meffstation", "CTRADES"],
      ["irs", "COPINIRSFRA"],
    ],
    { en: "The trades that BME reported", es: "Las operaciones que notificó BME" },
  ],
  [
    "CCPPOSITIONEMIR",
    [["meffstation", "COPENPOSITION"]],
    { en: "The positions that BME reported", es: "Las posiciones que notificó BME" },
  ],
  [
    "CCPVALUATIONEMIR",
    [["irs", "COPINIRSFRA"]],
    { en: "The values that BME reported for swaps", es: "Los valores que notificó BME para los swaps" },
  ],
  [
    "CCPCOLLATERALEMIR",
    [
      ["meffstation", "CACCOUNTSETTL"],
      ["irs", "CTOTALINITIALMARGIN"],
      ["meffstation", "CCPACCOUNTSETTL"],
    ],
    { en: "The collateral that BME reported", es: "Las garantías que notificó BME" },
  ],
];

function missingFiles(day: ClearingDay): Findings["missing"] {
  return COUNTERPARTS.flatMap(([file, counterparts, unlocks]) => {
    if (!findTable(day, "emir", file)) return [{ file, unlocks }];
    return counterparts.some(([family, name]) => findTable(day, family, name))
      ? []
      : [{ file: counterparts[0][1], unlocks }];
  });
}

/** What each file's name says of it. */
function fileParameters(day: ClearingDay): Parameter[] {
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

export function refitFindings(day: ClearingDay, tolerance: Tolerance): Findings {
  const has = (file: string): boolean => findTable(day, "emir", file) !== undefined;
  const swaps = irsTradeRecords(day);
  const checks: Check[][] = day.tables.filter((table) => table.family === "emir").map(identifierChecks);
  const parameters = [
    ...fileParameters(day),
    { name: { en: "Tolerance of amounts", es: "Tolerancia de los importes" }, value: tolerance.absolute },
  ];
  if (has("CCPTRADESEMIR")) {
    const trades = tradeChecks(day, swaps, tolerance);
    checks.push(trades.checks);
    parameters.push({
      name: { en: "Quantity of a trade", es: "Cantidad de una operación" },
      value: trades.unit.description,
    });
  }
  if (has("CCPPOSITIONEMIR")) {
    const records = listedPositionRecords(day);
    const [positions, values] = [positionChecks(day, records, swaps, tolerance), listedValueChecks(records, tolerance)];
    checks.push(positions.checks, values.checks);
    parameters.push(
      { name: { en: "Quantity of a position", es: "Cantidad de una posición" }, value: positions.unit.description },
      ...values.rules,
    );
  }
  if (has("CCPVALUATIONEMIR")) checks.push(valuationChecks(day, swaps, tolerance));
  if (has("CCPCOLLATERALEMIR")) checks.push(collateralChecks(day, tolerance));
  return {
    subject: { en: "EMIR Refit reports", es: "Notificaciones EMIR Refit" },
    checks: checks.flat(),
    parameters,
    readings: REFIT_READINGS,
    missing: missingFiles(day),
    warnings: [],
  };
}
