import type { Field, FieldType, Layout } from "./layout";
import { ABOVE_ZERO } from "./values/rules";

type Traits = Omit<Field, "name" | "type">;

const ofType =
  (type: FieldType) =>
  (name: string, traits: Traits = {}): Field => ({ name, type, ...traits });

export const text = ofType("text");
export const number = ofType("number");
export const integer = ofType("integer");
export const date = ofType("date");
export const time = ofType("time");
export const timestamp = ofType("timestamp");

/** A table of ours that users fill in, whose columns are found by their headings. */
export function ownLayout(name: string, fields: readonly Field[]): Layout {
  return { family: "own", name, fields };
}

export const KEY: Traits = { key: true };
export const REQUIRED: Traits = { required: true };
export const REQUIRED_KEY: Traits = { key: true, required: true };
/** A price or a size that may be left out. */
export const POSITIVE_OR_BLANK: Traits = { rule: ABOVE_ZERO, zeroIsBlank: true };
/** A column whose absence would change a figure without any sign of it. */
export const EXPECTED: Traits = { expected: true };
