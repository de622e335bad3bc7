import expected from "../../samples/sample.expected.json";
import { describePane } from "../support/describe-pane";
import { axeFindings, downloaded, layoutFaults, openView, pickFiles, press, settled, trySample } from "../support/pane";
import { amount, asPicked, sampleWithWrongTotal } from "../support/pane-samples";
import { readXlsx } from "../support/xlsx-reader";

const [house] = expected.accounts;

describePane("evidence in the pane", (open) => {
  test.each([350, 1400])("leads from total IM down to a line of CCOUPONS, and back, at %d px", async (width) => {
    const page = await open({ viewport: { width, height: 900 } });
    await trySample(page);
    await openView(page, "Margin");
    await press(page, "HOUSE01");
    const detail = page.locator(".split > :last-child");
    expect(await detail.innerText()).toContain(`${amount(house.hvar)} x √(5/5), §1.3`);
    for (const level of ["Worst scenarios for HVaR", "Curve shifts", "Present value of each coupon", "CCOUPONS"]) {
      await detail.locator(".row-link").first().click();
      await settled(page);
      expect(await detail.innerText()).toContain(level);
      expect([...(await layoutFaults(page)), ...(await axeFindings(page))]).toEqual([]);
    }
    const trade = await detail.locator("nav button").last().innerText();
    const xlsx = readXlsx((await downloaded(page, "Evidence for an auditor")).bytes);
    expect(xlsx.cellsOf("Trade")[0][0]).toContain(trade);
    expect(xlsx.cellsOf("Cover").flat()).toContainEqual(expect.stringMatching(/^[\da-f]{64}$/));
    await detail.getByRole("button", { name: "Total IM" }).click();
    await settled(page);
    expect(await detail.innerText()).toContain(amount(house.totalIm));
  });

  test("copies a query to BME in either language", async () => {
    const page = await open({ permissions: ["clipboard-read", "clipboard-write"] });
    await pickFiles(page, asPicked(sampleWithWrongTotal()));
    for (const [button, words] of [
      ["Copy query to BME", "Account: CLIENT01"],
      ["In Spanish", "Cuenta: CLIENT01"],
    ]) {
      await page.getByRole("button", { name: button }).first().click();
      await settled(page);
      expect(await page.evaluate("navigator.clipboard.readText()")).toContain(words);
    }
  });
});
