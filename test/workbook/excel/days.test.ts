import { wait } from "../../support/jumping-clock";
import type { OfficeHost } from "../../support/office-host/host";
import { contentOf, DAY, dayWith, loaded, reopened, TOTAL, trades, TRADES } from "./setting";

const SESSION = "'Session 2026-07-22'";
const sheetsRead = (host: OfficeHost) => host.runtime.reads.filter(({ cells }) => cells > 5).map(({ sheet }) => sheet);
const becomes = (host: OfficeHost, value: unknown) =>
  host.until(() => host.value(TOTAL) === value).then(() => host.settled());

describe("an edit to a data sheet", () => {
  test("changes the session cell and its dependents, reads that sheet alone, and is undone by typing back", async () => {
    const { host, source } = await loaded(dayWith([trades(), trades(undefined, "OTHER")]));
    const [original, changed] = [host.value(DAY), jest.fn()];
    source.onDaysChanged(changed);
    await host.enter(`${TRADES}!B2`, 15);
    await becomes(host, 65);
    expect(host.value(DAY)).not.toBe(original);
    expect(changed).toHaveBeenCalledWith(DAY);
    expect(sheetsRead(host)).not.toContain("OTHER 07-22");
    expect((await source.readDay(DAY)).warnings).toContain(
      "TRADES was edited in the workbook and no longer agrees with TRADES.csv.",
    );
    expect(await host.calculate(`=BME.TOTAL("${original}","Amount")`)).toMatch(/^#N\/A no day in this workbook/);
    await host.enter(`${TRADES}!B2`, 10);
    await becomes(host, 60);
    expect([host.value(DAY), (await source.readDay(DAY)).warnings]).toEqual([original, ["=a warning"]]);
  });

  test("takes the old figure away if the sheet is slow to read", async () => {
    const { host } = await loaded();
    host.runtime.conditions = (request) => ({
      fate: "answered",
      delayMs: request.includes("GetDataBodyRange") ? 9_000 : 0,
    });
    void host.enter(`${TRADES}!B2`, 15);
    await wait(3);
    expect(host.value(TOTAL)).toBe("#BUSY!");
    await becomes(host, 65);
  });

  test("that comes while the last one is being read is not lost", async () => {
    const { host } = await loaded();
    let edits = 0;
    host.failWhen((request) => {
      if (request.includes('"values"') && sheetsRead(host).includes("TRADES 07-22") && edits++ === 0)
        void host.enter(`${TRADES}!B3`, 200);
      return false;
    });
    await host.enter(`${TRADES}!B2`, 100);
    await becomes(host, 330);
  });

  test.each([
    ["B3", "twenty", 'row 3, field "Amount": "twenty" is not a number'],
    ["B3", "'20", 'row 3, field "Amount": "20" is not a number'],
    ["B3", true, 'row 3, field "Amount": "true" is not a number'],
    ["B3", "", 'row 3, field "Amount": a value is needed'],
    ["C4", 46_227.5, 'row 4, field "Date": 46227.5 is not a whole day'],
    ["B3", "=Sheet1!A1", "there is a formula in B3"],
    ["B1", "Sum", 'field "Amount": the column was renamed or deleted'],
    ["B5", 40, "row 5: the row is under the table, not in it"],
  ])("that spoils %s with %j gives an error until it is mended", async (cell, entry, message) => {
    const { host } = await loaded();
    const before = host.value(`${TRADES}!${cell}`);
    await host.enter(`${TRADES}!${cell}`, entry);
    await becomes(host, "#VALUE!");
    expect(host.message(TOTAL)).toContain('sheet "TRADES 07-22"');
    expect(host.message(TOTAL)).toContain(message);
    await host.enter(`${TRADES}!${cell}`, before);
    await becomes(host, 60);
  });

  test("that adds a row counts it, and a code typed there stays text", async () => {
    const { host, source } = await loaded();
    const [table] = host.sheet("TRADES 07-22").tables;
    table.area = { ...table.area, rows: 6, columns: 6 };
    await host.enter(`${TRADES}!A2`, "007");
    await host.enter(`${TRADES}!A5`, [["NEW", 40, 46_228]]);
    await host.enter(`${TRADES}!F1`, [["My column"], ["=B2*2"]]);
    await becomes(host, 100);
    expect((await source.readDay(DAY)).tables[0].columns[0].values).toEqual(["007", "=1+1", "-A", "NEW"]);
  });

  test("is an error, not the old figure, if the session cell cannot be written", async () => {
    const { host } = await loaded();
    host.failWhen((request) => request.includes('"Name":"Values"'));
    await host.enter(`${TRADES}!B2`, 15);
    await becomes(host, "#N/A");
    expect(host.message(TOTAL)).toContain("the day's sheets have changed");
  });

  test("that Excel fails to read is an error, not the old figure", async () => {
    const { host } = await loaded();
    host.failWhen((request) => request.includes("GetDataBodyRange"));
    await host.enter(`${TRADES}!B2`, 15);
    await becomes(host, "#N/A");
    expect(host.message(TOTAL)).toContain("Excel could not read the day's sheets");
    host.failWhen(() => false);
    await becomes(host, 65);
  });
});

describe("leaving a data sheet", () => {
  test.each([
    [15, 65],
    ["fifteen", "#VALUE!"],
  ])("finds a change to %j of which Excel gave no notice", async (entry, outcome) => {
    const { host } = await loaded();
    await host.goToSheet("TRADES 07-22");
    host.enterUnannounced(`${TRADES}!B2`, entry);
    await host.goToSheet("Result");
    await becomes(host, outcome);
    expect(host.value(TOTAL)).toBe(outcome);
  });

  test("that is unchanged disturbs neither the formulas nor the pane", async () => {
    const { host, source } = await loaded();
    const [day, changed] = [await source.readDay(DAY), jest.fn()];
    source.onDaysChanged(changed);
    await host.goToSheet("TRADES 07-22");
    await host.goToSheet("Result");
    await host.until(() => sheetsRead(host).includes("TRADES 07-22")).then(() => host.settled());
    expect(changed).not.toHaveBeenCalled();
    expect(await source.readDay(DAY)).toBe(day);
  });
});

test("sorting a table changes nothing, and its cells are still found", async () => {
  const { host, source } = await loaded();
  const [original, cell] = [host.value(DAY), { family: "own", table: "TRADES", row: 0, column: "Amount" } as const];
  await source.selectTableCell(DAY, cell);
  expect(host.selection).toBe(`${TRADES}!B2`);
  await host.sortDescending(`${TRADES}!A2:E4`, 1);
  await becomes(host, 60);
  expect(host.value(DAY)).toBe(original);
  expect(contentOf(await source.readDay(DAY))).toEqual(contentOf(dayWith()));
  await source.selectTableCell(DAY, cell);
  expect(host.selection).toBe(`${TRADES}!B4`);
});

test("sorting one column apart from the others is an edit", async () => {
  const { host } = await loaded();
  const original = host.value(DAY);
  await host.sortDescending(`${TRADES}!B2:B4`, 0);
  await becomes(host, 60);
  expect(host.value(DAY)).not.toBe(original);
});

test("a deleted data sheet is an error that names it", async () => {
  const { host } = await loaded(dayWith([trades(), trades(undefined, "OTHER")]));
  await host.deleteSheet("OTHER 07-22");
  await becomes(host, "#VALUE!");
  expect(host.message(TOTAL)).toBe(
    'sheet "OTHER 07-22": the table BME_20260722_OTHER, which held OTHER.csv, is gone: load the day\'s files again',
  );
});

test("a session cell that is typed over is put back", async () => {
  const { host } = await loaded();
  await host.enter(DAY, "oops");
  await becomes(host, 60);
});

describe("a reopened workbook", () => {
  test("gives the same day from one reading, however many cells ask, even with renamed sheets", async () => {
    const { host, source } = await reopened((await loaded()).host, (closed) => {
      closed.renameSheet("TRADES 07-22", "Mine");
      closed.renameSheet("Session 2026-07-22", "It's mine");
    });
    await host.enter(
      "Sheet1!A1",
      Array.from({ length: 200 }, () => ['=BME.TOTAL(BME_Session,"Amount")']),
    );
    expect(new Set(host.values("Sheet1!A1:A200").flat())).toEqual(new Set([60]));
    expect(contentOf(await source.readDay(DAY))).toEqual(contentOf(dayWith()));
    expect(sheetsRead(host)).toEqual(["It's mine", "Mine"]);
  });

  test("finds a renamed table on its sheet", async () => {
    const { source } = await reopened(
      (await loaded()).host,
      (closed) => (closed.sheet("TRADES 07-22").tables[0].name = "Mine"),
    );
    expect(contentOf(await source.readDay(DAY))).toEqual(contentOf(dayWith()));
  });

  test("replaces the saved figures after an edit made without the add-in", async () => {
    const { host } = await reopened((await loaded()).host, async (closed) => {
      await closed.enter(`${TRADES}!B2`, 15);
      expect(closed.value(TOTAL)).toBe(60);
    });
    await becomes(host, 65);
  });

  test("never answers an old session text from sheets that have changed", async () => {
    const first = await loaded();
    const { source } = await reopened(first.host, (closed) => closed.enter(`${TRADES}!B2`, 15), { connect: false });
    await expect(source.dayOfSession(String(first.host.value(DAY)))).rejects.toThrow("the day's sheets have changed");
  });

  test("of a later layout is refused and left untouched", async () => {
    const first = await loaded();
    const { host } = await reopened(first.host, (closed) => closed.enter(`${SESSION}!B7`, 2));
    await becomes(host, "#VALUE!");
    expect(host.message(TOTAL)).toContain("stored in layout 2, and this release reads layout 1: update the add-in");
    expect(host.value(DAY)).toBe(first.host.value(DAY));
  });

  test("whose list of sheets was changed is refused, since a table would go missing unseen", async () => {
    const first = await loaded(dayWith([trades(), trades(undefined, "OTHER")]));
    const row = first.host.values(`${SESSION}!A1:A40`).flat().indexOf("BME_20260722_OTHER") + 1;
    const { host } = await reopened(first.host, (closed) => closed.enter(`${SESSION}!A${row}`, [Array(7).fill("")]));
    await becomes(host, "#VALUE!");
    expect(host.message(TOTAL)).toContain("the list of this day's sheets was changed");
  });
});

describe("the selection", () => {
  test.each(["Sheet1!C3", "Sheet1!A1:XFD1048576"])("%s gives the block of typed cells", async (address) => {
    const { host, source } = await loaded();
    const cells = [
      ["Code", "Notional"],
      ["CSW10YE6M", 5],
      ["CSW05YE6M", ""],
    ];
    await host.enter("Sheet1!B2", cells);
    host.select(address);
    expect(await source.readSelection()).toEqual({ address: "Sheet1!B2:C4", cells });
  });

  test("is refused when empty, and read in smaller parts when its cells are long", async () => {
    const { host, source } = await loaded();
    host.select("Sheet1!A1:A200");
    await expect(source.readSelection()).rejects.toThrow("the selected cells are empty");
    await host.enter("Sheet1!A1", Array(200).fill(["x".repeat(30_000)]));
    expect((await source.readSelection()).cells).toHaveLength(200);
  });
});
