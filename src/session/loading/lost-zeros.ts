import { groupBy } from "../../engine/collections";
import { InputError, placeText } from "../../engine/input-error";
import { en, es } from "../../engine/text";
import { headerKey } from "../../formats/header";
import { type Column, isNumberColumn, placeOf, type Table, type TextColumn } from "../../formats/table";
import { withWarnings } from "../../formats/table-rows";

/** The columns by which files are joined, by header key, and what each names. */
const CODE_COLUMNS: Readonly<Record<string, string | undefined>> = {
  positionaccount: "account",
  marginaccount: "account",
  collateralaccount: "collateral account",
  member: "member",
  marginaccountmember: "member",
  ccptradeid: "trade",
};

interface Codes {
  readonly table: Table;
  readonly column: TextColumn;
  readonly noun: string;
  /** The column's codes that are all digits, which a spreadsheet takes for numbers. */
  readonly numeric: readonly string[];
}

const withoutZeros = (code: string): string => code.replace(/^0+(?=\d)/, "");
const isPadded = (code: string): boolean => code !== withoutZeros(code);

function codesIn(table: Table): Codes[] {
  return table.columns.flatMap((column) => {
    const noun = table.family === "own" || isNumberColumn(column) ? undefined : CODE_COLUMNS[headerKey(column.name)];
    if (noun === undefined || isNumberColumn(column)) return [];
    return { table, column, noun, numeric: [...new Set(column.values)].filter((code) => /^\d+$/.test(code)) };
  });
}

/** What each of a column's codes was before it lost its zeros, going by the columns that still have theirs. */
function restorations({ table, column, noun, numeric }: Codes, intact: readonly Codes[]): Map<string, string> {
  const known = groupBy(new Set(intact.flatMap((codes) => codes.numeric)), withoutZeros);
  const restored = new Map<string, string>();
  for (const code of numeric) {
    const candidates = known.get(code) ?? [];
    if (candidates.length > 1) {
      const reason = {
        en: `${noun} ${code} could be ${candidates.sort().join(" or ")}, as a spreadsheet drops leading zeros: use the file as it came`,
        es: `el código ${code} podría ser ${candidates.sort().join(" o ")}, ya que una hoja de cálculo quita los ceros iniciales: use el fichero original`,
      };
      throw new InputError(reason, placeOf(table, column.values.indexOf(code), column.name));
    }
    if (candidates.length === 1 && candidates[0] !== code) restored.set(code, candidates[0]);
  }
  return restored;
}

/**
 * Excel saves account 000123 as 123. Where one file has lost every leading zero and the day's others have not, its
 * codes get theirs back, so that one account does not become two. Returns the tables that changed.
 */
export function restoreLostZeros(tables: readonly Table[]): Map<Table, Table> {
  const mended = new Map<Table, Table>();
  for (const columns of groupBy(tables.flatMap(codesIn), (codes) => codes.noun).values()) {
    const intactTables = new Set(columns.filter((codes) => codes.numeric.some(isPadded)).map((codes) => codes.table));
    const intact = columns.filter((codes) => intactTables.has(codes.table));
    for (const codes of columns) {
      const { table, column, noun } = codes;
      if (intact.length === 0 || intactTables.has(table)) continue;
      const restored = restorations(codes, intact);
      if (restored.size === 0) continue;
      const [[code, padded]] = restored;
      const place = placeText(placeOf(table, column.values.indexOf(code), column.name));
      const others =
        restored.size > 1
          ? { en: `, and ${restored.size - 1} more likewise`, es: `, y lo mismo en ${restored.size - 1} más` }
          : "";
      const warning = {
        en: en`${place}: ${noun} ${code} has lost its leading zeros and is read as ${padded}${others}`,
        es: es`${place}: el código ${code} ha perdido sus ceros iniciales y se lee como ${padded}${others}`,
      };
      const values = column.values.map((value) => restored.get(value) ?? value);
      const current = mended.get(table) ?? table;
      const replaced = current.columns.map((other): Column => (other === column ? { ...column, values } : other));
      mended.set(table, withWarnings({ ...current, columns: replaced }, [warning]));
    }
  }
  return mended;
}
