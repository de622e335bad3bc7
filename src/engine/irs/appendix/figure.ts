import { Decimal } from "../../decimal";
import { joinTexts, type Text } from "../../text";

const MEASURES = {
  portfolioPv01: { en: "Portfolio PV01", es: "PV01 de la cartera" },
  portfolioPv01InText: { en: "Portfolio PV01, in the text", es: "PV01 de la cartera, en el texto" },
  weight: { en: "Share of the longer bucket", es: "Peso del tramo más largo" },
  bucketPv01: { en: "Bucket PV01", es: "PV01 del tramo" },
  bucketPv01Repeated: { en: "Bucket PV01 in later tables", es: "PV01 del tramo en tablas posteriores" },
  genericPv01: { en: "Generic swap PV01", es: "PV01 del swap genérico" },
  ratio: { en: "Hedge ratio", es: "Ratio de cobertura" },
  faceAmount: { en: "Hedge face amount", es: "Nominal de cobertura" },
  hedgedPv01: { en: "PV01 that the hedges offset", es: "PV01 que compensan las coberturas" },
  surcharge: { en: "Surcharge in bp", es: "Sobrecoste en pb" },
  grossAdjustment: { en: "Adjustment before offset", es: "Ajuste sin compensar" },
  adjustment: { en: "Position size adjustment", es: "Ajuste por tamaño de la posición" },
} as const;

export type Measure = keyof typeof MEASURES;

/** Stands for the tenor in a table's last row. */
export const TOTAL = "total";

/** A figure that an appendix prints, beside what its own rules give. */
export interface Figure {
  readonly measure: Measure;
  /** A tenor, TOTAL, or "" for a figure that stands alone. */
  readonly of: string;
  readonly label: Text;
  readonly printed: number;
  readonly printedDecimals: number;
  /** Null if the appendix does not print what it would take to work the figure out. */
  readonly computed: number | null;
  /** How far the rounding of printed figures can move this one. */
  readonly roundingAllowance: number;
  readonly status: "match" | "rounding" | "erratum" | "given";
  readonly note: Text | null;
}

/** What the arithmetic says of one figure. */
export interface Working extends Pick<Figure, "measure" | "of" | "printed" | "computed"> {
  /** Two unless stated. */
  readonly printedDecimals?: number;
  /** The sum of the absolute factors by which inputs rounded to the cent enter it. None if its inputs are exact. */
  readonly roundedInputs?: number;
}

/** Sentences on figures, by measure and tenor. They explain a status and never set it. */
export type Notes = Readonly<Partial<Record<`${Measure} ${string}` | Measure, Text>>>;

const HALF_CENT = new Decimal("0.005");

const WITHIN_ROUNDING: Text = {
  en: "Within the rounding of its printed inputs.",
  es: "Dentro del redondeo de los datos publicados.",
};

function statusOf({ printed, computed }: Working, decimals: number, allowance: Decimal): Figure["status"] {
  if (computed === null) return "given";
  const ours = new Decimal(computed);
  if (ours.toDecimalPlaces(decimals).equals(printed)) return "match";
  return ours.minus(printed).abs().lessThanOrEqualTo(allowance) ? "rounding" : "erratum";
}

export function judge(working: Working, notes: Notes): Figure {
  const { measure, of, printed, computed, printedDecimals = 2, roundedInputs = 0 } = working;
  const halfLastPlace = new Decimal(10).pow(-printedDecimals).dividedBy(2);
  const allowance = HALF_CENT.times(roundedInputs).plus(halfLastPlace);
  const status = statusOf(working, printedDecimals, allowance);
  const explanation = notes[`${measure} ${of}`] ?? notes[measure];
  return {
    measure,
    of,
    label: of === "" ? MEASURES[measure] : joinTexts([MEASURES[measure], of], ", "),
    printed,
    printedDecimals,
    computed,
    roundingAllowance: allowance.toNumber(),
    status,
    note: explanation ?? (status === "rounding" ? WITHIN_ROUNDING : null),
  };
}

/** One working for each of a printed column's tenors. */
export function column(
  measure: Measure,
  tenors: readonly string[],
  printed: readonly number[],
  computed: readonly number[] | null,
  roundedInputs: readonly number[] = [],
): Working[] {
  return tenors.map((of, row) => ({
    measure,
    of,
    printed: printed[row],
    computed: computed && computed[row],
    roundedInputs: roundedInputs[row],
  }));
}
