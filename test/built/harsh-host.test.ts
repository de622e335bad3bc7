import { TEST_DAY, TEST_PLAN } from "../../src/workbook/excel/self-test-cases";
import { useJumpingClock, wait } from "../support/jumping-clock";
import { OfficeHost } from "../support/office-host/host";
import { openAddIn, type OpenPage } from "../support/office-host/jsdom";
import { startWatchdog } from "../support/office-host/watchdog";
import { savedWorkbook } from "../support/saved-workbook";

/** The worst loss of a delta of 100 over the day's shifts of -3, 1, -5 and 2 bp. */
const WORST_LOSS = "Sheet1!A1";
const pages: OpenPage[] = [];

afterEach(() => pages.splice(0).forEach((page) => page.close()));
useJumpingClock();

async function opened() {
  const host = new OfficeHost({ saved: await savedWorkbook(TEST_DAY, [TEST_PLAN]) });
  await host.enter(WORST_LOSS, "=BME.HVAR('BME self-test'!E3:F3,BME_Session,0.75)");
  pages.push(await openAddIn(host));
  await wait(10);
  host.runtime.undoStack.length = 0;
  return { host, shift: (row: number) => `'${host.workbook.tables[0].sheet.name}'!C${row}` };
}

describe("two authors", () => {
  const isSession = (sheet: string) => sheet.startsWith("Session");
  const writes = ({ runtime }: OfficeHost) =>
    runtime.undoStack.filter(({ place }) => isSession(place.sheet.name)).length;
  const join = async (other: OfficeHost) => (pages.push(await openAddIn(other)), await wait(5), other);

  test.each([false, true])("write the session cell once between them, when missing the edit is %s", async (misses) => {
    const { host, shift } = await opened();
    const other = await join(host.coAuthor((sheet) => misses && !isSession(sheet)));
    void host.enter(shift(4), -7);
    await wait(60);
    expect([host, other].flatMap((it) => [it.value(WORST_LOSS), writes(it)])).toEqual([700, 1, 700, 0]);
  });

  test("agree after editing at the same moment", async () => {
    const { host, shift } = await opened();
    const other = await join(host.coAuthor());
    void [host.enter(shift(4), -7), other.enter(shift(2), -9)];
    await wait(60);
    expect([host.value(WORST_LOSS), other.value(WORST_LOSS)]).toEqual([900, 900]);
    expect(writes(host) + writes(other)).toBeLessThanOrEqual(4);
  });

  test("of whom one has no add-in get that one's edit too", async () => {
    const { host, shift } = await opened();
    void host.coAuthor().enter(shift(4), -7);
    await wait(10);
    expect(host.value(WORST_LOSS)).toBe(700);
  });
});

test.each([
  [4, 0],
  [6, 1],
])("the host's watchdog, after %i s of silence, restarts the add-in %i times", async (seconds, restarts) => {
  const restart = jest.fn();
  startWatchdog(restart);
  // The clock moves on and no timer runs, as when the thread is busy.
  jest.setSystemTime(Date.now() + 1000 * seconds);
  await wait(1);
  expect(restart).toHaveBeenCalledTimes(restarts);
});
