import { marginOf } from "../../src/session/irs/account-margin";
import type { SheetPlan } from "../../src/workbook/sheet-plan";
import { writeXlsx } from "../../src/workbook/xlsx/write-xlsx";
import { evidenceOf, pageCount } from "../support/evidence";
import { expectedResults } from "../support/expected";
import {
  converted,
  describeInLibreOffice,
  edited,
  LIBREOFFICE_TIMEOUT_MS,
  type Recalculated,
  recalculated,
  rowOf,
  sheetsWithErrors,
  staleValues,
} from "../support/libreoffice";
import { editRows, loadTexts, rowsOf, sampleDay, sampleTexts, withoutFiles } from "../support/sample";
import { twoCurrencyDay } from "../support/two-currencies";
import { readXlsx } from "../support/xlsx-reader";

const { accounts } = expectedResults();

const setInput = (plans: readonly SheetPlan[], sheet: string, values: Record<string, number>) =>
  edited(plans, sheet, ([label, value, ...rest]) => [label, values[String(label)] ?? value, ...rest]);

describeInLibreOffice("an account's evidence, recalculated without its saved values", () => {
  const plans: Record<string, readonly SheetPlan[]> = {};
  const wanted: Record<string, number | null> = {};
  let books: Record<string, Recalculated>;
  const byFormulas = (name: string, label = "Total IM") => rowOf(books[name], "Cover", label)[4];

  beforeAll(async () => {
    const [day, texts] = [await sampleDay(), sampleTexts()];
    for (const { account } of accounts) plans[account] = await evidenceOf(day, account);
    plans.of2018 = await evidenceOf(day, "HOUSE01", { circular: "2018", revalue: "all", hvarRank: 30 });
    plans.spanish = await evidenceOf(day, "HOUSE01", undefined, undefined, "es");
    plans.percentile = await evidenceOf(day, "CLIENT02", { conventions: { "hvar-tail": "percentile" } });
    plans.currencies = await evidenceOf(await twoCurrencyDay(0.2), "BOTH");
    const bare = withoutFiles(texts, "CCOUPONS", "CTOTALINITIALMARGIN");
    const house = { accountClasses: { HOUSE01: "house" } } as const;
    plans.deltaGamma = await evidenceOf(await loadTexts(bare), "HOUSE01", house);
    plans.noCurves = await evidenceOf(await loadTexts(withoutFiles(bare, "CCURVES")), "HOUSE01", house);
    // With no move in any scenario, every P&L ties.
    const still = editRows(texts, "CSCENARIOS", (row) => ({ ...row, "IRT Shift Scalated": 0 }));
    const renamed = editRows(still, "CCOUPONS", (row) => ({ ...row, "CCP Trade Id": `=1+${row["CCP Trade Id"]}` }));
    plans.tiesAndText = await evidenceOf(await loadTexts(renamed), "HOUSE01", {}, "=1+T000002");

    // Each change is made twice: on the sheets, and in the files for the engine.
    const parameters = editRows(texts, "CMARGINPARAMETERS", (row) => ({
      ...row,
      Hvar: 0.975,
      Es: 0.998,
      "Mpor House": 8,
      MRiesgo: 1.3,
    }));
    const survey = editRows(parameters, "CLIQUIDITYMARGIN", (row) => ({ ...row, NominalMax: 1_000_000 }));
    wanted.parameters = marginOf(await loadTexts(survey), "HOUSE01").totalIm;
    const typed = { "HVaR confidence": 0.975, "ES confidence": 0.998, "MPOR days": 8, "Solvency multiplier": 1.3 };
    const smallMarket = edited(setInput(plans.HOUSE01, "Margin", typed), "PSA EUR", (row) =>
      row.map((cell) => (Number(cell) >= 40_000_000 ? 1_000_000 : cell)),
    );
    const moved = editRows(bare, "CSENSITIVITY", (row) =>
      row["Index ID"] === "ESTR" && row["Tenor symbol"] === "7Y" ? { ...row, "Zero Delta": -900_000 } : row,
    );
    wanted.delta = marginOf(await loadTexts(moved), "HOUSE01", house).totalIm;
    const delta = setInput(plans.deltaGamma, "Sensitivities", { "ESTR 7Y": -900_000 });
    const tooLong = setInput(plans.currencies, "Margin", { "HVaR confidence": -1, "ES confidence": 99 });
    books = await recalculated({ ...plans, parameters: smallMarket, delta, tooLong });
  }, LIBREOFFICE_TIMEOUT_MS);

  test("in Spanish, it calculates the same across its renamed sheets", () => {
    const [, , ours, status, total, agreement] = rowOf(books.spanish, "Portada", "IM total");
    expect([status, agreement]).toEqual(["coincide", "coincide"]);
    expect([ours, total]).toEqual([rowOf(books.HOUSE01, "Cover", "Total IM")[2], byFormulas("HOUSE01")]);
    expect(sheetsWithErrors(books.spanish)).toEqual([]);
  });

  test.each<any>(accounts)("gives the total IM of $account that QuantLib gave", ({ account, totalIm }) => {
    expect(Math.abs(Number(byFormulas(account)) - totalIm)).toBeLessThan(1);
    expect(rowOf(books[account], "Trade", "Difference")[1]).toBeCloseTo(0, 2);
  });

  test("has no error, and saves the values that its formulas give", () => {
    for (const [name, own] of Object.entries(plans)) {
      expect([name, sheetsWithErrors(books[name])]).toEqual([name, []]);
      const summaries = own.filter(({ printedRows }) => printedRows !== 0 || name === "currencies");
      expect([name, staleValues(summaries, books[name]).slice(0, 3)]).toEqual([name, []]);
    }
  });

  test.each(["parameters", "delta"])("follows a change of %s as the engine does", (change) => {
    expect(byFormulas(change)).toBeCloseTo(wanted[change]!, 2);
    expect(rowOf(books[change], "Cover", "Total IM")[5]).toBe("differs");
  });

  test("interpolates a percentile between two ranks", () => {
    // 1 + 999 x 1% is rank 10.99.
    const [tenth, eleventh] = books.percentile.cellsOf("Ranking").filter(([rank]) => rank === 10 || rank === 11);
    expect(byFormulas("percentile", "HVaR")).toBeCloseTo(-0.01 * Number(tenth[6]) - 0.99 * Number(eleventh[6]), 4);
  });

  test("gives no figure for a tail longer than its table, or for a confidence level of 99", () => {
    expect(sheetsWithErrors(books.tooLong)).toContain("Cover");
    expect([byFormulas("tooLong", "HVaR"), byFormulas("tooLong", "ES")]).toEqual([NaN, NaN]);
  });

  test("ranks each scenario once revalued as CWORSTSCENARIOS does", () => {
    const reported = rowsOf(sampleTexts(), "CWORSTSCENARIOS")
      .filter((row) => row.MarginAccount === "HOUSE01" && row["Scenario Type"] === "NS")
      .map((row) => [row["Scenario ID"], Number(row["Ordinal Scenario"])]);
    const rows = books.HOUSE01.cellsOf("Ranking").filter(([rank]) => typeof rank === "number");
    const ranked = rows.slice(0, 20).sort((one, other) => Number(one[5]) - Number(other[5]));
    expect(ranked.map((row) => [row[1], row[5]])).toEqual(reported);
  });

  test("repeats the coupons' header on each page", () => {
    const row = books.HOUSE01.cellsOf("Trade").findIndex(([first]) => first === "Line") + 1;
    expect(books.HOUSE01.names.get("_xlnm.Print_Titles")).toBe(`Trade!$${row}:$${row}`);
  });

  test("applies the floor between currencies, and marks what is BME's own", () => {
    expect(byFormulas("currencies")).toBeCloseTo(0.2 * (1000 + 450) * 1.1 + 7 + 3, 6);
    expect(rowOf(books.currencies, "Cover", "PSA").slice(3)).toEqual(["unchecked", 7, "given"]);
  });

  test("goes as far as the files do, and calls nothing a match that BME did not report", () => {
    const { hvarDeltaGamma } = accounts.find(({ account }: any) => account === "HOUSE01");
    expect(Math.abs(Number(byFormulas("noCurves", "Base IM")) - hvarDeltaGamma)).toBeLessThan(1);
    expect(rowOf(books.noCurves, "Cover", "Total IM").slice(1)).toEqual(["", "", "unchecked", "", ""]);
    expect(rowOf(books.deltaGamma, "Cover", "Total IM")[3]).toBe("unchecked");
  });

  test("keeps a file's text as text", () => {
    expect(rowOf(books.tiesAndText, "HVaR by trade", "=1+T000002")[1]).toEqual(expect.any(Number));
  });

  test(
    "prints on at most ten pages, and so does a day's data",
    async () => {
      const files = [
        await writeXlsx({ days: [], plans: plans.HOUSE01 }),
        await writeXlsx({ days: [await sampleDay()], plans: [] }),
      ];
      for (const pdf of await converted(files, "pdf")) expect(pageCount(pdf)).toBeLessThanOrEqual(10);
    },
    LIBREOFFICE_TIMEOUT_MS,
  );
});

