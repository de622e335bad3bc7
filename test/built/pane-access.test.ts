import type { Page } from "playwright-core";
import { describePane } from "../support/describe-pane";
import {
  axeFindings,
  chooseFromMenu,
  layoutFaults,
  loadSample,
  openView,
  type PaneOptions,
  pickFiles,
  press,
  settled,
  trySample,
  viewTitles,
} from "../support/pane";
import { asPicked, sampleWithWrongTotal } from "../support/pane-samples";

const LOOKS: [string, PaneOptions][] = [
  ["English, light", {}],
  ["Spanish, dark", { language: "es", colorScheme: "dark" }],
  ["English, high contrast", { colorScheme: "dark", forcedColors: "active" }],
];

const focused = (page: Page) => page.evaluate(() => document.activeElement?.textContent);

async function tabTo(page: Page, label: RegExp) {
  for (let presses = 0; !label.test((await focused(page)) ?? ""); presses++) {
    if (presses > 20) throw new Error(`Tab never reaches ${label}`);
    await page.keyboard.press("Tab");
  }
}

describePane("the pane's languages, themes and keyboard", (open) => {
  test.each(LOOKS)(
    "%s: every page fits 350 px with no serious axe finding",
    async (_, options) => {
      const page = await open(options);
      const faults: string[] = [];
      const inspect = async (name: string) => {
        await settled(page);
        const alerts = await page.getByRole("alert").allInnerTexts();
        faults.push(
          ...[...(await layoutFaults(page)), ...(await axeFindings(page)), ...alerts].map(
            (fault) => `${name}: ${fault}`,
          ),
        );
      };
      await inspect("start");
      await pickFiles(page, { ...asPicked(sampleWithWrongTotal()), "minutes.txt": "Not a BME file" });
      await page.locator(".check-break .measure").getByRole("button").click();
      for (const summary of await page.locator("section > div > details summary").all()) await summary.click();
      const inspectViews = async () => {
        for (const title of await viewTitles(page)) {
          await openView(page, title);
          await inspect(title);
        }
      };
      await inspectViews();
      await press(page, /^(Settings|Ajustes)$/);
      await inspect("settings");
      for (const name of [
        /^(Functions|Funciones)/,
        /^(Templates|Plantillas)/,
        /MT530/,
        /^(Appendix|Anexo)/,
        /^(Samples|Ejemplos)/,
        /^(Self|Auto)/,
      ]) {
        await chooseFromMenu(page, name);
        await inspect(name.source);
      }
      await loadSample(page, /ISO 15022/);
      await inspectViews();
      expect(faults).toEqual([]);
    },
    300_000,
  );

  test("the dark theme follows the system", async () => {
    const page = await open({ colorScheme: "dark" });
    const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    expect(await background()).toBe("rgb(31, 31, 31)");
    await page.emulateMedia({ colorScheme: "light" });
    await settled(page);
    expect(await background()).toBe("rgb(255, 255, 255)");
  });

  test("a Spanish browser gets Spanish words and figures, and ?lang= overrides it", async () => {
    const page = await open({ language: "es" });
    await trySample(page);
    expect(await page.locator("html").getAttribute("lang")).toBe("es");
    expect(await page.locator("main").innerText()).toMatch(/Conciliación[^]*11\.152\.720,09/);
    await page.goto(`${page.url()}?lang=en`, { waitUntil: "domcontentloaded" });
    expect(await page.locator(".drop-zone h2").innerText()).toBe("Drop the day's BME files here");
  });

  test("the keyboard alone loads the sample, changes view and opens a check's row", async () => {
    const page = await open();
    await tabTo(page, /^Try the sample$/);
    await page.keyboard.press("Enter");
    await page.locator(".verdict").waitFor();
    await tabTo(page, /^Today$/);
    await page.keyboard.press("ArrowRight");
    expect(await page.getByRole("tab", { selected: true }).innerText()).toBe("Reconciliation");
    await tabTo(page, /^More$/);
    for (const key of ["Enter", "End"]) await page.keyboard.press(key);
    expect(await focused(page)).toBe("Files");
    await page.keyboard.press("Escape");
    expect(await focused(page)).toBe("More");
    for (const key of ["Shift+Tab", "Home", "ArrowRight"]) await page.keyboard.press(key);
    await page.locator(".account").first().waitFor();
    for (const key of ["Tab", "Tab", "Enter"]) await page.keyboard.press(key);
    expect(await page.locator(".source-row").innerText()).toContain("CTOTALINITIALMARGIN-EOD.csv");
  });
});
