import { InputError } from "../engine/input-error";
import { MARGIN_CURRENCY } from "../engine/irs/exposure";
import { positionSizeAdjustment, type PositionSizeAdjustment } from "../engine/irs/position-size/adjustment";
import { bucketPv01 as sumIntoBuckets, bucketWeights } from "../engine/irs/position-size/buckets";
import { diagonalGenericPv01, quotientRatios, sweepRatios } from "../engine/irs/position-size/hedge-ratio";
import { surchargeBp } from "../engine/irs/position-size/surcharge";
import type { Sensitivity } from "../engine/irs/sensitivity";
import { applicable } from "../engine/text";
import { cellsOf, dateArgument, isOmitted, isOneCell, numberArgument } from "../formats/arguments";
import { isPadding } from "../formats/blank-cells";
import { bucketPv01Table, genericPv01Table, positionSizeTable } from "../report/position-size";
import { spill } from "../report/report";
import { misfitWarning } from "../session/irs/conventions/warnings";
import { surveyOf } from "../session/irs/liquidity-survey";
import { bucketPv01Of, hedgingMarketOf, positionSizeOf } from "../session/irs/position-size";
import type { Settings } from "../session/settings";
import { isSessionText } from "../workbook/session-store";
import { answer, answerLater } from "./errors";
import { currencyArgument, portfolioRange, sessionPortfolio } from "./portfolio-argument";
import {
  bucketPv01Argument,
  bucketSurveyArgument,
  genericPv01Argument,
  requireRising,
  surveyRange,
  tenorArgument,
  tenorDate,
} from "./position-size-arguments";
import { sessionArgument } from "./session-arguments";
import { settingsArgument } from "./settings-argument";

function isSession(value: unknown): boolean {
  return isOneCell(value) && isSessionText(cellsOf(value)[0][0]);
}

function tenorPv01s(sensitivities: readonly Sensitivity[]): { tenor: string; pv01: number }[] {
  return sensitivities.map(({ factor, deltaPerBp }) => ({
    tenor: tenorArgument(factor, { argument: "portfolio" }),
    pv01: deltaPerBp,
  }));
}

function refuseWithSession(value: unknown, name: string): void {
  if (!isOmitted(value))
    throw new InputError(
      {
        en: "leave it out with a session cell, which gives its own",
        es: "omítalo con una celda de sesión, que ya lo da",
      },
      { argument: name },
    );
}

function adjustmentOfRanges(
  portfolio: unknown,
  survey: unknown,
  generic: unknown,
  settings: Settings,
): PositionSizeAdjustment {
  const { buckets, warnings } = surveyRange(survey);
  const held = portfolioRange(portfolio);
  const tenors = tenorPv01s(held.sensitivities).map(({ tenor, pv01 }) => {
    const weights = buckets.map((bucket) => Number(bucket.tenor === tenor));
    if (weights.includes(1)) return { pv01, weights };
    throw new InputError(
      {
        en: `${tenor} is not a bucket of the survey: use BUCKET_PV01 first`,
        es: `${tenor} no es un tramo de la encuesta: use antes BUCKET_PV01`,
      },
      { argument: "portfolio" },
    );
  });
  const generics = genericPv01Argument(
    generic,
    buckets.length,
    buckets.map(({ tenor }) => tenor),
  );
  if ("totals" in generics && settings.circular === "2023") {
    throw new InputError(
      { en: "the 2023 sweep needs a square matrix", es: "el barrido de 2023 necesita una matriz cuadrada" },
      { argument: "genericPv01" },
    );
  }
  const genericPv01 = "matrix" in generics ? generics.matrix : diagonalGenericPv01(generics.totals);
  const circular = settings.circular ?? ("matrix" in generics ? "2023" : "2018");
  const adjustment = positionSizeAdjustment(sumIntoBuckets(tenors, buckets.length), { buckets, genericPv01 }, circular);
  return { ...adjustment, warnings: [...adjustment.warnings, ...held.warnings, ...warnings] };
}

/**
 * The portfolio's PV01 in each hedging bucket, shared between adjacent buckets by actual days (C-IRS-05/2023 §3.1).
 * @customfunction BUCKET_PV01
 * @param portfolio Rows of tenor or risk factor and PV01, or an account code.
 * @param buckets The buckets' tenors, shortest first, or a session cell such as BME_Session.
 * @param [valueDate] The day that tenors count from. Needed unless buckets is a session cell.
 * @param [currency] With a session cell, which currency's positions. Needed unless the account holds only euros.
 * @param [settings] Rows of name and value, as IM takes them.
 * @returns Rows of bucket and PV01.
 */
