import { cellAt, mapArea, overlaps } from "./area";
import { refuseUnless } from "./errors";
import { parseFormula } from "./formula/parse";
import { coerce, type Matrix } from "./values";
import { formatAt, spillArea, type Formula, type Place } from "./workbook";

export type Entry = string | number | boolean | null;

/** Null leaves a cell as it is. */
export function writeCells({ sheet, area }: Place, entries: readonly (readonly Entry[])[]): void {
  refuseUnless(!sheet.isProtected, "The sheet is protected", "AccessDenied");
  const fits = entries.length === area.rows && entries.every((row) => row.length === area.columns);
  refuseUnless(fits, "The array's size does not match the range's");
  const hasTextCells = sheet.formats.some((it) => it.properties.NumberFormat === "@" && overlaps(it.area, area));
  const hasFormulas = Object.keys(sheet.formulas).length > 0;
  mapArea(area, (row, column) => {
    const entry = entries[row - area.row][column - area.column];
    if (entry === null) return;
    refuseUnless(typeof entry !== "object", "A cell takes a text, a number or a boolean");
    refuseUnless(typeof entry !== "string" || entry.length <= 32_768, "A cell holds 32,767 characters");
    const taken = coerce(entry, hasTextCells && formatAt(sheet, row, column).NumberFormat === "@");
    if (hasFormulas) Reflect.deleteProperty(sheet.formulas, `${row},${column}`);
    if ("formula" in taken) {
      parseFormula(taken.formula);
      sheet.formulas[`${row},${column}`] = { row, column, text: taken.formula, result: [[null]], answers: {} };
    }
    (sheet.constants[row] ??= [])[column] = "value" in taken ? taken.value : null;
  });
}

/** `resultOf` lets a calculation bring a formula up to date before it is read. */
export function readCells({ sheet, area }: Place, resultOf = (formula: Formula): Matrix => formula.result): Matrix {
  const cells = mapArea(area, (row, column) => sheet.constants[row]?.[column] ?? null);
  const only = area.rows * area.columns === 1 ? sheet.formulas[`${area.row},${area.column}`] : undefined;
  for (const formula of only ? [only] : Object.values(sheet.formulas)) {
    if (!overlaps(spillArea(formula), area)) continue;
    resultOf(formula).forEach((values, down) =>
      values.forEach((value, across) => {
        const [row, column] = [formula.row + down, formula.column + across];
        if (overlaps(cellAt(row, column), area)) cells[row - area.row][column - area.column] = value;
      }),
    );
  }
  return cells;
}

/** Gives a way to put these cells back as they are now. */
export function keepCells({ sheet, area }: Place): () => void {
  const kept = mapArea(area, (row, column) => {
    const [value, formula] = [sheet.constants[row]?.[column] ?? null, sheet.formulas[`${row},${column}`]];
    return { row, column, value, formula };
  });
  return () => {
    for (const { row, column, value, formula } of kept.flat()) {
      (sheet.constants[row] ??= [])[column] = value;
      if (formula) sheet.formulas[`${row},${column}`] = { ...formula, answers: {} };
      else Reflect.deleteProperty(sheet.formulas, `${row},${column}`);
    }
  };
}
