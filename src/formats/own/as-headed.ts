import { headerIndex, headerKey, namedFields } from "../header";
import type { Field, Layout } from "../layout";
import { headingPower, splitHeading } from "../values/units";

/** The field under this heading, whose unit its numbers are in. */
export function underHeading(field: Field, heading: string, cells: readonly unknown[] = []): Field {
  if (field.type !== "number") return field;
  const power = headingPower(heading, field.rule?.unit);
  const isSure = power !== 0 && cells.some((cell) => typeof cell === "string" && /\d\s*%/.test(cell));
  return { ...field, typed: { power, isSure } };
}

/** The layout with this header's own spellings and units: "Nominal (m)" is Nominal, in millions. */
export function asHeaded(layout: Layout, header: readonly string[], body: readonly (readonly unknown[])[]): Layout {
  const exact = namedFields(header, layout);
  const withoutUnits = namedFields(
    header.map((heading) => splitHeading(heading).name),
    layout,
  );
  const isLike = (field: Field, heading: string): boolean =>
    !exact.includes(field) && field.headedLike?.test(headerKey(heading)) === true;
  const named = header.map((heading, column) => {
    const loose = withoutUnits[column] ?? layout.fields.findLast((field) => isLike(field, heading));
    return exact[column] ?? (exact.includes(loose) ? undefined : loose);
  });
  const fields = layout.fields.map((field) => {
    const column = named.indexOf(field);
    const aliases = [...(field.aliases ?? []), ...header.filter((_, other) => named[other] === field && !exact[other])];
    const cells = body.map((row) => row[column]);
    return underHeading({ ...field, aliases }, header[column] ?? "", cells);
  });
  return { ...layout, fields };
}

export function headings(rows: readonly (readonly unknown[])[]): string[][] {
  return rows.map((row) => row.map((cell) => (typeof cell === "string" ? cell.trim() : "")));
}

/** Which of the first rows is the header, or -1. A unit is no part of a column's name. */
export function headerRowOf(rows: readonly (readonly unknown[])[], layout: Layout): number {
  const names = headings(rows).map((row) => row.map((heading) => splitHeading(heading).name));
  return headerIndex(names, layout);
}
