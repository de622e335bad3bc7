import { sum } from "../engine/collections";
import { joinTexts, type Text, translate } from "../engine/text";
import { formatOf, formatValue, isNumeric } from "../report/format-value";
import type { Report, ReportTable } from "../report/report";
import { printable, type Terminal, wrapped } from "./terminal";

const GAP = "  ";
/** A last column with longer texts than this holds sentences. */
const PROSE_CHARACTERS = 44;
/** Words are not wrapped more narrowly than this. */
const WRAPPED_CHARACTERS = 20;

interface ShownColumn {
  readonly label: string;
  readonly cells: readonly string[];
  readonly isFigure: boolean;
  width: number;
}

const longest = (texts: readonly string[]): number => texts.reduce((most, text) => Math.max(most, text.length), 0);
const widthOf = (columns: readonly ShownColumn[]): number =>
  sum(columns.map(({ width }) => width + GAP.length)) - GAP.length;

/** Narrows the widest columns until they fit. Headings and words wrap; a figure, which has no space in it, never does. */
function narrow(columns: readonly ShownColumn[], room: number): void {
  const floors = columns.map(({ label, cells }) =>
    Math.max(
      longest([label, ...cells].flatMap((text) => text.split(" "))),
      Math.min(longest(cells), WRAPPED_CHARACTERS),
    ),
  );
  while (widthOf(columns) > room) {
    const loose = columns.filter(({ width }, column) => width > floors[column]);
    if (loose.length === 0) return;
    loose.reduce((widest, column) => (column.width > widest.width ? column : widest)).width--;
  }
}

/** What still does not fit goes on in a table below, which repeats the columns that name each row. */
function bandsOf(columns: readonly ShownColumn[], room: number): ShownColumn[][] {
  const namedByTwo =
    columns.length > 2 && !columns[1].isFigure && new Set(columns[0].cells).size < columns[0].cells.length;
  const names = columns.slice(0, namedByTwo ? 2 : 1);
  const bands = [[...names]];
  for (const column of columns.slice(names.length)) {
    const band = bands[bands.length - 1];
    if (band.length === names.length || widthOf([...band, column]) <= room) band.push(column);
    else bands.push([...names, column]);
  }
  return bands;
}

function rowLines(columns: readonly ShownColumn[], cellOf: (column: ShownColumn) => string): string[] {
  const parts = columns.map((column) => wrapped(cellOf(column), column.width));
  return Array.from({ length: Math.max(...parts.map((lines) => lines.length)) }, (_, line) =>
    columns
      .map(({ isFigure, width }, column) => (parts[column][line] ?? "")[isFigure ? "padStart" : "padEnd"](width))
      .join(GAP)
      .trimEnd(),
  );
}

function renderTable(table: ReportTable, { language, columns: room }: Terminal): string[] {
  const columns = table.columns.map(({ label: name, format }, column): ShownColumn => {
    const cells = table.rows.map((row, at) => formatValue(row[column] ?? null, formatOf(table, at, column), language));
    const label = translate(name, language);
    return { label, cells, isFigure: isNumeric(format), width: Math.max(label.length, longest(cells)) };
  });
  // Sentences, such as causes, go under their rows.
  const hasProse =
    widthOf(columns) > room && columns.length > 2 && columns[columns.length - 1].width > PROSE_CHARACTERS;
  const prose = hasProse ? columns.pop() : undefined;
  if (widthOf(columns) > room) narrow(columns, room);
  const lines = bandsOf(columns, room).flatMap((band, position, bands) => [
    ...rowLines(band, ({ label }) => label),
    ...rowLines(band, ({ label, width }) => "-".repeat(Math.min(label.length, width))),
    ...table.rows.flatMap((_, row) => [
      ...rowLines(band, ({ cells }) => cells[row]),
      ...(position === bands.length - 1 && prose?.cells[row] ? wrapped(prose.cells[row], room, GAP + GAP) : []),
    ]),
    "",
  ]);
  return [...wrapped(translate(table.title, language), room), ...lines];
}

export function asWarning(warning: Text): Text {
  return joinTexts([{ en: "Warning:", es: "Aviso:" }, warning]);
}

export function renderReport(report: Report, terminal: Terminal): string {
  const paragraph = (text: Text): string[] => wrapped(translate(text, terminal.language), terminal.columns);
  const title = paragraph(report.title);
  const lines = [
    ...title,
    "=".repeat(longest(title)),
    ...report.warnings.map(asWarning).flatMap(paragraph),
    "",
    ...report.tables.flatMap((table) => renderTable(table, terminal)),
    ...report.notes.flatMap(paragraph),
  ];
  return `${lines.map(printable).join("\n").trimEnd()}\n`;
}