export function BUCKET_PV01(
  portfolio: unknown[][],
  buckets: unknown[][],
  valueDate?: unknown,
  currency?: string,
  settings?: unknown[][],
): Promise<unknown[][]> {
  return answerLater(async () => {
    if (isSession(buckets)) {
      refuseWithSession(valueDate, "valueDate");
      const day = await sessionArgument(buckets, "buckets");
      const chosen = settingsArgument(settings, "");
      const held = sessionPortfolio(portfolio, day, currency, chosen);
      const tenors = surveyOf(day, held.currency).map(({ tenor }) => tenor);
      return spill(
        bucketPv01Table(tenors, bucketPv01Of(day, held.currency, held.sensitivities, chosen)),
        held.warnings,
      );
    }
    const cells = cellsOf(buckets)
      .flat()
      .filter((cell) => !isPadding([cell]));
    const tenors = cells.map((cell) => tenorArgument(cell, { argument: "buckets" }));
    requireRising(tenors, "buckets");
    const start = dateArgument(valueDate, "valueDate");
    const bucketDates = tenors.map((tenor) => tenorDate(start, tenor));
    const { sensitivities, warnings } = portfolioRange(portfolio);
    const weighted = tenorPv01s(sensitivities).map(({ tenor, pv01 }) => ({
      pv01,
      weights: bucketWeights(tenorDate(start, tenor), bucketDates),
    }));
    return spill(bucketPv01Table(tenors, sumIntoBuckets(weighted, tenors.length)), warnings);
  });
}

/**
 * The PV01 in each bucket of each generic swap of one million that pays fixed, on the session's curves (C-IRS-05/2023 §3.2).
 * @customfunction GENERIC_PV01
 * @param session A session cell, such as BME_Session.
 * @param [currency] The swaps' currency; EUR if omitted.
 * @param [settings] Rows of name and value, as IM takes them.
 * @returns A row for each bucket and a column for each swap, as HEDGE_RATIO takes it.
 */
export function GENERIC_PV01(session: string, currency?: string, settings?: unknown[][]): Promise<unknown[][]> {
  return answerLater(async () => {
    const day = await sessionArgument(session, "session");
    const chosen = settingsArgument(settings, "");
    const { buckets, genericPv01 } = hedgingMarketOf(day, currencyArgument(currency) ?? MARGIN_CURRENCY, chosen);
    return spill(
      genericPv01Table(
        buckets.map(({ tenor }) => tenor),
        genericPv01,
      ),
      applicable(misfitWarning(day, chosen)),
    );
  });
}

/**
 * How many generic swaps of one million hedge each bucket. Positive pays fixed (§3.2 of C-IRS-05/2023 and C-IRS-11/2018).
 * @customfunction HEDGE_RATIO
 * @param bucketPv01 The portfolio's PV01 in each bucket, shortest first.
 * @param genericPv01 A square matrix (row = bucket, column = generic swap) for the 2023 sweep, or one PV01 a bucket for the 2018 quotient.
 * @returns A column of signed ratios.
 */
export function HEDGE_RATIO(bucketPv01: unknown[][], genericPv01: unknown[][]): number[][] {
  return answer(() => {
    const { pv01, buckets } = bucketPv01Argument(bucketPv01);
    const generics = genericPv01Argument(genericPv01, pv01.length, buckets);
    const ratios = "matrix" in generics ? sweepRatios(pv01, generics.matrix) : quotientRatios(pv01, generics.totals);
    return ratios.map((ratio) => [ratio]);
  });
}

/**
 * The illiquidity surcharge in bp: the first figure up to the first multiple, then linear; past the last, its slope goes on (C-IRS-05/2023 §3.3.2).
 * @customfunction PSA_SURCHARGE
 * @param faceAmount The hedge's face amount, of either sign.
 * @param marketSize The face amount that the market absorbs in this bucket.
 * @param multiples The survey's rising multiples of the market size, in a row or a column.
 * @param surchargesBp The surcharge in bp at each multiple.
 * @returns The surcharge in bp.
 */
export function PSA_SURCHARGE(
  faceAmount: unknown,
  marketSize: unknown,
  multiples: unknown[][],
  surchargesBp: unknown[][],
): number {
  return answer(() => {
    const face = numberArgument(faceAmount, "faceAmount");
    return surchargeBp(face, bucketSurveyArgument(face, marketSize, multiples, surchargesBp));
  });
}

/**
 * The position size adjustment, bucket by bucket, down to its total (§3 of C-IRS-05/2023 and C-IRS-11/2018).
 * @customfunction PSA
 * @param portfolio An account code or rows of risk factor and delta; with a survey range, rows of bucket and PV01.
 * @param survey A session cell such as BME_Session, or a header of two labels and the multiples over rows of bucket, market size and surcharges in bp.
 * @param [genericPv01] With a survey range: a square matrix for the 2023 method, or one PV01 a bucket for the 2018 one.
 * @param [settings] Rows of name and value, as IM takes them, such as Circular and 2018.
 * @param [currency] With a session cell, which currency's positions. Needed unless the account holds only euros.
 * @returns A row for each bucket, then the total.
 */
export function PSA(
  portfolio: unknown[][],
  survey: unknown[][],
  genericPv01?: unknown[][],
  settings?: unknown[][],
  currency?: string,
): Promise<unknown[][]> {
  return answerLater(async () => {
    const chosen = settingsArgument(settings, "");
    if (!isSession(survey)) {
      const ofRanges = adjustmentOfRanges(portfolio, survey, genericPv01, chosen);
      return spill(positionSizeTable(ofRanges), ofRanges.warnings);
    }
    refuseWithSession(genericPv01, "genericPv01");
    const day = await sessionArgument(survey, "survey");
    const held = sessionPortfolio(portfolio, day, currency, chosen);
    const adjustment = positionSizeOf(day, held.currency, held.sensitivities, chosen);
    return spill(positionSizeTable(adjustment), [...adjustment.warnings, ...held.warnings]);
  });
}
