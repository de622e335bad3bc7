import { isoDay } from "../../engine/calendar/day";
import { groupBy, sum } from "../../engine/collections";
import type { Trade } from "../../engine/rates/trade";
import { type FlowValue, valueTrade } from "../../engine/rates/trade-value";
import { digits, en, es, firstFew, sentences, type Text } from "../../engine/text";
import { listDifferences, type NamedPair, THREE_CLAUSES } from "../pairs";
import type { Account } from "./account";
import { INTERPOLATIONS, otherInterpolations } from "./alternatives";
import { allFit, findMovedKnot, type Observation } from "./knot-search";
import { type Step, stepOf } from "./step";
import { reportedFlow, type ValuedBook } from "./valued-book";
import { wouldExplain } from "./words";

type Measure = "discountFactor" | "amount" | "npv";

interface FlowPair extends NamedPair, Observation {
  readonly trade: Trade;
}

const MEASURES: Readonly<Record<Measure, Text>> = {
  discountFactor: { en: "Discount factors", es: "Factores de descuento" },
  amount: { en: "Coupon amounts", es: "Importes de los cupones" },
  npv: { en: "Coupon NPV", es: "NPV de los cupones" },
};

export function flowName({ id }: Trade, { flow, periods }: FlowValue): Text {
  const paid = isoDay(flow.paymentDay);
  const rate = periods.at(0)?.period.rate;
  if (rate === undefined)
    return { en: `trade ${id}, fee of ${paid}`, es: `operación ${id}, pago adicional del ${paid}` };
  const leg = typeof rate === "number" ? { en: "fixed", es: "fijo" } : rate.index.name;
  return { en: en`trade ${id}, ${leg} coupon paid ${paid}`, es: es`operación ${id}, cupón ${leg} pagado el ${paid}` };
}

/** A fee's amount is an input, and the specification does not say what a compounding period or an FRA shows as its own. */
export function hasComparableAmount({ flow, rows }: FlowValue): boolean {
  return flow.kind === "coupon" && rows.length === 1 && !flow.fraDiscounting;
}

function pairsOf({ day }: Account, { trades }: ValuedBook, measure: Measure): FlowPair[] {
  return trades.flatMap(({ trade, flows }) =>
    flows.flatMap((value): FlowPair[] => {
      const figure = measure !== "amount" || hasComparableAmount(value) ? reportedFlow(day, value, measure) : undefined;
      if (!figure) return [];
      const on: Observation["on"] = (market) => valueTrade({ ...trade, flows: [value.flow] }, market).flows[0][measure];
      // Spreading the figure here would take a tenth of a whole reconciliation.
      const { reported, cell } = figure;
      return [{ reported, cell, ours: value[measure], trade, on, name: () => flowName(trade, value) }];
    }),
  );
}

/** The other interpolation, or one moved knot, if either gives all of BME's figures. */
function curveCause(
  { suspectKnots }: Account,
  { market }: ValuedBook,
  { tolerance }: Step,
  pairs: readonly FlowPair[],
  differing: readonly FlowPair[],
): Text | undefined {
  const other = otherInterpolations(market.interpolation).find((interpolation) =>
    allFit(pairs, { ...market, interpolation }, tolerance),
  );
  if (other) return wouldExplain(INTERPOLATIONS[other]);
  const knot = findMovedKnot(market, differing, pairs, tolerance);
  if (!knot) return undefined;
  suspectKnots.push(knot);
  return { en: en`BME's figures are those of ${knot}.`, es: es`Las cifras de BME se obtienen con ${knot}.` };
}

function describeTrades(differing: readonly FlowPair[]): Text {
  const gaps = [...groupBy(differing, (pair) => pair.trade.id)].map(([id, own]) => ({
    id,
    gap: sum(own.map(({ ours, reported }) => ours - reported)),
  }));
  gaps.sort((left, right) => Math.abs(right.gap) - Math.abs(left.gap));
  const listed = firstFew(gaps, ({ id, gap }) => ({ en: en`${id} ${gap}`, es: es`${id} ${gap}` }), THREE_CLAUSES);
  return {
    en: en`Ours less BME's, by trade: ${listed}.`,
    es: es`Nuestra cifra menos la de BME, por operación: ${listed}.`,
  };
}

/** One figure of every unpaid coupon and fee, against CCOUPONS and CCONSIDERATIONS. */
export function checkFlows(account: Account, book: ValuedBook, measure: Measure): void {
  const isFactor = measure === "discountFactor";
  const step = stepOf(account, "book", MEASURES[measure], {
    unit: isFactor ? "ratio" : "amount",
    tolerance: isFactor ? account.tolerances.rate : account.tolerances.amount,
  });
  const pairs = pairsOf(account, book, measure);
  account.sheet.checkAll(step, pairs, {
    cause(differing): Text {
      const [count, all] = [differing.length, pairs.length].map((length) => digits(length, 0));
      const tally = {
        en: en`${step.measure}: ${count} of ${all} differ`,
        es: es`${step.measure}: difieren ${count} de ${all}`,
      };
      const ofCurve = curveCause(account, book, step, pairs, differing);
      if (ofCurve) return sentences({ en: `${tally.en}.`, es: `${tally.es}.` }, ofCurve);
      const listed = listDifferences(differing, isFactor ? (factor) => digits(factor, 10) : undefined);
      return sentences(
        { en: en`${tally} (${listed}).`, es: es`${tally} (${listed}).` },
        !isFactor && differing.length > 1 && describeTrades(differing),
      );
    },
  });
}
