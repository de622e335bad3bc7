import { english, type Text } from "../../src/engine/text";
import type { OfficeHost } from "./office-host/host";
import { openOfficeJs } from "./office-host/jsdom";

/* eslint-disable @typescript-eslint/no-require-imports -- each start needs modules with fresh memory */

const TOTAL = {
  id: "TOTAL",
  name: "TOTAL",
  parameters: [
    { name: "session", type: "string" },
    { name: "column", type: "string" },
  ],
  result: {},
};

/**
 * Starts src/workbook against the host with nothing in memory, as Excel starts the add-in. It has one function,
 * `BME.TOTAL(session, column)`, which adds up a column of the day's first table.
 */
export async function startSource(host: OfficeHost, { connect = true } = {}) {
  jest.resetModules();
  const { answerLater } = require("../../src/functions/errors");
  const { sessionDay } = require("../../src/workbook/session-store");
  const { numbers } = require("../../src/formats/table");
  const total = (session: string, column: string) =>
    answerLater(async () =>
      numbers((await sessionDay(session)).tables[0], column).reduce((a: number, b: number) => a + b, 0),
    );
  let troubles: readonly Text[] = [];
  require("../../src/workbook/excel/status").onTrouble((latest: Text[]) => (troubles = latest));
  const page = await openOfficeJs(host, [TOTAL], (window) => {
    for (const name of ["Excel", "Office", "CustomFunctions"])
      Object.defineProperty(globalThis, name, { get: () => window[name], configurable: true });
    CustomFunctions.associate(TOTAL.id, total);
    if (connect) require("../../src/workbook/excel/connect").connectWorkbook();
  });
  await Office.onReady();
  return {
    ...(require("../../src/workbook/excel/write") as typeof import("../../src/workbook/excel/write")),
    ...(require("../../src/workbook/excel/days") as typeof import("../../src/workbook/excel/days")),
    ...(require("../../src/workbook/excel/selection") as typeof import("../../src/workbook/excel/selection")),
    ...(require("../../src/workbook/excel/self-test") as typeof import("../../src/workbook/excel/self-test")),
    window: page.window,
    /** What the pane would be saying about Excel. */
    says: (): string => troubles.map(english).join("\n"),
    close: page.close,
  };
}

export type Source = Awaited<ReturnType<typeof startSource>>;
