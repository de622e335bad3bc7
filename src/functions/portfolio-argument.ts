import { InputError } from "../engine/input-error";
import type { Sensitivity } from "../engine/irs/sensitivity";
import { PORTFOLIO } from "../formats/own/irs-ranges";
import { tableFromCells } from "../formats/table-from-cells";
import { rowsOfTable } from "../session/table-row";

/** A factor on several rows adds up. */
export function portfolioRange(value: unknown, argument: string = "portfolio"): Sensitivity[] {
  const rows = rowsOfTable(tableFromCells(value, PORTFOLIO, argument));
  if (rows.length === 0) throw new InputError("expected rows of factor, delta and gamma", { argument });
  return rows.map((row) => ({
    factor: row.text("Factor"),
    deltaPerBp: row.requiredNumber("Delta"),
    gammaPerBp2: row.optionalNumber("Gamma") ?? 0,
  }));
}
