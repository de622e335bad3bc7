import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";

export const SAMPLES = join(__dirname, "../../samples");

/** A pack's results, as QuantLib and numpy gave them. */
export function expectedResults(path = join(SAMPLES, "sample.expected.json")) {
  return JSON.parse(readFileSync(path, "utf8"));
}

/** The packs' own rule: within one euro or one part in a million, since their files round coupons to cents. */
export function expectAmount(actual: unknown, expected: number) {
  const allowed = Math.max(1, 1e-6 * Math.abs(expected));
  if (typeof actual !== "number" || !(Math.abs(actual - expected) <= allowed)) expect(actual).toBe(expected);
}

/** A pack's zero rates as a range of cells. */
export function historyRange(path: string) {
  const [header, ...lines] = gunzipSync(readFileSync(path)).toString().trim().split(/\r?\n/);
  return [
    header.split(","),
    ...lines.map((line) => line.split(",").map((cell, column) => (column === 0 ? cell : Number(cell)))),
  ];
}
