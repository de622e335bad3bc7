import type { Day } from "../calendar/day";
import type { InputError } from "../input-error";
import type { Benchmark } from "./benchmarks";

/** An index as a trade names it. Each market finds its own curve and fixings for it. */
export interface IndexReference {
  readonly name: string;
  readonly currency: string;
  /** Where a field of its own gives the tenor. Null is overnight. */
  readonly tenor?: string | null;
  /** What the contract code says this leg's index is, for a name that does not tell. */
  readonly implied?: Benchmark;
}

export interface FloatingRate {
  readonly index: IndexReference;
  /** Unused by an overnight index. If absent, the index's usual lag before the period starts. */
  readonly fixingDay?: Day | null;
  /** The index that a stub uses in place of the leg's, or the two that it interpolates. */
  readonly stubIndexes?: readonly IndexReference[];
  /** The rate that the coupon reports as fixed. Used only if the market lacks the fixing. */
  readonly givenRate?: number | null;
  /** A first or stub rate that the parties agreed in place of a fixing. */
  readonly agreedRate?: number | null;
  /** What one unit has grown to at the overnight rate, from the period's start to the day `asOf`. */
  readonly accrued?: { readonly multiplier: number; readonly asOf: Day };
}

export interface Period {
  readonly start: Day;
  readonly end: Day;
  /** In years, by the leg's day count. */
  readonly accrual: number;
  /** Never negative: the coupon's sign says who pays. */
  readonly notional: number;
  /** A number is a fixed rate. */
  readonly rate: number | FloatingRate;
  readonly spread: number;
  /** Its row of CCOUPONS, if it has one to itself. */
  readonly row?: number;
}

/** 2006 ISDA Definitions §6.3: interest earns the spread too when straight, and the bare index when flat. */
export type Compounding = "none" | "flat" | "straight";

/** The interest of one leg that is paid on one day. */
export interface Coupon {
  readonly kind: "coupon";
  /** 1 is received and -1 paid. */
  readonly sign: 1 | -1;
  readonly paymentDay: Day;
  readonly periods: readonly Period[];
  readonly compounding: Compounding;
  /** An FRA is one floating period whose spread is minus the agreed rate, paid early and so discounted at its fixing. */
  readonly fraDiscounting?: boolean;
  /** Of a zero-coupon fixed row that names no method: the same coupon if it compounds, or why that is unknown. */
  readonly ifCompounded?: Coupon | InputError;
  /** Its rows of CCOUPONS. */
  readonly rows: readonly number[];
}

/** A consideration: a known amount, positive when received. */
export interface Payment {
  readonly kind: "payment";
  readonly paymentDay: Day;
  readonly amount: number;
  /** Its row of CCONSIDERATIONS. */
  readonly rows: readonly number[];
}

export type Flow = Coupon | Payment;

/** Contract terms only, so that a trade can be valued on any day's market. */
export interface Trade {
  readonly id: string;
  readonly positionAccount: string;
  readonly currency: string;
  readonly contractCode: string;
  /** The file that its coupons come from. */
  readonly origin: "CCOUPONS" | "COPINIRSFRA" | "CCONSIDERATIONS" | "terms";
  readonly flows: readonly Flow[];
  /** Why its flows are unknown. Valuing it, alone or in a book, throws this. */
  readonly failure?: InputError;
}
