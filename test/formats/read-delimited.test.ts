import { english } from "../../src/engine/text";
import { AmbiguousInputError } from "../../src/formats/ambiguous-input-error";
import { date, integer, number, REQUIRED, REQUIRED_KEY, text } from "../../src/formats/fields";
import type { ReadOptions } from "../../src/formats/file-format";
import { fileFromBytes, fileFromText } from "../../src/formats/input-file";
import type { Layout } from "../../src/formats/layout";
import { readDelimited } from "../../src/formats/read-delimited";
import { readText } from "../../src/formats/read-text";
import { rowsOfTable, utf8, xlsxOf } from "../support/saved-forms";

const BME: Layout = {
  family: "irs",
  name: "FLOWS",
  fields: [date("Date", REQUIRED), text("Account", REQUIRED_KEY), number("Amount")],
  dialect: { decimalMark: "." },
};
const OWN: Layout = {
  family: "own",
  name: "positions",
  fields: [text("ISIN", REQUIRED), number("Nominal", { ...REQUIRED, aliases: ["Nominal número"] }), text("Status")],
};

const read = (content: string | Uint8Array, layout = BME, options: ReadOptions = {}) =>
  readDelimited(fileFromBytes("f.csv", typeof content === "string" ? utf8(content) : content), layout, options);
const rows = async (...given: Parameters<typeof read>) => rowsOfTable(await read(...given));

describe("separator, decimal mark and date order", () => {
  test("08/01/2016;A;-21.419,06 is Spanish, and not comma-separated", async () => {
    expect(await rows("08/01/2016;A;-21.419,06")).toEqual([["2016-01-08", "A", -21419.06]]);
  });

  test("a later row settles an earlier one", async () => {
    expect(await rows("01/02/2026;A;1.234\n01/13/2026;B;0,5\n")).toEqual([
      ["2026-01-02", "A", 1234],
      ["2026-01-13", "B", 0.5],
    ]);
  });

  test("a date written with thousands marks is evidence too", async () => {
    expect(await rows("20.260.617;A;20.000\n")).toEqual([["2026-06-17", "A", 20_000]]);
    await expect(read("20,260,617;A;20,000\n20,260,617;B;98,5\n")).rejects.toThrow(
      '"98,5" has a decimal comma, but "20,260,617" on line 1 has a decimal point',
    );
  });

  test("with no evidence, the user is asked, and the answer settles it", async () => {
    const content = "01/02/2026;A;1,234\n";
    await expect(read(content)).rejects.toMatchObject({
      constructor: AmbiguousInputError,
      choice: "dateOrder",
      message: expect.stringContaining('line 1, field "Date": "01/02/2026" could be 2026-02-01 or 2026-01-02'),
    });
    await expect(read(content, BME, { dateOrder: "day-first" })).rejects.toMatchObject({ choice: "decimalMark" });
    expect(await rows(content, BME, { dateOrder: "month-first", decimalMark: "," })).toEqual([
      ["2026-01-02", "A", 1.234],
    ]);
  });

  test("the specification's decimal mark is trusted only in a file that no spreadsheet has saved", async () => {
    expect(await rows("2026-06-17;A;1.234\n")).toEqual([["2026-06-17", "A", 1.234]]);
    await expect(read("17/06/2026;A;1.234\n")).rejects.toMatchObject({ choice: "decimalMark" });
  });

  test("a file's own evidence comes before the user's answer for another file", async () => {
    const options = { decimalMark: ",", dateOrder: "day-first" } as const;
    expect(await rows("1/2/2026;A;1.234\n6/17/2026;B;0.5\n", BME, options)).toEqual([
      ["2026-01-02", "A", 1.234],
      ["2026-06-17", "B", 0.5],
    ]);
  });

  test.each([
    ["2026-06-17;A;0.5\n2026-06-17;B;0,5\n", 'line 2, field "Amount": "0,5" has a decimal comma, but "0.5" on line 1'],
    ["17/06/2026;A;1\n06/17/2026;B;1\n", 'line 2, field "Date": "06/17/2026" has the month first'],
  ])("two conventions in one file are refused", (content, message) => expect(read(content)).rejects.toThrow(message));
});

