// The worked examples of docs/digital-assets.md. Every name and price is made up.

export const DIGITAL_ASSETS_EXAMPLE = {
  date: "2026-06-16",
  months: [["2026-06-01"], ["2026-09-01"], ["2027-12-01"]],
  expiryDate: "2026-06-26",
  /** One price a minute from 15:00, rising by 1 from 60,000. */
  indexPrices: [
    ["Time", "Price"],
    ...Array.from({ length: 60 }, (_, minute) => [
      `2026-06-26T15:${String(minute).padStart(2, "0")}:00`,
      60_000 + minute,
    ]),
  ],
  positions: [
    ["Account", "Contract", "Side", "Quantity", "Trade price"],
    ["HOUSE", "BTC JUN26", "BUY", 10, ""],
    ["HOUSE", "BTC JUN26", "SELL", 4, 60_700],
    ["CLIENT", "BTC JUN26", "SELL", 3, ""],
  ],
  prices: [
    ["Contract", "Previous price", "Settlement price", "Multiplier"],
    ["BTC JUN26", 60_000, 60_500, 0.1],
  ],
  defaulterPosition: 10,
  tearUpPrice: 59_000,
  previousPrice: 60_000,
  multiplier: 0.1,
  accounts: [
    ["Account", "Holder", "Account type", "Long", "Short", "Last trade"],
    ["A1", "ALFA", "NET", 0, 14, "2026-06-15T10:00:00"],
    ["B1", "BETA", "NET", 2, 11, "2026-06-12T09:30:00"],
    ["C1", "GAMMA", "NET", 0, 7, "2026-06-15T16:45:00"],
    ["D1", "DELTA", "NET", 20, 0, ""],
  ],
  members: [
    ["Member", "Default fund"],
    ["ALFA", 500_000],
    ["BETA", 300_000],
    ["GAMMA", 200_000],
  ],
  losses: [
    ["Date", "Loss", "Resources"],
    ["2026-06-17", 900_000, 300_000],
    ["2026-06-18", 550_000, 0],
  ],
} as const;
