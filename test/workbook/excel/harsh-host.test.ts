import { wait } from "../../support/jumping-clock";
import { OfficeHost } from "../../support/office-host/host";
import { timesRead } from "../../support/saved-workbook";
import { DAY, dayWith, loaded, reopened, start, TOTAL, TOTAL_PLAN, trades, TRADES } from "./setting";

const SESSION_SHEET = "Session 2026-07-22";
const isRead = (request: string) => request.includes("GetDataBodyRange");
const sessionWrites = (host: OfficeHost) =>
  host.runtime.undoStack.filter(({ place }) => place.sheet.name === SESSION_SHEET).length;

/** The day of `loaded`, opened again with nothing to undo. */
async function opened(day = dayWith()) {
  return reopened((await loaded(day)).host);
}

describe("an Excel that fails for a while as a workbook opens", () => {
  test.each([
    ["fails", 3, "Trying again"],
    ["fails", 100, "could not be checked against its sheets"],
    ["lost", 10, "Waiting for Excel"],
  ] as const)("keeps the saved figures and says so, when a read %s for %i s", async (fate, seconds, message) => {
    const first = await loaded();
    const host = new OfficeHost({ saved: first.host.save() });
    host.runtime.conditions = (request) => ({ fate: isRead(request) ? fate : "answered", delayMs: 0 });
    const { source } = await start(host);
    await wait(seconds);
    expect(source.says()).toContain(message);
    host.failWhen(() => false);
    await wait(100);
    expect([host.value(TOTAL), host.value(DAY), sessionWrites(host)]).toEqual([60, first.host.value(DAY), 0]);
    expect([source.says(), timesRead(host) > 0]).toEqual(["", true]);
  });

  test.each(["GetDataBodyRange", '"Name":"Names"'])("mends a formula that failed with %s, unasked", async (part) => {
    const host = new OfficeHost({ saved: (await loaded()).host.save() });
    host.failWhen((request) => request.includes(part));
    await start(host);
    await host.recalculate();
    expect(host.message(TOTAL)).toContain("Excel could not read the day's sheets");
    host.failWhen(() => false);
    await wait(100);
    expect(host.value(TOTAL)).toBe(60);
  });
});

describe.each([true, false])(
  "while a cell is being edited, and Excel's delaying of requests is %s",
  (delaysForCellEdit) => {
    test("a load says what to press, waits as long as it takes, and then finishes", async () => {
      const { host, source } = await start(new OfficeHost({ delaysForCellEdit }));
      const pressEsc = host.startEditingCell();
      const load = source.writeDay(dayWith(), [TOTAL_PLAN]);
      await wait(200);
      expect(source.says()).toContain("press Enter or Esc");
      pressEsc();
      await load.then(() => host.settled());
      expect([host.value(TOTAL), source.says()]).toEqual([60, ""]);
    });

    test("Cancel ends a load at once, and its sheets go when the edit ends", async () => {
      const { host, source } = await start(new OfficeHost({ delaysForCellEdit }));
      const cancel = new AbortController();
      let pressEsc: (() => void) | undefined;
      const onProgress = () => (pressEsc ??= host.startEditingCell());
      const load = source.writeDay(dayWith(), [TOTAL_PLAN], { signal: cancel.signal, onProgress });
      await wait(5);
      cancel.abort();
      expect(await Promise.race([load.catch((error) => error), wait(1)])).toBe(cancel.signal.reason);
      expect(host.sheetNames().length).toBeGreaterThan(1);
      pressEsc!();
      await wait(5);
      expect([host.sheetNames(), source.says()]).toEqual([["Sheet1"], ""]);
    });
  },
);

describe("the user's undo stack", () => {
  test("gains nothing from the add-in after a sort, or a note beside the table, which is not even read", async () => {
    const { host } = await opened();
    host.runtime.reads.length = 0;
    await host.enter(`${TRADES}!AZ100`, "a note");
    await wait(5);
    expect(host.runtime.reads).toEqual([]);
    await host.sortDescending(`${TRADES}!A2:E4`, 1);
    await wait(5);
    expect([host.runtime.undoStack.length, host.value(TOTAL)]).toEqual([2, 60]);
  });

  test("takes back each edit with two presses of Ctrl+Z, and shows no wrong figure between them", async () => {
    const { host } = await opened();
    const shown: unknown[] = [];
    const steps = [() => host.enter(`${TRADES}!B2`, 15), () => host.enter(`${TRADES}!B3`, "bad")];
    for (const step of [...steps, ...Array(4).fill(() => host.undo())]) {
      await step();
      await wait(4);
      shown.push(host.value(TOTAL));
    }
    expect(shown).toEqual([65, "#VALUE!", "#VALUE!", 65, "#N/A", 60]);
    expect(host.runtime.undoStack).toEqual([]);
  });

  test("left after one Ctrl+Z, the formulas say why, and later follow the sheets again", async () => {
    const { host } = await opened();
    await host.enter(`${TRADES}!B2`, 15);
    await host.undo();
    await wait(20);
    expect(host.message(TOTAL)).toContain("undo once more");
    await wait(20);
    expect(host.value(TOTAL)).toBe(65);
  });
});

