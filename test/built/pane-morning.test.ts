import { describePane } from "../support/describe-pane";
import { MONTH_ZIP, monthTexts } from "../support/month";
import { attachToPage } from "../support/office-host/chromium";
import { OfficeHost } from "../support/office-host/host";
import { axeFindings, layoutFaults, loadSample, openView, pickFiles, press, verdict } from "../support/pane";
import { amount, asPicked } from "../support/pane-samples";
import { rowsOf } from "../support/sample";

const totalIm = (date: string) => Number(rowsOf(monthTexts(date), "CTOTALINITIALMARGIN")[0]["IM Total"]);

describePane("the member's morning", (open) => {
  test.each([
    ["en", 350, "How has margin moved?", "Today", "What if rates jump?"],
    ["es", 1400, "¿Cómo ha variado la garantía?", "Hoy", "¿Y si se disparan los tipos?"],
  ] as const)(
    "each question is a click from the month, in %s at %i px",
    async (language, width, history, today, forecast) => {
      const page = await open({ language, viewport: { width, height: 800 } });
      const shows = async (figure: RegExp) => {
        expect(await page.locator("main").innerText()).toMatch(figure);
        expect([...(await layoutFaults(page)), ...(await axeFindings(page))]).toEqual([]);
      };
      await pickFiles(page, [MONTH_ZIP]);
      expect((await verdict(page)).outcome).toBe("matched");
      await shows(/2026-08-03\s+1.471.714.5\d EUR/);
      await press(page, history);
      await shows(/2026-07-21\s+HOUSE01\s+434.050.15/);
      await openView(page, today);
      await press(page, forecast);
      await shows(/PARALLEL_UP_100/);
    },
  );

  test("a date opens its day or its waterfall, and only two days stay open", async () => {
    const page = await open();
    await loadSample(page, "Swaps, a month");
    await openView(page, "History");
    await press(page, "2026-07-21");
    expect(await page.locator(".verdict").innerText()).toContain("Back-test breach");
    expect(await page.getByLabel("Day", { exact: true }).locator("option").allInnerTexts()).toEqual([
      "2026-07-20 · synthetic",
      "2026-07-21 · synthetic",
    ]);
    await openView(page, "History");
    await page.getByLabel("Account", { exact: true }).selectOption("HOUSE01");
    await page.getByLabel("A date opens").selectOption("day-on-day");
    await press(page, "2026-07-23");
    const shown = await page.locator("main").innerText();
    for (const date of ["2026-07-22", "2026-07-23"]) expect(shown).toContain(amount(totalIm(date)).slice(0, -3));
  });

  test("Excel gets one history sheet", async () => {
    const host = new OfficeHost();
    const page = await open({ prepare: (page) => attachToPage(host, page) });
    const before = host.sheetNames();
    const files = ["2026-07-20", "2026-07-21", "2026-07-22"].flatMap((date) =>
      Object.entries(asPicked(monthTexts(date))).map(([name, text]) => [`${date}-${name}`, text]),
    );
    await pickFiles(page, Object.fromEntries(files));
    await host.settled();
    expect(host.sheetNames().filter((name) => !before.includes(name))).toEqual(["Margin history"]);
    expect(host.values("'Margin history'!A1:J60").flat()).toContainEqual(expect.closeTo(totalIm("2026-07-21"), 0));
  });
});
