// C-VRF-06/2023. D is Tuesday 16 June 2026, and the longest term is 30 days.
import fc from "fast-check";
import { REPO_CHECK } from "../../../src/functions/fixed-income";
import { A, B, range, records, remarks, SEEDED, TODAY, withShuffle } from "../../support/bond-tables";

type Row = Record<string, unknown>;

/** ALFA receives 1,000,000 on 17 June and gives it back on the 24th. */
function trade(both: Row = {}, opening: Row = {}, closing: Row = {}): Row[] {
  const terms = {
    Reference: "R",
    Participant: "ALFA",
    Counterparty: "BETA",
    Code: "BSBK",
    ISIN: A,
    Nominal: 1e6,
    "Trade date": TODAY,
    Risk: 100,
  };
  return [
    { ...terms, Side: "RvP", Cash: 1_000_000, "Settlement date": "2026-06-17", ...both, ...opening },
    { ...terms, Side: "DvP", Cash: 1_000_700, "Settlement date": "2026-06-24", ...both, ...closing },
  ];
}

const delivering = (both: Row = {}, opening: Row = {}, closing: Row = {}) =>
  trade(both, { Side: "SELL", ...opening }, { Side: "BUY", ...closing });
const BETAS = { Participant: "BETA", Counterparty: "ALFA", Code: "SBBK" };

function check(legs: Row[], limits?: Row[], masterData?: Row[], openTrades?: Row[], hours?: Row[]) {
  const spill = REPO_CHECK(
    range(legs),
    TODAY,
    30,
    ...[limits, masterData, openTrades, hours].map((rows) => rows && range(rows)),
  );
  const rows = records(spill).slice(0, legs.length);
  return { rows, remarks: remarks(spill), verdicts: [...new Set(rows.map((row) => `${row.Status}: ${row.Rule}`))] };
}

const ACCEPTED = "accepted: All checks";

describe("codes", () => {
  test.each([
    ["BUY", "BSBK", "BSBK", "current"],
    ["SELL", "SBBK", "SBBK", "current"],
    ["BUY", "REPU", "REPU", "current"],
    ["SELL", "RVPO", "RVPO", "current"],
    ["BUY", "BSBK", "SBBK", "former"],
    ["SELL", "BSBK", "SBBK", "former"],
    ["BUY", "REPU", "RVPO", "former"],
    ["SELL", "REPU", "RVPO", "former"],
  ])("opening with a %s, %s then %s is the %s convention", (side, first, second, convention) => {
    const result = check((side === "BUY" ? trade : delivering)({}, { Code: first }, { Code: second }));
    expect(result.verdicts).toEqual([ACCEPTED]);
    expect(result.rows[0].Convention).toBe(convention);
    expect(result.remarks).not.toMatch(/REPU/);
  });

  test.each([
    ["BSBK", "RVPO", /mix a simultánea with a repo/],
    ["REPU", "SBBK", /mix a simultánea with a repo/],
    ["SBBK", "BSBK", /neither convention/],
    ["RVPO", "REPU", /neither convention/],
    ["SBBK", "SBBK", /BSBK is for the party that receives/],
    ["BSBK", "TRAD", /TRAD is not/],
  ])("%s then %s is rejected", (first, second, reason) => {
    const result = check(trade({}, { Code: first }, { Code: second }));
    expect(result.verdicts).toEqual(["rejected: Transaction type"]);
    expect(result.rows[0].Reason).toMatch(reason);
  });

  test("REPU from the party that delivers passes, with a warning", () => {
    const result = check(delivering({ Code: "REPU" }));
    expect(result.verdicts).toEqual([ACCEPTED]);
    expect(result.remarks).toMatch(/these do the reverse: R/);
  });
});

describe("the complementary leg", () => {
  test("the earlier leg is operation type 1 and the later type 2, in any order", () => {
    expect(check(trade().reverse()).rows.map((row) => row.Leg)).toEqual([2, 1]);
  });

  test.each<[Row, RegExp]>([
    [{ Reference: "S" }, /No other leg/],
    [{ Counterparty: "GAMMA" }, /counterparty/],
    [{ Side: "BUY" }, /side/],
    [{ ISIN: B }, /ISIN/],
    [{ Nominal: 1_000_000.01 }, /nominal/],
    [{ "Trade date": "2026-06-15" }, /trade date/],
  ])("must not differ by %j", (change, reason) => {
    const result = check(trade({}, {}, change));
    expect(result.verdicts).toEqual(["rejected: Complementary leg"]);
    expect(result.rows[0].Reason).toMatch(reason);
  });

  test("a leg sent twice is not guessed at, but one reference may serve two bonds", () => {
    expect(check([...trade(), trade()[0]]).verdicts).toEqual(["rejected: Complementary leg"]);
    expect(check([...trade(), ...trade({ ISIN: B })]).verdicts).toEqual([ACCEPTED]);
  });

  test.each([
    ["2026-06-17", "rejected: Minimum term"],
    ["2026-06-18", ACCEPTED],
    ["2026-07-17", ACCEPTED],
    ["2026-07-18", "rejected: Maximum term"],
  ])("the term runs from 1 day to the limit: 17 June to %s", (date, verdict) => {
    expect(check(trade({}, {}, { "Settlement date": date })).verdicts).toEqual([verdict]);
  });
});

