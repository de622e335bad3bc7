import { readFileSync } from "node:fs";
import { join } from "node:path";
import { JSDOM, ResourceLoader, VirtualConsole, type AbortablePromise, type DOMWindow } from "jsdom";
import { distFolder } from "../../../scripts/project";
import { installExternal, type HostWindow } from "./external";
import { builtFunctions, OFFICE_JS_FOLDER, officeJsPath } from "./files";
import type { FunctionMetadata } from "./formula/custom-functions";
import type { OfficeHost } from "./host";

const SITE = "https://localhost/";

export interface OpenPage {
  readonly window: DOMWindow;
  close(): void;
}

/** Everything comes from the disk: nothing here opens a connection. */
async function fileAt(url: string, folder: string): Promise<Buffer> {
  if (url.startsWith(OFFICE_JS_FOLDER)) return readFileSync(officeJsPath(url));
  if (url.startsWith(SITE)) return readFileSync(join(folder, new URL(url).pathname));
  throw new Error(`The page asked for ${url}`);
}

async function openPage(
  host: OfficeHost,
  html: string,
  folder: string,
  functions: readonly FunctionMetadata[],
  onOfficeJs?: (window: DOMWindow) => void,
): Promise<OpenPage> {
  const resources = Object.assign(new ResourceLoader(), {
    fetch: (url: string): AbortablePromise<Buffer> => Object.assign(fileAt(url, folder), { abort: () => undefined }),
  });
  let isOpen = true;
  const virtualConsole = new VirtualConsole().on("jsdomError", (error) => isOpen && host.runtime.faults.push(error));
  const beforeParse = (window: DOMWindow): void => {
    Object.assign(window, {
      TextEncoder,
      TextDecoder,
      onOfficeJs: () => onOfficeJs?.(window),
      fetch: async (url: string | URL) => new Response(new Uint8Array(await fileAt(new URL(url, SITE).href, folder))),
      matchMedia: () => Object.assign(new window.EventTarget(), { matches: false }),
      sendToOfficeHost: (request: string, flags: number) =>
        isOpen ? host.runtime.request(request, flags) : new Promise(() => undefined),
    });
    // The page's timers are the test's, so its clock must be too.
    window.Date.now = () => Date.now();
    Object.defineProperty(window, "external", { writable: true });
    const hostWindow = window as unknown as HostWindow;
    installExternal(hostWindow, host.platform);
    host.runtime.connect((messages) => hostWindow.receiveFromOfficeHost(messages), functions);
  };
  const url = `${SITE}taskpane.html`;
  const { window } = new JSDOM(html, {
    url,
    resources,
    virtualConsole,
    beforeParse,
    runScripts: "dangerously",
    pretendToBeVisual: true,
  });
  await host.until(() => host.runtime.functionsAreReady);
  const close = (): void => {
    isOpen = false;
    host.runtime.disconnect();
    window.close();
  };
  return { window, close };
}

/** Starts the built add-in, as Excel does when it opens a workbook that uses it. jsdom has no workers: see chromium.ts. */
export function openAddIn(host: OfficeHost, folder: string = distFolder("add-in")): Promise<OpenPage> {
  return openPage(host, readFileSync(join(folder, "taskpane.html"), "utf8"), folder, builtFunctions(folder));
}

/** A page with office.js alone, whose `Office`, `Excel` and `CustomFunctions` a test can lend to the source. */
export function openOfficeJs(
  host: OfficeHost,
  functions: readonly FunctionMetadata[] = [],
  onOfficeJs?: (window: DOMWindow) => void,
): Promise<OpenPage> {
  return openPage(
    host,
    `<script src="${OFFICE_JS_FOLDER}office.js"></script><script>onOfficeJs(); Office.onReady()</script>`,
    "",
    functions,
    onOfficeJs,
  );
}
