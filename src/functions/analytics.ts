import { ifAvailable } from "../engine/input-error";
import { cellsOf, optionalNumber, optionalWord, textArgument } from "../formats/arguments";
import { isPadding } from "../formats/blank-cells";
import { NEW_SWAPS } from "../formats/own/analytics";
import { optionalTable } from "../formats/table-from-cells";
import { ABOVE_ZERO, COUNT, DECAY } from "../formats/values/rules";
import { attributionWarnings, byFactorTable, byTradeTable } from "../report/analytics/attribution";
import { dayOnDayReport } from "../report/analytics/day-on-day";
import { forecastTable, forecastWarnings } from "../report/analytics/forecast";
import { hedgeReport, hedgeTable, surchargeStepsTable } from "../report/analytics/hedge";
import { ownPnlTable, ownScenariosReport } from "../report/analytics/own-scenarios";
import { addedTable, beforeAndAfterTable, whatIfWarnings } from "../report/analytics/what-if";
import { spill } from "../report/report";
import { attributionOf } from "../session/analytics/attribution";
import { dayOnDay } from "../session/analytics/day-on-day";
import { forecast } from "../session/analytics/forecast";
import { hedgeOf } from "../session/analytics/hedge";
import type { TradeName } from "../session/analytics/held-trades";
import { readNewSwaps, zeroRatesAsPar } from "../session/analytics/new-swaps";
import { ownGridOfCells, ownScenarioMargin } from "../session/analytics/own-scenarios";
import { whatIf } from "../session/analytics/what-if";
import type { ClearingDay } from "../session/clearing-day";
import { answerLater } from "./errors";
import { accountArgument, accountArguments, sessionArgument } from "./session-arguments";
import { settingsArgument } from "./settings-argument";

const MARGIN = ["Garantía"];
const WHAT_IF_VIEWS = { MARGIN, TRADES: ["Operaciones"] };
const HEDGE_VIEWS = { SWAPS: [], MARGIN, STEPS: ["Escalones"] };
const SCENARIO_VIEWS = { MARGIN, PNL: ["P&L", "PyG"] };
const GROUPINGS = { trade: ["Operación"], curve: ["Curva"], tenor: ["Plazo"], factor: [] };
const SCENARIO_KINDS = { shifts: ["Desplazamientos"], history: ["Histórico"] };

function tradeNames(value: unknown, argument: string): TradeName[] {
  return cellsOf(value).flatMap((cells, position) =>
    cells.flatMap((cell) => {
      const place = { argument, row: position + 1 };
      return isPadding([cell]) ? [] : { name: typeof cell === "number" ? cell : textArgument(cell, place), place };
    }),
  );
}

/**
 * An account's initial margin before and after trades are added or removed, PSA included, by full revaluation.
 * @customfunction WHAT_IF
 * @param account A margin account code. A new one starts empty, and needs its Account class in the settings.
 * @param session A session cell, such as BME_Session.
 * @param [trades] A table with Side (pay or receive fixed), Notional, and a Contract (CSW10YE6M) or an Index and Maturity. Optional: Rate (par if blank), Start, Spread, frequencies and day counts.
 * @param [remove] The ids of trades to take out.
 * @param [view] MARGIN (the default), or TRADES for the rate and start of each trade added.
 * @param [settings] Rows of name and value, as IM takes them.
 * @returns Each figure before and after, and its change.
 */
export function WHAT_IF(
  account: unknown,
  session: string,
  trades?: unknown[][],
  remove?: unknown[][],
  view?: string,
  settings?: unknown[][],
): Promise<unknown[][]> {
  return answerLater(async () => {
    const day = await sessionArgument(session, "session");
    const mayBeNew = settingsArgument(settings, "").accountClasses !== undefined;
    const held = (): string => accountArgument(account, day, "account");
    const code = mayBeNew ? (ifAvailable(held) ?? textArgument(account, "account")) : held();
    const chosen = settingsArgument(settings, code);
    const tableOf = optionalWord(view, "view", WHAT_IF_VIEWS) === "TRADES" ? addedTable : beforeAndAfterTable;
    const table = optionalTable(trades, NEW_SWAPS, "trades");
    const { swaps, warnings } = zeroRatesAsPar(readNewSwaps(table, code));
    const result = whatIf(day, code, { add: swaps, remove: tradeNames(remove, "remove") }, chosen);
    return spill(tableOf(result), [...(table?.warnings ?? []), ...warnings, ...whatIfWarnings(day, result, chosen)]);
  });
}

