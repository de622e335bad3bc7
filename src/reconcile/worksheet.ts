import { remember } from "../engine/cache";
import { groupBy } from "../engine/collections";
import { type Convention, type Evidence, settleConvention, type SettledConvention } from "../engine/convention";
import { type Decimal, sumDecimals } from "../engine/decimal";
import { attempt, ifAvailable, MissingInputError } from "../engine/input-error";
import type { Reading } from "../engine/readings/reading";
import { digits, en, english, es, joinTexts, sentences, type Text } from "../engine/text";
import { signConvention } from "../session/conventions";
import type { Settings } from "../session/settings";
import type { TableRow } from "../session/table-row";
import { blame, type Diagnosis, type Fault, type Staged } from "./blame";
import { type Alert, cellOf, type Check, type Findings } from "./check";
import { agrees, amountTolerance, CASH_TOLERANCE, compare, type Tolerance, unchecked } from "./compare";
import { type NamedPair, rankPairs } from "./pairs";
import type { TakenCells } from "./taken-cells";

/** One of BME's figures, and how to say what it is. */
export interface Figure extends Staged, Pick<Check, "account" | "unit" | "currency" | "isTie" | "headline" | "cell"> {
  /** Null or NaN if BME left it blank. */
  readonly reported: number | null;
  /** The rows whose `cell.column` it adds up, so that each counts as checked. */
  readonly lines?: readonly TableRow[];
  /** Of an amount, to the cent unless stated. The user's own tolerance replaces it. */
  readonly tolerance?: Tolerance;
  /** The tolerance allows for the user's own already. */
  readonly isToleranceFinal?: boolean;
  /** A tie that says so in its measure. */
  readonly isOwnArithmetic?: boolean;
  /** What ours is worked out from, where the reader should be told. */
  readonly basis?: Text;
  /** How many figures the one shown stands for. */
  readonly count?: number;
  /** Names a column whose sign the specification does not state, so that the file's own convention can be found. */
  readonly unstatedSign?: string;
}

/** Our side of a comparison. */
export interface Ours extends Diagnosis {
  readonly value: number | Decimal;
  /** Why a difference may be our own ignorance of the method. It then leaves the figure unchecked. */
  doubt?(): Text | undefined;
  /** A difference here would follow from one that has been found already. */
  readonly isConsequence?: boolean;
}

interface Entry {
  readonly figure: Figure;
  readonly ours: Ours;
}

const OWN_ARITHMETIC: Text = { en: "BME's own arithmetic", es: "cálculos de BME" };
const LONE_SIGN: Text = {
  en: "Only the sign differs. The specification does not state it, and the file has no other figure to show its convention.",
  es: "Solo difiere el signo. La especificación no lo indica y el fichero no tiene otra cifra que muestre su criterio de signos.",
};

export function reportedIn(row: TableRow, field: string): Pick<Figure, "reported" | "cell" | "currency"> {
  const currency = row.text("Currency");
  const cell = cellOf(row.table, row.index, field);
  return { reported: row.optionalNumber(field), cell, ...(currency && { currency }) };
}

/** Each line that BME rounds to the cent can move a total by half of one. */
export function toleranceOfLines(count: number): Tolerance {
  return { ...CASH_TOLERANCE, absolute: Math.max(CASH_TOLERANCE.absolute, count / 200) };
}

/** What some of BME's lines add up to: zero if there are none, and no figure if one is blank. */
export function totalIn(
  rows: readonly TableRow[],
  field: string,
): Pick<Figure, "reported" | "cell" | "currency" | "lines" | "tolerance"> {
  if (rows.length === 0) return { reported: 0 };
  const total = ifAvailable(() => sumDecimals(rows.map((row) => row.availableDecimal(field))).toNumber());
  return {
    ...reportedIn(rows[0], field),
    reported: total ?? null,
    lines: rows,
    tolerance: toleranceOfLines(rows.length),
  };
}

