import { remember } from "../cache";
import { couponAmount, couponDerivatives, type Derivatives, product } from "./coupon-amount";
import { flowArrays, forKnotsOf, type KnotNumbering, valueChange } from "./flow-arrays";
import type { Curve } from "./market";
import type { WholeCoupon } from "./net-flows";

export interface CompiledCoupon {
  readonly npv: number;
  /** The derivatives of its value by each knot that it depends on, per bp. */
  derivatives(): Map<number, Derivatives>;
  valueChange(shiftsBp: Float64Array): number;
}

/** Each forward and the discount factor move as flows do; the coupon's own formula then puts them together. */
export function compileWholeCoupon(
  { coupon, rates }: WholeCoupon,
  discounting: Curve | null,
  numbering: KnotNumbering,
): CompiledCoupon {
  const { paymentDay } = coupon;
  const unitPayment = { amount: 1, paymentDay, curve: null, start: paymentDay, end: paymentDay };
  const discount = flowArrays([unitPayment], discounting, numbering);
  const forwardTerms = rates.flatMap(({ forwards }, period) =>
    forwards.map(({ weight, curve, start, end }) => ({ amount: weight, paymentDay, curve, start, end, period })),
  );
  const forwards = flowArrays(forwardTerms, null, numbering);
  const baseRates = Float64Array.from(rates, ({ constant }) => constant);
  forwardTerms.forEach(({ period }, flow) => (baseRates[period] += forwards.values[flow]));
  const discountFactor = discount.values[0];
  const npv = couponAmount(coupon, baseRates) * discountFactor;
  const shiftedRates = new Float64Array(baseRates.length);

  return {
    npv,
    derivatives() {
      // For each knot, every period's rate and, last, the discount factor.
      const inputsByKnot = new Map<number, Derivatives[]>();
      const unmoved = [...baseRates, discountFactor].map((value) => ({ value, first: 0, second: 0 }));
      const move = (knot: number, input: number, size: number, weight: number): void => {
        const inputs = remember(inputsByKnot, knot, () => [...unmoved]);
        const { value, first, second } = inputs[input];
        inputs[input] = { value, first: first + size * weight, second: second + size * weight ** 2 };
      };
      forwardTerms.forEach(({ period }, flow) =>
        forKnotsOf(forwards, flow, (knot, weight) => move(knot, period, forwards.values[flow], weight)),
      );
      forKnotsOf(discount, 0, (knot, weight) => move(knot, baseRates.length, discountFactor, weight));
      return new Map(
        [...inputsByKnot].map(([knot, inputs]) => [
          knot,
          product(couponDerivatives(coupon, inputs), inputs[baseRates.length]),
        ]),
      );
    },
    valueChange(shiftsBp) {
      shiftedRates.set(baseRates);
      for (let flow = 0; flow < forwardTerms.length; flow++)
        shiftedRates[forwardTerms[flow].period] += valueChange(forwards, shiftsBp, flow, flow + 1);
      return couponAmount(coupon, shiftedRates) * (discountFactor + valueChange(discount, shiftsBp)) - npv;
    },
  };
}
