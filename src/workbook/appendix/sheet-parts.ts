import type { Figure, Measure } from "../../engine/irs/appendix/figure";
import { SURVEY, SURVEY_MULTIPLES, yearsTenor } from "../../engine/irs/appendix/survey";
import { cellAddress, rangeAddress } from "../address";
import type { Block, GridBlock } from "../sheet-plan";

/** Where the figures' computed cells stand, so that one step's formula can use the step before. */
export interface ComputedCells {
  cell(measure: Measure, of: string): string;
  /** A measure's five buckets. */
  buckets(measure: Measure): string;
}

/** What differs between the two appendices' sheets. */
export interface AppendixSheet {
  /** Inputs and working, which stand below the figures. */
  readonly blocks: readonly Block[];
  /** Without its "=". */
  formulaOf(figure: Figure, computed: ComputedCells): string;
}

/** A grid under its heading, with the addresses of its cells. Rows count from the first under the header, which is -1. */
export interface Section {
  readonly blocks: readonly Block[];
  readonly nextRow: number;
  cell(row: number, column: number): string;
  range(row: number, column: number, rowCount: number, columnCount: number): string;
}

export function inputSection(
  heading: string,
  top: number,
  grid: Required<Pick<GridBlock, "header" | "rows" | "formats">>,
): Section {
  const first = top + 2;
  return {
    blocks: [
      { kind: "heading", row: top, column: 0, text: heading },
      { kind: "grid", row: top + 1, column: 0, input: true, ...grid },
    ],
    nextRow: first + grid.rows.length + 1,
    cell: (row, column) => cellAddress(first + row, column),
    range: (row, column, rowCount, columnCount) => rangeAddress(first + row, column, rowCount, columnCount),
  };
}

/** The member survey, laid out as BME.PSA takes it: the multiples above each bucket's market size and surcharges. */
export function surveySection(top: number): Section & {
  readonly table: string;
  readonly tenors: string;
  surchargeFormula(bucket: number, faceAmount: string): string;
} {
  const steps = SURVEY_MULTIPLES.length;
  const section = inputSection("Input: member survey, surcharge in bp at each multiple of the market size", top, {
    header: ["Bucket", "Market size", ...SURVEY_MULTIPLES],
    rows: SURVEY.map(({ years, marketSize, surchargesBp }) => [yearsTenor(years), marketSize, ...surchargesBp]),
    formats: ["text", "amount", ...SURVEY_MULTIPLES.map(() => "bp" as const)],
  });
  return {
    ...section,
    table: section.range(-1, 0, SURVEY.length + 1, steps + 2),
    tenors: section.range(0, 0, SURVEY.length, 1),
    surchargeFormula: (bucket, faceAmount) =>
      `BME.PSA_SURCHARGE(${faceAmount},${section.cell(bucket, 1)},${section.range(-1, 2, 1, steps)},${section.range(bucket, 2, 1, steps)})`,
  };
}
