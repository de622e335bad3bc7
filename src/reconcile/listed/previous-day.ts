// What today's files say of yesterday, against yesterday's own files.
import { ifAvailable } from "../../engine/input-error";
import type { Text } from "../../engine/text";
import type { ClearingDay } from "../../session/clearing-day";
import { accountIn } from "../../session/listed/accounts";
import { netPosition, signedQuantity } from "../../session/listed/file-row";
import { FileSet } from "../../session/listed/file-set";
import { isScenarioResult } from "../../session/listed/scenario-model";
import type { TableRow } from "../../session/table-row";
import type { Worksheet } from "../worksheet";
import { checkRollUp, type Line, linesOf } from "./roll-up";
import { AS_COPIED, checkTies, copied, type Tie } from "./ties";

const VALUATIONS = ["CVARMARGIN", "CVALUATIONOTH"];
const ADJUSTED: Text = {
  en: "A corporate event may have adjusted the contract overnight.",
  es: "Un evento corporativo puede haber ajustado el contrato de un día a otro.",
};

export function checkPreviousDay(sheet: Worksheet, segment: FileSet, previous: ClearingDay | undefined): void {
  if (!previous) return;
  const before = new FileSet(previous, segment.family, segment.segment);
  const adjustedDoubt = (row: TableRow): Text | undefined => {
    const contract = { ContractCode: row.text("ContractCode") };
    const [now, then] = [segment, before].map((files) => files.where("CCONTRACTS", contract)[0]?.text("VersionNumber"));
    return now !== then || segment.where("CADJUSTMENTS", contract).length > 0 ? ADJUSTED : undefined;
  };
  const repeats = (file: string, field: string, from: string, ...codes: string[]): Tie => {
    const source = (row: TableRow): TableRow | undefined =>
      before
        .where(file, Object.fromEntries(codes.map((code) => [code, row.text(code)])))
        .find((other) => other.text(from) !== "");
    return { ...copied(field, `${file} (D-1)`, source, from), doubt: adjustedDoubt };
  };
  const margin = repeats(
    "CTOTALINITIALMARGIN",
    "InitialMarginD-1",
    "InitialMargin",
    "MarginAccountMember",
    "MarginAccount",
    "IMCalculateMethod",
  );
  checkTies(sheet, segment, {
    CCONTRSTAT: [repeats("CCONTRSTAT", "PreviousDaySettlPrice", "SettlPrice", "ContractCode")],
    CTOTALINITIALMARGIN: [
      {
        ...margin,
        unit: "amount",
        tolerance: undefined,
        ours: (row, files) => (isScenarioResult(row) ? margin.ours(row, files) : undefined),
      },
    ],
  });
  if (before.rows("COPENPOSITION").length === 0) return;
  const lines = (rows: readonly TableRow[], amountOf: (row: TableRow) => Line["amount"]): Line[] =>
    linesOf(rows, "Quantity", (row) => accountIn(row, "position"), ["ContractCode"]).map((line) => ({
      ...line,
      amount: amountOf(line.row),
    }));
  for (const file of VALUATIONS.filter((name) => segment.has(name))) {
    const carried = segment.where(file, { PositionTradeIndicator: "1" });
    const contracts = new Set(segment.rows(file).map((row) => row.text("ContractCode")));
    checkRollUp(sheet, segment, {
      ...AS_COPIED,
      measure: { en: "Position carried from the previous day", es: "Posición arrastrada del día anterior" },
      from: ["COPENPOSITION"],
      to: file,
      parts: () =>
        lines(
          before.rows("COPENPOSITION").filter((row) => contracts.has(row.text("ContractCode"))),
          netPosition,
        ),
      totals: lines(carried, (row) => ifAvailable(() => signedQuantity(row))),
      cause: () => ({
        en: `${file} does not open with the position of the previous day's COPENPOSITION.`,
        es: `${file} no abre con la posición del COPENPOSITION del día anterior.`,
      }),
      doubt: ({ parts, totals }) => adjustedDoubt((parts[0] ?? totals[0]).row),
    });
  }
}
