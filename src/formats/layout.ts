/** The document that a layout comes from. "own" is a table of ours that users fill in. */
export type Family = "irs" | "meffstation" | "fixml" | "iso15022" | "emir" | "own";

/** Times and timestamps are kept as ISO text. */
export type FieldType = "text" | "number" | "integer" | "date" | "time" | "timestamp";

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
  /** Why the specification leaves us unsure of this field. */
  readonly uncertain?: string;
}

/** A BME file as data: its fields in file order. */
export interface Layout {
  readonly family: Family;
  readonly name: string;
  readonly fields: readonly Field[];
}
