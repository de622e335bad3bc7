// MEFFStation §11.1 and §11.2: each fee at its own rate, and a member's fees as the sum of their breakdown.
import { Decimal, ZERO } from "../../engine/decimal";
import type { Text } from "../../engine/text";
import type { FileSet } from "../../session/listed/file-set";
import type { TableRow } from "../../session/table-row";
import { measureOf, type Worksheet } from "../worksheet";
import { checkRollUp, type Line, linesOf, neededRows } from "./roll-up";
import { checkTies, type Tie } from "./ties";
import { sameAsTrade } from "./trade-ties";

const FEES: Text = { en: "Fees", es: "Comisiones" };
const OTHER_TARIFF: Text = {
  en: "The specification gives no formula for a cap, a floor, a fixed amount or a fee on cash.",
  es: "La especificación no da la fórmula de un máximo, un mínimo, un importe fijo o una comisión sobre efectivo.",
};

const FEE_TIES: readonly Tie[] = [
  {
    field: "TotalFee",
    against: "QuantityPerConcept x FeePerConcept",
    ours: (row) => row.availableDecimal("QuantityPerConcept").times(row.availableDecimal("FeePerConcept")),
    doubt: (row) =>
      (!["1", "4"].includes(row.text("FeeConcept")) || Boolean(row.optionalNumber("FixedAmount"))) && OTHER_TARIFF,
  },
  {
    field: "ClearingFee",
    against: "TotalFee - TradingFee",
    ours: (row) => row.availableDecimal("TotalFee").minus(row.optionalDecimal("TradingFee") ?? ZERO),
  },
];

/** The field of CFEES, and the field of CFEESBRKD that it adds up. */
const SUMS = [
  ["TotalFee", "TotalFee"],
  ["TradingFee", "TradingFee"],
  ["QuantityPerConcept", "QuantityPerConcept"],
  ["TotalNotTransferredQty", "NotTransferredQty"],
  ["TotalNumLines", ""],
] as const;

export function checkFees(sheet: Worksheet, segment: FileSet): void {
  const lines = (rows: readonly TableRow[], field: string): Line[] =>
    linesOf(rows, field, (row) => ({ member: row.text("Member"), code: "" }), [
      "FeeGroup",
      "FeeType",
      "FeeConcept",
      "Currency",
    ]);
  for (const [total, part] of SUMS) {
    checkRollUp(sheet, segment, {
      measure: total === "TotalFee" ? FEES : measureOf(FEES, total),
      unit: total.endsWith("Fee") ? undefined : "count",
      from: ["CFEESBRKD"],
      to: "CFEES",
      parts: () =>
        lines(neededRows(segment, "CFEESBRKD"), part).map((line) =>
          part ? line : { ...line, amount: new Decimal(1) },
        ),
      totals: lines(segment.rows("CFEES"), total),
    });
  }
  checkTies(sheet, segment, {
    CFEESBRKD: [...sameAsTrade("PositionAccount", "Price", "Quantity", "NotTransferredQty"), ...FEE_TIES],
    // Each line behind a total may be rounded to the cent.
    CFEES: FEE_TIES.map((tie) => ({ ...tie, tolerance: { absolute: 0.5, relative: 0 } })),
  });
}
