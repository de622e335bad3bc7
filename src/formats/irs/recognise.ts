import type { FileProbe } from "../file-format";
import { countNamed } from "../header";
import { headRows } from "../probe";
import type { IrsLayout } from "./irs-layout";
import { IRS_LAYOUTS } from "./layouts";

/** A header with this many of a layout's names, of which seven are common to all, is that layout's. */
const TELLING_NAMES = 9;

/** The specification itself writes CFIXINGS and CSTRESTTESTING in places. */
const OTHER_NAMES: Readonly<Record<string, string>> = { CFIXINGS: "CFIXING", CSTRESTTESTING: "CSTRESSTESTING" };

function named(word: string): IrsLayout | undefined {
  const name = word.toUpperCase();
  return IRS_LAYOUTS.find((layout) => layout.name === (OTHER_NAMES[name] ?? name));
}

/** The layout whose name is a whole word of the file's: CTRADES-11:45:30.csv, ctrades_eod (1).csv, A720_CTRADES.txt. */
export function layoutByName(baseName: string): IrsLayout | undefined {
  return baseName
    .split(/[^a-z]+/i)
    .map(named)
    .find((layout) => layout !== undefined);
}

function layoutByHeader(rows: readonly (readonly string[])[]): IrsLayout | undefined {
  const header = rows.find((cells) => cells.some((cell) => /^rpt.?session.?date$/i.test(cell)));
  if (!header) return undefined;
  const [best] = IRS_LAYOUTS.map((layout) => ({ layout, count: countNamed(header, layout) })).sort(
    (left, right) => right.count - left.count || left.layout.fields.length - right.layout.fields.length,
  );
  return best.count >= TELLING_NAMES && best.count > best.layout.fields.length / 2 ? best.layout : undefined;
}

/** The layout that a file's content shows, by its rows' report name or code or by its header. */
export function layoutByContent(probe: FileProbe): IrsLayout | undefined {
  if (/^\s*[<{]/.test(probe.head)) return undefined;
  const rows = headRows(probe);
  const isReportCode = (cell: string): boolean => /^REP-[A-Z]+- ?\d+$/i.test(cell);
  const row = rows.find(
    (cells) => cells.length > 4 && cells.some((cell) => isReportCode(cell) || /^(end ?of ?day|intraday)$/i.test(cell)),
  );
  const shown = row?.map(named).find((layout) => layout !== undefined) ?? layoutByHeader(rows);
  if (shown || !row) return shown;
  const code = row.find(isReportCode)?.toUpperCase().replace(" ", "") ?? "";
  const coded = IRS_LAYOUTS.filter((layout) => layout.reportCodes.includes(code));
  if (coded.length === 1) return coded[0];
  // Two files share their codes, and without a name only their widths differ.
  const fits = (layout: IrsLayout): boolean => row.length === layout.fields.length;
  return layoutByName(probe.baseName) ?? coded.find(fits);
}
