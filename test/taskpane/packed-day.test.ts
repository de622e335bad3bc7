import { packDay, unpackDay } from "../../src/taskpane/worker/packed-day";
import { sampleDay } from "../support/sample";

test("a day crosses threads with each text once a column, and arrives unchanged", async () => {
  const day = await sampleDay();
  const packed = packDay(day);
  const coupons = packed.tables.find(({ name }) => name === "CCOUPONS")!;
  expect(coupons.columns.find(({ name }) => name === "PositionAccount")).toMatchObject({
    runs: ["HOUSE01", "CLIENT01", "CLIENT02"],
  });
  expect(unpackDay(packed)).toEqual(day);
});
