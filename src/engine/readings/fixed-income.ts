// How we read C-VRF-02/2024 where it is silent or disagrees with itself, and when each reading shapes a result.
import type { AccountMargin } from "../fixed-income/account-margin";
import { COMPOUND_FROM_DAYS } from "../fixed-income/discounting";
import type { Lot } from "../fixed-income/holdings";
import type { IsinMargin } from "../fixed-income/initial-margin";
import { about, type Reading } from "./reading";

interface ConditionalReading extends Reading {
  applies(margin: AccountMargin): boolean;
}

function anyLot(margin: AccountMargin, holds: (lot: Lot) => boolean): boolean {
  return margin.holdings.some((holding) => holding.lots.some(holds));
}

function anyLine({ trades, failed, held }: AccountMargin, holds: (line: IsinMargin) => boolean): boolean {
  return [...trades.isins.flatMap((isin) => isin.scenarios), ...failed.isins, ...held.isins].some(holds);
}

/** The formula's t and the prose's differ only when tomorrow is a closing day. */
function dayCountMatters(margin: AccountMargin): boolean {
  const tomorrow = margin.account.calculationDate + 1;
  return margin.discounting.nextBusinessDay > tomorrow && anyLot(margin, (lot) => lot.settlementDate > tomorrow);
}

function repoCouponMatters(margin: AccountMargin): boolean {
  return anyLot(margin, (lot) => lot.kind === "REPO" && lot.side === "SELL" && lot.coupons.length > 0);
}

const DAYS = { en: "Days", es: "Días" };
const REPO_COUPON = { en: "Repo coupon", es: "Cupón en repos" };

