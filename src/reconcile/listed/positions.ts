// MEFFStation §9 and §12: the files that each state a position must state the same one.
import { Decimal } from "../../engine/decimal";
import { ifAvailable } from "../../engine/input-error";
import type { Text } from "../../engine/text";
import { type Account, accountIn, marginAccountOf } from "../../session/listed/accounts";
import { contractOf } from "../../session/listed/contracts";
import { holdingIn } from "../../session/listed/daily-lots";
import { netPosition, signedQuantity } from "../../session/listed/file-row";
import type { FileSet } from "../../session/listed/file-set";
import type { TableRow } from "../../session/table-row";
import { measureOf, type Worksheet } from "../worksheet";
import { checkRollUp, type Group, type Line, linesOf, neededRows } from "./roll-up";
import { AS_COPIED, faultyLines } from "./ties";

const NET_POSITION: Text = { en: "Net position", es: "Posición neta" };
const CLOSED_BY_BME: Text = {
  en: "The contract expires, is exercised, rolls over or has trades that settle later, which may move the position with no line.",
  es: "El contrato vence, se ejerce, se renueva o tiene operaciones que se liquidan después, lo que puede mover la posición sin línea.",
};
const NETTED: Text = {
  en: "The account holds both sides, and the specification does not say how their cash amounts are netted.",
  es: "La cuenta tiene ambos lados, y la especificación no dice cómo se compensan sus efectivos.",
};

const byContract = (rows: readonly TableRow[], field: string, accountOf: (row: TableRow) => Account): Line[] =>
  linesOf(rows, field, accountOf, ["ContractCode"]);
const holderOf = (row: TableRow): Account => accountIn(row, "position");
const marginAccountIn = (row: TableRow): Account => accountIn(row, "margin");

function positionLines(rows: readonly TableRow[], accountOf: (row: TableRow) => Account): Line[] {
  return byContract(rows, "LongPosition", accountOf).map((line) => ({ ...line, amount: netPosition(line.row) }));
}

/** MEFFStation §9.2 and §9.4. A margin account may net what its position accounts hold gross. */
function checkMarginPositions(sheet: Worksheet, segment: FileSet, from: string, to: string): void {
  if (!segment.has(from) || !segment.has(to)) return;
  const above = (row: TableRow): Account => marginAccountOf(segment, row);
  const common = { from: [from], to };
  checkRollUp(sheet, segment, {
    ...common,
    ...AS_COPIED,
    measure: measureOf(NET_POSITION, to),
    parts: () => positionLines(segment.rows(from), above),
    totals: positionLines(segment.rows(to), marginAccountIn),
  });
  const holds = ({ parts }: Group, side: string): boolean => parts.some(({ row }) => row.optionalNumber(side));
  for (const field of ["LongCashAmount", "ShortCashAmount"]) {
    checkRollUp(sheet, segment, {
      ...common,
      measure: field,
      parts: () => byContract(segment.rows(from), field, above),
      totals: byContract(segment.rows(to), field, marginAccountIn),
      doubt: (group) => (holds(group, "LongPosition") && holds(group, "ShortPosition") ? NETTED : undefined),
    });
  }
}

function closingDoubt(segment: FileSet, { parts, totals }: Group): Text | undefined {
  const { row } = totals[0] ?? parts[0];
  const { terms } = contractOf(segment, row.text("ContractCode"));
  const isClosed =
    (terms.optionalNumber("MaturityDate") ?? Infinity) <= row.availableNumber("SessionDate") ||
    totals.some((line) => line.row.text("PositionTradeIndicator") === "4") ||
    ["CEXERCISERQT", "CTRADESNL"].some((name) => segment.where(name, holdingIn(row)).length > 0) ||
    segment.where("CADJUSTMENTS", { ContractCode: row.text("ContractCode") }).length > 0;
  return isClosed ? CLOSED_BY_BME : undefined;
}

/** What was carried and what was traded add up to the closing position, even on a day when the price did not move. */
function checkValuedQuantities(sheet: Worksheet, segment: FileSet, file: string, kind: string): void {
  const isOfKind = (row: TableRow): boolean =>
    ifAvailable(() => contractOf(segment, row.text("ContractCode")).kind) === kind;
  const lines = segment.rows(file).filter(isOfKind);
  if (lines.length === 0 && !segment.rows("COPENPOSITION").some(isOfKind)) return;
  checkRollUp(sheet, segment, {
    ...AS_COPIED,
    measure: measureOf(NET_POSITION, file),
    from: ["COPENPOSITION"],
    to: file,
    parts: () => positionLines(neededRows(segment, "COPENPOSITION").filter(isOfKind), holderOf),
    totals: byContract(lines, "Quantity", holderOf).map((line) => ({
      ...line,
      amount: ifAvailable(() => signedQuantity(line.row)) ?? new Decimal(NaN),
    })),
    doubt: (group) => closingDoubt(segment, group),
    isConsequence: ({ totals }) => totals.some(({ row }) => faultyLines(segment).has(row)),
  });
}

export function checkPositions(sheet: Worksheet, segment: FileSet): void {
  checkValuedQuantities(sheet, segment, "CVARMARGIN", "future");
  checkValuedQuantities(sheet, segment, "CVALUATIONOTH", "option");
  checkValuedQuantities(sheet, segment, "CVARMARGINPEND", "forward");
  checkMarginPositions(sheet, segment, "COPENPOSITION", "CMARGINOPENPOSITION");
  checkMarginPositions(sheet, segment, "COPENPOSITIONREL", "CMARGINOPENPOSITIONREL");
}
