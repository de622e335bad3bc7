import { remember } from "../../engine/cache";
import { groupBy, sum } from "../../engine/collections";
import { attempt, MissingInputError } from "../../engine/input-error";
import { canRevalue, type Exposure, MARGIN_CURRENCY } from "../../engine/irs/exposure";
import {
  baseInitialMargin,
  flooredBaseMargin,
  initialMarginFloor,
  totalInitialMargin,
} from "../../engine/irs/initial-margin";
import type { PositionSizeAdjustment } from "../../engine/irs/position-size/adjustment";
import {
  measureTail,
  PRINTED_WORST_COUNT,
  type Revaluation,
  type TailMeasure,
  type TailRule,
} from "../../engine/irs/tail";
import { missing } from "../../engine/missing-files";
import type { Market } from "../../engine/rates/market";
import { type ClearingDay, findTable, perDay } from "../clearing-day";
import type { AccountClass, Settings } from "../settings";
import { tableRows } from "../table-row";
import { accountClassOf } from "./accounts";
import { tailSizesOf, tailSizeUnder } from "./conventions/tail-size";
import { spotEuroRate } from "./exchange-rates";
import { exposuresOf } from "./exposures";
import { parametersOf } from "./parameters";
import { positionSizeOf } from "./position-size";
import { type DayScenarios, requireScenarios, scenariosOf } from "./scenarios";

export type Measure = TailRule["measure"];

const NO_FILES: ClearingDay = { date: null, tables: [], files: [], warnings: [] };

export function revaluationOf(exposures: readonly Exposure[], settings: Settings): Revaluation {
  return canRevalue(exposures) ? (settings.revalue ?? "worst") : "none";
}

/** The user's rank or confidence level comes before the day's parameters. */
export function tailRuleOf(
  day: ClearingDay | null,
  measure: Measure,
  scenarioCount: number,
  settings: Settings,
): Omit<TailRule, "revaluation"> {
  const parameters = day && parametersOf(day);
  const [givenSize, confidence, worstCount] =
    measure === "hvar"
      ? [settings.hvarRank, settings.hvarConfidence ?? parameters?.hvarConfidence, parameters?.unscaledRevaluedCount]
      : [settings.esCount, settings.esConfidence ?? parameters?.esConfidence, parameters?.scaledRevaluedCount];
  const listed = { measure, worstCount: worstCount ?? PRINTED_WORST_COUNT };
  if (givenSize !== undefined) return { ...listed, size: givenSize };
  if (typeof confidence === "number") {
    const { hvarRank, esCount } = tailSizesOf(day ?? NO_FILES, settings).values;
    return { ...listed, ...tailSizeUnder(measure === "hvar" ? hvarRank : esCount, scenarioCount, confidence) };
  }
  const [name, sizeName] =
    measure === "hvar" ? ["HVaR", { en: "rank", es: "orden" }] : ["ES", { en: "count", es: "número de escenarios" }];
  throw missing(["CMARGINPARAMETERS"], {
    en: `${name} needs a confidence level or a ${sizeName.en}: give one, or load CMARGINPARAMETERS`,
    es: `el ${name} necesita un nivel de confianza o un ${sizeName.es}: indique uno, o cargue CMARGINPARAMETERS`,
  });
}

/** HVaR over the day's unscaled shifts, or ES over its scaled ones. */
export function tailOf(
  day: ClearingDay,
  exposures: readonly Exposure[],
  measure: Measure,
  settings: Settings,
  scenarios: DayScenarios = scenariosOf(day),
): TailMeasure {
  const set = requireScenarios(scenarios, measure === "hvar" ? "unscaled" : "scaled");
  const rule = tailRuleOf(day, measure, set.ids.length, settings);
  return measureTail(exposures, set, { ...rule, revaluation: revaluationOf(exposures, settings) });
}

/** An account's initial margin, in euros. A figure that the files cannot give is null, and `gaps` says why. */
export interface AccountMargin {
  readonly account: string;
  readonly exposures: readonly Exposure[];
  /** False if the risk comes from CSENSITIVITY. */
  readonly fromTrades: boolean;
  readonly revaluation: Revaluation;
  readonly npv: number | null;
  readonly hvar: TailMeasure | null;
  readonly es: TailMeasure | null;
  readonly accountClass: AccountClass | null;
  readonly mporDays: number | null;
  /** Zero for a single currency, which has no offset to limit. */
  readonly floor: number | null;
  /** After the floor. */
  readonly baseIm: number | null;
  readonly solvencyMultiplier: number | null;
  /** By currency, in that currency. */
  readonly positionSizes: ReadonlyMap<string, PositionSizeAdjustment>;
  readonly psa: number | null;
  /** `psa` is BME's own figure, because its multicurrency method is not in the circulars that we implement. */
  readonly psaAsReported: boolean;
  /** Always BME's own figure; zero if it reports none. */
  readonly opsm: number;
  readonly totalIm: number | null;
  readonly gaps: readonly MissingInputError[];
}

function parameter(value: number | null, field: string): number {
  if (value !== null) return value;
  throw missing(["CMARGINPARAMETERS"], {
    en: `"${field}" of CMARGINPARAMETERS is needed`,
    es: `hace falta «${field}» de CMARGINPARAMETERS`,
  });
}

function mporDaysOf(day: ClearingDay, account: string, accountClass: AccountClass | null): number {
  const { mporHouseDays, mporClientDays } = parametersOf(day);
  if (accountClass === "client") return parameter(mporClientDays, "Mpor Client");
  if (accountClass === "house" || mporHouseDays === mporClientDays) return parameter(mporHouseDays, "Mpor House");
  throw missing(["CCOUPONS", "CTOTALINITIALMARGIN"], {
    en: `no file says whether ${account} is a house or a client account: say which, or load CCOUPONS or CTOTALINITIALMARGIN`,
    es: `ningún fichero dice si ${account} es una cuenta propia o de cliente: indíquelo, o cargue CCOUPONS o CTOTALINITIALMARGIN`,
  });
}

