import { type Day, isoDay } from "../../engine/calendar/day";
import { groupBy, sum } from "../../engine/collections";
import { multiplierFromFixings } from "../../engine/rates/overnight";
import type { PeriodValue } from "../../engine/rates/trade-value";
import { digits, en, english, es, firstFew, joinTexts, percent, type Text } from "../../engine/text";
import { type TableRow, tableRows } from "../../session/table-row";
import { listDifferences, type NamedPair, THREE_CLAUSES, THREE_NAMES } from "../pairs";
import type { Account } from "./account";
import { figureIn } from "./reported";
import { type Step, stepOf } from "./step";
import type { ValuedBook } from "./valued-book";

/** A period whose rate is already known, in whole or in part, with its row of CCOUPONS. */
interface KnownPeriod extends PeriodValue {
  readonly tradeId: string;
  readonly row: TableRow;
}

function knownPeriods({ day }: Account, { trades }: ValuedBook): KnownPeriod[] {
  const rows = tableRows(day, "irs", "CCOUPONS");
  return trades.flatMap(({ trade, flows }) =>
    flows
      .flatMap(({ periods }) => periods)
      .flatMap((value) => {
        const row = rows[value.period.row ?? -1];
        const isKnown = ["fixing", "given", "multiplier"].includes(value.source);
        return isKnown && row ? [{ ...value, tradeId: trade.id, row }] : [];
      }),
  );
}

function tradeIds(periods: readonly { readonly tradeId: string }[]): Text {
  return firstFew([...new Set(periods.map(({ tradeId }) => tradeId))], (id) => id, THREE_NAMES);
}

function leaveUnfixed({ sheet }: Account, step: Step, periods: readonly KnownPeriod[]): void {
  if (periods.length === 0) return;
  const ids = tradeIds(periods);
  sheet.skip(step, {
    en: en`Needs CFIXING with the fixings of ${ids}. Their rates are taken as CCOUPONS gives them.`,
    es: es`Hace falta CFIXING con los fixings de ${ids}. Sus tipos se toman tal como los da CCOUPONS.`,
  });
}

function checkTermFixings(account: Account, periods: readonly KnownPeriod[]): void {
  const measure = { en: "Fixings", es: "Fixings" };
  const step = stepOf(account, "book", measure, { unit: "ratio", tolerance: account.tolerances.rate });
  const pairs = periods
    .filter(({ fixings }) => fixings.length > 0)
    .map(({ rate, fixings, period, row, tradeId }) => {
      const figure = figureIn(row, "rate");
      // The specification calls the field the official fixing, but a file may include the spread.
      const ours =
        Math.abs(rate + period.spread - figure.reported) < Math.abs(rate - figure.reported) / 1e3
          ? rate + period.spread
          : rate;
      const name = joinTexts(
        fixings.map(({ index, day }) => `${index} ${isoDay(day)}`),
        " / ",
      );
      const effect = (ours - figure.reported) * period.notional * period.accrual;
      return { ...figure, ours, tradeId, effect, name: () => name };
    });
  account.sheet.checkAll(step, pairs, {
    cause(differing): Text {
      const byFixing = [...groupBy(differing, (pair) => english(pair.name())).values()];
      const listed = firstFew(
        byFixing,
        (own) => {
          const [name, ids] = [own[0].name(), tradeIds(own)];
          const [ours, reported] = [own[0].ours, own[0].reported].map(percent);
          const effect = sum(own.map((pair) => Math.abs(pair.effect)));
          return {
            en: en`${name} is ${ours} in CFIXING but ${reported} in the coupons of ${ids}, which is ${effect} of interest`,
            es: es`${name} es ${ours} en CFIXING pero ${reported} en los cupones de ${ids}, lo que supone ${effect} de intereses`,
          };
        },
        THREE_CLAUSES,
      );
      return { en: en`The fixing ${listed}.`, es: es`El fixing ${listed}.` };
    },
  });
  const given = periods.filter(({ source }) => source === "given");
  leaveUnfixed(account, step, given);
}

interface MultiplierPair extends NamedPair {
  readonly start: Day;
  readonly index: string;
}

/** A wrong overnight fixing shows in every running coupon that began by its day, and in none that began later. */
function describeOvernightGap(
  pairs: readonly MultiplierPair[],
  differing: readonly MultiplierPair[],
  today: Day,
): Text {
  const [{ index, ours, reported }] = differing;
  const from = Math.max(...differing.map(({ start }) => start));
  const later = pairs.filter((pair) => pair.index === index && pair.start > from).map(({ start }) => start);
  const [first, last] = [isoDay(from), isoDay(Math.min(today, ...later) - 1)];
  const oneDayBp = digits(Math.abs(ours / reported - 1) * 360 * 1e4, 1);
  const listed = listDifferences(differing, (multiplier) => digits(multiplier, 10));
  return {
    en: en`The ${index} fixings of CFIXING do not compound to BME's Fixing_multiplier (${listed}). One fixing from ${first} to ${last}, off by about ${oneDayBp} bp for a day, would do that. We value with BME's multiplier.`,
    es: es`Los fixings de ${index} de CFIXING no capitalizan al Fixing_multiplier de BME (${listed}). Bastaría un fixing entre el ${first} y el ${last} desviado unos ${oneDayBp} pb durante un día. Valoramos con el multiplicador de BME.`,
  };
}

function checkOvernightFixings(account: Account, { market }: ValuedBook, periods: readonly KnownPeriod[]): void {
  const measure = { en: "Overnight fixings, compounded", es: "Fixings a un día, capitalizados" };
  const step = stepOf(account, "book", measure, { unit: "ratio", tolerance: account.tolerances.rate });
  const pairs: MultiplierPair[] = [];
  const unfixed: KnownPeriod[] = [];
  for (const known of periods.filter(({ source }) => source === "multiplier")) {
    const { period, row, tradeId } = known;
    const ours = multiplierFromFixings(period, market);
    const name = (): Text => ({ en: `trade ${tradeId}`, es: `operación ${tradeId}` });
    const index = typeof period.rate === "number" ? "" : period.rate.index.name;
    if (ours === null) unfixed.push(known);
    else pairs.push({ ...figureIn(row, "Fixing_multiplier"), ours, start: period.start, index, name });
  }
  account.sheet.checkAll(step, pairs, {
    cause: (differing) => describeOvernightGap(pairs, differing, market.valuationDay),
  });
  leaveUnfixed(account, step, unfixed);
}

/** The rates that BME's running coupons use, against the published ones in CFIXING. */
export function checkFixings(account: Account, book: ValuedBook): void {
  const periods = knownPeriods(account, book);
  checkTermFixings(account, periods);
  checkOvernightFixings(account, book, periods);
}