test("no text of a file enters a formula, and every function is one that Excel 2016 has", async () => {
  const scenarios = editRows(sampleTexts(), "CCOUPONS", (row) => ({
    ...row,
    "CCP Trade Id": `=CMD(${row["CCP Trade Id"]})`,
  }));
  const { parts } = readXlsx(
    await writeXlsx({ days: [], plans: await evidenceOf(await loadTexts(scenarios), "HOUSE01") }),
  );
  const formulas = Object.values(parts).flatMap((part) => part.match(/<f>.*?<\/f>/g) ?? []);
  expect([...new Set(formulas.join("").match(/[A-Z.]+(?=\()/g))].sort().join(" ")).toBe(
    "ABS AND IF INDEX MATCH MAX MIN NA ROUND ROWS SMALL SQRT SUM SUMIF SUMPRODUCT",
  );
});

test("a trade that the account does not hold, or a day without scenarios, is refused", async () => {
  await expect(evidenceOf(await sampleDay(), "HOUSE01", {}, "T9")).rejects.toThrow('HOUSE01 holds no trade "T9"');
  await expect(evidenceOf(await loadTexts(withoutFiles(sampleTexts(), "CSCENARIOS")), "HOUSE01")).rejects.toThrow(
    /CSCENARIOS/,
  );
});
