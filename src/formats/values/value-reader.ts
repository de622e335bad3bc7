import { type Day, isoDay } from "../../engine/calendar/day";
import { InputError, type Place, VALUE_NEEDED } from "../../engine/input-error";
import { en, es, type Text } from "../../engine/text";
import { AmbiguousInputError } from "../ambiguous-input-error";
import type { ReadChoices } from "../file-format";
import type { Dialect, Field } from "../layout";
import { isNumberType } from "../table";
import { Convention, type ConventionWords, quoted, refuseKind } from "./convention";
import { type DateOrder, dateReadings, parseTime, splitTimestamp } from "./date-text";
import { type DecimalMark, type NumberReadings, numberReadings } from "./number-text";
import { typedReadings } from "./units";

export const A_NUMBER: Text = { en: "a number", es: "un número" };
export const A_WHOLE_NUMBER: Text = { en: "a whole number", es: "un número entero" };
export const A_DATE: Text = { en: "a date", es: "una fecha" };

const DECIMAL_MARK: ConventionWords<DecimalMark> = {
  choice: "decimalMark",
  kind: A_NUMBER,
  options: { ".": { en: "a decimal point", es: "punto decimal" }, ",": { en: "a decimal comma", es: "coma decimal" } },
  remedy: { en: "choose the decimal mark", es: "elija el separador decimal" },
  show: String,
};

const DATE_ORDER: ConventionWords<DateOrder> = {
  choice: "dateOrder",
  kind: A_DATE,
  options: {
    "day-first": { en: "the day first", es: "el día primero" },
    "month-first": { en: "the month first", es: "el mes primero" },
  },
  remedy: {
    en: "choose the date order, or write dates as YYYY-MM-DD",
    es: "elija el orden de las fechas, o escríbalas como AAAA-MM-DD",
  },
  show: isoDay,
};

/** A scenario is a day from 1982 to 2064. Any other number in its name is not a date. */
const SCENARIO_DAYS = { first: 30_000, last: 60_000 };

/** No-break spaces, and full-width digits and letters. */
const LOOKALIKES = /[\u00a0\u202f\uff10-\uff19\uff21-\uff3a\uff41-\uff5a]/g;

/** Without the spaces and padding around it, Excel's ="…" guard, or a second spelling of its accents. */
export function cleanText(raw: string): string {
  // Printable ASCII with no space at either end, as nearly all is.
  if (/^(?:[!-<>-~](?:[ -~]*[!-~])?)?$/.test(raw)) return raw;
  let [start, end] = [0, raw.length];
  while (start < end && raw.charCodeAt(start) <= 0x20) start++;
  while (end > start && raw.charCodeAt(end - 1) <= 0x20) end--;
  const text = raw.slice(start, end).replaceAll("\u200b", "").trim();
  if (text.startsWith('="') && /^="[^"]*"$/.test(text)) return text.slice(2, -1).trim();
  return text.normalize("NFC").replace(LOOKALIKES, (character) => character.normalize("NFKC"));
}

/** Turns the texts of one file or range into typed values, holding it to one decimal mark and one date order. */
export class ValueReader {
  readonly decimalMark: Convention<DecimalMark>;
  readonly dateOrder: Convention<DateOrder>;
  /** A date was not spelled as BME spells them, so a spreadsheet has saved the file and may have changed its numbers. */
  resaved: boolean = false;
  /** The marks met in numbers such as 1.234, which show nothing by themselves. */
  readonly doubtfulMarks = new Set<DecimalMark>();
  private readonly warningByField = new Map<string, Text>();

  constructor(
    private readonly dialect: Dialect = {},
    settled: ReadChoices = {},
  ) {
    this.decimalMark = new Convention(DECIMAL_MARK, settled.decimalMark);
    this.dateOrder = new Convention(DATE_ORDER, settled.dateOrder);
  }

  get warnings(): Text[] {
    return [...this.warningByField.values()];
  }

