import type { Coupon } from "./trade";

/** A quantity with its first and second derivatives by one zero rate. */
export interface Derivatives {
  readonly value: number;
  readonly first: number;
  readonly second: number;
}

/** What the coupon pays, signed, given each period's rate before the spread. */
export function couponAmount(coupon: Coupon, rates: ArrayLike<number>): number {
  const { periods, compounding } = coupon;
  let interest = 0;
  for (let position = 0; position < periods.length; position++) {
    const { notional, spread, accrual } = periods[position];
    const rate = rates[position];
    if (compounding !== "none") interest *= 1 + (compounding === "straight" ? rate + spread : rate) * accrual;
    interest += notional * (rate + spread) * accrual;
  }
  // 2006 ISDA Definitions §8.4(b): an FRA is paid early, so its interest is discounted at its own fixing.
  if (coupon.fraDiscounting) interest /= 1 + rates[0] * periods[0].accrual;
  return coupon.sign * interest;
}

export function product(left: Derivatives, right: Derivatives): Derivatives {
  return {
    value: left.value * right.value,
    first: left.first * right.value + left.value * right.first,
    second: left.second * right.value + 2 * left.first * right.first + left.value * right.second,
  };
}

function linear(constant: number, slope: number, { value, first, second }: Derivatives): Derivatives {
  return { value: constant + slope * value, first: slope * first, second: slope * second };
}

function plus(left: Derivatives, right: Derivatives): Derivatives {
  return { value: left.value + right.value, first: left.first + right.first, second: left.second + right.second };
}

function reciprocal({ value, first, second }: Derivatives): Derivatives {
  return { value: 1 / value, first: -first / value ** 2, second: (2 * first ** 2) / value ** 3 - second / value ** 2 };
}

/** `couponAmount`, step for step, by the chain rule. */
export function couponDerivatives(coupon: Coupon, rates: readonly Derivatives[]): Derivatives {
  const { periods, compounding } = coupon;
  let interest: Derivatives = { value: 0, first: 0, second: 0 };
  periods.forEach(({ notional, spread, accrual }, position) => {
    const rate = rates[position];
    if (compounding !== "none")
      interest = product(interest, linear(compounding === "straight" ? 1 + spread * accrual : 1, accrual, rate));
    interest = plus(interest, linear(notional * spread * accrual, notional * accrual, rate));
  });
  if (coupon.fraDiscounting) interest = product(interest, reciprocal(linear(1, periods[0].accrual, rates[0])));
  return linear(0, coupon.sign, interest);
}
