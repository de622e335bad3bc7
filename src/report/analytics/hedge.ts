import { climbsFrom, nextMillionCost, nextSurchargeStep } from "../../engine/analytics/surcharge-step";
import { MARGIN_CURRENCY } from "../../engine/irs/exposure";
import type { Language, Text } from "../../engine/text";
import type { Hedge } from "../../session/analytics/hedge";
import type { ClearingDay } from "../../session/clearing-day";
import type { AccountMargin } from "../../session/irs/account-margin";
import type { Settings } from "../../session/settings";
import { formatValue } from "../format-value";
import { datedTitle } from "../irs/labels";
import type { Report, ReportTable } from "../report";
import { textColumn } from "./comparison";
import { beforeAndAfterTable, methodNote, swapsTable, whatIfWarnings } from "./what-if";

const NO_HEDGE: Text = {
  en: "No generic swap within these limits lowers the total IM.",
  es: "Ningún swap genérico dentro de estos límites reduce el IM total.",
};
const ABOUT_STEPS: Text = {
  en: "A bucket's size is the face amount of generic swap that would close it. Its surcharge is flat up to the first step of the survey, and linear from each step to the next. Next million is what one more million of that size adds to the PSA, in the bucket's currency.",
  es: "El tamaño de un tramo es el nominal de swap genérico que lo cerraría. Su sobrecoste es constante hasta el primer escalón de la encuesta, y lineal entre cada escalón y el siguiente. Siguiente millón es lo que un millón más de ese tamaño añade al ajuste, en la divisa del tramo.",
};

export function hedgeTable({ added }: Hedge): ReportTable {
  return swapsTable({ en: "Swaps to add, at par", es: "Swaps propuestos, a la par" }, added);
}

function stepsTable(title: Text, { positionSizes }: AccountMargin): ReportTable {
  const rows = [...positionSizes].flatMap(([currency, { buckets }]) =>
    buckets.map((bucket) => {
      const next = nextSurchargeStep(bucket);
      const name = currency === MARGIN_CURRENCY ? bucket.tenor : `${currency} ${bucket.tenor}`;
      return [
        name,
        Math.abs(bucket.faceAmount),
        bucket.surchargeBp,
        next?.headroom ?? null,
        next?.surchargeBp ?? null,
        climbsFrom(bucket),
        nextMillionCost(bucket),
      ];
    }),
  );
  return {
    title,
    columns: [
      textColumn({ en: "Bucket", es: "Tramo" }),
      { label: { en: "Size", es: "Tamaño" }, format: "integer" },
      { label: { en: "Now (bp)", es: "Actual (pb)" }, format: "bp" },
      { label: { en: "To next step", es: "Hasta el escalón" }, format: "integer" },
      { label: { en: "At step (bp)", es: "En el escalón (pb)" }, format: "bp" },
      { label: { en: "Climbs from", es: "Sube desde" }, format: "integer" },
      { label: { en: "Next million", es: "Siguiente millón" }, format: "integer" },
    ],
    rows,
  };
}

export function surchargeStepsTable({ before }: Hedge): ReportTable {
  return stepsTable({ en: "Where the surcharge climbs", es: "Dónde sube el sobrecoste" }, before);
}

/** The survey's next step says little while the surcharge is flat, so only the formula has those two columns. */
function withoutNextStep(table: ReportTable): ReportTable {
  return { ...table, columns: table.columns.toSpliced(3, 2), rows: table.rows.map((row) => row.toSpliced(3, 2)) };
}

function limitsNote({ limits: { maxSwaps, maxNotional, lot } }: Hedge): Text {
  const amount = (value: number, language: Language): string => formatValue(value, "integer", language);
  const isCapped = Number.isFinite(maxNotional);
  return {
    en: `Number of swaps: at most ${maxSwaps}. Notionals: multiples of ${amount(lot, "en")}${isCapped ? `, up to ${amount(maxNotional, "en")} each` : ""}. This is the best hedge that a search found, checked by a full what-if. Dealing costs are not counted.`,
    es: `Número de swaps: ${maxSwaps} como máximo. Nominales: múltiplos de ${amount(lot, "es")}${isCapped ? `, hasta ${amount(maxNotional, "es")} cada uno` : ""}. Es la mejor cobertura encontrada, comprobada con una simulación completa. No incluye costes de negociación.`,
  };
}

export function hedgeReport(day: ClearingDay, hedge: Hedge, settings: Settings): Report {
  const { before, after, added } = hedge;
  const steps = withoutNextStep(surchargeStepsTable(hedge));
  const hedgedSteps = withoutNextStep(
    stepsTable({ en: "The same, once hedged", es: "Dónde sube el sobrecoste, tras la cobertura" }, after),
  );
  return {
    title: datedTitle({ en: `Hedge, ${before.account}`, es: `Cobertura, ${before.account}` }, day),
    tables:
      added.length > 0
        ? [hedgeTable(hedge), beforeAndAfterTable(hedge), steps, hedgedSteps]
        : [beforeAndAfterTable(hedge), steps],
    notes: [limitsNote(hedge), methodNote(hedge), ABOUT_STEPS],
    warnings: [...(added.length > 0 ? [] : [NO_HEDGE]), ...whatIfWarnings(day, hedge, settings)],
  };
}
