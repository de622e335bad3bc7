import { adjust } from "../../../engine/calendar/adjustment";
import { calendarOf, type Holidays } from "../../../engine/calendar/business-centres";
import type { Day } from "../../../engine/calendar/day";
import { yearFraction } from "../../../engine/calendar/day-count";
import type { Roll } from "../../../engine/calendar/schedule";
import { averageDays, months, parseTenor, type Tenor } from "../../../engine/calendar/tenor";
import { centresOr } from "../../../engine/rates/benchmarks";
import { toldTenor } from "../../../engine/rates/index-name";
import { buildLeg, fraCoupon, type LegTerms } from "../../../engine/rates/leg";
import type { Coupon, IndexReference } from "../../../engine/rates/trade";
import type { TableRow } from "../../table-row";
import {
  compoundingIn,
  conventionIn,
  dayCountIn,
  floatsIn,
  frequencyIn,
  signIn,
  tenorSymbolIn,
} from "./contract-fields";
import { legIndex, stubIndexes, type TradeFacts } from "./leg-index";

type LegNumber = 1 | 2;

/** A trade, with the day of its files and its row of COPINIRSFRA if it has one. */
export interface TradeContext extends TradeFacts {
  readonly day: Day;
  readonly holidays: Holidays;
  readonly position: TableRow | undefined;
}

export function positionLeg({ position }: TradeContext, sign: 1 | -1): LegNumber | undefined {
  return ([1, 2] as const).find((leg) => position?.code(`Leg_Side${leg}`) === (sign === 1 ? "R" : "P"));
}

export function indexTenorSymbol(row: TableRow, leg: LegNumber): string {
  return tenorSymbolIn(row, `IndexTenor ${leg} Period`, `IndexTenor ${leg} PeriodMultiplier`);
}

/** Unless the terms say otherwise, an index compounds at its own tenor and a fixed rate yearly. */
export function usualReset(index: IndexReference | undefined): Tenor | undefined {
  return index ? parseTenor(toldTenor(index) ?? "") : months(12);
}

/** How often interest is calculated, if more often than it is paid. */
function resetFrequency(row: TableRow, leg: LegNumber, paid: Tenor | null, index?: IndexReference): Tenor | undefined {
  // An overnight index compounds daily of itself.
  if (index && toldTenor(index) === null) return undefined;
  const period = `Compounding period ${leg} Period`;
  const isSimpleFixed = !index && compoundingIn(row, `Compounding method ${leg}`) === "none";
  const usual = isSimpleFixed ? undefined : usualReset(index);
  const reset = row.text(period) === "" ? usual : frequencyIn(row, period, `${period}Multiplier`);
  return reset && (!paid || averageDays(reset) < averageDays(paid)) ? reset : undefined;
}

function paymentFrequency(row: TableRow, leg: LegNumber): Tenor | null {
  return frequencyIn(row, `Payment Period ${leg} Period`, `Payment Period ${leg} PeriodMultiplier`);
}

function rollOf(row: TableRow, field: string): Roll | undefined {
  const roll = row.code(field);
  if (roll === "" || roll === "NONE") return undefined;
  if (roll === "IMM") return roll;
  const dayOfMonth = roll === "EOM" ? 31 : Number(roll);
  const isDay = Number.isInteger(dayOfMonth) && dayOfMonth >= 1 && dayOfMonth <= 31;
  return isDay
    ? dayOfMonth
    : row.refuse(field, {
        en: `"${row.text(field)}" is not a day of the month, EOM, IMM or NONE`,
        es: `«${row.text(field)}» no es un día del mes, EOM, IMM ni NONE`,
      });
}

function stubLength(row: TableRow, field: string): "short" | "long" | undefined {
  const method = row.code(field);
  if (method === "" || method === "NONE") return undefined;
  const length = (["short", "long"] as const).find((each) => method.startsWith(each.toUpperCase()));
  return (
    length ??
    row.refuse(field, {
      en: `"${row.text(field)}" is not a short or long stub`,
      es: `«${row.text(field)}» no es un periodo irregular corto ni largo`,
    })
  );
}

