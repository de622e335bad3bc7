import { createHash } from "node:crypto";
import { dayOf } from "../../src/engine/calendar/day";
import { fileFromBytes, fileFromText } from "../../src/formats/input-file";
import { numbers, placeOf, texts as textsOf } from "../../src/formats/table";
import { type ClearingDay, findTable } from "../../src/session/clearing-day";
import { loadDay, loadDays } from "../../src/session/load-days";
import { editRows, filesOf, loadTexts, rowsOf, type SampleTexts, withoutFiles, withRows } from "../support/sample";
import { contentOf, smallSample, zipOf } from "../support/saved-forms";

const sample = smallSample();
const table = (day: ClearingDay, name: string) => findTable(day, "irs", name)!;
const accounts = (day: ClearingDay, name: string, column = "MarginAccount") => [
  ...new Set(textsOf(table(day, name), column)),
];
const replaced = (texts: SampleTexts, from: string, to: string) =>
  Object.fromEntries(Object.entries(texts).map(([name, text]) => [name, text.replaceAll(from, to)]));
const movedTo = (date: string, texts = sample) => replaced(texts, '"EndOfDay";2026-06-17', `"EndOfDay";${date}`);

function intraday(name: string, date: string, time: string, edit = {}) {
  const stamp = { rptType: "Intraday", rptSessionDate: date, rptPrntRunDat: `${date}T${time}` };
  return fileFromText(`${name}-${time}.csv`, editRows(sample, name, (row) => ({ ...row, ...stamp, ...edit }))[name]);
}

describe("files that are not ours", () => {
  const stranger = fileFromText("notes.txt", "Call the desk");

  test("are listed, never dropped in silence", async () => {
    const { skipped } = await loadDays([stranger, ...filesOf(sample)]);
    const reason = "not a BME file or a table that this tool knows";
    const why = { en: reason, es: expect.stringContaining("no es un fichero de BME") };
    expect(skipped).toEqual([{ name: "notes.txt", reason, why }]);
    expect((await loadDay([stranger, ...filesOf(sample)])).warnings).toEqual([
      expect.stringContaining("notes.txt was skipped"),
    ]);
    await expect(loadDay([stranger])).rejects.toThrow("notes.txt: not a BME file");
  });

  test.each([
    ["", "the file is empty"],
    ["<html>Session expired</html>", "found a web page"],
    ["Access denied\n", "line 1: the row has 1 field, but CCOUPONS has 64"],
  ])("%j under a BME name is refused", (text, message) =>
    expect(loadTexts({ ...sample, CCOUPONS: text })).rejects.toThrow(message),
  );

  test("encrypted fixings are refused", async () => {
    const texts = editRows(sample, "CFIXING", (row, index) => (index === 2 ? { ...row, Encrypted: "1" } : row));
    await expect(loadTexts(texts)).rejects.toThrow(
      'CFIXING-EOD.csv, line 4, field "Encrypted": the fixing is encrypted',
    );
  });
});