describe("both parties' instructions", () => {
  test("match under either convention", () => {
    expect(check([...trade(), ...delivering(BETAS)]).verdicts).toEqual([ACCEPTED]);
    expect(check([...trade({}, {}, { Code: "SBBK" }), ...delivering(BETAS, { Code: "BSBK" })]).verdicts).toEqual([
      ACCEPTED,
    ]);
  });

  test.each<[string, Row[]]>([
    ["cash", delivering(BETAS, {}, { Cash: 1_000_701 })],
    ["nominal", delivering({ ...BETAS, Nominal: 2e6 })],
    ["settlement date", delivering(BETAS, { "Settlement date": "2026-06-18" })],
    ["transaction type", delivering({ ...BETAS, Code: "RVPO" })],
    ["code convention", delivering(BETAS, { Code: "BSBK" })],
    ["side", trade({ ...BETAS, Code: "BSBK" })],
  ])("fail together on the %s", (term, theirs) => {
    const result = check([...trade(), ...theirs]);
    expect(result.verdicts).toEqual(["rejected: Matching"]);
    expect(result.rows[0].Reason).toContain(term);
  });

  test("ours fail if theirs do not pair", () => {
    expect(check([...trade(), delivering(BETAS)[0]]).verdicts).toEqual([
      "rejected: Matching",
      "rejected: Complementary leg",
    ]);
  });
});

describe("master data and access", () => {
  const known = [{ Participant: "ALFA", Account: "H1", ISIN: A }, { Participant: "beta" }];

  test.each([
    { Participant: "OMEGA" },
    { Counterparty: "OMEGA" },
    { Account: "H2" },
    { ISIN: B },
    { "Trade date": "2026-06-18" },
  ])("%j is rejected", (change) => {
    expect(check(trade({ Account: "H1" }), undefined, known).verdicts).toEqual([ACCEPTED]);
    expect(check(trade(change), undefined, known).verdicts).toEqual(["rejected: Master data"]);
  });

  test("a wrong check digit rejects its trade by row, and the others are still checked", () => {
    const { rows } = check([...trade(), ...trade({ Reference: "S", ISIN: "ES0SAMPLE019" })]);
    expect(rows[0].Status).toBe("accepted");
    expect(rows[2]).toMatchObject({
      Row: 4,
      Status: "rejected",
      Reason: expect.stringContaining("check digit: it should be 8"),
    });
  });

  test("§4: a party, or its clearing member, whose access is interrupted", () => {
    expect(check(trade(), [{ Participant: "BETA", Suspended: "Sí" }]).verdicts).toEqual(["rejected: Access"]);
    expect(
      check(trade(), [
        { Participant: "ALFA", "Clearing member": "GCM" },
        { Participant: "GCM", Suspended: true },
      ]).verdicts,
    ).toEqual(["rejected: Access"]);
  });

  test("what was not given is reported as not checked", () => {
    const said = check(trade(), [{ Participant: "ALFA", "Risk limit": 100 }]).remarks;
    expect(said).toMatch(/Risk limit not given, so not checked: BETA\./);
    expect(said).toMatch(/Position limit not given, so not checked: ALFA, BETA\./);
    expect(said).toMatch(/Not checked against master data/);
  });
});

describe("limits", () => {
  const risk = (limit: number, Participant = "ALFA") => [{ Participant, "Risk limit": limit }];

  test("over the risk limit, a trade waits for D+1 only if it opens after D", () => {
    expect(check(trade(), risk(100)).verdicts).toEqual([ACCEPTED]);
    expect(check(trade(), risk(99)).verdicts).toEqual(["pending: Risk limit"]);
    expect(check(trade(), risk(99, "BETA")).verdicts).toEqual(["pending: Risk limit"]);
    expect(check(trade({}, { "Settlement date": TODAY }), risk(99)).verdicts).toEqual(["rejected: Risk limit"]);
  });

  test("and only if nothing else is wrong with it", () => {
    expect(check(trade({ Code: "SBBK" }), risk(99)).verdicts).toEqual(["rejected: Transaction type"]);
    expect(check(trade(), [{ ...risk(99)[0], "Position limit": 999_999 }]).verdicts).toEqual([
      "rejected: Position limit",
    ]);
  });

  test("only accepted trades use them up", () => {
    // 100, then 100 + 80 over 150, then 100 + 50.
    const legs = [100, 80, 50].flatMap((Risk, number) => trade({ Reference: `R${number}`, Risk }));
    expect(
      check(legs, risk(150))
        .rows.map((row) => row.Status[0])
        .join(""),
    ).toBe("aappaa");
  });

  test("a trade listed by both parties counts once", () => {
    expect(check([...trade(), ...delivering(BETAS)], risk(100)).verdicts).toEqual([ACCEPTED]);
  });

  test("§1.B: whoever sends the instruction, the limit is the clearing member's", () => {
    const limits = [
      { Participant: "ALFA", "Clearing member": "GCM", "Risk limit": 150 },
      { Participant: "CCP", "Clearing member": "GCM" },
    ];
    const result = check([...trade(), ...trade({ Reference: "S", Participant: "CCP" })], limits);
    expect(result.rows[2].Reason).toMatch(/GCM would use 200 of 150/);
  });

  test("a risk limit cannot be checked without the trade's risk", () => {
    expect(() => check(trade({ Risk: null }), risk(100))).toThrow(/legs, row 2, field "Risk"/);
  });
});