/**
 * An account's base IM shared out by the losses in the scenarios that set it, and each trade's effect if removed.
 * @customfunction ATTRIBUTION
 * @param account A margin account code.
 * @param session A session cell, such as BME_Session.
 * @param [by] TRADE (the default), CURVE, TENOR, or FACTOR for curve and tenor together.
 * @param [settings] Rows of name and value, as IM takes them.
 * @returns A row for each, then the total.
 */
export function ATTRIBUTION(
  account: unknown,
  session: string,
  by?: string,
  settings?: unknown[][],
): Promise<unknown[][]> {
  return answerLater(async () => {
    const { day, code, chosen } = await accountArguments(account, session, settings);
    const grouping = optionalWord(by, "by", GROUPINGS) ?? "trade";
    const attribution = attributionOf(day, code, chosen);
    const table = grouping === "trade" ? byTradeTable(day, attribution, chosen) : byFactorTable(attribution, grouping);
    return spill(table, attributionWarnings(day, attribution, chosen));
  });
}

/**
 * Why an account's total IM moved between two days: trades, curves and time, scenarios, parameters, then the PSA survey.
 * @customfunction DAY_ON_DAY
 * @param account A margin account code, of either day.
 * @param earlier The earlier day's session cell, such as BME_Day_20260617.
 * @param later The later day's session cell, such as BME_Session.
 * @param [settings] Rows of name and value, as IM takes them.
 * @returns The earlier total, each step, and the later total.
 */
export function DAY_ON_DAY(
  account: unknown,
  earlier: string,
  later: string,
  settings?: unknown[][],
): Promise<unknown[][]> {
  return answerLater(async () => {
    const days = [await sessionArgument(earlier, "earlier"), await sessionArgument(later, "later")] as const;
    const heldOn = (day: ClearingDay): string => accountArgument(account, day, "account");
    const code = ifAvailable(() => heldOn(days[1])) ?? heldOn(days[0]);
    const chosen = settingsArgument(settings, code);
    const { tables, warnings } = dayOnDayReport(days, dayOnDay(...days, code, chosen), chosen);
    return spill(tables[0], warnings);
  });
}

/**
 * The generic swaps, in round notionals, that cut an account's total IM most, checked by a full what-if.
 * @customfunction HEDGE
 * @param account A margin account code.
 * @param session A session cell, such as BME_Session.
 * @param [maxSwaps] The most swaps to use. If omitted, 2.
 * @param [maxNotional] The largest notional of any one swap. If omitted, there is no limit.
 * @param [lot] Notionals are multiples of this. If omitted, 1,000,000.
 * @param [view] SWAPS (the default), MARGIN for before and after, or STEPS for where each bucket's surcharge climbs and what the next million costs.
 * @param [settings] Rows of name and value, as IM takes them.
 * @returns The swaps, as WHAT_IF takes them.
 */
export function HEDGE(
  account: unknown,
  session: string,
  maxSwaps?: unknown,
  maxNotional?: unknown,
  lot?: unknown,
  view?: string,
  settings?: unknown[][],
): Promise<unknown[][]> {
  return answerLater(async () => {
    const { day, code, chosen } = await accountArguments(account, session, settings);
    const tables = { SWAPS: hedgeTable, MARGIN: beforeAndAfterTable, STEPS: surchargeStepsTable };
    const tableOf = tables[optionalWord(view, "view", HEDGE_VIEWS) ?? "SWAPS"];
    const limits = {
      maxSwaps: optionalNumber(maxSwaps, "maxSwaps", COUNT),
      maxNotional: optionalNumber(maxNotional, "maxNotional", ABOVE_ZERO),
      lot: optionalNumber(lot, "lot", ABOVE_ZERO),
    };
    const hedge = hedgeOf(day, code, limits, chosen);
    return spill(tableOf(hedge), hedgeReport(day, hedge, chosen).warnings);
  });
}

