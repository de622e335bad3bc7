// Digital Assets General Conditions §2.5: the arithmetic average of the index over the 60 minutes before expiry.
import { type Day, isoDay } from "../calendar/day";
import { type Decimal, sumDecimals } from "../decimal";
import { InputError, MissingInputError, type Place } from "../input-error";
import { EXPIRY_HOUR_UTC } from "./expiry";

export interface IndexPrice {
  readonly day: Day;
  /** Since midnight UTC. */
  readonly seconds: number;
  readonly price: Decimal;
  readonly place?: Place;
}

export interface ExpiryPrice {
  readonly expiryDate: Day;
  readonly pricesAveraged: number;
  readonly pricesOutside: number;
  readonly minutesWithoutPrice: number;
  readonly total: Decimal;
  readonly average: Decimal;
}

const WINDOW_MINUTES = 60;
const WINDOW_END = EXPIRY_HOUR_UTC * 3600;
const WINDOW_START = WINDOW_END - WINDOW_MINUTES * 60;

/** From 15:00:00 up to, but not including, 16:00:00. A price listed twice counts once. */
export function expiryPrice(prices: readonly IndexPrice[], expiryDate: Day): ExpiryPrice {
  const inWindow = prices.filter(
    ({ day, seconds }) => day === expiryDate && seconds >= WINDOW_START && seconds < WINDOW_END,
  );
  const bySecond = new Map<number, Decimal>();
  for (const { seconds, price, place } of inWindow) {
    if (bySecond.get(seconds)?.eq(price) === false)
      throw new InputError(
        {
          en: "another row gives a different price for this time",
          es: "otra fila da un precio distinto para esta hora",
        },
        place,
      );
    bySecond.set(seconds, price);
  }
  if (bySecond.size === 0) {
    throw new MissingInputError({
      en: `no index price lies between 15:00 and 16:00 UTC on ${isoDay(expiryDate)}; without one, the trading venue sets the price`,
      es: `no hay ningún precio del índice entre las 15:00 y las 16:00 UTC del ${isoDay(expiryDate)}; en ese caso, el precio lo fija el centro de negociación`,
    });
  }
  const total = sumDecimals(bySecond.values());
  return {
    expiryDate,
    pricesAveraged: bySecond.size,
    pricesOutside: prices.length - inWindow.length,
    minutesWithoutPrice: WINDOW_MINUTES - new Set(inWindow.map(({ seconds }) => Math.floor(seconds / 60))).size,
    total,
    average: total.div(bySecond.size),
  };
}
