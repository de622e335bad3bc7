import { edited, LISTED_TEXTS, set } from "../reconcile/listed/listed-day";
import { PLANTED } from "../reconcile/listed/planted";
import { describePane } from "../support/describe-pane";
import { layoutFaults, loadSample, openView, pickFiles, press, shownBreaks, verdict } from "../support/pane";

/** One fault for each kind of check, none of which hides another. */
const FAULTS = [
  "yesterday's price",
  "a premium",
  "a time-spread factor",
  "a surcharge tranche",
  "a haircut",
  "interest over 365 days",
  "the member's payment, by a euro",
  "a FIXML payment",
].map((name) => PLANTED.find(([fault]) => fault === name)!);

describePane("the listed day in the pane", (open) => {
  test("reconciles with no break and nothing unchecked", async () => {
    const page = await open();
    await loadSample(page, /Listed derivatives and collateral/);
    expect(await verdict(page)).toEqual({ outcome: "matched", match: 361, break: 0, unchecked: 0 });
  });

  test("shows a planted break in each kind of check, on its account and with its cause", async () => {
    const page = await open();
    await pickFiles(page, edited(...FAULTS.map(([, edit]) => edit)));
    expect((await verdict(page)).outcome).toBe("breaks");
    const shown = await shownBreaks(page);
    for (const [, , name, cause] of FAULTS) expect(shown).toContainEqual([name, expect.stringContaining(cause)]);
    expect(await layoutFaults(page)).toEqual([]);
  });

  test("applies a proposed convention once it is accepted, until the defaults are restored", async () => {
    const page = await open();
    await pickFiles(page, edited(set("CINIMARGINCALC.C7", "HOUSE", "PendingVariationMargin", (old) => `-${old}`)));
    expect(await verdict(page)).toMatchObject({ outcome: "incomplete", unchecked: 1 });
    expect(await layoutFaults(page)).toEqual([]);
    await press(page, "Accept");
    expect(await verdict(page)).toMatchObject({ outcome: "matched", unchecked: 0 });
    await press(page, "Back to the defaults");
    expect(await verdict(page)).toMatchObject({ outcome: "incomplete", unchecked: 1 });
  });

  test("margins a loaded account with a trade added, and that trade alone", async () => {
    const page = await open();
    await loadSample(page, /Listed derivatives and collateral/);
    await openView(page, "Listed margin");
    await page.getByLabel("Account", { exact: true }).selectOption("HOUSE");
    await page.getByLabel("Trades to add").fill("Contract;Quantity\nFBNKU6;300");
    await press(page, "Calculate");
    // 123,032.14 - 36,000 + 19,200 + 14,400.
    await page.getByText("120,632.14").first().waitFor();
    expect(await layoutFaults(page)).toEqual([]);
    await page.getByLabel("Account", { exact: true }).selectOption("");
    await page.getByText("36,000.00").first().waitFor();
  });

  test("says that nothing was checked when a FIXML report holds only accounts", async () => {
    const page = await open();
    await pickFiles(page, { "CMARGINACCOUNTS.C9": LISTED_TEXTS["CMARGINACCOUNTS.C9"] });
    expect(await verdict(page)).toMatchObject({ outcome: "nothing", match: 0 });
  });
});
