// The coupons that change hands, which the NPV no longer holds or is about to lose.
import { isoDay } from "../../engine/calendar/day";
import { groupBy, sum } from "../../engine/collections";
import { InputError, resultOrFault } from "../../engine/input-error";
import { flowsPaid } from "../../engine/irs/daily-cash";
import type { Trade } from "../../engine/rates/trade";
import type { FlowValue } from "../../engine/rates/trade-value";
import { en, es, type Text } from "../../engine/text";
import { sessionsAround } from "../../session/irs/daily-cash";
import { tradesOfAccount } from "../../session/irs/exposures";
import { tableRows } from "../../session/table-row";
import { amountTolerance } from "../compare";
import { listDifferences, type NamedPair } from "../pairs";
import { toleranceOfLines } from "../worksheet";
import type { Account } from "./account";
import { stepOf } from "./step";
import { reportedFlow, type ValuedBook } from "./valued-book";

const PAID: Text = { en: "Coupons paid", es: "Cupones pagados" };
const DUE: Text = { en: "Coupons due", es: "Cupones a liquidar" };

interface Payment extends NamedPair {
  readonly trade: Trade;
  readonly value: FlowValue;
}

/** One flow at a time, so that an old coupon whose fixing is no longer published does not cost the others their check. */
function couponsPaid({ day, account }: Account, { market }: ValuedBook, until: number): Payment[] {
  return tradesOfAccount(day, account).flatMap((trade) =>
    trade.flows
      .filter(({ kind, paymentDay }) => kind === "coupon" && paymentDay <= until)
      .flatMap((flow): Payment[] => {
        const values = resultOrFault(() => flowsPaid({ ...trade, flows: [flow] }, market, -Infinity, until));
        if (values instanceof InputError) return [];
        const [value] = values;
        const figure = reportedFlow(day, value, "amount");
        if (!figure || Number.isNaN(figure.reported)) return [];
        return [{ ...figure, ours: value.amount, trade, value, name: () => `${trade.id} ${isoDay(flow.paymentDay)}` }];
      }),
  );
}

/** The specification does not say what a compounding period or an FRA shows as its amount. */
function isPlain({ value: { flow, rows } }: Payment): boolean {
  return rows.length === 1 && flow.kind === "coupon" && !flow.fraDiscounting;
}

/** Coupons already paid, one by one, and what is due on the next business day in each currency. */
export function checkPayments(account: Account, book: ValuedBook): void {
  const { day, settings, sheet, tolerances } = account;
  const { today, next } = sessionsAround(day);
  const rows = tableRows(day, "irs", "CCOUPONS");
  const all = couponsPaid(account, book, next);
  const describe = (differing: readonly Payment[]): Text => ({
    en: en`The coupon of trade ${listDifferences(differing)}.`,
    es: es`El cupón de la operación ${listDifferences(differing)}.`,
  });
  // With no stage: a coupon that is paid is no part of the NPV or the margin.
  const paid = all.filter((payment) => payment.value.flow.paymentDay <= today && isPlain(payment));
  const step = { ...stepOf(account, "book", PAID), stage: undefined, restsOn: ["book"] };
  sheet.checkAll(step, paid, { cause: describe });

  const due = all.filter(({ value }) => value.flow.paymentDay > today);
  for (const [currency, own] of groupBy(due, ({ trade }) => trade.currency)) {
    const lines = own.flatMap(({ value }) => value.rows.map((row) => rows[row]));
    // An overnight coupon's last fixing is still projected.
    const isFixed = own.every(({ value }) => value.periods.every(({ multiplier }) => multiplier === undefined));
    const tolerance = isFixed ? amountTolerance(settings, toleranceOfLines(lines.length + 1)) : tolerances.amount;
    const reported = sum(own.map((payment) => payment.reported));
    const figure = { ...step, measure: { en: en`${DUE}, ${currency}`, es: es`${DUE}, ${currency}` }, currency };
    const differing = own.filter(
      (payment) => Math.abs(payment.ours - payment.reported) > tolerance.absolute / own.length,
    );
    sheet.check({ ...figure, reported, cell: own[0].cell, lines, tolerance }, () => ({
      value: sum(own.map(({ ours }) => ours)),
      cause: () => describe(differing),
      doubt: () =>
        differing.some(isPlain)
          ? undefined
          : {
              en: "The specification does not say what amount an FRA or a compounding period shows.",
              es: "La especificación no dice qué importe muestra un FRA o un periodo de capitalización.",
            },
    }));
  }
}
