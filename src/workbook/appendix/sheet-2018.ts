import { INPUTS_2018 } from "../../engine/irs/appendix/appendix-2018";
import { TOTAL } from "../../engine/irs/appendix/figure";
import { BUCKET_TENORS, yearsTenor } from "../../engine/irs/appendix/survey";
import { bucketPv01 } from "../../engine/irs/position-size/buckets";
import { GENERIC_FACE_AMOUNT } from "../../engine/irs/position-size/hedge-ratio";
import { type Heading, type LinkedSheet, native, span } from "../linked-sheet";
import { offsetFormula } from "../position-size-formulas";
import { type AppendixSheet, type Formulas, psaFormula, surveyInputs } from "./sheet-parts";

export function sheet2018(sheet: LinkedSheet): AppendixSheet {
  const { terms, genericPv01 } = INPUTS_2018;
  const portfolio = sheet.list(
    {
      en: "Input: the portfolio, and each tenor's share in each bucket",
      es: "Datos: la cartera y el peso de cada plazo en cada tramo",
    },
    [
      [{ en: "Tenor", es: "Plazo" }, "text"],
      ["PV01", "amount"],
      ...BUCKET_TENORS.map((tenor): Heading => [tenor, "percent"]),
    ],
    terms.map(({ years, pv01, weights }) => [yearsTenor(years), pv01, ...weights]),
    { input: "numbers" },
  );
  const pv01s = span(portfolio.column(1));
  const buckets = sheet.list(
    { en: "Input: each bucket's generic swap", es: "Datos: el swap genérico de cada tramo" },
    [
      [{ en: "Bucket", es: "Tramo" }, "text"],
      [{ en: "Portfolio PV01", es: "PV01 de la cartera" }, "amount"],
      [{ en: "Generic PV01", es: "PV01 genérico" }, "amount"],
    ],
    bucketPv01(terms, BUCKET_TENORS.length).map((pv01, bucket) => [
      BUCKET_TENORS[bucket],
      native(`SUMPRODUCT(${pv01s},${span(portfolio.column(2 + bucket))})`, pv01),
      genericPv01[bucket],
    ]),
    { input: "numbers" },
  );
  const survey = surveyInputs(sheet);
  const operands = [span([buckets.cell(0, 0), ...buckets.column(1)]), survey.range, span(buckets.column(2))];
  return {
    formulasOf({ measure, of }, computed): Formulas {
      if (of === TOTAL) {
        const rows = span(computed.buckets(measure));
        if (measure === "adjustment") return [`SUM(${rows})`, psaFormula(operands, BUCKET_TENORS.length)];
        return [measure === "faceAmount" ? `SUMPRODUCT(ABS(${rows}))` : `SUM(${rows})`];
      }
      const bucket = BUCKET_TENORS.indexOf(of);
      const [pv01, generic] = buckets.row(bucket, 1, 2);
      const [ratio, addInRatio] = [`-${pv01}/${generic}`, `BME.HEDGE_RATIO(${pv01},${generic})`];
      switch (measure) {
        case "bucketPv01":
        case "bucketPv01Repeated":
          return [pv01];
        case "genericPv01":
          return [generic];
        case "ratio":
          return [`ABS(${ratio})`, `ABS(${addInRatio})`];
        case "faceAmount":
          return [`${ratio}*${GENERIC_FACE_AMOUNT}`, `${addInRatio}*${GENERIC_FACE_AMOUNT}`];
        case "surcharge":
          return survey.surcharge(bucket, computed.cell("faceAmount", of));
        case "grossAdjustment":
          return [`ABS(${pv01})*${computed.cell("surcharge", of)}`];
        case "adjustment":
          return [
            offsetFormula(BUCKET_TENORS, bucket, buckets.column(1), computed.buckets("grossAdjustment")),
            psaFormula(operands, bucket),
          ];
        default:
          return [`SUM(${pv01s})`];
      }
    },
  };
}
