import { isUnusual } from "../../engine/convention";
import type { Revaluation } from "../../engine/irs/tail";
import { english } from "../../engine/text";
import { HEADLINE_FIGURES, headlineFigures, irsReport } from "../../report/irs/margin-report";
import { marginOf } from "../../session/irs/account-margin";
import { calculationConventionsOf } from "../../session/irs/conventions/index";
import { scenariosOf } from "../../session/irs/scenarios";
import { conventionJson } from "../check-json";
import { ACCOUNT_FLAG, chosenAccounts, resultsByAccount } from "../chosen-accounts";
import type { Command, Invocation, Outcome } from "../command";
import { loadPaths, READ_FLAGS } from "../load-paths";
import { MARGIN_FLAGS, marginSettings } from "../settings-flags";

const METHOD_CODES: Readonly<Record<Revaluation, string>> = {
  worst: "full-revaluation-worst",
  all: "full-revaluation-all",
  none: "delta-gamma",
};

export const command: Command = {
  operands: "PATH...",
  flags: { ...ACCOUNT_FLAG, ...MARGIN_FLAGS, ...READ_FLAGS },
  async run(invocation: Invocation): Promise<Outcome> {
    const settings = marginSettings(invocation);
    const day = await loadPaths(invocation, {
      prepare(book) {
        for (const account of chosenAccounts(invocation, book)) marginOf(book, account, settings);
      },
    });
    const accounts = chosenAccounts(invocation, day);
    const margins = resultsByAccount(day, accounts, (account) => marginOf(day, account, settings));
    const unknown = Object.fromEntries(HEADLINE_FIGURES.map((figure) => [figure, null]));
    const warnings = scenariosOf(day).warnings.map(english);
    const unusual = calculationConventionsOf(day, settings).filter((settled) => isUnusual(settled) || settled.misfit);
    return {
      json: () => ({
        accounts: margins.map(({ account, result }) => ({
          account,
          method: result && METHOD_CODES[result.revaluation],
          ...(result ? headlineFigures(result) : unknown),
          ...(warnings.length > 0 && { warnings }),
        })),
        ...(unusual.length > 0 && { conventions: unusual.map(conventionJson) }),
      }),
      reports: () => [irsReport(day, settings, accounts)],
      async sheets() {
        const [{ irsSummaryPlans }, { sessionName }] = await Promise.all([
          import("../../workbook/irs-summary"),
          import("../../workbook/session-store"),
        ]);
        return irsSummaryPlans(day, sessionName(day), settings, accounts);
      },
      days: [day],
    };
  },
};
