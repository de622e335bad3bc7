import { isoDay } from "../../engine/calendar/day";
import type { Decimal } from "../../engine/decimal";
import type { AccountMargin, TradesBlock, UnsettledBlock } from "../../engine/fixed-income/account-margin";
import type { CashPosition } from "../../engine/fixed-income/cash-positions";
import type { IsinMargin } from "../../engine/fixed-income/initial-margin";
import type { Offset } from "../../engine/fixed-income/offsets";
import { joinTexts, type Text } from "../../engine/text";
import { formatValue } from "../format-value";
import type { Format, ReportColumn, ReportValue } from "../report";

/** Every scenario of every ISIN, only the worst, or only each block's sum. */
export type Detail = "scenarios" | "worst" | "blocks";

const COLUMNS = {
  block: { label: { en: "Block", es: "Bloque" }, format: "text" },
  isin: { label: "ISIN", format: "text" },
  scenario: { label: { en: "Scenario", es: "Escenario" }, format: "integer" },
  bought: { label: { en: "Bought", es: "Comprado" }, format: "amount" },
  sold: { label: { en: "Sold", es: "Vendido" }, format: "amount" },
  price: { label: { en: "Price", es: "Precio" }, format: "ratio" },
  cash: { label: { en: "Present cash", es: "Valor actual del efectivo" }, format: "amount" },
  coupons: { label: { en: "Coupons", es: "Cupones" }, format: "amount" },
  variation: { label: "VM", format: "amount" },
  rate: { label: { en: "Margin rate", es: "Porcentaje" }, format: "percent" },
  initial: { label: "IM", format: "amount" },
  requirement: { label: { en: "IM less VM", es: "IM menos VM" }, format: "amount" },
  note: { label: { en: "Note", es: "Nota" }, format: "text" },
  margin: { label: { en: "Margin", es: "Garantía" }, format: "amount" },
} as const satisfies Record<string, ReportColumn>;

type Key = keyof typeof COLUMNS;

export const MARGIN_COLUMNS: readonly ReportColumn[] = Object.values(COLUMNS);

/** Adding zero turns a negative zero into a plain one. */
function row(texts: Partial<Record<Key, ReportValue>>, amounts: Partial<Record<Key, Decimal>>): ReportValue[] {
  return (Object.keys(COLUMNS) as Key[]).map((key) =>
    amounts[key] ? amounts[key].toNumber() + 0 : (texts[key] ?? null),
  );
}

function shown(value: Decimal, format: Format): Text {
  return { en: formatValue(value.toNumber(), format, "en"), es: formatValue(value.toNumber(), format, "es") };
}

function remarks(line: IsinMargin): Text[] {
  const { accruedPercent, security } = line.holding;
  const increase = line.largePositionIncrease;
  return [
    ...(security.isFromParameters ? [joinTexts([{ en: "tranche", es: "tramo" }, security.tranche ?? ""])] : []),
    ...(increase.gt(0)
      ? [joinTexts([{ en: "large position +", es: "gran posición +" }, shown(increase, "percent")], "")]
      : []),
    ...(line.settlesBeyondYear ? [{ en: "beyond 365 days", es: "más de 365 días" }] : []),
    ...(accruedPercent ? [joinTexts([{ en: "accrued", es: "cupón corrido" }, shown(accruedPercent, "ratio")])] : []),
  ];
}

/** `margin` is what the line adds to its block, if it counts. */
function isinRow(block: Text, line: IsinMargin, scenario: number | null, margin?: Decimal): ReportValue[] {
  const worst = scenario !== null && margin ? [{ en: "worst", es: "peor" }] : [];
  return row(
    { block, isin: line.holding.security.isin, scenario, note: joinTexts([...worst, ...remarks(line)], "; ") },
    {
      bought: line.bought,
      sold: line.sold,
      price: line.holding.pricePercent,
      cash: line.presentCash,
      coupons: line.presentCoupons,
      variation: line.variationMargin,
      rate: line.marginRate,
      initial: line.initialMargin,
      requirement: line.requirement,
      margin,
    },
  );
}

function offsetRows({ rule, legs }: Offset): ReportValue[][] {
  return legs.map((leg, position) => {
    const note = joinTexts([
      { en: `priority ${rule.priority}, against`, es: `prioridad ${rule.priority}, contra` },
      `${legs[1 - position].isin}:`,
      shown(leg.offsetValue, "amount"),
      { en: "x credit", es: "x crédito" },
      shown(rule.credit, "percent"),
    ]);
    return row(
      { block: { en: "Offset", es: "Compensación" }, isin: leg.isin, note },
      { rate: leg.marginRate, margin: leg.discount.neg() },
    );
  });
}

function tradeRows({ isins, offsets, requirement, margin }: TradesBlock, detail: Detail): ReportValue[][] {
  const lines = (detail === "blocks" ? [] : isins).flatMap(({ scenarios, worst }) =>
    scenarios.flatMap((line, position) =>
      detail === "scenarios" || line === worst
        ? [
            isinRow(
              { en: "Trades", es: "Compraventas" },
              line,
              position + 1,
              line === worst ? line.requirement : undefined,
            ),
          ]
        : [],
    ),
  );
  const sum = row({ block: { en: "Trades block", es: "Bloque de compraventas" } }, { requirement, margin });
  return [...lines, ...(detail === "blocks" ? [] : offsets).flatMap(offsetRows), sum];
}

function unsettledRows(
  { isins, margin }: UnsettledBlock,
  label: Text,
  sumLabel: Text,
  detail: Detail,
): ReportValue[][] {
  const lines = (detail === "blocks" ? [] : isins).map((line) => isinRow(label, line, null, line.margin));
  return [...lines, row({ block: sumLabel }, { margin })];
}

const ORIGINS = { coupon: { en: "coupon", es: "cupón" }, redemption: { en: "redemption", es: "amortización" } };

function cashRow({ action, origin, amount }: CashPosition): ReportValue[] {
  const note = joinTexts([ORIGINS[origin], isoDay(action.date)]);
  return row({ block: { en: "Cash", es: "Efectivo" }, isin: action.isin, note }, { cash: amount });
}

export function marginRows({ trades, failed, held, cash, total }: AccountMargin, detail: Detail): ReportValue[][] {
  return [
    ...tradeRows(trades, detail),
    ...unsettledRows(
      failed,
      { en: "Failed", es: "Fallidos" },
      { en: "Failed block", es: "Bloque de fallidos" },
      detail,
    ),
    ...unsettledRows(held, { en: "Held", es: "Retenidos" }, { en: "Held block", es: "Bloque de retenidos" }, detail),
    ...(detail === "blocks" ? [] : cash.positions).map(cashRow),
    row({ block: { en: "Cash block", es: "Bloque de efectivo" } }, { cash: cash.balance, margin: cash.margin }),
    row({ block: "Total" }, { margin: total }),
  ];
}
