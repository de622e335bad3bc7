import { InputError } from "../engine/input-error";
import { applicable } from "../engine/text";
import { cellsOf, isEmpty, isOneCell, optionalNumber, optionalWord } from "../formats/arguments";
import { CONFIDENCE, COUNT } from "../formats/values/rules";
import { histogramOf, pnlTable, spillHistogram, worstScenariosTable } from "../report/irs/scenario-tables";
import { spill } from "../report/report";
import type { Measure } from "../session/irs/account-margin";
import { misfitWarning } from "../session/irs/conventions/warnings";
import type { Settings } from "../session/settings";
import { answerLater } from "./errors";
import { tailOfPnl } from "./pnl-argument";
import { revalueInSlices } from "./revalue-in-slices";
import { refuseMisfitOfRisk, riskArguments, tailOfRisk } from "./risk-arguments";
import { settingsArgument } from "./settings-argument";

function measureArgument(value: unknown): Measure {
  return optionalWord(value, "measure", ["HVAR", "ES"]) === "ES" ? "es" : "hvar";
}

async function tailValue(
  portfolio: unknown,
  scenarios: unknown,
  measure: Measure,
  settings: Settings,
): Promise<number> {
  const [[first]] = cellsOf(scenarios);
  if (isOneCell(scenarios) && typeof first === "number" && first !== 0) {
    const why = {
      en: `a number is no set of scenarios: for a column of P&L, leave this empty and give ${first} next`,
      es: `un número no es un conjunto de escenarios: con una columna de PyG, déjelo vacío e indique ${first} después`,
    };
    throw new InputError(why, { argument: "scenarios" });
  }
  if (isEmpty(scenarios)) return tailOfPnl(portfolio, measure, settings);
  const risk = await riskArguments(portfolio, scenarios, measure, settings, true);
  refuseMisfitOfRisk(risk);
  return tailOfRisk(risk).value;
}

/**
 * Historical value at risk, as a positive amount (C-IRS-05/2023 §1.1). An account whose coupons are loaded is fully revalued; anything else is delta-gamma.
 * @customfunction HVAR
 * @param portfolio An account code, or rows of risk factor, delta per bp and optional gamma per bp squared. With no scenarios, a column of P&L.
 * @param [scenarios] A session cell such as BME_Session, or a header of risk factors over rows of scenario and shifts in bp.
 * @param [confidence] A fraction, such as 0.99. If omitted, the session's own.
 * @param [rank] Take the loss of this rank, whatever the confidence.
 * @param [settings] Rows of name and value, as IM takes them.
 * @returns The loss at the tail's rank.
 */
export function HVAR(
  portfolio: unknown[][],
  scenarios?: unknown[][],
  confidence?: unknown,
  rank?: unknown,
  settings?: unknown[][],
): Promise<number> {
  return answerLater(() => {
    const chosen = settingsArgument(settings, "");
    return tailValue(portfolio, scenarios, "hvar", {
      ...chosen,
      hvarConfidence: optionalNumber(confidence, "confidence", CONFIDENCE) ?? chosen.hvarConfidence,
      hvarRank: optionalNumber(rank, "rank", COUNT) ?? chosen.hvarRank,
    });
  });
}

/**
 * Expected shortfall, as a positive amount (C-IRS-05/2023 §1.2). An account whose coupons are loaded is fully revalued; anything else is delta-gamma.
 * @customfunction EXPECTED_SHORTFALL
 * @param portfolio An account code, or rows of risk factor, delta per bp and optional gamma per bp squared. With no scenarios, a column of P&L.
 * @param [scenarios] A session cell, whose scaled shifts are used, or a header of risk factors over rows of scenario and shifts in bp, used as given.
 * @param [confidence] A fraction, such as 0.995. If omitted, the session's own.
 * @param [count] Take the mean of this many worst losses, whatever the confidence.
 * @param [settings] Rows of name and value, as IM takes them.
 * @returns The mean of the worst losses.
 */
export function EXPECTED_SHORTFALL(
  portfolio: unknown[][],
  scenarios?: unknown[][],
  confidence?: unknown,
  count?: unknown,
  settings?: unknown[][],
): Promise<number> {
  return answerLater(() => {
    const chosen = settingsArgument(settings, "");
    return tailValue(portfolio, scenarios, "es", {
      ...chosen,
      esConfidence: optionalNumber(confidence, "confidence", CONFIDENCE) ?? chosen.esConfidence,
      esCount: optionalNumber(count, "count", COUNT) ?? chosen.esCount,
    });
  });
}

