import { sum } from "../../engine/collections";
import { InputError } from "../../engine/input-error";
import type { TailMeasure } from "../../engine/irs/tail";
import { couponAmount } from "../../engine/rates/coupon-amount";
import type { FlowValue } from "../../engine/rates/trade-value";
import { en, es, type Text } from "../../engine/text";
import { legOf, linesOf } from "../../report/drill-down/flows";
import { LABELS } from "../../report/irs/labels";
import { type AccountOfDay, flowsInScenario, type MovedFlow, pnlByTrade } from "../../session/irs/trace";
import { type Heading, LinkedSheet, type LinkedTable, native, span } from "../linked-sheet";
import type { Cell, SheetPlan } from "../sheet-plan";

/** Three pages, of the ten that the evidence may take. */
const MOST_PRINTED_ROWS = 150;
const ROWS_ABOVE_COUPONS = 15;
/** Numbers widen these as they need. */
const COLUMN_WIDTHS = [21, 24, ...Array<number>(14).fill(11)];
const TERMS: readonly Heading[] = [
  [{ en: "Line", es: "Línea" }, "text"],
  [{ en: "Leg", es: "Pata" }, "text"],
  [{ en: "From", es: "Desde" }, "date"],
  [{ en: "To", es: "Hasta" }, "date"],
  [{ en: "Paid on", es: "Fecha de pago" }, "date"],
  [{ en: "Notional, signed", es: "Nominal, con signo" }, "amount"],
  [{ en: "Years", es: "Años" }, "ratio"],
  [{ en: "Spread", es: "Diferencial" }, "percent"],
];
const [NOTIONAL, TODAY, SHIFTED] = [5, TERMS.length, TERMS.length + 4];

function valueHeadings(when: Text): Heading[] {
  return [
    [{ en: en`Rate ${when}`, es: es`Tipo ${when}` }, "percent"],
    [{ en: en`Amount ${when}`, es: es`Importe ${when}` }, "amount"],
    [{ en: en`Discount factor ${when}`, es: es`Factor de descuento ${when}` }, "ratio"],
    [{ en: en`Value ${when}`, es: es`Valor ${when}` }, "amount"],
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
  const headings = [
    ...TERMS,
    ...valueHeadings({ en: "today", es: "hoy" }),
    ...valueHeadings({ en: "in the scenario", es: "en el escenario" }),
  ];
  const table = sheet.table({ en: "Coupon by coupon", es: "Cupón a cupón" }, headings, Math.max(1, rows.length), {
    input: "numbers",
  });
  return table.fill(
    rows.map(({ moved, period }, row) => {
      const { flow, periods } = moved.today;
      const own = periods.at(period)?.period;
      const terms =
        own && flow.kind === "coupon" ? [flow.sign * own.notional, own.accrual, own.spread] : [null, null, null];
      return [
        linesOf(moved),
        legOf(flow),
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
  const sheet = new LinkedSheet(
    { en: "Trade", es: "Operación" },
    {
      en: `Trade ${name}, ${trade.contractCode}, in ${trade.currency}`,
      es: `Operación ${name}, ${trade.contractCode}, en ${trade.currency}`,
    },
  );
  const role =
    rule.measure === "hvar"
      ? { en: "which sets the HVaR", es: "que determina el HVaR" }
      : { en: "the worst of those that the ES averages", es: "el peor de los que promedia el ES" };
  sheet.say("note", {
    en: en`Today and in scenario ${id}, ${role}. Lines are those of ${trade.origin}, and a fee's that of CCONSIDERATIONS.`,
    es: es`Hoy y en el escenario ${id}, ${role}. Las líneas son las de ${trade.origin}, y las de un pago adicional, las de CCONSIDERATIONS.`,
  });
  sheet.say("note", {
    en: "Years, floating rates and discount factors are engine values. Amount = notional x (rate + spread) x years; a compounded coupon carries it from row to row, and an FRA's is discounted at its own rate. Value = amount x discount factor.",
    es: "Los años, los tipos variables y los factores de descuento son valores del motor. Importe = nominal x (tipo + diferencial) x años; un cupón capitalizado lo arrastra de fila en fila, y el de un FRA se descuenta a su propio tipo. Valor = importe x factor de descuento.",
  });
  if (sum(flows.map(({ today }) => today.periods.length || 1)) > MOST_PRINTED_ROWS - ROWS_ABOVE_COUPONS)
    sheet.say("warning", { en: "Only the first coupons print.", es: "Solo se imprimen los primeros cupones." });
  const labels = [
    { en: "Value today", es: "Valor hoy" },
    { en: "Value in the scenario", es: "Valor en el escenario" },
    { en: `Euros for one ${trade.currency}`, es: `Euros por ${trade.currency}` },
    { en: "P&L in euros", es: "PyG en euros" },
    { en: "Engine's P&L", es: "PyG del motor" },
    { en: "Difference", es: "Diferencia" },
  ];
  const summary = sheet.table(
    {
      en: `Its part in the ${LABELS[rule.measure]} scenario`,
      es: `Su aportación al escenario del ${LABELS[rule.measure]}`,
    },
    [
      [{ en: "Figure", es: "Cifra" }, "text"],
      [{ en: "Value", es: "Valor" }, "amount"],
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
  return sheet.plan({ columnWidths: COLUMN_WIDTHS, printedRows: MOST_PRINTED_ROWS, repeatedRow: table.headerRow });
}
