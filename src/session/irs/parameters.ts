import { InputError } from "../../engine/input-error";
import { asWritten, en, es, type Text } from "../../engine/text";
import { perDay } from "../clearing-day";
import { type TableRow, tableRows } from "../table-row";
import { irsTables, valuesIn } from "./accounts";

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
  readonly expected: Text;
  holds(value: number): boolean;
}

const POSITIVE: Range = {
  expected: { en: "a number above zero", es: "un número mayor que cero" },
  holds: (value) => value > 0,
};
const NOT_NEGATIVE: Range = { expected: { en: "zero or more", es: "cero o más" }, holds: (value) => value >= 0 };
const CONFIDENCE: Range = {
  expected: { en: "a fraction between 0 and 1, such as 0.99", es: "un tanto por uno entre 0 y 1, como 0,99" },
  holds: (value) => value > 0 && value < 1,
};
const SHARE: Range = {
  expected: { en: "a fraction from 0 to 1", es: "un tanto por uno de 0 a 1" },
  holds: (value) => value >= 0 && value <= 1,
};

function parametersIn(row: TableRow | undefined): MarginParameters {
  const read = (field: string, { holds, expected }: Range): number | null => {
    const value = row?.optionalNumber(field) ?? null;
    if (value !== null && !holds(value))
      row?.refuse(field, {
        en: en`expected ${expected}, not ${String(value)}`,
        es: es`se esperaba ${expected}, no ${asWritten(value)}`,
      });
    return value;
  };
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

export const parametersOf = perDay((day): MarginParameters => {
  const rows = tableRows(day, "irs", "CMARGINPARAMETERS");
  if (rows.length <= 1) return parametersIn(rows[0]);
  const groups = valuesIn(irsTables(day, ["CCOUPONS", "COPINIRSFRA", "CSENSITIVITY"]), "SwapClearingGroup");
  const inUse = rows.filter((row) => groups.has(row.text("SwapClearingGroup")));
  const [first, ...others] = inUse.length > 0 ? inUse : rows;
  const parameters = parametersIn(first);
  const differing = others.find((row) => JSON.stringify(parametersIn(row)) !== JSON.stringify(parameters));
  if (!differing) return parameters;
  throw new InputError(
    {
      en: `these parameters differ from those of line ${first.table.lines[first.index]}: load one member and one clearing group at a time`,
      es: `estos parámetros difieren de los de la línea ${first.table.lines[first.index]}: cargue un solo miembro y un solo grupo de compensación cada vez`,
    },
    differing.place(),
  );
});
