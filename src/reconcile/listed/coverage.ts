import type { Coverages } from "../coverage";
import { ACCOUNT_RESULTS } from "./declared/account-results";
import { FIXML_REPORTS } from "./declared/fixml";
import { MEMBER_RESULTS } from "./declared/member-results";
import { REFERENCE_DATA } from "./declared/reference-data";
import { TRADES_AND_POSITIONS } from "./declared/trades";

/** What the reconciliation does with each file and field, by family and layout name. */
export const LISTED_COVERAGE: Readonly<Record<"meffstation" | "fixml", Coverages>> = {
  meffstation: { ...REFERENCE_DATA, ...TRADES_AND_POSITIONS, ...ACCOUNT_RESULTS, ...MEMBER_RESULTS },
  fixml: FIXML_REPORTS,
};
