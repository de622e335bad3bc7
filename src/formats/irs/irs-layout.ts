import { tenorKey } from "../../engine/irs/risk-factor";
import { date, REQUIRED, text, timestamp } from "../fields";
import type { Field, Layout } from "../layout";
import { withCodes } from "./codes";

export interface IrsLayout extends Layout {
  /** What rptCod may hold. The specification swaps two files' codes between its overview and its details. */
  readonly reportCodes: readonly string[];
}

/** Every row of every file opens with these. */
const REPORT: readonly Field[] = [
  text("exchName"),
  text("contractGroup"),
  text("rptCod"),
  text("rptName"),
  text("rptType"),
  date("rptSessionDate", REQUIRED),
  timestamp("rptPrntRunDat", { incidental: true }),
];

/** `extension` holds the fields that version 3.0 appended for several currencies. */
export function irsLayout(
  name: string,
  reportCodes: readonly string[],
  fields: readonly Field[],
  extension: readonly Field[] = [],
): IrsLayout {
  return {
    family: "irs",
    name,
    reportCodes,
    fields: [...REPORT, ...fields, ...extension].map(withCodes),
    minimumFields: REPORT.length + fields.length,
    dialect: { decimalMark: "." },
  };
}

/** 12M and 1Y are one knot. */
export function tenorSymbol(name: string): Field {
  return text(name, { key: true, spelling: tenorKey });
}
