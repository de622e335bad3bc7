// Figures that restate one that is checked, in a form that the specification leaves open. One that agrees counts as
// checked. One that does not may follow another form, so it is left to show as unchecked.
import { sum } from "../../engine/collections";
import { InputError, resultOrFault } from "../../engine/input-error";
import { MARGIN_CURRENCY } from "../../engine/irs/exposure";
import { spotEuroRate } from "../../session/irs/exchange-rates";
import { bucketTenorOf } from "../../session/irs/liquidity-survey";
import { parametersOf } from "../../session/irs/parameters";
import { marketOf } from "../../session/irs/valuation/market";
import { type TableRow, tableRows } from "../../session/table-row";
import { agrees, type Tolerance } from "../compare";
import { reportedIn } from "../worksheet";
import type { Account, Run } from "./account";
import { isCurrencyRow, numberIn, reportedRows } from "./reported";
import { positionRow } from "./trades";
import { reportedFlow, type ValuedBook } from "./valued-book";

/** BME prints exchange rates to six decimals. */
const EXCHANGE_RATE: Tolerance = { absolute: 1e-6, relative: 0 };

function takeIf(run: Run, row: TableRow, field: string, values: number[], tolerance = run.tolerances.ownSum): void {
  const reported = numberIn(row, field);
  if (values.some((value) => agrees(value, reported, tolerance))) run.sheet.take([row], field);
}

/** Each flow's NPV again in its settlement currency, and the nothing that a flow is worth once it is settled. */
export function takeRestatedFlows(run: Run): void {
  const { day, sheet } = run;
  for (const [file, flow, dateField, status] of [
    ["CCOUPONS", "Coupon", "Payment date", "Settled"],
    ["CCONSIDERATIONS", "Consideration", "ConsiderationDate", "Consideration Status"],
  ]) {
    const [own, settlement] = [`${flow} NPV - Currency`, `${flow} NPV - Settlement Currency`];
    for (const row of tableRows(day, "irs", file)) {
      takeIf(run, row, settlement, [numberIn(row, own)]);
      if (numberIn(row, dateField) > (day.date ?? NaN) && !["YES", "S", "OTC"].includes(row.code(status))) continue;
      sheet.take([row], "Discount factor");
      takeIf(run, row, own, [0]);
      takeIf(run, row, settlement, [0]);
      // An earlier day's coupon whose fixing is no longer published cannot be worked out, and bears on nothing today.
      if (numberIn(row, dateField) < (day.date ?? NaN)) sheet.take([row], "Coupon Amount");
    }
  }
}

/** Read as a gearing of 1, the multiplier is left out of the valuation, so any other value of it is unaccounted for. */
export function noteIgnoredMultipliers({ day, settings, sheet }: Run): void {
  const market = resultOrFault(() => marketOf(day, settings));
  if (market instanceof InputError || !market.ignoresMultiplier) return;
  const field = "Fixing_multiplier";
  const row = tableRows(day, "irs", "CCOUPONS").find((each) => (numberIn(each, field) || 1) !== 1);
  if (!row) return;
  sheet.skip(
    { account: "", measure: `CCOUPONS: ${field}`, unit: "ratio", ...reportedIn(row, field) },
    {
      en: "It is neither the growth that CFIXING gives nor a gearing of 1. Ours comes from CFIXING alone.",
      es: "No es ni la capitalización que da CFIXING ni un factor de 1. Nuestra cifra sale solo de CFIXING.",
    },
  );
}

