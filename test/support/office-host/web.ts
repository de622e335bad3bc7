import type { FrameLocator, Page } from "playwright-core";
import { distFolder } from "../../../scripts/project";
import { connectPage } from "./chromium";
import type { HostWindow, Platform } from "./external";
import type { OfficeHost } from "./host";

/** Both are answered from the disk. The first is on no list of office.js's. */
const [PARENT, SITE] = ["https://excel.localhost", "https://add-in.localhost"];

/** The page around the pane, to which office.js posts its requests. It is sent to Chromium as text. */
function installParent(window: Window & HostWindow, { locale, requirementSets }: Platform): void {
  const [REGISTER_EVENT, RESPONSE, FOR_CALLING, FOR_EVENTING, EXCEL_ON_THE_WEB] = [1, 1, 0, 1, 16];
  const context = {
    ...{ _id: "pane", _appName: EXCEL_ON_THE_WEB, _appVersion: "16", _appUILocale: locale, _dataLocale: locale },
    ...{
      _docUrl: "",
      _clientMode: 0,
      _settings: [],
      _reason: "inserted",
      _requirementMatrix: JSON.stringify(requirementSets),
    },
  };
  window.addEventListener("message", async ({ data, source, origin }) => {
    const request = JSON.parse(data);
    const post = (_data: unknown, _responseType: number = FOR_CALLING): void =>
      (source as Window).postMessage(
        JSON.stringify({ ...request, _messageType: RESPONSE, _errorCode: 0, _responseType, _data }),
        origin,
      );
    if (request._actionName === "ContextActivationManager_getAppContextAsync") return post(context);
    if (request._actionType === REGISTER_EVENT && request._data.eventDispId === 33)
      window.receiveFromOfficeHost = (ArrayData) => post({ ArrayData }, FOR_EVENTING);
    const parameters = request._data?.ArrayData;
    if (!parameters) return post({ Error: 0 });
    const { status, body } = await window.sendToOfficeHost(parameters[4], parameters[6]);
    post({ Error: status, Version: 1, Data: [200, [], body] });
  });
}

/** Turns `page` into Excel on the web, with the pane in a frame of another origin. */
export async function openOnTheWeb(host: OfficeHost, page: Page): Promise<FrameLocator> {
  await connectPage(host, page);
  const hostInfo = `Excel$Web$16.00$${host.platform.locale}$$$disableLogging$3`;
  const pane = `${SITE}/taskpane.html?_host_Info=${hostInfo}#&_serializer_version=1&_xdm_Info=talk|pane|${PARENT}`;
  const script = `(${installParent})(window, ${JSON.stringify(host.platform)})`;
  const body = `<script>${script}</script><iframe width="340" height="700" src="${pane}"></iframe>`;
  await page.route(`${PARENT}/**`, (route) => route.fulfill({ contentType: "text/html", body }));
  await page.route(`${SITE}/**`, (route) =>
    route.fulfill({ path: distFolder("add-in") + new URL(route.request().url()).pathname }),
  );
  // office.js asks the user whether they trust the domain.
  page.on("dialog", (dialog) => dialog.accept());
  await page.goto(PARENT);
  return page.frameLocator("iframe");
}
