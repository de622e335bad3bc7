import { type Day, parseIsoDay } from "../engine/calendar/day";
import { Decimal } from "../engine/decimal";
import { accountMargin } from "../engine/fixed-income/account-margin";
import { type CashCurve, discountingOn, type Wording } from "../engine/fixed-income/discounting";
import { checkRegistration } from "../engine/fixed-income/registration/register";
import { variationMargin } from "../engine/fixed-income/variation-margin";
import { InputError } from "../engine/input-error";
import type { Text } from "../engine/text";
import { cellsOf, dateArgument, isOneCell, numberArgument, optionalWord, wordArgument } from "../formats/arguments";
import type { Words } from "../formats/layout";
import { BOND_COUPONS, CASH_CURVE, KINDS } from "../formats/own/fixed-income";
import { HOURS, LEGS, LIMITS, MASTER_DATA, OPEN_TRADES } from "../formats/own/registration";
import { ACCOUNT_TYPES, SIDES } from "../formats/own/trade-fields";
import { numbers, placeOf, type Table } from "../formats/table";
import { optionalTable, tableFromCells } from "../formats/table-from-cells";
import {
  BOND_PRICE,
  COUNT,
  EMPTY_RATE,
  FAR_FROM_ZERO,
  farApart,
  type NumberRule,
  oddity,
  RATE,
  UNSIGNED,
} from "../formats/values/rules";
import { typedReadings } from "../formats/values/units";
import { spillableMarginReport } from "../report/fixed-income/margin";
import { registrationReport } from "../report/fixed-income/registration";
import { spillWithNotes, withReaderWarnings } from "../report/settlement/notes";
import { marginTablesOf, readMarginAccount } from "../session/fixed-income/account";
import { readCurve, readRate } from "../session/fixed-income/curve";
import { readRegistration } from "../session/fixed-income/registration";
import { readBondCoupons } from "../session/fixed-income/securities";
import { rowsOfTable } from "../session/table-row";
import { answer } from "./errors";

const WORDINGS: Words<Wording> = { FORMULA: [], PROSE: ["Texto"] };

/** The serial of 1 January 2000. A term in days is far below it. */
const FIRST_DATE_SERIAL = 36_526;

function amountArgument(value: unknown, name: string, rule: NumberRule): Decimal {
  return new Decimal(numberArgument(value, name, rule));
}

const ZERO_OR_EMPTY: Text = {
  en: '0 may be an empty cell: give the rate or, if it is zero, the text "0%" in quotes',
  es: '0 puede ser una celda vacía: indique el tipo o, si es cero, el texto "0%" entre comillas',
};

/** Some platforms pass an empty cell as 0, and one number has no room for a warning. */
function refuseEmptyRate(curve: Table): void {
  const rates = numbers(curve, "Rate");
  if (!rates.includes(0)) return;
  const place = placeOf(curve, rates.indexOf(0), "Rate");
  if (!rates.some(Boolean)) throw new InputError(ZERO_OR_EMPTY, place);
  if (rates.some((rate) => Math.abs(rate) > FAR_FROM_ZERO)) throw new InputError(EMPTY_RATE, place);
}

/** A cell that shows 3.65% holds 0.0365, so a coupon that small is believed only as text with its own % sign. */
function couponsArgument(value: unknown): Table | undefined {
  const coupons = optionalTable(value, BOND_COUPONS, "coupons");
  const cells = cellsOf(value);
  const why = {
    en: "a coupon is in percent of nominal, so 3.65% is 3.65. Give one under 0.1% as text, such as '0.05%",
    es: "un cupón va en porcentaje del nominal, por lo que el 3,65 % es 3,65. Dé uno menor del 0,1 % como texto: '0,05%",
  };
  for (const row of rowsOfTable(coupons)) {
    const coupon = row.requiredNumber("Coupon");
    const saysSo = (cell: unknown): boolean =>
      String(cell).includes("%") && Object.values(typedReadings(String(cell).trim(), "percent")).includes(coupon);
    if (coupon > 0 && coupon < 0.1 && !cells[(row.place().row ?? 1) - 1].some(saysSo)) row.refuse("Coupon", why);
  }
  return coupons;
}