/** The rows of an FRA or a compounded coupon, and each trade's legs. Whose side a leg is seen from is not stated. */
export function takeRestatedTrades(account: Account, { trades }: ValuedBook): void {
  const { day, sheet, tolerances } = account;
  const coupons = tableRows(day, "irs", "CCOUPONS");
  for (const { trade, flows } of trades) {
    for (const value of flows) {
      if (value.flow.kind !== "coupon" || (value.rows.length === 1 && !value.flow.fraDiscounting)) continue;
      const rows = value.rows.map((row) => coupons[row]);
      sheet.take(rows, "Coupon NPV - Currency");
      for (const row of rows) takeIf(account, row, "Discount factor", [value.discountFactor], tolerances.rate);
      const amount = reportedFlow(day, value, "amount")?.reported ?? NaN;
      if (agrees(value.amount, amount, tolerances.amount)) sheet.take(rows, "Coupon Amount");
    }
    const position = positionRow(account, trade);
    if (!position) continue;
    const npvOf = (side: number): number =>
      sum(flows.filter(({ flow }) => (flow.kind === "coupon" ? flow.sign : 0) === side).map(({ npv }) => npv));
    const take = (field: string, ...sides: number[]): void =>
      takeIf(
        account,
        position,
        field,
        sides.map(npvOf).flatMap((npv) => [npv, -npv]),
        tolerances.amount,
      );
    for (const leg of [1, 2]) {
      const sides = { R: [1], P: [-1] }[position.code(`Leg_Side${leg}`)] ?? [1, -1];
      for (const currency of ["Currency", "Settlement Currency"]) take(`Leg ${leg} NPV - ${currency} ${leg}`, ...sides);
    }
    take("Considerations NPV", 0);
    if (flows.length === 0) take("Trade NPV", 0);
  }
}

/** What all the generic swaps of our hedge put into a row's bucket. */
function hedgePv01({ margin }: Account, row: TableRow): number {
  const { buckets = [], genericPv01 = [] } = margin?.positionSizes.get(row.code("PV01 Currency")) ?? {};
  const tenor = resultOrFault(() => bucketTenorOf(row));
  const pv01s = genericPv01[buckets.findIndex((bucket) => bucket.tenor === tenor)];
  return pv01s ? sum(buckets.map(({ ratio }, swap) => ratio * pv01s[swap])) : NaN;
}

/** The multicurrency columns of the results, which for euros alone can only repeat the others. */
export function takeRestatedResults(account: Account): void {
  const { day, sheet, margin, totals, tolerances } = account;
  const rowsIn = (file: Parameters<typeof reportedRows>[1]): readonly TableRow[] =>
    reportedRows(day, file, account.account);
  for (const [file, currencyField, rateField] of [
    ["CTOTALINITIALMARGIN", "Currency", "ConversionExchangeRate"],
    ["CSTRESSTESTING", "Currency", "ConversionExchangeRate"],
    ["CLIQUIDMARGIN", "PV01 Currency", "ConversionExchangeRate"],
    ["CBACKTESTING", "Currency", "Conversion Exchange Rate(D)"],
  ] as const) {
    for (const row of rowsIn(file)) {
      const spot = resultOrFault(() => spotEuroRate(day, row.code(currencyField) || MARGIN_CURRENCY));
      // A currency that is no longer held has no rate in CSCENARIOS, so the row's own is an input.
      takeIf(account, row, rateField, [spot instanceof InputError ? numberIn(row, rateField) : spot], EXCHANGE_RATE);
    }
  }
  for (const row of rowsIn("CLIQUIDMARGIN")) {
    const pv01 = numberIn(row, "PV01 porfolio");
    const hedging = hedgePv01(account, row);
    takeIf(account, row, "PV01 hedging", [-pv01, pv01, hedging, -hedging], tolerances.perBp);
    takeIf(account, row, "UPSA", [numberIn(row, "Bucket IM Increment")]);
    // A surcharge on no hedge costs nothing.
    if (numberIn(row, "Notional") === 0) sheet.take([row], "Additional liquidity cost");
  }
  if (margin?.exposures.some(({ currency }) => currency !== MARGIN_CURRENCY)) return;
  const base = numberIn(totals, "Initial Margin");
  const floors = [0, base * (parametersOf(day).floorFactor ?? NaN)];
  for (const row of rowsIn("CTOTALINITIALMARGIN")) {
    takeIf(account, row, "IM Floor", floors);
    takeIf(account, row, "IM Floor Breakdown", [...floors, base]);
    takeIf(account, row, "PSA Breakdown", [0, numberIn(totals, "PSA Amount")]);
  }
  for (const [file, fields] of [
    ["CTOTALINITIALMARGIN", ["NPV", "Initial Margin", "ES Value", "HVaR Value", "PSA Amount", "IM Total"]],
    ["CSTRESSTESTING", ["WorstScenario Margin", "Initial Margin", "Stress Test Risk"]],
  ] as const) {
    const whole = rowsIn(file).find((row) => !isCurrencyRow(row));
    for (const row of rowsIn(file).filter(isCurrencyRow))
      for (const field of fields) takeIf(account, row, field, [numberIn(whole, field)]);
  }
}
