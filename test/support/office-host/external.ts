/** A status other than 0 is one of office.js's own error numbers. */
export interface Reply {
  readonly status: number;
  readonly body: string;
}

/** An event or a function call: its category, its type, its target and its JSON. */
export type Message = [category: number, type: number, targetId: string, json: string];

export interface Platform {
  readonly locale: string;
  readonly requirementSets: Readonly<Record<string, string>>;
}

export interface HostWindow {
  external: unknown;
  OfficeExtension?: { CommonUtility: { _doApiNotSupportedCheck: boolean } };
  /** Given by whoever connects the host. */
  sendToOfficeHost(request: string, flags: number): Promise<Reply>;
  receiveFromOfficeHost(messages: Message[]): void;
}

/**
 * Gives a page the `window.external` through which office.js talks to Excel for Windows. It is sent to Chromium as
 * text, so it may use nothing from outside itself.
 */
export function installExternal(window: HostWindow, { locale, requirementSets }: Platform): void {
  type Callback = (...values: unknown[]) => void;
  const [RICH_API_REQUEST, RICH_API_EVENT, NOT_SUPPORTED] = [93, 33, 5001];
  const array = (items: unknown[]): object => ({ toArray: () => items });
  const facts = {
    AppType: 1,
    SolutionRef: "test",
    SolutionToken: "",
    AppVersionMajor: 16,
    AppVersionMinor: 1,
    HostFullVersion: "16.0.18000.20000",
    AppUILocale: locale,
    AppDataLocale: locale,
    DocUrl: "",
    AppCapabilities: 0,
    ActivationMode: 1,
    ControlIntegrationLevel: 0,
    SupportedMatrix: JSON.stringify(requirementSets),
    OfficeThemeInfo: JSON.stringify({ bodyBackgroundColor: 0xffffff, bodyForegroundColor: 0 }),
    Settings: { Read: () => undefined },
  };
  const context = Object.fromEntries(Object.entries(facts).map(([name, value]) => [`Get${name}`, () => value]));
  const handlers = new Map<number, Callback>();
  const enforceRequirementSets = (): void => {
    if (window.OfficeExtension) window.OfficeExtension.CommonUtility._doApiNotSupportedCheck = true;
  };
  window.receiveFromOfficeHost = (messages) => handlers.get(RICH_API_EVENT)?.(RICH_API_EVENT, array(messages));
  window.external = {
    GetHostInfo: () => `Excel$Win32$16.01$${locale}$$$disableLogging$3`,
    GetContext: () => context,
    RegisterEvent(event: number, _target: string, handler: Callback, done: Callback): void {
      enforceRequirementSets();
      handlers.set(event, handler);
      void Promise.resolve().then(() => done(array([0])));
    },
    Execute(method: number, parameters: string[][], done: Callback): void {
      enforceRequirementSets();
      const reply =
        method === RICH_API_REQUEST ? window.sendToOfficeHost(parameters[0][4], Number(parameters[0][6])) : undefined;
      void Promise.resolve(reply ?? { status: NOT_SUPPORTED, body: "" }).then(({ status, body }) =>
        done(array(status === 0 ? [0, 200, array([]), body] : [status])),
      );
    },
  };
}
