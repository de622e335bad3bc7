import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { describePane } from "../support/describe-pane";
import { expectAmount, expectedResults } from "../support/expected";
import { attachToPage } from "../support/office-host/chromium";
import { OfficeHost } from "../support/office-host/host";
import { PAYLOAD_LIMIT_BYTES } from "../support/office-host/runtime";
import { isError } from "../support/office-host/values";
import { pickFiles } from "../support/pane";
import { asPicked } from "../support/pane-samples";
import { sampleDay, sampleTexts, withoutFiles } from "../support/sample";
import { savedWorkbook, timesRead, withAddIn } from "../support/saved-workbook";

const { accounts } = expectedResults();
const [house] = accounts;
const SENSITIVITIES = "'CSENSITIVITY 06-17'";

describePane("files loaded through the pane into the test host", (open) => {
  /** The sample without its trades, its first two accounts renamed to what Excel would convert. */
  const awkwardFiles = () => {
    const texts = Object.entries(withoutFiles(sampleTexts(), "CCOUPONS", "CFIXING"));
    const renamed = (text: string) =>
      text.replaceAll(accounts[0].account, "000123").replaceAll(accounts[1].account, "=1+1");
    return asPicked(Object.fromEntries(texts.map(([name, text]) => [name, renamed(text)])));
  };

  test("accounts 000123 and =1+1 stay text and are found, also once reopened", async () => {
    const host = new OfficeHost();
    await pickFiles(await open({ prepare: (page) => attachToPage(host, page) }), awkwardFiles());
    await host.settled();
    const check = async (opened: OfficeHost) => {
      const summary = opened.values("'IRS summary'!A1:J12");
      expect(summary.find(([account]) => account === "000123")).toContainEqual(
        expect.closeTo(accounts[0].hvarDeltaGamma, 0),
      );
      expect(summary.find(([account]) => account === "=1+1")).toContainEqual(
        expect.closeTo(accounts[1].esDeltaGamma, 0),
      );
      expect(opened.values(`${SENSITIVITIES}!A1:Z200`).flat()).toEqual(expect.arrayContaining(["000123", "=1+1"]));
      expect(opened.workbook.tables.flatMap(({ sheet }) => Object.values(sheet.formulas))).toEqual([]);
      expect(opened.largestPayloadBytes).toBeLessThan(PAYLOAD_LIMIT_BYTES);
    };
    await check(host);
    await withAddIn({ saved: host.save() }, (reopened) => reopened.recalculate().then(() => check(reopened)));
  });

  test("an edited data sheet flows through to the summary: twice the sensitivities, twice the HVaR", async () => {
    const host = new OfficeHost();
    await pickFiles(await open({ prepare: (page) => attachToPage(host, page) }), awkwardFiles());
    const { rows, columns } = host.sheet("CSENSITIVITY 06-17").tables[0].area;
    const [header, ...body] = host.values(`${SENSITIVITIES}!A1:AZ${rows}`).map((row) => row.slice(0, columns));
    const doubled = body.map((row) =>
      row.map((value, at) => (/Zero (Delta|Gamma)/.test(String(header[at])) ? 2 * Number(value) : null)),
    );
    await host.enter(`${SENSITIVITIES}!A2`, doubled);
    const summaryRow = () => host.values("'IRS summary'!A1:J12").find(([account]) => account === "000123")!;
    await host.until(() => summaryRow().some((value) => Math.abs(Number(value) - 2 * house.hvarDeltaGamma) < 2));
    expect(summaryRow()).not.toContainEqual(expect.closeTo(house.hvarDeltaGamma, 0));
  });

  test("a second load that fails halfway leaves the first day, its names and its figures as they were", async () => {
    const host = new OfficeHost();
    const page = await open({ prepare: (page) => attachToPage(host, page) });
    await pickFiles(page, awkwardFiles());
    await host.settled();
    const contents = () => [host.workbook.data.sheets, host.workbook.data.names].map((part) => JSON.stringify(part));
    const before = contents();
    host.failWhen((request) => request.includes("T000001"));
    const nextDay = Object.entries(sampleTexts()).map(([name, text]) => [
      name,
      text.replace(/("EndOfDay";)2026-06-17/g, "$12026-06-18"),
    ]);
    await pickFiles(page, asPicked(Object.fromEntries(nextDay)));
    await host.settled();
    expect(await page.getByRole("alert").first().innerText()).toContain("Excel could not finish the request");
    expect(contents()).toEqual(before);
  });
});

describe("the built functions in the test host", () => {
  test.each([null, 0, ""] as const)("skip empty rows when a blank arrives as %j", (blank) =>
    withAddIn({ blank }, async (host) => {
      await host.enter("Sheet1!A1", [
        ["Factor", "Delta", "Gamma"],
        ["ESTR 2Y", 100, ""],
      ]);
      await host.enter("Sheet1!E1", [
        ["Scenario", "ESTR 2Y"],
        ["a", -3],
        ["b", 1],
        ["c", -5],
        ["d", 2],
      ]);
      // The second worst of the four P&Ls -300, 100, -500 and 200. Five empty rows as scenarios would make it 0.
      expect(await host.calculate("=BME.HVAR(Sheet1!A1:C5,Sheet1!E1:F10,0.5)")).toBe(300);
      expect(await host.calculate("=BME.HVAR(Sheet1!A1:C5,Sheet1!E1:F10,2)")).toMatch(/^#VALUE! confidence/);
    }),
  );

  test("1,000 cells on a reopened workbook read its sheets once", async () => {
    await withAddIn({ saved: await savedWorkbook(await sampleDay()) }, async (host) => {
      await host.enter(
        "Sheet1!A1",
        Array.from({ length: 1_000 }, (_, row) => [
          `=BME.HVAR("${accounts[row % accounts.length].account}",BME_Session)`,
        ]),
      );
      host
        .values("Sheet1!A1:A1000")
        .forEach(([value], row) => expectAmount(value, accounts[row % accounts.length].hvar));
      expect(timesRead(host)).toBe(1);
    });
  });

  // Never write this fixture again: it stands for the workbooks that users have saved.
  test("a workbook saved in layout 1 opens, keeps its session text and calculates its saved figures again", async () => {
    const saved = gunzipSync(readFileSync(join(__dirname, "../fixtures/layout-1-workbook.json.gz"))).toString();
    const figuresOf = ({ workbook }: OfficeHost) =>
      workbook.data.sheets
        .flatMap(({ formulas }) => Object.values(formulas).flatMap(({ result }) => result.flat()))
        .filter((value) => typeof value === "number" || isError(value));
    const closed = new OfficeHost({ saved });
    expect(figuresOf(closed).length).toBeGreaterThan(500);
    await withAddIn({ saved }, async (host) => {
      await host.until(() => timesRead(host) === 1).then(() => host.settled());
      // The host's memory of calls is no part of a workbook, and changes when a function gains an optional argument.
      const contentOf = (of: OfficeHost) =>
        JSON.stringify(JSON.parse(of.save(), (key, value) => (key === "answers" ? undefined : value)));
      expect(contentOf(host) === contentOf(closed)).toBe(true);
      await host.recalculate();
      expect(host.value("BME_Session")).toBe(closed.value("BME_Session"));
      expect(figuresOf(host)).toEqual(figuresOf(closed).map((figure) => expect.closeTo(figure as number, 2)));
      expectAmount(await host.calculate('=BME.HVAR("HOUSE01",BME_Session)'), house.hvar);
      expectAmount(await host.calculate('=BME.ES("HOUSE01",BME_Day_20260617)'), house.es);
    });
  });
});
