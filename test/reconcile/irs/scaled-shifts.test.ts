import { english } from "../../../src/engine/text";
import { reconcileDay } from "../../../src/reconcile/reconcile-day";
import { withParameters } from "../../session/analytics/days";
import { monthTexts } from "../../support/month";
import { editRows, loadTexts, type SampleTexts } from "../../support/sample";

const TEXTS = monthTexts("2026-07-31");
const SCALED = "IRT Shift Scalated";

async function checkOf(texts: SampleTexts) {
  const [{ checks }] = await reconcileDay(await loadTexts(texts));
  return checks.find(({ measure }) => english(measure).startsWith("Scaled shifts"))!;
}

test("the generator's scaled shifts follow from its plain ones", async () => {
  expect((await checkOf(TEXTS)).status).toBe("match");
});

test("one scaled shift that is out by a tenth of a basis point is named", async () => {
  const isEdited = (row) =>
    row["Scenario ID"] === "2026-03-02" && row["Index ID"] === "ESTR" && row["KnotPoint Symbol"] === "5Y";
  const check = await checkOf(
    editRows(TEXTS, "CSCENARIOS", (row) =>
      isEdited(row) ? { ...row, [SCALED]: (+row[SCALED] + 1e-5).toFixed(7) } : row,
    ),
  );
  expect(check.status).toBe("break");
  expect(english(check.cause!)).toMatch(/0\.97: 1\. The largest difference is at ESTR 5Y, 2026-03-02/);
});

test.each([
  ["no decay factor fits", (row) => (row[SCALED] ? { ...row, [SCALED]: (1.1 * row[SCALED]).toFixed(7) } : row)],
  ["the volatility starts before the file", (row, at) => (at < 12 * 10 ? null : row)],
])("they are unchecked where %s", async (_, edit) => {
  const shorter = withParameters(TEXTS, { NonScaledScenariosNumber: 240, ScaledScenariosNumber: 240 });
  expect((await checkOf(editRows(shorter, "CSCENARIOS", edit))).status).toBe("unchecked");
});