describe("quotes and lines", () => {
  test("quoted separators, quotes and line breaks are text, and lines are still counted", async () => {
    const table = await read('2026-06-17;"a;""b""\r\nc";"1.5"\r\n\r\n2026-06-17; "d" ;2\r\n2026-06-17;="007";3\r\n');
    expect(rowsOfTable(table).map((row) => row.slice(1))).toEqual([
      ['a;"b"\r\nc', 1.5],
      ["d", 2],
      ["007", 3],
    ]);
    expect([...table.lines]).toEqual([1, 4, 5]);
  });

  test.each([
    ['2026-06-17;"A;1\n2026-06-17;"B";2\n', 'line 1, field "Account": a quote is not closed'],
    ["2026-06-17;A;1\n2026-06-17;2\n", "line 2: the row has 2 fields, but FLOWS has 3"],
    ["Date,Account,Amount\n2026-06-17,A,1,5\n", "line 2: the row has 4 fields, but the header has 3"],
    ["2026-06-17;A;1\n2026-06-17;B;;2\n", "line 2: the row has 4 fields, but line 1 has 3"],
    ["2026-06-17;A;n/a\n", 'line 1, field "Amount": "n/a" is not a number'],
    ["2026-06-17;;1\n", 'line 1, field "Account": a value is needed'],
    ["2026-06-17;A;1\nTotal;;1\n", "line 2: a row of totals is not data"],
    ["2026-06-17;1.23457E+15;1\n", "a spreadsheet has rounded this code"],
    ["Amount;Date;Account;amount\n", 'two columns are headed "Amount"'],
    [`2026-06-17;${"A".repeat(2_000_000)};1\n`, "line 1: the line is longer than the limit of 1 MB"],
    [`2026-06-17;A;1${";".repeat(2000)}\n`, "more than the limit of 2,000 columns"],
  ])("fault %# is refused", (content, message) => expect(read(content)).rejects.toThrow(message));

  test("a header that was repeated, or sorted below a row, is passed over and the row is kept", async () => {
    const content = "2026-06-17;A;1\nDate;Account;Amount\n2026-06-17;B;2\nDate;Account;Amount\n2026-06-17;C;3\n";
    expect((await rows(content)).map((row) => row[2])).toEqual([1, 2, 3]);
  });

  test("a BME header that spells one field otherwise is read by place", async () => {
    const layout = { ...BME, fields: [...BME.fields, text("Note")] };
    expect(await rows("Date;Account;Importe;Note\n2026-06-17;A;1;x\n", layout)).toEqual([["2026-06-17", "A", 1, "x"]]);
  });
});

describe("a cut-off last line", () => {
  const whole = "2026-06-17;A;1.5\n2026-06-17;B;2.5\n";
  test.each([
    "2026-0",
    '2026-06-17;"C',
    "2026-06-17;C",
    "2026-06-17;C;",
    "2026-06-17;C;-",
    "2026-06-17;C;3.",
    "\0\0\0",
  ])("%j is refused", (rest) =>
    expect(read(whole + rest)).rejects.toThrow(/line 3: the file ends in the middle of this line/),
  );

  test("a last number with no line end may be whole, so it is read with a warning", async () => {
    const table = await read(`${whole}2026-06-17;C;3.2`);
    expect(table.warnings?.map(english)).toEqual([
      expect.stringMatching(/line 3, field "Amount".*check that 3.2 is the whole value/),
    ]);
  });
});

describe("duplicates", () => {
  test("an exact one is counted once, with a warning", async () => {
    const table = await read("2026-06-17;A;1\n2026-06-17;B;1\n2026-06-17;A;1.0\n");
    expect([...table.lines]).toEqual([1, 2]);
    expect(table.warnings?.map(english)).toEqual(["f.csv, line 3: repeats line 1 and is counted once"]);
  });

  test("a conflicting one is refused", async () => {
    await expect(read("2026-06-17;A;1\n2026-06-17;A;2\n")).rejects.toThrow(
      'f.csv, line 2, field "Amount": conflicting duplicate: line 1 has the same key, but 1 where this row has 2',
    );
  });

  test("with no key, equal rows are all kept", async () => {
    expect(await rows("ISIN;Nominal\nES1;5\nES1;5\n", OWN)).toHaveLength(2);
  });
});

describe("encodings", () => {
  const line = "2026-06-17;Muñoz €;1\n";
  const utf16 = Buffer.from(line, "utf16le");
  const forms: [string, Uint8Array][] = [
    ["UTF-8 with a mark", utf8(`\ufeff${line}`)],
    ["UTF-16 with a mark", Buffer.from(`\ufeff${line}`, "utf16le")],
    ["UTF-16 with none", utf16],
    ["big-endian UTF-16", Buffer.from(utf16).swap16()],
    ["Windows-1252", Buffer.from(line.replace("€", "\x80"), "latin1")],
  ];
  test.each(forms)("%s", async (_, bytes) => {
    expect(await rows(bytes)).toEqual([["2026-06-17", "Muñoz €", 1]]);
    expect(await readText(fileFromBytes("f", bytes))).toBe(line);
  });

  test("another code page is refused", async () => {
    await expect(readText(fileFromBytes("f", Buffer.from("a\n\xc3\xe0\xe2\xf3", "latin1")))).rejects.toThrow(
      "f, line 2: the text's encoding",
    );
    await expect(read(Buffer.from("2026-06-17;\xc3\xe0\xe2\xf3;1\n", "latin1"))).rejects.toThrow(
      "save the file as UTF-8",
    );
  });
});

