import { at } from "../../engine/input-error";
import { en } from "../../engine/text";
import { judgeIdentifiers } from "../../formats/emir/identifiers";
import type { Table } from "../../formats/table";
import { rowsOfTable } from "../../session/table-row";
import { cellOf, type Check } from "../check";
import { countCheck, textBreak } from "./compare-fields";

/** A break for each wrong LEI, ISIN or UTI, or one match for them all. */
export function identifierChecks(table: Table): Check[] {
  const { count, faults } = judgeIdentifiers(table);
  if (count === 0) return [];
  if (faults.length === 0) {
    const measure = {
      en: `${table.name}: identifiers with a valid form and check digits`,
      es: `${table.name}: identificadores con forma y dígitos de control válidos`,
    };
    return [countCheck({ account: "", measure }, count)];
  }
  return faults.map(({ row, column, value, reason }) => {
    const cause = { en: en`${reason}.`, es: `${value} no tiene la forma o los dígitos de control correctos.` };
    const subject = { account: "", measure: `${table.name}: ${column}`, cell: cellOf(table, row, column) };
    return textBreak(subject, null, value, at(rowsOfTable(table)[row].place(column), cause));
  });
}
