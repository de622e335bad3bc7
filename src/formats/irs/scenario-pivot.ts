import { isoDay, parseIsoDay } from "../../engine/calendar/day";
import { compareText } from "../../engine/collections";
import { InputError, placeText, VALUE_NEEDED } from "../../engine/input-error";
import { riskFactor, riskFactorKey } from "../../engine/irs/risk-factor";
import type { RowSink } from "../delimited/row-checker";
import type { RowFields } from "../delimited/row-fields";
import type { ScannedRow } from "../delimited/row-scanner";
import { en, es, type Text } from "../../engine/text";
import { describeRepeats } from "../duplicates";
import { describeCount, LIMITS } from "../limits";
import type { Value } from "../table";
import { quoted } from "../values/convention";
import { mixedDays, type ReportStamp } from "./report-stamp";
import { FactorShifts, type Scenario } from "./scenario-grid";

/** Positions that no row fills, standing in for a column that the file lacks. */
const ABSENT_TEXT = LIMITS.columns;
const ABSENT_NUMBER = -1;
const FX_FIELDS = ["Conversion Exchange Rate", "Fx Return", "Downward FX Shock", "Upward FX Shock"];

/** The file prints fractions to at most 15 decimals. Rounding there gives -3.823, not -3.8230000000000004. */
function toBp(fraction: number): number {
  return Math.round(fraction * 1e15) / 1e11 + 0;
}

const same = (left: number, right: number): boolean => left === right || (left !== left && right !== right);

/** One way in which the file writes a factor, as text indexes. */
interface Spelling {
  readonly index: number;
  readonly symbol: number;
  readonly period: number;
  readonly multiplier: number;
  readonly currency: number;
  readonly factor: FactorShifts;
  readonly isForeign: boolean;
  /** The one that followed it last time, and so most likely will again. */
  next?: Spelling;
}

/** Turns CSCENARIOS's rows, one for each scenario and factor, into matrices as they stream by. */
export class ScenarioPivot implements RowSink {
  readonly scenarios: Scenario[] = [];
  readonly factors = new Map<string, FactorShifts>();
  readonly exchangeRows: { readonly values: readonly Value[]; readonly line: number }[] = [];
  stamp: ReportStamp | undefined;
  private readonly spellings = new Map<string, Spelling>();
  private readonly scenarioById = new Map<string, Scenario>();
  private readonly at;
  private readonly fxPositions: readonly number[];
  private lastSpelling: Spelling | undefined;
  private lastScenario: Scenario | undefined;
  /** The last row's session date, rate type, scenario type, scenario date and ID, as scanned. */
  private readonly lastOpening = new Float64Array(5).fill(-1);
  private isExchangeRow: boolean = false;
  private repeats: { count: number; line: number; original: number } | undefined;

  constructor(
    private readonly file: string,
    private readonly fields: RowFields,
    private readonly expectedRows: number,
  ) {
    const number = (name: string): number => fields.fields.findIndex((field) => field?.name === name);
    const text = (name: string): number => (number(name) === ABSENT_NUMBER ? ABSENT_TEXT : number(name));
    this.at = {
      reportType: text("rptType"),
      sessionDate: number("rptSessionDate"),
      rateType: text("Rate Type"),
      scenarioType: text("Scenario Type"),
      date: number("Scenario Date"),
      id: text("Scenario ID"),
      index: text("Index ID"),
      currency: text("Index Currency"),
      period: text("KnotPoint Period"),
      multiplier: number("KnotPoint Multiplier"),
      symbol: text("KnotPoint Symbol"),
      maturityDate: number("KnotPoint Maturity Date"),
      scaled: number("IRT Shift Scalated"),
      unscaled: number("IRT Shift NonScalated"),
      pair: text("Currency pair"),
      exchangeScaled: number("XRT Shift Scaled"),
      exchangeUnscaled: number("XRT Shift non Scaled"),
    };
    this.fxPositions = FX_FIELDS.map(number);
  }

  get warnings(): Text[] {
    if (!this.repeats) return [];
    const { count, line, original } = this.repeats;
    return [describeRepeats(count, placeText({ file: this.file, line }), placeText({ line: original }))];
  }

