import { marginCall, rolledScenarios, type Shock, shockedMarket, shockOf } from "../../engine/analytics/shock";
import { headsShifts } from "../../engine/analytics/spread-shifts";
import { MissingInputError } from "../../engine/input-error";
import { variationMargin } from "../../engine/irs/daily-cash";
import { type Exposure, revaluedPnl } from "../../engine/irs/exposure";
import { riskFactor, type RiskFactor } from "../../engine/irs/risk-factor";
import { worstScenarioIndexes } from "../../engine/irs/tail";
import { rescaledAfterBp } from "../../engine/irs/volatility-scaling";
import { missing, needsFiles } from "../../engine/missing-files";
import type { Market } from "../../engine/rates/market";
import { checked, DECAY } from "../../formats/values/rules";
import type { ClearingDay } from "../clearing-day";
import { type AccountMargin, marginOfExposures, withAddOns } from "../irs/account-margin";
import { spotEuroRate } from "../irs/exchange-rates";
import { exposuresOfTrades, tradesOfAccount } from "../irs/exposures";
import { type DayScenarios, requireScenarios, scenariosOf, stressScenariosOf } from "../irs/scenarios";
import { shiftHistoriesOf } from "../irs/shift-history";
import { marketOf } from "../irs/valuation/market";
import type { Settings } from "../settings";
import { needed } from "./changed-margin";
import { type OwnScenarios, spreadOwnShifts } from "./own-scenarios";
import { type BookChange, type WhatIf, whatIf } from "./what-if";

/** Trades to add or remove before the shocks, and the shocks' own settings. `decay` is a fraction. */
export interface ForecastOptions extends BookChange {
  /** The user's own shocks in bp, as `ownGridOfCells` reads them. */
  readonly shifts?: OwnScenarios["grid"];
  /** By default, the one that CSCENARIOS shows. */
  readonly decay?: number;
}

/** In euros. A figure that the files cannot give is null, and the margin's gaps say why. */
export interface ShockOutcome {
  readonly scenario: string;
  readonly kind: "hypothetical" | "historical" | "own";
  /** Positive is received by the member. */
  readonly vm: number;
  readonly totalIm: number | null;
  /** The rise in total IM less the VM. Positive is paid by the member. */
  readonly call: number | null;
}

/** An account's margin, and what each shock would cost it, in euros. */
export interface Forecast {
  /** Its `after` is the margin that the shocks start from. */
  readonly book: WhatIf;
  readonly decay: number;
  readonly outcomes: readonly ShockOutcome[];
  /** Null without own shifts. */
  readonly own: ReturnType<typeof spreadOwnShifts> | null;
}

const WORST_HISTORICAL = 5;

/** The day's scenarios once the shock is the newest of them. */
function scenariosAfter(day: ClearingDay, shock: Shock, decay: number): DayScenarios {
  const [unscaled, scaled] = (["unscaled", "scaled"] as const).map((kind) => requireScenarios(scenariosOf(day), kind));
  const spot = (currency: string): number => spotEuroRate(day, currency);
  const added = (factor: RiskFactor, column: number): Float64Array =>
    Float64Array.of(...unscaled.shiftsBp[column], shock.shiftBp(factor));
  const rescaled = (factor: RiskFactor): Float64Array => {
    const history = shiftHistoriesOf(day)?.byFactor.get(factor);
    if (history) return rescaledAfterBp(history, shock.shiftBp(factor), decay);
    throw missing(["CSCENARIOS"], {
      en: "a forecast needs both the plain and the scaled shift of every historical scenario",
      es: "la previsión necesita el desplazamiento escalado y sin escalar de cada escenario histórico",
    });
  };
  return {
    unscaled: rolledScenarios(unscaled, shock, added, spot),
    scaled: rolledScenarios(scaled, shock, rescaled, spot),
    warnings: [],
  };
}

