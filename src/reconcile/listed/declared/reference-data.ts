// MEFFStation §2 to §6: contracts, prices, accounts and the parameters of the margin models.
import type { Coverage, Coverages } from "../../coverage";
import { ACCOUNT, LOSES, onlyRead, SHORT_CODE } from "./shared";

const NO_FIGURES = onlyRead("a list of codes or dates, with no figure", false);
const BEHIND_PRICES = onlyRead("we take BME's theoretical prices as given, and do not price options");
const CASCADE = "we take the cascaded positions as given";
const FILTERS = onlyRead("limits that the member sets itself");
const COLLATERAL_ACCOUNTS: Coverage = {
  how: "Each account's clearing member and payment agent, and how its cash is adjusted",
  input: [ACCOUNT],
  informational: [["The member's own name for a structure of accounts", "AccountStructReference"]],
};

export const REFERENCE_DATA: Coverages = {
  CCLEARINGHOUSE: { use: "input", how: "Which segment is that of digital assets" },
  CSTATUS: { use: "input", how: "A warning if the session had not ended" },
  CHOLIDAYS: NO_FIGURES,
  CENTITIES: NO_FIGURES,
  CCONTRGRP: NO_FIGURES,
  CCONTRTYP: {
    how: "Multipliers, currencies and kinds of contract",
    input: ["PriceMultiplier", "Currency", "SettlCurrency"],
    informational: [
      ["Describes the contract; only a bond's delivery is worked out from it", "Nominal"],
      ["Describes the contract", "PriceType", "BaseCurrency"],
    ],
  },
  CCONTRACTS: {
    use: "input",
    how: "Expiries, arrays and underlyings",
    input: ["DividendPercentageApplied"],
    informational: [
      ["Terms that BME's prices and rates already allow for", "StrikePrice", /Markup$/, "DividendDateOffset"],
      ["Counts the adjustments of the contract", "VersionNumber"],
    ],
  },
  CCONTRDEL: NO_FIGURES,
  CCONTRCODES: NO_FIGURES,
  CTRADETYP: NO_FIGURES,
  CUNDERLYINGS: onlyRead("public terms of the underlying assets"),
  CCONTRREL: onlyRead(CASCADE, false),
  CCONTRRELDET: onlyRead(CASCADE),
  CDEFERRALFEEPAR: { how: "Deferral fees", input: [/MarkUp$/, /Tranche/] },
  CCONTRSTAT: {
    how: "Settlement prices",
    input: ["SettlPrice", "PreviousDaySettlPrice"],
    informational: [["Market statistics, from which nothing here is settled", /./]],
  },
  CCCURRENCY: {
    how: "Exchange rates, against those of the collateral and of other segments",
    input: ["Currency", "BaseCurrency", "ConversionRate"],
  },
  CDEFERRALFLOWPAR: {
    how: "Deferral flows",
    input: [/(LP|XR)$/, "DeferralDays"],
    informational: [["Parts of the resulting rates, which are the ones applied", /./]],
  },
  CACCOUNTS: {
    how: "Margin account and clearing member of each position account; house or client",
    input: [ACCOUNT, "ClearingMember"],
    informational: [
      [SHORT_CODE, "MarginAccount (short)"],
      ["Says where trades are to be routed", "AccountClass", /^(Residual|RVPosition)Account$/],
    ],
    loses: LOSES.accounts,
    optionalWith: ["COPENPOSITION", "CVARMARGIN"],
  },
  CMARGINACCOUNTS: {
    how: "Collateral account, clearing member and buffer of each margin account",
    input: [ACCOUNT, "ClearingMember", "MarginBufferPercentage"],
    loses: LOSES.accounts,
    optionalWith: ["CACCOUNTS", "CACCOUNTSETTL"],
  },
  CCOLLATERALACCOUNTS: { ...COLLATERAL_ACCOUNTS, loses: LOSES.accounts, optionalWith: ["CMARGINACCOUNTS"] },
  CCPCOLLATERALACCOUNTS: COLLATERAL_ACCOUNTS,
  CGIVEOUTREF: NO_FIGURES,
  CGIVEINREF: onlyRead("references that the member sets itself"),
  CGIVEINFILT: FILTERS,
  CGIVEINFILTCLM: FILTERS,
  CRELPLDR: NO_FIGURES,
  CADJUSTMENTS: onlyRead("the specification does not say how the ratios apply; a position that they move is unchecked"),
  CVALARRAYS: {
    how: "Array margin",
    input: [/^NumberOfColumns/, /^Price(Inc|Dec)/, "LargePosThreshold"],
    informational: [
      ["BME's theoretical prices already allow for it", "VolatilityVariation"],
      ["Its rule is not given; a margin that it raises is unchecked", "RegulatorMarginPercentage"],
    ],
  },
  CINTRASPR: {
    how: "Array margin",
    input: ["Factor", "MinimumValue", "Spread"],
    loses: LOSES.margin,
    optionalWith: ["CINIMARGINCALC"],
  },
  CINTERSPR: { how: "Array margin", input: [/Discount\d$/, /Multiplier\d$/] },
  CTHEORPRICES: { how: "Array margin", input: [/TheoreticalPrice/] },
  CTHEORPRICES_RETAIL: { how: "Array margin of calculation type 2", input: [/TheoreticalPrice/] },
  CDELTAS: { how: "Array margin", input: [/Delta/] },
  CDELTAS_RETAIL: { how: "Array margin of calculation type 2", input: [/Delta/] },
  CYIELDCURVE: BEHIND_PRICES,
  CDIVIDENDS: BEHIND_PRICES,
  CVOLATILITYSKEW: BEHIND_PRICES,
  CMARGINPARAMETERS: {
    how: "Scenario margin",
    input: [/^Mpor/, /Cl$/, "LookBackPeriod", /^IM/, "Currency"],
    informational: [
      ["Every scenario is revalued here, so no shortlist is needed", /FV$/],
      ["Only tells a smoothed margin, which is unchecked, from a break", "DaysSmoothingParam"],
    ],
  },
  CLIQUIDITYMARGIN: { how: "Scenario margin", input: ["QuantityMax", /Interval/, "Surcharge"] },
  CIMFACTORS: {
    how: "The buffer that CINIMARGINCALCSCENARIO repeats",
    input: ["RiskFactorBuffer"],
    informational: [["BME's returns already allow for it", /^Decay/]],
  },
  CSTRESSTESTPARAMETERS: {
    how: "Stress test of the scenario model",
    input: [/Period$/, /Confidence/],
    informational: [["Says how BME records its results", "StressNumScenariosDDBB", "Currency"]],
  },
  CSCENARIOS: {
    how: "Scenario margin and stress test",
    input: [/^Return/],
    informational: [["A return is a ratio, the same in any currency", "Currency"]],
  },
  CROLLINGCALENDAR: NO_FIGURES,
  CIMSINGLEPOSITION: onlyRead("a public guide to the margin of one contract, which no account is charged"),
};
