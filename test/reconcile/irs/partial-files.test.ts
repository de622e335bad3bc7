import { english } from "../../../src/engine/text";
import { reconcile } from "../../../src/reconcile/irs/reconcile";
import { verdictOf } from "../../../src/reconcile/verdict";
import type { ClearingDay } from "../../../src/session/clearing-day";
import { expectAmount, expectedResults } from "../../support/expected";
import { sampleDay } from "../../support/sample";
import { breaksOf, checksOf, edited, expectFault, without } from "./faults";

const TOTALS = "CTOTALINITIALMARGIN";
const NOT_IN_SAMPLE = ["CTRADES", "COPINIRSFRA", "CCONSIDERATIONS", "CSTRESSTESTING", "CBACKTESTING"];
const house = expectedResults().accounts[0];
let day: ClearingDay;
beforeAll(async () => (day = await sampleDay()));

function houseChecks(of: ClearingDay, settings = {}) {
  const own = checksOf(of, settings).filter((check) => check.account === "HOUSE01");
  return Object.fromEntries(own.map((check) => [check.measure, check]));
}

describe("with a file missing", () => {
  test.each([
    ...["CCOUPONS", "CCURVES", "CFIXING", "CSCENARIOS", "CMARGINPARAMETERS", "CLIQUIDITYMARGIN"],
    ...["CSENSITIVITY", "CWORSTSCENARIOS", "CLIQUIDMARGIN", TOTALS],
  ])("no %s: nothing breaks, and the file is named", (file) => {
    const findings = reconcile(without(day, file), {});
    const unchecked = findings[0].checks.filter((check) => check.status === "unchecked");
    expect(verdictOf(findings).outcome).toBe("incomplete");
    expect(unchecked.filter((check) => !english(check.cause!).includes(file))).toEqual([]);
    expect(findings[0].missing.map((missing) => missing.file).sort()).toEqual([file, ...NOT_IN_SAMPLE].sort());
  });

  test("with BME's results removed, ours are still shown", () => {
    const checks = houseChecks(without(day, TOTALS, "CWORSTSCENARIOS", "CLIQUIDMARGIN", "CSENSITIVITY"));
    expect(checks["IM total"]).toMatchObject({ status: "unchecked", reported: null, headline: true });
    expectAmount(checks["IM total"].ours, house.totalIm);
  });

  test("public files alone check no margin, and say so", () => {
    const findings = reconcile(without(day, "CCOUPONS", "CSENS", "CWORST", "CLIQUIDMARGIN", TOTALS, "CMARGIN"), {});
    expect(verdictOf(findings).outcome).toBe("incomplete");
  });

  test("inputs with nothing to compare are not a match", () => {
    const findings = reconcile(without(day, "CCOUPONS", "CCURVES", "CWORST", "CLIQUIDMARGIN", TOTALS), {});
    expect(verdictOf(findings)).toMatchObject({ outcome: "nothing", counts: { match: 0, break: 0 } });
  });

  test("ten euros in the total are found with no trades, curves or scenarios", () => {
    const changed = edited(
      day,
      TOTALS,
      (row) => row.MarginAccount === "HOUSE01" && { "IM Total": row["IM Total"] + 10 },
    );
    const breaks = breaksOf(without(changed, "CCOUPONS", "CCURVES", "CSCENARIOS"));
    expectFault(breaks, ["HOUSE01"], "IM total, BME's own arithmetic", /away from what its own components give/);
  });
});

