import type { Text } from "../../engine/text";
import type { FileFormat, FileProbe } from "../file-format";
import { headerKey } from "../header";
import { IRS_LAYOUTS } from "../irs/layouts";
import type { Layout } from "../layout";
import { headRows } from "../probe";
import { readDelimited } from "../read-delimited";
import { readText } from "../read-text";
import { layoutNamedIn, segmentNamedIn, sessionOf } from "./identify";
import { MEFFSTATION_LAYOUTS } from "./layouts";
import { MEMBER_MARGINS_LAYOUT } from "./layouts/member-margins";
import { readMemberMargins } from "./read-member-margins";

/** A record opens with a date and a segment code. An IRS record opens with the CCP's name. */
function opensAsRecord([first = "", second = ""]: readonly string[]): boolean {
  return /^\d[\d/.-]{4,9}$|^\d{1,2}[ /-]\p{L}{3,4}\.?[ /-]\d{2,4}$/u.test(first.trim()) && /^\w\w$/.test(second.trim());
}

function recognises(probe: FileProbe): boolean {
  const layout = layoutNamedIn(probe.baseName, MEFFSTATION_LAYOUTS);
  if (!layout) return false;
  if (layout === MEMBER_MARGINS_LAYOUT) return true;
  // FIXML reports and IRS files share some names with these.
  if (probe.head.trimStart().startsWith("<")) return false;
  if (!IRS_LAYOUTS.some(({ name }) => name === layout.name)) return true;
  const rows = headRows(probe);
  const segment = segmentNamedIn(probe.baseName);
  if (rows.length === 0) return /\.ch$/i.test(probe.baseName) || segment !== undefined;
  // A date that a spreadsheet spoilt should be reported as that, and not as a short IRS row.
  if (segment !== undefined && rows.some(([first, second]) => /^\d/.test(first) && second === segment)) return true;
  return rows.some((row) => opensAsRecord(row) || headerKey(row[0] ?? "") === headerKey("SessionDate"));
}

function shortRecordWarnings(probe: FileProbe, layout: Layout, file: string): Text[] {
  const width = Math.max(0, ...headRows(probe).map((row) => row.length));
  if (width === 0 || width >= layout.fields.length) return [];
  const first = layout.fields[width].name;
  return [
    {
      en: `${file}: its records have ${width} of ${layout.fields.length} fields; those from ${first} on read as blank`,
      es: `${file}: sus registros tienen ${width} de ${layout.fields.length} campos; a partir de ${first} se dejan en blanco`,
    },
  ];
}

/** MEFFStation §1.4.1: a later version adds fields at the end. A repeating group's record has no fixed end. */
function appendedFieldWarnings(probe: FileProbe, { fields }: Layout, file: string): Text[] {
  const last = fields[fields.length - 1];
  if (last.repeatsToEnd) return [];
  const width = (row: readonly string[]): number =>
    fields.length + (last.repeats ? last.repeats.length * Number(row[fields.length - 1]) : 0);
  const hasFurther = headRows(probe).some((row) => opensAsRecord(row) && row.slice(width(row)).some(Boolean));
  return hasFurther
    ? [
        {
          en: `${file}: its records go on past the fields of version 11.30, and the rest is not read`,
          es: `${file}: sus registros tienen más campos que la versión 11.30, y el resto no se lee`,
        },
      ]
    : [];
}

export const format: FileFormat = {
  recognises,

  async read(file, probe, options) {
    const layout = layoutNamedIn(probe.baseName, MEFFSTATION_LAYOUTS) as Layout;
    const isXml = layout === MEMBER_MARGINS_LAYOUT;
    const table = isXml
      ? readMemberMargins(await readText(file, options), file.name)
      : await readDelimited(file, layout, options);
    const { date, segments } = sessionOf(table);
    const part = segments.join(" ") || segmentNamedIn(probe.baseName);
    const warnings = isXml
      ? []
      : [shortRecordWarnings, appendedFieldWarnings].flatMap((warningsOf) => warningsOf(probe, layout, file.name));
    return { tables: [table], layouts: [layout], date, part, warnings };
  },
};