function uncheckedOf(figure: Figure, why: Text, ours?: number): Check {
  const { account, measure, unit, currency, headline, cell, reported, count = 1 } = figure;
  const basis = figure.isOwnArithmetic ? OWN_ARITHMETIC : figure.basis;
  const named = basis ? measureOf(measure, basis) : measure;
  const many = count > 1 && digits(count, 0);
  const label = many
    ? sentences(named, { en: en`(furthest of ${many})`, es: es`(mayor diferencia entre ${many} cifras)` })
    : named;
  const subject = {
    account,
    measure: label,
    ...(unit && { unit }),
    ...(currency && { currency }),
    ...((figure.isTie || figure.isOwnArithmetic) && { isTie: true }),
    ...(headline && { headline }),
    ...(cell && { cell }),
  };
  return unchecked(subject, why, { ours, reported: Number.isNaN(reported) ? null : reported });
}

/** The one check builder: collects a subject's comparisons, in the order of its calculation, into its findings. */
export class Worksheet {
  private readonly entries: (Entry | Check)[] = [];
  private readonly conventions = new Map<string, SettledConvention>();
  private readonly faultsByAccount = new Map<string, Fault[]>();
  private readonly unlocks = new Map<string, Text>();
  private readonly warnings = new Map<string, Text>();
  private readonly fileFaults: Text[] = [];
  readonly alerts: Alert[] = [];
  readonly parameters: Findings["parameters"][number][] = [];
  readonly readings: Reading[];

  constructor(
    private readonly subject: Text,
    readings: readonly Reading[],
    readonly settings: Settings,
    private readonly taken?: TakenCells,
  ) {
    this.readings = [...readings];
  }

  /** If `work` finds an input unavailable, the figure is shown unchecked with the reason. */
  check(figure: Figure, work: () => Ours): void {
    const ours = attempt(work);
    if (ours instanceof MissingInputError) {
      ours.files.forEach((file) => this.missing(file));
      return this.skip(figure, ours.why);
    }
    this.takeFigure(figure);
    // A stage is blamed at once, since later steps build on what it finds. Any other figure waits for its column's sign.
    this.entries.push(figure.stage ? this.checkOf({ figure, ours }) : { figure, ours });
  }

  /** One check for many figures. It shows the one furthest from BME's, and its cause names the worst few. */
  checkAll<Item extends NamedPair>(
    figure: Figure,
    pairs: readonly Item[],
    diagnosis: Diagnosis<readonly Item[]>,
  ): void {
    for (const { cell } of pairs) this.taken?.take(cell);
    const given = pairs.filter((pair) => !Number.isNaN(pair.reported));
    if (given.length > 0) {
      const { differing, furthest } = rankPairs(given, this.toleranceOf(figure));
      this.check({ ...figure, reported: furthest.reported, cell: furthest.cell, count: given.length }, () => ({
        value: furthest.ours,
        cause: () => diagnosis.cause?.(differing) ?? "",
        explanation: () => diagnosis.explanation?.(differing),
      }));
    }
    if (given.length < pairs.length) {
      const [blank, all] = [pairs.length - given.length, pairs.length].map((count) => digits(count, 0));
      this.skip(figure, {
        en: en`BME leaves ${blank} of ${all} figures blank.`,
        es: es`BME deja en blanco ${blank} de ${all} cifras.`,
      });
    }
  }

  /** For a figure that is a name, such as a scenario's. */
  checkName(figure: Figure, names: { ours: string; reported: string }, diagnosis: Diagnosis): void {
    this.takeFigure(figure);
    const check = { ...uncheckedOf(figure, ""), ...names };
    this.entries.push(
      names.ours === names.reported
        ? { ...check, status: "match", cause: null }
        : this.broken(check, figure, diagnosis),
    );
  }

  /** A break with no two numbers to compare, such as an account or a trade on one side only. */
  fail(figure: Figure, cause: Text, shown?: number): void {
    this.takeFigure(figure);
    this.entries.push(this.broken(uncheckedOf(figure, "", shown), figure, { explanation: () => cause }));
  }

