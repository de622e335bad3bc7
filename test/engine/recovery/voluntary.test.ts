// Digital Assets conditions §1.14.2. The funds of 600 and 400 meet 1,000 of a loss of 1,150, which leaves 150.
import { DA_RECOVERY } from "../../../src/functions/digital-assets";
import { range, records, remarks, TODAY } from "../../support/bond-tables";

async function outcome(voluntary: [number, number], recovered?: number) {
  const members = [600, 400].map((fund, at) => ({ Member: `M${at}`, "Default fund": fund, Voluntary: voluntary[at] }));
  const spill = await DA_RECOVERY(range(members), range([{ Date: "2026-06-17", Loss: 1150 }]), TODAY, recovered);
  const rows = records(spill).slice(0, 2);
  return { remarks: remarks(spill), column: (name: string) => rows.map((row) => row[name]) };
}

test("the surplus of 200 - 150 goes to each member's new default fund, 1 to 3", async () => {
  const { column, remarks } = await outcome([50, 150]);
  expect(column("To the new fund")).toEqual([12.5, 37.5]);
  expect(column("Cost")).toEqual([600 + 37.5, 400 + 112.5]);
  expect(remarks).not.toMatch(/Warning/);
});

test("too little leaves no surplus, and a loss", async () => {
  const { column, remarks } = await outcome([0, 100]);
  expect(column("To the new fund")).toEqual([0, 0]);
  expect(remarks).toMatch(/50(\.00)? is still not covered/);
});

test("250 recovered meets the 50 uncovered, the 100 volunteered and 100 of continuity, as an estimate", async () => {
  const { column, remarks } = await outcome([0, 100], 250);
  expect(column("Recovered")).toEqual([60, 100 + 40]);
  expect(remarks).toMatch(/Warning Recoveries \(assumed\)/);
});

test("nobody gets back more than it paid", async () => {
  const { column, remarks } = await outcome([50, 150], 2000);
  expect(column("Cost")).toEqual([0, 0]);
  expect(remarks).toMatch(/850(\.00)? of what was recovered/);
});

test("a loss dated after the two weeks calls no continuity contribution, and says so", async () => {
  const members = range([{ Member: "M", "Default fund": 600, Voluntary: 150 }]);
  const spill = await DA_RECOVERY(members, range([{ Date: "2026-07-17", Loss: 100 }]), TODAY);
  expect(records(spill)[0]).toMatchObject({ Continuity: 0, "To the new fund": 50 });
  expect(remarks(spill)).toMatch(/100(\.00)? of the losses is dated outside the two weeks/);
});
