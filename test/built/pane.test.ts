import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import type { Page } from "playwright-core";
import expected from "../../samples/sample.expected.json";
import { distFolder } from "../../scripts/project";
import { describePane } from "../support/describe-pane";
import { OFFICE_JS_FOLDER, officeJsPath } from "../support/office-host/files";
import {
  chooseFromMenu,
  downloaded,
  loadSample,
  openView,
  pickFiles,
  press,
  settled,
  startPicking,
  trySample,
  verdict,
  viewTitles,
} from "../support/pane";
import { amount, asPicked, sampleWithWrongTotal } from "../support/pane-samples";
import { editRows, SAMPLE_ZIP, sampleTexts, withoutFiles } from "../support/sample";

const text = (page: Page, selector = "main") => page.locator(selector).first().innerText();
const account = (page: Page, code: string) =>
  page.locator(".account", { has: page.getByRole("heading", { name: code }) });
const xmlOf = (bytes: Buffer) =>
  Object.values(unzipSync(bytes))
    .map((part) => strFromU8(part))
    .join("");
const house = expected.accounts[0];

async function setField(page: Page, label: string, value: string) {
  await page.getByLabel(label).fill(value);
  await page.keyboard.press("Enter");
  await settled(page);
}

describePane("the pane in a browser", (open) => {
  test("starts and calculates while office.js never answers", async () => {
    const page = await open({ prepare: (page) => page.route(`${OFFICE_JS_FOLDER}**`, () => undefined) });
    expect(await page.getByRole("tab").count()).toBe(0);
    await trySample(page);
    expect((await verdict(page)).outcome).toBe("matched");
  });

  test("stays a browser page when office.js does load", async () => {
    const prepare = (page: Page) =>
      page.route(`${OFFICE_JS_FOLDER}**`, (route) => route.fulfill({ path: officeJsPath(route.request().url()) }));
    const page = await open({ prepare });
    await page.waitForFunction("window.Office?.onReady().then(() => true)");
    await trySample(page);
    expect((await downloaded(page, "Download the workbook")).name).toBe("bme-margin-2026-06-17.xlsx");
  });

  test("the sample reconciles, shows QuantLib's figures, and asks for nothing but our own files", async () => {
    const requests: string[] = [];
    const page = await open({
      prepare: async (page) => page.context().on("request", (request) => requests.push(request.url())),
    });
    await trySample(page);
    expect(await verdict(page)).toMatchObject({ outcome: "matched", break: 0, unchecked: 0 });
    expect(await text(page, ".day-bar")).toContain("synthetic");
    await openView(page, "Margin");
    for (const { totalIm } of expected.accounts) expect(await text(page)).toContain(amount(totalIm));
    await page.getByLabel("Account", { exact: true }).selectOption("HOUSE01");
    await settled(page);
    expect(await text(page)).toContain(amount(house.es));
    expect(await page.locator(".histogram .marked").count()).toBeGreaterThan(0);
    await page.getByText("Position size adjustment, EUR").click();
    expect(await text(page, ".entry:last-child")).toContain(amount(house.psa));
    await openView(page, "Stress");
    expect(await text(page, ".bar-row")).toContain(amount(house.worstStressPnl));
    expect(await text(page)).toContain(amount(house.worstStressPnl));
    await openView(page, "Files");
    expect(await text(page)).toContain("10 files recognised");
    const foreign = requests.filter((url) => !url.startsWith(new URL(".", page.url()).href));
    expect(foreign).toEqual([`${OFFICE_JS_FOLDER}office.js`]);
  });

  test("the browser enforces the content security policy", async () => {
    const page = await open();
    // A page of its own, since a violation in `page` would fail the test. The other origin is this same server.
    const probe = await page.context().browser()!.newPage();
    await probe.route(`${OFFICE_JS_FOLDER}**`, (route) => route.abort());
    await probe.goto(page.url());
    const outcomes = await probe.evaluate(async () => {
      const attempt = (url: string) =>
        fetch(url, { mode: "no-cors" }).then(
          () => "sent",
          () => "refused",
        );
      document.head.append(Object.assign(document.createElement("script"), { textContent: "window.ran = true" }));
      const elsewhere = location.href.replace("127.0.0.1", "localhost");
      return [await attempt(location.href), await attempt(elsewhere), "ran" in window];
    });
    await probe.close();
    expect(outcomes).toEqual(["sent", "refused", false]);
  });

  test("downloads the workbook, with values and the text of the formulas", async () => {
    const page = await open();
    await trySample(page);
    const xml = xmlOf((await downloaded(page, "Download the workbook")).bytes);
    for (const part of ["Reconciliation", "CCOUPONS", "=BME.INITIAL_MARGIN(", String(Math.trunc(house.totalIm))])
      expect(xml.includes(part)).toBe(true);
    expect(xml.includes("<f>")).toBe(false);
  });

  test.each([
    ["2023", "752,209.52", "752,209.07"],
    ["2018", "3,226,789.50", "3,726,717.79"],
  ])("reproduces the %s appendix", async (circular, printed, computed) => {
    const page = await open();
    await press(page, `Reproduce the appendix (${circular})`);
    expect(await page.getByRole("row", { name: printed }).innerText()).toContain(computed);
    expect(await text(page)).toMatch(/erratum: \d/);
    const xml = xmlOf((await downloaded(page, "Download as .xlsx")).bytes);
    expect([/<f>[^<]*SUM\(/.test(xml), /<f>[^<]*BME\./.test(xml)]).toEqual([true, false]);
  });

  test("a planted break leads, shows its source row, and gives way to a wider tolerance", async () => {
    const page = await open();
    await pickFiles(page, asPicked(sampleWithWrongTotal()));
    expect(await verdict(page)).toMatchObject({ outcome: "breaks", unchecked: 0 });
    expect(await page.locator(".account-break").count()).toBe(1);
    expect(await text(page, ".account h3")).toContain("CLIENT01");
    expect(await text(page, ".check-break")).toMatch(/3,760,637\.49[^]*3,760,627\.49[^]*-10\.00/);
    expect(await text(page, ".check-break .cause")).not.toBe("");
    await page.locator(".check-break .measure").getByRole("button").click();
    expect(await text(page, ".source-row")).toContain("CTOTALINITIALMARGIN-EOD.csv, line 3");
    expect(await text(page, ".source-row mark")).toBe("3,760,637.49");

    await press(page, "Settings");
    await setField(page, "Tolerance, amount", "1,5");
    expect(await page.getByRole("alert").innerText()).toContain("Type a number");
    expect((await verdict(page)).outcome).toBe("breaks");
    await setField(page, "Tolerance, amount", "11");
    expect((await verdict(page)).outcome).toBe("matched");
    await press(page, "Settings");
    expect(await text(page)).toContain("Tolerance, amount: 11");
    await press(page, "Back to the defaults");
    expect((await verdict(page)).outcome).toBe("breaks");
  });

  test("the revaluation mode changes the figures", async () => {
    const page = await open();
    await trySample(page);
    await openView(page, "Margin");
    await press(page, "Settings");
    await page.getByLabel("Revaluation").selectOption("none");
    await page.getByLabel("Account", { exact: true }).selectOption("HOUSE01");
    await settled(page);
    expect(await text(page)).toContain(amount(house.hvarDeltaGamma).slice(0, -3));
    expect(await text(page)).not.toContain(amount(house.hvar));
  });

  test("a bad file is refused whole, with its line and field, and the open day stays", async () => {
    const page = await open();
    await trySample(page);
    const bad = editRows(sampleTexts(), "CSENSITIVITY", (row, index) =>
      index === 3 ? { ...row, "Zero Delta": "<b>n.a.</b>" } : row,
    );
    await pickFiles(page, asPicked(bad));
    expect(await page.getByRole("alert").innerText()).toMatch(
      /CSENSITIVITY-EOD\.csv, line 5, field "Zero Delta".*<b>n\.a\.<\/b>/,
    );
    await press(page, "Back");
    expect((await verdict(page)).outcome).toBe("matched");
  });

  test("files that we do not know are named, alone or among good ones", async () => {
    const page = await open();
    await pickFiles(page, { "minutes.txt": "Nothing to do with margins" });
    expect(await text(page)).toMatch(/The files were not loaded[^]*1 file was skipped\s+minutes\.txt/);
    await pickFiles(page, { ...asPicked(sampleTexts()), "minutes.txt": "Nothing to do with margins" });
    expect(await text(page)).toMatch(/1 file was skipped\s+minutes\.txt/);
    expect((await verdict(page)).outcome).toBe("matched");
  });

  test("a missing file is named, and joins its day when it is dropped later", async () => {
    const page = await open();
    await pickFiles(page, asPicked(withoutFiles(sampleTexts(), "CSCENARIOS")));
    expect((await verdict(page)).outcome).toBe("incomplete");
    await openView(page, "Reconciliation");
    await page.locator("strong", { hasText: "CSCENARIOS" }).waitFor();
    const dataTransfer = await page.evaluateHandle((content) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([content], "CSCENARIOS-EOD.csv"));
      return transfer;
    }, sampleTexts().CSCENARIOS);
    await page.dispatchEvent("main", "drop", { dataTransfer });
    await settled(page);
    expect((await verdict(page)).outcome).toBe("matched");
    expect(await page.getByLabel("Day", { exact: true }).count()).toBe(0);
  });

  test("takes a folder, picked or dropped", async () => {
    const folder = mkdtempSync(join(tmpdir(), "bme-pane-"));
    try {
      mkdirSync(join(folder, "eod"));
      for (const [name, content] of Object.entries(asPicked(sampleTexts())))
        writeFileSync(join(folder, "eod", name), content);
      const picked = await open();
      await picked.locator("input[webkitdirectory]").setInputFiles(folder);
      await picked.locator(".verdict[data-outcome=matched]").waitFor();

      const dropped = await open();
      const devTools = await dropped.context().newCDPSession(dropped);
      for (const type of ["dragEnter", "dragOver", "drop"] as const) {
        await devTools.send("Input.dispatchDragEvent", {
          type,
          x: 100,
          y: 150,
          data: { items: [], files: [folder], dragOperationsMask: 1 },
        });
      }
      await dropped.locator(".verdict[data-outcome=matched]").waitFor();
      await openView(dropped, "Files");
      expect(await text(dropped)).toContain("/eod/CCOUPONS-EOD.csv");
    } finally {
      rmSync(folder, { recursive: true });
    }
  });

  test("a user's files open on their verdict, and never join the synthetic day of their date", async () => {
    const page = await open();
    await trySample(page);
    await openView(page, "Files");
    await pickFiles(page, asPicked({ CTOTALINITIALMARGIN: sampleTexts().CTOTALINITIALMARGIN }));
    expect((await verdict(page)).match).toBe(0);
    await page.getByLabel("Day", { exact: true }).selectOption({ label: "2026-06-17 · synthetic" });
    await settled(page);
    expect((await verdict(page)).outcome).toBe("matched");
  });

  test("two days stand side by side", async () => {
    const page = await open();
    await trySample(page);
    await loadSample(page, "Swaps, the next day");
    expect(await page.getByLabel("Day", { exact: true }).locator("option").count()).toBe(2);
    await openView(page, "Margin");
    expect(await text(page)).not.toContain(amount(house.totalIm));
    await openView(page, "Files");
    await press(page, "Close this day");
    await openView(page, "Margin");
    expect(await text(page)).toContain(amount(house.totalIm));
  });

  test("cancel ends a load and keeps nothing; the next load works", async () => {
    const page = await open();
    // The worker's script is held back, so that the load is surely still under way.
    let release = () => {};
    const released = new Promise<void>((resolve) => (release = resolve));
    await page
      .context()
      .route("**/worker.*.js", (route) => released.then(() => route.continue()).catch(() => undefined));
    await startPicking(page, [SAMPLE_ZIP]);
    await press(page, "Cancel");
    release();
    expect(await text(page)).toContain("Cancelled.");
    expect(await viewTitles(page)).toEqual([]);
    await pickFiles(page, [SAMPLE_ZIP]);
    expect((await verdict(page)).outcome).toBe("matched");
  });

  test.each([
    ["The day: 31/12/2026", "2026-06-05"],
    ["The month: 12/31/2026", "2026-05-06"],
  ])("an ambiguous date is asked about: %s", async (answer, date) => {
    const page = await open();
    await pickFiles(page, {
      "CMARGINPARAMETERS-EOD.csv": sampleTexts()
        .CMARGINPARAMETERS.replaceAll("2026-06-17", "05/06/2026")
        .replace("T20", " 20"),
    });
    expect(await text(page)).toMatch(/Which comes first[^]*CMARGINPARAMETERS-EOD\.csv, line 2/);
    await press(page, answer);
    expect(await text(page, ".day-bar")).toContain(date);
  });

  test("an account's class is asked for, never guessed", async () => {
    const page = await open();
    const classless = editRows(
      editRows(sampleTexts(), "CCOUPONS", (row) =>
        row.PositionAccount === "CLIENT01" ? { ...row, AccountClass: "" } : row,
      ),
      "CTOTALINITIALMARGIN",
      (row) => ({ ...row, InfoType: "" }),
    );
    await pickFiles(page, asPicked(classless));
    expect(await page.getByRole("combobox").count()).toBe(1);
    await page.getByLabel("CLIENT01").selectOption("client");
    await press(page, "Continue");
    expect((await verdict(page)).outcome).toBe("matched");
    await press(page, "Settings");
    await page.getByLabel("CLIENT01").selectOption("");
    await settled(page);
    expect(await verdict(page)).toMatchObject({ outcome: "incomplete", break: 0 });
    await openView(page, "Reconciliation");
    expect(await account(page, "CLIENT01").innerText()).toContain("unchecked");
  });

  test("the listed sample reconciles, and a planted premium is found on its account", async () => {
    const page = await open();
    await loadSample(page, "Listed derivatives and collateral");
    expect(await verdict(page)).toMatchObject({ outcome: "matched", break: 0 });
    const files = unzipSync(readFileSync(join(distFolder("add-in"), "samples/listed.zip")));
    await pickFiles(page, { ...files, "CPREMIUMS.C2": strFromU8(files["CPREMIUMS.C2"]).replace(";2900;", ";2950;") });
    expect((await verdict(page)).outcome).toBe("breaks");
    expect(await page.locator(".account-break", { hasText: "00P01" }).first().innerText()).toMatch(
      /trade 1003[^]*2,950\.00[^]*2,900\.00/,
    );
  });

  test("finds a function by its Spanish help, accents or none", async () => {
    const page = await open({ language: "es" });
    await chooseFromMenu(page, "Funciones");
    await page.getByLabel("Buscar").fill("simultanea");
    const found = await page.locator(".function h3").allInnerTexts();
    expect(found).toContain("BME.VM_REPO");
    expect(found).not.toContain("BME.HVAR");
  });

  test("every template downloads", async () => {
    const page = await open();
    await chooseFromMenu(page, "Templates");
    const buttons = await page.getByRole("button", { name: "Download as .xlsx" }).all();
    expect(buttons.length).toBeGreaterThan(0);
    for (const button of buttons) {
      const [download] = await Promise.all([page.waitForEvent("download"), button.click()]);
      expect(download.suggestedFilename()).toMatch(/^bme-.+\.xlsx$/);
      await settled(page);
    }
  });
});
