export const SHEET_ROWS = 1_048_576;
export const SHEET_COLUMNS = 16_384;

/** Counted from 0. The host shares no code with the add-in, so that one mistake cannot hide in both. */
export interface Area {
  readonly row: number;
  readonly column: number;
  readonly rows: number;
  readonly columns: number;
}

export const cellAt = (row: number, column: number): Area => ({ row, column, rows: 1, columns: 1 });

export function bounding(one: Area, other: Area): Area {
  const [row, column] = [Math.min(one.row, other.row), Math.min(one.column, other.column)];
  const rows = Math.max(one.row + one.rows, other.row + other.rows) - row;
  return { row, column, rows, columns: Math.max(one.column + one.columns, other.column + other.columns) - column };
}

export function overlaps(one: Area, other: Area): boolean {
  const across = one.column < other.column + other.columns && other.column < one.column + one.columns;
  return across && one.row < other.row + other.rows && other.row < one.row + one.rows;
}

export function parseArea(address: string): Area | undefined {
  const corners = address.split(":").map((corner) => /^\$?([A-Z]{1,3})\$?(\d+)$/i.exec(corner));
  if (corners.length > 2 || corners.includes(null)) return undefined;
  const column = (letters: string): number => [...letters].reduce((sum, it) => sum * 26 + parseInt(it, 36) - 9, 0) - 1;
  return corners.map((corner) => cellAt(Number(corner![2]) - 1, column(corner![1]))).reduce(bounding);
}

/** Splits `'My sheet'!A1:B2`. */
export function splitAddress(address: string): { sheet?: string; cells: string } {
  const [, quoted, bare, cells] = /^(?:'((?:[^']|'')+)'!|([^'!]+)!)?(.*)$/.exec(address)!;
  return { sheet: quoted?.replaceAll("''", "'") ?? bare, cells };
}

export function printAddress(sheet: string, area: Area, anchor: "" | "$" = ""): string {
  const letters = (at: number): string =>
    (at >= 26 ? letters(Math.floor(at / 26) - 1) : "") + String.fromCharCode(65 + (at % 26));
  const corner = (row: number, column: number): string => `${anchor}${letters(column)}${anchor}${row + 1}`;
  const last =
    area.rows * area.columns > 1 ? `:${corner(area.row + area.rows - 1, area.column + area.columns - 1)}` : "";
  const prefix = /^[A-Za-z]\w*$/.test(sheet) ? sheet : `'${sheet.replaceAll("'", "''")}'`;
  return `${prefix}!${corner(area.row, area.column)}${last}`;
}

export function mapArea<Item>(area: Area, at: (row: number, column: number) => Item): Item[][] {
  return Array.from({ length: area.rows }, (_, row) =>
    Array.from({ length: area.columns }, (_, column) => at(area.row + row, area.column + column)),
  );
}
