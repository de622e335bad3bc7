// ISO Interface v1.17, §2 to §4: the header, text and trailer blocks around each message.
import { InputError, type Place } from "../../engine/input-error";
import { en, es, type Text } from "../../engine/text";

export interface Envelope {
  /** The three digits after "MT". */
  readonly type: string;
  /** BICs of eleven characters; "" if the message was saved without its headers. */
  readonly sender: string;
  readonly receiver: string;
  /** The member's user code at the CCP; "" if block 3 is left out. */
  readonly user: string;
  readonly line: number;
  /** Block 4 without its braces, and the line on which it opens. */
  readonly body: string;
  readonly bodyLine: number;
}

interface Block {
  readonly id: string;
  readonly content: string;
  readonly line: number;
}

/** A BIC with a logical terminal in ninth place. BME validates neither that nor what follows the priority. */
const ADDRESS = "([A-Z0-9]{8}.[A-Z0-9]{3})";
const BASIC_HEADER = new RegExp(`^F01${ADDRESS}\\d{10}$`);
const INPUT_HEADER = new RegExp(`^I(\\d{3})${ADDRESS}(?:[NUS].{0,4})?$`);
/** The interface prints SWIFT's letter O as a zero. */
const OUTPUT_HEADER = new RegExp(`^[O0](\\d{3})\\d{10}${ADDRESS}\\d{20}[NUS]?$`);
/** What gateways put between messages: "$" (RJE), the start and end marks of DOS-PCC, or NUL padding. */
const SEPARATORS = "$\u0000\u0001\u0003\u001a";
/** The first field of a message's text, where an archive keeps nothing else. */
const BARE_START = /^:(16R:GENL|20:)/;
/** Outside a block, a field or a brace is what is left of a damaged message. Any other text is a banner. */
const FRAGMENT = /^:\d\d[A-Z]?:|[{}]/;
/** What only one type of message has, and so tells it without its header. */
const TELLING_FIELDS: readonly (readonly [type: string, field: RegExp])[] = [
  ["598", /^\s*:20:/],
  ["518", /^ *:16R:CONFDET *$/m],
  ["535", /^ *:16R:SUBSAFE *$/m],
  ["538", /^ *:16R:INPOS *$/m],
  ["530", /^ *:16R:REQD *$/m],
  ["548", /^ *:16R:STAT *$/m],
];

/** The brace that closes the block whose content starts at `start`, or -1 if another block opens first. */
function closingBrace(text: string, start: number): number {
  let depth = 0;
  const braces = /[{}]/g;
  braces.lastIndex = start;
  while (braces.test(text)) {
    const at = braces.lastIndex - 1;
    if (text[at] === "}") {
      if (depth-- === 0) return at;
    } else if (depth++ > 0 || /^[1-5]:/.test(text.slice(at + 1, at + 3))) return -1;
  }
  return -1;
}

function lineEndsIn(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

/** Text with no braces runs up to the next message, a line that only ends one, a banner after a closed block, or the end of the file. */
function bareText(text: string, start: number): { content: string; end: number } {
  const boundary =
    /(:16S:\w+ *)(?=\n\s*(?:[^:\s}-]|--))|\n *(?:-?\}|-(?= *(?:[\n$]|$)))|\n(?= *:(?:16R:GENL|20:))|(?=\{[1-5]:)/g;
  boundary.lastIndex = start;
  const found = boundary.exec(text);
  let last = found ? found.index + (found[1]?.length ?? 0) : text.length;
  while (text[last - 1].trim() === "" || SEPARATORS.includes(text[last - 1])) last--;
  return { content: text.slice(start, last), end: found ? found.index + found[0].length : text.length };
}

type Warn = (reason: Text, place: Place) => void;

