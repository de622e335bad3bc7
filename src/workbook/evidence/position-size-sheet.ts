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
  const sheet = new LinkedSheet(`PSA ${currency}`, `Position size adjustment, in ${currency}`);
  sheet.say("note", "A bucket's PV01 is each delta times its share, from the sheet Sensitivities.");
  const { total, fill } = hedgeCostTable(sheet, `By ${CIRCULAR_NUMBERS[circular]}`, adjustment);
  const generics = genericPv01Inputs(sheet, "PV01 of each generic swap of one million (engine values)", adjustment);
  const length = Math.max(...buckets.map(({ survey }) => survey.steps.length));
  const steps = Array.from({ length }, (_, step): Heading => [`Step ${step + 1}`, "bp"]);
  const sizes = sheet.list(
    "Member survey, CLIQUIDITYMARGIN: multiples of the market size",
    [["Bucket", "text"], ["Market size", "amount"], ...steps],
    buckets.map(({ tenor, marketSize, survey }) => [
      tenor,
      marketSize,
      ...survey.steps.map((step) => step.faceAmount / marketSize),
    ]),
    { input: "numbers" },
  );
  const surcharges = sheet.list(
    "Member survey: surcharge in bp at each multiple",
    [["Bucket", "text"], ["", "text"], ...steps],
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
