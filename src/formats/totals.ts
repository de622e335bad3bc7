// A row of totals under a user's table would count everything twice.
import { sum } from "../engine/collections";
import { at, InputError, type Place } from "../engine/input-error";
import { type Text, trailing } from "../engine/text";
import { isBlank } from "./blank-cells";

const WORD = "(?:sub-? ?|grand? )?total(?:es|s)?|sum|suma|sumas|sumatorio|average|promedio";
export const TOTAL = new RegExp(`^(?:${WORD})(?: general)?\\s*:?$`, "i");
/** "Total EUR", or a pivot table's "HOUSE Total". A firm's name may read the same. */
const MENTIONS_TOTAL = new RegExp(`^(?:${WORD})\\b|\\s(?:${WORD}):?$`, "i");
/** These may also name an account or a scenario, so only the arithmetic tells. */
const NET_OR_MEAN = /^(?:net[oa]?|(mean|media|avg))\s*:?$/i;

export const ROW_OF_TOTALS: Text = {
  en: "a row of totals is not data: remove it",
  es: "una fila de totales no es un dato: quítela",
};
/** With fewer rows above it, an unlabelled row is their sum too often by chance. */
const FEWEST_SUMMED = 2;
const FEWEST_SUMMED_TO_REFUSE = 6;

type Cells = ArrayLike<unknown>;

const isFigure = (cell: unknown): cell is number => typeof cell === "number" && !Number.isNaN(cell);

/** Whether the row, taken `times` times, is the sum of those from `first` to before `end`, itself apart. */
function isSumOf(column: Cells, row: number, first: number, end: number, times: number = 1): boolean {
  const cell = column[row];
  if (!isFigure(cell) || cell === 0) return false;
  const parts = Array.from({ length: end - first }, (_, offset) => first + offset)
    .map((other) => (other === row ? 0 : column[other]))
    .filter(isFigure);
  return Math.abs(sum(parts) / times - cell) <= 1e-9 * Math.abs(cell);
}

/** Refuses a row that is labelled as a total, and warns of a last row with no label that is the sum of the others. */
export function totalsWarnings(columns: readonly Cells[], place: (row: number) => Place, cannotWarn?: boolean): Text[] {
  const rowCount = columns[0]?.length ?? 0;
  const last = rowCount - 1;
  const labelsOf = (row: number): string[] =>
    columns.flatMap(({ [row]: cell }) => (typeof cell === "string" && !isBlank(cell) ? cell.trim() : []));
  const isLabelled = (row: number): boolean =>
    columns.some(({ [row]: cell }) => typeof cell === "string" && MENTIONS_TOTAL.test(cell.trim()));
  for (let row = 0, first = 0; row < rowCount; row++) {
    if (!isLabelled(row)) continue;
    const labels = labelsOf(row);
    // A row that has all the other rows' codes is a record, whatever its name.
    const lacksCodes = rowCount > 1 && labels.length < labelsOf(row === 0 ? 1 : row - 1).length;
    const isBare = labels.length === 1 || lacksCodes;
    const adds = (column: Cells): boolean =>
      isSumOf(column, row, first, row) ||
      (first === 0 && rowCount > FEWEST_SUMMED && isSumOf(column, row, 0, rowCount));
    const isSum = (isBare || row - first >= FEWEST_SUMMED) && columns.some(adds);
    if (isSum || (isBare && TOTAL.test(labels[0]) && (row === last || lacksCodes)))
      throw new InputError(ROW_OF_TOTALS, place(row));
    first = row + 1;
  }
  if (last < FEWEST_SUMMED) return [];
  const [label, ...codes] = labelsOf(last);
  const summary = codes.length === 0 ? NET_OR_MEAN.exec(label ?? "") : null;
  if (label !== undefined && !summary) return [];
  const times = summary?.[1] ? last : 1;
  const figures = columns.filter((column) => isFigure(column[last]) && column[last] !== 0);
  if (figures.length === 0 || !figures.every((column) => isSumOf(column, last, 0, last, times))) return [];
  if (summary || (cannotWarn && (last >= FEWEST_SUMMED_TO_REFUSE || labelsOf(0).length > 0)))
    throw new InputError(ROW_OF_TOTALS, place(last));
  const warning = {
    en: "it is the sum of the rows above, and is counted too. If it is their total, remove it.",
    es: "es la suma de las filas anteriores, y también se cuenta. Si es su total, quítela.",
  };
  return [trailing(at(place(last), warning))];
}