  take({ values, line }: ScannedRow): void {
    const { at, lastOpening } = this;
    const date = numberAt(values, at.date);
    const opensAlike =
      values[at.id] === lastOpening[4] &&
      same(date, lastOpening[3]) &&
      values[at.scenarioType] === lastOpening[2] &&
      values[at.rateType] === lastOpening[1] &&
      values[at.sessionDate] === lastOpening[0];
    const scenario = opensAlike && this.lastScenario ? this.lastScenario : this.openRow(values, line, date);
    if (this.isExchangeRow) return this.takeExchangeRow(values, line, scenario);

    const { factor, isForeign } = this.spellingOf(values, line);
    const { index } = scenario;
    const unscaledBp = toBp(values[at.unscaled]);
    const scaledBp = toBp(values[at.scaled]);
    if (unscaledBp !== unscaledBp && (scenario.hypothetical || scaledBp !== scaledBp))
      throw this.refusal(VALUE_NEEDED, line, at.unscaled);
    if (index >= factor.lines.length) this.makeRoom(factor, index);
    if (factor.lines[index] !== 0) this.takeRepeat(factor, scenario, line, unscaledBp, scaledBp);
    else {
      factor.lines[index] = line;
      factor.unscaledBp[index] = unscaledBp;
      factor.scaledBp[index] = scaledBp;
    }
    // The latest date given, so that the order of the rows does not matter.
    const maturityDate = numberAt(values, at.maturityDate);
    if (maturityDate === maturityDate && !(maturityDate <= factor.maturityDate)) factor.maturityDate = maturityDate;
    if (isForeign) this.takeFx(values, line, scenario, factor.currency);
  }

  private makeRoom(factor: FactorShifts, index: number): void {
    // In a file sorted by factor, the first factor shows every scenario, and the factors seen tell nothing.
    const factorCount = this.factors.size;
    const isByScenario = factorCount > this.scenarios.length;
    factor.makeRoom(index, isByScenario ? Math.ceil(this.expectedRows / factorCount) : this.scenarios.length);
  }

  private refusal(reason: Text, line: number, position?: number): InputError {
    return new InputError(
      reason,
      position === undefined ? { file: this.file, line } : this.fields.placeAt(position, line),
    );
  }

  private textAt(values: Float64Array, position: number): string {
    return this.fields.texts[values[position]];
  }

  private keyword(values: Float64Array, line: number, position: number, words: readonly [string, string]): string {
    const text = this.textAt(values, position);
    if (words.includes(text.toUpperCase())) return text.toUpperCase();
    throw this.refusal(
      {
        en: `expected ${words.join(" or ")}, not ${quoted(text)}`,
        es: `se esperaba ${words.join(" o ")}, no ${quoted(text)}`,
      },
      line,
      position,
    );
  }

  private openRow(values: Float64Array, line: number, date: number): Scenario {
    const { at } = this;
    const sessionDate = values[at.sessionDate];
    this.stamp ??= { date: sessionDate, line, reportType: this.textAt(values, at.reportType) };
    if (sessionDate !== this.stamp.date)
      throw mixedDays(sessionDate, this.stamp, this.fields.placeAt(at.sessionDate, line));
    this.isExchangeRow = this.keyword(values, line, at.rateType, ["IRT", "XRT"]) === "XRT";
    const hypothetical = this.keyword(values, line, at.scenarioType, ["HIS", "HYP"]) === "HYP";
    const id = this.textAt(values, at.id) || (Number.isNaN(date) ? "" : isoDay(date));
    if (id === "")
      throw this.refusal(
        { en: "the scenario has neither an ID nor a date", es: "el escenario no tiene identificador ni fecha" },
        line,
      );
    const key = hypothetical ? `+${id}` : `-${id}`;
    let scenario = this.scenarioById.get(key);
    const day = hypothetical ? NaN : Number.isNaN(date) ? (parseIsoDay(id) ?? NaN) : date;
    if (!hypothetical && Number.isNaN(day))
      throw this.refusal(
        { en: `historical scenario ${id} needs a date`, es: `el escenario histórico ${id} necesita una fecha` },
        line,
        at.date,
      );
    if (!scenario) {
      scenario = { id, hypothetical, date: day, index: this.scenarios.length, line, fx: new Map() };
      this.scenarioById.set(key, scenario);
      this.scenarios.push(scenario);
      this.checkSize(line);
    } else if (!same(day, scenario.date))
      throw this.refusal(
        {
          en: `scenario ${id} is dated ${isoDay(scenario.date)} on line ${scenario.line}`,
          es: `el escenario ${id} tiene fecha ${isoDay(scenario.date)} en la línea ${scenario.line}`,
        },
        line,
        at.date,
      );
    this.lastOpening.set([sessionDate, values[at.rateType], values[at.scenarioType], date, values[at.id]]);
    return (this.lastScenario = scenario);
  }

  private checkSize(line: number): void {
    if (this.factors.size > LIMITS.riskFactors)
      throw this.refusal(
        {
          en: en`more than the limit of ${describeCount(LIMITS.riskFactors)} risk factors`,
          es: es`supera el límite de ${describeCount(LIMITS.riskFactors)} factores de riesgo`,
        },
        line,
      );
    if (this.scenarios.length > LIMITS.rows || this.scenarios.length * this.factors.size > LIMITS.scenarioCells)
      throw this.refusal(
        {
          en: en`scenarios times factors exceed the limit of ${describeCount(LIMITS.scenarioCells)}`,
          es: es`el producto de escenarios y factores supera el límite de ${describeCount(LIMITS.scenarioCells)}`,
        },
        line,
      );
  }

