import expected from "../../samples/sample.expected.json";
import { describePane } from "../support/describe-pane";
import { attachToPage } from "../support/office-host/chromium";
import { OfficeHost } from "../support/office-host/host";
import { openOnTheWeb } from "../support/office-host/web";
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
    await page.setViewportSize({ width: 1750 - width, height: 900 });
    await settled(page);
    expect(await detail.innerText()).toContain("CCOUPONS");
    const trade = await detail.locator("nav button").last().innerText();
    const xlsx = readXlsx((await downloaded(page, "Evidence for an auditor")).bytes);
    expect(xlsx.cellsOf("Trade")[0][0]).toContain(trade);
    expect(xlsx.cellsOf("Cover").flat()).toContainEqual(expect.stringMatching(/^[\da-f]{64}$/));
    await detail.getByRole("button", { name: "Total IM" }).click();
    await settled(page);
    expect(await detail.innerText()).toContain(amount(house.totalIm));
  });

  const totalOf = (bytes: Uint8Array) =>
    readXlsx(bytes)
      .cellsOf("Cover")
      .find(([label]) => label === "Total IM")![4];

  test("in Excel the evidence opens as a new workbook, and is a download if Excel refuses it", async () => {
    const host = new OfficeHost();
    const page = await open({ prepare: (own) => attachToPage(host, own) });
    await trySample(page);
    await openView(page, "Margin");
    await press(page, "HOUSE01");
    await press(page, "Evidence for an auditor");
    await page.getByText("The evidence opens as a new workbook.").waitFor();
    expect(host.runtime.openedWorkbooks.map(totalOf)).toEqual([expect.closeTo(house.totalIm, 0)]);

    host.failWhen((request) => request.includes("CreateWorkbook"));
    expect(totalOf((await downloaded(page, "Evidence for an auditor")).bytes)).toBeCloseTo(house.totalIm, 0);
    await page.getByText("Excel would not open the evidence").waitFor();
    expect(host.runtime.openedWorkbooks).toHaveLength(1);
  });

  test("on the web, where office.js sends another request, it opens too", async () => {
    const host = new OfficeHost();
    const frame = await openOnTheWeb(host, await open({ viewport: { width: 1400, height: 900 } }));
    await frame.getByRole("button", { name: "Try the sample" }).click();
    await frame.getByText("Added to the workbook").waitFor();
    await frame.getByText("Margin", { exact: true }).first().click();
    await frame.getByRole("button", { name: "HOUSE01", exact: true }).first().click();
    await frame.getByRole("button", { name: "Evidence for an auditor" }).click();
    await frame.getByText("The evidence opens as a new workbook.").waitFor();
    expect(host.runtime.openedWorkbooks.map(totalOf)).toEqual([expect.closeTo(house.totalIm, 0)]);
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