/** A swap's leg from its fields of COPINIRSFRA (the file's sections 6 and 7). */
export function legTerms(trade: TradeContext, row: TableRow, leg: LegNumber): LegTerms {
  const floats = floatsIn(row, `Leg_Type${leg}`);
  const index = floats ? legIndex(trade, row.text(`Index ${leg}`), indexTenorSymbol(row, leg)) : undefined;
  const stub = (end: "Initial" | "Final"): IndexReference[] | undefined =>
    index &&
    stubIndexes(
      index,
      ["First", "Second"].map((which) => [row.text(`${end} Stub ${which} Index ${leg}`), ""]),
    );
  const frequency = paymentFrequency(row, leg);
  const reset = resetFrequency(row, leg, frequency, index);
  const method = compoundingIn(row, `Compounding method ${leg}`);
  const conventionField = (date: string): string => `Business Day Convention ${date} Date ${leg}`;
  const stated = ["Last Regular Period", "Payment", "Maturity"].find((date) => row.text(conventionField(date)) !== "");
  const convention = conventionIn(row, conventionField(stated ?? "Effective"));
  return {
    sign: signIn(row, `Leg_Side${leg}`),
    notional: Math.abs(row.requiredNumber(`Notional${leg}`)),
    rate: index ?? row.requiredNumber(`Rate ${leg}`),
    spread: row.optionalNumber(`Spread ${leg}`),
    dayCount: dayCountIn(row, `Day Count Fraction ${leg}`),
    effective: row.optionalNumber(`Unadjusted effective Date ${leg}`) ?? row.requiredNumber(`Effective Date ${leg}`),
    maturity:
      row.optionalNumber(`Unadjusted Maturity Date ${leg}`) ??
      row.optionalNumber(`Maturity Date Leg ${leg}`) ??
      row.requiredNumber("Maturity Date"),
    frequency,
    resetFrequency: reset,
    compounding: method === "none" && trade.contract?.product === "ZCS" ? "straight" : method,
    roll: rollOf(row, `Roll Convention ${leg}`),
    firstRegularStart: row.optionalNumber(`First Reg Period Start Date ${leg}`),
    lastRegularEnd: row.optionalNumber(`Last Reg Period End Date ${leg}`),
    initialStub: stubLength(row, `Initial Stub Method ${leg}`),
    finalStub: stubLength(row, `Final Stub Method ${leg}`),
    initialStubIndexes: stub("Initial"),
    finalStubIndexes: stub("Final"),
    calendar: calendarOf(trade.holidays, centresOr(row.text(`Business Centers ${leg}`), trade.currency)),
    convention,
    effectiveConvention: conventionIn(row, conventionField("Effective"), convention),
    maturityConvention: conventionIn(row, conventionField("Maturity"), convention),
    paymentConvention: conventionIn(row, conventionField("Payment"), convention),
    paymentLagDays: row.optionalNumber(`Payment Days Offset ${leg}`),
  };
}

/** The buyer of an FRA pays the fixed rate (COPINIRSFRA field 3.7). */
export function fraBuyerSign(row: TableRow): 1 | -1 {
  const side = row.code("Side");
  if (side !== "1" && side !== "2")
    row.refuse("Side", { en: "1 (buy) or 2 (sell) is needed", es: "hace falta 1 (compra) o 2 (venta)" });
  return side === "1" ? 1 : -1;
}

export function fraIndex(trade: TradeContext, name: string): IndexReference {
  const { position } = trade;
  const tenorSymbol = position && tenorSymbolIn(position, "FRA IndexTenor Period", "FRA IndexTenor PeriodMultiplier");
  return legIndex(trade, name || (position?.text("FRA Index") ?? ""), tenorSymbol);
}

/** An FRA's one payment from its fields of COPINIRSFRA (the file's section 8). */
function fraFromTerms(trade: TradeContext, row: TableRow): Coupon {
  const adjusted = (field: string, unadjustedField: string): Day => {
    const day = row.optionalNumber(field) ?? row.requiredNumber(unadjustedField);
    const convention = conventionIn(row, "FRA Business Day Convention", "NONE");
    if (convention === "NONE") return day;
    const calendar = calendarOf(trade.holidays, centresOr(row.text("FRA Business Centers"), trade.currency));
    return adjust(calendar, day, convention);
  };
  const start = adjusted("FRA Effective Date", "FRA Unadjusted effective Date");
  // Maturity Date might be the day that the FRA settles, so the end of its period is asked for first.
  const end = adjusted("FRA Unadjusted Maturity Date", "Maturity Date");
  if (end <= start)
    row.refuse("FRA Unadjusted Maturity Date", {
      en: "the FRA does not end after it starts",
      es: "el FRA no termina después de empezar",
    });
  const accrual = yearFraction(dayCountIn(row, "FRA Day Count Fraction"), start, end, {
    endsLeg: true,
    stub: "initial",
  });
  const notional = Math.abs(row.requiredNumber("Notional1"));
  const period = { start, end, accrual, notional, rate: { index: fraIndex(trade, "") } };
  return fraCoupon(fraBuyerSign(row), period, row.requiredNumber("FRAFixedRate"));
}

export function isFra({ contract, position }: TradeContext): boolean {
  return contract ? contract.product === "FRA" : typeof position?.optionalNumber("FRAFixedRate") === "number";
}

/** The coupons that a row of COPINIRSFRA gives rise to. The notional is the initial one: the file has no other. */
export function couponsFromTerms(trade: TradeContext, row: TableRow): Coupon[] {
  if (isFra(trade)) return [fraFromTerms(trade, row)];
  const legs = [legTerms(trade, row, 1), legTerms(trade, row, 2)];
  if (legs[0].sign === legs[1].sign)
    row.refuse("Leg_Side2", {
      en: "one leg must be paid and the other received",
      es: "una pata debe pagarse y la otra, cobrarse",
    });
  return legs.flatMap(buildLeg);
}
