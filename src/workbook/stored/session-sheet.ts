import { isoDay, parseIsoDay } from "../../engine/calendar/day";
import { InputError } from "../../engine/input-error";
import { en, es } from "../../engine/text";
import type { Family, FieldType } from "../../formats/layout";
import type { Format } from "../../report/report";
import type { Block, Constant, SheetPlan } from "../sheet-plan";
import type { DayIndex } from "./day-index";
import { fingerprintOf } from "./fingerprint";

const LAYOUT_VERSION = 1;
export const SESSION_CELL = { row: 3, column: 1 } as const;

const LABELS = { version: "Layout version", date: "Date", check: "Checksum of this sheet" } as const;
const HEADERS = {
  Warnings: ["Warning"],
  Files: ["File", "Read as", "Bytes", "SHA-256"],
  Sheets: ["Table", "Sheet when loaded", "Bytes a row", "Source", "Family", "Layout", "Fingerprint when loaded"],
  Columns: ["Table", "Column", "Type", "Blanks"],
} as const;
export const SESSION_SHEET_COLUMNS = HEADERS.Sheets.length;

type Section = keyof typeof HEADERS;
type Sections = Record<Section, Constant<string>[][]>;
const SECTIONS = Object.keys(HEADERS) as Section[];

/** A workbook written by a later release. Nothing in it may be changed by this one. */
export class LaterLayoutError extends InputError {}

function sectionsOf({ warnings, files, tables }: DayIndex): Sections {
  return {
    Warnings: warnings.map((warning) => [warning]),
    Files: files.map((file) => [file.name, file.kind, file.sizeBytes, file.sha256 ?? ""]),
    Sheets: tables.map((t) => [t.tableName, t.sheetName, t.rowBytes, t.source, t.family, t.layout, t.fingerprint]),
    Columns: tables.flatMap(({ tableName, columns }) =>
      columns.map(({ name, type, required }) => [tableName, name, type, required ? "refused" : "allowed"]),
    ),
  };
}

/** Excel and XML each have their own way with spaces, line ends and control characters, so those do not count. */
function checksum(date: string, sections: Sections): string {
  const printed = (value: Constant<string>): string => String(value).replace(/[\s\p{Cc}]/gu, "");
  return fingerprintOf([date, SECTIONS.map((section) => sections[section].map((row) => row.map(printed)))]);
}

export function sessionSheetPlan(index: DayIndex, sheetName: string, dayName: string, text: string): SheetPlan<string> {
  const date = index.date === null ? "undated" : isoDay(index.date);
  const sections = sectionsOf(index);
  const facts = [
    ["Session", text],
    ["Name of the session cell", dayName],
    [LABELS.date, date],
    [LABELS.version, LAYOUT_VERSION],
    [LABELS.check, checksum(date, sections)],
  ];
  const advice =
    `Give the session cell to BME functions, as in BME.HVAR(account, ${dayName}). You may edit, sort and rename ` +
    "the data sheets: the session cell changes and the formulas follow. Leave this sheet as it is.";
  const blocks: Block<string>[] = [
    { kind: "title", row: 0, column: 0, text: `BME Clearing files, ${date}` },
    { kind: "note", row: 1, column: 0, text: advice },
    { kind: "grid", row: SESSION_CELL.row, column: 0, rows: facts, formats: ["text", "text"] },
  ];
  let row = SESSION_CELL.row + facts.length + 1;
  for (const section of SECTIONS.filter((name) => sections[name].length > 0)) {
    const [header, rows] = [HEADERS[section], sections[section]];
    const formats = rows[0].map((value): Format => (typeof value === "number" ? "integer" : "text"));
    blocks.push({ kind: "heading", row, column: 0, text: section });
    blocks.push({ kind: "grid", row: row + 1, column: 0, header, rows, formats, runsOn: section === "Warnings" });
    row += rows.length + 3;
  }
  return { name: sheetName, blocks };
}

/** A section is its heading, its header, and the rows down to the next empty one. */
function sectionRows(cells: readonly (readonly unknown[])[], section: Section): Constant<string>[][] {
  const header = HEADERS[section];
  const start = cells.findIndex((row, at) => row[0] === section && cells[at + 1]?.[0] === header[0]);
  if (start < 0) return [];
  const rows = cells.slice(start + 2).map((row) => header.map((_, column) => (row[column] ?? "") as Constant<string>));
  const end = rows.findIndex((row) => row.every((value) => value === ""));
  return end < 0 ? rows : rows.slice(0, end);
}

export function readSessionSheet(cells: readonly (readonly unknown[])[], sheetName: string): DayIndex {
  const place = { file: `sheet "${sheetName}"` };
  const fact = (label: string): unknown => cells.find((row) => row[0] === label)?.[1];
  const version = fact(LABELS.version);
  if (typeof version === "number" && version > LAYOUT_VERSION) {
    const reason = {
      en: `the day is stored in layout ${version}, and this release reads layout ${LAYOUT_VERSION}`,
      es: `el día está guardado con el formato ${version}, y esta versión lee el formato ${LAYOUT_VERSION}`,
    };
    throw new LaterLayoutError(
      { en: en`${reason}: update the add-in`, es: es`${reason}: actualice el complemento` },
      place,
    );
  }
  const date = String(fact(LABELS.date));
  const sections = Object.fromEntries(SECTIONS.map((section) => [section, sectionRows(cells, section)])) as Sections;
  if (version !== LAYOUT_VERSION || fact(LABELS.check) !== checksum(date, sections)) {
    throw new InputError(
      {
        en: "the list of this day's sheets was changed: put it back, or load the files again",
        es: "se ha modificado la lista de hojas de este día: restáurela o vuelva a cargar los ficheros",
      },
      place,
    );
  }
  const textRows = (section: Section): string[][] => sections[section].map((row) => row.map(String));
  const columns = textRows("Columns");
  return {
    date: parseIsoDay(date) ?? null,
    warnings: textRows("Warnings").map(([warning]) => warning),
    files: textRows("Files").map(([name, kind, size, sha256]) => ({
      name,
      kind,
      sizeBytes: Number(size),
      ...(sha256 ? { sha256 } : {}),
    })),
    tables: textRows("Sheets").map(([tableName, sheetName, rowBytes, source, family, layout, fingerprint]) => ({
      tableName,
      sheetName,
      rowBytes: Number(rowBytes),
      source,
      family: family as Family,
      layout,
      fingerprint,
      columns: columns
        .filter(([owner]) => owner === tableName)
        .map(([, name, type, blanks]) => ({ name, type: type as FieldType, required: blanks === "refused" })),
    })),
  };
}
