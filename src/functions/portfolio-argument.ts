import { InputError } from "../engine/input-error";
import type { Sensitivity } from "../engine/irs/sensitivity";
import { isBlank, isPadding } from "../formats/blank-cells";
import { cellsOf, numberArgument, textArgument } from "./arguments";

/** Words over the figures. A number typed as text is a mistake in a data row, not a heading. */
function isHeader([, delta]: readonly unknown[]): boolean {
  return typeof delta === "string" && /\p{L}{2}/u.test(delta);
}

/** Rows of factor, delta and optional gamma, with or without a header. A factor on several rows adds up. */
export function portfolioRange(value: unknown, name: string = "portfolio"): Sensitivity[] {
  const rows = cellsOf(value)
    .map((cells, position) => ({ cells, row: position + 1 }))
    .filter(({ cells }) => !isPadding(cells));
  // A factor ends in a tenor, so a first row that has one is data whatever stands beside it.
  const header =
    rows.length > 0 && isHeader(rows[0].cells) && !/\d[DWMY]$/i.test(String(rows[0].cells[0]).trim())
      ? rows.shift()
      : undefined;
  if (header && /gamma/i.test(String(header.cells[1]))) {
    throw new InputError("the columns are factor, delta, gamma, in that order", { argument: name, row: header.row });
  }
  if (rows.length === 0) throw new InputError("expected rows of factor, delta and gamma", { argument: name });
  return rows.map(({ cells: [factor, delta, gamma, ...rest], row }) => {
    if (!isPadding(rest))
      throw new InputError("expected at most three columns: factor, delta, gamma", { argument: name, row });
    return {
      factor: textArgument(factor === 0 ? null : factor, { argument: name, row, field: "Factor" }),
      deltaPerBp: numberArgument(delta, { argument: name, row, field: "Delta" }),
      gammaPerBp2: isBlank(gamma) ? 0 : numberArgument(gamma, { argument: name, row, field: "Gamma" }),
    };
  });
}
