import { fileFromBytes } from "../../src/formats/input-file";
import { loadDay } from "../../src/session/load-days";
import { loadTexts } from "../support/sample";
import { contentOf, smallSample, utf8, xlsxOf, zipOf } from "../support/saved-forms";

type Rows = string[][];
const ISO = /^"?(\d{4})-(\d\d)-(\d\d)"?$/;
const DECIMAL = /^(-?)(\d+)(?:\.(\d+))?$/;
const MONTHS = ["ene", "feb", "mar", "abr", "may", "jun", "jul", "ago", "sep", "oct", "nov", "dic"];

const sample = smallSample();
const split = (text: string): Rows =>
  text
    .trimEnd()
    .split("\r\n")
    .map((line) => line.split(";"));
const join = (rows: Rows, separator = ";", end = "\r\n") => rows.map((row) => row.join(separator) + end).join("");
const cells = (rows: Rows, edit: (cell: string) => string) => rows.map((row) => row.map(edit));
const dates = (rows: Rows, spell: (year: string, month: string, day: string) => string) =>
  cells(rows, (cell) => cell.replace(ISO, (_, year, month, day) => spell(year, month, day)));
const numbers = (rows: Rows, thousands: string, mark: string) =>
  cells(rows, (cell) =>
    cell.replace(
      DECIMAL,
      (_, sign, whole, fraction) =>
        sign + whole.replace(/\B(?=(\d{3})+$)/g, thousands) + (fraction ? mark + fraction : ""),
    ),
  );
const unquoted = (rows: Rows) => cells(rows, (cell) => cell.replaceAll('"', ""));
const serial = (year: string, month: string, day: string) =>
  String(Date.parse(`${year}-${month}-${day}`) / 86_400_000 + 25569);
const xlsxCell = (cell: string) =>
  cell === ""
    ? null
    : ISO.test(cell)
      ? new Date(cell.replaceAll('"', ""))
      : DECIMAL.test(cell)
        ? Number(cell)
        : cell.replaceAll('"', "");

const FORMS: Record<string, (rows: Rows) => string | Uint8Array> = {
  commas: (rows) => join(rows, ","),
  "tabs in UTF-16": (rows) => Buffer.from(`\ufeff${join(unquoted(rows), "\t")}`, "utf16le"),
  "no header": (rows) => join(rows.slice(1)),
  "no header, commas and a title": (rows) => `Margins, June\n\n${join(unquoted(rows.slice(1)), ",")}`,
  "a sep= line and a title": (rows) => `sep=;\r\nBME Clearing; daily files\r\n;;;\r\n${join(rows)}`,
  "Unix line ends": (rows) => join(rows, ";", "\n"),
  "old Mac line ends": (rows) => join(rows, ";", "\r"),
  "no last line end": (rows) => join(rows).trimEnd(),
  "empty rows": (rows) => join(rows.flatMap((row) => [row, [" "], row.map(() => "")])),
  "every field quoted": (rows) => join(cells(unquoted(rows), (cell) => `"${cell}"`)),
  "spaces after separators": (rows) => join(rows, "; "),
  "columns appended": (rows) => join(rows.map((row, at) => [...row, at === 0 ? "Notes" : "1,5 ok"])),
  "columns appended, and no header": (rows) => join(rows.slice(1).map((row) => [...row, "new"])),
  "columns reversed": (rows) => join(rows.map((row) => row.toReversed())),
  "a header in capitals": (rows) =>
    join(
      rows.with(
        0,
        rows[0].map((cell) => cell.toUpperCase().replaceAll(" ", "_")),
      ),
    ),
  "codes retyped": (rows) =>
    join(
      cells(rows, (cell) =>
        cell
          .replace(/^"(CP|FIX|FL|P|R|Yes|EUR|IRT|HIS|NS|M|Y)"$/, (code) => code.toLowerCase())
          .replace(/^"([012])"$/, "$1.0"),
      ),
    ),
  "Spanish Excel": (rows) =>
    join(unquoted(dates(numbers(rows, ".", ","), (year, month, day) => `${day}/${month}/${year}`))),
  "American Excel": (rows) =>
    join(
      cells(
        dates(numbers(rows, ",", "."), (year, month, day) => `${+month}/${+day}/${year}`),
        (cell) => (cell.includes(",") ? `"${cell}"` : cell),
      ),
      ",",
    ),
  "Spanish month names": (rows) =>
    join(dates(rows, (year, month, day) => `${day}-${MONTHS[+month - 1]}-${year.slice(2)}`)),
  "date serials": (rows) => join(dates(rows, serial)),
  exponents: (rows) =>
    join(cells(rows, (cell) => (DECIMAL.test(cell) ? Number(cell).toExponential().toUpperCase() : cell))),
  percentages: (rows) => join(cells(rows, (cell) => cell.replace(/^(-?)0\.(\d\d)(\d+)$/, "$1$2.$3%"))),
  ".xlsx": (rows) => xlsxOf(rows.map((row) => row.map(xlsxCell))),
  "a zip inside a zip": (rows) => zipOf({ "inner.zip": zipOf({ "report.csv": join(rows) }) }),
};

test.each(Object.keys(FORMS))("the sample saved with %s is the same day", async (form) => {
  const files = Object.entries(sample).map(([name, text]) => {
    const saved = FORMS[form](split(text));
    return fileFromBytes(`${name.toLowerCase()}.csv`, typeof saved === "string" ? utf8(saved) : saved);
  });
  const day = await loadDay(files);
  expect(contentOf(day)).toEqual(contentOf(await loadTexts(sample)));
  if (form !== "no last line end") expect(day.warnings).toEqual([]);
});
