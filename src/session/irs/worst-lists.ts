import { groupBy } from "../../engine/collections";
import type { TailRule } from "../../engine/irs/tail";
import type { TableRow } from "../table-row";

export const WHOLE_ACCOUNT = "";

/** One account's rows of CWORSTSCENARIOS for one measure: the whole account's list, and each currency's own for the floor. */
export function worstLists(rows: readonly TableRow[], measure: TailRule["measure"]): Map<string, TableRow[]> {
  return groupBy(
    rows.filter((row) => /^(NS|NON|HVAR)/i.test(row.text("Scenario Type")) === (measure === "hvar")),
    (row) => /^PM\W*([A-Z]{3})$/i.exec(row.text("IM Component"))?.[1].toUpperCase() ?? WHOLE_ACCOUNT,
  );
}
