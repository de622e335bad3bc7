import type { Place } from "../engine/input-error";
import type { Text } from "../engine/text";
import type { NumberRule } from "./values/rules";

/** The document that a layout comes from. "own" is a table of ours that users fill in. */
export type Family = "irs" | "meffstation" | "fixml" | "iso15022" | "emir" | "own";

/** Times and timestamps are kept as ISO text. */
export type FieldType = "text" | "number" | "integer" | "date" | "time" | "timestamp";

/** The words that a column or an argument takes: a list, or each with its synonyms in English and Spanish. */
export type Words<Word extends string = string> = readonly Word[] | Readonly<Record<Word, readonly string[]>>;

export interface Field {
  /** As the specification prints it; unique within the layout. */
  readonly name: string;
  readonly type: FieldType;
  /** Other headers that mean this field. */
  readonly aliases?: readonly string[];
  /** A blank is refused. */
  readonly required?: boolean;
  /** Part of the row's identity: two rows with one key must agree in everything else. */
  readonly key?: boolean;
  /** Why the specification leaves us unsure of this field. Text in such a number or date field reads as blank. */
  readonly uncertain?: string;
  /** Holds a place in the row and is not read: it gives no column, and its name need not be unique. */
  readonly filler?: boolean;
  /** The header must have this column, though its cells may be blank. A `required` field always must. */
  readonly expected?: boolean;
  /** The specification's codes. A text that is one but for its case, or "1.0" for "1", is read as that code. */
  readonly codes?: readonly string[];
  /** Text that may be a date, such as a scenario's name: if it is one, however spelled, it becomes ISO text. */
  readonly dateLike?: boolean;
  /** The specification writes this date day first, whatever the file's other dates do. */
  readonly dayFirst?: boolean;
  /** In a user's table, the unit of the numbers, and those that are possible and usual. */
  readonly rule?: NumberRule;
  /** The column whose number in the same row is of about this size, or this column itself if all its rows are. */
  readonly near?: string;
  /** What is usual in the rows that fill this other column. */
  readonly usualBeside?: readonly [column: string, rule: NumberRule];
  /** Any heading that this matches means the field, unless another names it exactly. */
  readonly headedLike?: RegExp;
  /** Set by the reader on a user's number column: the power of ten that its heading gives, and whether its cells confirm it. */
  readonly typed?: { readonly power: number; readonly isSure?: boolean };
  /** Zero means nothing in this column of a user's table, and some platforms pass an empty cell as 0. */
  readonly zeroIsBlank?: boolean;
  /** In a user's table, the words that are possible. */
  readonly words?: Words;
  /** A code that is matched whatever its case, so two spellings of it need no warning. */
  readonly anyCase?: boolean;
  /** The word that a blank stands for. */
  readonly blankMeans?: string;
  /** Why a user's code, in capitals, is not valid. */
  readonly fault?: (code: string) => Text | undefined;
  /** Says how the row was delivered, not what it holds: rows that differ only here are duplicates. */
  readonly incidental?: boolean;
  /** One spelling for equal values of a key field. */
  readonly spelling?: (text: string) => string;
  /** This field counts how often these follow it. They become further columns, named by `repeatedName`. */
  readonly repeats?: readonly Field[];
  /** The group goes on to the end of the row, even past its count. */
  readonly repeatsToEnd?: boolean;
}

/** What a specification says of its files' syntax. A file's own evidence still comes first. */
export interface Dialect {
  /** Settles numbers such as 1,234 in a file that shows no other evidence and no sign of a spreadsheet. */
  readonly decimalMark?: "." | ",";
  /** Reads as a blank in any field. */
  readonly missingMark?: string;
  /** The file must end with a row of this word and the number of data rows. */
  readonly footer?: string;
}

/** A BME file or a user's table as data: its fields in file order. Fields appended after the last are allowed and left unread. */
export interface Layout {
  readonly family: Family;
  readonly name: string;
  readonly fields: readonly Field[];
  /** Older versions of the file stop after this many fields. By default a file with no header has them all. */
  readonly minimumFields?: number;
  readonly dialect?: Dialect;
  /** The order of the columns in a range with no header. Without it, a range needs one. */
  readonly order?: readonly string[];
  /** Whether a range's first filled row is a header, where any words may be. A needed column that it does not name goes by place. */
  readonly isHeader?: (cells: readonly unknown[]) => boolean;
  /** For a grid, whose columns go on past `fields`: the field under each further heading. Columns count from 1. */
  readonly further?: (heading: unknown, column: number, place: Place) => Field;
  /** The result has no room for a warning, so a column or a row that could have changed it is refused. */
  readonly cannotWarn?: boolean;
  /** Rows that name another account are passed over, and not held to the rules. */
  readonly onlyAccount?: string;
}

/** The column of a repeating group's field; `repeat` counts from 1. */
export function repeatedName(fieldName: string, repeat: number): string {
  return `${fieldName} ${repeat}`;
}