/**
 * The short name of EXPECTED_SHORTFALL (C-IRS-05/2023 §1.2).
 * @customfunction ES
 * @param portfolio An account code, or rows of risk factor, delta per bp and optional gamma per bp squared. With no scenarios, a column of P&L.
 * @param [scenarios] A session cell, whose scaled shifts are used, or a header of risk factors over rows of scenario and shifts in bp, used as given.
 * @param [confidence] A fraction, such as 0.995. If omitted, the session's own.
 * @param [count] Take the mean of this many worst losses, whatever the confidence.
 * @param [settings] Rows of name and value, as IM takes them.
 * @returns The mean of the worst losses.
 */
export function ES(
  portfolio: unknown[][],
  scenarios?: unknown[][],
  confidence?: unknown,
  count?: unknown,
  settings?: unknown[][],
): Promise<number> {
  return EXPECTED_SHORTFALL(portfolio, scenarios, confidence, count, settings);
}

/**
 * Profit and loss in every scenario, by delta-gamma (C-IRS-05/2023 §1.1.3) and, where coupons are loaded, by full revaluation.
 * @customfunction PNL
 * @param portfolio An account code, or rows of risk factor, delta per bp and optional gamma per bp squared.
 * @param scenarios A session cell, or a header of risk factors over rows of scenario and shifts in bp.
 * @param [measure] HVAR (the default) for a session's plain shifts, or ES for its scaled ones.
 * @param [settings] Rows of name and value, as IM takes them.
 * @returns A row for each scenario.
 */
export function PNL(
  portfolio: unknown[][],
  scenarios: unknown[][],
  measure?: string,
  settings?: unknown[][],
): Promise<unknown[][]> {
  return answerLater(async () => {
    const risk = await riskArguments(portfolio, scenarios, measureArgument(measure), settingsArgument(settings, ""));
    await revalueInSlices(risk.exposures, risk.scenarios);
    return spill(pnlTable(risk.exposures, risk.scenarios), risk.warnings);
  });
}

/**
 * The worst scenarios, ranked, with those that set HVaR or ES marked (C-IRS-05/2023 §1.1.4 and §1.2.6).
 * @customfunction WORST_SCENARIOS
 * @param portfolio An account code, or rows of risk factor, delta per bp and optional gamma per bp squared.
 * @param scenarios A session cell, or a header of risk factors over rows of scenario and shifts in bp.
 * @param [measure] HVAR (the default) or ES.
 * @param [settings] Rows of name and value, as IM takes them. With a range of scenarios, give the confidence or the rank here.
 * @returns A row for each of the worst scenarios.
 */
export function WORST_SCENARIOS(
  portfolio: unknown[][],
  scenarios: unknown[][],
  measure?: string,
  settings?: unknown[][],
): Promise<unknown[][]> {
  return answerLater(async () => {
    const risk = await riskArguments(portfolio, scenarios, measureArgument(measure), settingsArgument(settings, ""));
    return spill(worstScenariosTable(tailOfRisk(risk)), risk.warnings);
  });
}

/**
 * Scenarios counted in ranges of profit and loss, with the HVaR tail in a column of its own, ready for a stacked column chart.
 * @customfunction PNL_HISTOGRAM
 * @param portfolio An account code, or rows of risk factor, delta per bp and optional gamma per bp squared.
 * @param scenarios A session cell, or a header of risk factors over rows of scenario and shifts in bp.
 * @param [settings] Rows of name and value, as IM takes them. With a range of scenarios, give the confidence or the rank here.
 * @returns A row for each range.
 */
export function PNL_HISTOGRAM(
  portfolio: unknown[][],
  scenarios: unknown[][],
  settings?: unknown[][],
): Promise<unknown[][]> {
  return answerLater(async () => {
    const risk = await riskArguments(portfolio, scenarios, "hvar", settingsArgument(settings, ""), true);
    const tail = tailOfRisk(risk);
    if (tail.rule.revaluation !== "none") await revalueInSlices(risk.exposures, tail.scenarios);
    const doubts = applicable(risk.day !== null && misfitWarning(risk.day, risk.settings));
    return spillHistogram(histogramOf(risk.exposures, tail), doubts);
  });
}
