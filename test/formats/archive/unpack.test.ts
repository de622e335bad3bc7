import { crc32 as nodeCrc32 } from "node:zlib";
import { strFromU8, unzipSync } from "fflate";
import { crc32 } from "../../../src/formats/archive/crc32";
import { unpack } from "../../../src/formats/archive/unpack";
import { fileFromBytes } from "../../../src/formats/input-file";
import { readText } from "../../../src/formats/read-text";
import { utf8, xlsxOf, zipOf } from "../../support/saved-forms";

async function contents(bytes: Uint8Array, name = "a.zip") {
  const files = await unpack([fileFromBytes(name, bytes)], {});
  return Object.fromEntries(await Promise.all(files.map(async ({ file }) => [file.name, await readText(file)])));
}

/** A one-file zip with a field of its directory entry changed. */
function withDirectory(edit: (entry: Buffer) => void, level: 0 | 6 = 6) {
  const zip = Buffer.from(zipOf({ "f.csv": "1;2;3\n".repeat(500) }, level));
  edit(zip.subarray(zip.indexOf("PK\x01\x02", 0, "latin1")));
  return zip;
}

test("the checksum is zlib's, in one piece or two", () => {
  const bytes = utf8("The quick brown fox jumps over the lazy dog");
  expect(crc32(bytes.subarray(7), crc32(bytes.subarray(0, 7), 0))).toBe(nodeCrc32(bytes));
});

test("a zip inside a zip is opened, and what Finder and Excel leave behind is passed over", async () => {
  const inner = zipOf({ "día/b.csv": "b", "empty.csv": "" }, 0);
  const junk = { "__MACOSX/._a.csv": "x", "folder/": "", ".DS_Store": "x", "~$book.xlsx": "x" };
  expect(await contents(zipOf({ "a.csv": "a", "in.zip": inner, ...junk }))).toEqual({
    "a.zip/a.csv": "a",
    "a.zip/in.zip/día/b.csv": "b",
    "a.zip/in.zip/empty.csv": "",
  });
});

const nested = (depth: number): Uint8Array => zipOf(depth === 1 ? { "f.csv": "f" } : { "in.zip": nested(depth - 1) });
const compoundFile = Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0xa1, 0xb1, 0x1a, 0xe1);

test.each<[string, Uint8Array, string]>([
  ["a.zip", zipOf({ "f.csv": "1;2;3\n" }).slice(0, -30), "a.zip: the archive is damaged or cut off"],
  ["a.zip", new Uint8Array(0), "a.zip: the archive is damaged or cut off"],
  ["a.zip", withDirectory((entry) => entry[16]++), "a.zip/f.csv: the archive is damaged"],
  ["a.zip", withDirectory((entry) => entry[16]++, 0), "a.zip/f.csv: the archive is damaged"],
  ["a.zip", withDirectory((entry) => entry.writeUInt32LE(10, 24)), "a.zip/f.csv: the archive is damaged"],
  ["a.zip", withDirectory((entry) => (entry[8] |= 1)), "a.zip/f.csv: the file is encrypted"],
  ["a.zip", withDirectory((entry) => (entry[10] = 14)), "packed by a method (14) other than Deflate"],
  ["a.zip", withDirectory((entry) => entry.writeUInt32LE(3e9, 24)), "larger than the limit of 2,048 MB"],
  ["a.zip", nested(5), "zips are nested deeper than the limit of 4"],
  ["a.xlsx", compoundFile, "a.xlsx: the workbook is encrypted"],
  ["a.csv.gpg", Uint8Array.of(0x85, 0x01, 0x0c, 0x03), "a.csv.gpg: the file is encrypted"],
  ["a.csv", utf8("-----BEGIN PGP MESSAGE-----\n"), "a.csv: the file is encrypted"],
])("fault %# is refused", (name, bytes, message) => expect(contents(bytes, name)).rejects.toThrow(message));

test("an archive that says it unpacks past the limit is refused before anything is unpacked", async () => {
  const zip = Buffer.from(zipOf({ a: "a", b: "b", c: "c" }));
  for (let at = 0; (at = zip.indexOf("PK\x01\x02", at + 1, "latin1")) > 0;) zip.writeUInt32LE(2e9, at + 24);
  await expect(contents(zip)).rejects.toThrow("a.zip: unpacks to more than the limit of 4,096 MB");
});

describe("a workbook", () => {
  test("gives a line for each row, empty ones included", async () => {
    const bytes = xlsxOf([
      ['a"b', 1.5, new Date("2026-06-17")],
      [null],
      [null, 1e-7, new Date("2026-06-17T20:30:00Z")],
    ]);
    expect(await contents(bytes, "a.xlsx")).toEqual({
      "a.xlsx": '"a""b";1.5;2026-06-17\n;;\n;1e-7;2026-06-17T20:30:00\n',
    });
  });

  test("whose lines stand whole in column A gives those lines", async () => {
    expect(await contents(xlsxOf([["a,b"], ["1,2"]]), "a.xlsx")).toEqual({ "a.xlsx": "a,b\n1,2\n" });
  });

  test("keeps an error cell as text, so that it is refused and not taken for a blank", async () => {
    const parts = unzipSync(xlsxOf([["x", 777]]));
    const path = "xl/worksheets/sheet1.xml";
    const sheet = strFromU8(parts[path]).replace(/<c r="B1"[^>]*><v>777/, '<c r="B1" t="e"><v>#N/A');
    expect(await contents(zipOf({ ...parts, [path]: sheet }), "a.xlsx")).toEqual({ "a.xlsx": '"x";"#N/A"\n' });
  });
});

describe("an entry large enough for the platform's inflater", () => {
  const text = Array.from({ length: 200_000 }, (_, row) => `${row};${row % 7}\n`).join("");
  const zip = () => Buffer.from(zipOf({ "f.csv": text }, 6));
  const directoryAt = zip().indexOf("PK\x01\x02", 0, "latin1");

  test("is read whole", async () => {
    expect((await contents(zip()))["a.zip/f.csv"] === text).toBe(true);
  });

  test.each([
    ["checksum", directoryAt + 16],
    ["packed size", directoryAt + 21],
    ["size", directoryAt + 24],
    ["data", directoryAt - 5000],
  ])("is refused with a wrong %s", async (_, offset) => {
    const bytes = zip();
    bytes[offset]--;
    await expect(contents(bytes)).rejects.toThrow("a.zip/f.csv: the archive is damaged");
  });
});