function curveArgument(
  value: unknown,
  calculationDate: Day,
  cannotWarn?: boolean,
): { curve: CashCurve; warnings?: readonly Text[] } {
  if (isOneCell(value)) {
    const rate = numberArgument(value, "rate", RATE);
    // The margin has its own warning of a zero.
    return { curve: readRate(rate, "rate"), warnings: oddity(rate || undefined, RATE, { argument: "rate" }) };
  }
  const isDate = ([cell]: unknown[]): boolean =>
    typeof cell === "number" ? cell >= FIRST_DATE_SERIAL : parseIsoDay(String(cell)) !== undefined;
  const order = [cellsOf(value).some(isDate) ? "Date" : "Term", "Rate"];
  const table = tableFromCells(value, { ...CASH_CURVE, order, cannotWarn }, "rate");
  if (cannotWarn) refuseEmptyRate(table);
  return { curve: readCurve(table, calculationDate), warnings: table.warnings };
}

/** A cell that shows 98.5% holds 0.985. One number has no room for a warning, so the bond must be worth about its cash. */
function priceArgument(value: unknown, nominal: Decimal, cash: Decimal): Decimal {
  const price = numberArgument(value, "price", BOND_PRICE);
  const paid = cash.isZero() ? 100 : cash.div(nominal).times(100).toNumber();
  const name = { en: "the cash in percent of nominal", es: "el efectivo en porcentaje del nominal" };
  const [doubt] = nominal.isZero() ? [] : farApart(price, paid, name, {});
  if (doubt) throw new InputError(doubt, { argument: "price" });
  return new Decimal(price);
}

/**
 * Variation margin of a repo or simultánea leg (C-VRF-02/2024 §III.1). Positive is a gain.
 * @customfunction VM_REPO
 * @param side BUY or SELL, of the securities.
 * @param nominal The nominal, with no sign.
 * @param price The dirty reference price, in percent of nominal, such as 101.25.
 * @param cash The cash due on the settlement date, with no sign.
 * @param rate The cash discount rate as a fraction, such as 0.03, or a curve: rows of term and rate.
 * @param calculationDate The day of the calculation.
 * @param settlementDate The day that the leg is due to settle.
 * @param [kind] REPO (the default), SIMULTANEA or OUTRIGHT.
 * @param [coupons] Rows of payment date, percent of nominal and, optionally, the rate that discounts that coupon. A repo credits them to the seller, as the formula prints it.
 * @returns The market value less the present value of the cash, signed by side and adjusted for coupons.
 */
export function VM_REPO(
  side: string,
  nominal: unknown,
  price: unknown,
  cash: unknown,
  rate: unknown[][],
  calculationDate: unknown,
  settlementDate: unknown,
  kind?: string,
  coupons?: unknown[][],
): number {
  return answer(() => {
    const leg = {
      side: wordArgument(side, "side", SIDES),
      nominal: amountArgument(nominal, "nominal", UNSIGNED),
      cash: amountArgument(cash, "cash", UNSIGNED),
      settlementDate: dateArgument(settlementDate, "settlementDate"),
      kind: optionalWord(kind, "kind", KINDS) ?? "REPO",
    };
    const today = dateArgument(calculationDate, "calculationDate");
    const couponTable = couponsArgument(coupons);
    const discounting = discountingOn(today, curveArgument(rate, today, true).curve);
    return variationMargin(
      leg,
      priceArgument(price, leg.nominal, leg.cash),
      readBondCoupons(couponTable),
      discounting,
    ).toNumber();
  });
}

