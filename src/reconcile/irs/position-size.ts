import { sum } from "../../engine/collections";
import { MARGIN_CURRENCY } from "../../engine/irs/exposure";
import { CIRCULAR_NUMBERS } from "../../engine/irs/position-size/adjustment";
import { GENERIC_FACE_AMOUNT } from "../../engine/irs/position-size/hedge-ratio";
import { digits, en, es, firstFew, joinTexts, sentences, type Text } from "../../engine/text";
import type { AccountMargin } from "../../session/irs/account-margin";
import { agrees, type Tolerance } from "../compare";
import { differs, listDifferences, THREE_CLAUSES } from "../pairs";
import { type Account, fittingAlternative, hedgeReservation, positionSizeGap } from "./account";
import { fittingUnits } from "./alternatives";
import { BUCKET_COLUMNS, type BucketMeasure, type BucketPair, bucketPairs, liquidRows } from "./buckets";
import { figureIn, hasFile, numberIn } from "./reported";
import { stepOf } from "./step";
import { checkTotal } from "./total-check";
import { needs, wouldExplain } from "./words";

const MEASURES: Readonly<Record<BucketMeasure, Text>> = {
  pv01: { en: "Bucket PV01", es: "PV01 por tramo" },
  ratio: { en: "Hedge ratios", es: "Ratios de cobertura" },
  faceAmount: { en: "Hedge face amounts", es: "Nominales de cobertura" },
  surchargeBp: { en: "Surcharge", es: "Sobrecoste" },
  adjustment: { en: "Bucket adjustment", es: "Ajuste por tramo" },
};

function toleranceOf({ tolerances }: Account, measure: BucketMeasure): Tolerance {
  const { amount, perBp, hedgeRatio, surchargeBp } = tolerances;
  const faceAmount = { ...hedgeRatio, absolute: hedgeRatio.absolute * GENERIC_FACE_AMOUNT };
  return { pv01: perBp, ratio: hedgeRatio, faceAmount, surchargeBp, adjustment: amount }[measure];
}

function otherCircular(account: Account, fits: (margin: AccountMargin) => boolean): Text | undefined {
  const circular = account.settings.circular === "2018" ? "2023" : "2018";
  const number = CIRCULAR_NUMBERS[circular];
  const change = { en: `The position size method of ${number}`, es: `El método de ajuste por tamaño de la ${number}` };
  return fittingAlternative(account, [{ settings: { circular }, change }], fits);
}

/** The one or two figures of CLIQUIDITYMARGIN that a bucket's surcharge was read from. */
function surveyFigures({ bucket, name }: BucketPair): Text {
  const { steps = [], marketSize = NaN } = bucket?.survey ?? {};
  const size = Math.abs(bucket?.faceAmount ?? NaN);
  const reached = steps.findIndex((step) => step.faceAmount >= size);
  const upper = reached < 0 ? steps.length - 1 : reached;
  const used = Number.isNaN(size) ? steps : steps.slice(Math.max(0, upper - 1), upper + 1);
  const figures = used.map(({ faceAmount, surchargeBp }): Text => {
    const [multiple, surcharge] = [digits(faceAmount / marketSize, 2), digits(surchargeBp, 4)];
    return { en: en`${surcharge} bp at x${multiple}`, es: es`${surcharge} pb en x${multiple}` };
  });
  const [listed, market] = [joinTexts(figures, ", "), digits(marketSize, 0)];
  return {
    en: en`for ${name()}, ${listed}, of a market size of ${market}`,
    es: es`para ${name()}, ${listed}, con un tamaño de mercado de ${market}`,
  };
}

function whereToLook(account: Account, measure: BucketMeasure, differing: readonly BucketPair[]): Text | undefined {
  if (differing.some((pair) => pair.bucket === undefined)) {
    return {
      en: "BME uses a bucket that the survey in CLIQUIDITYMARGIN lacks.",
      es: "BME usa un tramo que falta en la encuesta de CLIQUIDITYMARGIN.",
    };
  }
  if (measure === "surchargeBp") {
    const figures = firstFew(differing, surveyFigures, THREE_CLAUSES);
    return {
      en: en`The survey in CLIQUIDITYMARGIN gives, ${figures}.`,
      es: es`La encuesta de CLIQUIDITYMARGIN da, ${figures}.`,
    };
  }
  if (measure !== "ratio") return undefined;
  const knots = account.suspectKnots.slice(0, 1);
  return sentences(
    {
      en: "The bucket PV01s agree, so look at the generic swaps: their terms (CGENERICPRODUCTS) and the day's rates.",
      es: "Los PV01 por tramo coinciden, por lo que revise los swaps genéricos: sus términos (CGENERICPRODUCTS) y los tipos del día.",
    },
    ...knots.map((knot) => ({
      en: en`Other figures of BME's imply ${knot}.`,
      es: es`Otras cifras de BME implican ${knot}.`,
    })),
  );
}

