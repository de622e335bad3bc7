// The specification states no sign. Each is told from figures whose direction is known without it.
import { groupBy, sum } from "../../../engine/collections";
import type { SettledConvention } from "../../../engine/convention";
import type { Observation } from "../../../engine/convention-fit";
import { MARGIN_CURRENCY } from "../../../engine/irs/exposure";
import { findColumn, numbers, type Table, texts } from "../../../formats/table";
import { type ClearingDay, findTable } from "../../clearing-day";
import { rowsOfTable, type TableRow, tableRows } from "../../table-row";
import { marginAccountOf } from "../accounts";
import { perBook } from "../book-day";
import { IRS_CONVENTIONS, type IrsValues } from "./list";
import { type Chosen, type IrsFit, joined, perChoice, settle } from "./settle";

type CouponSign = IrsValues["amountSign"];

export const COUPON_NPVS = ["Coupon NPV - Currency", "Coupon NPV - Settlement Currency"];
export const MARGINS = ["Initial Margin", "ES Value", "HVaR Value", "PSA Amount", "IM Total"];
const MOST_COUPONS = 400;

const signs = (ours: number, reported: number | null): Observation => ({
  ours,
  reported: Math.sign(reported ?? 0) || NaN,
  allowed: 0.5,
});

const sideOf = (row: TableRow): number => (row.code("Leg_Side") === "P" ? -1 : 1);
const rateOf = (row: TableRow): number => (row.optionalNumber("rate") ?? 0) + (row.optionalNumber("spread") ?? 0);

export function couponNpvIn(row: TableRow): number | null {
  return row.optionalNumber(COUPON_NPVS[0]) ?? row.optionalNumber(COUPON_NPVS[1]);
}

/** What turns a figure of this row of CCOUPONS into the member's. A negative rate turns an unsigned coupon round. */
export function couponFactor(row: TableRow, figure: number, sign: CouponSign): number {
  if (sign !== "unsigned") return sign === "ccp" ? -1 : 1;
  return sideOf(row) * (figure > 0 && rateOf(row) < 0 ? -1 : 1);
}

/** Only who pays can give a sign to a coupon whose rate is positive. An FRA's row may hold the net of two rates. */
function couponSigns(day: ClearingDay, chosen: Chosen): IrsFit<"amountSign" | "couponNpvSign"> {
  const all = tableRows(day, "irs", "CCOUPONS");
  const stride = Math.ceil(all.length / MOST_COUPONS);
  const rows = all.filter(
    (row) => row.index % stride === 0 && rateOf(row) > 0 && !row.code("ContractCode").startsWith("FRA"),
  );
  const observe = (sign: CouponSign, figureIn: (row: TableRow) => number | null): Observation[] =>
    rows.map((row) => signs(sideOf(row) * couponFactor(row, 1, sign), figureIn(row)));
  const figures = { en: "signs of paid and received coupons", es: "los signos de cupones pagados y cobrados" };
  return joined(
    settle(["amountSign"], chosen, {
      figures,
      observe: ({ amountSign }) => observe(amountSign, (row) => row.optionalNumber("Coupon Amount")),
    }),
    settle(["couponNpvSign"], chosen, {
      figures,
      observe: ({ couponNpvSign }) => observe(couponNpvSign, couponNpvIn),
    }),
  );
}

/** Each account's NPV in euros, where it has no other currency in it. */
function euroNpvs(day: ClearingDay): [account: string, npv: number][] {
  const byAccount = groupBy(tableRows(day, "irs", "CTOTALINITIALMARGIN"), (row) => row.text("MarginAccount"));
  return [...byAccount].map(([account, all]) => {
    const rows = all.filter((row) => [MARGIN_CURRENCY, ""].includes(row.code("Currency")));
    const row = rows.find((each) => /_CCY_/i.test(each.text("InfoType"))) ?? rows.at(0);
    return [account, row?.optionalNumber("NPV") ?? NaN];
  });
}

/** By margin account, over the rows in euros. */
function euroTotals(
  day: ClearingDay,
  table: Table | undefined,
  figureIn: (row: TableRow) => number,
): Map<string, number> {
  if (!table || !findColumn(table, "Currency1")) return new Map();
  const [currencies, positions] = [texts(table, "Currency1"), texts(table, "PositionAccount")];
  const totals = new Map<string, number>();
  // An account's rows run together, and a large book has a million, so each run is added up before it is looked up.
  let run = 0;
  for (const row of rowsOfTable(table)) {
    const { index } = row;
    if (currencies[index] === MARGIN_CURRENCY || currencies[index] === "") run += figureIn(row);
    if (positions[index + 1] === positions[index]) continue;
    const account = marginAccountOf(day, positions[index]);
    totals.set(account, (totals.get(account) ?? 0) + run);
    run = 0;
  }
  return totals;
}

