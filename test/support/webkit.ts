import { spawn } from "node:child_process";
import { onPath } from "./browser";
import { serve } from "./site";

export const NO_WEBKIT =
  "WebKitWebDriver or xvfb-run was not found. On Debian, install webkit2gtk-driver, xvfb and xauth.";
const PATIENCE_MS = 90_000;

export function hasWebKit(): boolean {
  return Boolean(onPath("WebKitWebDriver") && onPath("xvfb-run"));
}

async function freePort(): Promise<string> {
  const site = await serve(() => undefined);
  site.close();
  return new URL(site.url).port;
}

/** WebKitGTK on a screen of its own, driven through the few WebDriver commands that the tests need. */
export async function launchWebKit() {
  const port = await freePort();
  const driver = spawn("xvfb-run", ["-a", "WebKitWebDriver", `--port=${port}`], { detached: true, stdio: "ignore" });
  const end = (): void => void process.kill(-driver.pid!);
  const command = async (path: string, body?: object, method: string = "POST"): Promise<any> => {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${JSON.stringify(value)}`);
    return value;
  };
  const patiently = async (attempt: () => Promise<any>): Promise<any> => {
    for (const deadline = Date.now() + PATIENCE_MS; ; await new Promise((resolve) => setTimeout(resolve, 100))) {
      try {
        return await attempt();
      } catch (error) {
        if (Date.now() > deadline) throw error;
      }
    }
  };
  const { sessionId } = await patiently(() => command("/status", undefined, "GET"))
    .then(() => command("/session", { capabilities: {} }))
    .catch((error) => (end(), Promise.reject(error)));
  const session = `/session/${sessionId}`;
  const find = async (xpath: string): Promise<string> =>
    `${session}/element/${Object.values(await command(`${session}/element`, { using: "xpath", value: xpath }))[0]}`;
  return {
    goTo: (url: string) => command(`${session}/url`, { url }),
    click: (xpath: string) => patiently(async () => command(`${await find(xpath)}/click`, {})),
    /** Waits for the element. */
    textOf: (xpath: string): Promise<string> =>
      patiently(async () => command(`${await find(xpath)}/text`, undefined, "GET")),
    close: () => command(session, undefined, "DELETE").finally(end),
  };
}
