export interface CellError {
  readonly error: string;
  readonly message?: string;
}

/** Null is an empty cell. */
export type Scalar = string | number | boolean | null | CellError;
export type Matrix = Scalar[][];

/** What Excel shows while a custom function has not answered. */
export const BUSY: CellError = { error: "#BUSY!" };

export function isError(value: unknown): value is CellError {
  return typeof value === "object" && value !== null && "error" in value;
}

/** As `range.values` gives it. */
export function shown(value: Scalar): string | number | boolean {
  return isError(value) ? value.error : (value ?? "");
}

/** Excel promises 15 digits, so the host keeps no more. */
export function toFifteenDigits(value: number): number {
  return Number.isInteger(value) && Math.abs(value) < 1e15 ? value + 0 : Number(value.toPrecision(15));
}

const serial = (year: string, month: string, day: string): number =>
  Date.UTC(Number(year), Number(month) - 1, Number(day)) / 86_400_000 + 25_569;

/** The number that Excel, in US English, sees in a text. */
export function numberIn(text: string): number | undefined {
  const trimmed = text.trim();
  const plain = /^([+-]?(?:\d[\d,]*\.?\d*|\.\d+)(?:e[+-]?\d+)?)(%?)$/i.exec(trimmed);
  if (plain) return toFifteenDigits(Number(plain[1].replaceAll(",", "")) / (plain[2] ? 100 : 1));
  const iso = /^(\d{4})-(\d\d?)-(\d\d?)$/.exec(trimmed);
  if (iso) return serial(iso[1], iso[2], iso[3]);
  const american = /^(\d\d?)[/-](\d\d?)[/-](\d{4})$/.exec(trimmed);
  if (american) return serial(american[3], american[1], american[2]);
  const time = /^(\d\d?):(\d\d)(?::(\d\d(?:\.\d+)?))?$/.exec(trimmed);
  return time ? (Number(time[1]) * 3600 + Number(time[2]) * 60 + Number(time[3] ?? 0)) / 86_400 : undefined;
}

/** What Excel makes of a value that is typed or written. A cell formatted as text takes it to the letter. */
export function coerce(entry: string | number | boolean, isTextCell: boolean): { value: Scalar } | { formula: string } {
  if (typeof entry === "number") return { value: toFifteenDigits(entry) };
  if (typeof entry === "boolean") return { value: entry };
  if (entry === "") return { value: null };
  if (isTextCell) return { value: entry };
  if (entry.startsWith("'")) return { value: entry.slice(1) };
  const number = numberIn(entry);
  if (number !== undefined) return { value: number };
  if (/^[=+-]./s.test(entry)) return { formula: entry.startsWith("=") ? entry : `=${entry}` };
  if (/^(true|false)$/i.test(entry)) return { value: entry.toLowerCase() === "true" };
  return { value: /^#(N\/A|VALUE!|REF!|DIV\/0!|NAME\?|NUM!)$/.test(entry) ? { error: entry } : entry };
}
