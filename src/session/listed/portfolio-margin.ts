// The initial margin of any listed positions, by the two inferred models.
import { sum } from "../../engine/collections";
import { Decimal } from "../../engine/decimal";
import { attempt, MissingInputError } from "../../engine/input-error";
import { accountMargin } from "../../engine/listed/final-margin";
import {
  baseMargin,
  illiquiditySurcharge,
  scenarioRisk,
  type ScenarioRisk,
  totalMargin,
} from "../../engine/listed/scenario-margin";
import { applicable, distinctTexts, type Text } from "../../engine/text";
import type { ClearingDay } from "../clearing-day";
import type { Settings } from "../settings";
import { type Account, ofAccount } from "./accounts";
import { exchangeFactor } from "./contracts";
import { positiveNumber } from "./file-row";
import type { FileSet } from "./file-set";
import { type AccountArray, arraysHeld, pendingLosses } from "./margin-arrays";
import { type MarginPosition, modelOf } from "./margin-positions";
import { chosenPortfolios, listedSegments, type Portfolio, type PortfolioChoice } from "./portfolios";
import {
  isScenarioResult,
  methodIn,
  mporDaysOf,
  parameterRow,
  scenarioModelOf,
  scenarioPositionOf,
  surchargeTranches,
} from "./scenario-model";

interface ScenarioPart {
  readonly currency: string;
  readonly risk: ScenarioRisk;
  readonly base: number;
  readonly surcharge: number;
  readonly margin: number;
  readonly doubts: readonly Text[];
}

interface SegmentMargin {
  readonly segment: FileSet;
  readonly arrays: readonly AccountArray[];
  readonly scenarios?: ScenarioPart;
  readonly doubts: readonly Text[];
}

export interface PortfolioMargin {
  readonly currency: string;
  readonly margin: number;
  readonly segments: readonly SegmentMargin[];
  readonly doubts: readonly Text[];
}

export interface ListedMargin {
  readonly account: string;
  /** In a what-if, after the trades. */
  readonly result: PortfolioMargin | MissingInputError;
  readonly before?: PortfolioMargin | MissingInputError;
}

const METHOD_ASSUMED: Text = {
  en: "With no line of CTOTALINITIALMARGIN, the scenario margin takes the larger of HVaR and ES and no solvency multiplier.",
  es: "Sin línea en CTOTALINITIALMARGIN, la garantía por escenarios toma el mayor de HVaR y ES, sin multiplicador por solvencia.",
};
const AT_TODAYS_PRICE: Text = {
  en: "Forwards and swaps in your table are taken at today's price, with no pending variation margin.",
  es: "Los forwards y swaps de su tabla se toman al precio de hoy, sin pérdidas y ganancias pendientes.",
};
const BUFFER: Text = {
  en: "The account's margin buffer is not included.",
  es: "No se incluye el colchón de garantías de la cuenta.",
};
const LARGE: Text = {
  en: "A large position: all the large-position columns were used, and BME may use only some.",
  es: "Gran posición: se han usado todas las columnas de grandes posiciones, y BME puede usar solo algunas.",
};

function scenarioPart(
  segment: FileSet,
  portfolio: Portfolio,
  held: readonly MarginPosition[],
  settings: Settings,
): ScenarioPart {
  const [model, positions] = [scenarioModelOf(segment), held.map((position) => scenarioPositionOf(segment, position))];
  const account: Account = portfolio.loaded ?? { member: "", code: portfolio.name };
  const reported = segment.where("CTOTALINITIALMARGIN", ofAccount(account, "margin")).find(isScenarioResult);
  const accountClasses = portfolio.accountClass ? { [account.code]: portfolio.accountClass } : settings.accountClasses;
  const isAlike = parameterRow(segment).optionalNumber("MporClient") === model.houseMporDays;
  const mporDays =
    mporDaysOf(segment, account, { accountClasses }) ??
    reported?.optionalNumber("MPOR") ??
    (isAlike ? model.houseMporDays : null);
  if (mporDays === null) {
    throw new MissingInputError({
      en: "The margin period of risk needs the account's class: add a column Account class, with House or Client.",
      es: "El periodo de riesgo depende de la clase de cuenta: añada una columna Clase de cuenta, con Propia o Cliente.",
    });
  }
  const risk = scenarioRisk(positions, model);
  const base = baseMargin(risk, reported ? methodIn(reported) : "MAX_HVAR_ES", mporDays, model);
  const surcharge = sum(
    risk.underlyings.map(({ underlying }) =>
      illiquiditySurcharge(
        positions.filter((position) => position.underlying === underlying),
        surchargeTranches(segment, underlying),
      ),
    ),
  );
  const margin = totalMargin(
    base,
    risk.floor,
    reported ? positiveNumber(reported, "SolvencyMultiplier") : 1,
    surcharge,
  );
  const doubts = applicable(!reported && METHOD_ASSUMED, ...held.flatMap(({ doubts = [] }) => doubts));
  return { currency: model.currency, risk, base, surcharge, margin, doubts };
}

