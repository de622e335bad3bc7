// C-RV-03/2025. Securities and cash are positive when the member receives them.
import fc from "fast-check";
import { NETTING } from "../../../src/functions/netting";
import { A, B, range, records, remarks, SEEDED, withShuffle } from "../../support/bond-tables";

type Row = Record<string, unknown>;

function trade(Trade: string, signedQuantity: number, Price: number, more: Row = {}): Row {
  const terms = { Account: "H", ISIN: A, "Trade date": "2026-06-16", "Settlement date": "2026-06-18" };
  return {
    Trade,
    Side: signedQuantity > 0 ? "BUY" : "SELL",
    Quantity: Math.abs(signedQuantity),
    Price,
    ...terms,
    ...more,
  };
}

const HELD = { Status: "HELD" };

function net(trades: Row[], { type, releases, view }: { type?: string; releases?: Row[]; view?: string } = {}) {
  const spill = NETTING(range(trades), type, releases && range(releases), view);
  const rows = records(spill).filter((row) => row.ISIN !== "");
  return {
    spill,
    rows,
    remarks: remarks(spill),
    lines: rows.map((row) => [row.Type || row.Instruction, row.Securities, row.Cash]),
  };
}

describe("§2: a net account", () => {
  // 100 bought at 10 for 1,000, against a sale.
  test.each([
    ["DVP", 150, 10, -50, 500],
    ["RVP", 50, 10, 50, -500],
    ["DWP", 110, 9, -10, -10],
    ["RWP", 90, 12, 10, 80],
    ["DFP", 125, 8, -25, 0],
    ["RFP", 80, 12.5, 20, 0],
    ["PWD", 100, 9.9, 0, -10],
    ["CWD", 100, 10.1, 0, 10],
  ])("%s from a sale of %d at %d", (type, quantity, price, securities, cash) => {
    expect(net([trade("1", 100, 10), trade("2", -quantity, price)]).lines).toEqual([[type, securities, cash]]);
  });

  test("the zero instruction is made but not sent, where doubles would leave a remainder", () => {
    const { rows } = net([trade("1", 1, 0.1), trade("2", 1, 0.2), trade("3", -2, 0.15)]);
    expect(rows).toMatchObject([{ Type: "ROC", Securities: 0, Cash: 0, "Sent on": "", Trades: "1, 2, 3" }]);
  });

  test.each([{ Account: "C" }, { ISIN: B }, { "Trade date": "2026-06-15" }, { "Settlement date": "2026-06-19" }])(
    "§1: nothing nets across %j",
    (other) => {
      expect(
        net([trade("1", 100, 10), trade("2", -100, 10, other)])
          .rows.map((row) => row.Type)
          .sort(),
      ).toEqual(["DVP", "RVP"]);
    },
  );
});

describe.each(["NET", "GROSS"])("§1: in a %s account", (type) => {
  test.each(["FAILED", "Recompra"])("%s is left out, and shown", (Status) => {
    expect(net([trade("1", 100, 10), trade("2", 40, 10, { Status })], { type }).lines).toEqual([
      ["RVP", 100, -1000],
      ["Excluded", 40, -400],
    ]);
  });
});

describe("§3: a gross account", () => {
  const trades = [trade("1", 100, 10), trade("2", 50, 11), trade("3", -30, 12), trade("4", -20, 13)];

  test("has one instruction for its purchases and one for its sales", () => {
    expect(net(trades, { type: "GROSS" }).lines).toEqual([
      ["RVP", 150, -1550],
      ["DVP", -50, 620],
    ]);
  });

  test("holds a sale whatever it bought", () => {
    const held = [...trades, trade("5", -10, 14, HELD)];
    expect(net(held, { type: "GROSS" }).lines).toEqual([
      ["RVP", 150, -1550],
      ["DVP", -50, 620],
      ["Held", -10, 140],
    ]);
  });

  test("need say so in only one row", () => {
    expect(net([trades[0], { ...trades[2], "Account type": "Bruto" }]).rows).toHaveLength(2);
  });
});

