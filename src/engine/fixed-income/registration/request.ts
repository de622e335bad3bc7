// C-VRF-06/2023: what Iberclear sends BME Clearing for a repo or a simultánea, and what comes back.
import type { Day } from "../../calendar/day";
import type { Decimal } from "../../decimal";
import type { Place } from "../../input-error";
import type { Side } from "../../settlement/side";
import type { Text } from "../../text";

/** One participant's instruction for one leg: C-VRF-06/2023 §1.A, items a) to j). */
export interface RegistrationLeg {
  readonly participant: string;
  readonly counterparty: string;
  readonly tradeDate: Day;
  readonly side: Side;
  readonly isin: string;
  readonly nominal: Decimal;
  readonly cash: Decimal;
  readonly settlementDate: Day;
  /** BSBK, SBBK, REPU or RVPO, if it is valid. */
  readonly code: string;
  readonly reference: string;
  /** "" if there is none. */
  readonly account: string;
  /** What the trade uses of the intraday risk limit. */
  readonly risk?: Decimal;
  /** HH:MM:SS on the registration date, when it reaches BME. */
  readonly time?: string;
  readonly place?: Place;
}

/** One participant's two legs. */
export interface LegPair {
  readonly opening: RegistrationLeg;
  readonly closing: RegistrationLeg;
}

/** What a clearing member has left before these trades. A limit that is not given is not checked. */
export interface MemberLimits {
  readonly clearingMember: string;
  readonly riskLimit?: Decimal;
  readonly positionLimit?: Decimal;
  /** C-VRF-06/2023 §4: its access to registration is interrupted. */
  readonly suspended?: boolean;
}

/** The codes that the CCP knows. An empty list is not checked. */
export interface MasterData {
  readonly participants: ReadonlySet<string>;
  readonly accounts: ReadonlySet<string>;
  readonly isins: ReadonlySet<string>;
}

/** A repo already registered. Its side is that of the opening leg. */
export type OpenTrade = Pick<RegistrationLeg, "participant" | "isin" | "side" | "nominal">;

/** C-VRF-06/2023 §3 leaves these to the circular "Horarios". Each is HH:MM:SS. */
export interface Hours {
  readonly opens: string;
  readonly closes: string;
  /** For a trade that opens on the registration date. */
  readonly sameDayCloses: string;
}

export interface RegistrationRequest {
  readonly legs: readonly RegistrationLeg[];
  /** The circular's D. */
  readonly registrationDate: Day;
  readonly maximumTermDays: number;
  /** By participant. */
  readonly limits?: ReadonlyMap<string, MemberLimits>;
  readonly masterData?: MasterData;
  readonly openTrades?: readonly OpenTrade[];
  /** By ISIN. A bond with none is a tranche of its own. */
  readonly tranches?: ReadonlyMap<string, string>;
  readonly hours?: Hours;
}

export type Rule =
  | "master-data"
  | "access"
  | "complementary-leg"
  | "minimum-term"
  | "maximum-term"
  | "transaction-type"
  | "matching"
  | "hours"
  | "position-limit"
  | "risk-limit"
  | "all-checks";

/** How things stand when registration closes on D. */
export interface Verdict {
  readonly status: "accepted" | "pending" | "rejected";
  readonly rule: Rule;
  readonly reason: Text;
}

export function rejected(rule: Rule, reason: Text): Verdict {
  return { status: "rejected", rule, reason };
}
