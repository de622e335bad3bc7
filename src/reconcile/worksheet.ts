import { groupBy } from "../engine/collections";
import { type Convention, type Evidence, settleConvention, type SettledConvention } from "../engine/convention";
import { type Decimal, sumDecimals } from "../engine/decimal";
import { attempt, ifAvailable, MissingInputError } from "../engine/input-error";
import type { Reading } from "../engine/readings/reading";
import { english, joinTexts, type Text } from "../engine/text";
import { signConvention } from "../session/conventions";
import type { Settings } from "../session/settings";
import type { TableRow } from "../session/table-row";
import { cellOf, type Check, type Findings } from "./check";
import { agrees, amountTolerance, CASH_TOLERANCE, compare, type Tolerance, unchecked } from "./compare";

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

/** The one check builder: collects a subject's comparisons, in the order of its calculation, into its findings. */
export class Worksheet {
  private readonly entries: (Entry | Check)[] = [];
  private readonly conventions = new Map<string, SettledConvention>();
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

  /** Takes finished checks, such as those of a record's fields. */
  add(checks: readonly Check[]): void {
    for (const check of checks) this.entries.push(check);
  }

  /** The value to calculate with, by the one policy. It is listed in the findings with its evidence or proposal. */
  settle<Value extends string>(convention: Convention<Value>, evidence?: Evidence<Value>): SettledConvention<Value> {
    const settled = settleConvention(convention, this.settings.conventions, evidence);
    this.conventions.set(english(convention.point), settled);
    return settled;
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

  /** Each figure's sign is vouched for by the others of its column, so a lone one is only a proposal. */
  private settleSigns(): Map<string | undefined, SettledConvention> {
    const signed = this.entries.flatMap((entry) => {
      if ("status" in entry || entry.ours instanceof MissingInputError) return [];
      const { unstatedSign: column, reported } = entry.figure;
      const product = Number(entry.ours.value) * (reported ?? 0);
      return column === undefined || product === 0 ? [] : [{ column, product }];
    });
    const signs = new Map<string | undefined, SettledConvention>();
    for (const [column, figures] of groupBy(signed, ({ column }) => column)) {
      const count = figures.length;
      const sign = this.settle(signConvention(column), {
        figures: { en: `the signs in ${column} (${count})`, es: `los signos de ${column} (${count})` },
        isIndependent: count > 1,
        explainsAll: (value) => figures.every(({ product }) => product < 0 === (value === "reversed")),
      });
      signs.set(column, sign);
      if (sign.value === "reversed" && sign.source === "shown") {
        this.warn({
          en: `${column} always has the opposite sign to ours. The specification states none, so the file's was taken.`,
          es: `${column} tiene siempre el signo contrario al nuestro. La especificación no lo indica y se ha tomado el del fichero.`,
        });
      }
    }
    return signs;
  }

  private checkOf({ figure, ours, shown }: Entry, sign: SettledConvention | undefined): Check {
    const { account, measure, unit, headline, cell, reported } = figure;
    const subject = { account, measure, ...(unit && { unit }), ...(headline && { headline }), ...(cell && { cell }) };
    if (ours instanceof MissingInputError) return unchecked(subject, ours.why, { ours: shown, reported });
    // Adding zero turns a negative zero into a plain one.
    const value = (sign?.value === "reversed" ? -1 : 1) * Number(ours.value) + 0;
    if (reported !== null && !this.matches(figure, value)) {
      const doubt = sign?.proposed && this.matches(figure, -value) ? LONE_SIGN : ours.doubt?.();
      if (doubt) return unchecked(subject, doubt, { ours: value, reported });
    }
    const check = compare(subject, value, reported, this.toleranceOf(figure), ours.cause);
    return check.status === "break" && ours.isConsequence ? { ...check, consequence: true } : check;
  }

  findings(): Findings {
    const { subject, parameters, readings } = this;
    const signs = this.settleSigns();
    const checks = this.entries.map((entry) =>
      "status" in entry ? entry : this.checkOf(entry, signs.get(entry.figure.unstatedSign)),
    );
    const [conventions, warnings] = [[...this.conventions.values()], [...this.warnings.values()]];
    const missing = [...this.unlocks].map(([file, unlocks]) => ({ file, unlocks }));
    return { subject, checks, parameters, readings, conventions, missing, warnings };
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
