// The files that the sample does not have. Each figure is worked out by hand from the specification.
import { MEFFSTATION_LAYOUTS } from "../../../src/formats/meffstation/layouts";
import { add, type Edit, LISTED_TEXTS, reconciled, set } from "./listed-day";

type Fields = Record<string, string | number>;

/** A record of the day with these fields, and the others blank. */
function record(file: string, fields: Fields): Edit {
  const [name, segment] = file.split(".");
  const given: Fields = { SessionDate: 20260617, ContractGroup: segment, ...fields };
  const layout = MEFFSTATION_LAYOUTS.find((each) => each.name === name)!;
  const spell = (value: string | number = "") => (typeof value === "number" ? String(value).replace(".", ",") : value);
  return add(file, layout.fields.map((field) => spell(given[field.name])).join(";"));
}

const POSITION = { ClearingMember: "A100", Member: "A100", PositionAccount: "00P01", Currency: "EUR" };
const MARGIN = { ClearingMember: "A100", MarginAccountMember: "A100", MarginAccount: "HOUSE", Currency: "EUR" };
const CLIENT = { ...MARGIN, MarginAccount: "CLIENT1" };
const ROLLING = {
  ...POSITION,
  PositionAccount: "00C01",
  ContractCode: "XUSDEUR",
  LongPosition: 150,
  ShortPosition: 0,
  DeferralDays: 3,
};

// Two contracts of 2,208 MWh at 70 cost 309,120, and 21% of that is 64,915.20.
const GAS = {
  ContractCode: "WBASEQ326",
  Infraestructure: "PVB",
  EICcode: "E1",
  DeliveryDate: 20260618,
  SettlPrice: 70,
};
const GAS_DETAIL = record("CPHYSDELDETS.C7", { ...POSITION, ...GAS, Side: "1", Quantity: 2, QuantityToDeliver: 4416 });
const GAS_CASH = {
  ...MARGIN,
  ...GAS,
  SettlDate: 20260618,
  DeliveryAmt: -309120,
  TaxRate: 21,
  TaxAmount: -64915.2,
  GrossDeliveryAmt: -374035.2,
};

const BOND_FUTURE = [
  record("CCONTRTYP.C2", {
    ContractSubgroupCode: "B1",
    ContractTypeCode: "FUTU",
    PriceMultiplier: 1000,
    Nominal: 100000,
    Currency: "EUR",
    SecurityType: "F",
  }),
  record("CCONTRACTS.C2", { ContractCode: "FB10", ContractSubgroupCode: "B1", ContractTypeCode: "FUTU" }),
  record("CCONTRSTAT.C2", { ContractCode: "FB10", SettlPrice: 120 }),
  record("CDELIVERABLES.C2", {
    ContractCode: "FB10",
    DeliverableContractCode: "BOND",
    Factor: 0.8,
    AccruedInterest: 1500,
  }),
];
const BOND = {
  DeliverableContractCode: "BOND",
  Side: "1",
  Quantity: 3,
  ReferencePrice: 96,
  Nominal: 300000,
  CashAmt: 292500,
};

