import { groupBy } from "../../engine/collections";
import { settleConvention } from "../../engine/convention";
import { MARGIN_CURRENCY } from "../../engine/irs/exposure";
import { riskFactor, riskFactorKey } from "../../engine/irs/risk-factor";
import type { Sensitivity } from "../../engine/irs/sensitivity";
import { type TableRow, tableRows } from "../table-row";
import { perBook } from "./book-day";
import { IRS_CONVENTIONS } from "./conventions/list";
import { perChoice } from "./conventions/settle";

export interface SensitivityRow extends Sensitivity {
  readonly row: TableRow;
  readonly currency: string;
  /** The same risk as another row's, at the other level. It is checked, and never added. */
  readonly isRestated: boolean;
}

function sensitivityIn(row: TableRow): Omit<SensitivityRow, "isRestated"> {
  const tenor = row.text("Tenor symbol") || row.text("Tenor multiplier") + row.text("Tenor period");
  if (tenor === "" && row.text("Risk Factor") !== "XRT")
    row.refuse("Tenor symbol", { en: "a tenor is needed", es: "falta el plazo" });
  return {
    row,
    currency: row.text("Delta/Gamma Currency") || MARGIN_CURRENCY,
    factor: riskFactor(row.text("Index ID"), tenor).trim(),
    deltaPerBp: row.requiredNumber("Zero Delta"),
    gammaPerBp2: row.requiredNumber("Zero Gamma"),
  };
}

/** CSENSITIVITY by margin account. A risk may be given in its own currency, and again in euros for the whole portfolio. */
export const sensitivityRowsOf = perChoice((day, chosen) => {
  const all = tableRows(day, "irs", "CSENSITIVITY").map(sensitivityIn);
  const byRisk = groupBy(
    all.filter(({ row }) => row.text("Risk Factor") !== "XRT"),
    ({ row, factor }) => row.key("MarginAccount", "SwapClearingGroup", "Risk Factor") + riskFactorKey(factor),
  );
  const restated = new Set(
    [...byRisk.values()].flatMap((alike) => {
      const own = alike.find(({ currency }) => currency !== MARGIN_CURRENCY) ?? alike[0];
      return alike.filter(
        (other) => other !== own && (other.currency !== own.currency || other.deltaPerBp === own.deltaPerBp),
      );
    }),
  );
  const levels = settleConvention(IRS_CONVENTIONS.sensitivityLevels, chosen, {
    figures: {
      en: "the risk factors that each account lists",
      es: "los factores de riesgo que figuran en cada cuenta",
    },
    isIndependent: true,
    explainsAll: (value) => all.length > 0 && (value === "two") === restated.size > 0,
  });
  const rows = all.map((each): SensitivityRow => ({
    ...each,
    isRestated: levels.value === "two" && restated.has(each),
  }));
  return { levels, byAccount: groupBy(rows, ({ row }) => row.text("MarginAccount")) };
}, perBook);
