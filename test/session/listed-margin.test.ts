// samples/listed, whose figures docs/listed.md works out. The index future has a multiplier of 10 and moves 800 points.
import { LISTED_MARGIN } from "../../src/functions";
import { registerDay } from "../../src/library";
import { type Edit, edited, loadListed, only, reconciled, replace } from "../reconcile/listed/listed-day";
import { range, records, remarks } from "../support/bond-tables";

type Row = Record<string, unknown>;

const PUBLIC_FILES = only(
  /^(CCONTR|CVALARRAYS|CTHEOR|CDELTAS|CINT..SPR|CSCENARIOS|CMARGINPARAM|CLIQUIDITY|CCCURRENCY)/,
);
const holding = (Contract: string, Quantity: number, more: Row = {}): Row => ({ Contract, Quantity, ...more });

async function listed(
  positions: Row[] | string,
  { edits = [] as Edit[], add = undefined as Row[] | undefined, view = "" } = {},
) {
  const session = registerDay(await loadListed(edited(...edits)));
  const spill = await LISTED_MARGIN(
    typeof positions === "string" ? [[positions]] : range(positions),
    session,
    add && range(add),
    view,
  );
  return {
    rows: spill.slice(1).filter(([first]) => first !== "Warning" && first !== "Note"),
    first: records(spill)[0],
    remarks: remarks(spill),
  };
}
const own = (positions: Row[], view = "") => listed(positions, { edits: [PUBLIC_FILES], view });
const MARGIN = "Margin (inferred)";

describe("a user's own positions, with only the public files", () => {
  const book = [
    holding("FIDXU6", 12),
    holding("fidxz6", -4),
    holding("CIDX10000U6", -30),
    holding("FBNKU6", 300, { Side: "SELL" }),
  ];

  test("give the worked example's 67,750 + 36,000 - 19,200 - 14,400, labelled as inferred", async () => {
    const { first, remarks } = await own(book);
    expect(first[MARGIN]).toBeCloseTo(70_150, 6);
    expect(remarks).toMatch(/method is inferred/);
  });

  test("break down by array, spread and offset", async () => {
    const lastCells = async (view: string) =>
      (await own(book, view)).rows.map((row) => Math.round(row.at(-1) as number));
    expect(await lastCells("ARRAYS")).toEqual([67_750 - 19_200, 36_000 - 14_400]);
    expect(await lastCells("SPREADS")).toEqual([40 * 30 * 1.5]);
    expect(await lastCells("OFFSETS")).toEqual([19_200, 14_400]);
  });

  test("rows of one contract add up, accounts never offset, and options held need nothing", async () => {
    const [a, b, c] = ["A", "B", "C"].map((Account) => ({ Account }));
    const { rows } = await own([
      holding("FIDXU6", 5, a),
      holding("FIDXU6", -2, a),
      holding("FIDXU6", -3, b),
      holding("CIDX10000U6", 1, c),
    ]);
    expect(rows).toEqual([
      ["A", "EUR", 24_000],
      ["B", "EUR", 24_000],
      ["C", "EUR", 0],
    ]);
  });

  test.each([
    [[holding("NOPE", 1)], "NOPE is not in CCONTRACTS"],
    [[holding("FIDXU6", -1, { Side: "SELL" })], "either a Side or a sign"],
    [[holding("FIDXU6", 1, { Account: "A" }), holding("FIDXU6", 1)], "other rows name their account"],
    [[holding("XUSDEUR", 1)], "Account class"],
  ])("refused: %#", (rows, why) => expect(own(rows)).rejects.toThrow(why));

  test("the scenario model says what it assumes", async () => {
    const { first, remarks } = await own([holding("XUSDEUR", 1, { "Account class": "House" })], "SCENARIOS");
    expect(first.Margin).toBeGreaterThan(0);
    expect(first.Margin).toBeCloseTo(Math.max(first["Base margin"], first.Floor) + first.Surcharge, 6);
    expect(remarks).toMatch(/no solvency multiplier/);
  });
});

describe("a loaded account", () => {
  test("adds its arrays, scenarios and segments: 70,150 + 2,098.14 + 50,784", async () => {
    expect((await listed("house")).first[MARGIN]).toBeCloseTo(123_032.14, 2);
  });

  test("closing the share futures takes off their 36,000, and loses both credits", async () => {
    const { first } = await listed("HOUSE", { add: [holding("FBNKU6", 300)] });
    expect(first.Before).toBeCloseTo(123_032.14, 2);
    expect(first.Change).toBeCloseTo(-36_000 + 19_200 + 14_400, 6);
  });

  test("a what-if must say which account trades", async () => {
    await expect(listed("", { add: [holding("FBNKU6", 1)] })).rejects.toThrow("CLIENT1, CLIENT2, HOUSE");
  });
});

describe("short records. CLIENT2's 1,200 deltas are large: 1,000 points each, and not 800", () => {
  const cut = (file: string, fields: number) =>
    replace(file, new RegExp(`^((?:[^;\\r\\n]*;){${fields - 1}}[^;\\r\\n]*).*`, "gm"), "$1");
  const VERSION_9_90 = cut("CVALARRAYS.C2", 14);

  test("the older layout's large-position columns are read", async () => {
    const { first, remarks } = await listed("CLIENT2", { edits: [VERSION_9_90] });
    expect(first[MARGIN]).toBe(1_200_000);
    expect(remarks).not.toMatch(/may be wrong/);
    expect((await reconciled([VERSION_9_90])).breaks).toEqual([]);
  });

  test.each([
    ["LargePosThreshold", [cut("CVALARRAYS.C2", 13)]],
    ["NumberOfColumnsLPos", [VERSION_9_90, cut("CDELTAS.C2", 10)]],
  ])("with no %s the margin says so", async (field, edits) => {
    const { first, remarks } = await listed("CLIENT2", { edits });
    expect(first[MARGIN]).toBe(960_000);
    expect((await reconciled(edits)).warnings.join()).toContain(`CLIENT2: CVALARRAYS.C2 gives no ${field}`);
    expect(remarks).toMatch(new RegExp(`CLIENT2: CVALARRAYS.C2 gives no ${field}.*may be wrong`));
  });

  test("as it does with no Spread, where a time spread is charged, and with no ShortPosition", async () => {
    const edits = [cut("CINTRASPR.C2", 12)];
    expect((await listed("HOUSE", { edits })).remarks).toMatch(/gives no Spread/);
    expect((await listed("CLIENT2", { edits })).remarks).not.toMatch(/gives no Spread/);
    const noShorts = [cut("CMARGINOPENPOSITION.C2", 6)];
    expect((await listed("HOUSE", { edits: noShorts })).remarks).toMatch(/gives no ShortPosition/);
  });
});
