import type { Field } from "../layout";

const INFO_TYPES = ["INFO_CP_CM", "INFO_CC_CM", "INFO_CCY_CP_CM", "INFO_CCY_CC_CM", "ARC_CM", "RST_CM"];

/** The specification's valid values, by the names of the fields that hold them. The names recur from file to file. */
const CODES: readonly (readonly [RegExp, readonly string[]])[] = [
  [/^rptType$/, ["Intraday", "EndOfDay"]],
  [/^AccountClass$/, ["CP", "CI"]],
  [/^(Side|Encrypted)$/, ["0", "1", "2"]],
  [/^Leg[ _]type/i, ["FIX", "FL"]],
  [/^Leg_Side/, ["P", "R"]],
  [/^(fixed|Netting|Exchange Rate Fixed|Consideration Status|Included in IM)$/, ["S", "N", "OTC"]],
  [/^Settled$/, ["Yes", "No", "OTC"]],
  [/^Flow Type$/, ["C", "S", "O", "B", "W"]],
  [/^(Rate Type|Risk Factor)$/, ["IRT", "XRT", "BAS"]],
  [/^Scenario Type$/, ["HIS", "HYP", "NS", "ES", "S"]],
  [/^InfoType$/, INFO_TYPES],
  [/period$/i, ["D", "W", "M", "Y", "T"]],
  [/currency\d?$/i, ["EUR", "CAD", "CHF", "DKK", "GBP", "NOK", "SEK", "USD"]],
];

/** So that "cp" retyped in a sheet is still a house account. A value that is none of the codes is kept as it is. */
export function withCodes(field: Field): Field {
  const codes = field.type === "text" ? CODES.find(([names]) => names.test(field.name))?.[1] : undefined;
  return codes ? { ...field, codes } : field;
}
