// The vocabulary in which an instruction's mapping is written, and how a rule gives a value.
import { attempt, MissingInputError } from "../../engine/input-error";
import { joinTexts, type Text } from "../../engine/text";
import type { Value } from "../../formats/table";
import { Lookup } from "./lookup";
import type { RecordKind, Reporter, ReportRecord } from "./record";

export type Rule =
  | { readonly kind: "constant"; readonly value: string | number }
  | { readonly kind: "blank" }
  | { readonly kind: "input"; readonly needs: Text; readonly key?: string }
  | { readonly kind: "mapped"; readonly how?: Text; read(lookup: Lookup): Value }
  | { readonly kind: "first"; readonly rules: readonly Rule[] }
  | {
      readonly kind: "choice";
      on(lookup: Lookup): string;
      readonly cases: Readonly<Record<string, Rule>>;
      readonly otherwise?: Rule;
    };

/** By field number. */
export type Mapping = Readonly<Record<string, Rule>>;

export interface FieldValue {
  readonly value: Value;
  /** "missing" is a mapped field whose file is not loaded; "given" is what the user supplied for an input. */
  readonly basis: "mapped" | "constant" | "blank" | "input" | "missing" | "given";
  readonly source: Text;
}

/** The instruction says blank or N/A. */
export const BLANK: Rule = { kind: "blank" };

export function constant(value: string | number): Rule {
  return { kind: "constant", value };
}

/** For a field whose source is in none of our layouts. `key` is one name under which several such fields are given. */
export function input(needs: Text, key?: string): Rule {
  return { kind: "input", needs, key };
}

export function cell(source: string, column: string): Rule {
  return { kind: "mapped", read: (lookup) => lookup.value(source, column) };
}

export function derived(how: Text, read: (lookup: Lookup) => Value): Rule {
  return { kind: "mapped", how, read };
}

/** The first rule whose sources are at hand. */
export function firstOf(...rules: Rule[]): Rule {
  return { kind: "first", rules };
}

/** A plain value among the cases is a constant. A case such as "K|E|B" stands for each of its words. */
export function choice(
  on: (lookup: Lookup) => string,
  cases: Readonly<Record<string, Rule | string | number>>,
  otherwise?: Rule | string | number,
): Rule {
  const ruleOf = (outcome: Rule | string | number): Rule => (typeof outcome === "object" ? outcome : constant(outcome));
  const entries = Object.entries(cases).flatMap(([words, outcome]) =>
    words.split("|").map((word) => [word, ruleOf(outcome)]),
  );
  return {
    kind: "choice",
    on,
    cases: Object.fromEntries(entries),
    otherwise: otherwise === undefined ? undefined : ruleOf(otherwise),
  };
}

export function byReporter(ccp: Rule | string | number, member: Rule | string | number): Rule {
  return choice((lookup) => lookup.reporter, { CCP: ccp, member });
}

/** Blank for the kinds left out. */
export function byKind(cases: Partial<Record<RecordKind, Rule | string | number>>): Rule {
  return choice((lookup) => lookup.record.kind, cases, BLANK);
}

const CONSTANT: Text = { en: "The instruction's constant", es: "Constante de la instrucción" };
const BLANK_BY_RULE: FieldValue = {
  value: null,
  basis: "blank",
  source: { en: "Blank by the instruction's rule", es: "En blanco según la instrucción" },
};
const GIVEN: Text = { en: "Given by the user", es: "Indicado por el usuario" };

/** What the user supplies, by field number or by an input's key. */
export type Inputs = Readonly<Record<string, string | number>>;

function follow(rule: Rule, lookup: Lookup, inputs: Inputs): FieldValue {
  switch (rule.kind) {
    case "blank":
      return BLANK_BY_RULE;
    case "input": {
      const given = rule.key === undefined ? undefined : inputs[rule.key];
      if (given !== undefined) return { value: given, basis: "given", source: GIVEN };
      return { value: null, basis: "input", source: joinTexts([{ en: "Input:", es: "Dato a indicar:" }, rule.needs]) };
    }
    case "constant": {
      const cells = lookup.cellsRead();
      return cells.length > 0
        ? { value: rule.value, basis: "mapped", source: joinTexts(cells, "; ") }
        : { value: rule.value, basis: "constant", source: CONSTANT };
    }
    case "mapped": {
      const value = rule.read(lookup);
      const source = joinTexts([...lookup.cellsRead(), ...(rule.how ? [rule.how] : [])], "; ");
      return { value: value === 0 ? 0 : value, basis: "mapped", source };
    }
    case "first": {
      const outcomes = rule.rules.map((candidate) => ruleValue(candidate, lookup.record, lookup.reporter, inputs));
      return outcomes.find(({ basis }) => basis !== "missing") ?? outcomes[0];
    }
    case "choice": {
      const found = rule.on(lookup);
      const next = Object.hasOwn(rule.cases, found) ? rule.cases[found] : rule.otherwise;
      if (next) return follow(next, lookup, inputs);
      throw new MissingInputError({
        en: `the instruction has no rule for "${found}"`,
        es: `la instrucción no prevé «${found}»`,
      });
    }
  }
}

export function ruleValue(rule: Rule, record: ReportRecord, reporter: Reporter, inputs: Inputs = {}): FieldValue {
  const found = attempt(() => follow(rule, new Lookup(record, reporter), inputs));
  if (!(found instanceof MissingInputError)) return found;
  return { value: null, basis: "missing", source: joinTexts([{ en: "Missing:", es: "Falta:" }, found.why]) };
}

/** What the user gives for a field fills it only where neither the files nor the instruction do. */
export function fieldValue(
  { mapping, sidedFields }: { readonly mapping: Mapping; readonly sidedFields: readonly string[] },
  number: string,
  record: ReportRecord,
  reporter: Reporter,
  inputs: Inputs,
): FieldValue {
  const found = ruleValue(mapping[number], record, reporter, inputs);
  const isOpen = found.basis === "input" || found.basis === "missing";
  const given = reporter === "CCP" && sidedFields.includes(number) ? undefined : inputs[number];
  return isOpen && given !== undefined ? { value: given, basis: "given", source: GIVEN } : found;
}
