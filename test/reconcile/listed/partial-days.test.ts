import { add, dropLine, type Edit, LISTED_TEXTS, only, reconciled, replace, set, without } from "./listed-day";

const negated = (old: string) => (old.startsWith("-") ? old.slice(1) : `-${old}`);

describe("with files missing", () => {
  test.each(Object.keys(LISTED_TEXTS))("no break appears without %s", async (file) => {
    const { breaks } = await reconciled([without(new RegExp(`^${file}$`))]);
    expect(breaks.map(({ name, cause }) => [name, cause])).toEqual([]);
  });

  test("no break appears with any one file alone", async () => {
    for (const file of Object.keys(LISTED_TEXTS)) {
      const { breaks, checks } = await reconciled([only(new RegExp(`^${file}$`))]);
      expect([file, breaks]).toEqual([file, []]);
      expect(checks.length).toBeGreaterThan(0);
    }
  });

  test("the array margin stays unchecked and names the file", async () => {
    const result = await reconciled([without(/^CDELTAS.C2/)]);
    expect(result.check("CLIENT1: Array margin (inferred), EUR")).toMatchObject({
      status: "unchecked",
      ours: null,
      reported: 2180,
      cause: "Needs CDELTAS.C2.",
    });
    expect(result.check("HOUSE (C7): Array margin (inferred), EUR").status).toBe("match");
    expect(result.missing).toEqual(["CDELTAS.C2", "CTOTALINITIALMARGIN (IRS)"]);
  });

  test("our margin is still given when BME's is not", async () => {
    const result = await reconciled([without(/^CINIMARGINCALC\./)]);
    expect(result.check("HOUSE (C2): Array margin (inferred), EUR")).toMatchObject({
      status: "unchecked",
      ours: 70150,
      reported: null,
    });
  });

  test("variation margin falls back on BME's own quantities, and says so", async () => {
    const result = await reconciled([without(/^CTRADES.C2/)]);
    expect(result.check("00P01 (C2): Variation margin, FIDXU6, on BME's own quantities")).toMatchObject({
      status: "match",
      ours: 8300,
    });
    expect(result.missing).toContain("CTRADES.C2");
  });

  test("CVARMARGIN alone is held against its own values, and its valuation stays unchecked", async () => {
    const alone = only(/^CVARMARGIN.C2/);
    const name = "00P01: Variation margin, FIDXU6";
    const result = await reconciled([alone]);
    // 10 x (12 x 10,020 - (10 x 9,950 + 5 x 10,000 - 3 x 10,030)) = 8,300.
    expect(result.check(`${name}, BME's final less initial value`)).toMatchObject({ status: "match", ours: 8300 });
    expect(result.check(`${name}, on BME's own quantities`).status).toBe("unchecked");
    const { breaks } = await reconciled([alone, set("CVARMARGIN.C2", ";1001;", "VariationMargin", "1010")]);
    expect(breaks).toMatchObject([{ ours: 8300, reported: 8310 }]);
  });

  test("margin positions are added up from the position accounts", async () => {
    const result = await reconciled([without(/^CMARGINOPENPOSITION/)]);
    expect([result.breaks, result.unchecked]).toEqual([[], []]);
  });

  test("a collateral account's total is unchecked when one of its segments is left out", async () => {
    const result = await reconciled([without(/^(?!CCOLLATERALACCOUNTS).*\.C7$/)]);
    expect(result.check("COLHOUSE: Initial margin, sum of margin accounts, EUR")).toMatchObject({
      status: "unchecked",
      cause: expect.stringContaining("(C7)"),
    });
  });

  test("files that hold nothing to check say so", async () => {
    for (const pattern of [/^CMARGINACCOUNTS.C9/, /^CCONTR/]) {
      const { checks } = await reconciled([only(pattern)]);
      expect(checks).toMatchObject([{ status: "unchecked", cause: expect.stringContaining("Nothing was checked") }]);
    }
  });

  test("files that are only read are named, and so is a session that has not ended", async () => {
    const { warnings } = await reconciled([
      add("CHOLIDAYS.C2", '20260617;"C2";20261225;"N"'),
      add("CSTATUS.C2", '20260617;"C2";"1"'),
    ]);
    expect(warnings).toEqual(
      expect.arrayContaining(["Read and not checked: CHOLIDAYS.", expect.stringContaining("during the session")]),
    );
  });
});

