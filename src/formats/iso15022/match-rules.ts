// Holds one message against its rules, and flattens it into rows.
import { cached } from "../../engine/cache";
import { isinFault } from "../../engine/check-digits";
import { InputError, type Place } from "../../engine/input-error";
import { en, es, type Text } from "../../engine/text";
import type { Value } from "../table";
import { describeField, type FieldRule, isSequenceRule, type Rule, type SequenceRule } from "./message-rule";
import { ISIN } from "./notation";
import type { Sequence, TaggedField } from "./sequence";

/** By column. */
type Values = Map<string, Value>;

export interface MessageRow {
  /** Where its innermost repeating block opens, or else its message. */
  readonly line: number;
  readonly values: Values;
}

export interface Reader {
  readonly file: string;
  /** What each rule last read. Most fields repeat from one message to the next, and then share one value. */
  readonly lastRead: Map<FieldRule, { field: TaggedField; read: readonly Value[] | undefined }>;
  /** For what is wrong or unexpected but leaves the message's meaning plain. */
  warn(reason: Text, place: Place): void;
}

function fits(rule: FieldRule, field: TaggedField): boolean {
  return rule.tags.includes(field.tag) && rule.qualifiers.includes(field.qualifier);
}

function nameOf(sequence: Sequence): Text {
  return sequence.name === ""
    ? { en: "the message", es: "el mensaje" }
    : { en: `block ${sequence.name}`, es: `el bloque ${sequence.name}` };
}

function labelOf(field: TaggedField): string {
  return describeField({ tags: [field.tag], qualifiers: [field.qualifier] });
}

/** A block's rules by kind. Sorted out once, since a file may hold the block tens of thousands of times. */
const rulesOf = cached((content: readonly Rule[]) => ({
  blocks: content.filter(isSequenceRule),
  fields: content.filter((rule): rule is FieldRule => !isSequenceRule(rule)),
}));

function readField(field: TaggedField, rule: FieldRule, values: Values, reader: Reader): void {
  const { notation } = rule;
  const last = reader.lastRead.get(rule);
  const isRepeat =
    last?.field.value === field.value && last.field.tag === field.tag && last.field.qualifier === field.qualifier;
  const read = isRepeat ? last.read : notation.read(field);
  if (!isRepeat) reader.lastRead.set(rule, { field, read });
  const fault = read && notation === ISIN ? isinFault(String(read[0])) : undefined;
  if (!read || fault !== undefined) {
    const place = { file: reader.file, line: field.line, field: labelOf(field) };
    const found = field.value.slice(0, 60).replaceAll("\n", " ");
    if (!read)
      throw new InputError(
        { en: en`"${found}" should be ${notation.expected}`, es: es`«${found}» debería ser ${notation.expected}` },
        place,
      );
    reader.warn(fault as string, place);
  }
  for (let position = 0; position < notation.columns.length; position++)
    values.set(notation.columns[position].name, read[position]);
}

function readFields(sequence: Sequence, rules: readonly FieldRule[], values: Values, reader: Reader): void {
  const { file } = reader;
  let readCount = 0;
  for (const rule of rules) {
    let found: TaggedField | undefined;
    for (const field of sequence.fields) {
      if (!fits(rule, field)) continue;
      if (found) {
        const place = { file, line: field.line, field: labelOf(found) };
        throw new InputError(
          {
            en: en`${nameOf(sequence)} already has this field, on line ${String(found.line)}`,
            es: es`${nameOf(sequence)} ya tiene este campo, en la línea ${String(found.line)}`,
          },
          place,
        );
      }
      found = field;
    }
    if (found) {
      readField(found, rule, values, reader);
      readCount++;
    } else if (!rule.optional) {
      const place = { file, line: sequence.line, field: describeField(rule) };
      throw new InputError(
        {
          en: en`${nameOf(sequence)} lacks this mandatory field`,
          es: es`${nameOf(sequence)} no tiene este campo obligatorio`,
        },
        place,
      );
    }
  }
  if (readCount === sequence.fields.length) return;
  for (const field of sequence.fields) {
    if (rules.some((rule) => fits(rule, field))) continue;
    const place = { file, line: field.line, field: labelOf(field) };
    // The same datum under another option letter: passing over it would turn a figure into a blank.
    const meant = rules.find(
      (rule) => rule.qualifiers.includes(field.qualifier) && rule.tags[0].startsWith(field.tag.slice(0, 2)),
    );
    if (meant)
      throw new InputError(
        {
          en: `BME's interface writes this field as ${describeField(meant)}`,
          es: `la interfaz de BME escribe este campo como ${describeField(meant)}`,
        },
        place,
      );
    reader.warn(
      {
        en: en`BME's interface has no such field in ${nameOf(sequence)}, so it was not read`,
        es: es`la interfaz de BME no prevé este campo en ${nameOf(sequence)}, por lo que no se ha leído`,
      },
      place,
    );
  }
}

