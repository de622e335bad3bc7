import type { Page } from "playwright-core";
import { describePane } from "../support/describe-pane";
import { axeFindings, layoutFaults, pickFiles, press, settled, trySample, verdict } from "../support/pane";
import { asPicked } from "../support/pane-samples";
import { editRows, rowsOf, sampleTexts } from "../support/sample";

const text = (page: Page) => page.locator("main").innerText();

async function reopen(page: Page) {
  await page.reload({ waitUntil: "domcontentloaded" });
  await page.locator(".drop-zone").waitFor();
  await trySample(page);
}

describePane("the pane's conventions", (open) => {
  test("those that the files show are described, kept for next time, and dropped on request", async () => {
    const page = await open();
    const lossesPositive = editRows(sampleTexts(), "CWORSTSCENARIOS", (row) => ({
      ...row,
      "Scenario Amount": -Number(row["Scenario Amount"]),
    }));
    await pickFiles(page, asPicked(lossesPositive));
    expect((await verdict(page)).outcome).toBe("matched");
    await press(page, "Settings");
    await press(page, "Describe these files");
    const description = await page.getByLabel("Describe these files").inputValue();
    expect(description).toContain("loss-sign=positive: shown");
    expect(description).not.toMatch(/HOUSE01|A999/);
    await page.getByText("BME's IRS conventions").click();
    expect([...(await layoutFaults(page)), ...(await axeFindings(page))]).toEqual([]);
    await press(page, "Keep these conventions for other days");

    await reopen(page);
    expect(await text(page)).toContain("Sign of a loss in CWORSTSCENARIOS: Positive");
    expect((await verdict(page)).outcome).toBe("breaks");
    await press(page, "Back to the defaults");
    await reopen(page);
    expect((await verdict(page)).outcome).toBe("matched");
  });

  test("one set by hand comes before the files, until it is left to them again", async () => {
    const page = await open();
    await trySample(page);
    await press(page, "Settings");
    await page.getByText("BME's IRS conventions").click();
    for (const [value, outcome] of [
      ["log-linear-discount", "breaks"],
      ["", "matched"],
    ]) {
      await page.getByLabel("Curve interpolation").selectOption(value);
      await settled(page);
      expect((await verdict(page)).outcome).toBe(outcome);
    }
  });

  test("a proposal is applied once it is accepted", async () => {
    const page = await open();
    const lists = rowsOf(sampleTexts(), "CWORSTSCENARIOS").filter((row) => row["Scenario Type"] === "NS");
    const eleventh = (account: string) =>
      -Number(lists.filter((row) => row.MarginAccount === account)[10]["Scenario Amount"]);
    const totals = editRows(sampleTexts(), "CTOTALINITIALMARGIN", (row) => ({
      ...row,
      "HVaR Value": eleventh(row.MarginAccount),
    }));
    await pickFiles(page, asPicked(totals));
    await press(page, "Accept");
    expect(await text(page)).toContain("Rank of the HVaR: One scenario further");
    expect(await page.getByRole("button", { name: "Accept" }).count()).toBe(0);
  });
});
