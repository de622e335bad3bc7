import { isoDay } from "../../../src/engine/calendar/day";
import type { ClearingDay } from "../../../src/session/clearing-day";
import { breaksOf, checksOf, edited, expectFault, type Row, rowsIn } from "./faults";

const TOTALS = "CTOTALINITIALMARGIN";

function distinct(values: string[]) {
  return [...new Set(values)].sort();
}

/** What both packs must give. Which accounts a fault reaches is read from the pack's rows, never from our results. */
export function describeReconciliation(load: () => Promise<ClearingDay>, expected: any) {
  const everyAccount: string[] = distinct(expected.accounts.map((figures: any) => figures.account));
  let day: ClearingDay;
  let unpaid: Row[];
  beforeAll(async () => {
    day = await load();
    unpaid = rowsIn(day, "CCOUPONS").filter((row) => row["Payment date"] > day.date!);
  }, 60_000);

  const inTotals = (account: string, change: (row: Row) => Row) =>
    edited(day, TOTALS, (row) => row.MarginAccount === account && change(row));
  const inParameters = (change: Row) => edited(day, "CMARGINPARAMETERS", () => change);
  const holders = (holds: (row: Row) => boolean) => distinct(unpaid.filter(holds).map((row) => row.PositionAccount));
  const totalOf = (row: Row, base: number) => ({
    "Initial Margin": base,
    "IM Total": base * rowsIn(day, "CMARGINPARAMETERS")[0].MRiesgo + row["PSA Amount"],
  });

  test("the whole pack matches at every step, in the order of the calculation", () => {
    const checks = checksOf(day);
    expect(checks.filter((check) => check.status !== "match")).toEqual([]);
    expect(checks.filter((check) => check.headline).map((check) => [check.account, check.reported])).toEqual(
      everyAccount.map((account) => [account, expected.accounts.find((own: any) => own.account === account).totalIm]),
    );
    const steps = checks.filter((check) => check.account === "HOUSE01" && !check.measure.includes("own arithmetic"));
    expect(steps.map((check) => check.measure)).toEqual([
      ...[
        "Discount factors",
        "Fixings",
        "Overnight fixings, compounded",
        "Coupon amounts",
        "Coupon NPV",
        "Trade NPV",
        "Coupons paid",
      ],
      ...["NPV", "Sensitivities, delta", "Sensitivities, gamma", "Worst scenarios, plain", "Worst scenarios, scaled"],
      ...["HVaR", "ES", "Base IM", "Bucket PV01", "Hedge ratios", "Hedge face amounts", "Surcharge"],
      ...["Bucket adjustment", "PSA", "IM total"],
    ]);
  });

  describe("a missing trade", () => {
    const trade = () => unpaid.find((row) => row.PositionAccount === "CLIENT01")!["CCP Trade Id"];
    const worth = () =>
      unpaid
        .filter((row) => row["CCP Trade Id"] === trade())
        .reduce((npv, row) => npv + row["Coupon NPV - Currency"], 0);

    test("in our coupons", () => {
      const id = trade();
      const breaks = breaksOf(edited(day, "CCOUPONS", (row) => (row["CCP Trade Id"] === id ? null : undefined)));
      expectFault(
        breaks,
        ["CLIENT01"],
        "NPV",
        /A trade, or coupons of one, worth .* seems to be missing from CCOUPONS/,
      );
      expect(breaks[0].difference).toBeCloseTo(-worth(), 0);
      expect(breaks.at(-1)).toMatchObject({ measure: "IM total", headline: true, consequence: true });
    });

    test("in BME's NPV", () => {
      const breaks = breaksOf(inTotals("CLIENT01", (row) => ({ NPV: row.NPV - worth() })));
      expectFault(breaks, ["CLIENT01"], "NPV", new RegExp(`Trade ${trade()}, .* missing from BME's NPV`));
    });

    test("that is in another account's coupons", () => {
      const id = trade();
      const moved = edited(day, "CCOUPONS", (row) => row["CCP Trade Id"] === id && { PositionAccount: "CLIENT02" });
      expectFault(breaksOf(moved), ["CLIENT01", "CLIENT02"], "NPV", new RegExp(`Trade ${id}, worth`));
    });
  });

  describe("a changed fixing", () => {
    const fixed = () => unpaid.find((row) => row.Floating_Index === "EURIBOR_3M" && row.fixingDate < day.date!)!;

    test("in CFIXING", () => {
      const { fixingDate } = fixed();
      const isIt = (row: Row) => row["Index ID"] === "EURIBOR_3M" && row["Fixing Date"] === fixingDate;
      const changed = edited(day, "CFIXING", (row) => isIt(row) && { "Interest rate": row["Interest rate"] + 0.001 });
      const accounts = holders((row) => row.Floating_Index === "EURIBOR_3M" && row.fixingDate === fixingDate);
      expectFault(
        breaksOf(changed),
        accounts,
        "Fixings",
        new RegExp(`fixing EURIBOR_3M ${isoDay(fixingDate)} is .* in CFIXING`),
      );
    });

    test("in BME's coupon", () => {
      const coupon = fixed();
      const isIt = (row: Row) =>
        ["CCP Trade Id", "Floating_Index", "fixingDate"].every((field) => row[field] === coupon[field]);
      const breaks = breaksOf(edited(day, "CCOUPONS", (row) => isIt(row) && { rate: 0.05 }));
      expectFault(
        breaks,
        [coupon.PositionAccount],
        "Fixings",
        new RegExp(`but 5% in the coupons of ${coupon["CCP Trade Id"]}`),
      );
    });

    test("of the overnight rate", () => {
      const isRunning = (row: Row) => row["Flow Type"] === "O" && row.startDate < day.date!;
      const start = Math.min(...unpaid.filter(isRunning).map((row) => row.startDate));
      const isIt = (row: Row) => row["Index ID"] === "ESTR" && row["Fixing Date"] === start;
      const changed = edited(day, "CFIXING", (row) => isIt(row) && { "Interest rate": row["Interest rate"] + 0.001 });
      const accounts = holders((row) => isRunning(row) && row.startDate === start);
      expectFault(
        breaksOf(changed),
        accounts,
        "Overnight fixings, compounded",
        new RegExp(`One fixing from ${isoDay(start)}`),
      );
    });
  });

  describe("one curve knot", () => {
    const moved = (index: string, tenor: string, alsoFactor: boolean) =>
      edited(day, "CCURVES", (row) => {
        if (row["Index ID"] !== index || row["KnotPoint Symbol"] !== tenor) return undefined;
        const zeroRate = row["Zero Rate Curve value"] + 0.0002;
        const factor = Math.exp((-zeroRate * row["KnotPoint Maturity Offset Multiplier"]) / 365);
        return { "Zero Rate Curve value": zeroRate, ...(alsoFactor && { "Discount Curve value": factor }) };
      });
    const sensitive = (index: string, tenor: string) =>
      distinct(
        rowsIn(day, "CSENSITIVITY")
          .filter((row) => row["Index ID"] === index && row["Tenor symbol"] === tenor && row["Zero Delta"] !== 0)
          .map((row) => row.MarginAccount),
      );

    test("of the discount curve", () => {
      const cause = /curve knot ESTR 30Y \(.*% in CCURVES\) moved by -2 bp/;
      expectFault(breaksOf(moved("ESTR", "30Y", true)), sensitive("ESTR", "30Y"), "Discount factors", cause);
    });

    test("of a forward curve", () => {
      const cause = /curve knot EURIBOR_3M 10Y .* moved by -2 bp/;
      expectFault(breaksOf(moved("EURIBOR_3M", "10Y", true)), sensitive("EURIBOR_3M", "10Y"), "Coupon amounts", cause);
    });

    test("whose zero rate and discount factor disagree", () => {
      const breaks = breaksOf(moved("EURIBOR_3M", "10Y", false));
      expectFault(breaks.slice(0, 1), [""], "Curve discount factors", /curve knot EURIBOR_3M 10Y .* moved by -2 bp/);
      expect(distinct(breaks.slice(1).map((check) => check.account))).toEqual(sensitive("EURIBOR_3M", "10Y"));
    });

    test("in BME's discount factor alone", () => {
      const isIt = (row: Row) => row["Index ID"] === "ESTR" && row["KnotPoint Symbol"] === "5Y";
      const changed = edited(day, "CCURVES", (row) => isIt(row) && { "Discount Curve value": 0.5 });
      expectFault(breaksOf(changed), [""], "Curve discount factors", /curve knot ESTR 5Y/);
    });
  });

  describe("a wrong rank", () => {
    test("in the parameters", () => {
      const { NonScaledScenariosNumber: count } = rowsIn(day, "CMARGINPARAMETERS")[0];
      const breaks = breaksOf(inParameters({ Hvar: 1 - 15 / count }));
      expectFault(breaks, everyAccount, "HVaR", new RegExp(`Tail rank ${expected.hvarRank} in place of rank 15`));
    });

    test("in BME's HVaR", () => {
      const isFourth = (row: Row) =>
        row.MarginAccount === "CLIENT02" && row["Scenario Type"] === "NS" && row["Ordinal Scenario"] === 4;
      const loss = -rowsIn(day, "CWORSTSCENARIOS").find(isFourth)!["Scenario Amount"];
      const changed = inTotals("CLIENT02", (row) => ({ "HVaR Value": loss, ...totalOf(row, loss * Math.sqrt(7 / 5)) }));
      const breaks = breaksOf(changed);
      expectFault(breaks, ["CLIENT02"], "HVaR", new RegExp(`Tail rank 4 in place of rank ${expected.hvarRank}`));
      expect(breaks.at(-1)!.measure).toBe("IM total");
    });

    test("in the ES parameter", () => {
      const { ScaledScenariosNumber: count } = rowsIn(day, "CMARGINPARAMETERS")[0];
      const cause = new RegExp(`Averaging the worst ${expected.esCount} in place of the worst 8`);
      expectFault(breaksOf(inParameters({ Es: 1 - 8 / count })), everyAccount, "ES", cause);
    });
  });

  describe("a wrong multiplier", () => {
    test("in the parameters", () => {
      const { MRiesgo } = rowsIn(day, "CMARGINPARAMETERS")[0];
      const cause = new RegExp(`solvency multiplier of ${MRiesgo} in place of the 1.25 of CMARGINPARAMETERS`);
      expectFault(breaksOf(inParameters({ MRiesgo: 1.25 })), everyAccount, "IM total", cause);
    });

    test("in BME's total", () => {
      const changed = inTotals("HOUSE01", (row) => ({ "IM Total": row["Initial Margin"] * 1.2 + row["PSA Amount"] }));
      expectFault(breaksOf(changed), ["HOUSE01"], "IM total", /solvency multiplier of 1.2 in place of/);
    });
  });

  describe("ten euros, though inside the relative tolerance of the largest account", () => {
    test.each([
      ["IM Total", "IM total", /IM total of .* is 10.0\d away from what its own components give|is 9.99 away/],
      ["Initial Margin", "Base IM", /Base IM of .* away from what its own HVaR and ES give/],
      ["HVaR Value", "HVaR", /HVaR of .* is 10.00 away from what its own worst scenarios give/],
      // The mean of amounts that were rounded to cents may be a cent out.
      ["ES Value", "ES", /ES of .* is (9.99|10.00|10.01) away from what its own worst scenarios give/],
      ["PSA Amount", "PSA", /PSA of .* away from what its own buckets give/],
      ["NPV", "NPV", /The sensitivities agree, so the gap carries no rate risk/],
    ])("in %s", (column, step, cause) => {
      const changed = inTotals("HOUSE01", (row) => ({ [column]: row[column] + 10 }));
      const breaks = breaksOf(changed);
      expectFault(breaks, ["HOUSE01"], step, cause);
      expect(breaks[0].difference).toBeCloseTo(-10, 0);
      expect(breaks[0].cell).toMatchObject({ table: TOTALS, column });
      expect(rowsIn(changed, TOTALS)[breaks[0].cell!.row].MarginAccount).toBe("HOUSE01");
      expect(breaksOf(changed, { toleranceAmount: 15 })).toEqual([]);
    });
  });

  describe("a changed scenario", () => {
    const listed = () => rowsIn(day, "CWORSTSCENARIOS").filter((row) => row["Scenario Type"] === "NS");

    test("in its shift", () => {
      const id = listed().find((row) => row.MarginAccount === "HOUSE01" && row["Included in IM"] === "S")![
        "Scenario ID"
      ];
      const changed = edited(
        day,
        "CSCENARIOS plain",
        (row) => row.Scenario === id && { "ESTR 5Y": row["ESTR 5Y"] + 0.5 },
      );
      const accounts = distinct(listed().flatMap((row) => (row["Scenario ID"] === id ? [row.MarginAccount] : [])));
      const cause = new RegExp(`1 of BME's 20 worst scenarios \\(${id}: .* that scenario's shifts in CSCENARIOS`);
      const [scaling, ...ofAccounts] = breaksOf(changed);
      expect(scaling.cause).toContain(`The largest difference is at ESTR 5Y, ${id}`);
      expectFault(ofAccounts, accounts, "Worst scenarios, plain", cause);
    });

    test("that BME leaves out of its list", () => {
      const isSecond = (row: Row) =>
        row.MarginAccount === "CLIENT01" && row["Scenario Type"] === "NS" && row["Ordinal Scenario"] === 2;
      const changed = edited(day, "CWORSTSCENARIOS", (row) => (isSecond(row) ? null : undefined));
      const cause = new RegExp(`Scenario ${listed().find(isSecond)!["Scenario ID"]} .* not in BME's list`);
      expectFault(breaksOf(changed), ["CLIENT01"], "Worst scenarios, plain", cause);
    });
  });

  describe("a wrong survey figure", () => {
    const isTenYears = (row: Row) => row["Bucket multiplier"] === 10;

    test("in CLIQUIDITYMARGIN", () => {
      const changed = edited(
        day,
        "CLIQUIDITYMARGIN",
        (row) => isTenYears(row) && row["Notional interval"] === 2 && { LiquidityMultiplier: 5.5 },
      );
      // The x2 figure counts for a hedge between one and five times the market size of 40 million.
      const reaches = (row: Row) => isTenYears(row) && Math.abs(row.Notional) > 40e6 && Math.abs(row.Notional) < 200e6;
      const accounts = distinct(
        rowsIn(day, "CLIQUIDMARGIN").flatMap((row) => (reaches(row) ? [row.MarginAccount] : [])),
      );
      expect(accounts.length).toBeGreaterThan(0);
      expectFault(
        breaksOf(changed),
        accounts,
        "Surcharge",
        /bucket 10Y: .* survey in CLIQUIDITYMARGIN gives, for 10Y, .*5.5 bp at x2/,
      );
    });

    test("in BME's surcharge", () => {
      const changed = edited(
        day,
        "CLIQUIDMARGIN",
        (row) => isTenYears(row) && row.MarginAccount === "CLIENT02" && { "Additional liquidity cost": 30 },
      );
      expectFault(breaksOf(changed), ["CLIENT02"], "Surcharge", /bucket 10Y: ours .*, BME's 30/);
    });
  });

  test("delta units", () => {
    const perUnit = (row: Row) => ({ "Zero Delta": row["Zero Delta"] * 1e4, "Zero Gamma": row["Zero Gamma"] * 1e8 });
    const breaks = breaksOf(edited(day, "CSENSITIVITY", (row) => row.MarginAccount === "CLIENT01" && perUnit(row)));
    expectFault(breaks, ["CLIENT01"], "Sensitivities, delta", /delta units as per unit of rate/);
    expect(breaks.map((check) => check.measure)).toEqual(["Sensitivities, delta", "Sensitivities, gamma"]);
  });

  describe("house or client", () => {
    test("in the trades", () => {
      const changed = edited(day, "CCOUPONS", (row) => row.PositionAccount === "HOUSE01" && { AccountClass: "CI" });
      expectFault(
        breaksOf(changed),
        ["HOUSE01"],
        "Base IM",
        /as a house account, with an MPOR of 5 days in place of 7/,
      );
    });

    test("in BME's base margin", () => {
      const changed = inTotals("HOUSE01", (row) => totalOf(row, row["Initial Margin"] * Math.sqrt(7 / 5)));
      expectFault(
        breaksOf(changed),
        ["HOUSE01"],
        "Base IM",
        /as a client account, with an MPOR of 7 days in place of 5/,
      );
    });

    test("or another MPOR in the parameters", () => {
      const clients = everyAccount.filter((account) => account !== "HOUSE01");
      expectFault(
        breaksOf(inParameters({ "Mpor Client": 10 })),
        clients,
        "Base IM",
        /An MPOR of 7 days in place of the 10/,
      );
    });
  });

  test("delta-gamma only, in BME's figures", () => {
    const { hvarDeltaGamma, esDeltaGamma } = expected.accounts.find((own: any) => own.account === "CLIENT01");
    const base = Math.max(hvarDeltaGamma, esDeltaGamma) * Math.sqrt(7 / 5);
    const changed = inTotals("CLIENT01", (row) => ({
      "HVaR Value": hvarDeltaGamma,
      "ES Value": esDeltaGamma,
      ...totalOf(row, base),
    }));
    expectFault(
      breaksOf(changed),
      ["CLIENT01"],
      "HVaR",
      /Delta-gamma only, with no revaluation, would explain it \(not applied\)/,
    );
  });

  test.each([
    [
      { interpolation: "log-linear-discount" },
      "Discount factors",
      /Linear interpolation of zero rates would explain it/,
    ],
    [{ revalue: "none" }, "Worst scenarios, plain", /Revaluing the worst scenarios in full would explain it/],
    [{ circular: "2018" }, "Hedge ratios", /method of C-IRS-05\/2023 would explain it/],
  ] as const)("a wrong choice of ours, %j", (settings, step, cause) => {
    expectFault(breaksOf(day, settings), everyAccount, step, cause);
  });
}