/** An account's NPV is that of its coupons and fees. Only its sign is sought here, so a rough fit will do. */
function npvSigns(day: ClearingDay, chosen: Chosen, couponSign: CouponSign): IrsFit<"npvSign" | "feeSign"> {
  const coupons = euroTotals(day, findTable(day, "irs", "CCOUPONS"), (row) => {
    const npv = couponNpvIn(row) ?? 0;
    return npv * couponFactor(row, npv, couponSign);
  });
  const fees = euroTotals(day, findTable(day, "irs", "CCONSIDERATIONS"), (row) => {
    const npv = row.optionalNumber("Consideration NPV - Currency") ?? 0;
    return Math.abs(npv) * Math.sign(row.optionalNumber("Amount") ?? 0);
  });
  const accounts = euroNpvs(day).filter(([account]) => coupons.get(account));
  const fit = settle(["npvSign", "feeSign"], chosen, {
    figures: { en: "account NPVs beside their coupons'", es: "los NPV de las cuentas junto a los de sus cupones" },
    observe: ({ npvSign, feeSign }) =>
      accounts.map(([account, reported]) => {
        const fee = (fees.get(account) ?? 0) * (feeSign === "ccp" ? -1 : 1);
        const ours = ((coupons.get(account) ?? NaN) + fee) * (npvSign === "ccp" ? -1 : 1);
        return { ours, reported, allowed: fee === 0 ? Math.abs(reported) : Math.abs(fee) };
      }),
    // One account's reversed NPV or fee could be a fault, unless the coupons are reversed too.
    onlyProposes: ({ npvSign, feeSign }) =>
      couponSign !== "ccp" && (feeSign === "ccp" || (npvSign === "ccp" && accounts.length < 2)),
  });
  // A total that is not the sum of its parts is a break of that account, and says nothing of signs.
  const settled = fit.settled.map((each): SettledConvention => {
    const isUntold = each.convention === IRS_CONVENTIONS.feeSign && fees.size === 0 && each.source === "shown";
    return { ...each, misfit: undefined, ...(isUntold && { source: "default", evidence: undefined }) };
  });
  return { ...fit, settled };
}

/** Our NPV rests on the sign of the fees. Without fees there is no need to add up BME's coupons to find it. */
export function feeSignOf(day: ClearingDay, chosen: Chosen): IrsFit<"feeSign"> {
  if (!findTable(day, "irs", "CCONSIDERATIONS")) return { values: { feeSign: "member" }, settled: [] };
  const { values, settled } = signsOf(day, { conventions: chosen });
  return {
    values: { feeSign: values.feeSign },
    settled: settled.filter(({ convention }) => convention.name === "fee-sign"),
  };
}

/** A margin is never a credit, and the largest figure in a list of worst scenarios is a loss. */
function resultSigns(day: ClearingDay, chosen: Chosen): IrsFit<"marginSign" | "lossSign"> {
  const totals = findTable(day, "irs", "CTOTALINITIALMARGIN");
  const margins = MARGINS.flatMap((name) => (totals && findColumn(totals, name) ? [...numbers(totals, name)] : []));
  const lists = groupBy(tableRows(day, "irs", "CWORSTSCENARIOS"), (row) => row.key("MarginAccount", "Scenario Type"));
  const losses = [...lists.values()].map((rows) => sum(rows.map((row) => row.optionalNumber("Scenario Amount") ?? 0)));
  const observe = (amounts: readonly number[], sign: string): Observation[] =>
    amounts.map((amount) => signs(sign === "positive" ? 1 : -1, amount));
  return joined(
    settle(["marginSign"], chosen, {
      figures: { en: "margins of CTOTALINITIALMARGIN", es: "las garantías de CTOTALINITIALMARGIN" },
      observe: ({ marginSign }) => observe(margins, marginSign),
    }),
    settle(["lossSign"], chosen, {
      figures: { en: "lists of CWORSTSCENARIOS", es: "las listas de CWORSTSCENARIOS" },
      observe: ({ lossSign }) => observe(losses, lossSign),
    }),
  );
}

/** How BME signs each kind of figure that it reports. */
export const signsOf = perChoice((day, chosen) => {
  const coupons = couponSigns(day, chosen);
  return joined(coupons, npvSigns(day, chosen, coupons.values.couponNpvSign), resultSigns(day, chosen));
}, perBook);