function decayOf(day: ClearingDay, given: number | undefined): number {
  if (given !== undefined) return checked(given, DECAY, { argument: "decay" });
  requireScenarios(scenariosOf(day), "scaled");
  const decay = shiftHistoriesOf(day)?.decay ?? null;
  if (decay !== null) return decay;
  throw new MissingInputError({
    en: "no decay factor gives the scaled shifts of CSCENARIOS from its plain ones: give BME's, such as 0.97",
    es: "ningún factor de decaimiento da los desplazamientos escalados de CSCENARIOS: indique el de BME, como 0,97",
  });
}

/** Every hypothetical scenario, and the historical ones in which these positions lose most. */
function shocksOfFiles(day: ClearingDay, exposures: readonly Exposure[]): [ShockOutcome["kind"], Shock][] {
  return stressScenariosOf(day)
    .toReversed()
    .flatMap(({ kind, variants: [set] }) => {
      const worst = (): number[] =>
        worstScenarioIndexes(revaluedPnl(exposures, set), Math.min(WORST_HISTORICAL, set.ids.length));
      const chosen = kind === "historical" ? worst() : [...set.ids.keys()];
      return chosen.map((scenario): [ShockOutcome["kind"], Shock] => [kind, shockOf(set, scenario)]);
    });
}

/** The generic swaps' curves move too where a column covers them, even if the account has no risk there. */
function ownShifts(
  day: ClearingDay,
  grid: OwnScenarios["grid"],
  { exposures }: AccountMargin,
  market: Market,
): ReturnType<typeof spreadOwnShifts> {
  const held = new Set(exposures.flatMap(({ sensitivities }) => sensitivities.map(({ factor }) => factor)));
  const isMoved = (factors: RiskFactor[]): boolean =>
    factors.some((factor) => held.has(factor)) || grid.factors.some((heading) => headsShifts(heading, factors));
  const curves = market.curves.map(({ index, knots }) => knots.map(({ tenor }) => riskFactor(index, tenor)));
  return spreadOwnShifts(day, { grid, kind: "shifts" }, curves.filter(isMoved).flat());
}

/**
 * What each shock would cost an account: the variation margin, then the initial margin on the moved curves, with the
 * shock as the newest scenario. Throws `MissingInputError` without the trades and curves, or if no decay factor fits.
 */
export function forecast(
  day: ClearingDay,
  account: string,
  options: ForecastOptions = {},
  settings: Settings = {},
): Forecast {
  const book = whatIf(day, account, options, settings);
  const start = book.after;
  if (!start.fromTrades) throw needsFiles({ en: "a forecast", es: "la previsión" }, "CCOUPONS", "CCURVES");
  const [market, decay] = [marketOf(day, settings), decayOf(day, options.decay)];
  const removed = new Set(book.removed.values());
  const trades = [
    ...tradesOfAccount(day, account).filter((trade) => !removed.has(trade)),
    ...book.added.map(({ trade }) => trade),
  ];

  const outcomeOf = (kind: ShockOutcome["kind"], shock: Shock): ShockOutcome => {
    const moved = shockedMarket(market, shock);
    const scenarios = scenariosAfter(day, shock, decay);
    const margin = marginOfExposures(day, account, exposuresOfTrades(trades, moved), settings, scenarios, moved);
    // What only BME can compute stays as it is today.
    const { totalIm } = withAddOns(margin, start.psaAsReported ? start : { ...margin, opsm: start.opsm });
    const vm = variationMargin(needed(margin.npv, margin), needed(start.npv, start));
    const call = totalIm === null || start.totalIm === null ? null : marginCall(start.totalIm, totalIm, vm);
    return { scenario: shock.id, kind, vm, totalIm, call };
  };
  const own = options.shifts ? ownShifts(day, options.shifts, start, market) : null;
  const outcomes = [
    ...shocksOfFiles(day, start.exposures).map(([kind, shock]) => outcomeOf(kind, shock)),
    ...(own?.scenarios.ids.map((_, scenario) => outcomeOf("own", shockOf(own.scenarios, scenario))) ?? []),
  ];
  return { book, decay, outcomes, own };
}