  /** A blank is "" for text and NaN for a number or date. */
  read(field: Field, raw: string, place: Place): string | number {
    const text = cleanText(raw);
    const blank = isNumberType(field.type) ? NaN : "";
    if (text === "" && field.required) throw new InputError(VALUE_NEEDED, place);
    if (text === "" || text === this.dialect.missingMark) return blank;
    try {
      return this.typed(field, text, place);
    } catch (error) {
      const forgiven = field.uncertain && error instanceof InputError && !(error instanceof AmbiguousInputError);
      // A figure in the wrong convention is a fault of the file, not a doubt about the specification.
      if (!forgiven || (field.type === "number" && !/\p{L}/u.test(text))) throw error;
      if (!this.warningByField.has(field.name))
        this.warningByField.set(field.name, {
          en: en`${error.text}, so it is read as blank (${field.uncertain})`,
          es: es`${error.text}, por lo que se deja en blanco (la especificación no es clara sobre este campo)`,
        });
      return blank;
    }
  }

  private typed(field: Field, text: string, place: Place): string | number {
    switch (field.type) {
      case "text":
        return this.text(field, text, place);
      case "number":
        return this.number(
          text,
          field.typed ? typedReadings(text, field.rule?.unit, field.typed.power) : numberReadings(text),
          place,
        );
      case "integer":
        return this.integer(text, place);
      case "date":
        return this.timestamp(field, text, place).day;
      case "time":
        return parseTime(text) ?? refuseKind(quoted(text), { en: "a time", es: "una hora" }, place);
      case "timestamp": {
        const { day, time } = this.timestamp(field, text, place);
        return `${isoDay(day)}T${time}`;
      }
    }
  }

  private text(field: Field, text: string, place: Place): string {
    if (field.key && /^\d[.,]\d+E\+\d\d$/.test(text))
      throw new InputError(
        {
          en: `a spreadsheet has rounded this code to ${quoted(text)}: use the file as it came`,
          es: `una hoja de cálculo ha redondeado este código a ${quoted(text)}: use el fichero original`,
        },
        place,
      );
    if (field.codes) {
      const spelled = text.replace(/[.,]0*$/, "").toUpperCase();
      return field.codes.find((code) => code.toUpperCase() === spelled) ?? text;
    }
    if (!field.dateLike || /^\d{4}-\d\d-\d\d$/.test(text)) return text;
    const { date, time } = splitTimestamp(text);
    const readings = dateReadings(date);
    const day = readings["day-first"] ?? readings["month-first"];
    if (day === undefined || time !== "00:00:00" || day < SCENARIO_DAYS.first || day > SCENARIO_DAYS.last) return text;
    return isoDay(this.dateOrder.choose(text, readings, place));
  }

  private number(text: string, readings: NumberReadings, place: Place): number {
    const [point, comma] = [readings["."], readings[","]];
    if (point !== undefined && comma !== undefined && point !== comma)
      this.doubtfulMarks.add(text.includes(",") ? "," : ".");
    return this.decimalMark.choose(text, readings, place);
  }

  private integer(text: string, place: Place): number {
    const readings = numberReadings(text);
    const whole = (mark: DecimalMark): number | undefined =>
      Number.isInteger(readings[mark]) ? readings[mark] : undefined;
    // In a count, 1.234 can only be a thousand and more. Under a settled mark it is judged as any number is.
    const counted = this.decimalMark.settled === undefined && (whole(".") ?? whole(",")) !== undefined;
    const value = this.number(text, counted ? { ".": whole("."), ",": whole(",") } : readings, place);
    return Number.isInteger(value) ? value : refuseKind(quoted(text), A_WHOLE_NUMBER, place);
  }

  private timestamp(field: Field, text: string, place: Place): { day: Day; time: string } {
    const { date, time } = splitTimestamp(text);
    if (time === undefined) refuseKind(quoted(text), A_DATE, place);
    // YYYYMMDD that a spreadsheet wrote as a number shows how it wrote the other numbers.
    if (/^\d\d([.,])\d{3}\1\d{3}$|^\d{8}[.,]0+$/.test(date)) this.number(date, numberReadings(date), place);
    const readings = dateReadings(date);
    const fixed = field.dayFirst ? (readings["day-first"] ?? readings["month-first"]) : undefined;
    if (fixed !== undefined) return { day: fixed, time };
    this.resaved ||= !/^\d{4}-?\d\d-?\d\d$/.test(date);
    return { day: this.dateOrder.choose(text, readings, place), time };
  }
}
