import { isoDay } from "../../engine/calendar/day";
import { sum } from "../../engine/collections";
import { placeText } from "../../engine/input-error";
import type { MarginScenarios } from "../../engine/irs/exposure";
import type { FlowValue } from "../../engine/rates/trade-value";
import { applicable, digits, en, es, joinTexts, type Text } from "../../engine/text";
import { type AccountOfDay, flowsInScenario, type MovedFlow, type TradePnl } from "../../session/irs/trace";
import type { TableRow } from "../../session/table-row";
import { type ReportColumn, type ReportTable, type ReportValue, withTotals } from "../report";
import { legOf } from "./flows";
import { type Level, levelReport, PNL_IN_EUROS } from "./level";

const TODAY: Text = { en: "Today", es: "Hoy" };
const SHIFTED: Text = { en: "In the scenario", es: "En el escenario" };

/** A line of a file, as it was read. */
function sourceTable(row: TableRow): ReportTable {
  return {
    title: placeText(row.place()),
    columns: [
      { label: { en: "Field", es: "Campo" }, format: "text" },
      { label: { en: "Value", es: "Valor" }, format: "text" },
    ],
    rows: row.table.columns.flatMap(({ name }) => (row.value(name) === null ? [] : [[name, String(row.value(name))]])),
  };
}

function couponLevel(name: Text, { today, shifted, sources }: MovedFlow): Level {
  const both = (label: Text, pick: (value: FlowValue) => number): ReportValue[] => [label, pick(today), pick(shifted)];
  const rates = today.periods.map(({ period }, at) => {
    const [years, spread] = [digits(period.accrual, 6, 2), digits(period.spread * 10_000, 4)];
    const label = {
      en: en`Rate on ${period.notional} for ${years} years, before a spread of ${spread} bp`,
      es: es`Tipo sobre ${period.notional} por ${years} años, antes de un diferencial de ${spread} pb`,
    };
    return both(label, ({ periods }) => periods[at].rate);
  });
  const working: ReportTable = {
    title: name,
    columns: [
      { label: { en: "Step", es: "Paso" }, format: "text" },
      { label: TODAY, format: "amount" },
      { label: SHIFTED, format: "amount" },
    ],
    rows: [
      ...rates,
      both({ en: "Amount", es: "Importe" }, ({ amount }) => amount),
      both({ en: "x discount factor", es: "x factor de descuento" }, ({ discountFactor }) => discountFactor),
      both({ en: "Present value", es: "Valor actual" }, ({ npv }) => npv),
    ],
    rowFormats: [...rates.map(() => "percent" as const), "amount", "ratio", "amount"],
    lastRowIsTotal: true,
  };
  return { name, report: levelReport(name, [working, ...sources.map(sourceTable)]) };
}

/** A trade's coupons, before and after a scenario's shifts. */
export function tradeLevel(
  account: AccountOfDay,
  { name, trade, pnl }: TradePnl,
  scenarios: MarginScenarios,
  scenario: number,
): Level {
  const { flows, euroRate } = flowsInScenario(account, trade, scenarios, scenario);
  const names = flows.map(({ today: { flow } }) => joinTexts([isoDay(flow.paymentDay), legOf(flow)], ", "));
  const changes = flows.map(({ today, shifted }) => (shifted.npv - today.npv) * euroRate);
  const value = (label: Text): ReportColumn => ({ label: joinTexts([label, trade.currency], ", "), format: "amount" });
  const table = withTotals({
    title: { en: "Present value of each coupon", es: "Valor actual de cada cupón" },
    columns: [{ label: { en: "Coupon", es: "Cupón" }, format: "text" }, value(TODAY), value(SHIFTED), PNL_IN_EUROS],
    rows: flows.map(({ today, shifted }, at) => [names[at], today.npv, shifted.npv, changes[at]]),
    sortable: true,
    selectable: true,
  });
  const gap = sum(changes) - pnl[0];
  const warnings = applicable(
    Math.abs(gap) > 0.01 && {
      en: en`The coupons are ${gap} away from the trade's P&L.`,
      es: es`Los cupones se apartan en ${gap} de la PyG de la operación.`,
    },
  );
  return {
    name,
    report: { ...levelReport(joinTexts([name, trade.contractCode], ", "), [table]), warnings },
    below: (row) => flows[row] && couponLevel(names[row], flows[row]),
  };
}
