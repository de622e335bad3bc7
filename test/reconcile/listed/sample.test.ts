import fc from "fast-check";
import type { TableCell } from "../../../src/reconcile/check";
import { reconcile } from "../../../src/reconcile/listed/reconcile";
import type { ClearingDay } from "../../../src/session/clearing-day";
import { dropLine, inEnglish, listedDay, reconciled, replace, without } from "./listed-day";
import { PLANTED } from "./planted";

function raised(day: ClearingDay, cell: TableCell): ClearingDay {
  const tables = day.tables.map((table) => {
    if (table.family !== cell.family || table.name !== cell.table) return table;
    const raise = (values: Float64Array) => values.map((value, row) => (row === cell.row ? value + 10 : value));
    return {
      ...table,
      columns: table.columns.map((column: any) =>
        column.name === cell.column ? { ...column, values: raise(column.values) } : column,
      ),
    };
  });
  return { ...day, tables };
}

test("the synthetic day loads with no warning, and every check matches", async () => {
  expect((await listedDay()).warnings).toEqual([]);
  const { checks, missing } = await reconciled();
  expect(checks.filter((check) => check.status !== "match")).toEqual([]);
  expect(checks).toHaveLength(361);
  expect(missing).toEqual(["CTOTALINITIALMARGIN (IRS)"]);
});

test.each([
  ["00P01 (C2): Variation margin, FIDXU6", 10 * (10 * (10020 - 9950) + 5 * (10020 - 10000) - 3 * (10020 - 10030))],
  ["00P01 (C2): Premium, CIDX10000U6, trade 1003", 10 * 290],
  ["HOUSE (C2): Net position margin, array 021", 120 * 800 - 40 * 800 + 30 * 65],
  ["HOUSE (C2): Time-spread margin, array 021", 40 * (10050 - 10020) * 1.5],
  ["HOUSE (C2): Delta to offset, array 021", (67750 - (30 * (270 + 330)) / 2) / 800],
  ["HOUSE (C2): Credit from other arrays, array 021", (30000 / 500) * 800 * 0.4],
  ["HOUSE (C2): Array margin (inferred), EUR", 67750 - 19200 + 30000 * 1.2 - 30000 * 1.2 * 0.4],
  ["CLIENT2: Array margin (inferred), EUR", 120 * 10 * 1000],
  ["HOUSE (C7): Array margin (inferred), EUR", 2 * 2208 * 9 + 2 * 2208 * (72.5 - 70)],
  ["CLIENT1: Illiquidity surcharge", 150 * 10000 * 0.0005],
  ["COLCLIENT: Value after haircut, USD", (500000 * 0.92) / 1.25],
  ["COLCLIENT: Value after haircut, ES0100000019", 50000 * 12.4 * 0.7],
])("%s follows from the arithmetic", async (name, expected) => {
  expect((await reconciled()).check(name).ours).toBeCloseTo(expected, 6);
});

test("every check fails when BME's figure is moved by ten, and ours does not follow it", async () => {
  const day = await listedDay();
  const unsure: string[] = [];
  // A line that counts a file's ties has no one figure; coverage.test.ts changes those field by field.
  const checks = inEnglish(reconcile(day, {})).checks.filter(({ name }) => !name.includes("values that tie"));
  for (const { name, cell, ours } of checks) {
    const after = inEnglish(reconcile(raised(day, cell!), {})).check(name);
    expect([name, after.ours]).toEqual([name, ours]);
    expect([name, after.status]).not.toEqual([name, "match"]);
    if (after.status === "unchecked") unsure.push(`${name} | ${after.cause}`);
  }
  // A difference is no break only where the specification leaves the figure undefined.
  expect(
    unsure.filter(
      (line) =>
        !/Premium margin.*does not define|delta, X.*in what unit|other than margins.*may be fees|required, CACCOUNTSETTL, C7.*not given|^HOUSE \(C2\).*another currency/.test(
          line,
        ),
    ),
  ).toEqual([]);
});

test.each(PLANTED)("finds %s", async (_, edit, name, cause) => {
  const [first] = (await reconciled([edit])).breaks;
  expect(first.name).toBe(name);
  expect(first.cause).toContain(cause);
});

test("an array with no position is a break", async () => {
  const { breaks } = await reconciled([without(/^COPENPOSITION/), dropLine("CMARGINOPENPOSITION.C2", "CLIENT2")]);
  expect(breaks[0]).toMatchObject({
    name: "CLIENT2: Final margin, array 021",
    cause: expect.stringContaining("no position in this array"),
  });
});

test("a later step of an inferred margin names the first that differs", async () => {
  const [, edit] = PLANTED.find(([fault]) => fault === "a time-spread factor")!;
  const { breaks } = await reconciled([edit]);
  expect(breaks.filter((check) => !check.consequence).map(({ name }) => name)).toEqual([
    "HOUSE (C2): Time-spread margin, array 021",
  ]);
  expect(breaks.at(-1)).toMatchObject({
    headline: true,
    cause: "The first step that differs is: Time-spread margin, array 021.",
  });
});

test("a fault in one array is not put down to the credit that it changes in another", async () => {
  const { breaks } = await reconciled([replace("CDELTAS.C2", /("FBNKU6";"\d";5);1;/g, "$1;0,5;")]);
  expect(breaks[0].name).toBe("HOUSE (C2): Net delta in it, array 030");
  expect(breaks.find(({ name }) => name.endsWith("Credit from other arrays, array 021"))!.cause).toContain(
    "Net delta in it, array 030",
  );
});

test("the order of rows changes no figure", async () => {
  const figures = (checks: { name: string; ours: unknown; status: string }[]) =>
    checks.map(({ name, ours, status }) => `${name} ${Number(ours).toFixed(5)} ${status}`).sort();
  const expected = figures((await reconciled()).checks);
  await fc.assert(
    fc.asyncProperty(fc.infiniteStream(fc.nat()), async (ranks) => {
      const shuffle = (text: string) =>
        text.startsWith("<")
          ? text
          : text
              .split(/(?<=\n)/)
              .map((line) => ({ line, rank: ranks.next().value }))
              .sort((a, b) => a.rank - b.rank)
              .map(({ line }) => line)
              .join("");
      const { checks } = await reconciled([
        (texts) => Object.fromEntries(Object.entries(texts).map(([name, text]) => [name, shuffle(text)])),
      ]);
      expect(figures(checks)).toEqual(expected);
    }),
    { seed: 7, numRuns: 5 },
  );
});
