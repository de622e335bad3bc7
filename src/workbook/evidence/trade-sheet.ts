import { sum } from "../../engine/collections";
import { InputError } from "../../engine/input-error";
import type { TailMeasure } from "../../engine/irs/tail";
import { couponAmount } from "../../engine/rates/coupon-amount";
import type { FlowValue } from "../../engine/rates/trade-value";
import { english } from "../../engine/text";
import { legOf, linesOf } from "../../report/drill-down/flows";
import { LABELS } from "../../report/irs/labels";
import { type AccountOfDay, flowsInScenario, type MovedFlow, pnlByTrade } from "../../session/irs/trace";
import { type Heading, LinkedSheet, type LinkedTable, native, span } from "../linked-sheet";
import type { Cell, SheetPlan } from "../sheet-plan";

/** Three pages, of the ten that the evidence may take. */
const MOST_PRINTED_ROWS = 150;
const ROWS_ABOVE_COUPONS = 15;
/** Numbers widen these as they need. */
const COLUMN_WIDTHS = [20, 20, ...Array<number>(14).fill(10)];
const TERMS: readonly Heading[] = [
  ["Line", "text"],
  ["Leg", "text"],
  ["From", "date"],
  ["To", "date"],
  ["Paid on", "date"],
  ["Notional, signed", "amount"],
  ["Years", "ratio"],
  ["Spread", "percent"],
];
const [NOTIONAL, TODAY, SHIFTED] = [5, TERMS.length, TERMS.length + 4];

function valueHeadings(when: string): Heading[] {
  return [
    [`Rate ${when}`, "percent"],
    [`Amount ${when}`, "amount"],
    [`Discount factor ${when}`, "ratio"],
    [`Value ${when}`, "amount"],
  ];
}

/** A period's rate and amount and, for a flow's last, its discount factor and value. They start at `column`. */
function valueCells(table: LinkedTable, row: number, column: number, value: FlowValue, period: number): Cell[] {
  const { flow, periods, discountFactor, npv } = value;
  const [notional, years, spread] = table.row(row, NOTIONAL, 3);
  const [rate, amount, discount] = table.row(row, column, 3);
  const discounted =
    period < periods.length - 1 ? [null, null] : [discountFactor, native(`${amount}*${discount}`, npv)];
  if (flow.kind === "payment") return [null, value.amount, ...discounted];
  const growth = { none: "", flat: `*(1+${rate}*${years})`, straight: `*(1+(${rate}+${spread})*${years})` };
  const carried = period === 0 ? "" : `${table.cell(row - 1, column + 1)}${growth[flow.compounding]}+`;
  const interest = `${carried}${notional}*(${rate}+${spread})*${years}`;
  const soFar = couponAmount(
    { ...flow, periods: flow.periods.slice(0, period + 1) },
    periods.map((own) => own.rate),
  );
  return [
    periods[period].rate,
    native(flow.fraDiscounting ? `${interest}/(1+${rate}*${years})` : interest, soFar),
    ...discounted,
  ];
}

function addFlows(sheet: LinkedSheet, flows: readonly MovedFlow[]): LinkedTable {
  const rows = flows.flatMap((moved) =>
    Array.from({ length: Math.max(1, moved.today.periods.length) }, (_, period) => ({ moved, period })),
  );
  const headings = [...TERMS, ...valueHeadings("today"), ...valueHeadings("in the scenario")];
  const table = sheet.table("Coupon by coupon", headings, Math.max(1, rows.length), { input: "numbers" });
  return table.fill(
    rows.map(({ moved, period }, row) => {
      const { flow, periods } = moved.today;
      const own = periods.at(period)?.period;
      const terms =
        own && flow.kind === "coupon" ? [flow.sign * own.notional, own.accrual, own.spread] : [null, null, null];
      return [
        linesOf(moved),
        english(legOf(flow)),
        own?.start ?? null,
        own?.end ?? null,
        flow.paymentDay,
        ...terms,
        ...valueCells(table, row, TODAY, moved.today, period),
        ...valueCells(table, row, SHIFTED, moved.shifted, period),
      ];
    }),
  );
}

/** One trade, today and in the scenario that sets the margin; by default, the one that loses most there. */
export function tradeSheet(account: AccountOfDay, { rule, scenarios, worst }: TailMeasure, wanted?: string): SheetPlan {
  const { id, position } = worst.find(({ setsMargin }) => setsMargin) ?? worst[0];
  const trades = pnlByTrade(account, scenarios, [position]).sort((left, right) => left.pnl[0] - right.pnl[0]);
  const chosen = trades.find(({ name, trade }) => [undefined, name, trade.id].includes(wanted));
  if (!chosen) {
    const code = account.margin.account;
    throw new InputError({ en: `${code} holds no trade "${wanted}"`, es: `${code} no tiene la operación «${wanted}»` });
  }
  const { name, trade, pnl } = chosen;
  const { flows, euroRate } = flowsInScenario(account, trade, scenarios, position);
  const sheet = new LinkedSheet("Trade", `Trade ${name}, ${trade.contractCode}, in ${trade.currency}`);
  const role = rule.measure === "hvar" ? "which sets the HVaR" : "the worst of those that the ES averages";
  sheet.say(
    "note",
    `Today and in scenario ${id}, ${role}. Lines are those of ${trade.origin}, and a fee's that of CCONSIDERATIONS.`,
  );
  sheet.say(
    "note",
    "Years, floating rates and discount factors are engine values. Amount = notional x (rate + spread) x years; a compounded coupon carries it from row to row, and an FRA's is discounted at its own rate. Value = amount x discount factor.",
  );
  if (sum(flows.map(({ today }) => today.periods.length || 1)) > MOST_PRINTED_ROWS - ROWS_ABOVE_COUPONS)
    sheet.say("warning", "Only the first coupons print.");
  const labels = [
    "Value today",
    "Value in the scenario",
    `Euros for one ${trade.currency}`,
    "P&L in euros",
    "Engine's P&L",
    "Difference",
  ];
  const summary = sheet.table(
    `Its part in the ${LABELS[rule.measure]} scenario`,
    [
      ["Figure", "text"],
      ["Value", "amount"],
    ],
    labels.length,
    {
      input: "numbers",
      rowFormats: ["amount", "amount", "ratio"],
    },
  );
  const table = addFlows(sheet, flows);
  const [today, shifted] = (["today", "shifted"] as const).map((when) => sum(flows.map((flow) => flow[when].npv)));
  const cells = summary.column(1);
  const values = [
    native(`SUM(${span(table.column(TODAY + 3))})`, today),
    native(`SUM(${span(table.column(SHIFTED + 3))})`, shifted),
    euroRate,
    native(`(${cells[1]}-${cells[0]})*${cells[2]}`, (shifted - today) * euroRate),
    pnl[0],
    native(`ROUND(${cells[3]}-${cells[4]},2)`, Number(((shifted - today) * euroRate - pnl[0]).toFixed(2))),
  ];
  summary.fill(labels.map((label, row) => [label, values[row]]));
  return sheet.plan({ columnWidths: COLUMN_WIDTHS, printedRows: MOST_PRINTED_ROWS });
}
