// I-GEN-03/2025 prints no example of a file. These forms fit its words, and become the ones that the table reader takes.
import type { FileProbe } from "../file-format";
import { countNamed } from "../header";
import type { Layout } from "../layout";
import { headRows } from "../probe";

const LONG_MASK = /(^|[;,|\t"])\?{2,}(?=$|[;,|\t"])/gm;
const ITEMS_LINE = /^[-_;,|\t" ]*\d_\d[\d\-_;,|\t" ]*$/m;
/** Moving the columns of a sheet moves the footer's two cells too. */
const TURNED_FOOTER = /^[;,|\t]*(\d+)[;,|\t]+NOL[;,|\t]*$/m;

/** I-GEN-03/2025 §3 prints each field's item beside its name, so a header may have them on two rows. */
function hasTwoHeaders(probe: FileProbe, layout: Layout): boolean {
  const headers = headRows(probe).filter((cells) => countNamed(cells, layout) > layout.fields.length / 2);
  const isItems = (cells: readonly string[]): boolean => cells.every((cell) => /^[\d_-]*$/.test(cell));
  return headers.some(isItems) && !headers.every(isItems);
}

/** Every line keeps its number. */
export function tidied(text: string, probe: FileProbe, layout: Layout): string {
  const tidy = text.replace(LONG_MASK, "$1?").replace(TURNED_FOOTER, "NOL;$1");
  return hasTwoHeaders(probe, layout) ? tidy.replace(ITEMS_LINE, "") : tidy;
}
