// MEFFStation §12, §13 and §15: results of position accounts and margin accounts.
import type { Coverage, Coverages } from "../../coverage";
import { ACCOUNT, ALL, LOSES, PAST_SESSIONS, SHORT_CODE } from "./shared";

const valuation = (how: string): Coverage => ({
  how: `${how}; each line's quantity, prices and values`,
  checked: [ALL],
  input: ["TradeID"],
});
const ON_LINES = "Valued at the settlement price";

const ARRAYS: Coverage = { how: "Every column, by MEFFCOM2 (inferred), retail arrays included", checked: [ALL] };
const SETTLEMENT: Coverage = {
  how: "Sums of variation margin, premiums, deferral fees and initial margin",
  checked: [ALL],
};
const BY_CURRENCY: Coverage = {
  how: "Sums in each quote currency, and their conversion",
  checked: [ALL],
  input: ["CalcInitialMargin"],
};
const TOTAL: Coverage = {
  how: "HVaR, ES, floor, surcharge, base and total (inferred)",
  checked: [ALL],
  input: ["SolvencyMultiplier"],
  informational: [
    [
      "Repeats the margin that was settled yesterday. It is held against the previous day, if loaded",
      "InitialMarginD-1",
    ],
  ],
};
const UNDERLYINGS: Coverage = {
  how: "Each underlying's deltas, P&L in the tail, floor and surcharge (inferred)",
  checked: [ALL],
  informational: [["BME's returns already allow for it. It is held against CIMFACTORS, if given", "RiskFactorBuffer"]],
};
const FLOORS: Coverage = { how: "Each underlying's deltas, HVaR, ES and floor (inferred)", checked: [ALL] };
const GAS = { en: "Gas is settled by margin account only.", es: "El gas se liquida solo por cuenta de garantías." };
const SHORT = [SHORT_CODE, "MarginAccount (short)"] as const;

export const ACCOUNT_RESULTS: Coverages = {
  CPREMIUMS: { how: "Each trade's quantity x price x multiplier", checked: [ALL], input: ["TradeID"] },
  CVARMARGIN: {
    ...valuation("From positions, trades and prices"),
    loses: LOSES.variation,
    optionalWith: ["COPENPOSITION"],
    mayBeEmpty: true,
  },
  CVARMARGINPEND: {
    ...valuation(ON_LINES),
    input: ["InitialPrice"],
    informational: [["Finds the trade in CHISTTRADES, if given", "TradeID"]],
  },
  CVALUATIONOTH: valuation(ON_LINES),
  CDEFERRALFLOW: { how: "Positions against COPENPOSITION; their value and flow (inferred)", checked: [ALL] },
  CCOMPPAYMENT: {
    how: "Quantity x multiplier x dividend x percentage (inferred)",
    checked: [ACCOUNT, "Currency", "DividendPercentageApplied", "CompensatoryPayment"],
    input: ["Quantity", "GrossDividend"],
    informational: [["A register number", "TradeID"]],
  },
  CINIMARGINCALC: { ...ARRAYS, informational: [SHORT] },
  CACCOUNTSETTL: {
    how: "Sums of variation margin, premiums, gas, deferral fees and initial margin; required less posted",
    checked: [ALL],
    input: ["InitialMarginPledged"],
    informational: [SHORT],
    loses: LOSES.settlement,
    optionalWith: ["CVARMARGIN", "CPREMIUMS", "CINIMARGINCALC", "CTOTALINITIALMARGIN"],
  },
  CBACKTESTING: {
    how: "The worst of the five losses, and what the margin leaves uncovered, which is an alert",
    checked: [ACCOUNT, "MaximumRisk", "UncoveredRisk"],
    unchecked: [[PAST_SESSIONS, /DayRisk$/, "InitialPosValue", "InitialMargin", "Currency"]],
    informational: [SHORT],
  },
  CSTRESSTESTING: {
    how: "The margin against CACCOUNTSETTL, and the stress loss above it, which is an alert",
    checked: [ACCOUNT, "Currency", "InitialMargin", "StressTestRisk"],
    unchecked: [
      [
        { en: "The stressed arrays are in no file.", es: "Las matrices estresadas no están en ningún fichero." },
        "WorstScenarioMargin",
      ],
    ],
    informational: [SHORT, ["Numbers a scenario that is in no file", "WorstScenario"]],
  },
  CDELIVESETTL: {
    how: "Gas of CPHYSDELDETS x price, its tax and their sum",
    checked: [ALL],
    input: ["SettlPrice", "TaxRate"],
  },
  CACCOUNTSETTLCCY: {
    ...BY_CURRENCY,
    loses: LOSES.rates,
    optionalWith: ["CCCURRENCY"],
  },
  CTOTALINITIALMARGIN: TOTAL,
  CINIMARGINCALCSCENARIO: { ...UNDERLYINGS, loses: LOSES.margin, optionalWith: ["CMARGINFLOORCALC"] },
  CMARGINFLOORCALC: { ...FLOORS, loses: LOSES.margin, optionalWith: ["CINIMARGINCALCSCENARIO"] },
  CSTRESSTESTINGSCENARIOMARAC: {
    how: "Worst historical and hypothetical P&L (inferred). A loss above the margin is an alert",
    checked: [ALL],
    unchecked: [[PAST_SESSIONS, "SettlementEOD"]],
  },
  CREQMARGM: {
    how: "Other margins of each collateral account. Their own rules are in circulars that we do not have",
    input: [ALL],
  },
  CINIMARGINCALCDET: ARRAYS,
  CACCOUNTSETTLDET: { ...SETTLEMENT, unchecked: [[GAS, "GrossDeliveryAmt"]] },
  CACCOUNTSETTLCCYDET: { ...BY_CURRENCY, unchecked: [[GAS, "GrossDeliveryAmt", "CalcDeliveryAmt"]] },
  CTOTALINITIALMARGINDET: TOTAL,
  CINIMARGINCALCSCENARIODET: UNDERLYINGS,
  CMARGINFLOORCALCDET: FLOORS,
};
