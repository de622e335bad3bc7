import { describeWith } from "../support/describe-with";
import { expectAmount, expectedResults } from "../support/expected";
import { OfficeHost } from "../support/office-host/host";
import { serveAsMac } from "../support/office-host/mac";
import { hasWebKit, launchWebKit, NO_WEBKIT } from "../support/webkit";

const [house] = expectedResults().accounts;
const button = (name: string) => `//button[normalize-space()="${name}" or @aria-label="${name}"][not(@disabled)]`;

describeWith(hasWebKit(), NO_WEBKIT, "the pane in WebKit, started as Excel for Mac starts it", () => {
  test("loads the sample, gives its verdict, writes it, calculates, and passes the self-test", async () => {
    const host = new OfficeHost();
    const [site, webKit] = [await serveAsMac(host), await launchWebKit()];
    try {
      await webKit.goTo(site.url);
      await host.until(() => host.runtime.functionsAreReady);
      await webKit.click(button("Try the sample"));
      await webKit.textOf('//*[@data-outcome="matched"]');
      await webKit.textOf('//p[starts-with(., "Added to the workbook")]');
      expectAmount(await host.calculate('=BME.HVAR("HOUSE01",BME_Session)'), house.hvar);

      for (const name of ["Menu", "Self-test and about", "Run the self-test"]) await webKit.click(button(name));
      expect(await webKit.textOf('//strong[contains(., "checks passed")]')).toMatch(/^([1-9]\d*) of \1 /);
    } finally {
      site.close();
      await webKit.close();
    }
  }, 300_000);
});
