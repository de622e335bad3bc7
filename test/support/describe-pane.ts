import type { Browser, ConsoleMessage, Page } from "playwright-core";
import { findBrowser, launchBrowser, NO_BROWSER } from "./browser";
import { describeWith } from "./describe-with";
import { OFFICE_JS_FOLDER } from "./office-host/files";
import { openPane, type PaneOptions } from "./pane";
import { serveAddIn, type Site } from "./site";

/** The policy also stops the hidden frame through which office.js would report usage, as it should. */
function isOurViolation(message: ConsoleMessage): boolean {
  const isTelemetry =
    message.location().url.startsWith(OFFICE_JS_FOLDER) || message.text().includes("telemetryservice");
  return message.text().includes("Content Security Policy") && !isTelemetry;
}

/** A `describe` with one browser for its tests. */
function describeInBrowser(name: string, tests: (browser: () => Browser) => void): void {
  describeWith(findBrowser(), NO_BROWSER, name, () => {
    let browser: Browser;
    beforeAll(async () => {
      browser = await launchBrowser();
    });
    afterAll(() => browser?.close());
    tests(() => browser);
  });
}

/** Tests of the built pane. Each opens its own pages, and fails if one throws or breaks the content security policy. */
export function describePane(name: string, tests: (open: (options?: PaneOptions) => Promise<Page>) => void): void {
  describeInBrowser(name, (browser) => {
    let site: Site;
    const pages: Page[] = [];
    const faults: string[] = [];
    beforeAll(async () => {
      site = await serveAddIn();
    });
    afterAll(() => site.close());
    afterEach(async () => {
      await Promise.all(pages.splice(0).map((page) => page.close()));
      expect(faults.splice(0)).toEqual([]);
    });
    tests((options = {}) =>
      openPane(browser(), site, {
        ...options,
        prepare: async (page) => {
          pages.push(page);
          page.on("pageerror", (error) => faults.push(String(error)));
          page.on("console", (message) => isOurViolation(message) && faults.push(message.text()));
          await options.prepare?.(page);
        },
      }),
    );
  });
}
