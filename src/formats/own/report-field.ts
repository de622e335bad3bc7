import type { FieldType } from "../layout";

/** A numbered field of a regulatory report. */
export interface ReportField {
  /** Such as "2.12". */
  readonly number: string;
  readonly name: { readonly en: string; readonly es: string };
  readonly type: FieldType;
}

export type ReportFieldRow = readonly [number: string, english: string, spanish: string, type?: FieldType];

export function reportFields(rows: readonly ReportFieldRow[]): ReportField[] {
  return rows.map(([number, en, es, type = "text"]) => ({ number, name: { en, es }, type }));
}

/** How a sheet or a member's own file heads the field's column. */
export function headingOf(field: ReportField): string {
  return `${field.number} ${field.name.en}`;
}
