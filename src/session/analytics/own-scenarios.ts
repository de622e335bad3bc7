import { headsShifts, spreadShifts, type SpreadShifts } from "../../engine/analytics/spread-shifts";
import { isoDay } from "../../engine/calendar/day";
import { InputError } from "../../engine/input-error";
import { MARGIN_CURRENCY, type MarginScenarios } from "../../engine/irs/exposure";
import { SCENARIO_HORIZON_DAYS } from "../../engine/irs/initial-margin";
import type { RiskFactor } from "../../engine/irs/risk-factor";
import type { Text } from "../../engine/text";
import { isPadding } from "../../formats/blank-cells";
import { type Table, texts } from "../../formats/table";
import { isDateSerial } from "../../formats/values/date-text";
import { checked, DECAY, oddity } from "../../formats/values/rules";
import type { ClearingDay } from "../clearing-day";
import { type AccountMargin, marginOf, marginOfExposures, withAddOns } from "../irs/account-margin";
import { spotEuroRate } from "../irs/exchange-rates";
import {
  checkedShifts,
  type FactorGrid,
  factorGridOf,
  type GridKind,
  gridOfTable,
  scenarioSetOfGrid,
} from "../irs/factor-grid";
import { returnsOfHistory, scaledReturnsOf } from "../irs/rate-history";
import { scenariosOf } from "../irs/scenarios";
import type { Settings } from "../settings";

interface OwnGrid extends FactorGrid {
  /** What stands over the scenarios' names. */
  readonly firstHeading: string;
}

/** The user's shifts in bp, or history of zero rates as fractions, as `ownGridOfCells` reads them. */
export interface OwnScenarios {
  readonly grid: OwnGrid;
  readonly kind: GridKind;
  /** With it, ES takes the shifts scaled to the latest volatility, and the rows must be dates. */
  readonly decay?: number;
}

/** An account's margin in euros, over BME's scenarios and over the user's. */
export interface OwnScenarioMargin {
  readonly given: OwnScenarios;
  /** Over BME's scenarios. */
  readonly before: AccountMargin;
  readonly after: AccountMargin;
  /** Unscaled, on the account's own factors. */
  readonly scenarios: MarginScenarios;
  readonly interpolated: readonly RiskFactor[];
  /** Columns that name no curve of the account's or of BME's scenarios. */
  readonly unknown: readonly string[];
  /** What is odd in the scenarios as given. */
  readonly warnings: readonly Text[];
}

/**
 * Rows of cells: a header, then a scenario and its shifts in bp or, for a history, a date and its zero rates as
 * fractions. Throws `InputError` for a bad cell, placed in `name`.
 */
export function ownGridOfCells(
  cells: readonly (readonly unknown[])[],
  name: string,
  kind: GridKind = "shifts",
): OwnGrid {
  const [first] = cells.find((row) => !isPadding(row)) ?? [];
  return { ...factorGridOf(cells, name, kind), firstHeading: typeof first === "string" ? first.trim() : "" };
}

/** A table that `readFactorFile` gave. */
export function ownGridOfTable(table: Table): OwnGrid {
  const [{ name: firstHeading }] = table.columns;
  return { ...gridOfTable(table, texts(table, firstHeading)), firstHeading };
}

function shiftsOf({ grid, kind }: OwnScenarios): FactorGrid {
  if (kind === "shifts") return checkedShifts(grid);
  if (grid.labels.length > SCENARIO_HORIZON_DAYS) return returnsOfHistory(grid, SCENARIO_HORIZON_DAYS);
  const reason = {
    en: `a history needs more than ${SCENARIO_HORIZON_DAYS} dates to give a scenario, and has ${grid.labels.length}`,
    es: `un histórico necesita más de ${SCENARIO_HORIZON_DAYS} fechas para dar un escenario, y tiene ${grid.labels.length}`,
  };
  throw new InputError(reason, { argument: grid.name });
}

/** The user's table as a shift in bp for each of these factors. */
export function spreadOwnShifts(
  day: ClearingDay,
  given: OwnScenarios,
  factors: readonly RiskFactor[],
): SpreadShifts & { shifts: FactorGrid } {
  const { firstHeading, name } = given.grid;
  if (headsShifts(firstHeading, factors))
    throw new InputError(
      {
        en: `the first column must name the scenario or date, but is headed "${firstHeading}"`,
        es: `la primera columna debe nombrar el escenario o la fecha, pero se titula «${firstHeading}»`,
      },
      {
        argument: name,
      },
    );
  const shifts = shiftsOf(given);
  const known = scenariosOf(day).unscaled?.factors ?? [];
  return { shifts, ...spreadShifts(scenarioSetOfGrid(shifts), factors, known, shifts.name) };
}

/**
 * An account's margin in euros with the user's scenarios in place of BME's. Every row counts, whatever N the
 * parameters give. Throws as `marginOf` does, and `InputError` if no column covers a curve on which the account has
 * risk.
 */
export function ownScenarioMargin(
  day: ClearingDay,
  account: string,
  given: OwnScenarios,
  settings: Settings = {},
): OwnScenarioMargin {
  const { decay, kind } = given;
  if (decay !== undefined) checked(decay, DECAY, { argument: "decay" });
  const before = marginOf(day, account, settings);
  const { exposures } = before;
  const factors = [...new Set(exposures.flatMap(({ sensitivities }) => sensitivities.map(({ factor }) => factor)))];
  const { scenarios: unscaled, shifts, ...coverage } = spreadOwnShifts(day, given, factors);
  // Each knot is scaled by its own volatility, so the scaling comes after the spreading.
  const scaled =
    decay === undefined
      ? unscaled
      : scenarioSetOfGrid(scaledReturnsOf({ ...shifts, factors, columns: unscaled.shiftsBp }, decay));

  const currencies = exposures.map(({ currency }) => currency).filter((currency) => currency !== MARGIN_CURRENCY);
  const euroRates = new Map(
    currencies.map((currency) => [currency, new Float64Array(unscaled.ids.length).fill(spotEuroRate(day, currency))]),
  );
  const isDated = kind === "history" || decay !== undefined;
  const named = (id: string): string => (isDated && isDateSerial(Number(id)) ? isoDay(Math.floor(Number(id))) : id);
  const [ownUnscaled, ownScaled] = [unscaled, scaled].map((set) => ({ ...set, ids: set.ids.map(named), euroRates }));
  const margin = marginOfExposures(day, account, exposures, settings, {
    unscaled: ownUnscaled,
    scaled: ownScaled,
    warnings: [],
  });
  // No add-on depends on the scenarios.
  return {
    given,
    warnings: [...shifts.warnings, ...oddity(decay, DECAY, { argument: "decay" })],
    before,
    after: withAddOns(margin, before),
    scenarios: ownUnscaled,
    ...coverage,
  };
}