const READINGS: readonly ConditionalReading[] = [
  {
    ...about(DAYS).printed({
      en: "t counts from tomorrow, as the formula does; the prose counts from the next business day.",
      es: "t se cuenta desde mañana, como en la fórmula; el texto cuenta desde el día hábil siguiente.",
      detail: "That is max(0, date - calculation date - 1), the default. The two differ before a weekend.",
    }),
    applies: (margin) => margin.account.dayCount !== "PROSE" && dayCountMatters(margin),
  },
  {
    ...about(DAYS).printed({
      en: "t counts from the next business day, as the prose does; the formula counts from tomorrow.",
      es: "t se cuenta desde el día hábil siguiente, como en el texto; la fórmula cuenta desde mañana.",
      detail: "`dayCount` PROSE chooses this.",
    }),
    applies: (margin) => margin.account.dayCount === "PROSE" && dayCountMatters(margin),
  },
  {
    ...about({ en: "Tomorrow", es: "Mañana" }).inferred({
      en: "scenario 3 leaves out the next TARGET business day.",
      es: "el escenario 3 excluye el siguiente día hábil TARGET.",
      detail: "Of equal scenarios, the first goes on to the offsets.",
    }),
    applies: (margin) =>
      dayCountMatters(margin) &&
      anyLot(margin, (lot) => lot.status === "PENDING" && lot.settlementDate === margin.discounting.nextBusinessDay),
  },
  {
    ...about({ en: "Curve", es: "Curva" }).assumed({
      en: "linear in days between its points, flat outside them.",
      es: "lineal en días entre sus puntos y plana fuera de ellos.",
    }),
    applies: ({ account }) => account.curve.length > 1,
  },
  {
    ...about({ en: "Accrued interest", es: "Cupón corrido" }).assumed({
      en: "actual/actual (ICMA), with yearly coupons unless stated.",
      es: "actual/actual (ICMA), con cupón anual salvo que se indique otro.",
    }),
    applies: ({ holdings }) => holdings.some((holding) => holding.accruedPercent?.gt(0)),
  },
  {
    ...about({ en: "Coupons", es: "Cupones" }).inferred({
      en: "counted up to and including the settlement date; a position with no kind is a repo.",
      es: "se cuentan hasta la fecha de liquidación inclusive; una posición sin tipo es un repo.",
      detail:
        "They count from the next TARGET business day (repo) or the second (simultánea). An outright trade has none. One due on a closing day, listed or derived, is paid on the next business day.",
    }),
    applies: (margin) => anyLot(margin, (lot) => lot.coupons.length > 0),
  },
  {
    ...about({ en: "Coupon rate", es: "Tipo del cupón" }).printed({
      en: "a repo reads the curve at the coupon's term, a simultánea at the trade's.",
      es: "un repo lee la curva al plazo del cupón, y una simultánea al de la operación.",
      detail: "That term runs from the second business day to the simultánea's settlement.",
    }),
    applies: (margin) => margin.account.curve.length > 1 && anyLot(margin, (lot) => lot.coupons.length > 0),
  },
  {
    ...about({ en: "Distant coupon", es: "Cupón lejano" }).printed({
      en: "discounted at simple interest even from 365 days on.",
      es: "se descuenta a interés simple incluso a partir de 365 días.",
    }),
    applies: (margin) =>
      anyLot(margin, (lot) => lot.coupons.some(({ date }) => margin.discounting.daysTo(date) >= COMPOUND_FROM_DAYS)),
  },
  {
    ...about(REPO_COUPON).printed({
      en: "credited to the seller of the securities, as the formula does; the prose debits it.",
      es: "se abona al vendedor de los valores, como en la fórmula; el texto se lo carga.",
      detail: "This is the default.",
    }),
    applies: (margin) => margin.account.repoCoupon !== "PROSE" && repoCouponMatters(margin),
  },
  {
    ...about(REPO_COUPON).printed({
      en: "debited to the seller of the securities, as the prose says; the formula credits it.",
      es: "se carga al vendedor de los valores, como dice el texto; la fórmula se lo abona.",
      detail: "`repoCoupon` PROSE chooses this.",
    }),
    applies: (margin) => margin.account.repoCoupon === "PROSE" && repoCouponMatters(margin),
  },
  {
    ...about({ en: "Large positions", es: "Grandes posiciones" }).inferred({
      en: "a tranche's net nominal, bought or sold, is set against its daily volume.",
      es: "el nominal neto del tramo, comprado o vendido, se compara con su volumen diario.",
      detail: "It must be strictly above.",
    }),
    applies: (margin) => anyLine(margin, (line) => line.largePositionIncrease.gt(0)),
  },
  {
    ...about({ en: "Beyond 365 days", es: "Más de 365 días" }).assumed({
      en: "one such position doubles the rate of its whole ISIN in that block.",
      es: "una sola posición así duplica el porcentaje de todo su ISIN en ese bloque.",
    }),
    applies: (margin) => anyLine(margin, (line) => line.settlesBeyondYear),
  },
  {
    ...about({ en: "Offsets", es: "Compensaciones" }).inferred({
      en: "each leg earns the value it gives up x the credit x its own margin rate.",
      es: "cada pata descuenta el valor compensado x el crédito x su propio porcentaje.",
      detail:
        "It gives up spreads x its deltas of market value, and its rate includes increases. A bond's country is its ISIN's first two letters unless given.",
    }),
    applies: ({ trades }) => trades.offsets.length > 0,
  },
  {
    ...about({ en: "Gains", es: "Ganancias" }).inferred({
      en: "an ISIN's gain lowers others in the trades block only, and no block goes below zero.",
      es: "la ganancia de un ISIN solo reduce otros del bloque de compraventas, y ningún bloque es negativo.",
      detail: "This holds in net and gross accounts alike. A failed or held ISIN stops at zero.",
    }),
    applies: (margin) => margin.trades.requirement.lt(0) || anyLine(margin, (line) => line.requirement.lt(0)),
  },
  {
    ...about({ en: "Residual life", es: "Vida residual" }).assumed({
      en: "calendar years from the calculation date; a tranche includes its upper bound.",
      es: "años naturales desde la fecha de cálculo; cada tramo incluye su límite superior.",
    }),
    applies: ({ account }) => Boolean(account.lifeTranches?.length),
  },
  {
    ...about({ en: "Cash positions", es: "Posiciones de efectivo" }).inferred({
      en: "a failed or held seller owes the buyer a coupon paid after the settlement date; a redemption turns every position into cash.",
      es: "el vendedor fallido o retenido debe al comprador el cupón pagado tras la fecha de liquidación; la amortización convierte toda posición en efectivo.",
      detail:
        "§II.4 names the two events and gives no formula. An event counts from the business day before its payment.",
    }),
    applies: ({ cash }) => cash.positions.length > 0,
  },
];

export function marginReadings(margin: AccountMargin): Reading[] {
  return READINGS.filter((reading) => reading.applies(margin));
}

export const all = (): Reading[] => [
  ...READINGS,
  about("Order of offsets").inferred(
    "Every priority within a country, then every priority across countries. A warning says where priority alone would give another discount.",
  ),
  about("Part hold").assumed(
    "The held nominal takes its share of the cash, rounded to cents, and the rest stays pending.",
  ),
  about("Overdue").inferred(
    "A pending position due before the calculation date is margined as failed, with a warning.",
  ),
];
