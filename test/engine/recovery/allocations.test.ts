// Digital Assets General Conditions §1.14.
import fc from "fast-check";
import { DA_CONTINUITY, DA_TEAR_UP } from "../../../src/functions/digital-assets";
import { range, records, remarks, SEEDED, withShuffle } from "../../support/bond-tables";

const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);

describe("§1.14.1: tear-up", () => {
  const account = (Account: string, Long: number, Short: number, hour?: number, more = {}) => ({
    Account,
    Long,
    Short,
    "Last trade": hour === undefined ? null : `2026-06-15T${10 + hour}:00:00`,
    ...more,
  });

  async function tearUp(accounts: Record<string, unknown>[], defaulter: number) {
    const spill = await DA_TEAR_UP(range(accounts), defaulter, 59_000, 60_000, 0.1, "2026-06-19");
    const rows = records(spill).filter((row) => row.Account !== "");
    return {
      spill,
      rows,
      remarks: remarks(spill),
      shares: Object.fromEntries(rows.map((row) => [row.Account, row["Torn up"]])),
    };
  }

  test("is pro rata among the opposite net positions, and settles at the tear-up price", async () => {
    const result = await tearUp([account("A", 0, 30), account("B", 5, 15), account("C", 50, 0)], 8);
    expect(result.shares).toEqual({ A: 6, B: 2, C: 0 });
    // Short contracts gain (60,000 - 59,000) x 0.1 each.
    expect(result.rows.map((row) => row.Cash)).toEqual([600, 200, 0]);
    expect(result.remarks).toContain("2026-06-22");
    expect((await tearUp([account("A", 0, 30), account("C", 50, 0)], -8)).rows.map((row) => row.Cash)).toEqual([
      0, -800,
    ]);
  });

  test("odd contracts go one each to the latest trades, not to the largest fractions", async () => {
    // 10 x (14, 9, 7) / 30 = 4.67, 3 and 2.33.
    expect((await tearUp([account("A", 0, 14, 1), account("B", 0, 9, 0), account("C", 0, 7, 2)], 10)).shares).toEqual({
      A: 4,
      B: 3,
      C: 3,
    });
    expect((await tearUp([account("A", 0, 5, 1), account("B", 0, 5, 0), account("C", 0, 5, 2)], 5)).shares).toEqual({
      A: 2,
      B: 1,
      C: 2,
    });
  });

  test("a holder's share goes by its net position, and its accounts' by how each is registered", async () => {
    // M is net short 20 of 40, so takes 10: its gross account counts 30 and its net one 20.
    const accounts = [
      account("G", 30, 30, 0, { Holder: "M", "Account type": "GROSS" }),
      account("N", 10, 30, 0, { Holder: "M" }),
      account("X", 0, 20),
    ];
    expect((await tearUp(accounts, 20)).shares).toEqual({ G: 6, N: 4, X: 10 });
  });

  test("says what is left open, what a tie decided, and when it needs a time", async () => {
    expect((await tearUp([account("A", 0, 3)], 5)).remarks).toMatch(/2 left open/);
    expect((await tearUp([account("A", 0, 3, 1), account("B", 0, 3, 1)], 1)).remarks).toMatch(/same time/);
    await expect(tearUp([account("A", 0, 3, 1), account("B", 0, 3)], 1)).rejects.toThrow(
      /accounts, row 3, field "Last trade"/,
    );
    await expect(tearUp([account("A", 0, 3)], 1.5)).rejects.toThrow(/^defaulterPosition/);
  });

  test("allocations add up, keep to their caps, stay within one of pro rata and ignore row order", async () => {
    const size = fc.integer({ min: 0, max: 40 });
    const accounts = fc
      .array(
        fc.tuple(
          size,
          size,
          fc.integer({ min: 0, max: 5 }),
          fc.constantFrom("M", "N", "O", "P"),
          fc.constantFrom("NET", "GROSS"),
        ),
        { minLength: 1, maxLength: 10 },
      )
      .map((list) =>
        list.map(([long, short, hour, Holder, type], number) => ({
          ...account(`A${number}`, long, short, hour),
          Holder,
          "Account type": type,
        })),
      );
    await fc.assert(
      fc.asyncProperty(withShuffle(accounts), fc.integer({ min: 1, max: 60 }), async ([rows, shuffled], volume) => {
        const { shares, spill } = await tearUp(rows, volume);
        const holders = ["M", "N", "O", "P"].map((holder) => rows.filter((row) => row.Holder === holder));
        const caps = holders.map((own) => Math.max(0, sum(own.map((row) => row.Short - row.Long))));
        const allocated = Math.min(volume, sum(caps));
        expect(sum(Object.values(shares))).toBe(allocated);
        holders.forEach((own, number) => {
          const share = sum(own.map((row) => shares[row.Account]));
          expect(share).toBeLessThanOrEqual(caps[number]);
          expect(Math.abs(share - (allocated * caps[number]) / (sum(caps) || 1))).toBeLessThanOrEqual(1);
        });
        for (const row of rows) {
          expect(shares[row.Account]).toBeLessThanOrEqual(
            row["Account type"] === "GROSS" ? row.Short : Math.max(0, row.Short - row.Long),
          );
        }
        expect((await tearUp(shuffled, volume)).spill).toEqual(spill);
      }),
      SEEDED,
    );
  });
});

