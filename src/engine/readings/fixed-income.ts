// How we read C-VRF-02/2024 where it is silent or disagrees with itself, and when each reading shapes a result.
import type { Reading } from "./reading";
import type { AccountMargin } from "../fixed-income/account-margin";
import { COMPOUND_FROM_DAYS } from "../fixed-income/discounting";
import type { Lot } from "../fixed-income/holdings";
import type { IsinMargin } from "../fixed-income/initial-margin";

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
    point: DAYS,
    basis: "printed",
    reading: {
      en: "t counts from tomorrow, as the formula does; the prose counts from the next business day.",
      es: "t se cuenta desde mañana, como en la fórmula; el texto cuenta desde el día hábil siguiente.",
    },
    applies: (margin) => margin.account.dayCount !== "PROSE" && dayCountMatters(margin),
  },
  {
    point: DAYS,
    basis: "printed",
    reading: {
      en: "t counts from the next business day, as the prose does; the formula counts from tomorrow.",
      es: "t se cuenta desde el día hábil siguiente, como en el texto; la fórmula cuenta desde mañana.",
    },
    applies: (margin) => margin.account.dayCount === "PROSE" && dayCountMatters(margin),
  },
  {
    point: { en: "Tomorrow", es: "Mañana" },
    basis: "inferred",
    reading: {
      en: "scenario 3 leaves out the next TARGET business day.",
      es: "el escenario 3 excluye el siguiente día hábil TARGET.",
    },
    applies: (margin) =>
      dayCountMatters(margin) &&
      anyLot(margin, (lot) => lot.status === "PENDING" && lot.settlementDate === margin.discounting.nextBusinessDay),
  },
  {
    point: { en: "Curve", es: "Curva" },
    basis: "assumed",
    reading: {
      en: "linear in days between its points, flat outside them.",
      es: "lineal en días entre sus puntos y plana fuera de ellos.",
    },
    applies: ({ account }) => account.curve.length > 1,
  },
  {
    point: { en: "Accrued interest", es: "Cupón corrido" },
    basis: "assumed",
    reading: {
      en: "actual/actual (ICMA), with yearly coupons unless stated.",
      es: "actual/actual (ICMA), con cupón anual salvo que se indique otro.",
    },
    applies: ({ holdings }) => holdings.some((holding) => holding.accruedPercent?.gt(0)),
  },
  {
    point: { en: "Coupons", es: "Cupones" },
    basis: "inferred",
    reading: {
      en: "counted up to and including the settlement date; a position with no kind is a repo.",
      es: "se cuentan hasta la fecha de liquidación inclusive; una posición sin tipo es un repo.",
    },
    applies: (margin) => anyLot(margin, (lot) => lot.coupons.length > 0),
  },
  {
    point: { en: "Coupon rate", es: "Tipo del cupón" },
    basis: "printed",
    reading: {
      en: "a repo reads the curve at the coupon's term, a simultánea at the trade's.",
      es: "un repo lee la curva al plazo del cupón, y una simultánea al de la operación.",
    },
    applies: (margin) => margin.account.curve.length > 1 && anyLot(margin, (lot) => lot.coupons.length > 0),
  },
  {
    point: { en: "Distant coupon", es: "Cupón lejano" },
    basis: "printed",
    reading: {
      en: "discounted at simple interest even from 365 days on.",
      es: "se descuenta a interés simple incluso a partir de 365 días.",
    },
    applies: (margin) =>
      anyLot(margin, (lot) => lot.coupons.some(({ date }) => margin.discounting.daysTo(date) >= COMPOUND_FROM_DAYS)),
  },
  {
    point: REPO_COUPON,
    basis: "printed",
    reading: {
      en: "credited to the seller of the securities, as the formula does; the prose debits it.",
      es: "se abona al vendedor de los valores, como en la fórmula; el texto se lo carga.",
    },
    applies: (margin) => margin.account.repoCoupon !== "PROSE" && repoCouponMatters(margin),
  },
  {
    point: REPO_COUPON,
    basis: "printed",
    reading: {
      en: "debited to the seller of the securities, as the prose says; the formula credits it.",
      es: "se carga al vendedor de los valores, como dice el texto; la fórmula se lo abona.",
    },
    applies: (margin) => margin.account.repoCoupon === "PROSE" && repoCouponMatters(margin),
  },
  {
    point: { en: "Large positions", es: "Grandes posiciones" },
    basis: "inferred",
    reading: {
      en: "a tranche's net nominal, bought or sold, is set against its daily volume.",
      es: "el nominal neto del tramo, comprado o vendido, se compara con su volumen diario.",
    },
    applies: (margin) => anyLine(margin, (line) => line.largePositionIncrease.gt(0)),
  },
  {
    point: { en: "Beyond 365 days", es: "Más de 365 días" },
    basis: "assumed",
    reading: {
      en: "one such position doubles the rate of its whole ISIN in that block.",
      es: "una sola posición así duplica el porcentaje de todo su ISIN en ese bloque.",
    },
    applies: (margin) => anyLine(margin, (line) => line.settlesBeyondYear),
  },
  {
    point: { en: "Offsets", es: "Compensaciones" },
    basis: "inferred",
    reading: {
      en: "each leg earns the value it gives up x the credit x its own margin rate.",
      es: "cada pata descuenta el valor compensado x el crédito x su propio porcentaje.",
    },
    applies: ({ trades }) => trades.offsets.length > 0,
  },
  {
    point: { en: "Gains", es: "Ganancias" },
    basis: "inferred",
    reading: {
      en: "an ISIN's gain lowers others in the trades block only, and no block goes below zero.",
      es: "la ganancia de un ISIN solo reduce otros del bloque de compraventas, y ningún bloque es negativo.",
    },
    applies: (margin) => margin.trades.requirement.lt(0) || anyLine(margin, (line) => line.requirement.lt(0)),
  },
];

export function marginReadings(margin: AccountMargin): Reading[] {
  return READINGS.filter((reading) => reading.applies(margin));
}
