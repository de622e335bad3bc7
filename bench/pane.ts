import type { Page } from "playwright-core";
import { launchBrowser } from "../test/support/browser";
import { fullPackPath } from "../test/support/full-pack";
import { attachToPage } from "../test/support/office-host/chromium";
import { OfficeHost } from "../test/support/office-host/host";
import { downloaded, openPane, openView, settled, startPicking } from "../test/support/pane";
import { serveAddIn } from "../test/support/site";
import { runCommand } from "./command";
import { type Benchmark, type Measurement, median, showMs } from "./measure";

const RUNS = 5;
export const MAIN_THREAD_LIMIT_MS = 200;
const PATIENCE_MS = 600_000;

/** The longest gap between the ticks of a 4 ms timer. Unlike the browser's long-task list, it also sees painting. */
export const WATCH_MAIN_THREAD = `{
  let lastMs = performance.now();
  window.longestGapMs = 0;
  setInterval(() => {
    const nowMs = performance.now();
    window.longestGapMs = Math.max(window.longestGapMs, nowMs - lastMs);
    lastMs = nowMs;
  }, 4);
}`;

/** From picking the zip to the banner. */
async function msToVerdict(page: Page): Promise<number> {
  page.setDefaultTimeout(PATIENCE_MS);
  const startMs = performance.now();
  await startPicking(page, [fullPackPath("full.zip")]);
  await page.locator(".verdict:not([data-outcome=breaks])").waitFor();
  return performance.now() - startMs;
}

/** Each run has a new page, so a new worker, and is followed by one of the command. */
async function besideCommand(open: () => Promise<Page>): Promise<Measurement> {
  const [paneMs, commandMs]: number[][] = [[], []];
  for (let run = 0; run < RUNS; run++) {
    const page = await open();
    paneMs.push(await msToVerdict(page));
    await page.close();
    commandMs.push(runCommand("reconcile", fullPackPath("full.zip")).ms);
  }
  const ratio = median(paneMs) / median(commandMs);
  return {
    work: "The pane in Chromium, from dropping full.zip to the verdict",
    ours: showMs(median(paneMs)),
    peer: `${showMs(median(commandMs))} for \`reconcile\` on the same zip`,
    result: `${ratio.toFixed(2)}x`,
    target: "at most 1.3x",
    holds: ratio <= 1.3,
  };
}

async function measure(work: string, page: Page, finish: () => Promise<unknown>): Promise<Measurement> {
  await page.evaluate(WATCH_MAIN_THREAD);
  const verdictMs = await msToVerdict(page);
  await settled(page);
  await finish();
  const longestMs = await page.evaluate<number>("longestGapMs");
  await page.close();
  return {
    work,
    ours: `verdict after ${showMs(verdictMs)}`,
    peer: "none",
    result: `longest block ${showMs(longestMs)}`,
    target: `main thread never blocked over ${MAIN_THREAD_LIMIT_MS} ms`,
    holds: longestMs <= MAIN_THREAD_LIMIT_MS,
  };
}

export const benchmark: Benchmark = async () => {
  const [browser, site] = [await launchBrowser(), await serveAddIn()];
  try {
    const againstCommand = await besideCommand(() => openPane(browser, site));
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
    return [againstCommand, inBrowser, inHost];
  } finally {
    await browser.close();
    site.close();
  }
};
