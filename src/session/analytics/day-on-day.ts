import { type TradeChange, withTradeChanges } from "../../engine/analytics/trade-changes";
import { isoDay } from "../../engine/calendar/day";
import { InputError, MissingInputError } from "../../engine/input-error";
import type { Exposure } from "../../engine/irs/exposure";
import { missing } from "../../engine/missing-files";
import { en, es } from "../../engine/text";
import { SCALED_SCENARIOS, SCENARIO_FX, UNSCALED_SCENARIOS } from "../../formats/irs/scenario-tables";
import type { Table } from "../../formats/table";
import { type ClearingDay, perDay } from "../clearing-day";
import { type AccountMargin, marginOfExposures, withAddOns } from "../irs/account-margin";
import { accountClassOf, irsAccountsOfAny } from "../irs/accounts";
import { exposuresOfTrades } from "../irs/exposures";
import { hasSwapRisk } from "../irs/swap-risk";
import { marketOf } from "../irs/valuation/market";
import { valuationDayOf } from "../irs/valuation/valuation-day";
import type { Settings } from "../settings";
import { marginOrEmpty, needed } from "./changed-margin";
import { heldTrades } from "./held-trades";

/** The order matters: each step is measured with those before it already taken. */
const STEPS = ["trades", "curvesAndTime", "scenarios", "parameters", "psa"] as const;
export type StepName = (typeof STEPS)[number];

export interface Step {
  readonly step: StepName;
  /** In total IM. Null if the two days' files cannot be combined here: the next step then holds this one's move too. */
  readonly change: number | null;
  /** The part of the change that is PSA and OPSM. */
  readonly addOnChange: number | null;
  /** After the step. */
  readonly totalIm: number | null;
  /** Why the change is null. */
  readonly obstacle?: string;
}

/** An account's margin on two days, and the steps between them, in euros. */
export interface DayOnDay {
  readonly earlier: AccountMargin;
  readonly later: AccountMargin;
  readonly steps: readonly Step[];
  /** Null if either day's risk comes from CSENSITIVITY. */
  readonly tradeChanges: readonly TradeChange[] | null;
}

const SURVEY = ["CLIQUIDITYMARGIN", "CGENERICPRODUCTS"];
const PARAMETERS = ["CMARGINPARAMETERS", ...SURVEY];
const SCENARIOS = [UNSCALED_SCENARIOS, SCALED_SCENARIOS, SCENARIO_FX, ...PARAMETERS];

function withEarlierTables(later: ClearingDay, earlier: ClearingDay, names: readonly string[]): ClearingDay {
  const isNamed = ({ family, name }: Table): boolean => family === "irs" && names.includes(name);
  return { ...later, tables: [...later.tables.filter((table) => !isNamed(table)), ...earlier.tables.filter(isNamed)] };
}

/** The later day as it stands after the second, third and fourth steps. Every account shares them. */
const daysBetween = perDay((later) =>
  perDay((earlier) => [SCENARIOS, PARAMETERS, SURVEY].map((names) => withEarlierTables(later, earlier, names))),
);

/** An account that a day does not list is of the class that the other day gives it. */
function withClass(settings: Settings, account: string, day: ClearingDay, otherDay: ClearingDay): Settings {
  const accountClass = accountClassOf(day, account, settings) ?? accountClassOf(otherDay, account, settings);
  return accountClass ? { ...settings, accountClasses: { [account]: accountClass } } : settings;
}

function wholeMargin(day: ClearingDay, account: string, settings: Settings): AccountMargin {
  try {
    if (!hasSwapRisk(day))
      throw missing(["CCOUPONS", "CSENSITIVITY"], {
        en: "CCOUPONS or CSENSITIVITY is needed",
        es: "hace falta CCOUPONS o CSENSITIVITY",
      });
    const margin = marginOrEmpty(day, account, settings);
    needed(margin.totalIm, margin);
    return margin;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const date = isoDay(valuationDayOf(day));
    const reason = { en: en`on ${date}, ${error.text}`, es: es`el ${date}, ${error.text}` };
    throw error instanceof MissingInputError ? new MissingInputError(reason, error.files) : new InputError(reason);
  }
}

function stepsThrough(start: AccountMargin, levels: readonly (() => AccountMargin)[]): Step[] {
  const addOns = (margin: AccountMargin): number => needed(margin.psa, margin) + margin.opsm;
  let previous = start;
  return STEPS.map((step, position): Step => {
    try {
      const level = levels[position]();
      const totalIm = needed(level.totalIm, level);
      const [change, addOnChange] = [totalIm - needed(previous.totalIm, previous), addOns(level) - addOns(previous)];
      previous = level;
      return { step, change, addOnChange, totalIm };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { step, change: null, addOnChange: null, totalIm: null, obstacle: error.message };
    }
  });
}

/**
 * From one day's total IM to another's, in euros, replacing one input at a time. Each step is a whole margin
 * calculation. Throws `InputError` if the days are the wrong way round, and `MissingInputError` if neither has the
 * account or one gives no total IM.
 */
export function dayOnDay(
  earlierDay: ClearingDay,
  laterDay: ClearingDay,
  account: string,
  settings: Settings = {},
): DayOnDay {
  const [from, to] = [earlierDay, laterDay].map(valuationDayOf);
  if (from > to)
    throw new InputError({
      en: `the earlier day comes first, but ${isoDay(from)} is after ${isoDay(to)}`,
      es: `el día anterior va primero, pero ${isoDay(from)} es posterior a ${isoDay(to)}`,
    });
  if (!irsAccountsOfAny(earlierDay, laterDay).includes(account))
    throw new MissingInputError({
      en: `neither day has an account "${account}"`,
      es: `ninguno de los dos días tiene la cuenta «${account}»`,
    });
  const asEarlier = withClass(settings, account, earlierDay, laterDay);
  const asLater = withClass(settings, account, laterDay, earlierDay);
  const [earlier, later] = [wholeMargin(earlierDay, account, asEarlier), wholeMargin(laterDay, account, asLater)];

  const changed =
    earlier.fromTrades && later.fromTrades
      ? withTradeChanges([...heldTrades(earlierDay, earlier).values()], [...heldTrades(laterDay, later).values()], to)
      : null;
  const changedBook = (): readonly Exposure[] => {
    if (!changed) return later.exposures;
    return changed.changes.length > 0
      ? exposuresOfTrades(changed.trades, marketOf(earlierDay, settings))
      : earlier.exposures;
  };
  // What only BME can compute is known for the two ends alone, so it moves in the last step.
  const level = (day: ClearingDay, exposures: readonly Exposure[], chosen: Settings): AccountMargin => {
    const margin = marginOfExposures(day, account, exposures, chosen);
    const holdsPsa = earlier.psaAsReported || later.psaAsReported;
    return withAddOns(margin, holdsPsa ? earlier : { ...margin, opsm: earlier.opsm });
  };
  const [newCurves, newScenarios, newParameters] = daysBetween(laterDay)(earlierDay);
  const steps = stepsThrough(earlier, [
    () => level(earlierDay, changedBook(), asEarlier),
    () => level(newCurves, later.exposures, asEarlier),
    () => level(newScenarios, later.exposures, asEarlier),
    () => level(newParameters, later.exposures, asLater),
    () => later,
  ]);
  return { earlier, later, steps, tradeChanges: changed?.changes ?? null };
}
