import { groupBy } from "../../engine/collections";
import type { ClearingDay } from "../clearing-day";
import { type TableRow, tableRows } from "../table-row";
import { memberSourcesOf } from "./member";
import type { ReportRecord } from "./record";
import { loadedRows, rowIndex } from "./row-index";

export const IRS_SEGMENT = "C9";
const TRADE_FILES = ["CTRADES", "COPINIRSFRA", "CCOUPONS"];

export function contractCodeColumn(trade: TableRow): string {
  return trade.table.name === "CTRADES" ? "Contract Code" : "ContractCode";
}

/** A record for each swap or FRA in any of three files. The source "trade" is whichever comes first: they start alike. */
export function irsTradeRecords(day: ClearingDay): ReportRecord[] {
  const indexes = [...TRADE_FILES, "CCONSIDERATIONS"].map(
    (file) => [file, rowIndex(day, "irs", file, "PositionAccount", "CCP Trade Id")] as const,
  );
  const rows = TRADE_FILES.flatMap((file) => tableRows(day, "irs", file));
  const byTrade = groupBy(rows, (row) => row.key("PositionAccount", "CCP Trade Id"));
  return [...byTrade.values()].map(([trade]): ReportRecord => {
    const [account, name] = [trade.text("PositionAccount"), trade.text("CCP Trade Id")];
    const files = Object.fromEntries(indexes.map(([file, index]) => [file, index(account, name)]));
    return {
      kind: trade.text(contractCodeColumn(trade)).startsWith("FRA") ? "FRA" : "swap",
      name,
      uti: files.CTRADES?.[0]?.text("UTI") || (files.COPINIRSFRA?.[0]?.text("UTI-CCP") ?? ""),
      account,
      segment: IRS_SEGMENT,
      sources: { ...memberSourcesOf(day)(IRS_SEGMENT, trade.text("ClearingMember")), ...files, trade: [trade] },
    };
  });
}

/** The rows of CTOTALINITIALMARGIN for whole accounts, without those that break them down by currency. */
export function irsMarginRows(day: ClearingDay | undefined): TableRow[] | undefined {
  return loadedRows(day, "irs", "CTOTALINITIALMARGIN")?.filter((row) => !/_CCY_/i.test(row.text("InfoType")));
}

/** Swaps are reported trade by trade, but their collateral account by account. */
export function irsAccountRecords(day: ClearingDay, previous: ClearingDay | undefined): ReportRecord[] {
  const identity = (row: TableRow): string => row.key("MarginAccountMember", "MarginAccount", "Currency");
  const before = groupBy(irsMarginRows(previous) ?? [], identity);
  return (irsMarginRows(day) ?? []).map((row) => ({
    kind: "IRS account",
    name: row.text("MarginAccount"),
    uti: "",
    account: row.text("MarginAccount"),
    segment: IRS_SEGMENT,
    sources: {
      ...memberSourcesOf(day)(IRS_SEGMENT, row.text("ClearingMember")),
      CTOTALINITIALMARGIN: [row],
      "CTOTALINITIALMARGIN T-1": before.get(identity(row)),
    },
  }));
}
