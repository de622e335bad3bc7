import fc from "fast-check";
import { wait } from "../../support/jumping-clock";
import { unreliable } from "../../support/office-host/conditions";
import { OfficeHost } from "../../support/office-host/host";
import { DAY, dayWith, start, TOTAL, TOTAL_PLAN, TRADES } from "./setting";

const SEEDS = Number(process.env.BME_SEEDS ?? 8);
const STEPS = 10;

function seeded(seed: number): () => number {
  const draws = fc.sample(fc.noBias(fc.nat(999)), { seed, numRuns: 5_003 });
  let count = 0;
  return () => draws[count++ % draws.length] / 1_000;
}

/** What the formula should show, from the cells themselves. */
function rightFigure(host: OfficeHost): number | "#VALUE!" {
  const amounts = host.values(`${TRADES}!B2:B4`).flat();
  return amounts.every((it) => typeof it === "number") ? amounts[0] + amounts[1] + amounts[2] : "#VALUE!";
}

test.each(Array.from({ length: SEEDS }, (_, seed) => seed))(
  "load, edit, undo, save and reopen under failures and delays give the right figure or say why not: seed %i",
  async (seed) => {
    const random = seeded(seed);
    const pick = <Item>(items: readonly Item[]): Item => items[Math.floor(random() * items.length)];
    const open = (saved?: string) => {
      const opened = new OfficeHost({ saved });
      opened.runtime.conditions = unreliable(random, { failing: 0.02, lost: 0.005, mostDelayMs: 200 });
      return start(opened);
    };
    let { host, source } = await open();
    while (!(await source.writeDay(dayWith(), [TOTAL_PLAN]).catch(() => undefined)))
      expect(host.sheetNames()).toEqual(["Sheet1"]);
    host.runtime.undoStack.length = 0;

    const edit = () => void host.enter(`${TRADES}!B${pick([2, 3, 4])}`, pick([1, 10, 20, 30, 45, "bad"]));
    const undo = () => void (host.runtime.undoStack.length > 0 && host.undo());
    const sort = () => void host.sortDescending(`${TRADES}!A2:E4`, 1);
    const reopen = async () => void ({ host, source } = await open(host.save()));
    const worsen = () =>
      void (host.runtime.conditions = unreliable(random, { failing: 0.3, lost: 0.03, mostDelayMs: 400 }));
    for (let step = 0; step < STEPS; step++) {
      await pick([edit, edit, edit, undo, undo, undo, sort, reopen, worsen])();
      const seconds = pick([0.1, 1, 20]);
      await wait(seconds);
      const shown = host.value(TOTAL);
      const isExplained = source.says() !== "" || shown === "#BUSY!" || Boolean(host.message(TOTAL));
      if (seconds === 20 && !isExplained) expect(shown).toBe(rightFigure(host));
    }

    host.failWhen(() => false);
    await wait(150);
    expect([host.value(TOTAL), source.says()]).toEqual([rightFigure(host), ""]);
    expect(String(host.value(DAY)).includes("#unreadable")).toBe(rightFigure(host) === "#VALUE!");
    expect(host.runtime.faults).toEqual([]);
  },
);
