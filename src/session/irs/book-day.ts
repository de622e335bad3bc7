import { cached } from "../../engine/cache";
import type { Table } from "../../formats/table";
import { type ClearingDay, perDay } from "../clearing-day";

const isScenarios = ({ family, name }: Table): boolean => family === "irs" && name.startsWith("CSCENARIOS");

function isSameTable(left: Table, right: Table): boolean {
  const keys = Object.keys({ ...left, ...right }) as (keyof Table)[];
  return keys.every((key) => left[key] === right[key]);
}

/** The latest book to start with these columns. */
const latest = cached<Table["columns"], { book?: ClearingDay }>(() => ({}));

/** The day without its scenarios. Days that share every other table get the same object. */
const bookOf = perDay((day): ClearingDay => {
  const tables = day.tables.filter((table) => !isScenarios(table));
  const kept = tables.length > 0 ? latest(tables[0].columns) : {};
  const known = kept.book;
  const isSame = known?.date === day.date && known.tables.length === tables.length;
  if (isSame && tables.every((table, position) => isSameTable(table, known.tables[position]))) return known;
  return (kept.book = { ...day, tables });
});

/** As `perDay`, for what the scenarios have no bearing on. It is not worked out again when they arrive or change. */
export function perBook<Derived>(derive: (day: ClearingDay) => Derived): (day: ClearingDay) => Derived {
  const derived = perDay(derive);
  return (day) => derived(bookOf(day));
}