describe("a user's own table", () => {
  test("columns are found by header or alias, and optional last cells may be left out", async () => {
    expect(await rows("Cartera\nNOMINAL NUMERO;x;isin;Status\n5;;ES1\n6;;ES2;HELD\n7;;ES3", OWN)).toEqual([
      ["ES1", 5, null],
      ["ES2", 6, "HELD"],
      ["ES3", 7, null],
    ]);
  });

  test.each([
    ["ES1;5\n", 'expected a header with the columns "ISIN", "Nominal"'],
    ["ISIN;Status\nES1;HELD\n", 'line 1: the header lacks the column "Nominal"'],
    ["", "the file is empty"],
  ])("%j is refused", (content, message) => expect(read(content, OWN)).rejects.toThrow(message));

  test("it may be an .xlsx, where 1.234 is a number and no text", async () => {
    expect(
      await rows(
        xlsxOf([
          ["ISIN", "Nominal"],
          ["ES1", 1.234],
        ]),
        OWN,
      ),
    ).toEqual([["ES1", 1.234, null]]);
  });
});

describe("layouts as data", () => {
  const grouped = (repeatsToEnd: boolean): Layout => ({
    family: "meffstation",
    name: "CDIVIDENDS",
    dialect: { decimalMark: "," },
    fields: [
      date("Session"),
      text("FILLER", { filler: true }),
      integer("Count", { repeats: [date("Day"), number("Cash")], repeatsToEnd }),
    ],
  });

  test("a repeating group gives further columns, and what was appended after it is left unread", async () => {
    const table = await read(
      "20260617;x;1;20260701;1,250;new\n20260617;x;2;20260702;1;20260801;2\n20260617;x;0\n",
      grouped(false),
    );
    expect(table.columns.map((column) => column.name)).toEqual([
      "Session",
      "Count",
      "Day 1",
      "Cash 1",
      "Day 2",
      "Cash 2",
    ]);
    expect(rowsOfTable(table).map((row) => row.slice(1))).toEqual([
      [1, "2026-07-01", 1.25, null, null],
      [2, "2026-07-02", 1, "2026-08-01", 2],
      [0, null, null, null, null],
    ]);
  });

  test("a group may run past its count, but never stop short of it", async () => {
    expect((await rows("20260617;;1;20260701;1;20260801;2\n", grouped(true)))[0]).toHaveLength(6);
    await expect(read("20260617;;2;20260701;1\n", grouped(true))).rejects.toThrow("its count of repeats needs 7");
  });

  const footed: Layout = { ...BME, dialect: { missingMark: "?", footer: "NOL" } };
  const header = "Date;Account;Amount\n";

  test("a missing mark is a blank, never zero, and a footer is no row", async () => {
    expect(await rows(`${header}?;A;?\nNOL;1;\n`, footed)).toEqual([[null, "A", null]]);
    expect(await rows(`${header}NOL;0`, footed)).toEqual([]);
  });

  test.each([
    ["2026-06-17;A;1\nNOL;2\n", "line 3: the NOL footer counts 2, but the file has 1 row"],
    ["2026-06-17;A;1\n", "line 2: the NOL footer is missing"],
    ["NOL;0\n2026-06-17;A;1\n", "line 3: a row follows the footer"],
  ])("%j is refused", (content, message) => expect(read(header + content, footed)).rejects.toThrow(message));

  test("text in a field that the specification leaves in doubt is a blank with a warning", async () => {
    const layout = { ...BME, fields: [...BME.fields.slice(0, 2), number("Amount", { uncertain: "typed as a flag" })] };
    const table = await read("2026-06-17;A;S\n", layout);
    expect(rowsOfTable(table)).toEqual([["2026-06-17", "A", null]]);
    expect(table.warnings?.map(english)).toEqual([
      expect.stringContaining('"S" is not a number, so it is read as blank'),
    ]);
  });
});

test("a cancelled reading stops", async () => {
  const signal = AbortSignal.abort(new Error("cancelled"));
  await expect(readDelimited(fileFromText("f", "2026-06-17;A;1\n"), BME, { signal })).rejects.toThrow("cancelled");
});
