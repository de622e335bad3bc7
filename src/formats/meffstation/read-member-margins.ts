import { InputError } from "../../engine/input-error";
import { findElements, parseXml, refuseIfBlank, type XmlElement } from "../fixml/xml";
import { xmlNumber, xmlValue } from "../fixml/xml-value";
import { type Table, tableFromRows, type Value } from "../table";
import { MEMBER_MARGINS_LAYOUT as LAYOUT } from "./layouts/member-margins";

type Codes = Readonly<Record<string, string>>;

/** The elements that say what a figure is about. */
const CODES = new Set(LAYOUT.fields.map((field) => field.name).filter((name) => !/^(Element|Value|Text)$/.test(name)));

/** The schema is not in the specification, so an attribute counts as an element of the same name. */
function partsOf(element: XmlElement): XmlElement[] {
  const { line, attributes, children } = element;
  const leaves = Object.entries(attributes).map(([name, text]) => ({ name, text, line, attributes: {}, children: [] }));
  return [...leaves.filter((leaf) => !/schemaLocation$/i.test(leaf.name)), ...children];
}

function figuresOf(element: XmlElement, path: string, outer: Codes): { values: Codes; line: number }[] {
  const parts = partsOf(element);
  const isCode = (part: XmlElement): boolean => CODES.has(part.name) && part.children.length === 0;
  const codes = { ...outer, ...Object.fromEntries(parts.filter(isCode).map((part) => [part.name, part.text])) };
  const holdsNumber = element.name === "Amount" || xmlNumber(element.text) !== undefined;
  const own = {
    values: { ...codes, Element: path, [holdsNumber ? "Value" : "Text"]: element.text },
    line: element.line,
  };
  const inner = parts.filter((part) => !isCode(part));
  return [
    ...(element.text === "" ? [] : [own]),
    ...inner.flatMap((part) => figuresOf(part, path === "" ? part.name : `${path}/${part.name}`, codes)),
  ];
}

/** MEFFStation §16.1: CCPMARGINSCLM, with a row for each figure of its tree. */
export function readMemberMargins(text: string, file: string): Table {
  refuseIfBlank(text, file);
  const top = parseXml(text, file);
  const records = findElements(top, (element) => partsOf(element).some((part) => part.name === "SessionDate"));
  if (records.length === 0 && top.some((element) => element.children.length > 0)) {
    throw new InputError(
      {
        en: "no element has a SessionDate, which CCPMARGINSCLM must",
        es: "ningún elemento tiene SessionDate, que es obligatorio en CCPMARGINSCLM",
      },
      { file },
    );
  }
  const figures = records.flatMap((record) => figuresOf(record, "", {}));
  const rows = figures.map(({ values, line }): Value[] =>
    LAYOUT.fields.map((field) => xmlValue(values[field.name] ?? "", field, { file, line })),
  );
  const lines = figures.map((figure) => figure.line);
  return tableFromRows({ family: LAYOUT.family, name: LAYOUT.name, source: file }, LAYOUT.fields, rows, lines);
}