const FEE_TERMS = add("CDEFERRALFEEPAR.C2", "20260617;C2;XUSDEUR;360;7200;2;1000000;0,9;0,9;5000000;0,6;0,6");
// 150 x 10,000 x 0.80 = 1,200,000, which is in the second tranche.
const FEE = {
  ...ROLLING,
  BuyCashAmt: 1200000,
  SellCashAmt: 0,
  BuyDeferralComponent: "1",
  BuyMarkUp: 0.6,
  BuyDeferralFee: -60,
  SellDeferralFee: 0,
};
const STRESS_TERMS = record("CSTRESSTESTPARAMETERS.C2", {
  StressHistPeriod: 1,
  StressHypoPeriod: -1,
  StressNivelConfidenceHist: 1,
  StressNivelConfidenceHypo: 1,
  StressAvgHist: "N",
  StressAvgHypo: "N",
});
const LAST_RETURNS = [
  set("CSCENARIOS.C2", '"X1";"ROLL";"HIST";"20260616"', "ReturnShiftNonScalated", "-0,001"),
  set("CSCENARIOS.C2", '"X2";"ROLL";"HIST";"20260616"', "ReturnShiftNonScalated", "0,002"),
];
const GIVE_UP = {
  TransactionID: "G1",
  ContractCode: "FIDXU6",
  TradeID: 1001,
  Side: "1",
  Price: 10000,
  Quantity: 5,
  SettlDate: 20260617,
  GrossTradeAmt: 500000,
};
const BACK_TEST = {
  ...MARGIN,
  InitialMargin: 1000,
  "1DayRisk": 400,
  "2DayRisk": 3500,
  "3DayRisk": -20,
  MaximumRisk: 3500,
  UncoveredRisk: 2500,
};
const STRESS = { ...MARGIN, WorstScenarioMargin: 100000, InitialMargin: 72248.14, StressTestRisk: 27751.86 };
const SCENARIO_STRESS = {
  ...CLIENT,
  "WorstHistScenarioP&L": -2810,
  "WorstHypoScenarioP&L": -79000,
  IliquiditySurcharge: 750,
};

