import { InputError } from "../../engine/input-error";
import type { MarginScenarios } from "../../engine/irs/exposure";
import type { ScenarioSet } from "../../engine/irs/scenario-set";
import type { StressScenarios } from "../../engine/irs/stress-test";
import { missing } from "../../engine/missing-files";
import { applicable, digits, en, es, type Text } from "../../engine/text";
import { HYPOTHETICAL_SCENARIOS, SCALED_SCENARIOS, UNSCALED_SCENARIOS } from "../../formats/irs/scenario-tables";
import {
  findColumn,
  isNumberColumn,
  type NumberColumn,
  numbers,
  placeOf,
  rowIndexes,
  type Table,
  texts,
} from "../../formats/table";
import { type ClearingDay, findTable, perDay } from "../clearing-day";
import { scenarioEuroRates } from "./exchange-rates";
import { parametersOf } from "./parameters";

/** HVaR takes the unscaled shifts, and ES those scaled to today's volatility. */
export type ShiftKind = "unscaled" | "scaled";

/** The two sets that a margin is measured over; null where the files have none. */
export interface DayScenarios {
  readonly unscaled: MarginScenarios | null;
  readonly scaled: MarginScenarios | null;
  readonly warnings: readonly Text[];
}

function firstBlank(values: Float64Array): number {
  // `includes` finds NaN natively, and so is quick before any code has warmed up.
  return values.includes(NaN) ? values.findIndex(Number.isNaN) : -1;
}

/** A user may have sorted the sheet, so the dates give the order. Undefined if the rows already follow them. */
function orderByDate(table: Table): number[] | undefined {
  if (!findColumn(table, "Date")) return undefined;
  const dates = numbers(table, "Date");
  const undated = firstBlank(dates);
  if (undated >= 0)
    throw new InputError(
      { en: "a historical scenario needs its date", es: "un escenario histórico necesita su fecha" },
      placeOf(table, undated, "Date"),
    );
  const inOrder = dates.every((date, row) => row === 0 || date >= dates[row - 1]);
  return inOrder ? undefined : rowIndexes(table).sort((left, right) => dates[left] - dates[right]);
}

/** No five days have moved a cleared currency's rates by ten points, and no stress test moves them by fifty. */
const LARGEST_SHIFT_BP = { historical: 1000, hypothetical: 5000 };

function refuseImpossible(table: Table, { name, values }: NumberColumn): void {
  const limit = LARGEST_SHIFT_BP[table.name === HYPOTHETICAL_SCENARIOS ? "hypothetical" : "historical"];
  for (let row = 0; row < values.length; row++) {
    if (Math.abs(values[row]) <= limit) continue;
    const shift = digits(values[row], 0);
    const why = {
      en: en`a shift of ${shift} bp is impossible. CSCENARIOS gives shifts as fractions (0.0001 is 1 bp), not in percent or bp`,
      es: es`un desplazamiento de ${shift} pb es imposible. CSCENARIOS los da en tanto por uno (0,0001 es 1 pb), no en porcentaje ni en pb`,
    };
    throw new InputError(why, placeOf(table, row, name));
  }
}

function scenarioSetOf(table: Table): ScenarioSet {
  const columns = table.columns.filter(isNumberColumn).filter((column) => column.type !== "date");
  for (const { name, values } of columns) {
    const row = firstBlank(values);
    if (row >= 0)
      throw new InputError(
        {
          en: "the scenario has no shift for this factor",
          es: "el escenario no tiene desplazamiento para este factor",
        },
        placeOf(table, row, name),
      );
  }
  for (const column of columns) refuseImpossible(table, column);
  const ids = texts(table, "Scenario");
  const order = orderByDate(table);
  return {
    ids: order?.map((row) => ids[row]) ?? ids,
    factors: columns.map((column) => column.name),
    shiftsBp: columns.map(({ values }) => (order ? Float64Array.from(order, (row) => values[row]) : values)),
  };
}

export function historicalScenarios(
  day: ClearingDay,
  name: string,
  latestCount: number | null,
): MarginScenarios | null {
  const table = findTable(day, "irs", name);
  if (!table || table.rowCount === 0) return null;
  const all = scenarioSetOf(table);
  const first = Math.max(0, all.ids.length - (latestCount ?? Infinity));
  const ids = all.ids.slice(first);
  const shiftsBp = all.shiftsBp.map((shifts) => shifts.subarray(first));
  return { ids, factors: all.factors, shiftsBp, euroRates: scenarioEuroRates(day, ids, "return") };
}

function shortfall(kind: ShiftKind, set: ScenarioSet | null, stated: number | null): Text | false {
  if (!set || stated === null || set.ids.length >= stated) return false;
  const [measure, found] = [kind === "unscaled" ? "HVaR" : "ES", set.ids.length];
  return {
    en: `${measure} rests on fewer scenarios than BME's: CSCENARIOS has ${found} and CMARGINPARAMETERS states ${stated}.`,
    es: `El ${measure} usa menos escenarios que BME: CSCENARIOS tiene ${found} y CMARGINPARAMETERS indica ${stated}.`,
  };
}

/** The latest N historical scenarios, where the parameters give N. */
export const scenariosOf = perDay((day): DayScenarios => {
  const { unscaledCount, scaledCount } = parametersOf(day);
  const unscaled = historicalScenarios(day, UNSCALED_SCENARIOS, unscaledCount);
  const scaled = historicalScenarios(day, SCALED_SCENARIOS, scaledCount);
  const warnings = applicable(shortfall("unscaled", unscaled, unscaledCount), shortfall("scaled", scaled, scaledCount));
  return { unscaled, scaled, warnings };
});

export function requireScenarios(scenarios: DayScenarios, kind: ShiftKind): MarginScenarios {
  const set = scenarios[kind];
  if (!set) {
    const name = kind === "scaled" ? { en: "scaled", es: "escalados" } : { en: "plain", es: "sin escalar" };
    throw missing(["CSCENARIOS"], {
      en: `CSCENARIOS is needed, with its ${name.en} historical shifts`,
      es: `hace falta CSCENARIOS, con sus desplazamientos históricos ${name.es}`,
    });
  }
  return set;
}

/** Every historical scenario in the file, unscaled, and every hypothetical one. */
export const stressScenariosOf = perDay((day): StressScenarios[] => {
  const sets: StressScenarios[] = [];
  const history = historicalScenarios(day, UNSCALED_SCENARIOS, null);
  if (history) sets.push({ kind: "historical", variants: [history] });
  const table = findTable(day, "irs", HYPOTHETICAL_SCENARIOS);
  if (table && table.rowCount > 0) {
    const set = scenarioSetOf(table);
    const variants = (["down", "up"] as const).map((move) => ({
      ...set,
      euroRates: scenarioEuroRates(day, set.ids, move),
    }));
    sets.push({ kind: "hypothetical", variants });
  }
  return sets;
});
