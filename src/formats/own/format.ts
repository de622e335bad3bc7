import { InputError } from "../../engine/input-error";
import type { FileFormat, FileProbe } from "../file-format";
import { headerKey } from "../header";
import type { Layout } from "../layout";
import { headRows } from "../probe";
import { readDelimited } from "../read-delimited";
import { OWN_EMIR, OWN_REFIT, OWN_REPORT_LAYOUTS, OWN_SFTR } from "./reports";

/** A title or two may stand above the header. */
const MOST_ROWS_TO_HEADER = 8;
/** So many headings with both number and name tell the report without any help from the file's name. */
const TELLING_HEADINGS = 3;

function knownHeadings(rows: readonly (readonly string[])[], layout: Layout, accept: RegExp): number {
  const known = new Set(layout.fields.flatMap((field) => [field.name, ...(field.aliases ?? [])]).map(headerKey));
  const count = (row: readonly string[]): number =>
    row.filter((cell) => accept.test(cell) && known.has(headerKey(cell))).length;
  return Math.max(0, ...rows.map(count));
}

/** The same number means another field in each report, so a bare number needs the file's name to go by. */
function layoutOf(probe: FileProbe): Layout | undefined {
  const rows = headRows(probe).slice(0, MOST_ROWS_TO_HEADER);
  const has = (layout: Layout, accept: RegExp, least: number): boolean => knownHeadings(rows, layout, accept) >= least;
  const named = (word: RegExp, layout: Layout): boolean => word.test(probe.baseName) && has(layout, /./, 2);
  if (named(/SFTR/i, OWN_SFTR)) return OWN_SFTR;
  if (named(/REFIT/i, OWN_REFIT)) return OWN_REFIT;
  // Refit's items are written 2_1. Without OWN in its name, such a file may be one of BME's that was renamed.
  if (rows.some((row) => row.some((cell) => /^\d_\d/.test(cell)))) {
    return named(/(?<![a-z])(OWN|PROPI[OA])/i, OWN_REFIT) ? OWN_REFIT : undefined;
  }
  if (named(/EMIR/i, OWN_EMIR)) return OWN_EMIR;
  const [emir, sftr] = [OWN_EMIR, OWN_SFTR].map((layout) => knownHeadings(rows, layout, /^\d\.\d+ \D/));
  if (Math.max(emir, sftr) < TELLING_HEADINGS || emir === sftr) return undefined;
  return emir > sftr ? OWN_EMIR : OWN_SFTR;
}

/** A member's own EMIR or SFTR report, to be compared with what BME's files give. */
export const format: FileFormat = {
  recognises: (probe) => layoutOf(probe) !== undefined,
  async read(file, probe, options) {
    const layout = layoutOf(probe);
    if (!layout) throw new InputError("this is no EMIR or SFTR report of a member's own", { file: file.name });
    return { tables: [await readDelimited(file, layout, options)], layouts: OWN_REPORT_LAYOUTS };
  },
};
