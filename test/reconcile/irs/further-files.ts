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

export function withPositionFile(sample: SampleTexts): SampleTexts {
  const positions = new Map<string, any>();
  for (const row of rowsOf(sample, "CCOUPONS")) {
    const { PositionAccount, ContractCode, Currency1, "CCP Trade Id": id, "Maturity Date": maturity } = row;
    const npv = (positions.get(id)?.["Trade NPV"] ?? 0) + Number(row["Coupon NPV - Currency"]);
    const terms = { PositionAccount, ContractCode, Currency1, "CCP Trade Id": id, "Maturity Date": maturity };
    positions.set(id, { ...terms, "Trade NPV": Number(npv.toFixed(2)) });
  }
  return withRows(sample, "COPINIRSFRA", [...positions.values()]);
}
