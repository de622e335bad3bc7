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

const CHARACTER_PX = 6.6;
const CELL_PADDING_PX = 10;
const PROSE_CHARACTERS = 44;
/** A column of words is readable from this width. */
const WRAPPED_CHARACTERS = 18;
const MOST_CARDS = 8;

function longest(texts: readonly string[]): number {
  return texts.reduce((most, text) => Math.max(most, text.length), 0);
}

function narrowestPx({ label, cells, wraps }: ShownColumn): number {
  const cellCharacters = wraps
    ? Math.max(Math.min(longest(cells), WRAPPED_CHARACTERS), longest(cells.flatMap((cell) => cell.split(" "))))
    : longest(cells);
  return Math.max(cellCharacters, longest(label.split(" "))) * CHARACTER_PX + CELL_PADDING_PX;
}

/** The plainest way to show a table in the width that there is. */
export function tableLayout(columns: readonly ShownColumn[], widthPx: number): TableLayout {
  const fits = (shown: readonly ShownColumn[]): boolean =>
    shown.reduce((total, column) => total + narrowestPx(column), 0) <= widthPx;
  const prose = columns.flatMap((column, index) =>
    index > 0 && column.wraps && longest(column.cells) > PROSE_CHARACTERS ? [index] : [],
  );
  const others = columns.filter((_, index) => !prose.includes(index));
  if (fits(others)) return { kind: "grid", prose };
  if (others.length > 1 && fits(others.slice(1))) return { kind: "headed", prose };
  return { kind: columns[0].cells.length <= MOST_CARDS ? "cards" : "scroll", prose };
}