function checkMeasure(account: Account, measure: BucketMeasure): void {
  const { day, margin, sheet } = account;
  const tolerance = toleranceOf(account, measure);
  const isRatio = measure === "ratio" || measure === "surchargeBp";
  const step = stepOf(account, "positionSize", MEASURES[measure], { unit: isRatio ? "ratio" : "amount", tolerance });
  const { pairs, isComplete } = bucketPairs(account, measure);
  const isOnBmeHedge = measure === "surchargeBp" && pairs.some((pair) => pair.bucket?.faceAmount === undefined);
  const isFromFile = measure === "pv01" && margin?.fromTrades === false;
  const reservation = measure === "pv01" ? undefined : hedgeReservation(account);
  const skip = (why: Text): void => {
    sheet.skip(step, why);
    sheet.take(liquidRows(account), BUCKET_COLUMNS[measure]);
  };
  if (reservation && pairs.some((pair) => differs(pair, tolerance))) return skip(reservation);
  sheet.checkAll({ ...step, isOwnArithmetic: isOnBmeHedge }, pairs, {
    cause(differing): Text {
      if (liquidRows(account).length === 0) {
        return { en: "The account is missing from CLIQUIDMARGIN.", es: "La cuenta falta en CLIQUIDMARGIN." };
      }
      const listed = listDifferences(differing, isRatio ? (value) => digits(value, 6) : undefined);
      return sentences(
        { en: en`${step.measure} in bucket ${listed}.`, es: es`${step.measure} en el tramo ${listed}.` },
        whereToLook(account, measure, differing),
      );
    },
    explanation(): Text | undefined {
      const fits = (other: AccountMargin): boolean =>
        !bucketPairs(account, measure, other).pairs.some((pair) => differs(pair, tolerance));
      const change = isFromFile ? fittingUnits(pairs, "ours", 1, tolerance) : otherCircular(account, fits);
      return change && wouldExplain(change);
    },
  });
  const hasSurvey = hasFile(day, "CLIQUIDITYMARGIN");
  if (!isComplete) skip(hasSurvey ? positionSizeGap(account) : needs(["CLIQUIDITYMARGIN"]));
}

/** C-IRS-05/2023 §3: the swaps that hedge each bucket and the surcharge on them, against CLIQUIDMARGIN. */
export function checkBuckets(account: Account): void {
  const { day, sheet } = account;
  if (hasFile(day, "CLIQUIDMARGIN")) {
    for (const measure of Object.keys(MEASURES) as BucketMeasure[]) checkMeasure(account, measure);
  } else {
    const measure = { en: "Buckets, ratios and surcharges", es: "Tramos, ratios y sobrecostes" };
    sheet.skip(stepOf(account, "positionSize", measure), needs(["CLIQUIDMARGIN"]));
  }
}

/** C-IRS-05/2023 §3.4: the buckets' adjustments add up to the PSA of CTOTALINITIALMARGIN. */
export function checkPsa(account: Account): void {
  const { margin, totals, tolerances } = account;
  const rows = liquidRows(account);
  // The multicurrency model nets strategies and converts currencies, so its rows need not add up.
  const addsUp = (row: (typeof rows)[number]): boolean =>
    ["IRT", ""].includes(row.text("Risk Factor")) &&
    [MARGIN_CURRENCY, ""].includes(row.text("PV01 Currency")) &&
    row.text("Strategy Type") === "";
  const figure = totals && figureIn(totals, "PSA Amount");
  const fits = (other: AccountMargin): boolean =>
    !other.psaAsReported && agrees(other.psa ?? NaN, figure?.reported ?? NaN, tolerances.amount);
  checkTotal(account, {
    stage: "positionSize",
    measure: "PSA",
    figure,
    ours: (margin?.psaAsReported ? null : margin?.psa) ?? positionSizeGap(account),
    estimate: hedgeReservation(account),
    ownSum: {
      value: rows.length > 0 && rows.every(addsUp) ? sum(rows.map((row) => numberIn(row, "Bucket IM Increment"))) : NaN,
      parts: { en: "buckets", es: "los tramos" },
    },
    explanation(): Text | undefined {
      const change = margin && fits(margin) ? undefined : otherCircular(account, fits);
      return change && wouldExplain(change);
    },
  });
}
