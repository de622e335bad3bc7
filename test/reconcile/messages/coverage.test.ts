import { EMIR_LAYOUTS } from "../../../src/formats/emir/layouts";
import { ISO_LAYOUTS } from "../../../src/formats/iso15022/layouts";
import { OWN_REPORT_LAYOUTS } from "../../../src/formats/own/reports";
import { MESSAGE_COVERAGE } from "../../../src/reconcile/messages/coverage";
import { reconcile as messages } from "../../../src/reconcile/messages/reconcile";
import { REGULATORY_COVERAGE } from "../../../src/reconcile/regulatory/coverage";
import { reconcile as regulatory } from "../../../src/reconcile/regulatory/reconcile";
import { faultsOfDeclarations, fieldsThatStayGreen, filesThatGoUnnoticed, type Trial } from "../../support/coverage";
import { dayOfTexts, messageTexts } from "../../support/messages";

test("every figure is declared", () => {
  expect(faultsOfDeclarations(ISO_LAYOUTS, MESSAGE_COVERAGE)).toEqual([]);
  expect(faultsOfDeclarations([...EMIR_LAYOUTS, ...OWN_REPORT_LAYOUTS], REGULATORY_COVERAGE)).toEqual([]);
});

describe.each([
  ["iso15022", ISO_LAYOUTS, MESSAGE_COVERAGE, messages, messageTexts("iso15022")],
  ["emir", EMIR_LAYOUTS, REGULATORY_COVERAGE, regulatory, messageTexts("emir", "clearing")],
  ["own", OWN_REPORT_LAYOUTS, REGULATORY_COVERAGE, regulatory, messageTexts("emir", "clearing", "iso15022", "own")],
] as const)("%s", (family, layouts, coverages, reconcile, texts) => {
  const trial = async (): Promise<Trial> => ({
    day: await dayOfTexts(texts),
    family,
    layouts,
    coverages,
    reconcile: (day) => reconcile(day, {}),
  });

  test("only a change to an informational field leaves the sample green", async () => {
    expect(fieldsThatStayGreen(await trial())).toEqual([]);
  }, 120_000);

  // A member's own report is not BME's to send, so nothing expects it.
  if (family !== "own") {
    test("no file can be dropped or emptied unnoticed", async () => {
      expect(filesThatGoUnnoticed(await trial())).toEqual([]);
    });
  }
});
