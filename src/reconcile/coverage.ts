// What a reconciliation does with each file and field. The checks for gaps, the generated tests and docs/files.md all read these.
import type { Text } from "../engine/text";
import type { Field, Layout } from "../formats/layout";

/** A field's name, or a pattern for several. A name comes before any pattern. */
type Selector = string | RegExp;
type WithReason<Reason> = readonly (readonly [reason: Reason, ...fields: Selector[]])[];

export interface Coverage {
  readonly use?: "checked" | "input";
  readonly how: string;
  /** Compared with ours or with another file. A number that no check takes is shown as unchecked. */
  readonly checked?: readonly Selector[];
  /** Taken as given: ours are worked out from it. */
  readonly input?: readonly Selector[];
  /** It matters and we have no way to check it, so any number but zero is shown as unchecked. */
  readonly unchecked?: WithReason<Text>;
  /** No amount that the member pays or posts depends on it. */
  readonly informational?: WithReason<string>;
  /** What cannot be checked without the file. If it is absent or empty, the findings say so. */
  readonly loses?: Text;
  /** Beside any of these files it is expected, and its absence is unchecked. Otherwise it is optional. */
  readonly expectedWith?: readonly string[];
  /** An optional file is named as absent only beside one of these; by default, always. */
  readonly optionalWith?: readonly string[];
  /** A file with no rows says that there was nothing to report. */
  readonly mayBeEmpty?: boolean;
}

/** By layout name. */
export type Coverages = Readonly<Record<string, Coverage>>;

export interface Role {
  readonly role: "checked" | "input" | "unchecked" | "informational";
  readonly reason?: Text;
}

export function declarationsOf(coverage: Coverage | undefined): (Role & { readonly fields: readonly Selector[] })[] {
  return [
    { role: "checked", fields: coverage?.checked ?? [] },
    { role: "input", fields: coverage?.input ?? [] },
    ...(["unchecked", "informational"] as const).flatMap((role) =>
      (coverage?.[role] ?? []).map(([reason, ...fields]) => ({ role, reason, fields })),
    ),
  ];
}

/** The columns of a repeating group, "Price 1" and "Price 2", go by their field's name. */
export function roleOf(coverage: Coverage | undefined, column: string): Role | undefined {
  const declarations = declarationsOf(coverage);
  const find = (name: string): Role | undefined =>
    declarations.find(({ fields }) => fields.includes(name)) ??
    declarations.find(({ fields }) => fields.some((field) => field instanceof RegExp && field.test(name)));
  return find(column) ?? find(column.replace(/ \d+$/, ""));
}

/** Every amount, quantity, rate, currency and account must be declared; any other field may be. */
export function fieldsToDeclare({ fields }: Layout, coverage: Coverage | undefined): Field[] {
  const isFigure = ({ name, type }: Field): boolean =>
    type === "number" || type === "integer" || (type === "text" && /currency|account/i.test(name));
  const isNamed = ({ name }: Field): boolean => declarationsOf(coverage).some(({ fields }) => fields.includes(name));
  return fields
    .flatMap((field) => field.repeats ?? field)
    .filter((field) => !field.filler && (isFigure(field) || isNamed(field)));
}
