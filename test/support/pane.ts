import { readFileSync } from "node:fs";
import type { Browser, BrowserContextOptions, Page } from "playwright-core";
import { OFFICE_JS_FOLDER } from "./office-host/files";
import type { Site } from "./site";

export interface PaneOptions extends BrowserContextOptions {
  readonly language?: "en" | "es";
  /** Runs before the page loads: attach a test host here. */
  readonly prepare?: (page: Page) => Promise<unknown>;
}

/** The built pane at 350 px, with Microsoft's office.js out of reach unless `prepare` routes it. */
export async function openPane(
  browser: Browser,
  site: Site,
  { language = "en", prepare, ...options }: PaneOptions = {},
): Promise<Page> {
  const locale = language === "es" ? "es-ES" : "en-GB";
  const page = await browser.newPage({ viewport: { width: 350, height: 720 }, locale, ...options });
  page.setDefaultTimeout(90_000);
  await page.route(`${OFFICE_JS_FOLDER}**`, (route) => route.abort());
  // tsx, which runs the benchmark, wraps named functions in __name.
  await page.addInitScript("window.__name = (it) => it");
  await prepare?.(page);
  await page.goto(site.url, { waitUntil: "domcontentloaded" });
  await page.locator(".drop-zone").waitFor();
  await settled(page);
  return page;
}

/** Until nothing is being read, calculated or written. One job often leads to the next, a frame later. */
export async function settled(page: Page): Promise<void> {
  const isIdle = async () => {
    for (let frame = 0; frame < 4; frame++) {
      await new Promise(requestAnimationFrame);
      if (document.querySelector("[role=progressbar]")) return false;
    }
    return true;
  };
  while (!(await page.evaluate(isIdle))) await page.getByRole("progressbar").first().waitFor({ state: "detached" });
}

export async function press(page: Page, name: string | RegExp): Promise<void> {
  await page.getByRole("button", { name, exact: true }).first().click();
  await settled(page);
}

export function trySample(page: Page): Promise<void> {
  return press(page, /^(Try the sample|Probar el ejemplo)$/);
}

export async function chooseFromMenu(page: Page, name: string | RegExp): Promise<void> {
  await page.getByRole("button", { name: /^Men[uú]$/ }).click();
  await page.getByRole("menuitem", { name, exact: true }).click();
  await settled(page);
}

/** One of the Samples page's, by its title. */
export async function loadSample(page: Page, title: string | RegExp): Promise<void> {
  await chooseFromMenu(page, /^(Samples|Ejemplos)$/);
  await press(page, title);
}

/** Paths, or contents by file name. Does not wait for the load. */
export async function startPicking(page: Page, files: string[] | Record<string, string | Uint8Array>): Promise<void> {
  if ((await page.locator(".drop-zone").count()) === 0) await chooseFromMenu(page, /^(Load files|Cargar ficheros)$/);
  const picked = Array.isArray(files)
    ? files
    : Object.entries(files).map(([name, content]) => ({
        name,
        mimeType: "application/octet-stream",
        buffer: Buffer.from(content),
      }));
  await page.locator(".drop-zone input[type=file]").first().setInputFiles(picked);
}

export async function pickFiles(page: Page, files: Parameters<typeof startPicking>[1]): Promise<void> {
  await startPicking(page, files);
  await settled(page);
}

const MORE = /^(More|Más)$/;

export async function openView(page: Page, title: string): Promise<void> {
  const named = { name: title, exact: true };
  const tab = page.getByRole("tab", named).or(page.getByRole("navigation").getByRole("button", named));
  if ((await tab.count()) > 0) await tab.click();
  else {
    await page.getByRole("button", { name: MORE }).click();
    await page.getByRole("menuitem", { name: title, exact: true }).click();
  }
  await settled(page);
}

export async function viewTitles(page: Page): Promise<string[]> {
  const titles = await page.getByRole("tab").allInnerTexts();
  if ((await page.getByRole("button", { name: MORE }).count()) === 0) return titles;
  await page.getByRole("button", { name: MORE }).click();
  titles.push(...(await page.getByRole("menuitem").allInnerTexts()));
  await page.keyboard.press("Escape");
  return titles;
}

export async function verdict(page: Page) {
  if ((await page.locator(".verdict").count()) === 0)
    throw new Error(`No verdict in: ${await page.locator("main").innerText()}`);
  const count = async (status: string) =>
    Number((await page.locator(`.verdict [data-status=${status}]`).innerText()).replace(/\D/g, ""));
  const outcome = await page.locator(".verdict").getAttribute("data-outcome");
  return { outcome, match: await count("match"), break: await count("break"), unchecked: await count("unchecked") };
}

/** "account: measure" and the cause, for each break that is on show without a click. */
export function shownBreaks(page: Page): Promise<(string | null | undefined)[][]> {
  return page.locator(".account .check-break:visible").evaluateAll((rows) =>
    rows.map((row) => {
      const account = row.closest(".account")!.querySelector("h3")!.firstChild!.textContent;
      return [`${account}: ${row.querySelector(".measure")!.textContent}`, row.querySelector(".cause")?.textContent];
    }),
  );
}

export async function downloaded(page: Page, button: string | RegExp): Promise<{ name: string; bytes: Buffer }> {
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, button)]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

/** What sticks out of the pane or out of its own box. Only a table laid out to scroll may do so. */
export function layoutFaults(page: Page): Promise<string[]> {
  return page.evaluate(() =>
    [...document.querySelectorAll<HTMLElement>(".shell *")]
      .filter((element) => !element.closest("svg, .table-frame > *, option, .progress") && element.checkVisibility())
      .filter((element) => {
        const { left, right } = element.getBoundingClientRect();
        const spills =
          element.matches("p, dd, dt, h2, h3, button, label, .table-frame:not(.scroll)") &&
          element.scrollWidth > element.clientWidth + 1;
        return spills || left < -0.5 || right > document.documentElement.clientWidth + 0.5;
      })
      .map((element) => `${element.tagName}.${element.className}: ${element.textContent?.slice(0, 60)}`),
  );
}

/** axe's serious and critical findings. It is evaluated, not added as a script, which the page's policy would refuse. */
export async function axeFindings(page: Page): Promise<string[]> {
  if (!(await page.evaluate(() => "axe" in window)))
    await page.evaluate(readFileSync(require.resolve("axe-core/axe.min.js"), "utf8"));
  const violations: any[] = await page.evaluate(
    async () => (await (window as any).axe.run({ resultTypes: ["violations"] })).violations,
  );
  return violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`);
}
