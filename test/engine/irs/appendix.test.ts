import { readFileSync } from "node:fs";
import { join } from "node:path";
import { sum } from "../../../src/engine/collections";
import { judge } from "../../../src/engine/irs/appendix/figure";
import { appendixFigures } from "../../../src/engine/irs/appendix/figures";
import { illustrativeSweep } from "../../../src/engine/irs/appendix/illustrative-sweep";

function figures(circular: "2023" | "2018") {
  return Object.fromEntries(
    appendixFigures(circular).map((figure) => [`${figure.measure} ${figure.of}`.trim(), figure]),
  );
}

function having(circular: "2023" | "2018", status: string) {
  return Object.entries(figures(circular)).flatMap(([name, figure]) => (figure.status === status ? [name] : []));
}

test.each([
  [10.004, 0, "match"],
  [10.02, 0, "erratum"],
  [10.02, 4, "rounding"],
  [10.03, 4, "erratum"],
  [null, 0, "given"],
])("%s against a printed 10.00, from %d rounded inputs, is %s", (computed, roundedInputs, status) => {
  expect(judge({ measure: "ratio", of: "2Y", printed: 10, computed, roundedInputs }, {}).status).toBe(status);
});

describe("2023", () => {
  const of = figures("2023");

  test("the bucket PV01s come out within two cents", () => {
    const printed = { "2Y": 4093.42, "5Y": 43193.99, "10Y": 125315.04, "20Y": 9866.25, "30Y": 9173.64 };
    for (const [tenor, pv01] of Object.entries(printed)) {
      expect(Math.abs(of[`bucketPv01 ${tenor}`].computed! - pv01)).toBeLessThan(0.02);
    }
  });

  test.each([
    ["portfolioPv01", 191_642.36, "rounding"],
    ["hedgedPv01", 191_641.95, "rounding"],
    ["surcharge 10Y", 5 + ((129_350_336.32 - 80e6) * (7 - 5)) / (200e6 - 80e6), "match"],
    ["adjustment total", 752_209.07, "rounding"],
  ])("%s", (name, computed, status) => {
    expect([of[name].computed, of[name].status]).toEqual([expect.closeTo(computed, 2), status]);
  });

  test("the errata are the three weights and the total left over from 2018", () => {
    expect(having("2023", "erratum")).toEqual(["weight 12Y", "weight 15Y", "weight 25Y", "portfolioPv01InText"]);
  });

  test("what the notes say the printed weights would give", () => {
    const twenty = 0.1 * -116.49 + 0.8 * 255.85 + 0.9 * 218.02 + 544.08 + 0.25 * 18_347.28;
    const shown = (pv01: number) => expect.stringContaining(pv01.toLocaleString("en-GB", { maximumFractionDigits: 2 }));
    expect(of["weight 15Y"].note).toMatchObject({ en: shown(twenty) });
    expect(of["weight 25Y"].note).toMatchObject({ en: shown(0.75 * 18_347.28) });
  });

  test("the face amounts and generic PV01s are given, with nothing computed beside them", () => {
    expect(having("2023", "given").map((name) => [name.split(" ")[0], of[name].computed])).toEqual([
      ...Array(5).fill(["genericPv01", null]),
      ...Array(5).fill(["faceAmount", null]),
    ]);
  });

  test("the illustrative sweep hedges the whole portfolio with swaps of a plausible PV01", () => {
    const { buckets } = illustrativeSweep();
    expect(sum(buckets.map((bucket) => bucket.ratio * bucket.genericTotalPv01))).toBeCloseTo(-191_642.36, 4);
    for (const { tenor, genericTotalPv01 } of buckets) {
      // A par bond's duration on a flat 1% curve, less the half year that the first fixed coupon takes off.
      const years = (1 - Math.exp(-0.01 * parseInt(tenor))) / (1 - Math.exp(-0.01)) - 0.5;
      expect(Math.abs(genericTotalPv01 / (100 * years) - 1)).toBeLessThan(0.01);
    }
  });
});

describe("2018", () => {
  const of = figures("2018");

  test.each([
    ["bucketPv01 5Y", -192_383.13],
    ["bucketPv01 10Y", -253_189.4],
    ["genericPv01 30Y", 2225],
    ["ratio 10Y", 349.23],
    ["ratio 30Y", 52.11],
    ["faceAmount total", 587_893_333.333 + 549_666_095.238 + 349_226_758.621 + 225_077_740.741 + 52_114_719.101],
    ["surcharge 10Y", 9.24],
    ["surcharge 20Y", 7.67],
    ["surcharge 30Y", 1],
    ["adjustment total", 3_726_717.79],
  ])("%s is an erratum for %d", (name, computed) => {
    expect([of[name].computed, of[name].status]).toEqual([expect.closeTo(computed, 2), "erratum"]);
  });

  test("everything about 2Y matches, and 20Y is dropped", () => {
    const twoYears = ["bucketPv01", "ratio", "faceAmount", "surcharge", "grossAdjustment", "adjustment"];
    expect(having("2018", "match")).toEqual(expect.arrayContaining(twoYears.map((measure) => `${measure} 2Y`)));
    expect(of["adjustment 20Y"].computed).toBe(0);
  });
});

test.each(["2023", "2018"] as const)("every erratum of %s has its sentence, and its row in the docs", (circular) => {
  const page = readFileSync(join(__dirname, "../../../docs/evidence.md"), "utf8").replace(/ +/g, " ");
  for (const { label, note } of appendixFigures(circular).filter((figure) => figure.status === "erratum")) {
    expect(note).toEqual({ en: expect.stringMatching(/\.$/), es: expect.stringMatching(/\.$/) });
    expect(page).toContain(`| ${(label as any).en} |`);
    expect(page).toContain((note as any).en);
  }
});