function ruleFor(child: Sequence, rules: readonly SequenceRule[]): SequenceRule | undefined {
  const named = rules.filter((rule) => rule.name === child.name);
  if (named.length <= 1) return named[0];
  const hasOneOf = (content: readonly Rule[]): boolean =>
    content.some((rule) => !isSequenceRule(rule) && child.fields.some((field) => fits(rule, field)));
  return named.find((rule) => hasOneOf(rule.content.slice(0, 1))) ?? named.find((rule) => hasOneOf(rule.content));
}

/** Adds a block's values to `shared`, and the rows of its repeating blocks to `repeated`. */
function readBlock(
  sequence: Sequence,
  content: readonly Rule[],
  shared: Values,
  repeated: MessageRow[],
  reader: Reader,
): void {
  const { file } = reader;
  const { blocks: blockRules, fields } = rulesOf(content);
  readFields(sequence, fields, shared, reader);
  const seen: (Sequence | undefined)[] = [];
  for (const child of sequence.children) {
    const place = { file, line: child.line };
    const rule = ruleFor(child, blockRules);
    if (!rule) {
      const name = child.name.slice(0, 40);
      // An unknown block among repeating ones may be a balance, and a balance is never left out.
      if (blockRules.some((other) => other.repeats)) {
        throw new InputError(
          {
            en: en`this ${name} block is none that BME's interface has in ${nameOf(sequence)}`,
            es: es`la interfaz de BME no prevé este bloque ${name} en ${nameOf(sequence)}`,
          },
          place,
        );
      }
      reader.warn(
        {
          en: en`BME's interface has no such ${name} block in ${nameOf(sequence)}, so it was not read`,
          es: es`la interfaz de BME no prevé el bloque ${name} en ${nameOf(sequence)}, por lo que no se ha leído`,
        },
        place,
      );
      continue;
    }
    const earlier = seen[blockRules.indexOf(rule)];
    if (earlier && !rule.repeats && !rule.joins) {
      throw new InputError(
        {
          en: `block ${child.name} repeats the one on line ${earlier.line}`,
          es: `el bloque ${child.name} repite el de la línea ${earlier.line}`,
        },
        place,
      );
    }
    seen[blockRules.indexOf(rule)] = child;
    if (rule.repeats) {
      for (const row of rowsOf(child, rule.content, reader)) repeated.push(row);
    } else if (rule.joins) {
      for (const [name, value] of rowsOf(child, rule.content, reader)[0].values) {
        shared.set(name, shared.get(name) ? `${shared.get(name)}; ${value}` : value);
      }
    } else readBlock(child, rule.content, shared, repeated, reader);
  }
  const lacking = blockRules.find((rule, position) => !rule.optional && !seen[position]);
  if (lacking) {
    const [first] = lacking.content;
    const which = isSequenceRule(first)
      ? lacking.name
      : { en: `${lacking.name} with ${describeField(first)}`, es: `${lacking.name} con ${describeField(first)}` };
    throw new InputError(
      {
        en: en`${nameOf(sequence)} lacks its mandatory block ${which}`,
        es: es`${nameOf(sequence)} no tiene su bloque obligatorio ${which}`,
      },
      { file, line: sequence.line },
    );
  }
}

export function rowsOf(sequence: Sequence, content: readonly Rule[], reader: Reader): MessageRow[] {
  const shared: Values = new Map();
  const repeated: MessageRow[] = [];
  readBlock(sequence, content, shared, repeated, reader);
  if (repeated.length === 0) return [{ line: sequence.line, values: shared }];
  return repeated.map((row) => ({ line: row.line, values: new Map([...shared, ...row.values]) }));
}
