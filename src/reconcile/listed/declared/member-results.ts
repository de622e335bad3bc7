// MEFFStation §11.5, §14, §16 and §17: collateral and cash. The FIXML reports share these declarations.
import type { Coverage, Coverages } from "../../coverage";
import { ACCOUNT, ALL, LOSES, NO_FORMULA, SHORT_CODE } from "./shared";

const SHORT = [SHORT_CODE, "CollateralAccount (short)"] as const;
const VALUATION = ["Haircut", "AssetPrice", "Nominal", "ExchangeRate"];

export const PLEDGES: Coverage = {
  how: "Nominal x price x haircut / exchange rate; the rate against CCCURRENCY",
  checked: [ALL],
  input: VALUATION,
  loses: LOSES.collateral,
};
export const ALLOCATION: Coverage = {
  how: "Value after haircut; nominal, price, haircut and rate against the pledge; required plus excess",
  checked: [ALL],
  input: [...VALUATION, "NominalRequired"],
  loses: LOSES.collateral,
};
export const COLLATERAL_FEES: Coverage = {
  how: "Rate on cash; interest and fee on securities (inferred); nominal, price and rate against the pledge",
  checked: [ALL],
  input: ["ReferenceRate", "Spread", "AddOnSpread", "NonCashCollateralFee", "NumDays", "AssetPrice", "ExchangeRate"],
  informational: [
    [
      "A choice of the account's, which changes no amount here",
      "CurrencyReinvestmentIndicator",
      "AccountReinvestmentIndicator",
    ],
  ],
  loses: LOSES.fees,
};
export const REQUIREMENT: Coverage = {
  how: "Sum of the margin accounts, sum of the collateral, and their difference. A shortfall is an alert",
  checked: [ALL],
};
const cash = (how: string): Coverage => ({ how, checked: [ALL], loses: LOSES.cash });
export const CASH = {
  byConcept: cash(
    "The margin call of each account, the default fund's included, and the amounts that it settles (inferred)",
  ),
  byAccount: cash("Sum of the account's concepts"),
  ofMember: cash("Sum of the collateral accounts, by concept"),
  ofAgent: cash("Sum of the member's concepts"),
};

export const MEMBER_RESULTS: Coverages = {
  CCPCOLLATERALFEES: { ...COLLATERAL_FEES, optionalWith: ["CCPPLEDGES"] },
  CCPACCOUNTSETTL: {
    ...REQUIREMENT,
    informational: [SHORT],
    loses: LOSES.settlement,
    optionalWith: ["CACCOUNTSETTL", "CCPCASHMOVBRKD"],
  },
  CCPPLEDGES: { ...PLEDGES, informational: [SHORT], optionalWith: ["CCPACCOUNTSETTL"], mayBeEmpty: true },
  CCPCASHMOVBRKD: { ...CASH.byConcept, expectedWith: ["CCPACCOUNTSETTL", "CCPREQMARGM"], optionalWith: [] },
  CCPCASHMOVCC: { ...CASH.byAccount, optionalWith: ["CCPCASHMOVBRKD"] },
  CSTRESSTESTINGSCENARIOCOLAC: {
    how: "Collateral against CCPACCOUNTSETTL",
    checked: [ACCOUNT, "Currency", "InitialMarginPosted"],
    unchecked: [[NO_FORMULA, /RiskBase$/]],
  },
  CCPREQMARGM: { ...REQUIREMENT, loses: LOSES.otherMargins, expectedWith: ["CREQMARGM"], optionalWith: [] },
  CCPALLOCAS: { ...ALLOCATION, optionalWith: ["CCPPLEDGES"] },
  CCPALLOCBS: { ...ALLOCATION, optionalWith: ["CCPPLEDGES"] },
  CCPMARGINSCLM: {
    how: "Margins required, posted and called, against their details and the accounts. Equity and rating are informational; risk limits and the other elements are unchecked",
    checked: ["Value", "Currency", "ClearingMember"],
    loses: LOSES.member,
    optionalWith: ["CCPACCOUNTSETTL"],
  },
  CCPCASHMOVCLM: { ...CASH.ofMember, checked: [ALL, "ClearingMember", "Member"], optionalWith: ["CCPCASHMOVBRKD"] },
  CCONCENTRATIONRISK: {
    how: "The larger of the two deltas",
    checked: ["DeltaApplied"],
    unchecked: [[NO_FORMULA, /PositionDelta$/, "IliquiditySurcharge", "Currency"]],
  },
  CTOTALSTRESSTESTING: {
    how: "Not checked: the specification does not say how the accounts' risks add up to the member's",
    unchecked: [[NO_FORMULA, ALL]],
  },
  CCPCASHMOVTREAS: {
    ...CASH.ofAgent,
    checked: [ALL, "ClearingMember", "TreasuryEntity"],
    optionalWith: ["CCPCASHMOVCLM"],
  },
};