/**
 * An account's initial margin over your own curve shifts or rate history, beside that over BME's scenarios.
 * @customfunction OWN_SCENARIOS
 * @param account A margin account code.
 * @param session A session cell, such as BME_Session.
 * @param scenarios A header, then a row for each scenario or date. A column is a knot (ESTR 10Y), a curve (ESTR), a tenor (10Y) or All.
 * @param [kind] SHIFTS in bp (the default), or a HISTORY of zero rates as fractions.
 * @param [decay] The decay factor that scales dated rows for ES, such as 0.97. If omitted, nothing is scaled.
 * @param [view] MARGIN (the default), or PNL for each scenario's profit or loss, worst first.
 * @param [settings] Rows of name and value, as IM takes them.
 * @returns Each figure over BME's scenarios and over yours, and the change.
 */
export function OWN_SCENARIOS(
  account: unknown,
  session: string,
  scenarios: unknown[][],
  kind?: string,
  decay?: unknown,
  view?: string,
  settings?: unknown[][],
): Promise<unknown[][]> {
  return answerLater(async () => {
    const { day, code, chosen } = await accountArguments(account, session, settings);
    const showsPnl = optionalWord(view, "view", SCENARIO_VIEWS) === "PNL";
    const gridKind = optionalWord(kind, "kind", SCENARIO_KINDS) ?? "shifts";
    const given = {
      grid: ownGridOfCells(cellsOf(scenarios), "scenarios", gridKind),
      kind: gridKind,
      decay: optionalNumber(decay, "decay", DECAY),
    };
    const result = ownScenarioMargin(day, code, given, chosen);
    const { tables, warnings } = ownScenariosReport(day, result, chosen);
    return spill(showsPnl ? ownPnlTable(result) : tables[0], warnings);
  });
}

/**
 * What each shock to the curves would cost an account: the variation margin, the new total IM, and the call that they add up to.
 * @customfunction MARGIN_FORECAST
 * @param account A margin account code.
 * @param session A session cell, such as BME_Session.
 * @param [shifts] Your own shocks in bp, as OWN_SCENARIOS takes them. They follow BME's hypothetical and five worst historical scenarios.
 * @param [trades] Trades to add first, as WHAT_IF takes them.
 * @param [remove] The ids of trades to take out first.
 * @param [decay] BME's decay factor, such as 0.97. If omitted, the one that CSCENARIOS shows.
 * @param [settings] Rows of name and value, as IM takes them.
 * @returns A row for each scenario.
 */
export function MARGIN_FORECAST(
  account: unknown,
  session: string,
  shifts?: unknown[][],
  trades?: unknown[][],
  remove?: unknown[][],
  decay?: unknown,
  settings?: unknown[][],
): Promise<unknown[][]> {
  return answerLater(async () => {
    const { day, code, chosen } = await accountArguments(account, session, settings);
    const table = optionalTable(trades, NEW_SWAPS, "trades");
    const { swaps, warnings } = zeroRatesAsPar(readNewSwaps(table, code));
    const options = {
      shifts: cellsOf(shifts).every(isPadding) ? undefined : ownGridOfCells(cellsOf(shifts), "shifts"),
      add: swaps,
      remove: tradeNames(remove, "remove"),
      decay: optionalNumber(decay, "decay", DECAY),
    };
    const result = forecast(day, code, options, chosen);
    return spill(forecastTable(result), [
      ...(table?.warnings ?? []),
      ...warnings,
      ...forecastWarnings(day, result, chosen),
    ]);
  });
}
