import { reconcile } from "../../../src/reconcile/listed/reconcile";
import {
  add,
  type Edit,
  edited,
  inEnglish,
  LISTED_TEXTS,
  listedDay,
  loadListed,
  only,
  reconciled,
  replace,
  set,
} from "./listed-day";

const emptied =
  (file: string): Edit =>
  (texts) => ({ ...texts, [file]: "" });

test.each(Object.keys(LISTED_TEXTS).filter((file) => /^\d/.test(LISTED_TEXTS[file])))(
  "%s with no bytes is named, and is no break",
  async (file) => {
    const { breaks, unchecked } = await reconciled([emptied(file)]);
    expect(breaks.map(({ name }) => name)).toEqual([]);
    expect(unchecked.map(({ cause }) => cause).join()).toContain(file.split(".")[0]);
  },
);

test("too few scenarios leave the margin unchecked, and are no break", async () => {
  const { breaks, check } = await reconciled([replace("CSCENARIOS.C2", /^.*"202606\d\d".*\r\n/gm, "")]);
  expect(breaks).toEqual([]);
  expect(check("CLIENT1: Scenario margin (inferred)")).toMatchObject({
    status: "unchecked",
    cause: "CSCENARIOS.C2 has 30 historical scenarios where CMARGINPARAMETERS asks for 40.",
  });
});

test("a shortfall is an alert, though every figure matches", async () => {
  expect((await reconciled()).alerts).toEqual([
    ["COLHOUSE", "Collateral shortfall", 8472.14],
    ["COLCLIENT", "Collateral shortfall", 435057.36],
    ["COLSWAPS", "Collateral shortfall", 250000],
  ]);
});

test.each<[string, Edit[], object]>([
  [
    "a default fund's shortfall that is not called",
    [set("CCPREQMARGM.C0", "COLFUND", "RequiredMargin", "260000")],
    { name: "COLFUND: Margin call (inferred), EUR", ours: -10000, reported: 0 },
  ],
  [
    "a call on a default fund that is covered",
    [add("CCPCASHMOVBRKD.C0", '20260617;"C0";"C0";"MAIN";"A100";"A100";"COLFUND";"01";"EUR";"01";"";-900;20260618')],
    { name: "COLFUND: Margin call (inferred), EUR", ours: 0, reported: -900 },
  ],
  [
    "collateral valued at another rate than the day's",
    [set("CCPPLEDGES.C0", "USD", "ExchangeRate", "1"), set("CCPPLEDGES.C0", "USD", "AssetValue", "460000")],
    { name: "COLCLIENT: CCPPLEDGES ExchangeRate, against CCCURRENCY", ours: 1.25, reported: 1 },
  ],
  ["a trade's amount", [set("CTRADES.C2", ";1001;", "GrossTradeAmt", "55")], { ours: 5 * 10000 * 10, reported: 55 }],
  [
    "an option valued on another position",
    [set("COPENPOSITION.C2", "PIDX", "LongPosition", "5"), set("CMARGINOPENPOSITION.C2", "PIDX", "LongPosition", "5")],
    { name: "00C01: Net position, CVALUATIONOTH, PIDX9600U6", ours: 5, reported: 50 },
  ],
  [
    "another member's pledge",
    [set("CCPPLEDGES.C0", "COLFUND", "ClearingMember", '"B200"')],
    { ours: "A100", reported: "B200" },
  ],
  ["a fee above its rate", [set("CFEESBRKD.C2", ";1001;", "FeePerConcept", "0,2")], { ours: 5 * 0.2, reported: 2 }],
])("finds %s", async (_, edits, expected) => {
  expect((await reconciled(edits)).breaks).toContainEqual(expect.objectContaining(expected));
});

test("a FIXML report must agree with its MEFFStation twin", async () => {
  const { check } = await reconciled([replace("CPLEDGES.C0", /I100(.*)I100(.*)COLSWAPS/, "A100$1A100$2COLFUND")]);
  expect(check("COLFUND: CPLEDGES AssetValue, CCPPLEDGES, EUR")).toMatchObject({
    status: "break",
    ours: 250000,
    reported: 4000000,
  });
});

