import type { Text } from "../../engine/text";
import type { SwapValue } from "../../session/analytics/swap-values";
import { type Format, type ReportColumn, type ReportTable, withTotals } from "../report";
import { textColumn, TRADE } from "./comparison";
import { maturityOf, swapsTable } from "./what-if";

const column = (en: string, es: string, format: Format): ReportColumn => ({ label: { en, es }, format });
const CURRENCY = column("Currency", "Divisa", "text");

/** Amounts in two currencies have no total. */
function totalled(table: ReportTable, swaps: readonly SwapValue[]): ReportTable {
  return new Set(swaps.map(({ trade }) => trade.currency)).size === 1 ? withTotals(table) : table;
}

export function swapValuesTable(swaps: readonly SwapValue[]): ReportTable {
  const terms = swapsTable({ en: "Swap values", es: "Valor de los swaps" }, swaps);
  const columns = [
    textColumn(TRADE),
    ...terms.columns,
    column("Maturity", "Vencimiento", "date"),
    CURRENCY,
    column("Par rate", "Tipo a la par", "percent"),
    column("PV01", "PV01", "amount"),
    column("NPV", "NPV", "amount"),
  ];
  const rows = swaps.map(({ trade, parRate, pv01, npv }, position) => [
    trade.id,
    ...terms.rows[position],
    maturityOf(trade),
    trade.currency,
    parRate,
    pv01,
    npv,
  ]);
  return totalled({ ...terms, columns, rows }, swaps);
}

const LEGS: Readonly<Record<"fixed" | "floating", Text>> = {
  fixed: { en: "fixed", es: "fija" },
  floating: { en: "floating", es: "variable" },
};

export function swapFlowsTable(swaps: readonly SwapValue[]): ReportTable {
  const columns = [
    textColumn(TRADE),
    column("Leg", "Pata", "text"),
    column("Start", "Inicio", "date"),
    column("End", "Fin", "date"),
    column("Payment", "Pago", "date"),
    column("Rate", "Tipo", "percent"),
    CURRENCY,
    column("Amount", "Importe", "amount"),
    column("Discount factor", "Factor de descuento", "ratio"),
    column("NPV", "NPV", "amount"),
  ];
  const rows = swaps.flatMap(({ trade, flows }) =>
    flows
      .toSorted((one, other) => one.flow.paymentDay - other.flow.paymentDay)
      .map(({ flow, periods, amount, discountFactor, npv }) => {
        const [{ period, rate, source }] = periods;
        // A compounded payment has a rate for each period, and no one rate of its own.
        const paid = periods.length === 1 ? rate + period.spread : null;
        const dates = [period.start, periods[periods.length - 1].period.end, flow.paymentDay];
        const leg = LEGS[source === "contract" ? "fixed" : "floating"];
        return [trade.id, leg, ...dates, paid, trade.currency, amount, discountFactor, npv];
      }),
  );
  return totalled({ title: { en: "Cash flows", es: "Flujos" }, columns, rows }, swaps);
}
