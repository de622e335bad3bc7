// ISO Interface v1.17, §2 to §4: the header, text and trailer blocks around each message.
import { InputError } from "../../engine/input-error";

export interface Envelope {
  /** The three digits after "MT". */
  readonly type: string;
  /** BICs of eleven characters. */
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

const BASIC_HEADER = /^F01([A-Z0-9]{12})\d{10}$/;
const INPUT_HEADER = /^I(\d{3})([A-Z0-9]{12})[NUS]\d{0,4}$/;
/** The interface prints SWIFT's letter O as a zero. */
const OUTPUT_HEADER = /^[O0](\d{3})\d{10}([A-Z0-9]{12})\d{20}[NUS]$/;
/** What gateways put between messages: "$" (RJE), or the start and end marks of DOS-PCC. */
const SEPARATORS = "$\u0001\u0003\u001a";

/** The brace that closes the block whose content starts at `start`, or -1 if another block opens first. */
function closingBrace(text: string, start: number): number {
  let depth = 0;
  for (let at = start; at < text.length; at++) {
    if (text[at] === "}" && depth-- === 0) return at;
    if (text[at] !== "{") continue;
    if (depth > 0 || /^[1-5]:/.test(text.slice(at + 1, at + 3))) return -1;
    depth++;
  }
  return -1;
}

function* blocksOf(text: string, file: string): Generator<Block> {
  let line = 1;
  for (let at = 0; at < text.length; at++) {
    if (text[at] === "\n") line++;
    if (text[at].trim() === "" || SEPARATORS.includes(text[at])) continue;
    const id = /^\{([1-5S]):/.exec(text.slice(at, at + 3))?.[1];
    if (id === undefined) {
      const found = text.slice(at, at + 20).split("\n")[0];
      throw new InputError(`"${found}" stands outside the blocks {1: to {5: of a message`, { file, line });
    }
    const end = closingBrace(text, at + 3);
    if (end < 0) throw new InputError(`block {${id}: is not closed; the message may be cut off`, { file, line });
    const content = text.slice(at + 3, end);
    yield { id, content, line };
    line += content.split("\n").length - 1;
    at = end;
  }
}

/** An address is a BIC with a logical terminal in ninth place, which BME does not validate. */
function bicOf(address: string): string {
  return address.slice(0, 8) + address.slice(9);
}

function envelopeOf(blocks: readonly Block[], file: string): Envelope {
  const line = blocks[0].line;
  const required = (id: string, name: string): Block => {
    const block = blocks.find((candidate) => candidate.id === id);
    if (!block) throw new InputError(`the message has no block {${id}: (${name})`, { file, line });
    return block;
  };
  const member = BASIC_HEADER.exec(required("1", "basic header").content)?.[1];
  if (member === undefined) {
    throw new InputError("block {1: should be F01, an address of 12 characters and 10 digits", { file, line });
  }
  const application = required("2", "application header");
  const toCcp = INPUT_HEADER.exec(application.content);
  const [, type, ccp] = toCcp ?? OUTPUT_HEADER.exec(application.content) ?? [];
  if (type === undefined) {
    const forms =
      "I, the type, an address of 12 characters and N; or O, the type, 10 digits, an address, 20 digits and N";
    throw new InputError(`block {2: should be ${forms}`, { file, line: application.line });
  }
  const userHeader = blocks.find((block) => block.id === "3");
  const user = /\{103:([^{}]{3})\}/.exec(userHeader?.content ?? "")?.[1];
  if (toCcp && user === undefined) {
    throw new InputError("a message to the CCP needs a user of three characters, {3:{103:...}}", { file, line });
  }
  const text = required("4", "text");
  return {
    type,
    sender: bicOf(toCcp ? member : ccp),
    receiver: bicOf(toCcp ? ccp : member),
    user: user ?? "",
    line,
    // SWIFT ends the text with a hyphen on a line of its own; the interface shows the brace alone.
    body: text.content.trimEnd().replace(/\n *-$/, ""),
    bodyLine: text.line,
  };
}

/** The network's own acknowledgements (service 21) carry no business data and are passed over. */
export function* envelopesOf(text: string, file: string): Generator<Envelope> {
  let blocks: Block[] = [];
  const isMessage = (): boolean => blocks.length > 0 && !blocks[0].content.startsWith("F21");
  for (const block of blocksOf(text.replace(/\r\n?/g, "\n"), file)) {
    if (block.id === "1") {
      if (isMessage()) yield envelopeOf(blocks, file);
      blocks = [];
    } else if (blocks.length === 0 || block.id <= blocks[blocks.length - 1].id) {
      const reason = `block {${block.id}: is out of order; a message starts with block {1:`;
      throw new InputError(reason, { file, line: block.line });
    }
    blocks.push(block);
  }
  if (isMessage()) yield envelopeOf(blocks, file);
}