describe("with gaps in a file", () => {
  test.each<[Edit, string, string]>([
    [
      dropLine("CTHEORPRICES.C2", '"FBNKZ6";"2"'),
      "CLIENT1: Array margin (inferred), EUR",
      "no line for ContractCode FBNKZ6, Side 2",
    ],
    [
      replace("CDELTAS.C7", ";1;1\r", "\r"),
      "HOUSE (C7): Array margin (inferred), EUR",
      "has 5 columns where CVALARRAYS gives 7",
    ],
    [dropLine("CINTRASPR.C2", '"030"'), "CLIENT1: Array margin (inferred), EUR", "no line for ArrayCode 030"],
    [
      dropLine("CSCENARIOS.C2", '"X2";"ROLL";"HIST";"20260616"'),
      "CLIENT1: Scenario margin (inferred)",
      "no return for XGBPEUR in scenario 2026-06-16",
    ],
    [
      set("CCONTRSTAT.C2", "FBNKZ6", "SettlPrice", ""),
      "00C02: Variation margin, FBNKZ6",
      "SettlPrice is blank in CCONTRSTAT.C2, line 8",
    ],
    [
      dropLine("CCONTRACTS.C2", '"FBNKZ6"'),
      "00C02: Variation margin, FBNKZ6, on BME's own quantities",
      "no line for ContractCode FBNKZ6",
    ],
    [set("CCPPLEDGES.C0", "USD", "ExchangeRate", ""), "COLCLIENT: Value after haircut, USD", "ExchangeRate is blank"],
  ])("a figure is unchecked, never worked out from less (%#)", async (edit, name, cause) => {
    expect((await reconciled([edit])).check(name)).toMatchObject({
      status: "unchecked",
      ours: null,
      cause: expect.stringContaining(cause),
    });
  });

  test("a side that is neither buy nor sell is refused", async () => {
    await expect(reconciled([set("CTRADES.C2", ";1001;", "Side", '"B"')])).rejects.toThrow(
      'CTRADES.C2, line 1, field "Side"',
    );
  });

  test("fewer scenarios than the parameters state is a warning", async () => {
    const { warnings } = await reconciled([set("CMARGINPARAMETERS.C2", "EUR", "LookBackPeriod", "2520")]);
    expect(warnings).toContain("CSCENARIOS.C2 has 42 historical scenarios where CMARGINPARAMETERS asks for 2520.");
  });
});