/** The margin of any positions, on the terms of an account and on its curves unless `moved`. Nothing is taken from BME's results. */
export function marginOfExposures(
  day: ClearingDay,
  account: string,
  exposures: readonly Exposure[],
  settings: Settings,
  scenarios: DayScenarios = scenariosOf(day),
  moved?: Market,
): AccountMargin {
  const gaps: MissingInputError[] = [];
  const orGap = <Figure>(work: () => Figure): Figure | null => {
    const figure = attempt(work);
    if (!(figure instanceof MissingInputError)) return figure;
    if (!gaps.some((gap) => gap.message === figure.message)) gaps.push(figure);
    return null;
  };
  const parameters = parametersOf(day);
  const byCurrency = groupBy(exposures, (exposure) => exposure.currency);
  const fromTrades = canRevalue(exposures);
  const revaluation = revaluationOf(exposures, settings);
  const tail = (held: readonly Exposure[], measure: Measure): TailMeasure =>
    tailOf(day, held, measure, settings, scenarios);

  const npv = fromTrades
    ? orGap(() => sum(exposures.map((held) => (held.npv ?? NaN) * spotEuroRate(day, held.currency))))
    : null;
  const hvar = orGap(() => tail(exposures, "hvar"));
  const es = orGap(() => tail(exposures, "es"));
  const accountClass = accountClassOf(day, account, settings);
  const mporDays = orGap(() => mporDaysOf(day, account, accountClass));

  let [floor, baseIm]: (number | null)[] = [null, null];
  if (hvar && es && mporDays !== null) {
    const standAlone = (held: Exposure[]): number =>
      baseInitialMargin(tail(held, "hvar").value, tail(held, "es").value, mporDays);
    floor = orGap(() =>
      byCurrency.size > 1
        ? initialMarginFloor(
            parameter(parameters.floorFactor, "IM Floor Factor"),
            [...byCurrency.values()].map(standAlone),
          )
        : 0,
    );
    if (floor !== null) baseIm = flooredBaseMargin(hvar.value, es.value, mporDays, floor).baseIm;
  }

  const positionSizes = new Map<string, PositionSizeAdjustment>();
  const psa = orGap(() => {
    for (const [currency, held] of byCurrency) {
      const sensitivities = held.flatMap((exposure) => exposure.sensitivities);
      positionSizes.set(currency, positionSizeOf(day, currency, sensitivities, settings, moved));
    }
    return sum([...positionSizes].map(([currency, { total }]) => total * spotEuroRate(day, currency)));
  });
  const solvencyMultiplier = orGap(() => parameter(parameters.solvencyMultiplier, "MRiesgo"));
  const steps = { account, exposures, fromTrades, revaluation, npv, hvar, es, accountClass, mporDays, floor, baseIm };
  return withAddOns({ ...steps, solvencyMultiplier, positionSizes, gaps }, { psa, psaAsReported: false, opsm: 0 });
}

type AddOns = Pick<AccountMargin, "psa" | "psaAsReported" | "opsm">;

/** The same margin with other add-ons, and its total worked out again. */
export function withAddOns(margin: Omit<AccountMargin, keyof AddOns | "totalIm">, addOns: AddOns): AccountMargin {
  const [{ baseIm, solvencyMultiplier }, { psa, psaAsReported, opsm }] = [margin, addOns];
  const known = baseIm !== null && solvencyMultiplier !== null && psa !== null;
  const totalIm = known ? totalInitialMargin(baseIm, solvencyMultiplier, psa, opsm) : null;
  return { ...margin, psa, psaAsReported, opsm, totalIm };
}

/** A figure of the account's whole-portfolio row of CTOTALINITIALMARGIN, for the add-ons that we cannot compute. */
function reportedAddOn(day: ClearingDay, account: string, field: "PSA Amount" | "OPSM"): number | null {
  const total = tableRows(day, "irs", "CTOTALINITIALMARGIN").find(
    (row) => row.text("MarginAccount") === account && !/_CCY_/i.test(row.text("InfoType")),
  );
  return total?.optionalNumber(field) ?? null;
}

/** BME's PSA stands in only where no further file would let us compute it. */
function withReportedAddOns(day: ClearingDay, margin: AccountMargin): AccountMargin {
  const hasSurveyAndCurves = ["CLIQUIDITYMARGIN", "CCURVES"].every((name) => findTable(day, "irs", name));
  const beyondUs =
    margin.psa === null && (hasSurveyAndCurves || margin.exposures.some((held) => held.currency !== MARGIN_CURRENCY));
  const reportedPsa = beyondUs ? reportedAddOn(day, margin.account, "PSA Amount") : null;
  const opsm = reportedAddOn(day, margin.account, "OPSM") ?? 0;
  return withAddOns(margin, { psa: margin.psa ?? reportedPsa, psaAsReported: reportedPsa !== null, opsm });
}

const margins = perDay(() => new Map<string, AccountMargin>());

/**
 * The margin of an account as the day's files describe it, in euros. Throws `MissingInputError` if they hold neither
 * its trades and curves nor its sensitivities, and `InputError` for a bad field or a trade that cannot be valued.
 */
export function marginOf(day: ClearingDay, account: string, settings: Settings = {}): AccountMargin {
  return remember(margins(day), JSON.stringify([account, settings]), () =>
    withReportedAddOns(day, marginOfExposures(day, account, exposuresOf(day, account, settings), settings)),
  );
}
