import { readFile } from "node:fs/promises";
import { text } from "node:stream/consumers";
import { distFolder } from "../../../scripts/project";
import { builtFile, serve, typeOf, type Site } from "../site";
import type { Message, Platform } from "./external";
import { builtFunctions, OFFICE_JS_FOLDER, officeJsPath } from "./files";
import type { OfficeHost } from "./host";

const MICROSOFT = new URL(OFFICE_JS_FOLDER).origin;

/** The message handler through which office.js talks to Excel for Mac. It is served as text. */
function installMessageHandler(window: any, { locale, requirementSets }: Platform): void {
  const [EXECUTE, REGISTER_EVENT, GET_CONTEXT, RICH_API_REQUEST, RICH_API_EVENT, NOT_SUPPORTED] = [
    1, 2, 5, 93, 33, 5001,
  ];
  // By position, as office.js's AppContextProperties number them.
  const context = [[[], []], "test", 1, 16, 0, 0, 0, 0, locale, locale, 0, "", 1, 0, "", 0, "", "", false, false];
  context.push(JSON.stringify(requirementSets), "", "16.90.0", 0);
  const ask = async (path: string, body?: unknown): Promise<any> =>
    (await window.fetch(path, { method: "POST", body: JSON.stringify(body) })).json();
  const postMessage = async (json: string): Promise<void> => {
    const { methodId, params, callbackId } = JSON.parse(await json);
    const { agaveHostCallback, agaveHostEventCallback } = window.OSF.ScriptMessaging;
    if (methodId === GET_CONTEXT) return agaveHostCallback(callbackId, context);
    if (methodId === EXECUTE && params.id === RICH_API_REQUEST) {
      const { status, body } = await ask("/request", params.apiArgs[0]);
      return agaveHostCallback(callbackId, [status === 0 ? [0, 200, [], body] : [status]]);
    }
    if (methodId !== REGISTER_EVENT) return agaveHostCallback(callbackId, [[NOT_SUPPORTED]]);
    agaveHostCallback(callbackId, [0]);
    while (params.id === RICH_API_EVENT) agaveHostEventCallback(callbackId, [await ask("/events"), RICH_API_EVENT]);
  };
  Object.defineProperty(window, "webkit", { value: { messageHandlers: { Agave: { postMessage } } } });
}

/** The built add-in, office.js and the host on one local site, for a browser whose requests cannot be intercepted. */
export async function serveAsMac(host: OfficeHost): Promise<Site> {
  const events: Message[] = [];
  let wake = (): void => undefined;
  host.runtime.connect((messages) => (events.push(...messages), wake()), builtFunctions(distFolder("add-in")));
  const answer = async (path: string, sent: string, origin: string): Promise<string | Buffer | null> => {
    if (path === "/mac.js") return `(${installMessageHandler})(window, ${JSON.stringify(host.platform)})`;
    if (path === "/request") {
      const parameters = JSON.parse(sent);
      return JSON.stringify(await host.runtime.request(parameters[4], parameters[6]));
    }
    if (path === "/events") {
      if (events.length === 0) await new Promise<void>((resolve) => (wake = resolve));
      return JSON.stringify(events.splice(0));
    }
    if ((MICROSOFT + path).startsWith(OFFICE_JS_FOLDER))
      return readFile(officeJsPath(MICROSOFT + path)).catch(() => null);
    const file = await builtFile(path);
    if (!file || !/taskpane\.(html|js)$/.test(path)) return file;
    return String(file).replaceAll(MICROSOFT, origin).replace("</title>", '</title><script src="/mac.js"></script>');
  };
  const site = await serve(async (request, response) => {
    const { pathname, origin } = new URL(request.url ?? "/", `http://${request.headers.host}`);
    const body = await answer(pathname, await text(request), origin);
    response.writeHead(body ? 200 : 404, typeOf(pathname)).end(body);
  });
  return { ...site, url: `${site.url}?_host_Info=Excel$Mac$16.00$${host.platform.locale}$$$disableLogging$3` };
}
