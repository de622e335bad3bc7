import { date, EXPECTED, integer, KEY, number, REQUIRED_KEY, text } from "../fields";
import type { Field } from "../layout";
import { irsLayout, type IrsLayout, tenorSymbol } from "./irs-layout";

function marginAccount(account: Field = text("MarginAccount", REQUIRED_KEY)): Field[] {
  return [
    text("CCPMember", { incidental: true }),
    text("MarginAccountMember", KEY),
    text("ClearingMember"),
    account,
    text("LEI"),
    text("SwapClearingGroup", KEY),
  ];
}

const CMARGINPARAMETERS = irsLayout(
  "CMARGINPARAMETERS",
  ["REP-MAR-001"],
  [
    text("CCPMember", KEY),
    text("SwapClearingGroup", KEY),
    number("MRiesgo", EXPECTED),
    integer("Mpor House"),
    integer("Mpor Client"),
    number("Hvar"),
    number("Es"),
    integer("NonScaledScenariosNumber"),
    integer("NonScaledScenariosNumberFV"),
    integer("ScaledScenariosNumber"),
    integer("ScaledScenariosNumberFV"),
  ],
  [number("IM Floor Factor")],
);

const CSENSITIVITY = irsLayout(
  "CSENSITIVITY",
  ["REP-MAR-002"],
  [
    ...marginAccount(),
    text("Risk Factor", KEY),
    text("Risk Currency Pair", KEY),
    text("Index ID", { ...KEY, ...EXPECTED }),
    date("Calculate date"),
    date("Tenor maturity date", KEY),
    integer("Days to tenor maturity date"),
    text("Tenor period"),
    integer("Tenor multiplier"),
    tenorSymbol("Tenor symbol"),
    text("Delta/Gamma Currency", KEY),
    number("Zero Delta", EXPECTED),
    number("Zero Gamma", EXPECTED),
  ],
);

const CLIQUIDMARGIN = irsLayout(
  "CLIQUIDMARGIN",
  ["REP-MAR-003"],
  [
    ...marginAccount(),
    text("Bucket period", KEY),
    integer("Bucket multiplier", KEY),
    number("Bucket IM Increment"),
    text("Risk Factor", KEY),
    text("Risk Currency Pair", KEY),
    text("PV01 Currency", KEY),
    number("PV01 porfolio", { aliases: ["PV01 portfolio"] }),
    number("PV01 hedging"),
    number("RC"),
    text("Notional Currency"),
    number("Notional"),
    number("Additional liquidity cost"),
  ],
  [
    text("Strategy Type", KEY),
    text("Generic Instrument", KEY),
    number("UPSA"),
    number("ConversionExchangeRate"),
    number("FX Haircut"),
  ],
);

const CTOTALINITIALMARGIN = irsLayout(
  "CTOTALINITIALMARGIN",
  ["REP-MAR-004"],
  [
    ...marginAccount(),
    text("Currency", KEY),
    number("NPV"),
    number("NPV D-1"),
    number("Porfolio PAI", { aliases: ["Portfolio PAI"] }),
    number("VM"),
    number("VM D-1"),
    number("Initial Margin"),
    number("Initial Margin D-1"),
    text("IM calculate method"),
    number("ES Value"),
    number("HVaR Value"),
    number("PSA Amount"),
  ],
  [
    // Numbered with the older fields, but marked as new in version 3.0.
    text("InfoType", KEY),
    number("IM Floor"),
    number("IM Floor Breakdown"),
    text("IM Floor Breakdown Currency"),
    number("PSA Breakdown"),
    number("OPSM"),
    number("Raw OPSM Breakdown"),
    text("Currency-Specific OPSM Justification"),
    number("ConversionExchangeRate"),
    number("FX Haircut"),
    number("IM Total"),
    number("IM Total D-1"),
  ],
);

const CSTRESSTESTING = irsLayout(
  "CSTRESSTESTING",
  ["REP-MAR-005"],
  [
    // The clearing member's own rows belong to no account.
    ...marginAccount(text("MarginAccount", { ...KEY, ...EXPECTED })),
    text("Currency", KEY),
    text("InfoType", KEY),
    text("WorstScenario", { ...KEY, dateLike: true }),
    number("WorstScenario Margin"),
    number("Initial Margin"),
    number("Stress Test Risk", { aliases: ["Stress Test Risk (STLOIM)"] }),
    number("Adjustment by Clearing Member Concentration Risk"),
    number("Clearing Member Stress Test Risk"),
  ],
  [number("ConversionExchangeRate"), number("FX Return"), number("Downward FX Shock"), number("Upward FX Shock")],
);

const CWORSTSCENARIOS = irsLayout(
  "CWORSTSCENARIOS",
  ["REP-MAR-006", "REP-MAR-007"],
  [
    ...marginAccount(),
    text("Scenario Name", { ...KEY, dateLike: true }),
    text("Scenario ID", { ...KEY, dateLike: true }),
    text("Scenario Type", KEY),
    number("Scenario Amount", EXPECTED),
  ],
  [
    text("IM Component", KEY),
    integer("Ordinal Scenario"),
    text("Included in IM", { uncertain: "the specification describes this field but its name is lost" }),
  ],
);

const CBACKTESTING = irsLayout(
  "CBACKTESTING",
  ["REP-MAR-007", "REP-MAR-006"],
  [...marginAccount(), number("IMBase"), number("Maximum Risk"), number("Uncovered risk/backtest")],
  [
    number("NPV (D)"),
    number("NPV (D-MPOR)"),
    number("Coupons & Considerations", { aliases: ["Coupons and Considerations"] }),
    text("InfoType", KEY),
    text("Currency", KEY),
    number("Conversion Exchange Rate(D)"),
  ],
);

export const MARGIN_LAYOUTS: readonly IrsLayout[] = [
  CMARGINPARAMETERS,
  CSENSITIVITY,
  CLIQUIDMARGIN,
  CTOTALINITIALMARGIN,
  CSTRESSTESTING,
  CWORSTSCENARIOS,
  CBACKTESTING,
];
