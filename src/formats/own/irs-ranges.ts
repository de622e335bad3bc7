// The ranges that the IRS functions take. Their columns go by place.
import { InputError } from "../../engine/input-error";
import { numberArgument } from "../arguments";
import { isBlank } from "../blank-cells";
import { number, ownLayout, REQUIRED, text } from "../fields";
import type { Layout } from "../layout";
import { ABOVE_ZERO } from "../values/rules";

export const PORTFOLIO: Layout = {
  ...ownLayout("Portfolio", [text("Factor", REQUIRED), number("Delta", REQUIRED), number("Gamma")]),
  typedCells: true,
  isHeader([factor, delta], place) {
    // A factor ends in a tenor, so a row that has one is data. A number typed as text is a slip, not a heading.
    if (typeof delta !== "string" || !/\p{L}{2}/u.test(delta) || /\d[DWMY]$/i.test(String(factor).trim())) return false;
    if (/gamma/i.test(delta)) throw new InputError("the columns are factor, delta, gamma, in that order", place);
    return true;
  },
};

/** A scenario or a date, which may be text or a number and is not read here, then a column for each risk factor. */
export const FACTOR_GRID: Layout = {
  ...ownLayout("Factor grid", [text("Scenario", { filler: true })]),
  typedCells: true,
  isHeader: () => true,
  further(heading, column, place) {
    if (typeof heading === "string" && !isBlank(heading)) return number(heading.trim(), REQUIRED);
    throw new InputError(`column ${column} needs a risk factor as its header, such as EURIBOR_6M 10Y`, place);
  },
};

/** After two labels, a column of surcharges in bp for each multiple of the market size, headed 5 or x5. */
export const SURVEY: Layout = {
  ...ownLayout("Survey", [text("Bucket", REQUIRED), number("Market size", { required: true, rule: ABOVE_ZERO })]),
  typedCells: true,
  isHeader: () => true,
  further(heading, _column, place) {
    const multiple = /^x\s*\d+$/i.test(String(heading)) ? Number(String(heading).slice(1)) : heading;
    return number(`x${numberArgument(multiple, place)}`, REQUIRED);
  },
};
