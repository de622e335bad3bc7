// Block 4 as a tree: tagged fields inside the sequences that :16R: opens and :16S: closes.
import { InputError } from "../../engine/input-error";
import type { Envelope } from "./envelope";

export interface TaggedField {
  /** Such as "20C". */
  readonly tag: string;
  /** Such as "SEME"; "" for a field that has none. */
  readonly qualifier: string;
  /** What follows the qualifier and its issuer code; its lines are joined by "\n". */
  readonly value: string;
  readonly line: number;
}

export interface Sequence {
  /** "" for the message itself. */
  readonly name: string;
  readonly line: number;
  readonly fields: TaggedField[];
  readonly children: Sequence[];
}

const TAG = /^:(\d\d[A-Z]?):(.*)$/;
/** The interface prints :AGGR/ with one slash and :SETT/// with three. */
const QUALIFIER = /^:([A-Z0-9]{4})\/(?:BMCL\/|\/{0,2})/;
/** The free text of an MT598 runs to the end of the message, whatever its lines start with. */
const FREE_TEXT = "77E";

function taggedFields(envelope: Envelope, file: string): TaggedField[] {
  const fields: { tag: string; value: string; line: number }[] = [];
  envelope.body.split("\n").forEach((untrimmed, offset) => {
    const [text, line, last] = [untrimmed.trimEnd(), envelope.bodyLine + offset, fields.at(-1)];
    const tagged = last?.tag === FREE_TEXT ? null : TAG.exec(text.trimStart());
    if (tagged) fields.push({ tag: tagged[1], value: tagged[2], line });
    else if (text === "" && last?.tag !== FREE_TEXT) return;
    else if (last && (last.tag === FREE_TEXT || !text.startsWith(":"))) last.value += `\n${text}`;
    else throw new InputError(`"${text.slice(0, 40)}" does not start with a tag such as :20C:`, { file, line });
  });
  return fields.map(({ tag, value, line }) => {
    const qualified = tag === FREE_TEXT ? null : QUALIFIER.exec(value);
    return { tag, qualifier: qualified?.[1] ?? "", value: value.slice(qualified?.[0].length ?? 0), line };
  });
}

export function sequencesOf(envelope: Envelope, file: string): Sequence {
  const open: Sequence[] = [{ name: "", line: envelope.line, fields: [], children: [] }];
  const unclosed = (sequence: Sequence, before: string): InputError =>
    new InputError(`block ${sequence.name} is not closed: :16S:${sequence.name} is missing before ${before}`, {
      file,
      line: sequence.line,
    });
  for (const field of taggedFields(envelope, file)) {
    const current = open[open.length - 1];
    if (field.tag === "16R") {
      // No block holds one of its own name, so this is the next of its kind.
      if (field.value === current.name && open.length > 1) throw unclosed(current, `line ${field.line}`);
      const child: Sequence = { name: field.value, line: field.line, fields: [], children: [] };
      current.children.push(child);
      open.push(child);
    } else if (field.tag !== "16S") {
      current.fields.push(field);
    } else if (open.length > 1 && field.value === current.name) {
      open.pop();
    } else if (open.slice(1).some((sequence) => sequence.name === field.value)) {
      throw unclosed(current, `line ${field.line}`);
    } else {
      const expected = open.length > 1 ? `; the open block is ${current.name}, from line ${current.line}` : "";
      const reason = `:16S:${field.value.slice(0, 40)} closes a block that is not open${expected}`;
      throw new InputError(reason, { file, line: field.line });
    }
  }
  if (open.length > 1) throw unclosed(open[open.length - 1], "the end of the message");
  return open[0];
}
