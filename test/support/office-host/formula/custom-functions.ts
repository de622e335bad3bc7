import { NotImplemented, refuseUnless } from "../errors";
import type { Matrix, Scalar } from "../values";
import { checked, fail, toBoolean, toNumber, toText } from "./operators";

/** What a blank cell arrives as, which differs by platform. */
export type Blank = 0 | null | "";

interface Parameter {
  readonly name: string;
  readonly type?: string;
  readonly dimensionality?: string;
  readonly optional?: boolean;
  readonly repeating?: boolean;
}

/** An entry of the add-in's functions.json. */
export interface FunctionMetadata {
  readonly id: string;
  readonly name: string;
  readonly parameters: readonly Parameter[];
  readonly result: { readonly dimensionality?: string };
}

const ERRORS: Readonly<Record<number, string>> = { 1: "#N/A", 5: "#DIV/0!", 6: "#NUM!", 8: "#NULL!" };
const CONVERSIONS: Readonly<Record<string, (value: Scalar) => unknown>> = {
  any: checked,
  number: toNumber,
  string: toText,
  boolean: toBoolean,
};

/** The arguments as Excel hands them over. An omitted one is null. */
export function argumentsFor(metadata: FunctionMetadata, operands: (Matrix | undefined)[], blank: Blank): unknown[] {
  refuseUnless(operands.length <= metadata.parameters.length, `Too many arguments for ${metadata.name}`);
  return metadata.parameters.map(({ name, type = "any", dimensionality, optional, repeating }, position) => {
    if (repeating) throw new NotImplemented("repeating parameters");
    const operand = operands[position];
    if (!operand) return optional ? null : fail("#VALUE!");
    const convert = (value: Scalar): unknown => (value === null && type === "any" ? blank : CONVERSIONS[type](value));
    if (dimensionality === "matrix") return operand.map((row) => row.map(convert));
    if (operand.flat().length > 1) throw new NotImplemented(`a range as ${metadata.name}'s scalar argument ${name}`);
    return convert(operand[0][0]);
  });
}

/** A returned null shows as 0, and only #VALUE! and #N/A keep their message. */
export function resultFrom(metadata: FunctionMetadata, succeeded: boolean, value: unknown, errorCode: number): Matrix {
  if (!succeeded) {
    const error = ERRORS[errorCode] ?? "#VALUE!";
    return [[errorCode === 1 || errorCode === 7 ? { error, message: String(value) } : { error }]];
  }
  const rows = metadata.result.dimensionality === "matrix" ? value : [[value]];
  const isRow = (row: unknown): boolean =>
    Array.isArray(row) &&
    row.length === (rows as unknown[][])[0].length &&
    row.length > 0 &&
    row.every((cell) => cell === null || typeof cell !== "object");
  if (!Array.isArray(rows) || rows.length === 0 || !rows.every(isRow)) {
    return [[{ error: "#VALUE!", message: `The result of ${metadata.name} does not have the shape that it declares` }]];
  }
  return (rows as Matrix).map((row) => row.map((cell) => cell ?? 0));
}
