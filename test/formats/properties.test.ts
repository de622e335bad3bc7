import fc from "fast-check";
import Papa from "papaparse";
import { isoDay } from "../../src/engine/calendar/day";
import { InputError } from "../../src/engine/input-error";
import { date, integer, number, REQUIRED, text } from "../../src/formats/fields";
import { fileFromBytes } from "../../src/formats/input-file";
import type { Layout } from "../../src/formats/layout";
import { readDelimited } from "../../src/formats/read-delimited";
import { loadDay } from "../../src/session/load-days";
import { loadTexts } from "../support/sample";
import { contentOf, fileInPieces, rowsOfTable, smallSample, utf8, xlsxOf, zipOf } from "../support/saved-forms";

const SEED = 20260617;
const sample = smallSample();

const LAYOUT: Layout = {
  family: "own",
  name: "rows",
  fields: [date("Day", REQUIRED), text("Code"), number("Amount"), text("Name"), integer("Count"), number("Rate")],
};

// Few distinct values, so that rows often repeat the row before, whole or in part, as BME's do.
const code = fc.oneof(
  fc.constantFrom("A", "AB", "000123", "a long code that fills several words of eight bytes"),
  fc.string({ unit: fc.constantFrom(...'ab1ñ€;,\t"\n\r .'), maxLength: 70 }).map((value) => `x${value}x`),
);
const amount = fc.oneof(
  fc.constantFrom(1, 12, 12.5, 12.55),
  fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0),
  fc.tuple(fc.integer(), fc.nat(18)).map(([digits, decimals]) => Number(`${digits}e-${decimals}`)),
);
const day = fc.oneof(fc.constant(46190), fc.integer({ min: 36526, max: 66000 })).map(isoDay);
const row = fc.tuple(
  day,
  fc.option(code),
  fc.option(amount),
  fc.option(code),
  fc.option(fc.integer()),
  fc.option(amount),
);

test("what a CSV library writes reads back the same, in pieces of any size", async () => {
  const syntax = fc.record({
    delimiter: fc.constantFrom(";", ",", "\t"),
    newline: fc.constantFrom("\r\n", "\n", "\r"),
    quotes: fc.boolean(),
    decimalMark: fc.constantFrom<"." | ",">(".", ","),
    encoding: fc.constantFrom<BufferEncoding>("utf8", "utf16le"),
    pieceBytes: fc.integer({ min: 1, max: 400 }),
  });
  const property = fc.asyncProperty(fc.array(row, { maxLength: 12 }), syntax, async (rows, saved) => {
    const spell = (value: unknown) =>
      typeof value === "number" ? String(value).replace(".", saved.decimalMark) : value;
    const written = Papa.unparse(
      [LAYOUT.fields.map((field) => field.name), ...rows.map((cells) => cells.map(spell))],
      saved,
    );
    const file = fileInPieces("f.csv", Buffer.from(`\ufeff${written}`, saved.encoding), saved.pieceBytes);
    expect(rowsOfTable(await readDelimited(file, LAYOUT, saved))).toEqual(rows);
  });
  await fc.assert(property, { seed: SEED, numRuns: 300 });
});

test("the order of rows and of files changes nothing", async () => {
  const sorted = async (texts: typeof sample) => {
    const { tables } = contentOf(await loadTexts(texts));
    for (const name of Object.keys(sample)) tables[name]?.rows.sort();
    return Object.entries(tables);
  };
  const shuffled = <Item>(items: Item[]) => fc.shuffledSubarray(items, { minLength: items.length });
  const files = Object.entries(sample).map(([name, text]) => {
    const [header, ...rows] = text.trimEnd().split("\r\n");
    return shuffled(rows).map((lines) => [name, [header, ...lines, ""].join("\r\n")]);
  });
  const expected = await sorted(sample);
  const property = fc.asyncProperty(fc.tuple(...files).chain(shuffled), async (entries) => {
    expect(await sorted(Object.fromEntries(entries))).toEqual(expected);
  });
  await fc.assert(property, { seed: SEED, numRuns: 5, endOnFailure: true });
});

describe("damaged files give a result or an InputError", () => {
  const junk = fc.oneof(
    fc.uint8Array({ maxLength: 4 }),
    fc.constantFrom(";", '"', "\r\n", ",", "-", "1e999", "99999999", "\0", "\ufeff", "sep=,\n").map(utf8),
  );
  const damage = fc.array(fc.tuple(fc.nat(), fc.nat(40), junk), { minLength: 1, maxLength: 4 });
  const outcome = (name: string, bytes: Uint8Array) =>
    loadDay([fileFromBytes(name, bytes)]).catch((error) => {
      if (!(error instanceof InputError)) throw error;
      return undefined;
    });

  test.each(Object.keys(sample))("%s", async (name) => {
    const whole = sample[name].split("\r\n").slice(0, 61).join("\r\n");
    const property = fc.asyncProperty(damage, async (edits) => {
      const bytes = edits.reduce<Uint8Array>((damaged, [position, lost, added]) => {
        const at = position % (damaged.length + 1);
        return Buffer.concat([damaged.subarray(0, at), added, damaged.subarray(at + lost)]);
      }, utf8(whole));
      await outcome(`${name}.csv`, bytes);
    });
    await fc.assert(property, { seed: SEED, numRuns: 60 });
  });

  test("a zip or workbook with a byte changed is refused or reads the same", async () => {
    const rows = sample.CMARGINPARAMETERS.trimEnd()
      .split("\r\n")
      .map((line) => line.replaceAll('"', "").split(";"));
    const expected = contentOf(await loadTexts({ CMARGINPARAMETERS: sample.CMARGINPARAMETERS }));
    const archives = [zipOf({ "p.csv": sample.CMARGINPARAMETERS }), xlsxOf(rows)];
    const property = fc.asyncProperty(fc.constantFrom(...archives), fc.nat(), fc.nat(255), async (whole, at, byte) => {
      const loaded = await outcome("a.zip", whole.with(at % whole.length, byte));
      if (loaded) expect(contentOf(loaded)).toEqual(expected);
    });
    await fc.assert(property, { seed: SEED, numRuns: 300 });
  });

  test("a file cut anywhere inside a line is refused, or warns of its last number", async () => {
    const whole = sample.CSENSITIVITY;
    const lastLine = whole.lastIndexOf("\n", whole.length - 3) + 1;
    for (let length = lastLine + 1; length < whole.length - 2; length++) {
      const loaded = await outcome("CSENSITIVITY.csv", utf8(whole.slice(0, length)));
      if (loaded) expect(loaded.warnings).toEqual([expect.stringContaining("no line end")]);
    }
  });
});
