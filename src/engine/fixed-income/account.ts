// What C-VRF-02/2024 needs to margin one account. Each `place` is where the user wrote the row, for messages.
import type { Day } from "../calendar/day";
import type { Decimal } from "../decimal";
import type { Place } from "../input-error";
import type { AccountType } from "../settlement/side";
import type { CashCurve, Wording } from "./discounting";
import type { Coupon, Leg } from "./variation-margin";

export type PositionStatus = "PENDING" | "FAILED" | "HELD";

export interface Position extends Leg {
  readonly isin: string;
  readonly status: PositionStatus;
  /** Where only a part is held. */
  readonly heldNominal?: Decimal;
  readonly place?: Place;
}

export interface Security {
  readonly isin: string;
  /** Dirty. Without it, the clean price and the coupon terms give it. */
  readonly pricePercent?: Decimal;
  readonly cleanPricePercent?: Decimal;
  /** A fraction: the parameter of the bond's residual-life tranche. */
  readonly marginRate?: Decimal;
  readonly tranche?: string;
  /** Its tranche was found in the table of parameters. */
  readonly isFromParameters?: boolean;
  /** The first two letters of the ISIN unless given. */
  readonly country?: string;
  readonly maturity?: Day;
  /** Percent of nominal a year. */
  readonly annualCouponPercent?: Decimal;
  readonly couponsPerYear?: number;
  /** Both are for a bond whose first coupon is short or long. */
  readonly accrualStart?: Day;
  readonly firstCouponDate?: Day;
  readonly place?: Place;
}

export interface OffsetLeg {
  /** A tranche or an ISIN. */
  readonly name: string;
  readonly deltasPerSpread: Decimal;
}

export interface OffsetRule {
  /** The lowest number goes first. */
  readonly priority: number;
  readonly legs: readonly [OffsetLeg, OffsetLeg];
  /** A fraction of the margin on what is offset. */
  readonly credit: Decimal;
  readonly place?: Place;
}

/** A tranche may have several steps: the highest one passed applies. */
export interface LargePositionStep {
  readonly tranche: string;
  readonly aboveNominal: Decimal;
  /** A fraction of the margin rate. */
  readonly increase: Decimal;
}

/** A line of BME's parameters: the bonds whose residual life is above `fromYears` and up to `toYears`. */
export interface LifeTranche {
  readonly tranche: string;
  /** Every country unless given. */
  readonly country?: string;
  readonly fromYears: number;
  readonly toYears: number;
  readonly marginRate: Decimal;
}

/** A coupon or a final redemption whose cash has yet to pass between the parties. Both are percent of nominal. */
export interface CorporateAction {
  readonly isin: string;
  readonly date: Day;
  readonly couponPercent?: Decimal;
  readonly redemptionPercent?: Decimal;
}

export interface MarginAccount {
  readonly calculationDate: Day;
  readonly positions: readonly Position[];
  /** By ISIN. */
  readonly securities: ReadonlyMap<string, Security>;
  readonly curve: CashCurve;
  /** Net unless given. */
  readonly accountType?: AccountType;
  readonly offsets?: readonly OffsetRule[];
  readonly largePositions?: readonly LargePositionStep[];
  /** By ISIN. A bond that is not listed here pays what its coupon terms say, if it has any. */
  readonly coupons?: ReadonlyMap<string, readonly Coupon[]>;
  /** Cash still to settle with no securities against it. Negative is owed by the member. */
  readonly cashItems?: readonly Decimal[];
  readonly lifeTranches?: readonly LifeTranche[];
  readonly corporateActions?: readonly CorporateAction[];
  /** The formula unless given. */
  readonly dayCount?: Wording;
  readonly repoCoupon?: Wording;
}
