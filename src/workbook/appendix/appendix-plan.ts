import { type Figure, type Measure, TOTAL } from "../../engine/irs/appendix/figure";
import { appendixFigures } from "../../engine/irs/appendix/figures";
import { BUCKET_TENORS } from "../../engine/irs/appendix/survey";
import type { Circular } from "../../engine/irs/position-size/adjustment";
import { en, english, es, type Text } from "../../engine/text";
import { appendixTitle, figureFormat, STATUS_KEY } from "../../report/appendix";
import { type Heading, LinkedSheet, type LinkedTable, native } from "../linked-sheet";
import type { Cell, SheetPlan } from "../sheet-plan";
import { sheet2018 } from "./sheet-2018";
import { sheet2023 } from "./sheet-2023";
import type { ComputedCells, Formulas } from "./sheet-parts";

const HEADINGS: readonly Heading[] = [
  [{ en: "Figure", es: "Cifra" }, "text"],
  [{ en: "Printed", es: "Publicado" }, "amount"],
  [{ en: "Computed", es: "Calculado" }, "amount"],
  [{ en: "Status", es: "Estado" }, "status"],
  [{ en: "Note", es: "Nota" }, "text"],
];
const ADD_IN_HEADINGS: readonly Heading[] = [
  [{ en: "By the BME function", es: "Con la función BME" }, "amount"],
  [{ en: "The two ways", es: "Ambos cálculos" }, "status"],
];
const STEPS: readonly (readonly [title: Text, measures: readonly Measure[]])[] = [
  [
    { en: "Step 1, §3.1: PV01 by bucket", es: "Paso 1, §3.1: PV01 por tramo" },
    ["portfolioPv01", "weight", "bucketPv01", "bucketPv01Repeated", "portfolioPv01InText"],
  ],
  [
    { en: "Step 2, §3.2: the hedges", es: "Paso 2, §3.2: las coberturas" },
    ["genericPv01", "ratio", "faceAmount", "hedgedPv01"],
  ],
  [{ en: "Step 3, §3.3: the illiquidity surcharge", es: "Paso 3, §3.3: el sobrecoste por iliquidez" }, ["surcharge"]],
  [{ en: "Step 4, §3.4: the adjustment", es: "Paso 4, §3.4: el ajuste" }, ["grossAdjustment", "adjustment"]],
];
const HOW_TO_USE = {
  en: 'Change a shaded input and every figure follows; one that then leaves its printed value reads "differs".',
  es: "Cambie un dato sombreado y todas las cifras se recalculan; la que se aparte de su valor publicado indica «difiere».",
};

/** The same test as the engine's. A difference that comes from the user's own inputs is not the circular's erratum. */
function statusFormula(figure: Figure, printed: string, computed: string): string {
  const { status, roundingAllowance, printedDecimals } = figure;
  const isAsBefore = `ABS(${computed}-(${figure.computed}))<0.005`;
  const otherwise = status === "erratum" ? `IF(${isAsBefore},"erratum","differs")` : '"differs"';
  const beyondPrint = `IF(ABS(${computed}-${printed})<=${Number(roundingAllowance.toFixed(4))},"rounding",${otherwise})`;
  return `IF(ROUND(${computed},${printedDecimals})=${printed},"match",${beyondPrint})`;
}

interface Group {
  readonly figures: readonly Figure[];
  readonly table: LinkedTable;
}

function fillGroup(
  { figures, table }: Group,
  notes: readonly string[],
  formulasOf: (figure: Figure) => Formulas,
): void {
  const rows = figures.map((figure, row): { own: Cell[]; addIn: Cell[] } => {
    const { label, printed, computed, status, note } = figure;
    const [printedCell, computedCell, , , addInCell] = table.row(row, 1, 5);
    const [formula, addIn] = computed === null ? [] : formulasOf(figure);
    const live = formula
      ? [native(formula, computed), native(statusFormula(figure, printedCell, computedCell), status)]
      : [null, status];
    const agrees = `=IF(ABS(${addInCell}-${computedCell})<0.00005,"match","differs")`;
    return {
      own: [
        label,
        printed,
        ...live,
        note && { en: `Note ${notes.indexOf(english(note)) + 1}`, es: `Nota ${notes.indexOf(english(note)) + 1}` },
      ],
      addIn: addIn
        ? [
            { formula: `=${addIn}`, value: computed },
            { formula: agrees, value: "match" },
          ]
        : [null, null],
    };
  });
  table.fill(rows.map(({ own }) => own));
  table.besideInExcel(
    ADD_IN_HEADINGS,
    rows.map(({ addIn }) => addIn),
  );
}

/** A circular's worked example in Excel's own formulas: the result, the inputs, then each step, printed beside computed. */
export function appendixPlan(circular: Circular): SheetPlan {
  const all = appendixFigures(circular);
  const sheet = new LinkedSheet({ en: `Appendix ${circular}`, es: `Anexo ${circular}` }, appendixTitle(circular));
  const notes: string[] = [];
  const addGroup = (title: Text, figures: readonly Figure[]): Group => {
    const table = sheet.table(title, HEADINGS, figures.length, { rowFormats: figures.map(figureFormat) });
    for (const { note } of figures) {
      if (!note || notes.includes(english(note))) continue;
      const number = String(notes.push(english(note)));
      sheet.say("note", { en: en`Note ${number}. ${note}`, es: es`Nota ${number}. ${note}` });
    }
    return { figures, table };
  };
  sheet.say("note", HOW_TO_USE);
  const result = addGroup(
    { en: "Result", es: "Resultado" },
    all.filter(({ measure, of }) => measure === "adjustment" && of === TOTAL),
  );
  sheet.say("note", STATUS_KEY);
  const own = (circular === "2023" ? sheet2023 : sheet2018)(sheet);
  const steps = STEPS.map(([title, measures]) =>
    addGroup(
      title,
      all.filter(({ measure }) => measures.includes(measure)),
    ),
  );
  own.finish?.();

  const addresses = new Map(
    steps.flatMap(({ figures, table }) => figures.map(({ measure, of }, row) => [measure + of, table.cell(row, 2)])),
  );
  const computed: ComputedCells = {
    cell: (measure, of) => addresses.get(measure + of) ?? "NA()",
    buckets: (measure) => BUCKET_TENORS.map((tenor) => computed.cell(measure, tenor)),
  };
  for (const group of [result, ...steps]) fillGroup(group, notes, (figure) => own.formulasOf(figure, computed));
  return sheet.plan({ columnWidths: [36, 16, 16, 13, 13, 13, 13] });
}
