import { launchBrowser } from "../test/support/browser";
import { fullPackPath } from "../test/support/full-pack";
import { attachToPage } from "../test/support/office-host/chromium";
import { OfficeHost } from "../test/support/office-host/host";
import { openPane, pickFiles } from "../test/support/pane";
import { serveAddIn } from "../test/support/site";
import { type Benchmark, showMs } from "./measure";
import { MAIN_THREAD_LIMIT_MS, WATCH_MAIN_THREAD } from "./pane";

/** The functions with the most work to do. */
const CALLS = [
  "HEDGE(@,30)",
  'INITIAL_MARGIN(@,"all")',
  "PNL(@)",
  "STRESS(@)",
  "ATTRIBUTION(@)",
  'WHAT_IF(@,{"CSW10YE6M","pay",1000000})',
  "DAY_ON_DAY(@,BME_Session)",
];

export const benchmark: Benchmark = async () => {
  const [browser, site, host] = [await launchBrowser(), await serveAddIn(), new OfficeHost()];
  try {
    const page = await openPane(browser, site, { prepare: (it) => attachToPage(host, it, { watchdog: true }) });
    await pickFiles(page, [fullPackPath("full.zip")]);
    await host.settled();
    await page.evaluate(WATCH_MAIN_THREAD);
    const startMs = performance.now();
    for (const call of CALLS) {
      const shown = await host.calculate(`=BME.${call.replace("@", '"HOUSE01",BME_Session')}`);
      if (String(shown).startsWith("#")) throw new Error(`${call} gave ${shown}`);
    }
    const longestMs = await page.evaluate<number>("longestGapMs");
    return [
      {
        work: `HEDGE with 30 swaps and ${CALLS.length - 1} other heavy functions on the full day, in Chromium and the test host`,
        ours: showMs(performance.now() - startMs),
        peer: "none",
        result: `longest block ${showMs(longestMs)}`,
        target: `main thread never blocked over ${MAIN_THREAD_LIMIT_MS} ms`,
        holds: longestMs <= MAIN_THREAD_LIMIT_MS,
      },
    ];
  } finally {
    await browser.close();
    site.close();
  }
};
