import { groupBy } from "../../engine/collections";
import { InputError } from "../../engine/input-error";
import type { FileFormat } from "../file-format";
import { IRS_LAYOUTS } from "../irs/layouts";
import { layoutNamedIn, sessionOf } from "../meffstation/identify";
import { MEFFSTATION_LAYOUTS } from "../meffstation/layouts";
import { readText } from "../read-text";
import { type Table, tableFromRows, texts, type Value } from "../table";
import { FIXML_LAYOUTS, type FixmlField, type FixmlLayout } from "./layouts";
import { type ReportRow, reportRows } from "./report-rows";
import { parseXml, refuseIfBlank, type XmlElement } from "./xml";
import { xmlValue } from "./xml-value";

/** The specification spells the party report's element in more than one way. */
const MESSAGE = /^(CollRpt|AcctSumRpt|PtyDetl?s?ListRpt)$/;
/** Far more than any report defines, and few enough for a sheet. */
const MAXIMUM_FURTHER_FIELDS = 200;

/** What the layout has no column for is kept as text, under its path. */
function furtherFields(rows: readonly ReportRow[], layout: FixmlLayout, file: string): FixmlField[] {
  const known = new Set(layout.fields.flatMap((field) => field.paths));
  const paths = new Set(rows.flatMap((row) => row.facts.map((fact) => fact.path)).filter((path) => !known.has(path)));
  if (paths.size > MAXIMUM_FURTHER_FIELDS) {
    throw new InputError(
      {
        en: `over ${MAXIMUM_FURTHER_FIELDS} of its fields are not those of ${layout.name}`,
        es: `más de ${MAXIMUM_FURTHER_FIELDS} de sus campos no son de ${layout.name}`,
      },
      { file },
    );
  }
  return [...paths].map((path) => ({ name: path, type: "text", paths: [path] }));
}

function rowValues(row: ReportRow, layout: FixmlLayout, further: readonly FixmlField[], file: string): Value[] {
  const byPath = groupBy(row.facts, (fact) => fact.path);
  const defined = layout.fields.map((field) => {
    const [first, ...repeats] = field.paths.flatMap((path) => byPath.get(path) ?? []);
    const other = repeats.find((fact) => fact.value !== first.value);
    if (other) {
      const reason = {
        en: `it is given twice, as "${first.value}" and "${other.value}"`,
        es: `figura dos veces, como «${first.value}» y como «${other.value}»`,
      };
      throw new InputError(reason, { file, line: other.line, field: field.name });
    }
    return xmlValue(first?.value ?? "", field, { file, line: first?.line ?? row.line });
  });
  return [...defined, ...further.map(({ name }) => (byPath.get(name) ?? []).map((fact) => fact.value).join(", "))];
}

/** FIXML lets a batch state the header once for all its messages. */
function messagesIn(elements: readonly XmlElement[], outerHeader?: XmlElement): XmlElement[] {
  const isHeader = (element: XmlElement): boolean => element.name === "Hdr";
  const header = elements.find(isHeader) ?? outerHeader;
  return elements.flatMap((element) => {
    if (isHeader(element)) return [];
    if (["FIXML", "Batch"].includes(element.name)) return messagesIn(element.children, header);
    return [
      header && !element.children.some(isHeader) ? { ...element, children: [header, ...element.children] } : element,
    ];
  });
}

function reportsOf(top: readonly XmlElement[], layout: FixmlLayout, file: string): XmlElement[] {
  const reports = messagesIn(top);
  for (const { name, line } of reports) {
    if (!MESSAGE.test(name) || name[0] !== layout.message[0]) {
      throw new InputError(
        {
          en: `${layout.name} is made of ${layout.message} elements, not ${name}`,
          es: `${layout.name} se compone de elementos ${layout.message}, no ${name}`,
        },
        { file, line },
      );
    }
  }
  return reports;
}

function readReports(text: string, layout: FixmlLayout, file: string): Table {
  refuseIfBlank(text, file);
  const reports = reportsOf(parseXml(text, file), layout, file);
  const rows = reports.flatMap((report) => reportRows(report, file));
  const further = furtherFields(rows, layout, file);
  return tableFromRows(
    { family: "fixml", name: layout.name, source: file },
    [...layout.fields, ...further],
    rows.map((row) => rowValues(row, layout, further, file)),
    rows.map((row) => row.line),
  );
}

/** An empty MEFFStation or IRS file of the same name says that there was nothing to report. */
const isDelimitedToo = (baseName: string): boolean =>
  layoutNamedIn(baseName, [...MEFFSTATION_LAYOUTS, ...IRS_LAYOUTS]) !== undefined;

/** Reports of different kinds use the same elements, so the file's name says which one it is. */
export const format: FileFormat = {
  recognises: ({ baseName, head }) =>
    layoutNamedIn(baseName, FIXML_LAYOUTS) !== undefined &&
    (head.trimStart().startsWith("<") || (head.trim() === "" && !isDelimitedToo(baseName))),

  async read(file, probe, options) {
    const layout = layoutNamedIn(probe.baseName, FIXML_LAYOUTS) as FixmlLayout;
    const table = readReports(await readText(file, options), layout, file.name);
    const recipients = [...new Set(texts(table, "Recipient"))];
    const { date, segments } = sessionOf(table);
    // An intraday report is the same day's, and gives way to the end-of-day one.
    const revision = texts(table, "Session").includes("ITD") ? 0 : 1;
    return { tables: [table], layouts: [layout], date, revision, part: [...segments, ...recipients].join(" ") };
  },
};
