import { INPUTS_2018 } from "../../engine/irs/appendix/appendix-2018";
import { TOTAL } from "../../engine/irs/appendix/figure";
import { BUCKET_TENORS, yearsTenor } from "../../engine/irs/appendix/survey";
import { OFFSETTING_PAIRS } from "../../engine/irs/position-size/adjustment";
import { type AppendixSheet, type ComputedCells, inputSection, surveySection } from "./sheet-parts";

/** §3.4.2. Of two equal adjustments, the longer bucket's is the one dropped. */
function offsetFormula(tenor: string, computed: ComputedCells): string {
  const gross = computed.cell("grossAdjustment", tenor);
  const pair = OFFSETTING_PAIRS.find((tenors) => tenors.includes(tenor));
  if (!pair) return gross;
  const [neighbour, smaller] = pair[0] === tenor ? [pair[1], "<"] : [pair[0], "<="];
  const opposite = `${computed.cell("bucketPv01", tenor)}*${computed.cell("bucketPv01", neighbour)}<0`;
  return `IF(AND(${opposite},${gross}${smaller}${computed.cell("grossAdjustment", neighbour)}),0,${gross})`;
}

export function sheet2018(top: number): AppendixSheet {
  const { terms, genericPv01 } = INPUTS_2018;
  const portfolio = inputSection("Input: the portfolio, and each tenor's share in each bucket", top, {
    header: ["Tenor", "PV01", ...BUCKET_TENORS],
    rows: terms.map(({ years, pv01, weights }) => [yearsTenor(years), pv01, ...weights]),
    formats: ["text", "amount", ...BUCKET_TENORS.map(() => "percent" as const)],
  });
  const generics = inputSection("Input: generic swaps", portfolio.nextRow, {
    header: ["Bucket", "Generic PV01"],
    rows: BUCKET_TENORS.map((tenor, bucket) => [tenor, genericPv01[bucket]]),
    formats: ["text", "amount"],
  });
  const survey = surveySection(generics.nextRow);
  const pv01s = portfolio.range(0, 1, terms.length, 1);
  return {
    blocks: [...portfolio.blocks, ...generics.blocks, ...survey.blocks],
    formulaOf({ measure, of }, computed): string {
      const bucket = BUCKET_TENORS.indexOf(of);
      const ratio = (): string => `BME.HEDGE_RATIO(${computed.cell("bucketPv01", of)},${generics.cell(bucket, 1)})`;
      if (of === TOTAL) {
        const rows = computed.buckets(measure);
        return measure === "faceAmount" ? `SUMPRODUCT(ABS(${rows}))` : `SUM(${rows})`;
      }
      switch (measure) {
        case "bucketPv01":
          return `SUMPRODUCT(${pv01s},${portfolio.range(0, 2 + bucket, terms.length, 1)})`;
        case "bucketPv01Repeated":
          return computed.cell("bucketPv01", of);
        case "genericPv01":
          return generics.cell(bucket, 1);
        case "ratio":
          return `ABS(${ratio()})`;
        case "faceAmount":
          return `${ratio()}*1000000`;
        case "surcharge":
          return survey.surchargeFormula(bucket, computed.cell("faceAmount", of));
        case "grossAdjustment":
          return `ABS(${computed.cell("bucketPv01", of)})*${computed.cell("surcharge", of)}`;
        case "adjustment":
          return offsetFormula(of, computed);
        default:
          return `SUM(${pv01s})`;
      }
    },
  };
}
