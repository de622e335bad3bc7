import { once } from "../../engine/cache";
import { InputError } from "../../engine/input-error";
import { en, es, firstFew, type Text } from "../../engine/text";
import { reconcileDay } from "../../reconcile/reconcile-day";
import { verdictOf } from "../../reconcile/verdict";
import { marginStepsReport } from "../../report/drill-down/steps";
import { headlineFigures } from "../../report/irs/margin-report";
import { marginOf } from "../../session/irs/account-margin";
import { evidencePlans, findingsOfAccount } from "../../workbook/evidence/evidence-plans";
import { checkJson } from "../check-json";
import { chosenAccounts } from "../chosen-accounts";
import type { Command, Invocation, Outcome } from "../command";
import { loadPaths, READ_FLAGS } from "../load-paths";
import { MARGIN_FLAGS, marginSettings } from "../settings-flags";

const FOR_THE_COVER: Text = { en: "For the cover page.", es: "Para la portada." };

export const command: Command = {
  operands: "PATH...",
  flags: {
    account: {
      value: "ACCOUNT",
      help: {
        en: "The margin account; needed if the files hold several.",
        es: "La cuenta de garantías; hace falta si los ficheros tienen varias.",
      },
    },
    trade: {
      value: "ID",
      help: {
        en: "The trade to value coupon by coupon; by default, the one that loses most.",
        es: "La operación que se valora cupón a cupón; por defecto, la que más pierde.",
      },
    },
    "prepared-by": { value: "NAME", help: FOR_THE_COVER },
    "reviewed-by": { value: "NAME", help: FOR_THE_COVER },
    ...MARGIN_FLAGS,
    ...READ_FLAGS,
  },
  async run(invocation: Invocation): Promise<Outcome> {
    const settings = marginSettings(invocation);
    const day = await loadPaths(invocation);
    const accounts = chosenAccounts(invocation, day);
    if (accounts.length > 1) {
      const list = firstFew(accounts);
      throw new InputError({ en: en`name one of ${list}`, es: es`indique una de ${list}` }, { argument: "--account" });
    }
    const account = { day, settings, margin: marginOf(day, accounts[0], settings) };
    const findings = findingsOfAccount(await reconcileDay(day, settings), accounts[0]);
    const { outcome, sentence } = verdictOf([findings]);
    const advice = invocation.has("xlsx")
      ? []
      : [{ en: "Add --xlsx FILE for the workbook.", es: "Añada --xlsx FILE para obtener el libro." }];
    const trade = invocation.text("trade");
    const sheets = once(() =>
      evidencePlans(account, findings, {
        runAt: new Date().toISOString(),
        trade,
        preparedBy: invocation.text("prepared-by"),
        reviewedBy: invocation.text("reviewed-by"),
      }),
    );
    // A trade that cannot be valued is refused even if no workbook is written.
    if (trade !== undefined) sheets();
    return {
      json: () => ({
        account: accounts[0],
        ...headlineFigures(account.margin),
        checks: findings.checks.map(checkJson),
      }),
      reports: () => [{ ...marginStepsReport(account), notes: [sentence, ...advice] }],
      sheets,
      differencesFound: outcome === "breaks",
    };
  },
};
