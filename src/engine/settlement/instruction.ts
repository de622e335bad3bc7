// C-RV-03/2025: the trades that go into netting and the settlement instructions that come out.
import { addBusinessDays } from "../calendar/business-calendar";
import type { Day } from "../calendar/day";
import { TARGET } from "../calendar/target";
import type { Decimal } from "../decimal";
import type { Place } from "../input-error";
import type { AccountType, Side } from "./side";

export interface Trade {
  /** "" if the user gave none. */
  readonly id: string;
  readonly account: string;
  readonly accountType: AccountType;
  readonly isin: string;
  readonly side: Side;
  /** The side gives the sign of both. Cash is negative only if it moves with the securities. */
  readonly quantity: Decimal;
  readonly cash: Decimal;
  /** Cash for each security, where the cash is that of a stated price. */
  readonly unitPrice?: Decimal;
  readonly tradeDate: Day;
  readonly settlementDate: Day;
  /** Fails of earlier sessions and buy-ins are neither netted nor aggregated (C-RV-03/2025 §1). */
  readonly exclusion?: "FAILED" | "BUY-IN";
  /** How much of a sale is held when the instructions are made. */
  readonly heldQuantity?: Decimal;
  readonly place?: Place;
}

/** A hold lifted. With no date, that was after the instructions were made. */
export interface Release {
  readonly trade: string;
  /** The whole hold unless given. */
  readonly quantity?: Decimal;
  readonly date?: Day;
  readonly place?: Place;
}

/** Both are positive when the member receives them. */
export interface Movement {
  readonly securities: Decimal;
  readonly cash: Decimal;
}

/** The part of a trade that one instruction covers (C-RV-03/2025 §4). */
export interface TradePart extends Movement {
  readonly trade: Trade;
}

/** The codes are those of BME's MT518, which has none for a collection without delivery: CWD is ours. */
export type InstructionType = "DVP" | "RVP" | "DWP" | "RWP" | "DFP" | "RFP" | "PWD" | "CWD" | "ROC";

export interface Instruction extends Movement {
  readonly id: string;
  readonly account: string;
  readonly isin: string;
  readonly tradeDate: Day;
  readonly settlementDate: Day;
  readonly type: InstructionType;
  readonly origin: "NETTING" | "AGGREGATION" | "RELEASE";
  /** False for the instruction with no securities and no cash, which is booked as settled (C-RV-03/2025 §2). */
  readonly sent: boolean;
  /** Null if it is not sent, or comes from a release with no date. */
  readonly sendDate: Day | null;
  readonly parts: readonly TradePart[];
}

/** By the direction of the securities, then of the cash: out, none, in. */
const TYPES: readonly (readonly InstructionType[])[] = [
  ["DWP", "DFP", "DVP"],
  ["PWD", "ROC", "CWD"],
  ["RVP", "RFP", "RWP"],
];

/** C-RV-03/2025 §2: the eight types, and the empty instruction. */
export function instructionType({ securities, cash }: Movement): InstructionType {
  return TYPES[securities.cmp(0) + 1][cash.cmp(0) + 1];
}

/** Shares are priced each, and bonds in percent of nominal. */
export function unitPriceOf(price: Decimal, counted: "shares" | "nominal"): Decimal {
  return counted === "shares" ? price : price.div(100);
}

/** Cash settles to the cent. */
export function cashAtPrice(quantity: Decimal, unitPrice: Decimal): Decimal {
  return quantity.times(unitPrice).toDecimalPlaces(2);
}

/** C-RV-03/2025 §1 and §4: instructions are made and sent at the end of the business day before they are due. */
export function eveOf(settlementDate: Day): Day {
  return addBusinessDays(TARGET, settlementDate, -1);
}
