import { InputError } from "../engine/input-error";
import { canRevalue, type Exposure, MARGIN_CURRENCY, type MarginScenarios } from "../engine/irs/exposure";
import { measureTail, type TailMeasure } from "../engine/irs/tail";
import { applicable, type Text } from "../engine/text";
import { isOneCell, textArgument } from "../formats/arguments";
import type { ClearingDay } from "../session/clearing-day";
import { type Measure, revaluationOf, tailRuleOf } from "../session/irs/account-margin";
import { IRS_CONVENTIONS } from "../session/irs/conventions/list";
import { misfitWarning, refuseMisfit } from "../session/irs/conventions/warnings";
import { exposuresOf } from "../session/irs/exposures";
import { checkedShifts, factorGridOf, scenarioSetOfGrid } from "../session/irs/factor-grid";
import { requireScenarios, scenariosOf } from "../session/irs/scenarios";
import type { Settings } from "../session/settings";
import { portfolioRange } from "./portfolio-argument";
import { accountArgument, sessionArgument } from "./session-arguments";

/** What the `portfolio` and `scenarios` arguments stand for, whether they are ranges or an account and a session cell. */
export interface Risk {
  readonly day: ClearingDay | null;
  readonly measure: Measure;
  readonly exposures: readonly Exposure[];
  readonly scenarios: MarginScenarios;
  readonly settings: Settings;
  readonly warnings: readonly Text[];
}

export async function riskArguments(
  portfolio: unknown,
  scenarios: unknown,
  measure: Measure,
  settings: Settings,
  cannotWarn?: boolean,
): Promise<Risk> {
  const typed = isOneCell(portfolio) ? undefined : portfolioRange(portfolio, cannotWarn);
  const typedIn = [{ currency: MARGIN_CURRENCY, npv: null, sensitivities: typed?.sensitivities ?? [] }];
  const doubts = typed?.warnings ?? [];
  if (!isOneCell(scenarios)) {
    if (isOneCell(portfolio)) {
      const account = textArgument(portfolio, "portfolio");
      const reason = {
        en: `account ${account} needs a session cell here; with a range, pass BME.SENSITIVITIES as the portfolio`,
        es: `la cuenta ${account} necesita aquí una celda de sesión; con un rango, pase BME.SENSITIVITIES como cartera`,
      };
      throw new InputError(reason, { argument: "scenarios" });
    }
    const grid = checkedShifts(factorGridOf(scenarios, "scenarios", "shifts", cannotWarn), cannotWarn);
    const warnings = [...doubts, ...grid.warnings];
    return { day: null, measure, exposures: typedIn, scenarios: scenarioSetOfGrid(grid), settings, warnings };
  }
  const day = await sessionArgument(scenarios, "scenarios");
  const exposures = isOneCell(portfolio)
    ? exposuresOf(day, accountArgument(portfolio, day, "portfolio"), settings)
    : typedIn;
  const sets = scenariosOf(day);
  const set = requireScenarios(sets, measure === "hvar" ? "unscaled" : "scaled");
  const warnings = applicable(misfitWarning(day, settings), ...sets.warnings, ...doubts);
  return { day, measure, exposures, scenarios: set, settings, warnings };
}

/** A tail rests on its own rank unless the user gives one, and on the valuation only if trades are valued. */
export function refuseMisfitOfRisk({ day, measure, exposures, settings }: Risk): void {
  if (!day) return;
  refuseMisfit(day, settings, (convention) => {
    if (convention === IRS_CONVENTIONS.hvarRank) return measure === "hvar" && !settings.hvarRank;
    if (convention === IRS_CONVENTIONS.esCount) return measure === "es" && !settings.esCount;
    return canRevalue(exposures);
  });
}

export function tailOfRisk({ day, measure, exposures, scenarios, settings }: Risk): TailMeasure {
  const rule = tailRuleOf(day, measure, scenarios.ids.length, settings);
  return measureTail(exposures, scenarios, { ...rule, revaluation: revaluationOf(exposures, settings) });
}
