import { dropLine, reconciled, set } from "./listed-day";

const moved = (by: number) => (old: string) => (Number(old.replace(",", ".")) + by).toFixed(7).replace(".", ",");

test.each([
  ["CINIMARGINCALC.C7", "NetDelta", /^Net delta, /, 0.01, 0.011],
  ["CINIMARGINCALC.C7", "NetPositionMargin", /^Net position margin/, 1, 1.01],
  ["CCPCOLLATERALFEES.C0", "CashRate", /^Rate on cash/, 0.00005, 0.00006],
  ["CCPPLEDGES.C0", "AssetValue", /^Value after haircut/, 0.01, 0.011],
  ["CCPCASHMOVCC.C0", "CashAmount", /^Cash movement/, 0.01, 0.011],
])("%s %s matches up to its tolerance and no further", async (file, field, measure, within, beyond) => {
  const isBroken = async (by: number) =>
    (await reconciled([set(file, "", field, moved(by))])).breaks.some(({ name }) => measure.test(name.split(": ")[1]));
  expect([await isBroken(within), await isBroken(beyond)]).toEqual([false, true]);
});

describe("the concept code of a settled amount", () => {
  const premiums = async (...given: Parameters<typeof reconciled>) =>
    (await reconciled(...given)).checks
      .filter(({ name }) => name.includes("Premiums, paid in cash"))
      .map(({ status }) => status);

  test("is applied where two accounts show it, and one that differs is a break", async () => {
    expect(await premiums()).toEqual(["match", "match"]);
    expect(await premiums([set("CCPCASHMOVBRKD.C0", ";-1250;", "CashAmount", "-1260")])).toEqual([
      "unchecked",
      "break",
    ]);
  });

  test("is not shown by one account alone, but can be accepted", async () => {
    const alone = [dropLine("CCPACCOUNTSETTL.C0", "COLCLIENT")];
    expect(await premiums(alone)).toEqual(["unchecked"]);
    expect(await premiums(alone, { conventions: { "concept-premium": "matching" } })).toEqual(["match"]);
  });
});

// 100,000 nominal x price x 96%, and a hundredth of that for a bond.
test.each([
  ["29,99", 2_879_040],
  ["30", 28_800],
  ["200", 192_000],
  ["200,01", 19_200_960],
])("with no CFI code, a price of %s is worth %d", async (price, ours) => {
  const edits = Object.entries({ CFICode: "", AssetPrice: price }).map(([field, value]) =>
    set("CCPPLEDGES.C0", "ES0000000010", field, value),
  );
  expect((await reconciled(edits)).check("COLHOUSE: Value after haircut, ES0000000010").ours).toBe(ours);
});