describe("where the specification is silent", () => {
  test("a sign convention that a whole file keeps is taken, with a warning", async () => {
    const result = await reconciled([set("CCPACCOUNTSETTL.C0", "COL", "InitialMarginDiff", negated)]);
    expect(result.breaks).toEqual([]);
    expect(result.warnings).toContainEqual(
      expect.stringContaining("CCPACCOUNTSETTL InitialMarginDiff always has the opposite sign"),
    );
  });

  test("one figure alone sets no convention", async () => {
    const result = await reconciled([set("CINIMARGINCALC.C7", "HOUSE", "PendingVariationMargin", negated)]);
    expect(result.unchecked).toMatchObject([{ ours: 11040, reported: -11040 }]);
  });

  test.each<[string, Edit[]]>([
    ["the subgroup and type of CSCENARIOS swapped", [replace("CSCENARIOS.C2", /("X\d");("ROLL")/g, "$2;$1")]],
    [
      "confidence given as the tail",
      [set("CMARGINPARAMETERS.C2", "EUR", "HvarCl", "0,05"), set("CMARGINPARAMETERS.C2", "EUR", "EsCl", "0,075")],
    ],
    ["BME naming the second of two tied scenarios", [set("CINIMARGINCALC.C7", "HOUSE", "Scenario", "10")]],
    ["cash priced at 100", [set("CCPPLEDGES.C0", "USD", "AssetPrice", "100")]],
    ["the exchange rate quoted the other way", [replace("CCCURRENCY.C2", '"USD";"EUR";1,25', '"EUR";"USD";0,8')]],
  ])("all matches with %s", async (_, edits) => {
    const { breaks, unchecked } = await reconciled(edits);
    expect([breaks, unchecked]).toEqual([[], []]);
  });

  describe("with no CFI code", () => {
    const noCodes = set("CCPPLEDGES.C0", "ES0", "CFICode", "");

    test("a price of 98.5 is a bond's and one of 12.4 a share's", async () => {
      const { breaks, unchecked } = await reconciled([noCodes]);
      expect([breaks, unchecked]).toEqual([[], []]);
    });

    // 100,000 x 98.5% x 96% = 94,560, whatever BME says.
    test.each([
      ["9456000", "unchecked"],
      ["9456001", "break"],
    ])("BME's value of %s does not move ours, and is %s", async (value, status) => {
      const result = await reconciled([noCodes, set("CCPPLEDGES.C0", "ES0000000010", "AssetValue", value)]);
      expect(result.check("COLHOUSE: Value after haircut, ES0000000010")).toMatchObject({ status, ours: 94560 });
    });
  });

  test("a share or an index need not be in CCONTRACTS", async () => {
    // The options expire with their future, so counting them at their own expiry changes nothing.
    const { breaks, unchecked } = await reconciled([
      set("CCONTRACTS.C2", '"OPTN"', "MarginUnderlyingContractCode", '"IDX"'),
      dropLine("CCONTRACTS.C2", '"IDX";"20";"SPOT"'),
      dropLine("CCONTRACTS.C2", '"BNK";"30";"SPOT"'),
    ]);
    expect([breaks, unchecked]).toEqual([[], []]);
  });

  test("a field appended to the scenario columns changes nothing", async () => {
    const { breaks, unchecked } = await reconciled([replace("CTHEORPRICES.C2", /\r/g, ";99999\r")]);
    expect([breaks, unchecked]).toEqual([[], []]);
  });

  describe("a future that expires with no closing trade", () => {
    const name = "00P01 (C2): Variation margin, FIDXU6";
    const gone = dropLine("COPENPOSITION.C2", '"00P01";"FIDXU6"');
    const expires = set("CCONTRACTS.C2", '"FIDXU6";"20"', "MaturityDate", "20260617");

    test("is unchecked", async () => {
      expect((await reconciled([gone, expires])).check(name)).toMatchObject({ status: "unchecked", reported: 8300 });
    });

    test("is a break on any other day, or if BME's own lines are wrong", async () => {
      const wrong = set("CVARMARGIN.C2", ";1001;", "VariationMargin", "1");
      expect((await reconciled([gone])).check(name).status).toBe("break");
      expect((await reconciled([gone, expires, wrong])).check(name).status).toBe("break");
    });
  });

  test("a smoothed margin is recognised and left unchecked", async () => {
    // 31,389.62 + 2 / 11 x (34,877.36 - 31,389.62) = 32,023.75.
    const result = await reconciled([set("CTOTALINITIALMARGIN.C2", "CLIENT1", "InitialMargin", "32023,75")]);
    expect(result.check("CLIENT1: Scenario margin (inferred)")).toMatchObject({
      status: "unchecked",
      cause: expect.stringContaining("smoothed"),
    });
  });

  test("a buffer raises IMIncreased, and leaves a total that differs unchecked", async () => {
    const result = await reconciled([
      set("CMARGINACCOUNTS.C7", "HOUSE", "MarginBufferPercentage", "10"),
      set("CINIMARGINCALC.C7", "HOUSE", "IMIncreased", "55862,4"),
      set("CACCOUNTSETTL.C7", "HOUSE", "InitialMargin", "55862,4"),
    ]);
    expect(result.check("HOUSE (C7): Final margin with buffer, array 021").status).toBe("match");
    expect(result.check("HOUSE (C7): Initial margin, sum of BME's lines, EUR").status).toBe("unchecked");
  });

  test.each<[string, Edit]>([
    ["a rollover", set("CVARMARGIN.C2", ";1005;", "PositionTradeIndicator", '"4"')],
    ["CTRADESNL", (texts) => ({ ...texts, "CTRADESNL.C2": texts["CTRADES.C2"].split(/(?<=\n)/).at(-1)! })],
  ])("variation margin that differs is unchecked beside %s", async (reason, edit) => {
    const result = await reconciled([edit, dropLine("CTRADES.C2", ";1005;")]);
    expect(result.check("00C02: Variation margin, XGBPEUR")).toMatchObject({
      status: "unchecked",
      cause: expect.stringContaining(reason),
    });
  });

  test("margin is taken on the cascaded position where there is one", async () => {
    const result = await reconciled([add("CMARGINOPENPOSITIONREL.C7", '20260617;"C7";"A100";"HOUSE";"WBASEQ326";3;0')]);
    expect(result.check("HOUSE (C7): Net position margin, array 021").ours).toBe(3 * 2208 * 9);
  });

  test("margin on digital assets is left out of the payment", async () => {
    const edits = [add("CCPCASHMOVCLM.C0", '20260617;"C0";"CD";"A100";"A100";"01";"EUR";"01";"";-700;20260618;"MAIN"')];
    const name = "A100: Member's cash movement, group MAIN, method 1, EUR";
    expect((await reconciled(edits)).check(name)).toMatchObject({
      status: "break",
      cause: expect.stringContaining("margins of segment CD"),
    });
    expect(
      (await reconciled([...edits, add("CCLEARINGHOUSE.CD", '20260617;"CD";"Digital Assets"')])).check(name).status,
    ).toBe("match");
  });

  test("an excess comes back only as cash, and only to an account that adjusts automatically", async () => {
    const result = await reconciled([set("CCPACCOUNTSETTL.C0", "COL", "InitialMargin", "50000")]);
    expect(result.check("COLHOUSE: Margin call (inferred), EUR").ours).toBe(20000);
    expect(result.check("COLCLIENT: Margin call (inferred), EUR").ours).toBe(0);
  });
});

