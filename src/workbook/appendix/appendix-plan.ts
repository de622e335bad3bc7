import type { Figure, Measure } from "../../engine/irs/appendix/figure";
import { appendixFigures } from "../../engine/irs/appendix/figures";
import { BUCKET_TENORS } from "../../engine/irs/appendix/survey";
import type { Circular } from "../../engine/irs/position-size/adjustment";
import { english } from "../../engine/text";
import { appendixTitle, figureFormat, STATUS_KEY } from "../../report/appendix";
import { cellAddress, rangeAddress } from "../address";
import type { Cell, SheetPlan } from "../sheet-plan";
import { sheet2018 } from "./sheet-2018";
import { sheet2023 } from "./sheet-2023";
import type { ComputedCells } from "./sheet-parts";

const HEADER_ROW = 4;
const PRINTED_COLUMN = 1;
const COMPUTED_COLUMN = 2;
const HOW_TO_USE = 'Change one and every figure follows; one that then leaves its printed value reads "differs".';

function computedCells(figures: readonly Figure[]): ComputedCells {
  const rowOf = (measure: Measure, of: string): number =>
    HEADER_ROW + 1 + figures.findIndex((figure) => figure.measure === measure && figure.of === of);
  return {
    cell: (measure, of) => cellAddress(rowOf(measure, of), COMPUTED_COLUMN),
    buckets: (measure) => rangeAddress(rowOf(measure, BUCKET_TENORS[0]), COMPUTED_COLUMN, BUCKET_TENORS.length, 1),
  };
}

/** The same test as the engine's. A difference that comes from the user's own inputs is not the circular's erratum. */
function statusFormula(figure: Figure, row: number): string {
  const [printed, computed] = [PRINTED_COLUMN, COMPUTED_COLUMN].map((column) => cellAddress(row, column));
  const otherwise = figure.status === "erratum" ? "erratum" : "differs";
  const allowance = Number(figure.roundingAllowance.toFixed(4));
  const beyondPrint = `IF(ABS(${computed}-${printed})<=${allowance},"rounding","${otherwise}")`;
  return `=IF(ROUND(${computed},${figure.printedDecimals})=${printed},"match",${beyondPrint})`;
}

/** A circular's worked example as inputs and live formulas, printed beside computed. */
export function appendixPlan(circular: Circular): SheetPlan {
  const figures = appendixFigures(circular);
  const sheet = (circular === "2023" ? sheet2023 : sheet2018)(HEADER_ROW + figures.length + 2);
  const cells = computedCells(figures);
  const rows = figures.map((figure, position): Cell[] => {
    const { label, printed, computed, status, note } = figure;
    const live: Cell[] =
      computed === null
        ? [null, status]
        : [
            { formula: `=${sheet.formulaOf(figure, cells)}`, value: computed },
            { formula: statusFormula(figure, HEADER_ROW + 1 + position), value: status },
          ];
    return [english(label), printed, ...live, note && english(note)];
  });
  return {
    name: `Appendix ${circular}`,
    blocks: [
      { kind: "title", row: 0, column: 0, text: english(appendixTitle(circular)) },
      { kind: "note", row: 1, column: 0, text: english(STATUS_KEY) },
      { kind: "note", row: 2, column: 0, text: "The shaded inputs are below the figures.", ifLive: HOW_TO_USE },
      {
        kind: "grid",
        row: HEADER_ROW,
        column: 0,
        header: ["Figure", "Printed", "Computed", "Status", "Note"],
        rows,
        formats: ["text", "amount", "amount", "status", "text"],
        rowFormats: figures.map(figureFormat),
        runsOn: true,
      },
      ...sheet.blocks,
    ],
  };
}
