import type { Page } from "playwright-core";
import { launchBrowser } from "../test/support/browser";
import { fullPackPath } from "../test/support/full-pack";
import { attachToPage } from "../test/support/office-host/chromium";
import { OfficeHost } from "../test/support/office-host/host";
import { downloaded, openPane, openView, settled, startPicking } from "../test/support/pane";
import { serveAddIn } from "../test/support/site";
import { type Benchmark, type Measurement, showMs } from "./measure";

const LIMIT_MS = 200;
const PATIENCE_MS = 600_000;

/** The longest gap between the ticks of a 4 ms timer. Unlike the browser's long-task list, it also sees painting. */
const WATCH_MAIN_THREAD = `{
  let lastMs = performance.now();
  window.longestGapMs = 0;
  setInterval(() => {
    const nowMs = performance.now();
    window.longestGapMs = Math.max(window.longestGapMs, nowMs - lastMs);
    lastMs = nowMs;
  }, 4);
}`;

async function measure(work: string, page: Page, finish: () => Promise<unknown>): Promise<Measurement> {
  page.setDefaultTimeout(PATIENCE_MS);
  await page.evaluate(WATCH_MAIN_THREAD);
  const startMs = performance.now();
  await startPicking(page, [fullPackPath("full.zip")]);
  await page.locator(".verdict[data-outcome=matched]").waitFor();
  const verdictMs = performance.now() - startMs;
  await settled(page);
  await finish();
  const longestMs = await page.evaluate<number>("longestGapMs");
  await page.close();
  return {
    work,
    ours: `verdict after ${showMs(verdictMs)}`,
    peer: "none",
    result: `longest block ${showMs(longestMs)}`,
    target: `main thread never blocked over ${LIMIT_MS} ms`,
    holds: longestMs <= LIMIT_MS,
  };
}

export const benchmark: Benchmark = async () => {
  const [browser, site] = [await launchBrowser(), await serveAddIn()];
  try {
    const alone = await openPane(browser, site);
    const inBrowser = await measure(
      "The pane loading the full pack in Chromium, then its margin and the .xlsx",
      alone,
      async () => {
        await openView(alone, "Margin");
        await downloaded(alone, "Download the workbook");
      },
    );
    const host = new OfficeHost();
    const hosted = await openPane(browser, site, { prepare: (page) => attachToPage(host, page) });
    const inHost = await measure(
      "The same, writing its sheets and calculating their formulas in the test host",
      hosted,
      () => host.settled(),
    );
    return [inBrowser, inHost];
  } finally {
    await browser.close();
    site.close();
  }
};
