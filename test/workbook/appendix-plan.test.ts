import { join } from "node:path";
import { generateCustomFunctionsMetadata } from "custom-functions-metadata";
import * as functions from "../../src/functions/position-size";
import { cellAddress } from "../../src/workbook/address";
import { appendixPlan } from "../../src/workbook/appendix/appendix-plan";
import { writePlans } from "../../src/workbook/excel/write";
import { inLanguage } from "../../src/workbook/plan-language";
import { type Cell, isFormula } from "../../src/workbook/sheet-plan";
import { OfficeHost } from "../support/office-host/host";
import { openOfficeJs } from "../support/office-host/jsdom";

let metadata: any[];
beforeAll(async () => {
  const { metadataJson } = await generateCustomFunctionsMetadata(
    join(__dirname, "../../src/functions/position-size.ts"),
  );
  metadata = JSON.parse(metadataJson).functions;
});

/** The sheet in the test host, calculated by the real functions. */
async function openSheet(circular: "2023" | "2018") {
  const host = new OfficeHost();
  const page = await openOfficeJs(host, metadata);
  const { Excel, Office, CustomFunctions } = page.window;
  Object.assign(globalThis, { Excel, Office, CustomFunctions });
  for (const [id, implementation] of Object.entries(functions)) CustomFunctions.associate(id, implementation);
  await Office.onReady();
  const [plan] = inLanguage([appendixPlan(circular)], "en");
  await writePlans([plan]);
  await host.settled();
  const cells = plan.blocks.flatMap((block) => {
    const rows: readonly (readonly Cell[])[] =
      block.kind === "grid" ? block.rows : block.kind === "spill" ? block.values : [];
    const top = block.row + (block.kind === "grid" && block.header ? 1 : 0);
    return rows.flatMap((row, offset) =>
      row.map((cell, column) => ({
        block,
        label: row[0],
        column,
        cell,
        address: `'${plan.name}'!${cellAddress(top + offset, block.column + column)}`,
      })),
    );
  });
  const addressOf = (label: string, column: number) =>
    cells.find((cell) => cell.label === label && cell.column === column)!.address;
  return {
    host,
    cells,
    close: page.close,
    figure: (label: string) => [2, 3].map((column) => host.value(addressOf(label, column))),
    change: (input: number, to: number) =>
      host.enter(cells.find(({ block, cell }) => block.kind === "grid" && block.input && cell === input)!.address, to),
  };
}

test.each(["2023", "2018"] as const)("every formula of %s gives the engine's figure and status", async (circular) => {
  const { host, cells, close } = await openSheet(circular);
  const live = cells.filter(({ block, cell }) => block.kind === "spill" || isFormula(cell));
  expect(live.length).toBeGreaterThan(70);
  for (const { cell, address } of live) {
    const value = isFormula(cell) ? cell.value : cell;
    expect([address, host.value(address)]).toEqual([
      address,
      typeof value === "number" ? expect.closeTo(value, 4) : value,
    ]);
  }
  close();
});

test("2023: a tenor flows to its bucket, and a survey figure to the total", async () => {
  const { figure, change, close } = await openSheet("2023");
  await change(16_012.7, 17_012.7);
  expect(figure("Bucket PV01, 10Y")).toEqual([expect.closeTo(126_315.04, 2), "differs"]);
  expect(figure("Bucket PV01, 2Y")[1]).toBe("match");
  // The 2Y hedge is 96.92827665 swaps of 150.91, now at 1 bp more.
  await change(0.6, 1.6);
  expect(figure("Position size adjustment, total")).toEqual([
    expect.closeTo(752_209.07 + 96.92827665 * 150.91, 2),
    "differs",
  ]);
  close();
});

test("2018: with the 10Y tenor 1 euro higher its erratum goes, and with its sign turned 20Y is no longer dropped", async () => {
  const { figure, change, close } = await openSheet("2018");
  await change(-196_513, -196_512);
  expect([figure("Bucket PV01, 10Y")[1], figure("Hedge face amount, 10Y")[1]]).toEqual(["match", "match"]);
  await change(-196_513, 196_513);
  // 303,854.95 at 6 + 2 x (225.0777 - 100) / 150 bp.
  expect(figure("Position size adjustment, 20Y")).toEqual([
    expect.closeTo(303_854.95 * (6 + (2 * 125.07774074) / 150), 1),
    "differs",
  ]);
  close();
});
