import { isoDay } from "../engine/calendar/day";
import { type Language, type Text, translate } from "../engine/text";
import type { Format, ReportTable, ReportValue } from "./report";
import { statusText } from "./status-words";

const DIGITS: Readonly<Record<Exclude<Format, "date">, Intl.NumberFormatOptions>> = {
  amount: { minimumFractionDigits: 2, maximumFractionDigits: 2 },
  integer: { maximumFractionDigits: 0 },
  ratio: { minimumFractionDigits: 2, maximumFractionDigits: 8 },
  percent: { style: "percent", minimumFractionDigits: 2, maximumFractionDigits: 4 },
  bp: { minimumFractionDigits: 2, maximumFractionDigits: 4 },
  text: { maximumFractionDigits: 10 },
  status: { maximumFractionDigits: 10 },
};
const LOCALES: Readonly<Record<Language, string>> = { en: "en-GB", es: "es-ES" };
const formatters = new Map<string, Intl.NumberFormat>();

/** For display only. A missing figure is a dash, never a zero. */
export function formatValue(value: ReportValue, format: Format, language: Language): string {
  if (value === null) return format === "text" ? "" : "–";
  if (typeof value !== "number") return translate(format === "status" ? statusText(value) : value, language);
  if (format === "date") return isoDay(value);
  let formatter = formatters.get(language + format);
  if (!formatter) {
    formatter = new Intl.NumberFormat(LOCALES[language], {
      ...DIGITS[format],
      signDisplay: "negative",
      useGrouping: "always",
    });
    formatters.set(language + format, formatter);
  }
  return formatter.format(value);
}

/** For an axis: 2.5M, 40k. */
export function shortAmount(amount: number, significantDigits: number = 3): Text {
  const [size, suffix] = Math.abs(amount) >= 1e6 ? [1e6, "M"] : Math.abs(amount) >= 1e3 ? [1e3, "k"] : [1, ""];
  const digits = `${Number((amount / size).toPrecision(significantDigits))}${suffix}`;
  return { en: digits, es: digits.replace(".", ",") };
}

export function isNumeric(format: Format): boolean {
  return format !== "text" && format !== "status" && format !== "date";
}

/** A row's own format overrides that of a number column. */
export function formatOf(table: ReportTable, row: number, column: number): Format {
  const { format } = table.columns[column];
  return isNumeric(format) ? (table.rowFormats?.[row] ?? format) : format;
}