describe("protection", () => {
  test.each([
    [20, 60],
    ["=10+10", "#VALUE!"],
  ])("of a data sheet that holds %j leaves it as readable as it was", async (entry, outcome) => {
    const { host } = await reopened((await loaded()).host, async (closed) => {
      await closed.enter(`${TRADES}!B3`, entry);
      closed.sheet("TRADES 07-22").isProtected = true;
    });
    await host.recalculate();
    expect(host.value(TOTAL)).toBe(outcome);
    if (outcome !== 60) expect(host.message(TOTAL)).toContain("there is a formula in B3");
  });

  test("of the session sheet turns an edit's figures into an error until it is lifted", async () => {
    const { host, source } = await loaded();
    host.sheet(SESSION_SHEET).isProtected = true;
    await host.enter(`${TRADES}!B2`, 15);
    await wait(5);
    expect([host.value(TOTAL), source.says()]).toEqual(["#N/A", expect.stringContaining("unprotect it")]);
    host.sheet(SESSION_SHEET).isProtected = false;
    await wait(70);
    expect([host.value(TOTAL), source.says()]).toEqual([65, ""]);
  });

  test("of the workbook's structure refuses a load by name, and still lets a break find its cell", async () => {
    const { host, source } = await loaded();
    host.workbook.data.isProtected = true;
    await expect(source.writeDay(dayWith(), [])).rejects.toThrow("Review > Protect Workbook");
    await source.selectTableCell(DAY, { family: "own", table: "TRADES", row: 0, column: "Amount" });
    expect(host.selection).toBe(`${TRADES}!B2`);
  });
});

test("leaving a large sheet reads no cell of it, unless it changed with no notice", async () => {
  const { host } = await loaded(dayWith([trades(Array(5_001).fill(["A", 1, 46_225, 0]))]));
  await host.goToSheet("TRADES 07-22");
  await host.goToSheet("Result");
  expect(timesRead(host)).toBe(0);
  await host.goToSheet("TRADES 07-22");
  host.enterUnannounced(`${TRADES}!B2`, 1.5);
  await host.goToSheet("Result");
  await host.until(() => host.value(TOTAL) === 5_001.5);
});

test("under Spanish settings 1.234,5 is a number, 1.5 is refused, and a formula is still found", async () => {
  const { host } = await loaded(dayWith(), { locale: "es-ES" });
  await host.enter(`${TRADES}!B2`, "1.234,5");
  expect(host.value(TOTAL)).toBe(1_284.5);
  await host.enter(`${TRADES}!B2`, "1.5");
  expect(host.message(TOTAL)).toContain('"1.5"');
  await host.enter(`${TRADES}!B2`, [["=1"], ["=2"]]);
  await wait(5);
  expect(host.message(TOTAL)).toContain("B2");
});

describe("results only", () => {
  test("write no data sheet; the formulas answer until the workbook closes, then say so until the files are loaded again", async () => {
    const first = await start();
    await first.source.writeDay(dayWith(), [TOTAL_PLAN], { resultsOnly: true });
    await first.host.settled();
    expect([first.host.value(TOTAL), first.host.workbook.tables]).toEqual([60, []]);

    const { host, source } = await reopened(first.host);
    await wait(5);
    expect(host.message(TOTAL)).toContain("held until the workbook closed: load its files again");
    await expect(source.readDay(DAY)).rejects.toThrow("results only");
    expect(host.value(DAY)).toBe(first.host.value(DAY));
    await source.writeDay(dayWith(), [], { resultsOnly: true });
    await wait(5);
    expect(host.value(TOTAL)).toBe(60);
  });

  test("and a lack of memory halfway, leave nothing", async () => {
    const { host, source } = await start();
    const onProgress = () => {
      throw new RangeError("Array buffer allocation failed");
    };
    for (const resultsOnly of [true, false]) {
      await expect(source.writeDay(dayWith(), [TOTAL_PLAN], { resultsOnly, onProgress })).rejects.toThrow("allocation");
      expect([host.sheetNames(), host.workbook.data.names]).toEqual([["Sheet1"], []]);
    }
  });
});
