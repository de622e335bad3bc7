// Block 4 as a tree: tagged fields inside the sequences that :16R: opens and :16S: closes.
import { InputError } from "../../engine/input-error";
import { en, es, type Text } from "../../engine/text";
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

/** A tag, and the qualifier if there is one. The interface prints :AGGR/ with one slash and :SETT/// with three. */
const OPENING = /^\s*:(\d\d[A-Z]?):(?::([A-Z0-9]{4})\/(?:BMCL\/|\/{0,2}))?/;
/** The free text of an MT598 runs to the end of the message, whatever its lines start with. */
const FREE_TEXT = "77E";
/** Fields of several lines, in which people write: narratives, a security's description, a name and address. */
const NARRATIVE = /^(70|35B|95Q)/;
/** Within a narrative, what starts the next field or plainly meant to. Any other line is text, even ":20:30 close". */
const NEXT_FIELD = /^\s*:(\d\d[A-Z]:|\w{1,4}::)/;

function taggedFields(envelope: Envelope, file: string): TaggedField[] {
  const fields: { tag: string; qualifier: string; value: string; line: number }[] = [];
  let last: (typeof fields)[number] | undefined;
  let line = envelope.bodyLine - 1;
  for (const untrimmed of envelope.body.split("\n")) {
    const text = untrimmed.trimEnd();
    line++;
    const isText = last && (last.tag === FREE_TEXT || (NARRATIVE.test(last.tag) && !NEXT_FIELD.test(text)));
    const opening = isText ? null : OPENING.exec(text);
    if (opening) {
      const tag = opening[1];
      last =
        tag === FREE_TEXT
          ? { tag, qualifier: "", value: text.trimStart().slice(":77E:".length), line }
          : { tag, qualifier: opening[2] ?? "", value: text.slice(opening[0].length), line };
      fields.push(last);
    } else if (text === "" && last?.tag !== FREE_TEXT) continue;
    else if (last && (isText || !text.startsWith(":"))) last.value += `\n${text}`;
    else
      throw new InputError(
        {
          en: `"${text.slice(0, 40)}" does not start with a tag such as :20C:`,
          es: `«${text.slice(0, 40)}» no empieza por una etiqueta como :20C:`,
        },
        { file, line },
      );
  }
  return fields;
}

export function sequencesOf(envelope: Envelope, file: string): Sequence {
  const open: Sequence[] = [{ name: "", line: envelope.line, fields: [], children: [] }];
  const unclosed = (sequence: Sequence, before: Text): InputError =>
    new InputError(
      {
        en: en`block ${sequence.name} is not closed: :16S:${sequence.name} is missing before ${before}`,
        es: es`el bloque ${sequence.name} no está cerrado: falta :16S:${sequence.name} antes ${before}`,
      },
      {
        file,
        line: sequence.line,
      },
    );
  for (const field of taggedFields(envelope, file)) {
    const current = open[open.length - 1];
    if (field.tag === "16R") {
      // No block holds one of its own name, so this is the next of its kind.
      if (field.value === current.name && open.length > 1)
        throw unclosed(current, { en: `line ${field.line}`, es: `de la línea ${field.line}` });
      const child: Sequence = { name: field.value, line: field.line, fields: [], children: [] };
      current.children.push(child);
      open.push(child);
    } else if (field.tag !== "16S") {
      current.fields.push(field);
    } else if (open.length > 1 && field.value === current.name) {
      open.pop();
    } else if (open.slice(1).some((sequence) => sequence.name === field.value)) {
      throw unclosed(current, { en: `line ${field.line}`, es: `de la línea ${field.line}` });
    } else {
      const expected =
        open.length > 1
          ? {
              en: `; the open block is ${current.name}, from line ${current.line}`,
              es: `; el bloque abierto es ${current.name}, desde la línea ${current.line}`,
            }
          : "";
      const reason = {
        en: en`:16S:${field.value.slice(0, 40)} closes a block that is not open${expected}`,
        es: es`:16S:${field.value.slice(0, 40)} cierra un bloque que no está abierto${expected}`,
      };
      throw new InputError(reason, { file, line: field.line });
    }
  }
  if (open.length > 1)
    throw unclosed(open[open.length - 1], { en: "the end of the message", es: "del final del mensaje" });
  return open[0];
}
