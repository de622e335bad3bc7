import { readFileSync } from "node:fs";
import { join } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { once } from "../../src/engine/cache";
import { fileFromBytes, fileFromText, type InputFile } from "../../src/formats/input-file";
import { IRS_LAYOUTS } from "../../src/formats/irs/layouts";
import type { ClearingDay } from "../../src/session/clearing-day";
import { loadDay, type LoadOptions } from "../../src/session/load-days";

export const SAMPLE_ZIP = join(__dirname, "../../samples/sample.zip");

/** The text of each file, by layout name such as "CCOUPONS". The helpers return a changed copy. */
export type SampleTexts = Readonly<Record<string, string>>;
/** A row's fields by header, without quotes. */
export type SampleRow = Record<string, string>;
type RowInput = Record<string, string | number>;

export const sampleTexts: () => SampleTexts = once(() =>
  Object.fromEntries(
    Object.entries(unzipSync(readFileSync(SAMPLE_ZIP))).map(([name, bytes]) => [name.split("-")[0], strFromU8(bytes)]),
  ),
);

export const sampleDay: () => Promise<ClearingDay> = once(() =>
  loadDay([fileFromBytes("sample.zip", readFileSync(SAMPLE_ZIP))]),
);

function layoutNamed(name: string) {
  const layout = IRS_LAYOUTS.find((candidate) => candidate.name === name);
  if (!layout) throw new Error(`${name} is no IRS layout`);
  return layout;
}

export function rowsOf(texts: SampleTexts, name: string): SampleRow[] {
  const lines = texts[name].split("\r\n").filter((line) => line !== "");
  const [header, ...rows] = lines.map((line) => line.replaceAll('"', "").split(";"));
  return rows.map((cells) => Object.fromEntries(header.map((field, position) => [field, cells[position]])));
}

/** As the sample writes them: a header, semicolons and quoted text. */
export function textOfRows(name: string, rows: readonly RowInput[]): string {
  const { fields } = layoutNamed(name);
  const names = new Set(fields.map((field) => field.name));
  const lines = rows.map((row) => {
    const unknown = Object.keys(row).find((field) => !names.has(field));
    if (unknown !== undefined) throw new Error(`${name} has no field "${unknown}"`);
    const cell = (value: string | number, isText: boolean) => (isText && value !== "" ? `"${value}"` : value);
    return fields.map((field) => cell(row[field.name] ?? "", field.type === "text")).join(";");
  });
  return [[...names].join(";"), ...lines, ""].join("\r\n");
}

/** `edit` gives the row back, changed or not; several rows; or null to drop it. */
export function editRows(
  texts: SampleTexts,
  name: string,
  edit: (row: SampleRow, index: number) => RowInput | readonly RowInput[] | null,
): SampleTexts {
  return {
    ...texts,
    [name]: textOfRows(
      name,
      rowsOf(texts, name).flatMap((row, index) => edit(row, index) ?? []),
    ),
  };
}

/** Adds rows to a file, or makes the file. The report's own fields and the member's code are filled in. */
export function withRows(texts: SampleTexts, name: string, rows: readonly RowInput[]): SampleTexts {
  const layout = layoutNamed(name);
  const [model] = rowsOf(texts.CMARGINPARAMETERS ? texts : sampleTexts(), "CMARGINPARAMETERS");
  const member = { Member: model.CCPMember, ClearingMember: model.CCPMember, MarginAccountMember: model.CCPMember };
  const common: SampleRow = { ...model, ...member, rptCod: layout.reportCodes[0], rptName: name };
  const filled = Object.fromEntries(
    layout.fields
      .filter((field) => field.name in common && !/number|integer/.test(field.type))
      .map((field) => [field.name, common[field.name]]),
  );
  const existing = name in texts ? rowsOf(texts, name) : [];
  return { ...texts, [name]: textOfRows(name, [...existing, ...rows.map((row) => ({ ...filled, ...row }))]) };
}

export function withoutFiles(texts: SampleTexts, ...names: string[]): SampleTexts {
  return Object.fromEntries(Object.entries(texts).filter(([name]) => !names.includes(name)));
}

export function filesOf(texts: SampleTexts): InputFile[] {
  return Object.entries(texts).map(([name, text]) => fileFromText(`${name}-EOD.csv`, text));
}

export function loadTexts(texts: SampleTexts, options?: LoadOptions): Promise<ClearingDay> {
  return loadDay(filesOf(texts), options);
}
