import { join } from "node:path";
import type { Page } from "playwright-core";
import expected from "../../samples/sample.expected.json";
import { distFolder } from "../../scripts/project";
import { describePane } from "../support/describe-pane";
import { wait } from "../support/jumping-clock";
import { attachToPage } from "../support/office-host/chromium";
import { OFFICE_JS_FOLDER } from "../support/office-host/files";
import { OfficeHost } from "../support/office-host/host";
import { openOnTheWeb } from "../support/office-host/web";
import { chooseFromMenu, openView, pickFiles, press, settled, startPicking, trySample, verdict } from "../support/pane";
import { asPicked, sampleWithWrongTotal } from "../support/pane-samples";
import { sampleDay, sampleTexts, withoutFiles } from "../support/sample";
import { savedWorkbook } from "../support/saved-workbook";

const house = expected.accounts[0];
const TOTALS = "CTOTALINITIALMARGIN 06-17";

function errorCells(host: OfficeHost, sheet: string) {
  return host
    .values(`'${sheet}'!A1:Z400`)
    .flat()
    .filter((value) => /^#[A-Z/]+[!?]?$/.test(String(value)));
}

describePane("the pane in the test host", (open) => {
  const openIn = (host: OfficeHost): Promise<Page> => open({ prepare: (page) => attachToPage(host, page) });

  test("the sample becomes data sheets, a session cell, a live summary and a reconciliation; reopened, it is offered again", async () => {
    const host = new OfficeHost();
    const page = await openIn(host);
    await trySample(page);
    await host.settled();
    expect((await verdict(page)).outcome).toBe("matched");
    expect(host.sheetNames()).toEqual(
      expect.arrayContaining(["Session 2026-06-17", TOTALS, expect.stringMatching(/^Reconciliation/)]),
    );
    const summary = host.sheetNames().find((name) => name.includes("HOUSE01"))!;
    expect(host.values(`'${summary}'!A1:D60`).flat()).toContainEqual(expect.closeTo(house.totalIm, 0));
    expect(errorCells(host, summary)).toEqual([]);
    expect(await host.calculate('=BME.HVAR("HOUSE01",BME_Session)')).toBeCloseTo(house.hvar, 0);

    const reopened = await openIn(new OfficeHost({ saved: host.save() }));
    await press(reopened, "Open 2026-06-17");
    expect(await verdict(reopened)).toEqual(await verdict(page));
    expect(await reopened.locator(".day-bar").innerText()).toContain("synthetic");
  });

  test("a break goes to its cell, and the pane follows each edit of that cell", async () => {
    const host = new OfficeHost();
    const page = await openIn(host);
    await pickFiles(page, asPicked(sampleWithWrongTotal()));
    await page.locator(".check-break").getByRole("button").first().click();
    await host.until(() => host.selection.includes(TOTALS));
    const cell = host.selection;
    expect(host.value(cell)).toBe(3760637.49);

    await host.enter(cell, "oops");
    await page.getByRole("alert").filter({ hasText: TOTALS }).waitFor();
    expect(await page.locator(".verdict").count()).toBe(0);

    await host.enter(cell, 3760627.49);
    await page.locator(".verdict[data-outcome=matched]").waitFor();

    await host.deleteSheet("Session 2026-06-17");
    await page.locator(".drop-zone").waitFor();
  });

  test("keeps Office's light theme on a dark system, and asks for nothing but our own files and office.js", async () => {
    const requests: string[] = [];
    const page = await open({
      colorScheme: "dark",
      prepare: async (page) => {
        page.context().on("request", (request) => requests.push(request.url()));
        await attachToPage(new OfficeHost(), page);
      },
    });
    await trySample(page);
    expect(await page.locator("html").getAttribute("data-theme")).toBe("light");
    const allowed = [new URL(".", page.url()).href, OFFICE_JS_FOLDER];
    expect(requests).toContain(`${OFFICE_JS_FOLDER}office.js`);
    expect(requests.filter((url) => !allowed.some((start) => url.startsWith(start)))).toEqual([]);
  });

  test("a write that fails leaves the workbook as it was and the results on the screen, and can be tried again", async () => {
    const host = new OfficeHost();
    const page = await openIn(host);
    const before = host.sheetNames();
    host.failWhen((request) => request.includes("T000001"));
    await trySample(page);
    expect(await page.getByRole("alert").innerText()).toContain("The day was not written to the workbook");
    expect(host.sheetNames()).toEqual(before);
    expect((await verdict(page)).outcome).toBe("matched");
    host.failWhen(() => false);
    await press(page, "Write it to the workbook");
    expect(host.sheetNames()).toContain(TOTALS);
  });

  test("cancel while writing leaves the workbook as it was", async () => {
    const host = new OfficeHost();
    const page = await openIn(host);
    const before = host.sheetNames();
    await page.getByRole("button", { name: "Try the sample" }).click();
    await host.until(() => host.sheetNames().length > before.length);
    await page.locator(".status-area").getByRole("button", { name: "Cancel" }).click();
    await settled(page);
    expect(await page.locator(".status-area").innerText()).toContain("Cancelled.");
    expect(host.sheetNames()).toEqual(before);
  });

  test("speaks Office's language, and writes an appendix in one click", async () => {
    const host = new OfficeHost({ locale: "es-ES" });
    const page = await openIn(host);
    await press(page, "Reproducir el anexo (2018)");
    await host.settled();
    const sheet = host.sheetNames().at(-1)!;
    expect(host.values(`'${sheet}'!A1:Z400`).flat()).toContainEqual(expect.closeTo(3726717.79, 1));
    expect(errorCells(host, sheet)).toEqual([]);
  });

  test("every template calculates", async () => {
    const host = new OfficeHost();
    const page = await openIn(host);
    await chooseFromMenu(page, "Templates");
    for (const button of await page.getByRole("button", { name: "Insert the sheet" }).all()) {
      const before = host.sheetNames();
      await button.click();
      await settled(page);
      await host.settled();
      expect(
        host
          .sheetNames()
          .filter((name) => !before.includes(name))
          .map((name) => errorCells(host, name)),
      ).toEqual([[]]);
    }
  });

  test("a formula that waits for the add-in is answered even if its script comes 3 s late", async () => {
    const host = new OfficeHost();
    await host.enter("Sheet1!A1", "=BME.TOTAL_IM(1000,1200,20,1.1,60)");
    await open({
      prepare: async (page) => {
        await attachToPage(host, page);
        await page.route(/taskpane\.js/, (route) => wait(3).then(() => route.continue()));
      },
    });
    await host.until(() => host.runtime.functionsAreReady).then(() => host.settled());
    // 1,200 x root(20 / 5) x 1.1 + 60.
    expect(host.value("Sheet1!A1")).toBeCloseTo(2700, 6);
  });

  test("functions calculate in a worker: a hedge search values nothing on the main thread", async () => {
    const host = new OfficeHost();
    const page = await openIn(host);
    await trySample(page);
    await host.settled();
    // Every discount factor is an exponential.
    await page.evaluate("{ const { exp } = Math; window.count = 0; Math.exp = (x) => (count++, exp(x)); }");
    expect(await host.calculate('=INDEX(BME.HEDGE("HOUSE01",BME_Session,3),2,1)')).toMatch(/^CSW/);
    expect(await page.evaluate("count")).toBe(0);
  });

  test("while a cell is being edited the pane says what to press, and Cancel works", async () => {
    const host = new OfficeHost();
    const page = await openIn(host);
    const pressEsc = host.startEditingCell();
    await page.getByRole("button", { name: "Try the sample" }).click();
    await page.getByText("Writing to the workbook").waitFor();
    await page.getByText("press Enter or Esc").waitFor();
    await page.locator(".status-area").getByRole("button", { name: "Cancel" }).click();
    await page.getByText("Cancelled.").waitFor();
    pressEsc();
    await page.getByText("press Enter or Esc").waitFor({ state: "detached" });
    await host.settled();
    expect(host.sheetNames()).toEqual(["Sheet1"]);
  });

  test("MT530 messages can be copied, and the pane does not claim to have saved them", async () => {
    const host = new OfficeHost();
    const page = await open({
      permissions: ["clipboard-read", "clipboard-write"],
      prepare: (it) => attachToPage(host, it),
    });
    await chooseFromMenu(page, "Templates");
    await page
      .locator(".card", { hasText: /^Holds and releases/ })
      .getByRole("button")
      .click();
    await settled(page);
    await host.settled();
    const sheet = host.sheetNames().at(-1)!;
    const [{ text }] = Object.values(host.sheet(sheet).formulas);
    host.select(`'${sheet}'!${/\(([^,]+)/.exec(text)![1]}`);
    await chooseFromMenu(page, "Write MT530");
    await press(page, "From the selected table");
    await press(page, "Copy the text");
    expect(await page.evaluate(() => navigator.clipboard.readText())).toContain(":16R:GENL");
    await press(page, /^Download /);
    expect(await page.locator(".status-area").innerText()).toContain("If no file appears");
  });

  test("the history, a client statement and the files' description need no download", async () => {
    const host = new OfficeHost();
    const page = await openIn(host);
    const downloads: string[] = [];
    page.on("download", (file) => downloads.push(file.suggestedFilename()));
    await pickFiles(page, [join(distFolder("add-in"), "samples/month.zip")]);
    await openView(page, "Forecast");
    await press(page, "Client statement");
    await press(page, "Settings");
    await press(page, "Describe these files");
    await page.getByRole("button", { name: "Copy the text" }).waitFor();
    expect([host.sheetNames(), downloads]).toEqual([["Sheet1", "Margin history", "Statement CLIENT01"], []]);
  });

  test("a day of over two million cells gives its size, and with results only its formulas still work", async () => {
    const host = new OfficeHost();
    const page = await openIn(host);
    const texts = withoutFiles(sampleTexts(), "CCOUPONS");
    const [header, first] = texts.CFIXING.split("\r\n");
    const rows = Array.from({ length: 2e6 / header.split(";").length }, (_, at) => first.replaceAll("ESTR", `X${at}`));
    await startPicking(page, asPicked({ ...texts, CFIXING: texts.CFIXING + rows.join("\r\n") }));
    await page.getByText(/would fill 2,\d{3},\d{3} cells/).waitFor();
    await page.getByRole("button", { name: "Results only" }).click();
    await page.getByText("Added to the workbook").waitFor();
    expect(host.workbook.tables).toEqual([]);
    expect(await host.calculate('=BME.HVAR("HOUSE01",BME_Session)')).toBeCloseTo(house.hvarDeltaGamma, 0);
  });

  test("on the web the add-in starts under a parent domain that office.js has to check", async () => {
    const host = new OfficeHost();
    const frame = await openOnTheWeb(host, await open());
    await host.until(() => host.runtime.functionsAreReady);
    expect(await host.calculate("=BME.TOTAL_IM(1000,1200,20,1.1,60)")).toBeCloseTo(2700, 6);
    await frame.getByRole("button", { name: "Try the sample" }).click();
    await frame.getByText("Added to the workbook").waitFor();
    expect(await host.calculate('=BME.HVAR("HOUSE01",BME_Session)')).toBeCloseTo(house.hvar, 0);
  });

  test("the self-test passes, leaves the workbook as it was, and reports nothing of it", async () => {
    const host = new OfficeHost({ saved: await savedWorkbook(await sampleDay()) });
    const page = await openIn(host);
    const [before, session] = [host.sheetNames(), host.value("BME_Session")];
    await chooseFromMenu(page, "Self-test and about");
    await press(page, "Run the self-test");
    expect(await page.locator(".message").innerText()).toMatch(/^([1-9]\d*) of \1 checks passed/);
    await page.evaluate(() => void (navigator.clipboard.writeText = () => Promise.reject(new Error("not allowed"))));
    await press(page, "Copy the report");
    const report = await page.getByRole("textbox").inputValue();
    expect(report).toMatch(/^bme-margin \S+ self-test.*\nExcel 16\.0\.18000\.20000 on PC.*\nExcelApi 1\.12, /);
    for (const id of ["ES", "IM", "EXPECTED_SHORTFALL", "INITIAL_MARGIN"])
      expect(report).toMatch(new RegExp(`^pass\\t\\d+ ms\\t(Excel knows )?${id}\\b`, "m"));
    const ofTheMember = [...before, ...expected.accounts.map(({ account }) => account), "20260617", String(session)];
    expect(ofTheMember.filter((text) => report.includes(text))).toEqual([]);
    expect([host.sheetNames(), host.value("BME_Session")]).toEqual([before, session]);
  });
});
