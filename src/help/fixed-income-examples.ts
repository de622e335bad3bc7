// The worked examples of docs/fixed-income.md, docs/repo-registration.md and docs/netting.md. Every code is made up.

/** A header, then rows. Dates are ISO text. */
export type ExampleTable = readonly (readonly (string | number)[])[];

const [BOND_A, BOND_B, SHARE] = ["ES0SAMPLE018", "ES0SAMPLE026", "ES0SHARES019"];

export const MARGIN_EXAMPLE = {
  calculationDate: "2026-06-16",
  rate: 0.036,
  positions: [
    ["ISIN", "Side", "Nominal", "Cash", "Settlement date", "Status", "Kind"],
    [BOND_A, "BUY", 10_000_000, 10_180_450, "2026-07-17", "PENDING", "REPO"],
    [BOND_A, "SELL", 4_000_000, 4_090_000, "2026-06-17", "PENDING", "REPO"],
    [BOND_B, "SELL", 5_010_000, 4_714_100, "2026-07-17", "PENDING", "SIMULTANEA"],
    [BOND_A, "BUY", 1_000_000, 1_025_000, "2026-06-12", "FAILED", "REPO"],
    [BOND_B, "SELL", 500_000, 492_000, "2026-06-16", "HELD", "REPO"],
  ],
  securities: [
    ["ISIN", "Price", "Margin rate", "Tranche", "Maturity", "Clean price", "Annual coupon"],
    [BOND_A, 102, 0.02, "ES 3-5Y", "2030-04-30", "", 2.5],
    [BOND_B, "", 0.03, "ES 5-7Y", "2032-07-07", 94.55, 3.65],
  ],
  offsets: [
    ["Priority", "Leg A", "Leg B", "Deltas A", "Deltas B", "Credit"],
    [1, "ES 3-5Y", "ES 5-7Y", 3, 2, 0.6],
  ],
  tranches: [
    ["Tranche", "Daily volume", "Increase", "Multiple"],
    ["ES 3-5Y", 8_000_000, 0.25, 1],
    ["ES 5-7Y", 6_000_000, 0.25, 1],
  ],
  coupons: [
    ["ISIN", "Date", "Coupon", "Rate"],
    [BOND_B, "2026-07-07", 3.65, ""],
  ],
  cashItems: [["Amount"], [-30_000], [12_000]],
} as const;

export const REGISTRATION_EXAMPLE = {
  registrationDate: "2026-06-16",
  maximumTermDays: 365,
  legs: [
    [
      "Reference",
      "Participant",
      "Counterparty",
      "Code",
      "Side",
      "ISIN",
      "Nominal",
      "Cash",
      "Trade date",
      "Settlement date",
      "Risk",
    ],
    ["R1", "ALFA", "BETA", "BSBK", "BUY", BOND_A, 10_000_000, 10_200_000, "2026-06-16", "2026-06-16", 200_000],
    ["R1", "ALFA", "BETA", "BSBK", "SELL", BOND_A, 10_000_000, 10_207_140, "2026-06-16", "2026-06-23", ""],
    ["R2", "ALFA", "BETA", "REPU", "SELL", BOND_B, 8_000_000, 7_840_000, "2026-06-16", "2026-06-17", 250_000],
    ["R2", "ALFA", "BETA", "RVPO", "BUY", BOND_B, 8_000_000, 7_863_520, "2026-06-16", "2026-07-17", ""],
    ["R3", "ALFA", "BETA", "SBBK", "SELL", BOND_A, 5_000_000, 5_100_000, "2026-06-16", "2026-06-18", 100_000],
    ["R3", "ALFA", "BETA", "SBBK", "BUY", BOND_A, 5_000_000, 5_100_510, "2026-06-16", "2026-06-19", ""],
    ["R4", "ALFA", "BETA", "BSBK", "BUY", BOND_A, 1_000_000, 1_020_000, "2026-06-16", "2026-06-18", 20_000],
    ["R4", "ALFA", "BETA", "RVPO", "SELL", BOND_A, 1_000_000, 1_020_714, "2026-06-16", "2026-06-25", ""],
    ["R5", "ALFA", "BETA", "REPU", "BUY", BOND_B, 2_000_000, 1_960_000, "2026-06-16", "2026-06-18", 60_000],
  ],
  limits: [
    ["Participant", "Risk limit", "Position limit", "Clearing member", "Suspended"],
    ["ALFA", 500_000, 50_000_000, "ALFA", "NO"],
    ["BETA", 900_000, 80_000_000, "BETA", "NO"],
  ],
  masterData: [
    ["Participant", "Account", "ISIN"],
    ["ALFA", "HOUSE", BOND_A],
    ["BETA", "CLIENTS", BOND_B],
  ],
} as const;

export const NETTING_EXAMPLE = {
  trades: [
    [
      "Trade",
      "Account",
      "Account type",
      "ISIN",
      "Side",
      "Quantity",
      "Price",
      "Trade date",
      "Settlement date",
      "Status",
      "Held quantity",
    ],
    ["T1", "HOUSE", "NET", SHARE, "BUY", 1000, 10, "2026-06-16", "2026-06-18", "PENDING", ""],
    ["T2", "HOUSE", "NET", SHARE, "SELL", 600, 10.2, "2026-06-16", "2026-06-18", "PENDING", ""],
    ["T3", "HOUSE", "NET", SHARE, "SELL", 800, 10.1, "2026-06-16", "2026-06-18", "HELD", 800],
    ["T4", "CLIENTS", "GROSS", SHARE, "BUY", 300, 10.05, "2026-06-16", "2026-06-18", "PENDING", ""],
    ["T5", "CLIENTS", "GROSS", SHARE, "BUY", 200, 10.15, "2026-06-16", "2026-06-18", "PENDING", ""],
    ["T6", "CLIENTS", "GROSS", SHARE, "SELL", 400, 10.1, "2026-06-16", "2026-06-18", "PENDING", ""],
    ["T7", "HOUSE", "NET", SHARE, "SELL", 100, 9.9, "2026-06-11", "2026-06-15", "FAILED", ""],
  ],
  releases: [
    ["Trade", "Quantity", "Date"],
    ["T3", 150, "2026-06-18"],
  ],
} as const;
