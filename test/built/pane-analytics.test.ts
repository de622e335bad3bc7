import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { QUANTLIB } from "../session/analytics/days";
import { describePane } from "../support/describe-pane";
import { expectAmount } from "../support/expected";
import { attachToPage } from "../support/office-host/chromium";
import { OfficeHost } from "../support/office-host/host";
import { axeFindings, layoutFaults, openView, press, settled, trySample } from "../support/pane";

const WORDS = {
  en: {
    views: ["What if", "Attribution", "Hedge", "Own scenarios", "Day on day"],
    fields: ["Account", "Largest notional", "In multiples of"],
    buttons: ["Add the trade", "Calculate", "Load the other sample day"],
  },
  es: {
    views: ["Simulación", "Atribución", "Cobertura", "Escenarios propios", "Variación diaria"],
    fields: ["Cuenta", "Nominal máximo", "En múltiplos de"],
    buttons: ["Añadir la operación", "Calcular", "Cargar el otro día de ejemplo"],
  },
};

/** The first chart's figures. Amounts have two decimals in either language. */
async function bars(page: Page): Promise<number[]> {
  await settled(page);
  const figures = await page.locator(".chart").first().locator(".figure").allInnerTexts();
  return figures.map((figure) => Number(figure.replace(/[.,]/g, "")) / 100);
}

async function openHouse(page: Page, view: string, accountLabel = "Account") {
  await trySample(page);
  await openView(page, view);
  await page.getByLabel(accountLabel, { exact: true }).selectOption("HOUSE01");
  await settled(page);
}

async function pick(page: Page, name: string, text: string) {
  const file = { name, mimeType: "text/csv", buffer: Buffer.from(text) };
  await page.locator("[role=tabpanel] input[type=file]").setInputFiles(file);
  await settled(page);
}

describePane("the analytics views", (open) => {
  test.each(["en", "es"] as const)("each charts QuantLib's figures from the sample, in %s", async (language) => {
    const { views, fields, buttons } = WORDS[language];
    const page = await open({ language });
    const expectBar = async (position: number, expected: number) => {
      expectAmount((await bars(page)).at(position), expected);
      expect([await layoutFaults(page), await axeFindings(page)]).toEqual([[], []]);
    };
    await openHouse(page, views[0], fields[0]);
    await press(page, buttons[0]);
    await expectBar(-1, QUANTLIB.withReceiver.totalIm);

    await openView(page, views[1]);
    await expectBar(0, QUANTLIB.byTrade.T000002);

    await openView(page, views[2]);
    await page.getByLabel(fields[1]).fill("100m");
    await page.getByLabel(fields[2]).fill("50m");
    await page.keyboard.press("Enter");
    await expectBar(-1, QUANTLIB.hedged.totalIm);

    await openView(page, views[3]);
    await press(page, buttons[1]);
    await expectBar(-1, QUANTLIB.before.psa - 1.1 * QUANTLIB.parallelPnl[-25]);

    await openView(page, views[4]);
    await press(page, buttons[2]);
    await expectBar(1, QUANTLIB.dayOnDayLevels[1] - QUANTLIB.dayOnDayLevels[0]);
  });

  test("a what-if names a file's bad line, asks about an ambiguous date, and undoes a change", async () => {
    const page = await open();
    await openHouse(page, "What if");
    await pick(page, "bad.csv", "Contract;Side;Notional\nCSW10YE6M;buy;1000000\n");
    expect(await page.getByRole("alert").innerText()).toContain('bad.csv, line 2, field "Side"');

    await pick(page, "mine.csv", "Contract;Side;Notional;Start\nCSW05YE3M;pay;50000000;03/04/2027\n");
    await press(page, "The month: 12/31/2026");
    expect(await page.locator(".report").innerText()).toContain("2027-03-04");

    await page.getByLabel("Remove a trade").selectOption("T000002");
    await press(page, "Undo");
    expectAmount((await bars(page)).at(-1), QUANTLIB.withoutT000002.totalIm);
  });

  test("a prospective client's blotter is margined in a new account, and a rate in the wrong unit is queried", async () => {
    const { blotter, newClient } = JSON.parse(
      readFileSync(join(__dirname, "../fixtures/quantlib/blotter.json"), "utf8"),
    );
    const page = await open();
    await openHouse(page, "What if");
    await page.getByLabel("Starting from").selectOption("client");
    await pick(page, "blotter.csv", blotter.map((row: unknown[]) => `${row.join(";")}\n`).join(""));
    expectAmount((await bars(page)).at(-1), newClient.totalIm);
    await page.getByLabel("Rate (%)").fill("0.031");
    await page.keyboard.press("Tab");
    expect(await page.getByRole("alert").innerText()).toContain("did you mean 3.1%?");
  });

  test("in Excel, a what-if takes the selected table and agrees with the formula", async () => {
    const host = new OfficeHost();
    const page = await open({ prepare: (blank) => attachToPage(host, blank) });
    await openHouse(page, "What if");
    await host.enter("Sheet1!A1", [
      ["Contract", "Side", "Notional"],
      ["CSW10YE6M", "receive", 100e6],
    ]);
    host.select("Sheet1!A1");
    await press(page, "From the selected table");
    expectAmount((await bars(page)).at(-1), QUANTLIB.withReceiver.totalIm);
    await host.enter("Sheet1!E1", [['=BME.WHAT_IF("HOUSE01",BME_Session,A1:C2)']]);
    expectAmount(host.value("Sheet1!G7"), QUANTLIB.withReceiver.totalIm);
  });
});
