import type { Coverage } from "../coverage";

/** What the reconciliation does with each IRS file. A file that is not listed is only read. */
export const IRS_COVERAGE: Readonly<Record<string, Coverage>> = {
  CTRADES: { use: "checked", how: "That its open trades have coupons; also says house or client" },
  COPINIRSFRA: { use: "checked", how: "Each trade's NPV; also gives the terms of FRAs and compounding" },
  CCOUPONS: {
    use: "checked",
    how: "Fixings, amounts, discount factors and NPVs, from its dates, notionals and fixed rates",
  },
  CCONSIDERATIONS: { use: "checked", how: "Each payment's NPV" },
  CFIXING: { use: "input", how: "Fixed coupons and overnight growth" },
  CCALENDAR: { use: "input", how: "Business days of swaps that we build" },
  CCURVES: { use: "checked", how: "Its discount factors, from its zero rates" },
  CLIQUIDITYMARGIN: { use: "input", how: "The survey behind the surcharge" },
  CGENERICPRODUCTS: { use: "input", how: "The generic swaps" },
  CSCENARIOS: { use: "input", how: "HVaR, ES and the stress test" },
  CMARGINPARAMETERS: { use: "input", how: "Confidence levels, MPOR, solvency and floor" },
  CSENSITIVITY: { use: "checked", how: "Delta and gamma; stands in for the trades when they are not loaded" },
  CLIQUIDMARGIN: { use: "checked", how: "Bucket PV01, ratios, surcharge and adjustment" },
  CTOTALINITIALMARGIN: { use: "checked", how: "NPV, HVaR, ES, base, PSA and total" },
  CSTRESSTESTING: { use: "checked", how: "Worst scenario, its P&L and the loss over margin" },
  CWORSTSCENARIOS: { use: "checked", how: "Which scenarios, their P&L and those that set the margin" },
  CBACKTESTING: { use: "checked", how: "Its arithmetic only: the earlier days' portfolios are not in the files" },
};
