import type { Page } from "playwright-core";
import { distFolder } from "../../../scripts/project";
import { installExternal, type HostWindow, type Message } from "./external";
import { builtFunctions, OFFICE_JS_FOLDER, officeJsPath } from "./files";
import type { OfficeHost } from "./host";

/** Call before `page.goto`. The host stays in Node, so its work never counts against the page's main thread. */
export async function attachToPage(host: OfficeHost, page: Page, folder: string = distFolder("add-in")): Promise<void> {
  const deliver = (json: string): void => (window as unknown as HostWindow).receiveFromOfficeHost(JSON.parse(json));
  // A page that has closed hears nothing.
  const send = (messages: Message[]): void =>
    void page.evaluate(deliver, JSON.stringify(messages)).catch(() => undefined);
  host.runtime.connect(send, builtFunctions(folder));
  page.on("close", () => host.runtime.disconnect());
  await page.route(`${OFFICE_JS_FOLDER}**`, (route) => route.fulfill({ path: officeJsPath(route.request().url()) }));
  await page.exposeFunction("sendToOfficeHost", (request: string) => host.runtime.request(request));
  // tsx, which runs the benchmarks, wraps named functions in __name.
  await page.addInitScript(
    `{ const __name = (it) => it; (${installExternal})(window, ${JSON.stringify(host.platform)}); }`,
  );
}