function segmentMargin(segment: FileSet, portfolio: Portfolio, settings: Settings): SegmentMargin {
  const { loaded } = portfolio;
  // A forward that is closed out still has its pending loss.
  const held = portfolio
    .positionsIn(segment)
    .filter(({ contract, contracts }) => contracts !== 0 || contract.kind === "forward");
  if (held.length === 0) return { segment, arrays: [], doubts: [] };
  const [inArrays, inScenarios] = ["array", "scenario"].map((model) =>
    held.filter(({ contract }) => modelOf(segment, contract) === model),
  );
  const arrays = arraysHeld(segment, inArrays, () => (loaded ? pendingLosses(segment, loaded, inArrays) : new Map()));
  const scenarios = inScenarios.length > 0 ? scenarioPart(segment, portfolio, inScenarios, settings) : undefined;
  const terms = loaded ? segment.where("CMARGINACCOUNTS", ofAccount(loaded, "margin")) : [];
  const doubts = applicable(
    ...arrays.flatMap((array) => array.doubts),
    ...(scenarios?.doubts ?? []),
    arrays.some((array) => array.isLarge) && LARGE,
    !loaded && held.some(({ contract }) => contract.kind === "forward") && AT_TODAYS_PRICE,
    terms.some((row) => row.optionalNumber("MarginBufferPercentage")) && BUFFER,
  );
  return { segment, arrays, scenarios, doubts };
}

/** Segments never offset each other. Margins in several currencies are added in euros. */
function portfolioMargin(all: readonly FileSet[], portfolio: Portfolio, settings: Settings): PortfolioMargin {
  const segments = all.map((segment) => segmentMargin(segment, portfolio, settings));
  const parts = segments.flatMap(({ arrays, scenarios }) => [...arrays, ...(scenarios ? [scenarios] : [])]);
  const currencies = new Set(parts.map((part) => part.currency));
  const currency = currencies.size === 1 ? parts[0].currency : "EUR";
  const margins = segments.map(({ segment, arrays, scenarios }) => {
    const converted = (amount: number, from: string): number => amount * exchangeFactor(segment, from, currency);
    const ofArrays = sum(arrays.map((array) => converted(array.finalMargin, array.currency)));
    const ofScenarios = scenarios ? converted(scenarios.margin, scenarios.currency) : 0;
    return accountMargin(new Decimal(ofArrays), new Decimal(ofScenarios)).toNumber();
  });
  return { currency, margin: sum(margins), segments, doubts: distinctTexts(segments.flatMap(({ doubts }) => doubts)) };
}

export function listedMargins(day: ClearingDay, choice: PortfolioChoice, settings: Settings = {}): ListedMargin[] {
  const segments = listedSegments(day);
  const marginOf = (portfolio: Portfolio): ListedMargin["result"] =>
    attempt(() => portfolioMargin(segments, portfolio, settings));
  return chosenPortfolios(segments, choice).map(({ now, after }) => ({
    account: now.name,
    result: marginOf(after ?? now),
    before: after && marginOf({ ...now, accountClass: after.accountClass }),
  }));
}

/** The margin, what it was before a what-if, and the change. Null where it could not be had. */
export function listedFigures({ result, before }: ListedMargin): Record<"margin" | "before" | "change", number | null> {
  const [now, then] = [result, before].map((each) => (each instanceof MissingInputError ? undefined : each));
  const change =
    now && then && (now.currency === then.currency || now.margin * then.margin === 0) ? now.margin - then.margin : null;
  return { margin: now?.margin ?? null, before: then?.margin ?? null, change };
}
