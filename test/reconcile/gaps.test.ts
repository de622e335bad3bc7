import { english } from "../../src/engine/text";
import { number, text } from "../../src/formats/fields";
import type { Layout } from "../../src/formats/layout";
import { tableFromRows, type Value } from "../../src/formats/table";
import type { Coverages } from "../../src/reconcile/coverage";
import { checkFilesPresent, filesOfFamily, untakenFigures } from "../../src/reconcile/gaps";
import { TakenCells } from "../../src/reconcile/taken-cells";
import { verdictOf } from "../../src/reconcile/verdict";
import { reportedIn, totalIn, Worksheet } from "../../src/reconcile/worksheet";
import type { ClearingDay } from "../../src/session/clearing-day";
import { tableRows } from "../../src/session/table-row";
import { faultsOfDeclarations, fieldsThatStayGreen, filesThatGoUnnoticed } from "../support/coverage";

const fields = [text("Account"), number("Price"), number("Cash"), number("Fee")];
const layouts: Layout[] = ["LINES", "CALLS", "EXTRA"].map((name) => ({ family: "own", name, fields }));
const roles = { how: "", checked: ["Cash"], input: ["Price"], unchecked: [["No tariff.", "Fee"]] } as const;
const coverages: Coverages = {
  LINES: { ...roles, informational: [["A label", /Account/]] },
  CALLS: { how: "", checked: ["Cash"], loses: "the call", expectedWith: ["LINES"] },
  EXTRA: { how: "", loses: "the rest" },
};

function dayOf(files: Record<string, Value[][]>): ClearingDay {
  const tables = Object.entries(files).map(([name, rows]) =>
    tableFromRows({ family: "own", name, source: `${name}.csv` }, fields, rows),
  );
  return { date: null, tables, files: [], warnings: [] };
}

/** Account A's cash is twice its price, and the calls add up to 20. */
function reconcile(day: ClearingDay) {
  const taken = new TakenCells(day);
  const sheet = new Worksheet("Cash", [], {}, taken);
  for (const row of tableRows(day, "own", "LINES").filter((row) => row.text("Account") === "A")) {
    const figure = { account: "A", measure: "Cash", ...reportedIn(row, "Cash") };
    sheet.check(figure, () => ({ value: 2 * row.availableNumber("Price") }));
  }
  const calls = tableRows(day, "own", "CALLS");
  const call = { account: "A", measure: "Call", isTie: true, ...totalIn(calls, "Cash") };
  if (calls.length > 0) sheet.check(call, () => ({ value: 20 }));
  checkFilesPresent(sheet, filesOfFamily(day, "own"), coverages);
  sheet.add(untakenFigures(taken, "own", coverages));
  return [sheet.findings()];
}

const LINES = [["A", 10, 20, 0]];
const CALLS = [15, 5].map((cash) => [null, null, cash, null]);
const causes = (files: Record<string, Value[][]>) =>
  reconcile(dayOf(files))[0].checks.flatMap(({ measure, cause }) =>
    cause ? `${english(measure)}. ${english(cause)}` : [],
  );

test("a day whose figures are all taken is green, counts ties apart and names the optional file", () => {
  const findings = reconcile(dayOf({ LINES, CALLS }));
  expect(verdictOf(findings)).toMatchObject({ outcome: "matched", matches: { recomputed: 1, tied: 1 } });
  expect(findings[0].missing).toEqual([{ file: "EXTRA", unlocks: "the rest" }]);
});

test("figures that no check takes are unchecked, once for each file and field", () => {
  expect(causes({ LINES: [...LINES, ["B", 1, 0, 3], ["B", 1, 9, 0], ["B", 1, null, 0]], CALLS })).toEqual([
    "LINES: Cash. Figures that no check covers: 2, the first in LINES.csv, line 2.",
    "LINES: Fee. No tariff. Figures that no check covers: 1, the first in LINES.csv, line 2.",
  ]);
});

test("an expected file that is absent or empty is unchecked by name", () => {
  expect(causes({ LINES })).toEqual(["File CALLS. CALLS is absent. Not checked: the call."]);
  expect(causes({ LINES, CALLS: [] })).toEqual(["File CALLS. CALLS has no rows. Not checked: the call."]);
});

test("the generated tests find a false declaration", () => {
  const trial = { day: dayOf({ LINES, CALLS: [["A", null, 20, null]] }), family: "own", layouts, reconcile } as const;
  const claimed = { ...coverages, CALLS: { how: "", checked: ["Cash", "Account", "Tax"] } };
  expect(fieldsThatStayGreen({ ...trial, coverages: claimed })).toEqual(["CALLS: Account"]);
  expect(filesThatGoUnnoticed({ ...trial, coverages })).toEqual(["LINES dropped", "LINES emptied"]);
  expect(faultsOfDeclarations(layouts.slice(0, 2), claimed)).toEqual([
    "CALLS: Price is not declared",
    "CALLS: Fee is not declared",
    "CALLS: Tax is no field",
    "EXTRA is no layout",
  ]);
});
