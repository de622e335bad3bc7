// ISO Interface v1.17, §1.3: the forms that a field's value takes, and the columns that each fills.
import { existingDay, isoDay } from "../../engine/calendar/day";
import { en, es, type Text } from "../../engine/text";
import type { Field } from "../layout";
import type { Value } from "../table";
import type { TaggedField } from "./sequence";

export interface Notation {
  readonly columns: readonly Field[];
  /** For the message that refuses a value. */
  readonly expected: Text;
  /** A value for each column, or undefined if the field is not of this form. */
  read(field: TaggedField): readonly Value[] | undefined;
}

/** The interface's word for a mandatory field that has no value. */
const NONE = "NONE";
export const BIC = /^[A-Z]{6}[A-Z0-9]{2}(?:[A-Z0-9]{3})?$/;
/** 15d: the comma is mandatory and counts towards the length. */
export const MOST_DECIMAL_CHARACTERS = 15;
const DECIMAL = {
  en: "digits with a decimal comma, 15 characters at most",
  es: "dígitos con coma decimal, 15 caracteres como máximo",
};

const oneOf = (codes: readonly string[]): Text => ({ en: codes.join(" or "), es: codes.join(" o ") });
const textColumn = (name: string): Field => ({ name, type: "text" });

function decimal(sign: string, digits: string): number | undefined {
  // ISO Interface §6.2, field 20, prints an empty balance as a plain 0.
  if (digits === "0") return 0;
  if (digits.length > MOST_DECIMAL_CHARACTERS || !/^\d+,\d*$/.test(digits)) return undefined;
  const size = Number(digits.replace(",", "."));
  return sign === "N" && size !== 0 ? -size : size;
}

function dayFrom(digits: string): number | undefined {
  return existingDay(Number(digits.slice(0, 4)), Number(digits.slice(4, 6)), Number(digits.slice(6, 8)));
}

function matching(
  columns: readonly Field[],
  pattern: RegExp,
  expected: Text,
  convert: (parts: string[]) => readonly (Value | undefined)[] = (parts) => parts,
): Notation {
  return {
    columns,
    expected,
    read(field: TaggedField): readonly Value[] | undefined {
      const parts = pattern.exec(field.value);
      const values = parts ? convert(parts.slice(1)) : undefined;
      return values?.every((value) => value !== undefined) ? values : undefined;
    },
  };
}

export function text(name: string, mostCharacters: number): Notation {
  const pattern = new RegExp(`^(.{1,${mostCharacters}})$`);
  return matching(
    [textColumn(name)],
    pattern,
    { en: `1 to ${mostCharacters} characters on one line`, es: `de 1 a ${mostCharacters} caracteres en una línea` },
    ([value]) => [value === NONE ? null : value],
  );
}

/** One of the given codes, or any of four characters if none is given. NONE is a blank. */
export function code(name: string, ...codes: string[]): Notation {
  const pattern = new RegExp(`^(${codes.join("|") || "[A-Z0-9]{4}"})$`);
  const expected =
    codes.length > 0
      ? oneOf(codes)
      : { en: "a code of four capitals or digits", es: "un código de cuatro mayúsculas o dígitos" };
  return matching([textColumn(name)], pattern, expected, ([value]) => [value === NONE ? null : value]);
}

/** A field that always has one value, and so fills no column. */
export function fixed(value: string): Notation {
  return matching([], new RegExp(`^${value}$`), value);
}

export function messageFunction(...codes: string[]): Notation {
  const pattern = new RegExp(`^(${codes.join("|")})(?:/([A-Z0-9]{4}))?$`);
  const columns = [textColumn("Function"), textColumn("Sub-function")];
  return matching(columns, pattern, oneOf(codes), ([main, sub]) => [main, sub ?? null]);
}

export function date(name: string): Notation {
  return matching(
    [{ name, type: "date" }],
    /^(\d{8})$/,
    { en: "a date, YYYYMMDD", es: "una fecha, AAAAMMDD" },
    ([digits]) => [dayFrom(digits)],
  );
}

export function period(start: string, end: string): Notation {
  const columns = [start, end].map((name): Field => ({ name, type: "date" }));
  return matching(
    columns,
    /^(\d{8})\/(\d{8})$/,
    { en: "two dates, YYYYMMDD/YYYYMMDD", es: "dos fechas, AAAAMMDD/AAAAMMDD" },
    (parts) => parts.map(dayFrom),
  );
}

export function timestamp(name: string): Notation {
  const pattern = /^(\d{8})([01]\d|2[0-3])([0-5]\d)([0-5]\d)$/;
  return matching(
    [{ name, type: "timestamp" }],
    pattern,
    { en: "a date and time, YYYYMMDDHHMMSS", es: "una fecha y hora, AAAAMMDDHHMMSS" },
    ([digits, ...time]) => {
      const day = dayFrom(digits);
      return [day === undefined ? undefined : `${isoDay(day)}T${time.join(":")}`];
    },
  );
}

export function rate(name: string): Notation {
  return matching([{ name, type: "number" }], /^(N?)(.*)$/, DECIMAL, ([sign, digits]) => [decimal(sign, digits)]);
}

/** A currency that starts with N, such as NOK, is not a minus sign: three letters always precede the digits. */
export function amount(name: string, currency: string): Notation {
  return matching(
    [{ name, type: "number" }, textColumn(currency)],
    /^(N?)([A-Z]{3})(\d.*)$/,
    {
      en: en`N if negative, a currency and ${DECIMAL}, such as EUR1250,5`,
      es: es`N si es negativo, una divisa y ${DECIMAL}, como EUR1250,5`,
    },
    ([sign, currencyCode, digits]) => [decimal(sign, digits), currencyCode],
  );
}