/** The text from `start` to the end of its line or the next message. */
function strayText(text: string, start: number): string {
  const end = /\n|\{1:|$/g;
  end.lastIndex = start;
  return text.slice(start, end.exec(text)?.index);
}

function* blocksOf(text: string, file: string, warn: Warn): Generator<Block> {
  let line = 1;
  for (let at = 0; at < text.length; at++) {
    if (text[at] === "\n") line++;
    if (text[at].trim() === "" || SEPARATORS.includes(text[at])) continue;
    if (BARE_START.test(text.slice(at, at + 9))) {
      const { content, end } = bareText(text, at);
      yield { id: "4", content, line };
      line += lineEndsIn(text.slice(at, end));
      at = end - 1;
      continue;
    }
    const id = /^\{([1-5S]):/.exec(text.slice(at, at + 3))?.[1];
    if (id === undefined) {
      const found = strayText(text, at);
      if (FRAGMENT.test(found)) {
        throw new InputError(
          {
            en: `"${found.slice(0, 20)}" stands outside the blocks {1: to {5: of a message`,
            es: `«${found.slice(0, 20)}» está fuera de los bloques {1: a {5: de un mensaje`,
          },
          {
            file,
            line,
          },
        );
      }
      warn(
        { en: "text between messages was passed over", es: "se ha omitido el texto que hay entre los mensajes" },
        { file, line },
      );
      at += found.length - 1;
      continue;
    }
    const end = closingBrace(text, at + 3);
    if (end < 0)
      throw new InputError(
        {
          en: `block {${id}: is not closed; the message may be cut off`,
          es: `el bloque {${id}: no está cerrado; el mensaje puede estar incompleto`,
        },
        { file, line },
      );
    const content = text.slice(at + 3, end);
    yield { id, content, line };
    line += lineEndsIn(content);
    at = end;
  }
}

function bicOf(address: string): string {
  return address.slice(0, 8) + address.slice(9);
}

/** SWIFT ends the text with a hyphen on a line of its own; the interface shows the brace alone. */
function bodyOf(text: Block): Pick<Envelope, "body" | "bodyLine"> {
  return { body: text.content.trimEnd().replace(/\n *-$/, ""), bodyLine: text.line };
}

function headlessEnvelope(text: Block, file: string): Envelope {
  const type = TELLING_FIELDS.find(([, field]) => field.test(text.content))?.[0];
  if (type === undefined) {
    const reason = {
      en: "the message has no header, and its blocks are those of no message in BME's interface",
      es: "el mensaje no tiene cabecera, y sus bloques no son los de ningún mensaje de la interfaz de BME",
    };
    throw new InputError(
      { en: en`${reason}; it may be cut off`, es: es`${reason}; puede estar incompleto` },
      { file, line: text.line },
    );
  }
  return { type, sender: "", receiver: "", user: "", line: text.line, ...bodyOf(text) };
}

function envelopeOf(blocks: readonly Block[], file: string): Envelope {
  if (blocks[0].id === "4") return headlessEnvelope(blocks[0], file);
  const line = blocks[0].line;
  const required = (id: string, name: Text): Block => {
    const block = blocks.find((candidate) => candidate.id === id);
    if (!block)
      throw new InputError(
        { en: en`the message has no block {${id}: (${name})`, es: es`el mensaje no tiene el bloque {${id}: (${name})` },
        { file, line },
      );
    return block;
  };
  const member = BASIC_HEADER.exec(required("1", { en: "basic header", es: "cabecera básica" }).content)?.[1];
  if (member === undefined) {
    throw new InputError(
      {
        en: "block {1: should be F01, an address of 12 characters and 10 digits",
        es: "el bloque {1: debería ser F01, una dirección de 12 caracteres y 10 dígitos",
      },
      { file, line },
    );
  }
  const application = required("2", { en: "application header", es: "cabecera de aplicación" });
  const toCcp = INPUT_HEADER.exec(application.content);
  const [, type, ccp] = toCcp ?? OUTPUT_HEADER.exec(application.content) ?? [];
  if (type === undefined) {
    const forms = {
      en: "I, the type, an address of 12 characters and N; or O, the type, 10 digits, an address, 20 digits and N",
      es: "I, el tipo, una dirección de 12 caracteres y N; u O, el tipo, 10 dígitos, una dirección, 20 dígitos y N",
    };
    throw new InputError(
      { en: en`block {2: should be ${forms}`, es: es`el bloque {2: debería ser ${forms}` },
      { file, line: application.line },
    );
  }
  const userHeader = blocks.find((block) => block.id === "3");
  const user = /\{103:([^{}]{3})\}/.exec(userHeader?.content ?? "")?.[1];
  if (type === "530" && user === undefined) {
    throw new InputError(
      {
        en: "a message to the CCP needs a user of three characters, {3:{103:...}}",
        es: "un mensaje a la ECC necesita un usuario de tres caracteres, {3:{103:...}}",
      },
      { file, line },
    );
  }
  return {
    type,
    sender: bicOf(toCcp ? member : ccp),
    receiver: bicOf(toCcp ? ccp : member),
    user: user ?? "",
    line,
    ...bodyOf(required("4", { en: "text", es: "texto" })),
  };
}

/** The network's own acknowledgements (service 21) carry no business data and are passed over. */
export function* envelopesOf(text: string, file: string, warn: Warn): Generator<Envelope> {
  let blocks: Block[] = [];
  const isMessage = (): boolean => blocks.length > 0 && !blocks[0].content.startsWith("F21");
  for (const block of blocksOf(text.replace(/\r\n?/g, "\n"), file, warn)) {
    const isHeadless = block.id === "4" && (blocks.length === 0 || blocks[blocks.length - 1].id >= "4");
    if (block.id === "1" || isHeadless) {
      if (isMessage()) yield envelopeOf(blocks, file);
      blocks = [];
    } else if (blocks.length === 0 || block.id <= blocks[blocks.length - 1].id) {
      const reason = {
        en: `block {${block.id}: is out of order; a message starts with block {1:`,
        es: `el bloque {${block.id}: está fuera de orden; un mensaje empieza por el bloque {1:`,
      };
      throw new InputError(reason, { file, line: block.line });
    }
    blocks.push(block);
  }
  if (isMessage()) yield envelopeOf(blocks, file);
}