/**
 * A fixed-income account's whole margin (C-VRF-02/2024), with the working for each ISIN, block and scenario.
 * @customfunction FI_MARGIN
 * @param positions A table with ISIN, Side, Nominal, Cash, Settlement date and, optionally, Status (PENDING, FAILED, HELD), Held quantity and Kind.
 * @param securities A table with ISIN, Price (dirty, percent), Margin rate (a fraction) and, optionally, Tranche, Maturity, Clean price and Annual coupon.
 * @param calculationDate The day of the calculation.
 * @param rate The cash discount rate as a fraction, such as 0.03, or a curve: rows of term and rate.
 * @param [accountType] NET (the default) or GROSS.
 * @param [offsets] A table with Priority, Leg A, Leg B (tranches or ISINs), Deltas A, Deltas B and Credit (a fraction).
 * @param [tranches] For large positions, a table with Tranche, Daily volume, Increase (a fraction) and, optionally, Multiple.
 * @param [coupons] A table with ISIN, Date, Coupon (percent of nominal) and, optionally, Rate.
 * @param [cashItems] A table with Amount: cash still to settle on its own, negative if the member pays.
 * @param [dayCount] FORMULA (the default) counts days from tomorrow; PROSE, from the next business day.
 * @param [repoCoupon] FORMULA (the default) credits a repo's coupon to the seller of the securities; PROSE debits it.
 * @param [parameters] Gives each bond its tranche and margin rate by residual life: a table with Tranche, From years, To years, Margin rate and, optionally, Country.
 * @param [corporateActions] Events whose cash is still to settle on failed or held positions: a table with ISIN, Date, and Coupon or Redemption (percent of nominal).
 * @returns A table that ends in a row Total, whose last cell is the margin.
 */
export function FI_MARGIN(
  positions: unknown[][],
  securities: unknown[][],
  calculationDate: unknown,
  rate: unknown[][],
  accountType?: string,
  offsets?: unknown[][],
  tranches?: unknown[][],
  coupons?: unknown[][],
  cashItems?: unknown[][],
  dayCount?: string,
  repoCoupon?: string,
  parameters?: unknown[][],
  corporateActions?: unknown[][],
): unknown[][] {
  return answer(() => {
    const tables = marginTablesOf({
      positions,
      securities,
      offsets,
      tranches,
      coupons,
      cashItems,
      parameters,
      corporateActions,
    });
    const today = dateArgument(calculationDate, "calculationDate");
    const rates = curveArgument(rate, today);
    const account = readMarginAccount(tables, {
      calculationDate: today,
      curve: rates.curve,
      accountType: optionalWord(accountType, "accountType", ACCOUNT_TYPES),
      dayCount: optionalWord(dayCount, "dayCount", WORDINGS),
      repoCoupon: optionalWord(repoCoupon, "repoCoupon", WORDINGS),
    });
    return spillWithNotes(
      withReaderWarnings(spillableMarginReport(accountMargin(account)), [...Object.values(tables), rates]),
    );
  });
}

/**
 * Checks Iberclear repo legs before they are sent for registration (C-VRF-06/2023).
 * @customfunction REPO_CHECK
 * @param legs A table with Reference, Participant, Counterparty, Code, Side, ISIN, Nominal, Cash, Trade date, Settlement date and, optionally, Account, Risk, Tranche and Time.
 * @param registrationDate The day on which they are sent.
 * @param maximumTermDays The longest term that BME accepts, in calendar days.
 * @param [limits] A table with Participant and any of Risk limit, Position limit, Clearing member and Suspended.
 * @param [masterData] The codes that BME knows, listed under Participant, Account or ISIN.
 * @param [openTrades] Repos already registered, which new trades may reduce: a table with Participant, ISIN, Side (at the opening), Nominal and, optionally, Tranche.
 * @param [hours] The hours of registration: one row under Opens, Closes and, optionally, Same-day close.
 * @returns Each leg as accepted, pending or rejected, with the rule that decided it.
 */
export function REPO_CHECK(
  legs: unknown[][],
  registrationDate: unknown,
  maximumTermDays: unknown,
  limits?: unknown[][],
  masterData?: unknown[][],
  openTrades?: unknown[][],
  hours?: unknown[][],
): unknown[][] {
  return answer(() => {
    const tables = {
      legs: tableFromCells(legs, LEGS, "legs"),
      limits: optionalTable(limits, LIMITS, "limits"),
      masterData: optionalTable(masterData, MASTER_DATA, "masterData"),
      openTrades: optionalTable(openTrades, OPEN_TRADES, "openTrades"),
      hours: optionalTable(hours, HOURS, "hours"),
    };
    const request = readRegistration(
      tables,
      dateArgument(registrationDate, "registrationDate"),
      numberArgument(maximumTermDays, "maximumTermDays", COUNT),
    );
    return spillWithNotes(
      withReaderWarnings(registrationReport(request, checkRegistration(request)), Object.values(tables)),
    );
  });
}
