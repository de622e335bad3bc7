import { tableFromRows, type Table, type Value } from "../../../src/formats/table";
import type { ClearingDay } from "../../../src/session/clearing-day";
import type { SheetPlan } from "../../../src/workbook/sheet-plan";
import { useJumpingClock } from "../../support/jumping-clock";
import { OfficeHost, type HostOptions } from "../../support/office-host/host";
import { startSource, type Source } from "../../support/source-in-excel";

export const DAY = "BME_Day_20260722";
export const TRADES = "'TRADES 07-22'";
/** Live, on the sheet of TOTAL_PLAN. */
export const TOTAL = "Result!A1";

export const TOTAL_PLAN: SheetPlan = {
  name: "Result",
  blocks: [
    {
      kind: "grid",
      row: 0,
      column: 0,
      formats: ["amount"],
      rows: [[{ formula: `=BME.TOTAL(${DAY},"Amount")`, value: 60 }]],
    },
  ],
};

const ROWS = [
  ["000123", 10, 46_225, null],
  ["=1+1", 20, 46_226, 0],
  ["-A", 30, 46_227, 0.1],
];

export function trades(rows: Value[][] = ROWS, name = "TRADES"): Table {
  const fields = [
    { name: "Account", type: "text" },
    { name: "Amount", type: "number" },
    { name: "Date", type: "date" },
    { name: "Spread", type: "number" },
  ] as const;
  return tableFromRows({ family: "own", name, source: `${name}.csv` }, fields, rows);
}

export function dayWith(tables: Table[] = [trades()], date: number | null = 46_225): ClearingDay {
  const files = [{ name: "TRADES.csv", kind: "TRADES", sizeBytes: 120, sha256: "1e10".repeat(16) }];
  return { date, tables, files, warnings: ["=a warning"] };
}

/** A day without where it was read from. */
export function contentOf(day: ClearingDay) {
  const tables = day.tables.map(({ family, name, columns }) => ({
    family,
    name,
    columns: columns.map(({ name, type, values }) => ({ name, type, values: Array.from<string | number>(values) })),
  }));
  return { ...day, tables };
}

let running: Source | undefined;

/** As closing Excel does, this ends whatever the add-in was waiting for. */
function stop(): void {
  running?.close();
  running = undefined;
  jest.clearAllTimers();
}

afterEach(stop);
useJumpingClock();

export async function start(host = new OfficeHost(), options?: { connect: boolean }) {
  stop();
  running = await startSource(host, options);
  return { host, source: running };
}

export async function loaded(day = dayWith(), options?: HostOptions) {
  const { host, source } = await start(new OfficeHost(options));
  await source.writeDay(day, [TOTAL_PLAN]);
  await host.settled();
  return { host, source };
}

/** Saves, lets `meanwhile` change the workbook with no add-in running, and opens it again. */
export async function reopened(
  host: OfficeHost,
  meanwhile?: (closed: OfficeHost) => unknown,
  options?: { connect: boolean },
) {
  const closed = new OfficeHost({ saved: host.save() });
  stop();
  await meanwhile?.(closed);
  const opened = await start(new OfficeHost({ saved: closed.save() }), options);
  await opened.host.settled();
  return opened;
}
