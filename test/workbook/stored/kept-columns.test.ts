import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { projectPath } from "../../../scripts/project";
import { english } from "../../../src/engine/text";
import { reconcileDay } from "../../../src/reconcile/reconcile-day";
import { irsReport } from "../../../src/report/irs/margin-report";
import { stressReport } from "../../../src/report/irs/stress-report";
import { findTable, type ClearingDay } from "../../../src/session/clearing-day";
import { UNUSED_COUPON_COLUMNS } from "../../../src/workbook/stored/kept-columns";
import { OfficeHost } from "../../support/office-host/host";
import { sampleDay } from "../../support/sample";
import { savedWorkbook } from "../../support/saved-workbook";
import { startSource } from "../../support/source-in-excel";

const couponColumns = (day: ClearingDay) => findTable(day, "irs", "CCOUPONS")!.columns.map(({ name }) => name);

async function readBack(saved: string): Promise<ClearingDay> {
  const source = await startSource(new OfficeHost({ saved }), { connect: false });
  return source.readDay("BME_Day_20260617").finally(source.close);
}

test("the sample read back from its sheets gives the same margins, stress test and reconciliation", async () => {
  const day = await sampleDay();
  const stored = await readBack(await savedWorkbook(day));
  expect(couponColumns(day).length - couponColumns(stored).length).toBe(UNUSED_COUPON_COLUMNS.length);
  // Excel keeps 15 digits of a shift, which can move a margin in its last few.
  const results = async (of: ClearingDay) =>
    JSON.parse(JSON.stringify([irsReport(of), stressReport(of), await reconcileDay(of)]), (_, value) =>
      typeof value === "number" ? Math.round(value * 1e4) / 1e4 + 0 : value,
    );
  expect(await results(stored)).toEqual(await results(day));
});

test("a workbook of the first release shows the coupon columns that it lacks as unchecked", async () => {
  const saved = gunzipSync(readFileSync(projectPath("test/fixtures/layout-1-workbook.json.gz"))).toString();
  const findings = await reconcileDay(await readBack(saved));
  const absent = findings
    .flatMap(({ checks }) => checks)
    .filter(({ cause }) => /earlier version/.test(english(cause ?? "")));
  expect(absent.map(({ measure, status }) => [english(measure), status])).toEqual([
    ["CCOUPONS: Coupon Settlement Currency", "unchecked"],
    ["CCOUPONS: Coupon Previous NPV", "unchecked"],
  ]);
});

test("no calculation names a column that the sheet leaves out", () => {
  const files = ["session", "reconcile", "report", "functions"].flatMap((layer) =>
    readdirSync(projectPath("src", layer), { recursive: true, encoding: "utf8" })
      .filter((file) => file.endsWith(".ts") && !file.endsWith("coverage.ts"))
      .map((file) => join("src", layer, file)),
  );
  const uses = files.flatMap((file) => {
    const code = readFileSync(projectPath(file), "utf8");
    return UNUSED_COUPON_COLUMNS.filter((name) => code.includes(`"${name}"`)).map((name) => `${file}: ${name}`);
  });
  expect([files.length > 50, uses]).toEqual([true, []]);
});
