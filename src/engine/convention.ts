// The one policy on other ways to read BME's files.
import { digits, en, es, type Text } from "./text";

/** A point on which BME's files could follow one of several habits. */
export interface Convention<Value extends string = string> {
  /** As in `--convention NAME=VALUE`. */
  readonly name: string;
  readonly point: Text;
  /** What each value means. The first is our default. */
  readonly values: Readonly<Record<Value, Text>>;
}

/** What a day's figures say of a convention. */
export interface Evidence<Value extends string> {
  /** Which figures, such as "the 155 discount factors of CCURVES". */
  readonly figures: Text;
  /** Whether these are something other than the figure under test. A figure cannot vouch for itself. */
  readonly isIndependent: boolean;
  explainsAll(value: Value): boolean;
}

export interface SettledConvention<Value extends string = string> {
  readonly convention: Convention<Value>;
  /** The value that the calculation uses. */
  readonly value: Value;
  /** "default": nothing showed another. "shown": the evidence did. "chosen": the user did. */
  readonly source: "default" | "shown" | "chosen";
  readonly evidence?: Text;
  /** Would explain every figure, but is applied only once the user accepts it. */
  readonly proposed?: Value;
  /** The figures of the evidence that the value used does not give. They stay breaks. */
  readonly misfit?: Misfit;
}

export interface Misfit {
  readonly count: number;
  readonly outOf: number;
  /** The largest gap, as a share of the larger of the two figures. */
  readonly largestShare: number;
}

/** Whether the user should be told without asking. */
export function isUnusual({ convention, value, source, proposed }: SettledConvention): boolean {
  return source === "chosen" || !!proposed || value !== Object.keys(convention.values)[0];
}

export function misfitText({ misfit, evidence = "" }: SettledConvention): Text | undefined {
  if (!misfit) return undefined;
  const [count, share] = [digits(misfit.count, 0), digits(Number((100 * misfit.largestShare).toPrecision(2)), 10)];
  return {
    en: en`Of ${evidence}, ${count} cannot be reproduced, and the largest gap is ${share}%.`,
    es: es`De ${evidence}, hay ${count} que no se reproducen, y la mayor diferencia es del ${share}%.`,
  };
}

/** A value is applied only if the evidence says that it explains the figures of its kind. Any left over stay breaks. */
export function settleConvention<Value extends string>(
  convention: Convention<Value>,
  chosen: Readonly<Record<string, string>> | undefined,
  evidence: Evidence<Value> | undefined,
): SettledConvention<Value> {
  const values = Object.keys(convention.values) as Value[];
  const choice = values.find((value) => value === chosen?.[convention.name]);
  if (choice) return { convention, value: choice, source: "chosen" };
  const fitting = evidence && values.find((value) => evidence.explainsAll(value));
  const standard = { convention, value: values[0], source: "default" } as const;
  if (!evidence || !fitting) return standard;
  if (evidence.isIndependent) return { convention, value: fitting, source: "shown", evidence: evidence.figures };
  return fitting === standard.value ? standard : { ...standard, proposed: fitting, evidence: evidence.figures };
}
