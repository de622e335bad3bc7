import { cellAddress, columnLetters } from "../address";
import type { Page } from "../layout/sheet-layout";
import { LINE_POINTS } from "../layout/text-size";
import { type Cell, type FormulaCell, isFormula } from "../sheet-plan";
import type { SharedParts } from "./shared-parts";
import { element, escapeXml, MAIN_NAMESPACE, RELATIONSHIPS } from "./xml";

const A4 = 9;
/** The sheet's name on the left and the page number on the right. */
const FOOTER = "&L&A&R&P / &N";

export interface XlsxRow {
  /** A formula among them is written as one. */
  readonly values: readonly Cell<string>[];
  /** Style numbers. A cell with neither a value nor a style is left out. */
  readonly styles: readonly (number | undefined)[];
  readonly heightPoints?: number;
}

export interface XlsxSheet {
  readonly rows: Iterable<XlsxRow>;
  readonly columnWidths: readonly number[];
  readonly frozenRows: number;
  /** A report has one, and no grid lines. A data sheet is not fitted to the page. */
  readonly page?: Page;
  /** Markup, for the places where the format wants it. */
  readonly merges?: string;
  readonly rules?: string;
  readonly links?: string;
}

/** A sheet with no print area prints whole, so one that must not print is given an empty cell clear of its columns. */
export function noPrintArea(columnCount: number): string {
  return cellAddress(1, columnCount + 1);
}

function viewXml({ frozenRows, page }: XlsxSheet): string {
  const pane = { ySplit: frozenRows, topLeftCell: `A${frozenRows + 1}`, activePane: "bottomLeft", state: "frozen" };
  const view = { showGridLines: page ? 0 : 1, workbookViewId: 0 };
  return element("sheetViews", {}, element("sheetView", view, frozenRows > 0 ? element("pane", pane) : ""));
}

/** With its saved value, for viewers that do not calculate. */
function formulaXml({ formula, value }: FormulaCell<string>): string {
  const type = typeof value === "number" ? "" : ' t="str"';
  return `${type}><f>${escapeXml(formula.slice(1))}</f><v>${escapeXml(String(value ?? ""))}</v></c>`;
}

/** Text is always a shared string, which no reader takes for a formula, a number or a date. */
export function* worksheetXml(sheet: XlsxSheet, shared: SharedParts): Generator<string> {
  yield `<worksheet xmlns="${MAIN_NAMESPACE}" xmlns:r="${RELATIONSHIPS}">`;
  if (sheet.page) yield '<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>';
  yield viewXml(sheet);
  yield element("sheetFormatPr", { defaultRowHeight: LINE_POINTS, customHeight: 1 });
  const widths = sheet.columnWidths.map((width, at) =>
    element("col", { min: at + 1, max: at + 1, width, customWidth: 1 }),
  );
  if (widths.length > 0) yield element("cols", {}, widths);
  yield "<sheetData>";
  const letters: string[] = [];
  let row = 0;
  for (const { values, styles, heightPoints } of sheet.rows) {
    let markup = `<row r="${++row}"${heightPoints ? ` ht="${heightPoints}" customHeight="1"` : ""}>`;
    for (let column = 0; column < values.length; column++) {
      const value = values[column] ?? "";
      if (value === "" && styles[column] === undefined) continue;
      markup += `<c r="${(letters[column] ??= columnLetters(column))}${row}" s="${styles[column] ?? 0}"`;
      if (typeof value === "number") markup += `><v>${value}</v></c>`;
      else if (isFormula(value)) markup += formulaXml(value);
      else markup += value === "" ? "/>" : ` t="s"><v>${shared.texts.numberOf(value)}</v></c>`;
    }
    yield `${markup}</row>`;
  }
  yield `</sheetData>${sheet.merges ?? ""}${sheet.rules ?? ""}`;
  yield '<pageMargins left="0.5" right="0.5" top="0.6" bottom="0.6" header="0.3" footer="0.3"/>';
  const orientation = sheet.page?.isLandscape === false ? "portrait" : "landscape";
  yield element("pageSetup", { paperSize: A4, fitToWidth: sheet.page?.pagesWide, fitToHeight: 0, orientation });
  yield element("headerFooter", {}, element("oddFooter", {}, escapeXml(FOOTER)));
  // Excel would flag a code such as 000123 and offer to turn it into a number.
  yield '<ignoredErrors><ignoredError sqref="A1:XFD1048576" numberStoredAsText="1"/></ignoredErrors>';
  yield `${sheet.links ?? ""}</worksheet>`;
}
