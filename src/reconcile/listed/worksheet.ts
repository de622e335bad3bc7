import { groupBy } from "../../engine/collections";
import { type Decimal, sumDecimals } from "../../engine/decimal";
import { attempt, ifAvailable, MissingInputError } from "../../engine/input-error";
import type { Reading } from "../../engine/readings/reading";
import { english, joinTexts, type Text } from "../../engine/text";
import type { Settings } from "../../session/settings";
import type { TableRow } from "../../session/table-row";
import { cellOf, type Check, type Findings } from "../check";
import { agrees, amountTolerance, CASH_TOLERANCE, compare, type Tolerance, unchecked } from "../compare";

/** One of BME's figures, and how to say what it is. */
export interface Figure extends Pick<Check, "account" | "measure" | "unit" | "headline" | "cell"> {
  readonly reported: number | null;
  /** Of an amount, to the cent unless stated. The user's own tolerance replaces it. */
  readonly tolerance?: Tolerance;
  /** Names a column whose sign the specification does not state, so that the file's own convention can be found. */
  readonly unstatedSign?: string;
}

/** Our side of a comparison. */
export interface Ours {
  readonly value: number | Decimal;
  cause(): Text;
  /** Why a difference may be our own ignorance of the method. It then leaves the figure unchecked. */
  doubt?(): Text | undefined;
  /** A difference here would follow from one that has been found already. */
  readonly isConsequence?: boolean;
}

interface Entry {
  readonly figure: Figure;
  readonly ours: Ours | MissingInputError;
  readonly shown?: number;
}

const LONE_SIGN: Text = {
  en: "Only the sign differs. The specification does not state it, and the file has no other figure to show its convention.",
  es: "Solo difiere el signo. La especificación no lo indica y el fichero no tiene otra cifra que muestre su convenio.",
};

export function reportedIn(row: TableRow, field: string): Pick<Figure, "reported" | "cell"> {
  return { reported: row.optionalNumber(field), cell: cellOf(row.table, row.index, field) };
}

/** Each line that BME rounds to the cent can move a total by half of one. */
export function toleranceOfLines(count: number): Tolerance {
  return { ...CASH_TOLERANCE, absolute: Math.max(CASH_TOLERANCE.absolute, count / 200) };
}

/** What some of BME's lines add up to: zero if there are none, and no figure if one is blank. */
export function totalIn(rows: readonly TableRow[], field: string): Pick<Figure, "reported" | "cell" | "tolerance"> {
  if (rows.length === 0) return { reported: 0 };
  const total = ifAvailable(() => sumDecimals(rows.map((row) => row.availableDecimal(field))).toNumber());
  return { ...reportedIn(rows[0], field), reported: total ?? null, tolerance: toleranceOfLines(rows.length) };
}

/** Collects one subject's comparisons into its findings. */
export class Worksheet {
  private readonly entries: Entry[] = [];
  private readonly unlocks = new Map<string, Text>();
  private readonly warnings = new Map<string, Text>();
  readonly parameters: Findings["parameters"][number][] = [];

  constructor(
    private readonly subject: Text,
    private readonly readings: readonly Reading[],
    readonly settings: Settings,
  ) {}

  /** If `work` finds an input unavailable, the figure is shown unchecked with the reason. */
  check(figure: Figure, work: () => Ours): void {
    const ours = attempt(work);
    if (ours instanceof MissingInputError) ours.files.forEach((file) => this.missing(file));
    this.entries.push({ figure, ours });
  }

  /** Shows a figure as unchecked, with ours beside it if we have one. */
  skip(figure: Figure, why: Text, shown?: number): void {
    this.entries.push({ figure, ours: new MissingInputError(why), shown });
  }

  missing(file: string, unlocks: Text = this.subject): void {
    if (!this.unlocks.has(file)) this.unlocks.set(file, unlocks);
  }

  warn(warning: Text): void {
    this.warnings.set(english(warning), warning);
  }

  private toleranceOf({ unit = "amount", tolerance = CASH_TOLERANCE }: Figure): Tolerance {
    return unit === "amount" ? amountTolerance(this.settings, tolerance) : tolerance;
  }

  /** Columns in which every figure has the opposite sign to ours, and how many. One stray sign among others is a break. */
  private reversedColumns(): Map<string | undefined, number> {
    const signed = this.entries.flatMap(({ figure: { unstatedSign, reported }, ours }) => {
      const product = ours instanceof MissingInputError ? 0 : Number(ours.value) * (reported ?? 0);
      return unstatedSign === undefined || product === 0 ? [] : [{ column: unstatedSign, product }];
    });
    const columns = [...groupBy(signed, ({ column }) => column)];
    const reversed = columns.filter(([, figures]) => figures.every(({ product }) => product < 0));
    return new Map(reversed.map(([column, figures]) => [column, figures.length]));
  }

  private checkOf({ figure, ours, shown }: Entry, reversedCount: number): Check {
    const { account, measure, unit, headline, cell, reported } = figure;
    const subject = { account, measure, ...(unit && { unit }), ...(headline && { headline }), ...(cell && { cell }) };
    if (ours instanceof MissingInputError) return unchecked(subject, ours.why, { ours: shown, reported });
    // Adding zero turns a negative zero into a plain one.
    const value = (reversedCount > 1 ? -1 : 1) * Number(ours.value) + 0;
    if (reported !== null && !this.matches(figure, value)) {
      const doubt = reversedCount === 1 && this.matches(figure, -value) ? LONE_SIGN : ours.doubt?.();
      if (doubt) return unchecked(subject, doubt, { ours: value, reported });
    }
    const check = compare(subject, value, reported, this.toleranceOf(figure), ours.cause);
    return check.status === "break" && ours.isConsequence ? { ...check, consequence: true } : check;
  }

  findings(): Findings {
    const { subject, parameters, readings } = this;
    const reversed = this.reversedColumns();
    for (const [column] of [...reversed].filter(([, count]) => count > 1)) {
      this.warn({
        en: `${column} always has the opposite sign to ours. The specification states none, so the file's was taken.`,
        es: `${column} tiene siempre el signo contrario al nuestro. La especificación no lo indica y se ha tomado el del fichero.`,
      });
    }
    const checks = this.entries.map((entry) => this.checkOf(entry, reversed.get(entry.figure.unstatedSign) ?? 0));
    const missing = [...this.unlocks].map(([file, unlocks]) => ({ file, unlocks }));
    return { subject, checks, parameters, readings, missing, warnings: [...this.warnings.values()] };
  }

  /** Whether a figure would count as a match. */
  matches(figure: Figure, value: number | Decimal): boolean {
    return figure.reported !== null && agrees(Number(value), figure.reported, this.toleranceOf(figure));
  }
}

/** A measure with the codes that it is about, such as "Variation margin, FIBXU6". */
export function measureOf(name: Text, ...codes: Text[]): Text {
  return joinTexts([name, ...codes.filter((code) => code !== "")], ", ");
}
