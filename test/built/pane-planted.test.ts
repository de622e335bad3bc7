import { describePane } from "../support/describe-pane";
import { edited, messageTexts } from "../support/messages";
import { attachToPage } from "../support/office-host/chromium";
import { OfficeHost } from "../support/office-host/host";
import { layoutFaults, loadSample, pickFiles, shownBreaks, verdict } from "../support/pane";
import { asPicked } from "../support/pane-samples";
import { editRows, sampleTexts, withRows } from "../support/sample";

const saying = expect.stringContaining;

function plantedMessages() {
  const texts = messageTexts("iso15022", "emir", "clearing", "own");
  return edited(edited(texts, "MT535", "EUR7010,", "EUR7110,"), "CCPTRADES", ";14150;", ";14105;");
}

describePane("planted faults in the pane", (open) => {
  test("the banner leads with the money at stake and a breach, a stray file is named, and the day before is used", async () => {
    const page = await open();
    const totals = (change: object) => editRows(sampleTexts(), "CTOTALINITIALMARGIN", (row) => ({ ...row, ...change }));
    const holding = { "NPV (D)": 0, "NPV (D-MPOR)": 7.5e6, "Coupons & Considerations": 0, "Maximum Risk": -7.5e6 };
    const breach = { MarginAccount: "HOUSE01", ...holding, IMBase: 5e6, "Uncovered risk/backtest": -2.5e6 };
    const today = withRows(totals({ "IM Total D-1": 120 }), "CBACKTESTING", [breach]);
    const { CFIXING } = editRows(today, "CFIXING", (row) => ({ ...row, rptSessionDate: "2026-06-18" }));
    const { CTOTALINITIALMARGIN } = totals({ rptSessionDate: "2026-06-16", "IM Total": 100 });
    await pickFiles(page, { ...asPicked(today), "before.csv": CTOTALINITIALMARGIN, "stray.csv": CFIXING });
    expect(await page.locator(".verdict .headline").allInnerTexts()).toEqual([
      saying("EUR 60.00 at stake."),
      "Back-test breach: HOUSE01 EUR 2,500,000.00.",
    ]);
    expect(await page.locator("main").textContent()).toMatch(/stray.csv.*is of 2026-06-18, but .* is of 2026-06-17/);
  });

  test("a missing swap breaks its account alone: the total, then the first step with the cause", async () => {
    const page = await open();
    const texts = editRows(sampleTexts(), "CCOUPONS", (row) => (row["CCP Trade Id"] === "T000001" ? null : row));
    await pickFiles(page, asPicked(texts));
    expect(await shownBreaks(page)).toEqual([
      ["HOUSE01: IM total", undefined],
      ["HOUSE01: NPV", saying("missing from CCOUPONS")],
    ]);
  });

  test("a wrong multiplier is named on every account", async () => {
    const page = await open();
    await pickFiles(page, asPicked(editRows(sampleTexts(), "CMARGINPARAMETERS", (row) => ({ ...row, MRiesgo: 1.2 }))));
    expect(await shownBreaks(page)).toEqual(
      ["CLIENT01", "CLIENT02", "HOUSE01"].map((account) => [`${account}: IM total`, saying("multiplier of 1.1")]),
    );
  });

  test("a figure of thirteen digits stays on one line", async () => {
    const page = await open();
    const texts = editRows(sampleTexts(), "CTOTALINITIALMARGIN", (row) => ({ ...row, "IM Total": "9876543210987.65" }));
    await pickFiles(page, asPicked(texts));
    const heights = await page
      .locator(".check-break dd")
      .evaluateAll((figures) => figures.map((figure) => figure.clientHeight));
    expect(new Set(heights)).toEqual(new Set([18]));
    expect(await layoutFaults(page)).toEqual([]);
  });

  test("the messages sample has no break, and each subject is one line with its own status", async () => {
    const page = await open();
    await loadSample(page, "ISO 15022 messages and EMIR");
    expect((await verdict(page)).break).toBe(0);
    expect(await page.locator(".account").count()).toBe(0);
    const badge = (subject: string) => page.locator(".subject summary", { hasText: subject }).locator(".badge");
    expect(await badge("ISO 15022 messages").innerText()).toBe("match");
    expect(await badge("EMIR Refit reports").innerText()).toBe("match");
    expect(await badge("IRS initial margin").innerText()).toMatch(/^\d+ unchecked$/);
  });

  test("an MT535 balance and an EMIR price are found, and only their accounts are unfolded", async () => {
    const page = await open();
    await pickFiles(page, plantedMessages());
    expect(await verdict(page)).toMatchObject({ outcome: "breaks", break: 2 });
    expect(await shownBreaks(page)).toEqual([
      [expect.stringMatching(/^001: ES0SAMPLEA18 .*net cash$/), saying("MT535.txt")],
      ["00101: Trade C2 7001/1: price", saying('line 2, field "Price"')],
    ]);
    expect(await page.locator(".account").count()).toBe(2);
    expect(await page.locator(".check-break").first().innerText()).toMatch(/7,110\.00[^]*7,010\.00[^]*-100\.00/);
  });

  test("in the test host, each of those breaks goes to the planted cell", async () => {
    const host = new OfficeHost();
    const page = await open({ prepare: (page) => attachToPage(host, page) });
    await pickFiles(page, plantedMessages());
    for (const [index, sheet, planted] of [
      [0, "MT535", 7110],
      [1, "CCPTRADES", 14105],
    ] as const) {
      await page.locator(".check-break").nth(index).locator(".measure").getByRole("button").click();
      await host.until(() => host.selection.includes(sheet));
      expect(host.value(host.selection)).toBe(planted);
    }
  });
});