describe("§1.14.2: continuity of service, after a default on Tuesday 16 June 2026", () => {
  async function contributions(losses: unknown[][], funds = [500, 300, 200]) {
    const members = range(funds.map((fund, number) => ({ Member: `M${number}`, "Default fund": fund })));
    const spill = await DA_CONTINUITY(members, [["Date", "Loss", "Resources"], ...losses], "2026-06-16");
    const rows = records(spill).filter((row) => row.Member !== "");
    return {
      rows,
      paid: rows.map((row) => row.Contribution),
      total: spill.at(-1)!.at(-1) as number,
      remarks: remarks(spill),
    };
  }

  test("each pays the uncovered loss x its share of the fund", async () => {
    expect((await contributions([["2026-06-17", 900, 300]])).paid).toEqual([300, 180, 120]);
    expect((await contributions([["2026-06-17", 200, 300]])).total).toBe(0);
  });

  test("the cap is on the sum over the days, taken in date order", async () => {
    const result = await contributions([
      ["2026-06-19", 70],
      ["2026-06-18", 550],
      ["2026-06-17", 600],
    ]);
    expect(result.paid).toEqual([300, 180, 120, 200, 120, 80]);
    expect(result.remarks).toMatch(/220\.00 is not covered/);
  });

  test.each([
    ["2026-06-16", 0],
    ["2026-06-17", 10],
    ["2026-06-20", 0],
    ["2026-06-30", 10],
    ["2026-07-01", 0],
  ])("a loss of 10 on %s calls %d", async (date, called) => {
    expect((await contributions([[date, 10]])).total).toBe(called);
  });

  test("a day given twice, or an empty fund, is refused", async () => {
    await expect(
      contributions([
        ["2026-06-17", 1],
        ["2026-06-17", 2],
      ]),
    ).rejects.toThrow(/losses, row 3/);
    await expect(contributions([["2026-06-17", 1]], [0])).rejects.toThrow(/no member has/);
  });

  test("contributions add up to the loss or to the fund, and none passes its cap", async () => {
    const amount = fc.integer({ min: 1, max: 1e8 }).map((cents) => cents / 100);
    await fc.assert(
      fc.asyncProperty(
        fc.array(amount, { minLength: 1, maxLength: 7 }),
        fc.array(amount, { minLength: 1, maxLength: 5 }),
        async (funds, losses) => {
          const { rows, paid } = await contributions(
            losses.map((loss, day) => [`2026-06-${22 + day}`, loss]),
            funds,
          );
          expect(sum(paid)).toBeCloseTo(Math.min(sum(losses), sum(funds)), 6);
          funds.forEach((fund, number) => {
            const own = rows.filter((row) => row.Member === `M${number}`);
            expect(sum(own.map((row) => row.Contribution))).toBeCloseTo(own.at(-1)!["Paid so far"], 6);
            expect(own.at(-1)!["Paid so far"]).toBeLessThanOrEqual(fund);
          });
        },
      ),
      SEEDED,
    );
  });
});
