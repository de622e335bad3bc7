import { editRows, loadTexts, sampleTexts, withoutFiles, withRows } from "./sample";

/*
 * EUR loses 100 a bp; USD gains 100 dollars a bp; a dollar is 0.9 euros.
 *   scenario  EUR bp  USD bp  FX     EUR P&L  USD P&L in euros          sum
 *   06-15       10      10    +10%   -1,000   1,000 x 0.9 x 1.1 =  990   -10
 *   06-16       -4      -5      0       400    -500 x 0.9       = -450   -50
 */
export async function twoCurrencyDay(floorFactor: number) {
  const shift = (scenario: string, index: string, currency: string, bp: number, extra: object) => ({
    "Rate Type": "IRT",
    "Scenario Type": scenario === "UP" ? "HYP" : "HIS",
    "Scenario Date": scenario === "UP" ? "" : scenario,
    "Scenario ID": scenario,
    "Index ID": index,
    "Index Currency": currency,
    "KnotPoint Symbol": "5Y",
    "IRT Shift Scalated": scenario === "UP" ? "" : bp / 1e4,
    "IRT Shift NonScalated": bp / 1e4,
    "Conversion Exchange Rate": currency === "EUR" ? 1 : 0.9,
    ...extra,
  });
  const risk = (index: string, currency: string, delta: number) => ({
    MarginAccount: "BOTH",
    "Index ID": index,
    "Tenor symbol": "5Y",
    "Delta/Gamma Currency": currency,
    "Zero Delta": delta,
    "Zero Gamma": 0,
  });
  let texts = withoutFiles(sampleTexts(), ...Object.keys(sampleTexts()).filter((name) => name !== "CMARGINPARAMETERS"));
  texts = editRows(texts, "CMARGINPARAMETERS", (row) => ({ ...row, "IM Floor Factor": String(floorFactor) }));
  texts = withRows(texts, "CSENSITIVITY", [risk("ESTR", "EUR", -100), risk("SOFR", "USD", 100)]);
  texts = withRows(texts, "CTOTALINITIALMARGIN", [
    { MarginAccount: "BOTH", Currency: "EUR", InfoType: "INFO_CP_CM", "PSA Amount": 7, OPSM: 3 },
  ]);
  texts = withRows(texts, "CSCENARIOS", [
    shift("2026-06-15", "ESTR", "EUR", 10, { "Fx Return": 0 }),
    shift("2026-06-15", "SOFR", "USD", 10, { "Fx Return": 0.1 }),
    shift("2026-06-16", "ESTR", "EUR", -4, { "Fx Return": 0 }),
    shift("2026-06-16", "SOFR", "USD", -5, { "Fx Return": 0 }),
    shift("UP", "ESTR", "EUR", 100, {}),
    shift("UP", "SOFR", "USD", 100, { "Downward FX Shock": -0.2, "Upward FX Shock": 0.2 }),
  ]);
  return loadTexts(texts);
}
