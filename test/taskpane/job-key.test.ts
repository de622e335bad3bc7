import { jobKey } from "../../src/taskpane/views/job-key";

const newDay = () => ({ date: 1, tables: [], files: [], warnings: [] });

test("equal inputs share a result", () => {
  const day = newDay();
  const key = () => jobKey("job", { trades: [{ notional: 1 }] }, { day, days: [day], settings: { revalue: "all" } });
  expect(key()).toBe(key());
});

test("nothing that could change a figure does", () => {
  const [day, edited] = [newDay(), newDay()];
  const scope = { day, days: [day], settings: {} };
  const keys = [
    jobKey("job", {}, scope),
    jobKey("other", {}, scope),
    jobKey("job", {}, { ...scope, day: edited }),
    jobKey("job", {}, { ...scope, days: [edited, day] }),
    jobKey("job", {}, { ...scope, settings: { hvarRank: 11 } }),
    ...[null, NaN, Infinity, new Blob(["a"]), new Blob(["b"]), new Set([1]), new Set([2])].map((value) =>
      jobKey("job", { value }, scope),
    ),
  ];
  expect(new Set(keys).size).toBe(keys.length);
});
