import { dropLine, type Edit, replace, set } from "./listed-day";

/** A fault, the first check that must break, and what its cause must say. */
export const PLANTED: readonly (readonly [string, Edit, string, string])[] = [
  [
    "a trade missing from CTRADES",
    dropLine("CTRADES.C2", ";1002;"),
    "00P01 (C2): Variation margin, FIDXU6",
    "Trade 1002 is not in CTRADES",
  ],
  [
    "a trade that BME did not value",
    dropLine("CVARMARGIN.C2", ";1001;"),
    "00P01 (C2): Variation margin, FIDXU6",
    "Trade 1001 is not in CVARMARGIN",
  ],
  [
    "a trade price",
    set("CTRADES.C2", ";1001;", "Price", "10001"),
    "00P01 (C2): Variation margin, FIDXU6",
    "CTRADES Price is 10001 for trade 1001",
  ],
  [
    "a closing position",
    set("COPENPOSITION.C2", '"00C03"', "ShortPosition", "119"),
    "00C03: Variation margin, FIDXZ6",
    "opens the day with -120 contracts",
  ],
  [
    "yesterday's price",
    set("CCONTRSTAT.C2", "FBNKZ6", "PreviousDaySettlPrice", "8,2"),
    "00C02: Variation margin, FBNKZ6",
    "PreviousDaySettlPrice is 8.2",
  ],
  [
    "a settlement price",
    set("CCONTRSTAT.C7", "WBASE", "SettlPrice", "69"),
    "00P01 (C7): Pending variation margin, WBASEQ326, on BME's own quantities",
    "CCONTRSTAT SettlPrice is 69",
  ],
  [
    "a premium",
    set("CPREMIUMS.C2", ";1003;", "Premium", "2950"),
    "00P01 (C2): Premium, CIDX10000U6, trade 1003",
    "10 x 290 x 1",
  ],
  [
    "one premium's sign",
    set("CPREMIUMS.C2", ";1003;", "Premium", "-2900"),
    "00P01 (C2): Premium, CIDX10000U6, trade 1003",
    "the buyer pays",
  ],
  [
    "a premium left out",
    dropLine("CPREMIUMS.C2", ";1004;"),
    "00C01: Premium, PIDX9600U6, trade 1004",
    "Trade 1004 is not in CPREMIUMS",
  ],
  [
    "a theoretical price",
    replace("CTHEORPRICES.C2", ";160;65;", ";160;75;"),
    "HOUSE (C2): Net position margin, array 021",
    "CTHEORPRICES",
  ],
  [
    "a time-spread factor",
    set("CINTRASPR.C2", '"021"', "Factor", "2"),
    "HOUSE (C2): Time-spread margin, array 021",
    "CINTRASPR",
  ],
  [
    "an offset discount",
    set("CINTERSPR.C2", '"001"', "GroupOffsetDiscount2", "30"),
    "CLIENT1: Credit from other arrays, array 030",
    "CINTERSPR",
  ],
  [
    "a large-position threshold",
    set("CVALARRAYS.C2", '"021"', "LargePosThreshold", "1200"),
    "CLIENT2: Worst scenario, array 021",
    "CVALARRAYS",
  ],
  [
    "an array left out",
    dropLine("CINIMARGINCALC.C2", '"030";3600;'),
    "CLIENT1: Final margin, array 030",
    "has no line for this array",
  ],
  [
    "a position that is not margined",
    dropLine("CMARGINOPENPOSITION.C2", "CLIENT2"),
    "CLIENT2: Net position, CMARGINOPENPOSITION, FIDXZ6",
    "has no line for what COPENPOSITION.C2 shows",
  ],
  [
    "a confidence level",
    set("CMARGINPARAMETERS.C2", "EUR", "HvarCl", "0,975"),
    "CLIENT1: HVaR, X1, alone",
    "CMARGINPARAMETERS",
  ],
  [
    "the floor factor",
    set("CMARGINPARAMETERS.C2", "EUR", "IMFloorFactor", "0,7"),
    "CLIENT1: Floor, X1",
    "CMARGINPARAMETERS",
  ],
  [
    "a surcharge tranche",
    set("CLIQUIDITYMARGIN.C2", '"X1"', "QuantityMax", "70"),
    "CLIENT1: Illiquidity surcharge, X1",
    "CLIQUIDITYMARGIN",
  ],
  [
    "a haircut",
    set("CCPPLEDGES.C0", "ES0000000010", "Haircut", "95"),
    "COLHOUSE: Value after haircut, ES0000000010",
    "98500 x 95% / 1",
  ],
  [
    "a haircut printed as a deduction",
    set("CCPPLEDGES.C0", "ES0000000010", "Haircut", "4"),
    "COLHOUSE: Value after haircut, ES0000000010",
    "the part taken off",
  ],
  [
    "a bond valued as a share",
    set("CCPPLEDGES.C0", "ES0000000010", "AssetValue", "9456000"),
    "COLHOUSE: Value after haircut, ES0000000010",
    "98500 x 96% / 1",
  ],
  // 500,000 x 1.8% / 365 = 24.66.
  [
    "interest over 365 days",
    set("CCPCOLLATERALFEES.C0", "USD", "TreasuryFeeAmt", "24,66"),
    "COLCLIENT: Interest on cash (inferred), USD, C2",
    "a year of 365 days",
  ],
  [
    "an account under the wrong margin account",
    set("CACCOUNTS.C2", '"00C02"', "MarginAccount", '"CLIENT2"'),
    "CLIENT1: Net position, CMARGINOPENPOSITION, FBNKZ6",
    "COPENPOSITION.C2 has no line behind",
  ],
  [
    "an asset left out",
    dropLine("CCPPLEDGES.C0", "ES0100000019"),
    "COLCLIENT: Nominal, CCPALLOCBS, ES0100000019",
    "CCPPLEDGES has no line behind",
  ],
  [
    "a movement left out",
    dropLine("CCPCASHMOVCLM.C0", '"03"'),
    "A100: Cash by concept, concept 3, C2, group MAIN, method 1, EUR",
    "CCPCASHMOVCLM has no line",
  ],
  [
    "the member's payment, by a euro",
    set("CCPCASHMOVTREAS.C0", "T100", "CashAmount", "-519012,5"),
    "A100: Member's cash movement, group MAIN, method 1, EUR",
    "not the sum of the lines of CCPCASHMOVCLM",
  ],
  [
    "a FIXML payment",
    replace("CCASHMOVTREAS.C0", "-170000", "-170010"),
    "I100: Member's cash movement, group MAIN, EUR",
    "not the sum of the lines of CCASHMOVCLM",
  ],
];