test("two members' accounts of one code stay apart", async () => {
  const result = await reconciled([
    add("COPENPOSITION.C2", '20260617;"C2";"B200";"00C03";"FIDXZ6";1;0;0;0'),
    only(/^(CCONTR|COPENPOSITION|CTRADES|CVARMARGIN).*C2$/),
  ]);
  expect(result.check("A100/00C03: Variation margin, FIDXZ6")).toMatchObject({ status: "match", ours: -78000 });
  expect(result.check("B200/00C03: Variation margin, FIDXZ6")).toMatchObject({
    status: "break",
    ours: 650,
    reported: 0,
  });
});

test("the user's tolerance and account class apply", async () => {
  const plant = set("CCPCASHMOVTREAS.C0", "T100", "CashAmount", "-519012,5");
  expect((await reconciled([plant], { toleranceAmount: 1 })).breaks).toEqual([]);
  const { breaks } = await reconciled([], { accountClasses: { CLIENT1: "house" } });
  expect(breaks[0]).toMatchObject({ name: "CLIENT1: Margin period of risk, days", ours: 2, reported: 3 });
});

test("FIXML allocations and other margins are checked like their twins", async () => {
  const pledge = LISTED_TEXTS["CPLEDGES.C0"];
  const { breaks } = await reconciled([
    (texts) => ({
      ...texts,
      "CALLOCAS.C0": pledge.replace('"HAIRCUT" Val="100"', '"HAIRCUT" Val="99"'),
      "CALLOCBS.C0": pledge.replace('"HAIRCUT" Val="100"', '"HAIRCUT" Val="98"'),
      "CREQMARGM.C9": texts["CACCOUNTSETTL.C9"].replace("3000000", "3000005"),
      "CREQMARGMCCP.C0": texts["CACCOUNTSETTLCCP.C0"],
    }),
  ]);
  expect(breaks.map(({ cell, ours }) => [cell!.table, ours])).toEqual([
    ["CALLOCBS", 3920000],
    ["CALLOCAS", 3960000],
    // Their haircuts are not the pledge's either.
    ["CALLOCBS", 100],
    ["CALLOCAS", 100],
    ["CREQMARGMCCP", 4250005],
  ]);
});
