/** A column as it will be shown. */
export interface ShownColumn {
  readonly label: string;
  readonly cells: readonly string[];
  /** Words wrap; figures never do. */
  readonly wraps: boolean;
}

export interface TableLayout {
  /**
   * "grid": a plain table. "headed": each row's first cell on a line of its own, above its figures.
   * "cards": each row as labels and values. "scroll": a grid that scrolls sideways under its first column.
   */
  readonly kind: "grid" | "headed" | "cards" | "scroll";
  /** Columns of sentences, which go on a line under their row. */
  readonly prose: readonly number[];
}

const CELL_PADDING_PX = 10;
const PROSE_CHARACTERS = 44;
/** A column of words is readable from this width. */
const WRAPPED_PX = 115;
const MOST_CARDS = 8;
/** A row of so few values reads better as a card than half out of sight, however many rows there are. */
const FEW_COLUMNS = 4;

/** Near enough for 12 px type. The fonts differ by system, so the table is also measured once it is drawn. */
function textPx(text: string): number {
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  return 6.6 * text.length + 1.4 * count(/[A-Z]/g) - 3.2 * count(/[.,\- ]/g);
}

function widestPx(texts: readonly string[]): number {
  return Math.max(0, ...texts.map(textPx));
}

function narrowestPx({ label, cells, wraps }: ShownColumn): number {
  const unbroken = wraps ? cells.flatMap((cell) => cell.split(" ")) : cells;
  return (
    Math.max(widestPx([...unbroken, ...label.split(" ")]), Math.min(widestPx(cells), WRAPPED_PX)) + CELL_PADDING_PX
  );
}

/** The plainest way to show a table in the width that there is. `overflowed` are those that were drawn and did not fit. */
export function tableLayout(
  columns: readonly ShownColumn[],
  widthPx: number,
  overflowed: readonly TableLayout["kind"][] = [],
): TableLayout {
  const fits = (shown: readonly ShownColumn[]): boolean =>
    shown.reduce((total, column) => total + narrowestPx(column), 0) <= widthPx + CELL_PADDING_PX;
  // A label and its value belong on one line, however long the value.
  if (columns.length <= 2 && overflowed.length === 0) return { kind: "grid", prose: [] };
  const prose = columns.flatMap((column, index) =>
    index > 0 && column.wraps && column.cells.some((cell) => cell.length > PROSE_CHARACTERS) ? [index] : [],
  );
  const others = columns.filter((_, index) => !prose.includes(index));
  if (fits(others) && !overflowed.includes("grid")) return { kind: "grid", prose };
  if (others.length > 1 && fits(others.slice(1)) && !overflowed.includes("headed")) return { kind: "headed", prose };
  const asCards = columns[0].cells.length <= MOST_CARDS || others.length <= FEW_COLUMNS;
  return { kind: asCards ? "cards" : "scroll", prose };
}