  private spellingOf(values: Float64Array, line: number): Spelling {
    const { at, lastSpelling } = this;
    const likely = lastSpelling?.next;
    if (
      likely !== undefined &&
      likely.symbol === values[at.symbol] &&
      likely.index === values[at.index] &&
      likely.period === values[at.period] &&
      likely.currency === values[at.currency] &&
      same(likely.multiplier, numberAt(values, at.multiplier))
    )
      return (this.lastSpelling = likely);
    const spelling = this.findSpelling(values, line);
    if (lastSpelling) lastSpelling.next = spelling;
    return (this.lastSpelling = spelling);
  }

  private findSpelling(values: Float64Array, line: number): Spelling {
    const { at } = this;
    const [index, symbol, period, currency] = [
      values[at.index],
      values[at.symbol],
      values[at.period],
      values[at.currency],
    ];
    const multiplier = numberAt(values, at.multiplier);
    const key = `${index} ${symbol} ${period} ${multiplier} ${currency}`;
    let spelling = this.spellings.get(key);
    if (spelling) return spelling;
    const { texts } = this.fields;
    if (texts[index] === "") throw this.refusal(VALUE_NEEDED, line, at.index);
    if (texts[symbol] === "" && (texts[period] === "" || Number.isNaN(multiplier)))
      throw this.refusal(
        {
          en: "the knot has neither a symbol nor a period and multiplier",
          es: "el nodo no tiene símbolo, ni periodo y multiplicador",
        },
        line,
      );
    const name = riskFactor(texts[index], texts[symbol].replace(/\s/g, "") || `${multiplier}${texts[period]}`);
    const factor = this.factorNamed(name, texts[currency].toUpperCase(), line);
    const isForeign = factor.currency !== "EUR" && factor.currency !== "";
    spelling = { index, symbol, period, multiplier, currency, factor, isForeign, next: undefined };
    this.spellings.set(key, spelling);
    return spelling;
  }

  private factorNamed(name: string, currency: string, line: number): FactorShifts {
    const key = riskFactorKey(name);
    const factor = this.factors.get(key) ?? new FactorShifts(name, currency, line);
    if (factor.currency !== currency)
      throw this.refusal(
        {
          en: `${name} is in ${factor.currency || "no currency"} on line ${factor.line}`,
          es: `${name} figura ${factor.currency ? `en ${factor.currency}` : "sin divisa"} en la línea ${factor.line}`,
        },
        line,
        this.at.currency,
      );
    // Of 12M and 1Y the same one is kept, whichever comes first.
    if (compareText(name, factor.name) < 0) factor.name = name;
    this.factors.set(key, factor);
    this.checkSize(line);
    return factor;
  }

  private takeRepeat(
    factor: FactorShifts,
    { id, index }: Scenario,
    line: number,
    unscaledBp: number,
    scaledBp: number,
  ): void {
    const original = factor.lines[index];
    if (!same(unscaledBp, factor.unscaledBp[index]) || !same(scaledBp, factor.scaledBp[index]))
      throw this.refusal(
        {
          en: `conflicting duplicate: line ${original} gives scenario ${id} another shift of ${factor.name}`,
          es: `duplicado contradictorio: la línea ${original} da al escenario ${id} otro desplazamiento de ${factor.name}`,
        },
        line,
      );
    this.repeats ??= { count: 0, line, original };
    this.repeats.count++;
  }

  private takeFx(values: Float64Array, line: number, scenario: Scenario, currency: string): void {
    const known = scenario.fx.get(currency);
    if (!known) {
      scenario.fx.set(currency, { values: this.fxPositions.map((position) => numberAt(values, position)), line });
      return;
    }
    const differing = this.fxPositions.find((position, at) => !same(numberAt(values, position), known.values[at]));
    if (differing !== undefined)
      throw this.refusal(
        {
          en: `line ${known.line} gives ${currency} another value in scenario ${scenario.id}`,
          es: `la línea ${known.line} da a ${currency} otro valor en el escenario ${scenario.id}`,
        },
        line,
        differing,
      );
  }

  private takeExchangeRow(values: Float64Array, line: number, { id, hypothetical, date }: Scenario): void {
    const { at } = this;
    const shifts = [numberAt(values, at.exchangeScaled), numberAt(values, at.exchangeUnscaled)];
    const row = [id, hypothetical ? "HYP" : "HIS", date, this.textAt(values, at.pair), ...shifts];
    if (this.exchangeRows.push({ values: row, line }) > LIMITS.rows)
      throw this.refusal(
        {
          en: en`more than the limit of ${describeCount(LIMITS.rows)} rows`,
          es: es`supera el límite de ${describeCount(LIMITS.rows)} filas`,
        },
        line,
      );
  }
}

function numberAt(values: Float64Array, position: number): number {
  return position === ABSENT_NUMBER ? NaN : values[position];
}