test.each<[string, string, Fields, string, number, Edit[]]>([
  [
    "shares delivered",
    "CSPOTTRADESBRKDDET.C2",
    { ...POSITION, DeliverableContractCode: "BNK", Side: "2", Quantity: 300, ReferencePrice: 8.5, CashAmt: 2550 },
    "CashAmt",
    300 * 8.5,
    [],
  ],
  [
    "bonds delivered",
    "CSPOTTRADESBRKD.C2",
    { ...MARGIN, ...BOND },
    "CashAmt",
    3 * (1.2 * 100000 * 0.8 + 1500),
    BOND_FUTURE,
  ],
  [
    "gas to deliver",
    "CPHYSDELDETS.C7",
    { ...POSITION, ...GAS, Side: "1", Quantity: 2, QuantityToDeliver: 4416 },
    "QuantityToDeliver",
    2 * 2208,
    [
      set("CCONTRACTS.C7", "WBASE", "StartMaturityMonthYear", "20260618"),
      set("CCONTRACTS.C7", "WBASE", "EndMaturityMonthYear", "20260618"),
    ],
  ],
  [
    "gas nominated",
    "CPHYSDEL.C7",
    { ...POSITION, ...GAS, Side: "1", QuantityToDeliver: 4416 },
    "QuantityToDeliver",
    4416,
    [GAS_DETAIL],
  ],
  ["gas paid for", "CDELIVESETTL.C7", GAS_CASH, "DeliveryAmt", -4416 * 70, [GAS_DETAIL]],
  ["tax on gas", "CDELIVESETTL.C7", GAS_CASH, "TaxAmount", -309120 * 0.21, [GAS_DETAIL]],
  ["a deferral fee", "CDEFERRALFEE.C2", FEE, "BuyDeferralFee", (-1200000 * 0.006 * 3) / 360, [FEE_TERMS]],
  ["its mark-up", "CDEFERRALFEE.C2", FEE, "BuyMarkUp", 0.6, [FEE_TERMS]],
  ["its position", "CDEFERRALFEE.C2", FEE, "LongPosition", 150, [FEE_TERMS]],
  [
    "a deferral fee at its floor",
    "CDEFERRALFEE.C2",
    { ...FEE, BuyDeferralComponent: "3", BuyDeferralFee: -3 },
    "BuyDeferralFee",
    (-360 * 3) / 360,
    [FEE_TERMS],
  ],
  [
    "a deferral flow",
    "CDEFERRALFLOW.C2",
    { ...ROLLING, BuyCashAmount: 1200000, BuyDeferralFlow: -250 },
    "BuyDeferralFlow",
    (-1200000 * 0.025 * 3) / 360,
    [
      record("CDEFERRALFLOWPAR.C2", {
        ContractCode: "XUSDEUR",
        BuyReferenceRateXR: 2.5,
        BuyReferenceRateLP: 2,
        DeferralDays: 3,
      }),
    ],
  ],
  [
    "a dividend passed on",
    "CCOMPPAYMENT.C2",
    {
      ...POSITION,
      ContractCode: "FBNKU6",
      TradeID: 7,
      Side: "2",
      Quantity: 300,
      DividendPercentageApplied: 81,
      GrossDividend: 0.1,
      CompensatoryPayment: -2430,
    },
    "CompensatoryPayment",
    -300 * 100 * 0.1 * 0.81,
    [set("CCONTRACTS.C2", '"FBNKU6"', "DividendPercentageApplied", "81")],
  ],
  ["a give-in", "CGIVEIN.C2", { ...GIVE_UP, GiveInAccount: "00P01" }, "Quantity", 5, []],
  [
    "a give-out",
    "CGIVEOUT.C2",
    { ...GIVE_UP, Side: "2", PreviousTradeID: 900, GiveOutAccount: "00P01" },
    "Price",
    10000,
    [],
  ],
  [
    "a transfer",
    "CTRANSFTRADES.C2",
    { ...GIVE_UP, Member: "A100", PreviousTradeID: 900, AccountFrom: "00C01", AccountTo: "00P01" },
    "Quantity",
    5,
    [],
  ],
  ["a back test's worst loss", "CBACKTESTING.C2", BACK_TEST, "MaximumRisk", 3500, []],
  ["its uncovered risk", "CBACKTESTING.C2", BACK_TEST, "UncoveredRisk", 3500 - 1000, []],
  ["a stress loss", "CSTRESSTESTING.C2", STRESS, "StressTestRisk", 100000 - 72248.14, []],
  // The client is long 1,200,000 of one pair and short 70 x 10,000 x 1.15 = 805,000 of the other.
  [
    "a hypothetical stress",
    "CSTRESSTESTINGSCENARIOMARAC.C2",
    SCENARIO_STRESS,
    "WorstHypoScenarioP&L",
    (1200000 - 805000) * -0.2,
    [STRESS_TERMS, ...LAST_RETURNS],
  ],
  [
    "a historical stress",
    "CSTRESSTESTINGSCENARIOMARAC.C2",
    SCENARIO_STRESS,
    "WorstHistScenarioP&L",
    1200000 * -0.001 - 805000 * 0.002,
    [STRESS_TERMS, ...LAST_RETURNS],
  ],
  [
    "a position account's settlement",
    "CACCOUNTSETTLDET.C7",
    { ...POSITION, InitialMargin: 0, VariationMargin: 0, Premium: 0, DeferralFee: 0 },
    "VariationMargin",
    0,
    [
      record("CVARMARGIN.C7", {
        ...POSITION,
        ContractCode: "WBASEQ326",
        PositionTradeIndicator: "2",
        Side: "1",
        VariationMargin: 0,
      }),
    ],
  ],
])("%s", async (_, file, fields, field, expected, others) => {
  const about = async (value: number) => {
    const { checks } = await reconciled([...others, record(file, { ...fields, [field]: value })]);
    return checks.filter(
      ({ cell, status }) => status !== "match" && cell?.table === file.split(".")[0] && cell.column === field,
    );
  };
  expect((await about(fields[field] as number)).filter(({ name }) => !name.includes("AccountFrom"))).toEqual([]);
  const [wrong] = await about((fields[field] as number) * 1.3 + 11 * Math.sign(expected || 1));
  expect(wrong.status).toBe("break");
  expect(wrong.ours).toBeCloseTo(expected, 2);
});

test("gas and deferral fees must reach the account's settlement", async () => {
  const { check } = await reconciled([
    GAS_DETAIL,
    record("CDELIVESETTL.C7", GAS_CASH),
    FEE_TERMS,
    record("CDEFERRALFEE.C2", FEE),
  ]);
  expect(check("HOUSE (C7): Gas delivery, sum of BME's lines, EUR")).toMatchObject({
    status: "break",
    ours: -374035.2,
    reported: 0,
  });
  expect(check("CLIENT1: Deferral fee, in quote currency, EUR")).toMatchObject({
    status: "break",
    ours: -60,
    reported: 0,
  });
});

