// The scanner passes over fields that repeat the row before, and a column keeps only its changes.
import fc from "fast-check";
import { dayOf } from "../../src/engine/calendar/day";
import { fileFromText } from "../../src/formats/input-file";
import type { Layout } from "../../src/formats/layout";
import { readDelimited } from "../../src/formats/read-delimited";
import { plainValue } from "../../src/formats/table";

const TYPES = ["text", "text", "number", "date", "text", "number", "text", "date", "number"] as const;
const layout: Layout = { family: "irs", name: "T", fields: TYPES.map((type, at) => ({ name: `F${at}`, type })) };
const HEADER = layout.fields.map(({ name }) => name).join(";");
/** Few values, each the start of another, so that rows often agree up to the middle of a field. */
const VALUES = {
  text: [null, "ABCD", "ABCDE", "ABCDEFGHIJ", "ABCD;EF"],
  number: [null, 0, 1234, 12345, 1234.5],
  date: [null, "2026-02-28", "2026-02-27", "2028-02-29"],
};
const row = fc.tuple(...TYPES.map((type) => fc.constantFrom<string | number | null>(...VALUES[type])));

test("every row reads back as written, however much of it repeats the row before", async () => {
  const changes = fc.array(fc.tuple(row, fc.subarray([...TYPES.keys()], { maxLength: 3 }), fc.nat(30)), {
    minLength: 1,
    maxLength: 600,
    size: "max",
  });
  await fc.assert(
    fc.asyncProperty(changes, async (steps) => {
      const [rows, lines]: [(string | number | null)[][], string[]] = [[], [HEADER]];
      for (const [fresh, changed, luck] of steps) {
        const next = fresh.map((value, at) => (rows.length === 0 || changed.includes(at) ? value : rows.at(-1)![at]));
        if (next.every((value) => value === null)) continue;
        if (luck === 0) lines.push(HEADER);
        rows.push(next);
        lines.push(next.map((value) => (String(value).includes(";") ? `"${value}"` : (value ?? ""))).join(";"));
      }
      const table = await readDelimited(fileFromText("t.csv", `${lines.join("\n")}\n`), layout);
      expect(rows.map((_, at) => table.columns.map((column) => plainValue(column, at)))).toEqual(rows);
    }),
    { seed: 20, numRuns: 40 },
  );
});

test("a day number is that of Date.UTC, also for a month or a day past its end", () => {
  const [year, month, day] = [
    [1900, 2400],
    [-30, 40],
    [-40, 70],
  ].map(([min, max]) => fc.integer({ min, max }));
  fc.assert(
    fc.property(year, month, day, (y, m, d) => dayOf(y, m, d) === Date.UTC(y, m - 1, d) / 86_400_000 + 25_569),
    { seed: 20, numRuns: 2000 },
  );
});