  /** Shows a figure as unchecked, with ours beside it if we have one. */
  skip(figure: Figure, why: Text, shown?: number): void {
    this.takeFigure(figure);
    this.entries.push(uncheckedOf(figure, why, shown));
  }

  /** Takes finished checks, such as those of a record's fields. */
  add(checks: readonly Check[]): void {
    for (const check of checks) {
      this.taken?.take(check.cell);
      this.entries.push(check);
    }
  }

  /** Counts fields as checked where a check covers them without showing their cells. */
  take(rows: readonly TableRow[], ...fields: string[]): void {
    const { taken } = this;
    if (taken) for (const field of fields) for (const { table, index } of rows) taken.marks(table, field)[index] = 1;
  }

  private takeFigure({ cell, lines = [] }: Figure): void {
    this.taken?.take(cell);
    if (cell) this.take(lines, cell.column);
  }

  /** The value to calculate with, by the one policy. It is listed in the findings with its evidence or proposal. */
  settle<Value extends string>(convention: Convention<Value>, evidence?: Evidence<Value>): SettledConvention<Value> {
    return this.list(settleConvention(convention, this.settings.conventions, evidence));
  }

  /** For a convention that was settled before the checks began. */
  list<Settled extends SettledConvention>(settled: Settled): Settled {
    this.conventions.set(english(settled.convention.point), settled);
    return settled;
  }

  missing(file: string, unlocks: Text = this.subject): void {
    if (!this.unlocks.has(file)) this.unlocks.set(file, unlocks);
  }

  /** A fault in the user's own file: the verdict leads with it, and the figure that rests on it is unchecked. */
  fileFault(figure: Figure, why: Text): void {
    this.fileFaults.push(why);
    this.skip(figure, why);
  }

  warn(warning: Text): void {
    this.warnings.set(english(warning), warning);
  }

  private toleranceOf({ unit = "amount", tolerance = CASH_TOLERANCE, isToleranceFinal }: Figure): Tolerance {
    return unit === "amount" && !isToleranceFinal ? amountTolerance(this.settings, tolerance) : tolerance;
  }

  /** Each figure's sign is vouched for by the others of its column, so a lone one is only a proposal. */
  private settleSigns(): Map<string | undefined, SettledConvention> {
    const signed = this.entries.flatMap((entry) => {
      if ("status" in entry) return [];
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

  private broken(check: Check, figure: Figure, diagnosis: Diagnosis): Check {
    const faults = remember(this.faultsByAccount, figure.account, (): Fault[] => []);
    return { ...check, status: "break", ...blame(faults, figure, this.settings.skipCauses ? {} : diagnosis) };
  }

  private checkOf({ figure, ours }: Entry, sign?: SettledConvention): Check {
    const { reported } = figure;
    // Adding zero turns a negative zero into a plain one.
    const value = (sign?.value === "reversed" ? -1 : 1) * Number(ours.value) + 0;
    if (reported !== null && !this.matches(figure, value)) {
      const doubt = sign?.proposed && this.matches(figure, -value) ? LONE_SIGN : ours.doubt?.();
      if (doubt) return uncheckedOf(figure, doubt, value);
    }
    const check = compare(uncheckedOf(figure, ""), value, reported, this.toleranceOf(figure), () => "");
    if (check.status !== "break") return check;
    return { ...this.broken(check, figure, ours), ...(ours.isConsequence && { consequence: true }) };
  }

  findings(): Findings {
    const { subject, alerts, fileFaults, parameters, readings } = this;
    const signs = this.settleSigns();
    const checks = this.entries.map((entry) =>
      "status" in entry ? entry : this.checkOf(entry, signs.get(entry.figure.unstatedSign)),
    );
    const [conventions, warnings] = [[...this.conventions.values()], [...this.warnings.values()]];
    const missing = [...this.unlocks].map(([file, unlocks]) => ({ file, unlocks }));
    return { subject, checks, alerts, fileFaults, parameters, readings, conventions, missing, warnings };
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
