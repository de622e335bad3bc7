import { isoDay } from "../../../engine/calendar/day";
import { groupBy } from "../../../engine/collections";
import { fileFromBlob } from "../../../formats/input-file";
import { readMessages } from "../../../formats/iso15022/read-messages";
import { type Mt530Options, writeMt530 } from "../../../formats/iso15022/write-mt530";
import { HOLD_REQUESTS } from "../../../formats/own/hold-requests";
import { readDelimited } from "../../../formats/read-delimited";
import { tableFromCells } from "../../../formats/table-from-cells";
import { messagesOverview } from "../../../report/messages/overview";
import { writtenRequestsReport } from "../../../report/messages/requests";
import type { Report, ReportTable } from "../../../report/report";
import { type OpenTrade, openTradesOf } from "../../../session/messages/open-trades";
import { tradesPlan } from "../../../workbook/messages/trades-plan";
import { sessionName } from "../../../workbook/session-store";
import type { SheetPlan } from "../../../workbook/sheet-plan";
import type { Job } from "../../worker/job";

function accountTable(account: string, trades: readonly OpenTrade[]): ReportTable {
  const rows = trades.map(({ id, isin, side, settlementDate, quantity, heldQuantity, cash }) => {
    const [terms, date] = [`${id} · ${isin}`, isoDay(settlementDate)];
    const label =
      side === "BUY"
        ? { en: `${terms} · buy due ${date}`, es: `${terms} · compra al ${date}` }
        : { en: `${terms} · sale due ${date}`, es: `${terms} · venta al ${date}` };
    return [label, quantity.toNumber(), heldQuantity.toNumber(), cash.toNumber()];
  });
  const isWhole = trades.every(({ quantity, heldQuantity }) => quantity.isInteger() && heldQuantity.isInteger());
  const format = isWhole ? "integer" : "ratio";
  return {
    title: { en: `Open trades of account ${account}`, es: `Operaciones vivas de la cuenta ${account}` },
    columns: [
      { label: { en: "Trade", es: "Operación" }, format: "text" },
      { label: { en: "Quantity", es: "Cantidad" }, format },
      { label: { en: "Held", es: "Retenida" }, format },
      { label: { en: "Cash", es: "Efectivo" }, format: "amount" },
    ],
    rows,
  };
}

export const messages: Job<object, Report> = (_input, { day }) => {
  const overview = messagesOverview(day);
  const { trades, warnings } = openTradesOf(day);
  const accounts = [...groupBy(trades, (trade) => trade.account)].map(([account, its]) => accountTable(account, its));
  return { ...overview, tables: [...overview.tables, ...accounts], warnings };
};

export const tradesSheet: Job<{ workbookName?: string }, SheetPlan[]> = ({ workbookName }, { day }) => [
  tradesPlan(day, workbookName ?? sessionName(day)),
];

export type RequestSource = { readonly file: File } | { readonly address: string; readonly cells: unknown[][] };

export const holdMessages: Job<
  Mt530Options & { source: RequestSource },
  { fileName: string; text: string; report: Report }
> = async ({ source, ...options }) => {
  const requests =
    "file" in source
      ? await readDelimited(fileFromBlob(source.file.name, source.file), HOLD_REQUESTS)
      : tableFromCells(source.cells, HOLD_REQUESTS, source.address);
  const fileName = `MT530-${options.prepared.replace(/[-:]/g, "").replace("T", "-")}.txt`;
  const text = writeMt530(requests, options);
  const report = writtenRequestsReport(readMessages(text, fileName).tables[0]);
  return { fileName, text, report: { ...report, warnings: requests.warnings ?? [] } };
};