test("collateral that a margin account shows must be in its collateral account", async () => {
  const { unchecked } = await reconciled([
    set("CACCOUNTSETTL.C7", "HOUSE", "InitialMarginPledged", "500000"),
    set("CACCOUNTSETTL.C7", "HOUSE", "InitialMarginDiff", "-449216"),
  ]);
  expect(unchecked).toMatchObject([{ ours: 500000, reported: 114560 }]);
});

test("a wrong price is one cause, though several fields rest on it", async () => {
  const { breaks } = await reconciled([set("CCONTRSTAT.C2", "FBNKZ6", "PreviousDaySettlPrice", "8,2")]);
  expect(breaks.map(({ consequence }) => consequence)).toEqual([undefined, true]);
});

test("cash that no file explains is unchecked", async () => {
  const { check } = await reconciled([
    add("CCPCASHMOVBRKD.C0", '20260617;"C0";"C2";"MAIN";"A100";"A100";"COLHOUSE";"99";"EUR";"01";"";-900;20260618'),
  ]);
  expect(check("COLHOUSE: Cash other than margins, EUR")).toMatchObject({
    status: "unchecked",
    ours: 8108 + 2900,
    reported: 8108 + 2900 - 900,
  });
});

test("what the files say of yesterday is held against yesterday's", async () => {
  // The same files as the day before: the prices and two of the positions have moved since.
  const before = await loadListed(edited(only(/^(COPENPOSITION|CCONTRSTAT|CCONTRACTS|CTOTALINITIALMARGIN)\./)));
  const { check } = inEnglish(reconcile(await listedDay(), {}, before));
  const carried = "00P01 (C2): Position carried from the previous day";
  expect(check(`${carried}, FIDXU6`)).toMatchObject({ status: "break", ours: 12, reported: 10 });
  expect(check(`${carried}, FIDXZ6`)).toMatchObject({ status: "match", ours: -4 });
  expect(check(": CCONTRSTAT.C2 PreviousDaySettlPrice, against CCONTRSTAT (D-1), FIDXU6")).toMatchObject({
    status: "break",
    ours: 10020,
    reported: 9950,
  });
  expect(check("CLIENT1: CTOTALINITIALMARGIN.C2 InitialMarginD-1, against CTOTALINITIALMARGIN (D-1)")).toMatchObject({
    ours: 34877.36,
    reported: 31389.62,
  });
});

describe("FIXML's CMARGINSCLM", () => {
  const report =
    (required = 4250000, byMember = 4250000, posted = 4000000, paid = -250000): Edit =>
    (texts) => ({
      ...texts,
      "CMARGINSCLM.C0": `<FIXML><AcctSumRpt RptID="1" BizDt="2026-06-17" Ccy="EUR"><Hdr TID="I100" SSub="C0"/><Pty ID="I100" R="4"/>
        <MgnAmt Amt="${required}" Typ="106" MktSegID="C9"><MgnAmtDet Amt="${byMember}" ID="I100" R="15"/></MgnAmt>
        <CollAmt Amt="${posted}"/><CollAmt Typ="1" Amt="4000000"/><PayCol Typ="1" PayAmt="${paid}"/>
        <Stip Typ="EQTY" Val="90000000"/></AcctSumRpt></FIXML>`,
    });

  test("agrees with the accounts", async () => {
    const { breaks, unchecked } = await reconciled([report()]);
    expect([breaks, unchecked]).toEqual([[], []]);
  });

  test.each<[Edit, number, number]>([
    [report(4000000, 4000000), 3000000 + 1250000, 4000000],
    [report(4250000, 7), 7, 4250000],
    [report(4250000, 4250000, 5), 4000000, 5],
    [report(4250000, 4250000, 4000000, -9), -250000, -9],
  ])("a figure that differs is a break (%#)", async (edit, ours, reported) => {
    expect((await reconciled([edit])).breaks[0]).toMatchObject({ ours, reported });
  });
});
