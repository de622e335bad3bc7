import fc from "fast-check";
import { readMessages } from "../../../src/formats/iso15022/read-messages";
import { writeMt530 } from "../../../src/formats/iso15022/write-mt530";
import { HOLD_REQUESTS } from "../../../src/formats/own/hold-requests";
import { tableFromCells } from "../../../src/formats/table-from-cells";
import { HOLD_EXAMPLE } from "../../../src/help/messages";
import { messageTexts, recordsOf } from "../../support/messages";

const [header, first] = HOLD_EXAMPLE.requests;
const request = Object.fromEntries(header.map((name, column) => [name, first[column]]));
const write = (requests: Record<string, unknown>[], bareBrace = false) =>
  writeMt530(tableFromCells([Object.keys(requests[0]), ...requests.map(Object.values)], HOLD_REQUESTS, "requests"), {
    ...HOLD_EXAMPLE,
    bareBrace,
  });

test("the template's requests give the sample, byte for byte", () => {
  const written = writeMt530(tableFromCells(HOLD_EXAMPLE.requests, HOLD_REQUESTS, "requests"), HOLD_EXAMPLE);
  expect(written).toBe(messageTexts("iso15022")["MT530.txt"].replaceAll("\n", "\r\n"));
});

test("a written MT530 reads back the same", () => {
  const code = (length: number) => fc.stringMatching(new RegExp(`^[A-Z1-9][A-Za-z0-9.,()+:-]{0,${length - 2}}[0-9]$`));
  const requests = fc.record({
    Trade: code(16),
    Action: fc.constantFrom("NPRE", "YPRE"),
    Quantity: fc.integer({ min: 1, max: 2e9 }).map((cents) => cents / 100),
    "Quantity type": fc.constantFrom("UNIT", "FAMT"),
    "Settlement date": fc.constantFrom("2026-07-17", "2028-02-29"),
    "Settlement participant": fc.oneof(code(34), fc.constant("MEMBESMM")),
    "Settlement account": code(35),
  });
  fc.assert(
    fc.property(fc.array(requests, { minLength: 1, maxLength: 4 }), fc.boolean(), (rows, bareBrace) => {
      const { tables, warnings } = readMessages(
        write(
          rows.map((row) => ({ ...request, ...row })),
          bareBrace,
        ),
        "out.txt",
      );
      expect(warnings).toEqual([]);
      expect(recordsOf(tables[0])).toMatchObject(
        rows.map(({ Action, ...row }) => ({
          ...row,
          "Hold or release": Action,
          Sender: "MEMBESMMXXX",
          Receiver: "BMCLESMMC0X",
          User: "U01",
        })),
      );
    }),
    { seed: 530, numRuns: 100 },
  );
});

test("Spanish words, a short BIC and a tiny quantity", () => {
  const text = write([{ ...request, Action: "liberar", Sender: "membesmm", Quantity: 1e-7 }]);
  expect(text).toContain("{1:F01MEMBESMMAXXX0000000000}");
  expect(text).toContain(":22F::SETT//YPRE\r\n");
  expect(text).toContain(":36B::SETT//UNIT/0,0000001\r\n");
});

test.each<[string, unknown, string]>([
  ["Trade", "E1\n:22F::SETT//YPRE", "may have only"],
  ["Trade", "E1}{1:", "may have only"],
  ["Trade", "12345678901234567", "longer than 16"],
  ["Trade", "2.60715E+15", "a spreadsheet has rounded"],
  ["Settlement account", "/A", "slash"],
  ["Action", "KEEP", "not HOLD or RELEASE"],
  ["Quantity", -5, "above zero"],
  ["Quantity", 1 / 3, "more than 14 digits"],
  ["Sender", "MEMB", "not a BIC"],
  ["Receiver", "BMCLESMM", "segment's code"],
  ["User", "U1", "three characters"],
  ["Message reference", "2607140000000001", "260715 and ten more"],
])("%s %j is refused by row and field", (column, value, reason) => {
  expect(() => write([{ ...request, [column]: value }])).toThrow(
    new RegExp(`^requests, row 2, field "${column}": .*${reason}`, "s"),
  );
});

test("a reference may not be used twice", () => {
  const referenced = { ...request, "Message reference": "260715ABCDEFGHIJ" };
  expect(() => write([referenced, referenced])).toThrow(
    'row 3, field "Message reference": it repeats that of requests, row 2',
  );
});
