import { refuseUnless } from "../errors";
import type { Properties } from "../workbook";

type Rule = (value: unknown) => boolean;

/** A rule for each property that may be set, and a shape for each object below. */
export interface Shape {
  readonly [name: string]: Rule | Shape;
}

export const isBoolean: Rule = (value) => typeof value === "boolean";
export const isText: Rule = (value) => typeof value === "string";
export const isColour: Rule = (value) => /^#[\dA-F]{6}$/i.test(String(value));
export const between =
  (least: number, most: number): Rule =>
  (value) =>
    typeof value === "number" && value >= least && value <= most;
export const oneOf =
  (...choices: string[]): Rule =>
  (value) =>
    choices.includes(value as string);

/** An object that checks and records what is set on it, for the parts of Excel that only affect appearance. */
export function settable(shape: Shape, record: () => Properties, prefix: string = ""): object {
  const descriptor = ([name, rule]: [string, Rule | Shape]): [string, PropertyDescriptor] => {
    if (typeof rule !== "function") return [name, { value: settable(rule, record, `${prefix}${name}.`) }];
    const set = (value: unknown): void => {
      refuseUnless(rule(value), `${JSON.stringify(value)} is not valid for ${prefix}${name}`);
      record()[prefix + name] = value;
    };
    return [name, { set }];
  };
  return Object.defineProperties({}, Object.fromEntries(Object.entries(shape).map(descriptor)));
}