test.each([
  [1, /^CCOUPONS-EOD.csv, line \d+: trade T000002 matures on .* but one leg's coupons stop on .* cut off$/],
  [Infinity, /trade T000002 has coupons for one leg only/],
])("CCOUPONS cut at the end of a line, %d short, is warned of", async (lost, warning) => {
  const rows = rowsOf(sample, "CCOUPONS");
  const lastLeg = rows.findIndex((row) => row["CCP Trade Id"] === "T000002" && row["Leg type"] === "FL");
  const texts = editRows(sample, "CCOUPONS", (row, index) =>
    index < Math.max(lastLeg, rows.length - lost) ? row : null,
  );
  expect((await loadTexts(texts)).warnings).toEqual([expect.stringMatching(warning)]);
});

describe("several days", () => {
  const stray = { ...sample, CCURVES: movedTo("2026-06-16").CCURVES };

  test("load side by side, oldest first", async () => {
    const { days } = await loadDays([...filesOf(sample), ...filesOf(movedTo("2026-06-16"))]);
    expect(days.map((day) => [day.date, day.files.length])).toEqual([
      [dayOf(2026, 6, 16), 10],
      [dayOf(2026, 6, 17), 10],
    ]);
  });

  test("are refused in one calculation, naming the stray file", async () => {
    await expect(loadTexts(stray)).rejects.toThrow(
      /^CCURVES-EOD.csv, line 2: the file is of 2026-06-16, but .* is of 2026-06-17: end-of-day/,
    );
  });

  test("are refused in one file", async () => {
    const texts = editRows(sample, "CCURVES", (row, index) =>
      index === 3 ? { ...row, rptSessionDate: "2026-06-16" } : row,
    );
    await expect(loadTexts(texts)).rejects.toThrow('line 5, field "rptSessionDate": the row is of 2026-06-16');
  });

  test("a file whose only date is 03/06/2026 is of the day of the others, and alone is ambiguous", async () => {
    const texts = { ...movedTo("2026-06-03"), CMARGINPARAMETERS: movedTo("03/06/2026").CMARGINPARAMETERS };
    expect(contentOf(await loadTexts(texts))).toEqual(contentOf(await loadTexts(movedTo("2026-06-03"))));
    await expect(loadTexts({ CMARGINPARAMETERS: texts.CMARGINPARAMETERS })).rejects.toMatchObject({
      choice: "dateOrder",
    });
  });
});

describe("intraday files", () => {
  test("take the previous close's standing data, and none of its positions or results", async () => {
    const day = await loadDay([...filesOf(sample), intraday("CCOUPONS", "2026-06-18", "11:45:30")]);
    expect(day.date).toBe(dayOf(2026, 6, 18));
    expect(day.files.map((file) => file.kind).sort()).toEqual([
      "CCOUPONS",
      "CFIXING",
      "CLIQUIDITYMARGIN",
      "CMARGINPARAMETERS",
      "CSCENARIOS",
    ]);
    expect(["CSENSITIVITY", "CCURVES", "CTOTALINITIALMARGIN"].filter((name) => table(day, name))).toEqual([]);
    expect(day.warnings).toEqual([
      expect.stringContaining("taken from the close of 2026-06-17"),
      expect.stringContaining("were not used"),
    ]);
  });

  test("on a Monday go with Friday's close, which alone is no day", async () => {
    const close = filesOf({ CSCENARIOS: movedTo("2026-06-19").CSCENARIOS });
    const { days } = await loadDays([...close, intraday("CCOUPONS", "2026-06-22", "09:00:00")]);
    expect(days.map((day) => day.files.length)).toEqual([2]);
  });

  test("do not go with an older close", async () => {
    const files = [...filesOf(sample), intraday("CCOUPONS", "2026-06-19", "09:00:00")];
    await expect(loadDay(files)).rejects.toThrow("intraday files go only with the close of the business day before");
  });

  test("are replaced by a later one, and by the close", async () => {
    const at = (time: string, NPV: number) => intraday("CTOTALINITIALMARGIN", "2026-06-17", time, { NPV });
    const npv = (day: ClearingDay) => [...numbers(table(day, "CTOTALINITIALMARGIN"), "NPV")];
    const day = await loadDay([at("12:00:00", 2), at("15:00:00", 3), at("09:00:00", 1)]);
    expect(npv(day)).toEqual([3, 3, 3]);
    expect(day.warnings).toContain(
      "CTOTALINITIALMARGIN-09:00:00.csv: replaced by the later CTOTALINITIALMARGIN-15:00:00.csv",
    );
    expect(npv(await loadDay([at("23:00:00", 1), ...filesOf(sample)]))[0]).toBe(14304144.62);
  });
});

describe("a file given twice", () => {
  test("is counted once", async () => {
    const day = await loadDay([...filesOf(sample), fileFromBytes("again.zip", zipOf(sample))]);
    expect(contentOf(day)).toEqual(contentOf(await loadTexts(sample)));
    expect(day.warnings).toHaveLength(10);
  });

  test.each([
    [
      "CSENSITIVITY",
      "Zero Delta",
      'copy.csv, line 2, field "Zero Delta": conflicting duplicate: CSENSITIVITY-EOD.csv, line 2',
    ],
    ["CSCENARIOS", "IRT Shift Scalated", "copy.csv: conflicting duplicate: CSCENARIOS-EOD.csv"],
  ])("%s with another value is refused", async (name, field, message) => {
    const copy = editRows(sample, name, (row, index) => (index === 0 ? { ...row, [field]: 0.5 } : row))[name];
    await expect(loadDay([...filesOf(sample), fileFromText("copy.csv", copy)])).rejects.toThrow(message);
  });

  test("12M and 1Y rows of one account are a conflict, not two sensitivities", async () => {
    const texts = editRows(sample, "CSENSITIVITY", (row, index) =>
      index === 1 ? [row, { ...row, "Tenor symbol": "1Y", "Zero Delta": 1 }] : row,
    );
    await expect(loadTexts(texts)).rejects.toThrow("conflicting duplicate");
  });

  test("two equal fees in one file are two payments, but in two different files are refused", async () => {
    const fee = { PositionAccount: "HOUSE01", "CCP Trade Id": "T000001", Amount: 5, ConsiderationDate: "2026-07-01" };
    const twice = withRows({}, "CCONSIDERATIONS", [fee, fee]);
    expect(table(await loadTexts(twice), "CCONSIDERATIONS").rowCount).toBe(2);
    await expect(
      loadDay([...filesOf(twice), fileFromText("b.csv", withRows({}, "CCONSIDERATIONS", [fee]).CCONSIDERATIONS)]),
    ).rejects.toThrow("has this row too");
  });

  test("two members' files are joined, each row keeps its file, and a shared account code is split", async () => {
    const other = fileFromText(
      "other.csv",
      sample.CTOTALINITIALMARGIN.replaceAll("A999", "B111").replaceAll("CLIENT", "B"),
    );
    const day = await loadDay([...filesOf(sample), other]);
    expect(placeOf(table(day, "CTOTALINITIALMARGIN"), 3)).toMatchObject({ file: "other.csv", line: 2 });
    expect(accounts(day, "CTOTALINITIALMARGIN")).toEqual(
      expect.arrayContaining(["A999/HOUSE01", "B111/HOUSE01", "CLIENT01"]),
    );
    expect(accounts(day, "CCOUPONS", "PositionAccount")).toEqual(["A999/HOUSE01"]);
  });
});

describe("an account that lost its leading zeros in one file", () => {
  const padded = replaced(sample, "HOUSE01", "000123");
  const stripped = (texts: SampleTexts) => ({ ...texts, CCOUPONS: texts.CCOUPONS.replaceAll('"000123"', "123") });

  test("gets them back, with a warning", async () => {
    const day = await loadTexts(stripped(padded));
    expect(contentOf(day)).toEqual(contentOf(await loadTexts(padded)));
    expect(day.warnings).toEqual([
      expect.stringContaining("account 123 has lost its leading zeros and is read as 000123"),
    ]);
  });

  test("is refused if two accounts fit", async () => {
    await expect(loadTexts(stripped(replaced(padded, "CLIENT01", "0123")))).rejects.toThrow(
      "account 123 could be 000123 or 0123",
    );
  });

  test("but 123 beside 000123 in one file is another account", async () => {
    expect(accounts(await loadTexts(replaced(padded, "CLIENT01", "123")), "CSENSITIVITY")).toEqual(
      expect.arrayContaining(["000123", "123"]),
    );
  });
});

describe("files dropped later", () => {
  test("join the day that is loaded, and replace its table of their kind", async () => {
    const earlier = [await loadTexts(withoutFiles(sample, "CCURVES"))];
    const { days } = await loadDays(filesOf({ CCURVES: sample.CCURVES, CFIXING: sample.CFIXING }), { earlier });
    expect(days.map(contentOf)).toEqual([contentOf(await loadTexts(sample))]);
    expect(days[0].files).toHaveLength(10);
    expect(days[0].warnings).toEqual(["The new files replace what was loaded before of CFIXING"]);
  });

  test("take a loaded close's scenarios if they are intraday", async () => {
    const { days } = await loadDays([intraday("CCOUPONS", "2026-06-18", "11:45:30")], {
      earlier: [await loadTexts(sample)],
    });
    expect(days.map((day) => table(day, "CSCENARIOS plain") !== undefined)).toEqual([true]);
  });
});

test("hashes are of the files' bytes, and progress rises to 1", async () => {
  const fractions: number[] = [];
  const day = await loadDay([fileFromBytes("day.zip", zipOf(sample))], {
    hashes: true,
    onProgress: ({ fraction }) => fractions.push(fraction),
  });
  expect(day.files.find((file) => file.kind === "CSCENARIOS")?.sha256).toBe(
    createHash("sha256").update(sample.CSCENARIOS).digest("hex"),
  );
  expect(fractions).toEqual(fractions.toSorted((left, right) => left - right));
  expect(fractions.at(-1)).toBe(1);
});