test("the order of the rows changes no verdict", () => {
  const terms = fc.record({
    Reference: fc.constantFrom("R", "S", "T", "U"),
    Risk: fc.integer({ min: 1, max: 99 }),
    ISIN: fc.constantFrom(A, B),
    Code: fc.constantFrom("BSBK", "REPU"),
  });
  const legs = fc
    .array(fc.tuple(terms, fc.integer({ min: 1, max: 4 })), { minLength: 1, maxLength: 5 })
    .map((trades) =>
      trades.flatMap(([both, count]) => [...trade(both), ...delivering({ ...both, ...BETAS })].slice(0, count)),
    );
  fc.assert(
    fc.property(withShuffle(legs), (orders) => {
      const [first, second] = orders.map((rows) =>
        check(rows, [{ Participant: "ALFA", "Risk limit": 120 }])
          .rows.map((row) => JSON.stringify({ ...row, Row: 0 }))
          .sort(),
      );
      expect(second).toEqual(first);
    }),
    SEEDED,
  );
});

describe("the position limit is on the net position of a tranche", () => {
  const limit = (amount: number) => [{ Participant: "ALFA", "Position limit": amount }];
  const opposite = (more: Row = {}) => delivering({ Reference: "S", Code: "SBBK", ...more });

  test("1,000,000 received and 1,000,000 delivered net only in one bond or one tranche", () => {
    expect(check([...trade(), ...opposite()], limit(1e6)).verdicts).toEqual([ACCEPTED]);
    expect(check([...trade(), ...opposite({ ISIN: B })], limit(1e6)).verdicts).toEqual([
      ACCEPTED,
      "rejected: Position limit",
    ]);
    expect(check([...trade({ Tranche: "T" }), ...opposite({ ISIN: B, Tranche: "T" })], limit(1e6)).verdicts).toEqual([
      ACCEPTED,
    ]);
  });

  test("with no limit left, a trade passes as long as the open position does not grow", () => {
    const against = (Nominal: number) =>
      check(opposite(), limit(0), undefined, [{ Participant: "ALFA", ISIN: A, Side: "BUY", Nominal }]);
    // +500,000 becomes -500,000; +499,999 becomes -500,001.
    expect(against(500_000).verdicts).toEqual([ACCEPTED]);
    expect(against(499_999).rows[0].Reason).toBe("ALFA would use 2 of 0.");
  });
});

describe("§3, hours", () => {
  const hours = [{ Opens: "08:00", Closes: "18:00", "Same-day close": 15.5 / 24 }];
  const at = (Time: unknown, opening: Row = {}) =>
    check(trade({ Time: "07:00" }, opening, { Time }), undefined, undefined, undefined, hours);

  test.each([
    ["07:59", "2026-06-17", "rejected: Hours"],
    [0.75, "2026-06-17", ACCEPTED],
    ["18:00:01", "2026-06-17", "rejected: Hours"],
    ["15:30", TODAY, ACCEPTED],
    ["15:31", TODAY, "rejected: Hours"],
  ])("the last leg at %s, opening on %s", (time, date, verdict) => {
    expect(at(time, { "Settlement date": date }).verdicts).toEqual([verdict]);
  });

  test("what is not checked is said", () => {
    expect(check(trade()).remarks).toMatch(/Hours not given/);
    expect(check(trade(), undefined, undefined, undefined, hours).remarks).toMatch(/hours not checked: R/);
    expect(() => at("10:00Z")).toThrow("no zone");
  });
});

test.each([
  [trade({}, {}, { "Settlement date": "2026-06-20" }), /closing day of TARGET/],
  [trade({ "Trade date": "2026-06-17" }), /in the future/],
  [trade({ Counterparty: "ALFA" }), /with itself/],
])("a likely slip that §1.A does not test is named: %#", (legs, words) => {
  const { rows, remarks } = check(legs);
  expect(remarks).toMatch(words);
  expect(rows[1].Reason).toMatch(words);
  expect(check(trade()).remarks).not.toMatch(words);
});
