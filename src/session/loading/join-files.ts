import { groupBy } from "../../engine/collections";
import { InputError } from "../../engine/input-error";
import type { Text } from "../../engine/text";
import { collapseDuplicates, refuseOverlap, sameRows } from "../../formats/duplicates";
import type { Layout } from "../../formats/layout";
import type { Table } from "../../formats/table";
import { joinTables } from "../../formats/table-rows";
import type { ReadFile } from "./read-files";

export function tableKey(table: Pick<Table, "family" | "name">): string {
  return `${table.family}/${table.name}`;
}

function layoutOf(file: ReadFile, table: Table): Layout | undefined {
  return file.layouts?.find((layout) => tableKey(layout) === tableKey(table));
}

const rowsIn = (file: ReadFile): number => file.tables.reduce((total, table) => total + table.rowCount, 0);

function isCopy(file: ReadFile, other: ReadFile): boolean {
  const isSame = (table: Table, at: number): boolean => sameRows(table, other.tables[at], layoutOf(file, table));
  return rowsIn(file) > 0 && file.tables.length === other.tables.length && file.tables.every(isSame);
}

/** The close replaces any intraday file, and a higher revision a lower. An undated, empty file replaces nothing. */
function replaces(file: ReadFile, other: ReadFile): boolean {
  if (file.date !== other.date) return false;
  if (Boolean(file.intraday) !== Boolean(other.intraday)) return !file.intraday;
  return file.revision !== undefined && other.revision !== undefined && file.revision > other.revision;
}

/** One day's files without those that a later one replaces or that are copies, and a word on each of these. */
export function currentFiles(files: readonly ReadFile[]): { current: ReadFile[]; warnings: Text[] } {
  const dropped = new Set<ReadFile>();
  const warnings: Text[] = [];
  const series = groupBy(files, (file) => [file.tables[0]?.family, file.source.kind, file.part].join("/"));
  for (const rivals of series.values()) {
    const kept: ReadFile[] = [];
    for (const file of rivals) {
      const latest = rivals.reduce((best, rival) => (replaces(rival, best) ? rival : best), file);
      const original = latest === file ? kept.find((other) => isCopy(file, other)) : undefined;
      if (latest !== file)
        warnings.push({
          en: `${file.source.name}: replaced by the later ${latest.source.name}`,
          es: `${file.source.name}: sustituido por ${latest.source.name}, que es posterior`,
        });
      else if (original)
        warnings.push({
          en: `${file.source.name}: repeats ${original.source.name} and is counted once`,
          es: `${file.source.name}: repite ${original.source.name} y se cuenta una sola vez`,
        });
      else if (file.whole && kept.length > 0) {
        const reason = {
          en: `conflicting duplicate: ${kept[0].source.name} is the same day's ${file.source.kind}, with other values`,
          es: `duplicado contradictorio: ${kept[0].source.name} es el ${file.source.kind} del mismo día, con otros valores`,
        };
        throw new InputError(reason, { file: file.source.name });
      } else kept.push(file);
      if (kept.at(-1) !== file) dropped.add(file);
    }
  }
  return { current: files.filter((file) => !dropped.has(file)), warnings };
}

/** One table for each name. Where several files give it, their rows are joined and held to the layout's key. */
export function joinFiles(files: readonly ReadFile[]): Table[] {
  const given = files.flatMap((file) => file.tables.map((table) => ({ table, layout: layoutOf(file, table) })));
  return [...groupBy(given, ({ table }) => tableKey(table)).values()].map((parts) => {
    const warnings = parts.flatMap(({ table }) => table.warnings ?? []);
    const joined = { ...joinTables(parts.map(({ table }) => table)), warnings };
    const { layout } = parts[0];
    if (!layout || !joined.rowSources) return joined;
    if (layout.fields.some((field) => field.key)) return collapseDuplicates(joined, layout);
    refuseOverlap(joined, layout);
    return joined;
  });
}
