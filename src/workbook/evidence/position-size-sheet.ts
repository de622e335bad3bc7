import { CIRCULAR_NUMBERS, type PositionSizeAdjustment } from "../../engine/irs/position-size/adjustment";
import { type Heading, LinkedSheet } from "../linked-sheet";
import { genericPv01Inputs, hedgeCostTable } from "../position-size-formulas";
import type { SheetPlan } from "../sheet-plan";
import type { CurrencyRisk } from "./risk-sheet";

/** One currency's position size adjustment. `total` is its address. */
export function positionSizeSheet(
  { currency, bucketPv01s }: CurrencyRisk,
  adjustment: PositionSizeAdjustment,
): { plan: SheetPlan; total: string } {
  const { buckets, circular } = adjustment;
  const sheet = new LinkedSheet(
    { en: `PSA ${currency}`, es: `Ajuste por tamaño ${currency}` },
    { en: `Position size adjustment, in ${currency}`, es: `Ajuste por tamaño de la posición, en ${currency}` },
  );
  sheet.say("note", {
    en: "A bucket's PV01 is each delta times its share, from the sheet Sensitivities.",
    es: "El PV01 de un tramo suma cada delta por su peso, de la hoja Sensibilidades.",
  });
  const { total, fill } = hedgeCostTable(
    sheet,
    { en: `By ${CIRCULAR_NUMBERS[circular]}`, es: `Según la ${CIRCULAR_NUMBERS[circular]}` },
    adjustment,
  );
  const generics = genericPv01Inputs(
    sheet,
    {
      en: "PV01 of each generic swap of one million (engine values)",
      es: "PV01 de cada swap genérico de un millón (valores del motor)",
    },
    adjustment,
  );
  const length = Math.max(...buckets.map(({ survey }) => survey.steps.length));
  const steps = Array.from({ length }, (_, step): Heading => [
    { en: `Step ${step + 1}`, es: `Escalón ${step + 1}` },
    "bp",
  ]);
  const sizes = sheet.list(
    {
      en: "Member survey, CLIQUIDITYMARGIN: multiples of the market size",
      es: "Encuesta a los miembros, CLIQUIDITYMARGIN: múltiplos del tamaño de mercado",
    },
    [[{ en: "Bucket", es: "Tramo" }, "text"], [{ en: "Market size", es: "Tamaño de mercado" }, "amount"], ...steps],
    buckets.map(({ tenor, marketSize, survey }) => [
      tenor,
      marketSize,
      ...survey.steps.map((step) => step.faceAmount / marketSize),
    ]),
    { input: "numbers" },
  );
  const surcharges = sheet.list(
    {
      en: "Member survey: surcharge in bp at each multiple",
      es: "Encuesta a los miembros: sobrecoste en pb para cada múltiplo",
    },
    [[{ en: "Bucket", es: "Tramo" }, "text"], ["", "text"], ...steps],
    buckets.map(({ tenor, survey }) => [tenor, null, ...survey.steps.map((step) => step.surchargeBp)]),
    { input: "numbers" },
  );
  const surveys = buckets.map(({ survey }, bucket) => ({
    marketSize: sizes.cell(bucket, 1),
    multiples: sizes.row(bucket, 2, survey.steps.length),
    surchargesBp: surcharges.row(bucket, 2, survey.steps.length),
  }));
  fill({ pv01s: bucketPv01s, generics, surveys });
  return { plan: sheet.plan(), total };
}