describe("§2 and §5: holds", () => {
  test("come out at their own price", () => {
    // Without the 30 at 12: 100 sold at 11 less 20 bought at 10.
    const trades = [trade("1", 20, 10), trade("2", -100, 11), trade("3", -30, 12, HELD)];
    expect(net(trades).lines).toEqual([
      ["DVP", -80, 900],
      ["Held", -30, 360],
    ]);
  });

  test("may be of part of a trade", () => {
    expect(net([trade("1", -100, 11, { "Held quantity": 40 })]).lines).toEqual([
      ["DVP", -60, 660],
      ["Held", -40, 440],
    ]);
  });

  test("stop at the net selling balance, filled in order of identifier", () => {
    // The balance is 50: all 30 of trade 9 and 20 of trade 10. That leaves -700 + 70 x 12.
    const result = net([trade("10", -90, 12, HELD), trade("9", -30, 11, HELD), trade("1", 70, 10)]);
    expect(result.lines).toEqual([
      ["CWD", 0, 140],
      ["Held", -30, 330],
      ["Held", -20, 240],
    ]);
    expect(result.remarks).toMatch(/beyond the net selling balance: 10\./);
  });

  test("do nothing in an account that buys net", () => {
    const result = net([trade("1", 100, 10), trade("2", -40, 11, HELD)], { releases: [{ Trade: "2" }] });
    expect(result.lines).toEqual([["RVP", 60, -560]]);
    expect(result.remarks).toMatch(/nothing left to deliver: 2/);
  });

  test("each release makes an instruction, and the cents add up", () => {
    const releases = [
      { Trade: "1", Date: "2026-06-22" },
      { Trade: "1", Quantity: 1, Date: "2026-06-18" },
    ];
    const result = net([trade("1", -3, 0, { Cash: 100, ...HELD })], { releases });
    expect(result.lines).toEqual([
      ["DVP", -1, 33.33],
      ["DVP", -2, 66.67],
    ]);
    expect(result.rows.map((row) => row["Sent on"])).toEqual([46191, 46195]);
  });
});

describe("§4: sending", () => {
  test("is on the business day before settlement", () => {
    // Tuesday 7 April 2026 follows Easter, so on Thursday the 2nd.
    expect(
      net([trade("1", 1, 10, { "Trade date": "2026-04-01", "Settlement date": "2026-04-07" })]).rows[0]["Sent on"],
    ).toBe(46114);
  });

  test("each instruction has its own identifier, and the trades that it covers", () => {
    const trades = [trade("1", 20, 10), trade("2", -100, 11, { "Held quantity": 30 }), trade("3", 5, 10, { ISIN: B })];
    expect(
      net(trades, { view: "trades" }).rows.map((row) => [row.Instruction, row.Trade, row.Securities, row.Cash]),
    ).toEqual([
      ["IL1", "1", 20, -200],
      ["IL1", "2", -70, 770],
      ["IL2", "3", 5, -50],
      ["Held", "2", -30, 330],
    ]);
  });
});

test("a nominal is priced in percent, and cash that is given comes before the price", () => {
  expect(net([trade("1", 1, 101.5, { Quantity: null, Nominal: 1000 })]).lines).toEqual([["RVP", 1000, -1015]]);
  expect(net([trade("1", 3, 33.33, { Cash: 100 })]).lines).toEqual([["RVP", 3, -100]]);
});

test("only one of BME's own instructions may have negative cash", () => {
  expect(net([trade("1", -10, 0, { Cash: -5, "Instruction type": "DWP" })]).lines).toEqual([["DWP", -10, -5]]);
  expect(() => net([trade("1", 10, 0, { Cash: -100 })])).toThrow(
    /row 2, field "Cash": expected an amount with no sign/,
  );
});

