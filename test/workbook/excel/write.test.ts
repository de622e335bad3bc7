import { tableFromRows } from "../../../src/formats/table";
import { reportPlan } from "../../../src/workbook/report-plan";
import { OfficeHost } from "../../support/office-host/host";
import { contentOf, DAY, dayWith, loaded, reopened, start, TOTAL, TOTAL_PLAN, trades, TRADES } from "./setting";

/** All that a user could notice. */
function state(host: OfficeHost) {
  const { sheets, names, activeSheetId } = JSON.parse(host.save());
  return { sheets, names, activeSheetId };
}

describe("writing a day", () => {
  test("gives a formatted table, a session sheet and two names", async () => {
    const { host } = await loaded();
    expect(host.sheetNames()).toEqual(["Sheet1", "Result", "Session 2026-07-22", "TRADES 07-22"]);
    expect(host.values(`${TRADES}!A1:E4`)).toEqual([
      ["Account", "Amount", "Date", "Spread", "Load order"],
      ["000123", 10, 46_225, "", 1],
      ["=1+1", 20, 46_226, 0, 2],
      ["-A", 30, 46_227, 0.1, 3],
    ]);
    expect(host.sheet("TRADES 07-22")).toMatchObject({
      frozenRows: 1,
      visibility: "Visible",
      tables: [{ name: "BME_20260722_TRADES" }],
    });
    expect(host.format(`${TRADES}!C2`).NumberFormat).toBe("yyyy-mm-dd");
    expect(host.value("BME_Session")).toMatch(/^BME 2026-07-22 #[0-9a-f]{16}$/);
    expect(host.value(DAY)).toBe(host.value("BME_Session"));
    expect(host.value(TOTAL)).toBe(60);
    expect(host.selection).toBe(TOTAL);
    expect(host.workbook.data.startsAddIn).toBe(true);
  });

  test("keeps any text and any header, and tables with no rows", async () => {
    const texts = [
      "000123",
      "=A1",
      "+1",
      "-x",
      "'quoted",
      "1E5",
      "TRUE",
      "2026-07-22",
      "10:30",
      "5%",
      "#N/A",
      " ñ ",
      "a\nb",
      "constructor",
    ];
    const headers = ["=1+1", "007", "Side", "SIDE", "Load order", ""];
    const fields = headers.map((name) => ({ name, type: "text" as const }));
    const odd = tableFromRows(
      { family: "emir", name: "a/b:[c]'s very long name, too long", source: "x" },
      fields,
      texts.map((text) => headers.map(() => text)),
    );
    const day = dayWith(
      [trades(), odd, { ...trades([]), family: "meffstation" }, trades([[null, null, null, null]], "BLANK")],
      null,
    );
    const { host, source } = await start();
    const { name } = await source.writeDay(day, []);
    expect(contentOf(await (await reopened(host)).source.readDay(name))).toEqual(contentOf(day));
  });

  test("digits past Excel's fifteenth do not count as an edit", async () => {
    const { host } = await loaded(
      dayWith([
        trades([
          ["A", 0.1 + 0.2, 1, -0],
          ["B", 1e9 / 7, 2, 1e-20 / 3],
        ]),
      ]),
    );
    const again = await reopened(host);
    expect(again.host.value(DAY)).toBe(host.value(DAY));
  });

  test("no request or response passes 5 MB, with many cells or with long ones", async () => {
    const many = trades(Array.from({ length: 60_000 }, (_, row) => [`account ${row}`.repeat(5), row / 7, 1, row / 3]));
    const long = trades(
      Array.from({ length: 200 }, () => ["€".repeat(30_000), 1, 1, 1]),
      "LONG",
    );
    const fractions: number[] = [];
    const { host, source } = await start();
    await source.writeDay(dayWith([many, long]), [], { onProgress: ({ fraction }) => fractions.push(fraction) });
    expect(fractions).toEqual([...fractions].sort((left, right) => left - right));
    expect([fractions.length > 10, fractions.at(-1)]).toEqual([true, 1]);
    const again = await reopened(host);
    expect((await again.source.readDay(DAY)).tables.map((table) => table.rowCount)).toEqual([60_000, 200]);
    expect(Math.max(host.largestPayloadBytes, again.host.largestPayloadBytes)).toBeLessThan(2_000_000);
  });

  test.each([
    [{ ...trades(), rowCount: 1_048_576 }, "TRADES.csv: it needs 1,048,577 rows, and a sheet holds 1,048,576"],
    [trades([["x".repeat(32_768), 1, 1, 1]]), 'TRADES.csv, line 1, field "Account": the text has 32,768 characters'],
  ])("refuses what a sheet cannot hold before it writes anything", async (table, message) => {
    const { host, source } = await start();
    const before = host.save();
    await expect(source.writeDay(dayWith([trades(undefined, "FINE"), table]), [TOTAL_PLAN])).rejects.toThrow(message);
    expect(host.save()).toBe(before);
  });
});

describe("several days", () => {
  test("stand side by side, and BME_Session points at the last loaded", async () => {
    const { host, source } = await loaded();
    await source.writeDay(dayWith([trades([["A", 7, 1, 1]])], 46_224), []);
    expect((await source.listDays()).map(({ name }) => name)).toEqual(["BME_Day_20260721", DAY]);
    expect([await host.calculate('=BME.TOTAL(BME_Session,"Amount")'), host.value(TOTAL)]).toEqual([7, 60]);
  });

  test("the same files loaded twice, even at once, are two days that are edited apart", async () => {
    const { host, source } = await start();
    const [, second] = await Promise.all([0, 1].map(() => source.writeDay(dayWith(), [TOTAL_PLAN])));
    expect(second).toMatchObject({ name: `${DAY}_2`, planSheets: ["Result (2)"] });
    const again = await reopened(host, (closed) => closed.enter("'TRADES 07-22 (2)'!B2", 11));
    await again.host.until(() => again.host.value("'Result (2)'!A1") === 61);
    expect(again.host.value(TOTAL)).toBe(60);
  });

  test("a user's sheets and names are left alone", async () => {
    const { host, source } = await start();
    for (const name of ["result", "trades 07-22"]) host.workbook.addSheet(name);
    for (const name of ["bme_session", DAY, "BME_20260722_2_TRADES"])
      host.workbook.addName(name, name === DAY ? "result!B1" : "result!A1");
    await host.enter("result!A1", "mine");
    const before = state(host);
    const written = await source.writeDay(dayWith(), [TOTAL_PLAN]);
    await host.settled();
    expect([state(host).sheets.slice(0, 3), state(host).names.slice(0, 3)]).toEqual([before.sheets, before.names]);
    expect(written.warnings).toMatchObject([{ en: expect.stringContaining(`Use ${DAY}_2`) }]);
    expect(host.value("'Result (2)'!A1")).toBe(60);
  });

  test("BME_Session is taken over again after its day was deleted", async () => {
    const { host, source } = await loaded();
    await host.deleteSheet("Session 2026-07-22");
    expect([host.value(TOTAL), await source.listDays()]).toEqual(["#REF!", []]);
    await source.writeDay(dayWith(), []);
    expect(await host.calculate('=BME.TOTAL(BME_Session,"Amount")')).toBe(60);
  });
});

describe("a load that does not finish", () => {
  const second = dayWith([trades(), trades(undefined, "MORE")], 46_226);
  const plan = reportPlan({ title: "Report", tables: [], notes: ["A note"], warnings: [] }, "Report");

  test("is tried again, and written once, whichever request fails", async () => {
    const { host, source } = await start();
    const added = new Set<number>();
    let offset = 0;
    for (let hasFailed = true; hasFailed; offset++) {
      const [failing, before] = [host.runtime.requestCount + offset, host.sheetNames().length];
      hasFailed = false;
      host.failWhen((_, index) => index === failing && (hasFailed = true));
      const { name } = await source.writeDay(second, [plan]);
      added.add(host.sheetNames().length - before);
      host.failWhen(() => false);
      source.forgetDay(name);
      expect(contentOf(await source.readDay(name))).toEqual(contentOf(second));
    }
    expect([[...added], offset > 15]).toEqual([[4], true]);
  });

  test.each(['"Name":"Add"', "-A", "TableStyle", "FreezeRows", "A note", "_RegisterRowSortedEvent"])(
    "leaves the workbook as it was if every request with %s fails",
    async (part) => {
      const { host, source } = await loaded();
      const before = state(host);
      host.failWhen((request) => request.includes(part));
      await expect(source.writeDay(second, [plan])).rejects.toThrow("Excel could not finish the request");
      expect(state(host)).toEqual(before);
    },
  );

  test("leaves the workbook as it was, whenever it is cancelled", async () => {
    const { host, source } = await loaded();
    const before = state(host);
    for (const steps of [1, 2, 3, 4]) {
      const cancel = new AbortController();
      let seen = 0;
      const options = {
        signal: cancel.signal,
        onProgress: () => ++seen === steps && cancel.abort(new Error("Cancelled")),
      };
      await expect(source.writeDay(second, [plan], options)).rejects.toThrow("Cancelled");
      expect(state(host)).toEqual(before);
    }
  });

  test("names what Excel would not remove", async () => {
    const { host, source } = await start();
    host.failWhen((request) => /"Name":"(Delete|Formulas)"/.test(request));
    await expect(source.writePlans([plan])).rejects.toThrow('Excel could not remove "Report"');
  });

  test("an Excel that is too old is left unchanged", async () => {
    const { host, source } = await start(new OfficeHost({ excelApi: "1.9" }));
    await expect(source.writeDay(second, [])).rejects.toThrow(/onRowSorted/);
    expect(host.sheetNames()).toEqual(["Sheet1"]);
  });
});

test("a sheet is still written where Excel cannot set up its page", async () => {
  const { host, source } = await start();
  host.failWhen((request) => request.includes("PageLayout"));
  await source.writeDay(dayWith(), [TOTAL_PLAN]);
  await host.settled();
  expect(host.value(TOTAL)).toBe(60);
});

test("a report gets its formats, status colours, wrapped warning and chart", async () => {
  const { host, source } = await start();
  const bars = [
    { label: "-10", value: 2, marked: true },
    { label: "0", value: 5 },
  ];
  const table = {
    title: "Checks",
    columns: [
      { label: "Account", format: "text" },
      { label: "Ours", format: "amount" },
      { label: "Status", format: "status" },
    ] as const,
    rows: [["000123", 1_234_567_890.5, "break"]],
    chart: { kind: "histogram", title: "P&L", valueLabel: "Scenarios", bars } as const,
  };
  await source.writePlans([
    reportPlan({ title: "Report", tables: [table], notes: [], warnings: ["Mind. ".repeat(40)] }, "Report"),
  ]);
  expect(host.values("Report!A7:C7")).toEqual(table.rows);
  expect(host.format("Report!B7")).toMatchObject({ NumberFormat: "#,##0.00", HorizontalAlignment: "Right" });
  expect(host.format("Report!B1").ColumnWidth).toBeGreaterThan("1,234,567,890.50".length * 5.25);
  // The warning has 240 characters and spreads over the chart's 90, so it takes at least three lines of 15 points.
  const [warning] = host.sheet("Report").merges.filter(({ row }) => row === 2);
  expect(warning.columns).toBeGreaterThan(1);
  expect([45, 60]).toContain(host.format("Report!A3").RowHeight);
  expect(host.sheet("Report").page).toEqual({
    Orientation: "Portrait",
    Zoom: { horizontalFitToPages: 1, verticalFitToPages: 0 },
  });
  const { conditionalFormats, charts } = host.sheet("Report");
  expect(conditionalFormats.map(({ properties }) => properties)).toContainEqual(
    expect.objectContaining({
      "Custom.Rule.Formula": expect.stringContaining('C7="break"'),
      "Custom.Format.Fill.Color": "#FFC7CE",
    }),
  );
  expect(charts[0].series.map(({ Name, Values }) => [Name, host.values(Values as string).flat()])).toEqual([
    ["Scenarios", [0, 5]],
    ["Tail", [2, 0]],
  ]);
});
