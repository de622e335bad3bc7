import type { Figure } from "../engine/irs/appendix/figure";
import { appendixFigures } from "../engine/irs/appendix/figures";
import { illustrativeSweep } from "../engine/irs/appendix/illustrative-sweep";
import { BUCKET_TENORS } from "../engine/irs/appendix/survey";
import { type Circular, CIRCULAR_NUMBERS } from "../engine/irs/position-size/adjustment";
import { joinTexts, type Text } from "../engine/text";
import { genericPv01Table, positionSizeTable } from "./position-size";
import type { Format, Report, ReportTable } from "./report";

export const STATUS_KEY: Text = {
  en: "match: equal at the printed precision. rounding: within what the rounding of the printed inputs can cause. erratum: the circular's own rules give another figure. given: the circular does not print what it takes to work it out.",
  es: "Coincide: igual con la precisión publicada. Redondeo: dentro de lo que puede causar el redondeo de los datos publicados. Errata: las reglas de la propia circular dan otra cifra. Dado: la circular no publica lo necesario para calcularlo.",
};

export const VALUE_DATE_NOTE: Text = {
  en: "The circular gives no value date. 2016-03-01 is ours: only its place in the leap-year cycle matters, and it gives the printed bucket PV01s.",
  es: "La circular no da fecha valor. El 2016-03-01 es un supuesto nuestro: solo importa su lugar en el ciclo bisiesto, y da los PV01 por tramo publicados.",
};

export const ILLUSTRATION_NOTE: Text = {
  en: "The illustrative sweep is ours, not BME's. It shows the step that the circular leaves out, with par swaps that we price on a flat 1% curve, so its figures differ from the printed ones.",
  es: "El barrido ilustrativo es de elaboración propia, no de BME. Muestra el paso que la circular omite, con swaps a la par que valoramos sobre una curva plana del 1 %, por lo que sus cifras difieren de las publicadas.",
};

export function appendixTitle(circular: Circular): Text {
  const number = CIRCULAR_NUMBERS[circular];
  return { en: `Appendix of ${number}`, es: `Anexo de la ${number}` };
}

export function figureFormat({ measure }: Figure): Format {
  return measure === "weight" ? "percent" : measure === "surcharge" || measure === "ratio" ? "bp" : "amount";
}

function figuresTable(figures: readonly Figure[]): ReportTable {
  return {
    title: { en: "Printed beside computed", es: "Publicado frente a calculado" },
    columns: [
      { label: { en: "Figure", es: "Cifra" }, format: "text" },
      { label: { en: "Printed", es: "Publicado" }, format: "amount" },
      { label: { en: "Computed", es: "Calculado" }, format: "amount" },
      { label: { en: "Status", es: "Estado" }, format: "status" },
      { label: { en: "Note", es: "Nota" }, format: "text" },
    ],
    rows: figures.map(({ label, printed, computed, status, note }) => [label, printed, computed, status, note]),
    rowFormats: figures.map(figureFormat),
  };
}

/** The generic swaps that we price, and the sweep over them. */
function illustrationTables(): [generics: ReportTable, sweep: ReportTable] {
  const sweep = illustrativeSweep();
  const marked = (table: ReportTable): ReportTable => ({
    ...table,
    title: joinTexts([{ en: "Illustrative sweep", es: "Barrido ilustrativo" }, table.title], ". "),
  });
  return [marked(genericPv01Table(BUCKET_TENORS, sweep.genericPv01)), marked(positionSizeTable(sweep))];
}

export function appendixReport(circular: Circular): Report {
  const hasSweep = circular === "2023";
  return {
    title: appendixTitle(circular),
    tables: [figuresTable(appendixFigures(circular)), ...(hasSweep ? illustrationTables() : [])],
    notes: [STATUS_KEY, ...(hasSweep ? [VALUE_DATE_NOTE, ILLUSTRATION_NOTE] : [])],
    warnings: [],
  };
}
