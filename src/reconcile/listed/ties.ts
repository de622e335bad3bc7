// Holds a field of one file against what another file, or its own line, says of the same thing.
import { groupBy, sum } from "../../engine/collections";
import type { Decimal } from "../../engine/decimal";
import { at, attempt, MissingInputError } from "../../engine/input-error";
import { en, english, es, type Text } from "../../engine/text";
import { accountLabel, ownerOf } from "../../session/listed/accounts";
import type { FileSet } from "../../session/listed/file-set";
import type { TableRow } from "../../session/table-row";
import type { Tolerance } from "../compare";
import { countCheck } from "../messages/compare-fields";
import { type Figure, measureOf, reportedIn, type Worksheet } from "../worksheet";

export type OfRow<Result> = (row: TableRow, files: FileSet) => Result;
type Stated = Decimal | number | string;

export interface Tie extends Pick<Figure, "unit" | "tolerance"> {
  readonly field: string;
  /** The other file, or the formula in the specification's field names. */
  readonly against: string;
  /** Undefined where the tie does not apply to the row. */
  readonly ours: OfRow<Stated | undefined>;
  /** Of an amount that we recompute, which gets a line for each row. All that merely tie in a file share one. */
  readonly name?: Text;
  readonly hasUnstatedSign?: boolean;
  /** What other readings of the specification give. A figure that one of them explains is unchecked. */
  readonly otherwise?: OfRow<readonly Decimal[]>;
  readonly doubt?: OfRow<Text | undefined | false>;
}

/** Quantities, prices and rates are copied from file to file, not computed. */
export const AS_COPIED = { unit: "ratio", tolerance: { absolute: 0, relative: 1e-9 } satisfies Tolerance } as const;

const ANOTHER_READING: Text = {
  en: "BME's figure follows from another reading of the specification, which does not say which is meant.",
  es: "La cifra de BME se obtiene con otra lectura de la especificación, que no dice cuál es la correcta.",
};

/** A field that repeats one of another file's row. */
export function copied(field: string, against: string, source: OfRow<TableRow | undefined>, from = field): Tie {
  const ours: Tie["ours"] = (row, files) => {
    const other = source(row, files);
    const isCode = row.optionalNumber(field) === null;
    return other && (isCode ? other.text(from) || undefined : other.availableNumber(from));
  };
  return { field, against, ours, ...AS_COPIED };
}

/** Lines already found at fault: what else differs in them follows from that. */
export function faultyLines(files: FileSet): Set<TableRow> {
  return files.keep("faulty lines", () => new Set<TableRow>());
}

function checkRow(sheet: Worksheet, files: FileSet, tie: Tie, figure: Figure, row: TableRow, ours: Stated): void {
  const { field, against } = tie;
  const cause = (): Text =>
    at(row.place(field), { en: `it does not agree with ${against}.`, es: `no cuadra con ${against}.` });
  if (typeof ours === "string") return sheet.checkName(figure, { ours, reported: row.text(field) }, { cause });
  const fits = (value: Decimal | number): boolean =>
    sheet.matches(figure, value) || (tie.hasUnstatedSign === true && sheet.matches(figure, -value));
  const isConsequence = faultyLines(files).has(row);
  if (!fits(ours)) faultyLines(files).add(row);
  sheet.check(figure, () => {
    const doubt = !fits(ours) && (tie.otherwise?.(row, files).some(fits) ? ANOTHER_READING : tie.doubt?.(row, files));
    return { value: ours, cause, isConsequence, doubt: () => doubt || undefined };
  });
}

/** Returns how many rows merely agree. */
function checkTie(sheet: Worksheet, files: FileSet, file: string, tie: Tie): number {
  const { field, against, name, unit, tolerance } = tie;
  const column = `${files.fileName(file)} ${field}`;
  const measure = name ?? measureOf(column, { en: en`against ${against}`, es: es`frente a ${against}` });
  const figureOf = (row: TableRow): Figure => ({
    account: "",
    measure,
    unit,
    tolerance,
    isTie: !name,
    ...reportedIn(row, field),
  });
  const results = files.rows(file).flatMap((row) => {
    const ours = row.text(field) === "" ? undefined : attempt(() => tie.ours(row, files));
    return ours === undefined ? [] : [{ row, ours }];
  });
  const lacking: { row: TableRow; error: MissingInputError }[] = [];
  let agreeing = 0;
  for (const { row, ours } of results) {
    sheet.take([row], field);
    if (ours instanceof MissingInputError) lacking.push({ row, error: ours });
    else if (!name && (typeof ours === "string" ? ours === row.text(field) : sheet.matches(figureOf(row), ours))) {
      agreeing++;
    } else {
      const own = {
        account: accountLabel(files.day, ownerOf(row), files.segment),
        measure: measureOf(
          measure,
          ...["ContractCode", "DeliverableContractCode", "AssetCode"].map((code) => row.text(code)),
        ),
        unstatedSign: tie.hasUnstatedSign ? column : undefined,
      };
      checkRow(sheet, files, tie, { ...figureOf(row), ...own }, row, ours);
    }
  }
  for (const [{ row, error }] of groupBy(lacking, ({ error }) => english(error.why)).values()) {
    sheet.check(figureOf(row), () => {
      throw error;
    });
  }
  return agreeing;
}

/** By the name of the file whose fields are held against the others. */
export type Ties = Readonly<Record<string, readonly Tie[]>>;

export function checkTies(sheet: Worksheet, files: FileSet, ties: Ties): void {
  for (const [file, own] of Object.entries(ties)) {
    const counts = own.map((tie) => checkTie(sheet, files, file, tie));
    const fields = [...new Set(own.filter((_, place) => counts[place] > 0).map(({ field }) => field))].join(", ");
    if (fields === "") continue;
    const name = files.fileName(file);
    const measure = { en: `${name}: values that tie (${fields})`, es: `${name}: valores que cuadran (${fields})` };
    sheet.add([{ ...countCheck({ account: "", measure }, sum(counts)), isTie: true }]);
  }
}
