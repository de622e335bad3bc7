import type { Figure, Measure } from "../../engine/irs/appendix/figure";
import { SURVEY, SURVEY_MULTIPLES, yearsTenor } from "../../engine/irs/appendix/survey";
import { type Heading, type LinkedSheet, span } from "../linked-sheet";
import { type SurveyCells, surchargeFormula } from "../position-size-formulas";

/** Where the figures' computed cells stand, so that one step's formula can use the step before. */
export interface ComputedCells {
  cell(measure: Measure, of: string): string;
  /** A measure's five buckets. */
  buckets(measure: Measure): string[];
}

/** Without the "=": a figure by Excel's own functions, and by the add-in's if one of them gives it. */
export type Formulas = readonly [native: string, addIn?: string];

/** What differs between the two appendices' sheets, once each has laid out its inputs. */
export interface AppendixSheet {
  formulasOf(figure: Figure, computed: ComputedCells): Formulas;
  /** Adds what stands below the steps. */
  finish?(): void;
}

/** Where BME.PSA's spill has each bucket's adjustment and, after the last bucket, the total. */
export function psaFormula(operands: readonly string[], bucket: number): string {
  return `INDEX(BME.PSA(${operands.join(",")}),${bucket + 2},8)`;
}

/** The member survey, laid out as BME.PSA takes it: the multiples above each bucket's market size and surcharges. */
export function surveyInputs(sheet: LinkedSheet): {
  range: string;
  tenors: string;
  buckets: SurveyCells[];
  surcharge(bucket: number, faceAmount: string): Formulas;
} {
  const steps = SURVEY_MULTIPLES.length;
  const table = sheet.list(
    {
      en: "Input: member survey, surcharge in bp at each multiple of the market size",
      es: "Datos: encuesta a los miembros, sobrecoste en pb para cada múltiplo del tamaño de mercado",
    },
    [
      [{ en: "Bucket", es: "Tramo" }, "text"],
      [{ en: "Market size", es: "Tamaño de mercado" }, "amount"],
      ...SURVEY_MULTIPLES.map((multiple): Heading => [multiple, "bp"]),
    ],
    SURVEY.map(({ years, marketSize, surchargesBp }) => [yearsTenor(years), marketSize, ...surchargesBp]),
    { input: "numbers" },
  );
  const buckets = SURVEY.map((_, bucket) => ({
    marketSize: table.cell(bucket, 1),
    multiples: table.row(-1, 2, steps),
    surchargesBp: table.row(bucket, 2, steps),
  }));
  return {
    range: span([table.cell(-1, 0), table.cell(SURVEY.length - 1, steps + 1)]),
    tenors: span(table.column(0)),
    buckets,
    surcharge(bucket, faceAmount): Formulas {
      const { marketSize, multiples, surchargesBp } = buckets[bucket];
      return [
        surchargeFormula(`ABS(${faceAmount})/${marketSize}`, buckets[bucket]),
        `BME.PSA_SURCHARGE(${faceAmount},${marketSize},${span(multiples)},${span(surchargesBp)})`,
      ];
    },
  };
}
