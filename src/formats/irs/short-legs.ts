import { isoDay } from "../../engine/calendar/day";
import { at } from "../../engine/input-error";
import { en, es, type Text } from "../../engine/text";
import { numbers, placeOf, type Table, texts } from "../table";

/** A maturity may be stated unadjusted, and so lie a long weekend or two from its last coupon's end. */
const ADJUSTMENT_DAYS = 10;

interface Reach {
  readonly row: number;
  /** The latest end of a coupon, by P or R. */
  readonly ends: Map<string, number>;
}

function reachOfTrades(coupons: Table): Reach[] {
  const [accounts, ids, sides] = ["PositionAccount", "CCP Trade Id", "Leg_Side"].map((name) => texts(coupons, name));
  const endDates = numbers(coupons, "endDate");
  const trades = new Map<string, Reach>();
  for (let row = 0, next = 0; row < coupons.rowCount; row = next) {
    let end = 0;
    for (; ids[next] === ids[row] && sides[next] === sides[row] && accounts[next] === accounts[row]; next++)
      if (endDates[next] > end) end = endDates[next];
    const key = `${accounts[row]} ${ids[row]}`;
    const trade = trades.get(key) ?? { row, ends: new Map<string, number>() };
    trade.ends.set(sides[row], Math.max(end, trade.ends.get(sides[row]) ?? 0));
    trades.set(key, trade);
  }
  return [...trades.values()];
}

function shortTrades(coupons: Table): Reach[] {
  const [maturities, codes] = [numbers(coupons, "Maturity Date"), texts(coupons, "ContractCode")];
  return reachOfTrades(coupons).filter(
    ({ row, ends }) =>
      !/^FRA/i.test(codes[row]) && (ends.size < 2 || Math.min(...ends.values()) < maturities[row] - ADJUSTMENT_DAYS),
  );
}

/** The trade of the file's last row, if its coupons stop short. */
export function tradeCutOff(coupons: Table): string | undefined {
  const ids = texts(coupons, "CCP Trade Id");
  return shortTrades(coupons)
    .map(({ row }) => ids[row])
    .find((id) => id === ids.at(-1));
}

/** CCOUPONS cut off at the end of a line looks whole, but leaves a swap with a leg that is missing or stops early. */
export function shortLegWarnings(coupons: Table): Text[] {
  const [maturities, short] = [numbers(coupons, "Maturity Date"), shortTrades(coupons)];
  if (short.length === 0) return [];
  const [{ row, ends }] = short;
  const fault =
    ends.size < 2
      ? { en: "has coupons for one leg only", es: "solo tiene cupones de una pata" }
      : {
          en: `matures on ${isoDay(maturities[row])}, but one leg's coupons stop on ${isoDay(Math.min(...ends.values()))}`,
          es: `vence el ${isoDay(maturities[row])}, pero los cupones de una pata terminan el ${isoDay(Math.min(...ends.values()))}`,
        };
  const others =
    short.length > 1
      ? { en: ` (and ${short.length - 1} more like it)`, es: ` (y ${short.length - 1} más como ella)` }
      : "";
  const trade = {
    en: en`trade ${texts(coupons, "CCP Trade Id")[row]} ${fault}${others}`,
    es: es`la operación ${texts(coupons, "CCP Trade Id")[row]} ${fault}${others}`,
  };
  return [
    at(placeOf(coupons, row), {
      en: en`${trade}, so the file may be cut off`,
      es: es`${trade}, por lo que el fichero puede estar incompleto`,
    }),
  ];
}
