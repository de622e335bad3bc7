import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { reconcileDay } from "../../src/reconcile/reconcile-day";
import { verdictOf } from "../../src/reconcile/verdict";
import { checksOf, dayOfTexts, edited, messageTexts } from "../support/messages";

async function findingsOf(name: string) {
  const folder = join(__dirname, "../fixtures/false-green", name);
  const texts = readdirSync(folder).map((file) => [file, readFileSync(join(folder, file), "utf8")]);
  return reconcileDay(await dayOfTexts(Object.fromEntries(texts)));
}

test.each<[string, "break" | "unchecked", object]>([
  ["strict-missing-margin-call-file", "unchecked", { reported: -900_000, cause: "Needs CCPACCOUNTSETTL." }],
  ["strict-missing-positions", "break", { ours: 90, reported: 105 }],
  ["strict-missing-positions", "unchecked", { cause: "Needs COPENPOSITION.C2." }],
  ["fixml-margin-call", "break", { ours: 1000 - 1100, reported: -900_000 }],
  ["positions-disagree", "break", { ours: -1, reported: -100 }],
  ["member-margins-untied", "break", { ours: 1000, reported: 5 }],
  ["statement-for-other-account", "break", { ours: 10 * 500, reported: 50 }],
  ["statement-for-other-account", "break", { ours: "TESTESMMXXX", reported: "OTHRESMMXXX" }],
])("%s gives a %s", async (name, status, check) => {
  expect(checksOf(await findingsOf(name), status)).toContainEqual(expect.objectContaining(check));
});

test("a FIXML report with no bytes is refused by name", async () => {
  await expect(findingsOf("fixml-empty-report")).rejects.toThrow("CCASHMOVTREAS.C0: the file is empty");
});

test("a trade's wrong cash is money at stake", async () => {
  const { atStake } = verdictOf(await findingsOf("statement-for-other-account"));
  expect(atStake).toEqual([{ currency: "EUR", amount: 10 * 500 - 50 }]);
});

test("so is a balance's", async () => {
  const texts = edited(messageTexts("iso15022"), "MT535", "BOOK//EUR7010,", "BOOK//EUR7000,");
  expect(verdictOf(await reconcileDay(await dayOfTexts(texts))).atStake).toEqual([{ currency: "EUR", amount: 10 }]);
});
