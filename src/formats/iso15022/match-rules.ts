// Holds one message against its rules, and flattens it into rows.
import { isinFault } from "../../engine/check-digits";
import { InputError, type Place } from "../../engine/input-error";
import type { Value } from "../table";
import { describeField, type FieldRule, isSequenceRule, type Rule, type SequenceRule } from "./message-rule";
import { ISIN } from "./notation";
import type { Sequence, TaggedField } from "./sequence";

export interface MessageRow {
  /** Where its innermost repeating block opens, or else its message. */
  readonly line: number;
  readonly values: Readonly<Record<string, Value>>;
}

export interface Reader {
  readonly file: string;
  /** For what is wrong or unexpected but leaves the message's meaning plain. */
  warn(reason: string, place: Place): void;
}

function fits(rule: FieldRule, field: TaggedField): boolean {
  return rule.tags.includes(field.tag) && rule.qualifiers.includes(field.qualifier);
}

function nameOf(sequence: Sequence): string {
  return sequence.name === "" ? "the message" : `block ${sequence.name}`;
}

function labelOf(field: TaggedField): string {
  return describeField({ tags: [field.tag], qualifiers: [field.qualifier] });
}

function fieldValues(sequence: Sequence, rules: readonly FieldRule[], reader: Reader): Record<string, Value> {
  const { file } = reader;
  const values: Record<string, Value> = {};
  for (const rule of rules) {
    const [field, again] = sequence.fields.filter((candidate) => fits(rule, candidate));
    if (!field && rule.optional) continue;
    if (!field) {
      const place = { file, line: sequence.line, field: describeField(rule) };
      throw new InputError(`${nameOf(sequence)} lacks this mandatory field`, place);
    }
    const place = { file, line: (again ?? field).line, field: labelOf(field) };
    if (again) throw new InputError(`${nameOf(sequence)} already has this field, on line ${field.line}`, place);
    const read = rule.notation.read(field);
    if (!read) {
      const found = field.value.slice(0, 60).replaceAll("\n", " ");
      throw new InputError(`"${found}" should be ${rule.notation.expected}`, place);
    }
    rule.notation.columns.forEach((column, position) => (values[column.name] = read[position]));
    const fault = rule.notation === ISIN ? isinFault(String(read[0])) : undefined;
    if (fault !== undefined) reader.warn(fault, place);
  }
  for (const field of sequence.fields) {
    if (rules.some((rule) => fits(rule, field))) continue;
    const place = { file, line: field.line, field: labelOf(field) };
    // The same datum under another option letter: passing over it would turn a figure into a blank.
    const meant = rules.find(
      (rule) => rule.qualifiers.includes(field.qualifier) && rule.tags[0].startsWith(field.tag.slice(0, 2)),
    );
    if (meant) throw new InputError(`BME's interface writes this field as ${describeField(meant)}`, place);
    reader.warn(`BME's interface has no such field in ${nameOf(sequence)}, so it was not read`, place);
  }
  return values;
}

function ruleFor(child: Sequence, rules: readonly SequenceRule[]): SequenceRule | undefined {
  const named = rules.filter((rule) => rule.name === child.name);
  if (named.length <= 1) return named[0];
  const hasOneOf = (content: readonly Rule[]): boolean =>
    content.some((rule) => !isSequenceRule(rule) && child.fields.some((field) => fits(rule, field)));
  return named.find((rule) => hasOneOf(rule.content.slice(0, 1))) ?? named.find((rule) => hasOneOf(rule.content));
}

export function rowsOf(sequence: Sequence, content: readonly Rule[], reader: Reader): MessageRow[] {
  const { file } = reader;
  const blockRules = content.filter(isSequenceRule);
  const fieldRules = content.filter((rule): rule is FieldRule => !isSequenceRule(rule));
  const shared = fieldValues(sequence, fieldRules, reader);
  const repeated: MessageRow[] = [];
  const seen = new Map<SequenceRule, Sequence>();
  for (const child of sequence.children) {
    const place = { file, line: child.line };
    const rule = ruleFor(child, blockRules);
    if (!rule) {
      const name = child.name.slice(0, 40);
      // An unknown block among repeating ones may be a balance, and a balance is never left out.
      if (blockRules.some((other) => other.repeats)) {
        throw new InputError(`this ${name} block is none that BME's interface has in ${nameOf(sequence)}`, place);
      }
      reader.warn(`BME's interface has no such ${name} block in ${nameOf(sequence)}, so it was not read`, place);
      continue;
    }
    const earlier = seen.get(rule);
    if (earlier && !rule.repeats && !rule.joins) {
      throw new InputError(`block ${child.name} repeats the one on line ${earlier.line}`, place);
    }
    seen.set(rule, child);
    for (const row of rowsOf(child, rule.content, reader)) {
      if (rule.repeats) repeated.push(row);
      else
        for (const [name, value] of Object.entries(row.values)) {
          shared[name] = rule.joins && shared[name] ? `${shared[name]}; ${value}` : value;
        }
    }
  }
  const lacking = blockRules.find((rule) => !rule.optional && !seen.has(rule));
  if (lacking) {
    const [first] = lacking.content;
    const which = `${lacking.name}${isSequenceRule(first) ? "" : ` with ${describeField(first)}`}`;
    throw new InputError(`${nameOf(sequence)} lacks its mandatory block ${which}`, { file, line: sequence.line });
  }
  if (repeated.length === 0) return [{ line: sequence.line, values: shared }];
  return repeated.map((row) => ({ line: row.line, values: { ...shared, ...row.values } }));
}