export function quantity(name: string, sign: "signed" | "unsigned"): Notation {
  return matching(
    [textColumn("Quantity type"), { name, type: "number" }],
    sign === "signed" ? /^(FAMT|UNIT)\/(N?)(.*)$/ : /^(FAMT|UNIT)\/()(.*)$/,
    {
      en: en`FAMT/ (two decimals at most) or UNIT/, then ${DECIMAL}, such as UNIT/100,`,
      es: es`FAMT/ (dos decimales como máximo) o UNIT/, y después ${DECIMAL}, como UNIT/100,`,
    },
    ([type, minus, digits]) => [
      type,
      type === "FAMT" && /,\d\d+[1-9]/.test(digits) ? undefined : decimal(minus, digits),
    ],
  );
}

/** Option A is a percentage; option B is an amount for each share, with its currency. */
export const PRICE: Notation = matching(
  [textColumn("Price type"), { name: "Price", type: "number" }, textColumn("Price currency")],
  /^([A-Z]{4})\/(N?)([A-Z]{3})?(\d.*)$/,
  {
    en: en`YIEL/ or ACTU/ with a currency, then ${DECIMAL}`,
    es: es`YIEL/ o ACTU/ con una divisa, y después ${DECIMAL}`,
  },
  ([type, sign, currency, digits]) => [type, decimal(sign, digits), currency ?? null],
);

/** Any lines of description below the code are SWIFT's, not BME's. The check digit is judged apart. */
export const ISIN: Notation = matching([textColumn("ISIN")], /^ISIN ([A-Z0-9]{12})(?:\n.{1,35}){0,4}$/, {
  en: "ISIN, a space and 12 capitals or digits",
  es: "ISIN, un espacio y 12 mayúsculas o dígitos",
});

export const PAGE: Notation = matching(
  [{ name: "Page", type: "integer" }, textColumn("Continuation")],
  /^(\d{1,5})\/(LAST|MORE|ONLY)$/,
  { en: "a page number, a slash and LAST, MORE or ONLY", es: "un número de página, una barra y LAST, MORE u ONLY" },
  ([page, continuation]) => [Number(page), continuation],
);

/** A value behind a fixed word, such as the MIC of EXCH/XMAD. */
export function prefixed(prefix: string, rest: Notation): Notation {
  return {
    columns: rest.columns,
    expected: { en: en`${prefix} and ${rest.expected}`, es: es`${prefix} y ${rest.expected}` },
    read: (field) =>
      field.value.startsWith(prefix) ? rest.read({ ...field, value: field.value.slice(prefix.length) }) : undefined,
  };
}

export function bic(name: string): Notation {
  return matching([textColumn(name)], new RegExp(`(${BIC.source})`), {
    en: "a BIC of 8 or 11 characters",
    es: "un BIC de 8 u 11 caracteres",
  });
}

/** Option P gives a BIC, and option R the party's code at BME. */
export function party(name: string): Notation {
  const [byBic, byCode] = [bic(name), text(name, 34)];
  return {
    columns: byCode.columns,
    expected: {
      en: en`${byBic.expected} (option P), or a code of up to 34 (option R)`,
      es: es`${byBic.expected} (opción P), o un código de hasta 34 (opción R)`,
    },
    read: (field) => (field.tag === "95P" ? byBic : byCode).read(field),
  };
}

/** Lines of 35 characters, shared out among the columns by `convert`. */
export function lines(names: readonly string[], most: number, convert: (lines: string[]) => string[]): Notation {
  const pattern = new RegExp(`^(.{1,35}(?:\\n.{1,35}){0,${most - 1}})$`);
  return matching(
    names.map(textColumn),
    pattern,
    { en: `up to ${most} lines of 35 characters`, es: `hasta ${most} líneas de 35 caracteres` },
    ([value]) => convert(value.split("\n")).map((part) => (part === NONE ? null : part)),
  );
}

/** Keeps the field's qualifier too, where it tells one kind of value from another. */
export function withQualifier(name: string, rest: Notation): Notation {
  return {
    columns: [textColumn(name), ...rest.columns],
    expected: rest.expected,
    read(field: TaggedField): readonly Value[] | undefined {
      const values = rest.read(field);
      return values && [field.qualifier, ...values];
    },
  };
}

/** ISO Interface §10.2 and §11.2 write a notice's labels with a hyphen in one place and a colon in another. */
export const NOTICE: Notation = {
  columns: ["Text", "Headline", "Rejected reference", "Rejected type", "Rejected at", "Error code", "Error"].map(
    textColumn,
  ),
  expected: {
    en: "a first line of up to 73 characters and further lines of up to 78",
    es: "una primera línea de hasta 73 caracteres y otras de hasta 78",
  },
  read({ value }: TaggedField): readonly Value[] | undefined {
    const all = value.split("\n");
    if (value === "" || all.some((line, position) => line.length > (position === 0 ? 73 : 78))) return undefined;
    if (!value.trimStart().startsWith("REJECTING NOTICE")) return [value, all[1] ?? null, null, null, null, null, null];
    const labelled = (label: string): Value => new RegExp(`^${label}[-:](.*)$`, "m").exec(value)?.[1].trim() ?? null;
    return [value, null, ...["SEME", "MSG", "FEC", "ERR", "TXT"].map(labelled)];
  },
};