test("a fee that only a year of 365 days explains is unchecked", async () => {
  const { check } = await reconciled([FEE_TERMS, record("CDEFERRALFEE.C2", { ...FEE, BuyDeferralFee: -59.18 })]);
  expect(check("00C01: Deferral fee, long (inferred), XUSDEUR").status).toBe("unchecked");
});

test("a give-up that no trade registers is a break, and what is given out is no longer live", async () => {
  const { breaks } = await reconciled([
    record("CGIVEOUT.C2", {
      ...GIVE_UP,
      TradeID: 2000,
      PreviousTradeID: 1001,
      Quantity: 2,
      GrossTradeAmt: 200000,
      GiveOutAccount: "00P01",
    }),
  ]);
  expect(breaks.map(({ cell, ours, reported }) => [cell!.column, ours, reported])).toEqual([
    ["NotTransferredQty", 5 - 2, 5],
    ["Quantity", 0, 2],
  ]);
});

test("a back-test breach and a stress loss above the margin are alerts", async () => {
  const { alerts } = await reconciled([
    record("CBACKTESTING.C2", BACK_TEST),
    record("CSTRESSTESTING.C2", STRESS),
    record("CSTRESSTESTINGSCENARIOMARAC.C2", SCENARIO_STRESS),
  ]);
  expect(alerts.slice(0, 3)).toEqual([
    ["HOUSE (C2)", "Back-test breach", 2500],
    ["HOUSE (C2)", "Stress loss above margin", expect.closeTo(100000 - 72248.14)],
    ["CLIENT1", "Stress loss above margin", expect.closeTo(79000 - 34877.36)],
  ]);
});

test("each position account of the second tier is margined alone", async () => {
  const line = { ...POSITION, PositionAccount: "00C02", ArrayCode: "030", CalculationType: "1" };
  const { check } = await reconciled([
    record("CINIMARGINCALCDET.C2", { ...line, FinalCommodityMargin: 2400 }),
    record("CMARGINFLOORCALCDET.C2", {
      ...line,
      ContractSubgroupCode: "X2",
      IMCalculateMethod: "MAX_HVAR_ES",
      HVaRValue: 14087.5,
    }),
  ]);
  // Short 20 x 100 shares, each of which may rise 15% of 8.00; and its pair's own HVaR, as in CMARGINFLOORCALC.
  expect(check("00C02: Final margin, array 030")).toMatchObject({ status: "match", ours: 2000 * 1.2 });
  expect(check("00C02: HVaR, X2, alone").status).toBe("match");
  expect(check("00C03: Final margin, array 021")).toMatchObject({ status: "break", ours: 1200000, reported: 0 });
});

test("calculation type 2 takes the retail array", async () => {
  const retail = (margin: number) => [
    set("CCONTRACTS.C7", "WBASE", "RetailArrayCode", "R21"),
    add("CVALARRAYS.C7", LISTED_TEXTS["CVALARRAYS.C7"].trim().replace("021", "R21").replace("9;9", "14;14")),
    add("CTHEORPRICES_RETAIL.C7", ...[1, 2].map((side) => `20260617;C7;WBASEQ326;${side};5;14;7;0;-7;-14;14;-14`)),
    add("CDELTAS_RETAIL.C7", LISTED_TEXTS["CDELTAS.C7"].trim()),
    record("CINIMARGINCALC.C7", { ...MARGIN, ArrayCode: "R21", CalculationType: "2", FinalCommodityMargin: margin }),
  ];
  const name = "HOUSE (C7): Final margin, array R21, under regulatory limits";
  const ours = 2 * 2208 * 14 + 2 * 2208 * (72.5 - 70);
  expect((await reconciled(retail(ours))).check(name)).toMatchObject({ status: "match", ours });
  expect((await reconciled(retail(90000))).check(name)).toMatchObject({ status: "unchecked", ours });
});
