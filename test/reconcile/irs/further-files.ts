import { groupBy, sum } from "../../../src/engine/collections";
import { expectedResults } from "../../support/expected";
import { rowsOf, type SampleTexts, withRows } from "../../support/sample";

const { accounts } = expectedResults();
const infoType = (account: string) => (account === "HOUSE01" ? "INFO_CP_CM" : "INFO_CC_CM");

/** The sample has none of these files. The stress figures are QuantLib's; the back-test's are worked out beside them. */
export function withFurtherFiles(sample: SampleTexts): SampleTexts {
  const stress = accounts.map(({ account, worstStress, worstStressPnl, totalIm }: any) => ({
    MarginAccount: account,
    Currency: "EUR",
    InfoType: infoType(account),
    WorstScenario: worstStress,
    "WorstScenario Margin": worstStressPnl,
    "Initial Margin": totalIm,
    "Stress Test Risk": (-worstStressPnl - totalIm).toFixed(2),
  }));
  const holding = (MarginAccount: string, Currency: string, rate: number, figures: number[]) => ({
    MarginAccount,
    InfoType: infoType(MarginAccount).replace("INFO", "INFO_CCY"),
    Currency,
    "Conversion Exchange Rate(D)": rate,
    "NPV (D)": figures[0],
    "Coupons & Considerations": figures[1],
    "NPV (D-MPOR)": figures[2],
    "Maximum Risk": figures[3],
  });
  const whole = (MarginAccount: string, IMBase: number, risk: number, uncovered: number) => ({
    MarginAccount,
    InfoType: infoType(MarginAccount),
    Currency: "EUR",
    IMBase,
    "Maximum Risk": risk,
    "Uncovered risk/backtest": uncovered,
  });
  const backTest = [
    // 1,000 + 200 - 9,200 = -8,000 euros, and 2,500 dollars at 0.8: -6,000, of which 5,000 was covered.
    holding("HOUSE01", "EUR", 1, [1000, 200, 9200, -8000]),
    holding("HOUSE01", "USD", 0.8, [3000, -100, 400, 2500]),
    whole("HOUSE01", 5000, -6000, -1000),
    // A gain is no risk. This account has since closed.
    holding("CLOSED", "EUR", 1, [700, 0, 500, 200]),
    whole("CLOSED", 300, 0, 0),
  ];
  const firstCoupons = new Map(rowsOf(sample, "CCOUPONS").map((row) => [row["CCP Trade Id"], row]));
  const trades = [...firstCoupons.values()].map((row) => ({
    PositionAccount: row.PositionAccount,
    "CCP Trade Id": row["CCP Trade Id"],
    "Maturity Date": row["Maturity Date"],
    "Open-close indicator": "O",
  }));
  let texts = withRows(sample, "CSTRESSTESTING", stress);
  texts = withRows(withRows(texts, "CBACKTESTING", backTest), "CTRADES", trades);
  return texts;
}

/** Each trade's NPV, and its parts', as the sum of the coupons and considerations in the files. */
export function withPositionFile(sample: SampleTexts): SampleTexts {
  const coupons = groupBy(rowsOf(sample, "CCOUPONS"), (row) => row["CCP Trade Id"]);
  const fees = groupBy(sample.CCONSIDERATIONS ? rowsOf(sample, "CCONSIDERATIONS") : [], (row) => row["CCP Trade Id"]);
  const total = (rows: any[], field: string) => Number(sum(rows.map((row) => Number(row[field]))).toFixed(2));
  const positions = [...coupons].map(([id, rows]) => {
    const terms = ["PositionAccount", "ContractCode", "Currency1", "CCP Trade Id", "Maturity Date"];
    const npvOf = (side: string) =>
      total(
        rows.filter((row) => row.Leg_Side === side),
        "Coupon NPV - Currency",
      );
    const leg = (number: number, side: string) => ({
      [`Leg_Side${number}`]: side,
      [`Leg ${number} NPV - Currency ${number}`]: npvOf(side),
      [`Leg ${number} NPV - Settlement Currency ${number}`]: npvOf(side),
    });
    const feesNpv = total(fees.get(id) ?? [], "Consideration NPV - Currency");
    return {
      ...Object.fromEntries(terms.map((field) => [field, rows[0][field]])),
      ...leg(1, "R"),
      ...leg(2, "P"),
      "Considerations NPV": feesNpv,
      "Trade NPV": (npvOf("R") + npvOf("P") + feesNpv).toFixed(2),
    };
  });
  return withRows(sample, "COPINIRSFRA", positions);
}

/** The generic swap that the samples hedge with, and a holiday that a week later would move the two-year one's end. */
export function withStandingFiles(sample: SampleTexts): SampleTexts {
  const leg = (number: number, index: string, months: number, dayCount: string) => ({
    [`Swap Leg ${number} Currency`]: "EUR",
    [`Swap Leg ${number} Index`]: index,
    [`Swap Leg ${number} Payment Period`]: "M",
    [`Swap Leg ${number} Payment Multiplier`]: months,
    [`Swap Leg ${number} Day Count`]: dayCount,
    [`Swap Leg ${number} Business Centers`]: "EUTA",
    [`Swap Leg ${number} Calculation Business Day Convention`]: "MODFOLLOWING",
    [`Swap Leg ${number} Payment Days Offset`]: 0,
  });
  const generic = {
    "Risk Factor": "IRT",
    "Generic Product Type": "SWAP",
    "Settlement Currency": "EUR",
    "Swap Notional Currency": "EUR",
    "Swap Notional": 1e6,
    "Effective Date Offset": 2,
    ...leg(1, "", 12, "30/360"),
    ...leg(2, "EURIBOR_6M", 6, "ACT/360"),
  };
  const holiday = { "Business Center": "EUTA", "Holiday Date": "2028-07-20" };
  return withRows(withRows(sample, "CGENERICPRODUCTS", [generic]), "CCALENDAR", [holiday]);
}
