import { bucketPv01Of2023, INPUTS_2023 } from "../../engine/irs/appendix/appendix-2023";
import { TOTAL } from "../../engine/irs/appendix/figure";
import { BUCKET_TENORS, SURVEY, yearsTenor } from "../../engine/irs/appendix/survey";
import { english } from "../../engine/text";
import { ILLUSTRATION_NOTE, illustrationTables, VALUE_DATE_NOTE } from "../../report/appendix";
import { bucketPv01Table } from "../../report/position-size";
import { type ReportTable, spill } from "../../report/report";
import { cellAddress, rangeAddress } from "../address";
import type { Block } from "../sheet-plan";
import { type AppendixSheet, inputSection, surveySection } from "./sheet-parts";

const BUCKET_COUNT = BUCKET_TENORS.length;

function spillBlocks(table: ReportTable, top: number, formula: string): Block[] {
  const formats = table.columns.map((column) => column.format);
  const { lastRowIsTotal } = table;
  return [
    { kind: "heading", row: top, column: 0, text: english(table.title) },
    { kind: "spill", row: top + 1, column: 0, formula, values: spill(table), formats, lastRowIsTotal },
  ];
}

function illustrationBlocks(top: number, bucketTable: string, surveyTable: string): Block[] {
  const [generics, sweep] = illustrationTables();
  const [header, ...rows] = spill(generics);
  const matrix = inputSection(english(generics.title), top + 2, {
    header: header.map(String),
    rows,
    formats: generics.columns.map((column) => column.format),
  });
  const formula = `=BME.PSA(${bucketTable},${surveyTable},${matrix.range(0, 1, BUCKET_COUNT, BUCKET_COUNT)})`;
  return [
    { kind: "warning", row: top, column: 0, text: english(ILLUSTRATION_NOTE) },
    ...matrix.blocks,
    ...spillBlocks(sweep, matrix.nextRow, formula),
  ];
}

export function sheet2023(top: number): AppendixSheet {
  const { terms, genericPv01, faceAmounts } = INPUTS_2023;
  const portfolio = inputSection("Input: the portfolio", top, {
    header: ["Tenor", "PV01"],
    rows: terms.map(({ years, pv01 }) => [yearsTenor(years), pv01]),
    formats: ["text", "amount"],
  });
  const valueDate = inputSection("Input: the day that tenors count from", portfolio.nextRow, {
    header: ["Value date"],
    rows: [[INPUTS_2023.valueDate]],
    formats: ["date"],
  });
  const hedges = inputSection("Input: generic swaps, and the hedges as printed", valueDate.nextRow + 1, {
    header: ["Bucket", "Generic PV01", "Face amount"],
    rows: BUCKET_TENORS.map((tenor, bucket) => [tenor, genericPv01[bucket], faceAmounts[bucket]]),
    formats: ["text", "amount", "amount"],
  });
  const survey = surveySection(hedges.nextRow);
  const bucketed = (range: string): string => `BME.BUCKET_PV01(${range},${survey.tenors},${valueDate.cell(0, 0)})`;
  const bucketHeaderRow = survey.nextRow + 1;
  const bucketTable = rangeAddress(bucketHeaderRow, 0, BUCKET_COUNT + 1, 2);
  const buckets = bucketPv01Table(BUCKET_TENORS, bucketPv01Of2023());
  const [generics, faces] = [1, 2].map((column) => hedges.range(0, column, BUCKET_COUNT, 1));
  return {
    blocks: [
      ...portfolio.blocks,
      ...valueDate.blocks,
      { kind: "note", row: valueDate.nextRow - 1, column: 0, text: english(VALUE_DATE_NOTE) },
      ...hedges.blocks,
      ...survey.blocks,
      ...spillBlocks(buckets, survey.nextRow, `=${bucketed(portfolio.range(0, 0, terms.length, 2))}`),
      ...illustrationBlocks(bucketHeaderRow + BUCKET_COUNT + 2, bucketTable, survey.table),
    ],
    formulaOf({ measure, of }, computed): string {
      const bucket = BUCKET_TENORS.indexOf(of);
      switch (measure) {
        case "weight": {
          // A PV01 of 1 at this tenor alone is shared out as the weights. The spill's first row is its header.
          const longerBucket = SURVEY.findIndex(({ years }) => years > parseInt(of));
          return `INDEX(${bucketed(`{"${of}",1}`)},${longerBucket + 2},2)`;
        }
        case "bucketPv01":
          return cellAddress(bucketHeaderRow + 1 + bucket, 1);
        case "faceAmount":
          return `SUMPRODUCT(ABS(${faces}))`;
        case "ratio":
          return `${hedges.cell(bucket, 2)}/1000000`;
        case "hedgedPv01":
          return `-SUMPRODUCT(${computed.buckets("ratio")},${generics})`;
        case "surcharge":
          return survey.surchargeFormula(bucket, hedges.cell(bucket, 2));
        case "adjustment":
          return of === TOTAL
            ? `SUM(${computed.buckets("adjustment")})`
            : `ABS(${computed.cell("ratio", of)}*${hedges.cell(bucket, 1)})*${computed.cell("surcharge", of)}`;
        default:
          return `SUM(${portfolio.range(0, 1, terms.length, 1)})`;
      }
    },
  };
}
