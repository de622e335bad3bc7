import { groupBy } from "../../engine/collections";
import { InputError } from "../../engine/input-error";
import type { FileFormat, FileProbe } from "../file-format";
import { headerIndex, headerKey, namedFields } from "../header";
import type { Layout } from "../layout";
import { headRows } from "../probe";
import { readDelimited } from "../read-delimited";
import { isNumberColumn, placeOf, type Table } from "../table";
import { ROW_OF_TOTALS, TOTAL } from "../totals";
import { OWN_EMIR, OWN_REFIT, OWN_REPORT_LAYOUTS, OWN_SFTR } from "./reports";

/** A title or two may stand above the header. */
const MOST_ROWS_TO_HEADER = 8;
/** So many headings with both number and name tell the report without any help from the file's name. */
const TELLING_HEADINGS = 3;

/** A field's number and then a name. */
const NUMBERED = /^\d[._]\d+\W*_?\p{L}/u;

type Rows = readonly (readonly string[])[];

function knownHeadings(rows: Rows, layout: Layout): number {
  const known = new Set(layout.fields.flatMap((field) => [field.name, ...(field.aliases ?? [])]).map(headerKey));
  const count = (row: readonly string[]): number =>
    row.filter((cell) => NUMBERED.test(cell) && known.has(headerKey(cell))).length;
  return Math.max(0, ...rows.map(count));
}

/** A heading that starts with a field's number means that field, whatever name follows. */
function withOwnHeadings(layout: Layout, rows: Rows): Layout {
  const headings = groupBy(
    rows.flat().filter((cell) => NUMBERED.test(cell) && namedFields([cell], layout)[0] === undefined),
    (cell) => /^\d[._]\d+(?!\d)/.exec(cell)?.[0].replace("_", "."),
  );
  const fields = layout.fields.map((field) => {
    const numbers = field.aliases?.filter((alias) => /^\d[._]\d+$/.test(alias)) ?? [];
    const own = numbers.flatMap((number) => headings.get(number.replace("_", ".")) ?? []);
    return { ...field, aliases: [...(field.aliases ?? []), ...own] };
  });
  return { ...layout, fields };
}

function headerOf(rows: Rows, layout: Layout): { known: string[]; unknown: string[] } {
  const cells = (rows[headerIndex(rows, layout)] ?? []).filter((cell) => cell !== "");
  const fields = namedFields(cells, layout);
  return { known: cells.filter((_, at) => fields[at]), unknown: cells.filter((_, at) => !fields[at]) };
}

/** The same number means another field in each report, so a bare number needs the file's name to go by. */
function layoutOf(probe: FileProbe): Layout | undefined {
  const rows = headRows(probe).slice(0, MOST_ROWS_TO_HEADER);
  const named = (word: RegExp, layout: Layout): boolean =>
    word.test(probe.baseName) && headerOf(rows, withOwnHeadings(layout, rows)).known.length >= 2;
  if (named(/SFTR/i, OWN_SFTR)) return OWN_SFTR;
  if (named(/REFIT/i, OWN_REFIT)) return OWN_REFIT;
  // Refit's items are written 2_1. Without OWN in its name, such a file may be one of BME's that was renamed.
  if (rows.some((row) => row.some((cell) => /^\d_\d/.test(cell)))) {
    return named(/(?<![a-z])(OWN|PROPI[OA])/i, OWN_REFIT) ? OWN_REFIT : undefined;
  }
  const [emir, sftr, refit] = [OWN_EMIR, OWN_SFTR, OWN_REFIT].map((layout) => knownHeadings(rows, layout));
  if (refit > Math.max(emir, sftr) && (refit >= TELLING_HEADINGS || /EMIR/i.test(probe.baseName))) return OWN_REFIT;
  if (named(/EMIR/i, OWN_EMIR)) return OWN_EMIR;
  if (Math.max(emir, sftr) < TELLING_HEADINGS || emir === sftr) return undefined;
  return emir > sftr ? OWN_EMIR : OWN_SFTR;
}

/** Any cell may be blank, so a row of totals would pass for a record. */
function refuseTotals(table: Table): void {
  for (const column of table.columns) {
    const row = isNumberColumn(column) ? -1 : column.values.findIndex((cell) => TOTAL.test(cell));
    if (row >= 0) throw new InputError(ROW_OF_TOTALS, placeOf(table, row));
  }
}

/** A member's own EMIR or SFTR report, to be compared with what BME's files give. */
export const format: FileFormat = {
  recognises: (probe) => layoutOf(probe) !== undefined,
  async read(file, probe, options) {
    const layout = layoutOf(probe);
    if (!layout)
      throw new InputError(
        {
          en: "this is no EMIR or SFTR report of a member's own",
          es: "no es un informe EMIR ni SFTR propio de un miembro",
        },
        { file: file.name },
      );
    const rows = headRows(probe).slice(0, MOST_ROWS_TO_HEADER);
    const asHeaded = withOwnHeadings(layout, rows);
    // Our own sheet, handed back, has an Account column that is no field.
    const unread = headerOf(rows, asHeaded).unknown.filter((cell) => cell !== "Account");
    const warning = {
      en: `${file.name}: these columns are no field of ${layout.name}, and are not compared: ${unread.join(", ")}`,
      es: `${file.name}: estas columnas no son campos de ${layout.name}, y no se comparan: ${unread.join(", ")}`,
    };
    const table = await readDelimited(file, asHeaded, options);
    refuseTotals(table);
    return {
      tables: [table],
      layouts: OWN_REPORT_LAYOUTS,
      warnings: unread.length > 0 ? [warning] : [],
    };
  },
};
