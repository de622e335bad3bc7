import { messageTexts, nameOf } from "../../support/messages";
import { add, type Edit, only, reconciled, replace } from "./listed-day";

test.each([
  "CCPALLOCAS.C0",
  "CCPALLOCBS.C0",
  "CCPCOLLATERALFEES.C0",
  "CINIMARGINCALCSCENARIO.C2",
  "CMARGINFLOORCALC.C2",
  "CTOTALINITIALMARGIN.C2",
  "CSCENARIOS.C2",
])("%s without its last line is named as unchecked, and is no break", async (file) => {
  const { breaks, unchecked } = await reconciled([replace(file, /[^\n]*\n$/, "")]);
  expect(breaks).toEqual([]);
  expect(unchecked.map(({ cause }) => cause)).toEqual([expect.stringContaining(file.split(".")[0])]);
});

describe("the FIXML reports", () => {
  const fixml = only(/\.C9$|^(CACCOUNTSETTLCCP|CCASHMOV[A-Z]+|CPLEDGES|CCOLLATERALFEES)\.C0$/);
  const clearing = messageTexts("clearing");
  const [header] = clearing[nameOf(clearing, "CTOTALINITIALMARGIN")].split("\n");
  const line = ([MarginAccount, total, VM]: [string, number, number]) => {
    const values = {
      ...{ exchName: "BMCL", contractGroup: "C9", rptCod: "REP-MAR-004", rptName: "CTOTALINITIALMARGIN" },
      ...{ rptType: "EndOfDay", rptSessionDate: "2026-06-17", MarginAccountMember: "I100", ClearingMember: "I100" },
      ...{ MarginAccount, Currency: "EUR", VM, "Initial Margin": total, "IM Total": total },
    };
    return header
      .split(";")
      .map((name) => values[name as keyof typeof values] ?? "")
      .join(";");
  };
  const irs = (...accounts: [string, number, number][]): Edit =>
    add("CTOTALINITIALMARGIN-EOD.csv", header, ...accounts.map(line));
  const SWAPS1: [string, number, number] = ["SWAPS1", 3_000_000, 100_000];
  const SWAPS2: [string, number, number] = ["SWAPS2", 1_250_000, -20_000];
  const OTHER_CASH = "COLSWAPS: Cash other than margins, EUR";

  test("alone, count no margin or cash as recomputed, and name the IRS result as absent", async () => {
    const { checks, missing } = await reconciled([fixml]);
    expect(checks.filter(({ name, isTie }) => !isTie && /margin|cash (by|mov)/i.test(name))).toEqual([]);
    expect(missing).toContain("CTOTALINITIALMARGIN (IRS)");
  });

  test("tie to the IRS result: margins of 3,000,000 and 1,250,000, and cash of 100,000 - 20,000", async () => {
    const { breaks, unchecked, check } = await reconciled([fixml, irs(SWAPS1, SWAPS2)]);
    expect([...breaks, ...unchecked]).toEqual([]);
    expect(check(OTHER_CASH)).toMatchObject({ ours: 80_000, reported: 80_000, isTie: true });
  });

  test("break on another initial margin", async () => {
    const { breaks } = await reconciled([fixml, irs(SWAPS1, ["SWAPS2", 1_200_000, -20_000])]);
    expect(breaks).toMatchObject([{ account: "SWAPS2", ours: 1_200_000, reported: 1_250_000 }]);
  });

  test("cannot leave out an account that the IRS result margins", async () => {
    const { unchecked } = await reconciled([fixml, irs(SWAPS1, SWAPS2, ["SWAPS3", 500, 0])]);
    expect(unchecked).toMatchObject([{ account: "SWAPS3", reported: 500 }]);
  });

  test("cannot leave out the day's gain", async () => {
    const noGain = replace("CCASHMOVBRKD.C0", /<PayCol Typ="2".*/, "");
    const { check } = await reconciled([fixml, noGain, irs(SWAPS1, SWAPS2)]);
    expect(check(OTHER_CASH)).toMatchObject({ status: "unchecked", ours: 80_000, reported: 0 });
  });
});