describe("with BME's sensitivities in place of the trades", () => {
  test("they are never matched with themselves, and an estimate is not a break", () => {
    const checks = houseChecks(without(day, "CCOUPONS"));
    expect(checks["Sensitivities, delta"].status).toBe("unchecked");
    expect(checks["HVaR, from BME's sensitivities"]).toMatchObject({ status: "unchecked", reported: house.hvar });
    expectAmount(checks["HVaR, from BME's sensitivities"].ours, house.hvarDeltaGamma);
    const matched = Object.values(checks).filter((check) => check.status === "match");
    expect(matched.filter((check) => !/BME's/.test(check.measure))).toEqual([]);
    expect(checks["PSA, from BME's sensitivities"].status).toBe("match");
  });

  test("if BME says that it used delta-gamma, the comparison counts", () => {
    const reporting = (hvar: number) => {
      const change = { "IM calculate method": "DELTA_GAMMA_MAX_ES_VAR", "HVaR Value": hvar };
      const changed = edited(
        without(day, "CCOUPONS", "CWORST"),
        TOTALS,
        (row) => row.MarginAccount === "HOUSE01" && change,
      );
      return houseChecks(changed)["HVaR, from BME's sensitivities"].status;
    };
    expect([reporting(house.hvarDeltaGamma), reporting(house.hvarDeltaGamma + 100)]).toEqual(["match", "break"]);
  });

  test("deltas per unit of rate are told apart from an estimate's error", () => {
    const perUnit = (row: any) => ({ "Zero Delta": row["Zero Delta"] * 1e4, "Zero Gamma": row["Zero Gamma"] * 1e8 });
    const changed = edited(
      without(day, "CCOUPONS"),
      "CSENSITIVITY",
      (row) => row.MarginAccount === "CLIENT01" && perUnit(row),
    );
    expectFault(breaksOf(changed), ["CLIENT01"], "HVaR, from BME's sensitivities", /delta units as per unit of rate/);
  });
});

describe("a figure that we take from BME", () => {
  test("a PSA that we cannot compute leaves it and the total unchecked, but a wrong total still breaks", () => {
    const multicurrency = edited(day, "CLIQUIDITYMARGIN", () => ({ PV01Max: 50_000 }));
    const checks = houseChecks(multicurrency);
    expect(checks.PSA).toMatchObject({
      status: "unchecked",
      ours: null,
      cause: expect.stringContaining("multicurrency"),
    });
    expect(checks["IM total"]).toMatchObject({ status: "unchecked", cause: expect.stringContaining("BME's own PSA") });
    const wrong = edited(multicurrency, TOTALS, (row) => ({ "IM Total": row["IM Total"] + 10 }));
    expect(houseChecks(wrong)["IM total"].status).toBe("break");
  });

  test("so does an OPSM", () => {
    const checks = houseChecks(edited(day, TOTALS, (row) => ({ OPSM: 500, "IM Total": row["IM Total"] + 500 })));
    expect([checks.OPSM.status, checks["IM total"].status]).toEqual(["unchecked", "unchecked"]);
    expect(checks["IM total, BME's own arithmetic"].status).toBe("match");
  });

  test("an unknown account class is asked for, and the answer settles it", () => {
    const classless = edited(
      edited(day, TOTALS, () => ({ InfoType: null })),
      "CCOUPONS",
      () => ({ AccountClass: null }),
    );
    expect(houseChecks(classless)["IM total"]).toMatchObject({
      status: "unchecked",
      cause: expect.stringContaining("house or a client"),
    });
    expect(houseChecks(classless, { accountClasses: { HOUSE01: "house" } })["IM total"].status).toBe("match");
  });
});

describe("an account on one side only", () => {
  const dropping = (file: string, field: string) =>
    edited(day, file, (row) => (row[field] === "CLIENT02" ? null : undefined));

  test.each([
    ["CCOUPONS", "PositionAccount", "IM total", /its trades are missing from CCOUPONS/],
    [TOTALS, "MarginAccount", "IM total", /missing from CTOTALINITIALMARGIN/],
    ["CSENSITIVITY", "MarginAccount", "Sensitivities, delta", /missing from CSENSITIVITY/],
    ["CLIQUIDMARGIN", "MarginAccount", "Bucket PV01", /missing from CLIQUIDMARGIN/],
  ])("not in %s", (file, field, step, cause) => {
    const breaks = breaksOf(dropping(file, field)).map((check) => ({
      ...check,
      measure: check.measure.replace(/, from .*/, ""),
    }));
    expectFault(breaks, ["CLIENT02"], step, cause);
  });
});

test("a trade that cannot be valued is no break, and leaves its own account unchecked, naming the field", () => {
  const changed = edited(
    day,
    "CCOUPONS",
    (row) => row["CCP Trade Id"] === "T000001" && { "Day Count Fraction": "BUS/252" },
  );
  const open = checksOf(changed).filter((check) => check.status !== "match");
  expect(new Set(open.map((check) => check.status))).toEqual(new Set(["unchecked"]));
  expect(new Set(open.map((check) => check.account))).toEqual(new Set(["", "HOUSE01"]));
  expect(houseChecks(changed)["IM total"].cause).toMatch(/Day Count Fraction.*T000001/);
  expect(houseChecks(changed)["IM total, BME's own arithmetic"].status).toBe("match");
});

test("a second fault is named beside the first, and an unrelated step keeps its own cause", () => {
  let changed = edited(day, "CMARGINPARAMETERS", () => ({ Hvar: 0.985, MRiesgo: 1.2 }));
  changed = edited(
    changed,
    "CLIQUIDITYMARGIN",
    (row) => row["Bucket multiplier"] === 5 && { LiquidityMultiplier: row.LiquidityMultiplier + 1 },
  );
  const checks = houseChecks(changed);
  expect(checks.Surcharge.cause).not.toMatch(/rank/);
  expect(checks["IM total"].cause).toMatch(
    /First differs at "HVaR".*rank 10.*Also at "Surcharge".*Besides: .*multiplier of 1.1/,
  );
});

describe("however CCOUPONS signs its amounts", () => {
  const AMOUNTS = ["Coupon Amount", "Coupon NPV - Currency", "Coupon NPV - Settlement Currency"];
  const signing = (sign: (amount: number) => number) =>
    edited(day, "CCOUPONS", (row) => Object.fromEntries(AMOUNTS.map((column) => [column, sign(row[column])])));

  test.each([
    ["with no sign", Math.abs],
    ["from the clearing house's side", (amount: number) => -amount],
  ])("%s, nothing breaks", (_, sign) => {
    expect(checksOf(signing(sign)).filter((check) => check.status !== "match")).toEqual([]);
  });

  test("one coupon with the wrong sign does", () => {
    const isIt = (row: any) => row["Coupon NPV - Currency"] === 3675802.87;
    const changed = edited(day, "CCOUPONS", (row) => isIt(row) && { "Coupon NPV - Currency": -3675802.87 });
    expectFault(breaksOf(changed), ["HOUSE01"], "Coupon NPV", /1 of .* \(trade T000001, fixed coupon paid 2027-06-02/);
  });
});

test("every cause has its Spanish, with nothing left unfilled", () => {
  const changed = edited(
    day,
    "CCURVES",
    (row) => row["KnotPoint Symbol"] === "10Y" && { "Zero Rate Curve value": 0.04 },
  );
  const causes = reconcile(changed, {})[0].checks.flatMap((check) => check.cause ?? []);
  expect(causes.length).toBeGreaterThan(20);
  for (const cause of causes as any[]) {
    expect(cause.es).not.toBe(cause.en);
    expect(cause.en + cause.es).not.toMatch(/undefined|NaN|\[object/);
  }
});
