import { FIXML_LAYOUTS } from "../../../src/formats/fixml/layouts";
import { MEFFSTATION_LAYOUTS } from "../../../src/formats/meffstation/layouts";
import { LISTED_COVERAGE } from "../../../src/reconcile/listed/coverage";
import { reconcile } from "../../../src/reconcile/listed/reconcile";
import { faultsOfDeclarations, fieldsThatStayGreen, filesThatGoUnnoticed, type Trial } from "../../support/coverage";
import { listedDay } from "./listed-day";

describe.each([
  ["meffstation", MEFFSTATION_LAYOUTS],
  ["fixml", FIXML_LAYOUTS],
] as const)("%s", (family, layouts) => {
  const coverages = LISTED_COVERAGE[family];
  const trial = async (): Promise<Trial> => {
    const day = await listedDay();
    const tables = day.tables.filter((table) => table.family === family);
    return { day: { ...day, tables }, family, layouts, coverages, reconcile: (changed) => reconcile(changed, {}) };
  };

  test("every file and figure is declared", () => {
    expect(layouts.filter(({ name }) => !coverages[name]).map(({ name }) => name)).toEqual([]);
    expect(faultsOfDeclarations(layouts, coverages)).toEqual([]);
  });

  test("only a change to an informational field leaves the sample green", async () => {
    expect(fieldsThatStayGreen(await trial())).toEqual([]);
  }, 240_000);

  test("no file of the sample can be dropped or emptied unnoticed", async () => {
    expect(filesThatGoUnnoticed(await trial())).toEqual([]);
  }, 240_000);
});
