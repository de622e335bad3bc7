import type { Coverage, Coverages } from "../coverage";

/** With any of these, the day is one whose margin should be checked from end to end. */
const expectedWith = ["CTOTALINITIALMARGIN", "CCOUPONS", "COPINIRSFRA", "CSENSITIVITY"];

const TRADE = ["AccountClass", /^Notional[12]$/, /^Currency[12]$/, "Settlement Currency"];
const ACCOUNT = ["MarginAccount", "MarginAccountMember"];

type Unchecked = NonNullable<Coverage["unchecked"]>[number];

const multicurrency = (...fields: (string | RegExp)[]): Unchecked => [
  {
    en: "It follows the multicurrency circular, which we do not implement.",
    es: "Sigue la circular multidivisa, que no aplicamos.",
  },
  ...fields,
];
const CONVERTED: Unchecked = [
  {
    en: "A payment that settles in another currency is not converted.",
    es: "No se convierte un pago que se liquida en otra divisa.",
  },
  "Exchange Rate Value",
];

/** What the reconciliation does with each IRS file and field. */
export const IRS_COVERAGE: Coverages = {
  CTRADES: {
    how: "That its open trades have coupons, and the same notionals, currencies and class in every file",
    checked: ["PositionAccount", ...TRADE],
    informational: [
      ["Trades are valued from CCOUPONS and COPINIRSFRA", /^Rate_leg/],
      ["It only tells whether a trade is still open", "Not Transferred Quantity"],
    ],
    loses: { en: "That no open trade lacks its coupons", es: "Que a ninguna operación viva le falten sus cupones" },
  },
  COPINIRSFRA: {
    how: "Each trade's NPV and its legs'; also gives the terms of FRAs and compounding",
    checked: ["PositionAccount", ...TRADE, /NPV/],
    input: [
      /^(Rate|Spread) [12]$/,
      "FRAFixedRate",
      /(IndexTenor|period|Payment Period).* PeriodMultiplier$/,
      /Days Offset/,
    ],
    informational: [
      ["It dates the exchange rate of a cross-currency trade, which is refused", /^Exchange Rate Fixing Lag/],
    ],
    loses: { en: "BME's NPV of each trade and leg", es: "El NPV de BME de cada operación y pata" },
  },
  CCOUPONS: {
    how: "Fixings, amounts, discount factors and NPVs, from its dates, notionals and fixed rates",
    checked: [...TRADE, /^Coupon /, "Discount factor"],
    input: ["PositionAccount", "Notional", "spread", "rate", "Fixing_multiplier"],
    unchecked: [CONVERTED],
    informational: [["Ours comes from the dates and the day count, and the amount is checked", "Accrual_factor"]],
    loses: {
      en: "Coupons, NPV, sensitivities and full revaluation",
      es: "Cupones, NPV, sensibilidades y revaluación completa",
    },
    expectedWith,
  },
  CCONSIDERATIONS: {
    how: "Each payment's NPV",
    checked: [...TRADE, /^Consideration /, "Discount factor"],
    input: ["PositionAccount", "Amount"],
    unchecked: [CONVERTED],
    loses: { en: "Considerations, if any trade has one", es: "Los pagos adicionales, si alguna operación los tiene" },
    mayBeEmpty: true,
  },
  CFIXING: {
    how: "Fixed coupons, overnight growth and price alignment interest",
    input: ["Interest rate", "Index currency", "Tenor multiplier"],
    informational: [["Currencies are converted at the rate in CSCENARIOS", "Currency pair", "Exchange rate"]],
    loses: { en: "The fixings of running coupons", es: "Los fixings de los cupones en curso" },
  },
  CCALENDAR: { how: "Business days of swaps that we build", input: ["Holiday Date"], mayBeEmpty: true },
  CCURVES: {
    how: "Its discount factors, from its zero rates",
    checked: ["Discount Curve value"],
    input: ["Zero Rate Curve value", "Index Currency", "Index Multiplier"],
    informational: [
      ["A knot goes by its symbol and its date", /^KnotPoint .*Multiplier$/],
      ["The specification does not define it, and no value is taken from it", "Accrual Curve value"],
    ],
    loses: {
      en: "Valuation, full revaluation and hedge ratios",
      es: "Valoración, revaluación completa y ratios de cobertura",
    },
    expectedWith,
  },
  CLIQUIDITYMARGIN: {
    how: "The survey behind the surcharge",
    input: [/./],
    loses: { en: "The position size adjustment and the total", es: "El ajuste por tamaño y el total" },
    expectedWith,
  },
  CGENERICPRODUCTS: {
    how: "The generic swaps",
    input: [/^(?!Settlement Currency|Swap (Leg 2|Notional) Currency)/],
    informational: [
      [
        "A generic swap goes by its first leg's currency",
        "Settlement Currency",
        "Swap Leg 2 Currency",
        "Swap Notional Currency",
      ],
    ],
    mayBeEmpty: true,
  },
  CSCENARIOS: {
    how: "HVaR, ES and the stress test; its scaled shifts are checked against its plain ones",
    input: [/./],
    loses: { en: "Worst scenarios, HVaR, ES and the total", es: "Peores escenarios, HVaR, ES y el total" },
    expectedWith,
  },
  CMARGINPARAMETERS: {
    how: "Confidence levels, MPOR, solvency and floor",
    input: [/./],
    loses: { en: "HVaR, ES, base IM and the total", es: "HVaR, ES, IM base y el total" },
    expectedWith,
  },
  CSENSITIVITY: {
    how: "Delta and gamma; stands in for the trades when they are not loaded",
    checked: [...ACCOUNT, /^Zero /, "Delta/Gamma Currency"],
    informational: [
      ["A risk factor goes by its index and tenor symbol", "Risk Currency Pair", "Tenor multiplier", /^Days to/],
    ],
    loses: { en: "BME's deltas and gammas", es: "Las deltas y gammas de BME" },
    expectedWith,
  },
  CLIQUIDMARGIN: {
    how: "Bucket PV01, ratios, surcharge and adjustment",
    checked: [
      ...ACCOUNT,
      /^(Bucket IM|PV01|Notional)/,
      "RC",
      "Additional liquidity cost",
      "UPSA",
      "ConversionExchangeRate",
    ],
    input: ["Bucket multiplier"],
    unchecked: [multicurrency("FX Haircut")],
    informational: [["A bucket goes by its PV01 Currency", "Risk Currency Pair"]],
    loses: { en: "BME's bucket PV01s, ratios and surcharges", es: "Los PV01 por tramo, ratios y sobrecostes de BME" },
    expectedWith,
  },
  CTOTALINITIALMARGIN: {
    how: "NPV, VM, PAI, HVaR, ES, base, PSA and total; the D-1 columns against the previous day",
    checked: [
      ...ACCOUNT,
      /^(NPV|VM|Initial Margin|IM |PSA)| Value$/,
      "Currency",
      "Porfolio PAI",
      "ConversionExchangeRate",
    ],
    unchecked: [multicurrency("OPSM", "Raw OPSM Breakdown", "FX Haircut")],
    informational: [["It words the reason for an amount", "Currency-Specific OPSM Justification"]],
    loses: { en: "BME's NPV, HVaR, ES, PSA and total", es: "El NPV, HVaR, ES, ajuste por tamaño y total de BME" },
    expectedWith,
  },
  CSTRESSTESTING: {
    how: "Worst scenario, its P&L and the loss over margin",
    checked: [
      ...ACCOUNT,
      "Currency",
      "WorstScenario Margin",
      "Initial Margin",
      "Stress Test Risk",
      "ConversionExchangeRate",
    ],
    unchecked: [
      multicurrency(/FX /),
      [
        {
          en: "The file specification does not say how the member's figures are built from its accounts'.",
          es: "La especificación no dice cómo se obtienen las cifras del miembro a partir de las de sus cuentas.",
        },
        /Clearing Member/,
      ],
    ],
    loses: { en: "BME's stress test", es: "La prueba de estrés de BME" },
  },
  CWORSTSCENARIOS: {
    how: "Which scenarios, their P&L and those that set the margin",
    checked: [...ACCOUNT, "Scenario Amount"],
    informational: [["Scenarios are ranked by their amounts", "Ordinal Scenario"]],
    loses: { en: "BME's worst scenarios", es: "Los peores escenarios de BME" },
    expectedWith,
  },
  CBACKTESTING: {
    how: "Its arithmetic; IMBase and NPV (D-MPOR) against the day one MPOR ago, where that is loaded",
    checked: [...ACCOUNT, "Maximum Risk", "Uncovered risk/backtest", "Conversion Exchange Rate(D)"],
    input: ["Currency", "IMBase", /^NPV/, "Coupons & Considerations"],
    loses: { en: "The arithmetic of BME's back-test", es: "Los cálculos de la prueba retrospectiva de BME" },
  },
};
