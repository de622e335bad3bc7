import { InputError } from "../../engine/input-error";
import { findColumn, optionalNumber, placeOf, rowIndexes, type Table, texts } from "../../formats/table";
import { type ClearingDay, findTable, perDay } from "../clearing-day";

/** CMARGINPARAMETERS. Whatever the file leaves blank is null: no parameter has a hidden default. */
export interface MarginParameters {
  readonly solvencyMultiplier: number | null;
  readonly mporHouseDays: number | null;
  readonly mporClientDays: number | null;
  readonly hvarConfidence: number | null;
  readonly esConfidence: number | null;
  readonly unscaledCount: number | null;
  readonly unscaledRevaluedCount: number | null;
  readonly scaledCount: number | null;
  readonly scaledRevaluedCount: number | null;
  readonly floorFactor: number | null;
}

interface Range {
  readonly expected: string;
  holds(value: number): boolean;
}

const POSITIVE: Range = { expected: "a number above zero", holds: (value) => value > 0 };
const NOT_NEGATIVE: Range = { expected: "zero or more", holds: (value) => value >= 0 };
const CONFIDENCE: Range = {
  expected: "a fraction between 0 and 1, such as 0.99",
  holds: (value) => value > 0 && value < 1,
};
const SHARE: Range = { expected: "a fraction from 0 to 1", holds: (value) => value >= 0 && value <= 1 };

function readParameters(read: (field: string, range: Range) => number | null): MarginParameters {
  return {
    solvencyMultiplier: read("MRiesgo", POSITIVE),
    mporHouseDays: read("Mpor House", POSITIVE),
    mporClientDays: read("Mpor Client", POSITIVE),
    hvarConfidence: read("Hvar", CONFIDENCE),
    esConfidence: read("Es", CONFIDENCE),
    unscaledCount: read("NonScaledScenariosNumber", POSITIVE),
    unscaledRevaluedCount: read("NonScaledScenariosNumberFV", NOT_NEGATIVE),
    scaledCount: read("ScaledScenariosNumber", POSITIVE),
    scaledRevaluedCount: read("ScaledScenariosNumberFV", NOT_NEGATIVE),
    floorFactor: read("IM Floor Factor", SHARE),
  };
}

function parametersInRow(table: Table, row: number): MarginParameters {
  return readParameters((field, range) => {
    const value = optionalNumber(table, field, row);
    if (value === null || range.holds(value)) return value;
    throw new InputError(`expected ${range.expected}, not ${value}`, placeOf(table, row, field));
  });
}

/** The clearing groups that the day's positions and sensitivities belong to. */
function groupsInUse(day: ClearingDay): Set<string> {
  const tables = ["CCOUPONS", "COPINIRSFRA", "CSENSITIVITY"].flatMap((name) => findTable(day, "irs", name) ?? []);
  return new Set(
    tables.flatMap((table) => (findColumn(table, "SwapClearingGroup") ? texts(table, "SwapClearingGroup") : [])),
  );
}

export const parametersOf = perDay((day): MarginParameters => {
  const table = findTable(day, "irs", "CMARGINPARAMETERS");
  if (!table || table.rowCount === 0) return readParameters(() => null);
  if (table.rowCount === 1) return parametersInRow(table, 0);
  const groups = groupsInUse(day);
  const inUse = rowIndexes(table).filter((row) => groups.has(texts(table, "SwapClearingGroup")[row]));
  const [first, ...others] = inUse.length > 0 ? inUse : rowIndexes(table);
  const parameters = parametersInRow(table, first);
  const differing = others.find((row) => JSON.stringify(parametersInRow(table, row)) !== JSON.stringify(parameters));
  if (differing === undefined) return parameters;
  throw new InputError(
    `these parameters differ from those of line ${table.lines[first]}: load one member and one clearing group at a time`,
    placeOf(table, differing),
  );
});
