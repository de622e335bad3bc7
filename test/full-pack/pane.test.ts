import { readFileSync } from "node:fs";
import { describePane } from "../support/describe-pane";
import { fullPackPath } from "../support/full-pack";
import { attachToPage } from "../support/office-host/chromium";
import { OfficeHost } from "../support/office-host/host";
import { openView, pickFiles, verdict } from "../support/pane";

const { accounts } = JSON.parse(readFileSync(fullPackPath("full.expected.json"), "utf8"));

function expectMatch(ours: unknown, expected: number) {
  expect(Math.abs(Number(ours) - expected)).toBeLessThanOrEqual(Math.max(1, 1e-6 * Math.abs(expected)));
}

describePane("the full pack in the pane", (open) => {
  test("reconciles with no break in a browser, and shows each account's total", async () => {
    const page = await open();
    await pickFiles(page, [fullPackPath("full.zip")]);
    expect(await verdict(page)).toMatchObject({ outcome: "matched", break: 0, unchecked: 0 });
    await openView(page, "Margin");
    for (const { account, totalIm } of accounts) {
      const total = await page.locator("tbody", { hasText: account }).first().getByRole("cell").last().innerText();
      expectMatch(total.replaceAll(",", ""), totalIm);
    }
  });

  test("goes through the pane into the test host with no request over 5 MB", async () => {
    const host = new OfficeHost();
    const page = await open({ prepare: (page) => attachToPage(host, page) });
    page.setDefaultTimeout(400_000);
    await pickFiles(page, [fullPackPath("full.zip")]);
    expect((await verdict(page)).outcome).toBe("matched");
    for (const { account, hvar, es } of accounts) {
      expectMatch(await host.calculate(`=BME.HVAR("${account}",BME_Session)`), hvar);
      expectMatch(await host.calculate(`=BME.ES("${account}",BME_Session)`), es);
    }
    expect(host.largestPayloadBytes).toBeLessThan(5_000_000);
  }, 600_000);
});
