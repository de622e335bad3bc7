import { XMLParser, XMLValidator } from "fast-xml-parser";
import { InputError } from "../../engine/input-error";

export interface XmlElement {
  /** Without a namespace prefix. */
  readonly name: string;
  readonly attributes: Readonly<Record<string, string>>;
  readonly children: readonly XmlElement[];
  readonly text: string;
  readonly line: number;
}

type ParsedNode = Record<string | symbol, unknown>;

/** BME's deepest report has seven levels. */
const MAXIMUM_DEPTH = 50;
const ATTRIBUTES = ":@";
const TEXT = "#text";
const CDATA = "#cdata";
const ESCAPES: Readonly<Record<string, string>> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

/** XML's own five escapes and character numbers. They stand for one character each, so nothing can grow. */
function unescape(text: string): string {
  return text.replace(/&(amp|lt|gt|quot|apos|#\d{1,7}|#x[\da-fA-F]{1,6});/g, (whole, name: string) => {
    if (!name.startsWith("#")) return ESCAPES[name];
    const codePoint = Number(name.replace("#", "0"));
    return codePoint <= 0x10ffff ? String.fromCodePoint(codePoint) : whole;
  });
}

/** Positions must be asked for in rising order. */
function lineCounter(text: string): (position: number) => number {
  let line = 1;
  let nextBreak = text.indexOf("\n");
  return (position) => {
    for (; nextBreak !== -1 && nextBreak < position; line++) nextBreak = text.indexOf("\n", nextBreak + 1);
    return line;
  };
}

function textOf(nodes: readonly ParsedNode[]): string {
  const part = (node: ParsedNode): string =>
    CDATA in node ? String((node[CDATA] as ParsedNode[])[0]?.[TEXT] ?? "") : unescape(String(node[TEXT] ?? ""));
  return nodes.map(part).join("").trim();
}

function elementsOf(nodes: readonly ParsedNode[], lineAt: (position: number) => number): XmlElement[] {
  return nodes.flatMap((node) => {
    const name = Object.keys(node).find((key) => key !== ATTRIBUTES);
    if (name === undefined || name === TEXT || name === CDATA) return [];
    const content = node[name] as ParsedNode[];
    const { startIndex } = node[XMLParser.getMetaDataSymbol() as symbol] as { startIndex: number };
    const line = lineAt(startIndex);
    const given = Object.entries((node[ATTRIBUTES] ?? {}) as Record<string, string>);
    const attributes = Object.fromEntries(given.map(([attribute, value]) => [attribute, unescape(value).trim()]));
    return [{ name, attributes, line, text: textOf(content), children: elementsOf(content, lineAt) }];
  });
}

function refuseIfMalformed(text: string, file: string): void {
  let verdict = XMLValidator.validate(text);
  // Messages may follow one another with no element around them.
  if (verdict !== true && verdict.err.msg.startsWith("Multiple possible root")) {
    verdict = XMLValidator.validate(`<file>${text}</file>`);
  }
  if (verdict === true) return;
  const { msg, line } = verdict.err;
  // The validator reports a file that stops with several elements open as a list of them, at line 1.
  const stopsEarly = /^Invalid '\[|^Unclosed tag/.test(msg);
  if (!stopsEarly)
    throw new InputError(
      { en: `this is not well-formed XML: ${msg}`, es: `el XML está mal formado: ${msg}` },
      { file, line },
    );
  const lastLine = text.trimEnd().split("\n").length;
  throw new InputError(
    {
      en: "the XML stops inside an element: the file may be cut off",
      es: "el XML termina dentro de un elemento: el fichero puede estar incompleto",
    },
    { file, line: lastLine },
  );
}

/** A file's top elements. Entities are never expanded, and a DOCTYPE, which is where they are declared, is refused. */
export function parseXml(source: string, file: string): XmlElement[] {
  const text = source.replace(/\r\n?/g, "\n").replace(/<\?xml [^<>\n]{0,200}\?>/g, "");
  const doctype = text.search(/<!(DOCTYPE|ENTITY)/i);
  if (doctype !== -1) {
    const place = { file, line: lineCounter(text)(doctype) };
    throw new InputError(
      {
        en: "a DOCTYPE or entity declaration is not accepted; BME's reports have none",
        es: "no se admiten declaraciones DOCTYPE ni de entidades; los informes de BME no las llevan",
      },
      place,
    );
  }
  refuseIfMalformed(text, file);
  const parser = new XMLParser({
    preserveOrder: true,
    captureMetaData: true,
    ignoreAttributes: false,
    attributeNamePrefix: "",
    removeNSPrefix: true,
    parseTagValue: false,
    processEntities: false,
    ignorePiTags: true,
    cdataPropName: CDATA,
    maxNestedTags: MAXIMUM_DEPTH,
  });
  let nodes: ParsedNode[];
  try {
    nodes = parser.parse(text);
  } catch (error) {
    throw new InputError(
      {
        en: `the XML cannot be read: ${(error as Error).message}`,
        es: `no se puede leer el XML: ${(error as Error).message}`,
      },
      { file },
    );
  }
  return elementsOf(nodes, lineCounter(text));
}

/** The outermost elements that pass the test, however they are wrapped. */
export function findElements(elements: readonly XmlElement[], wanted: (element: XmlElement) => boolean): XmlElement[] {
  return elements.flatMap((element) => (wanted(element) ? [element] : findElements(element.children, wanted)));
}

/** A report with nothing to say still has its root element, so a file with no text was cut short. */
export function refuseIfBlank(text: string, file: string): void {
  if (text.trim() === "") throw new InputError({ en: "the file is empty", es: "el fichero está vacío" }, { file });
}