test.each<[Row, RegExp]>([
  [trade("1", -5, 10), /listed twice: see trades, row 2/],
  [trade("2", 5, 10, HELD), /only a sale can be held/],
  [trade("2", -5, 10, { "Held quantity": 6 }), /6 is more than the 5 sold/],
  [trade("2", 5, 0), /a price or the cash is needed/],
  [trade("2", 0, 10), /a quantity or a nominal/],
  [trade("2", 5, 10, { ISIN: "ES0SHARES010" }), /wrong check digit/],
  [trade("2", 5, 10, { "Settlement date": "2026-06-15" }), /before the trade date/],
  [trade("2", 5, 10, { "Account type": "GROSS" }), /net in one row and gross in another/],
])("bad row %# is named", (row, reason) => {
  const run = () => net([trade("1", -5, 10, { "Account type": "NET" }), row]);
  expect(run).toThrow(/^trades, row 3, /);
  expect(run).toThrow(reason);
});

test("a release must fit a hold", () => {
  const trades = [trade("1", -5, 10, HELD), trade("2", -5, 10)];
  expect(() => net(trades, { releases: [{ Trade: "2" }] })).toThrow(/releases, row 2.*not a held sale/);
  expect(() => net(trades, { releases: [{ Trade: "1", Quantity: 6 }] })).toThrow(/only 5 left on hold/);
});

describe("for any trades", () => {
  const terms = fc.record({
    signed: fc.integer({ min: -90, max: 90 }).filter((quantity) => quantity !== 0),
    cents: fc.integer({ min: 100, max: 99_999 }),
    hold: fc.integer({ min: -90, max: 90 }),
    Account: fc.constantFrom("H", "G"),
    ISIN: fc.constantFrom(A, B),
    Status: fc.constantFrom("", "", "", "", "FAILED", "BUY-IN"),
  });
  const trades = fc.array(terms, { minLength: 1, maxLength: 20, size: "max" }).map((list) =>
    list.map(({ signed, cents, hold, ...more }, number) =>
      trade(`T${number}`, signed, 0, {
        ...more,
        Cash: cents / 100,
        "Account type": more.Account === "G" ? "GROSS" : "NET",
        "Held quantity": Math.max(0, Math.min(hold, -signed)),
      }),
    ),
  );
  const releasesOf = (rows: Row[]) =>
    rows
      .filter((row) => (row["Held quantity"] as number) > 2 && !row.Status)
      .flatMap(({ Trade }) => [1, 2].map((Quantity) => ({ Trade, Quantity })));

  test.each([
    ["INSTRUCTIONS", (row: Row) => `${row.Account} ${row.ISIN}`],
    ["TRADES", (row: Row) => row.Trade],
  ])("securities and cash are conserved in the %s view", (view, keyOf) => {
    const totals = (rows: any[]) =>
      rows.reduce((sums, row) => {
        const [securities, cents] = sums.get(keyOf(row)) ?? [0, 0];
        return sums.set(keyOf(row), [securities + row.Securities, cents + Math.round(row.Cash * 100)]);
      }, new Map());
    fc.assert(
      fc.property(trades, (rows: any[]) => {
        const signed = rows.map((row) => ({
          ...row,
          Securities: row.Side === "BUY" ? row.Quantity : -row.Quantity,
          Cash: row.Side === "BUY" ? -row.Cash : row.Cash,
        }));
        expect(totals(net(rows, { view, releases: releasesOf(rows) }).rows)).toEqual(totals(signed));
      }),
      SEEDED,
    );
  });

  test("a gross account has only instructions against payment, and a hold never makes a net seller a buyer", () => {
    fc.assert(
      fc.property(trades, (rows) => {
        const result = net(rows).rows;
        for (const { Account, ISIN, Type, Securities } of result.filter((row) => row.Type)) {
          if (Account === "G") expect(["DVP", "RVP"]).toContain(Type);
          else if (result.some((row) => row.Instruction === "Held" && row.Account === Account && row.ISIN === ISIN)) {
            expect(Securities).toBeLessThanOrEqual(0);
          }
        }
      }),
      SEEDED,
    );
  });

  test("the order of the rows changes no cell", () => {
    fc.assert(
      fc.property(withShuffle(trades), (orders) => {
        const [first, second] = orders.map((rows) => net(rows, { releases: releasesOf(rows) }).spill);
        expect(second).toEqual(first);
      }),
      SEEDED,
    );
  });
});
