import type { Page } from "playwright-core";
import { FUNCTION_HELP } from "../../src/help";
import { describePane } from "../support/describe-pane";
import { expectAmount, expectedResults } from "../support/expected";
import { expectExample } from "../support/help-example";
import { attachToPage } from "../support/office-host/chromium";
import { OfficeHost } from "../support/office-host/host";
import { chooseFromMenu, settled } from "../support/pane";
import { sampleDay } from "../support/sample";
import { savedWorkbook } from "../support/saved-workbook";

const [house] = expectedResults().accounts;
const WORKER = /chunks\/functions\./;

describePane("worksheet functions in a browser", (open) => {
  test("each example gives its expected result, in the worker", async () => {
    const host = new OfficeHost();
    const page = await open({ prepare: (it) => attachToPage(host, it) });
    await chooseFromMenu(page, "Functions");
    for (const { id } of FUNCTION_HELP) {
      await page
        .locator(".function", { has: page.getByRole("heading", { name: `BME.${id}`, exact: true }) })
        .getByRole("button", { name: /^Insert/ })
        .click();
      await settled(page);
    }
    await host.settled();
    for (const help of FUNCTION_HELP)
      expectExample(Object.values(host.sheet(`${help.id} example`).formulas)[0].result, help);
    expect(page.workers().filter((worker) => WORKER.test(worker.url()))).toHaveLength(1);
  }, 400_000);

  const WORKERS: Record<string, (page: Page) => Promise<unknown>> = {
    starts: async () => undefined,
    "cannot be fetched": (page) => page.context().route(WORKER, (route) => route.abort()),
    "is not allowed": (page) => page.addInitScript("window.Worker = function () { throw new Error('not allowed'); }"),
  };

  test.each(Object.keys(WORKERS))("figures and errors are the same when the worker %s", async (how) => {
    const host = new OfficeHost({ saved: await savedWorkbook(await sampleDay()) });
    await open({ prepare: (page) => attachToPage(host, page).then(() => WORKERS[how](page)) });
    // 1,200 x root(20 / 5) x 1.1 + 60.
    expect(await host.calculate("=BME.TOTAL_IM(1000,1200,20,1.1,60)")).toBeCloseTo(2700, 6);
    expectAmount(await host.calculate('=BME.HVAR("HOUSE01",BME_Session)'), house.hvar);
    expect(await host.calculate('=BME.HVAR("NOBODY",BME_Session)')).toMatch(/^#N\/A .*no account "NOBODY"/);
    expect(await host.calculate('=BME.HVAR("HOUSE01",BME_Session,2)')).toMatch(/^#VALUE! confidence/);
    expect(await host.calculate('=BME.HVAR("HOUSE01","BME 2026-06-17 #0123456789abcdef")')).toMatch(/^#N\/A no day/);
  });
});
