import type { Page } from "playwright-core";
import { distFolder } from "../../../scripts/project";
import { installExternal, type HostWindow, type Message } from "./external";
import { builtFunctions, OFFICE_JS_FOLDER, officeJsPath } from "./files";
import type { OfficeHost } from "./host";
import { startWatchdog } from "./watchdog";

/** Joins a page to the host, which stays in Node, so that its work never counts against the page's main thread. */
export async function connectPage(host: OfficeHost, page: Page): Promise<void> {
  const deliver = (json: string): void => (window as unknown as HostWindow).receiveFromOfficeHost(JSON.parse(json));
  // A page that has closed hears nothing.
  const send = (messages: Message[]): void =>
    void page.evaluate(deliver, JSON.stringify(messages)).catch(() => undefined);
  host.runtime.connect(send, builtFunctions(distFolder("add-in")));
  page.on("close", () => host.runtime.disconnect());
  await page.route(`${OFFICE_JS_FOLDER}**`, (route) => route.fulfill({ path: officeJsPath(route.request().url()) }));
  await page.exposeFunction("sendToOfficeHost", (request: string, flags: number) =>
    host.runtime.request(request, flags),
  );
}

/** As Excel for Windows. Call before `page.goto`. The watchdog goes by the real clock, so it is for benchmarks. */
export async function attachToPage(host: OfficeHost, page: Page, { watchdog = false } = {}): Promise<void> {
  await connectPage(host, page);
  if (watchdog) {
    const restart = (silenceMs: number): void =>
      void host.runtime.faults.push(new Error(`Excel would restart an add-in that is silent for ${silenceMs} ms`));
    await page.exposeFunction("restartAddIn", restart);
    await page.addInitScript(`(${startWatchdog})((silenceMs) => restartAddIn(silenceMs))`);
  }
  // tsx, which runs the benchmarks, wraps named functions in __name.
  await page.addInitScript(
    `{ const __name = (it) => it; (${installExternal})(window, ${JSON.stringify(host.platform)}); }`,
  );
}
