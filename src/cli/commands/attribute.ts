import { attributionReport, attributionWarnings } from "../../report/analytics/attribution";
import { type Attribution, attributionOf } from "../../session/analytics/attribution";
import { answerEach } from "../analytics-outcome";
import { ACCOUNT_FLAG, chosenAccounts } from "../chosen-accounts";
import type { Command, Invocation, Outcome } from "../command";
import { loadPaths, READ_FLAGS } from "../load-paths";
import { MARGIN_FLAGS, marginSettings } from "../settings-flags";

/** An account with no trades to name keeps one row, so that its rows still add up to its base IM. */
function tradesJson(account: string, attribution: Attribution | null): object[] {
  if (!attribution?.trades.length) return [{ account, trade: null, contribution: attribution?.baseIm ?? null }];
  return attribution.trades.map(({ name, contribution }) => ({ account, trade: name, contribution }));
}

export const command: Command = {
  operands: "PATH...",
  flags: { ...ACCOUNT_FLAG, ...MARGIN_FLAGS, ...READ_FLAGS },
  async run(invocation: Invocation): Promise<Outcome> {
    const settings = marginSettings(invocation);
    const day = await loadPaths(invocation);
    const { answers, outcome } = answerEach(day, chosenAccounts(invocation, day), {
      name: "Attribution",
      answer: (account) => attributionOf(day, account, settings),
      report: (attribution) => attributionReport(day, attribution, settings),
      warnings: (attribution) => attributionWarnings(day, attribution, settings),
    });
    return {
      ...outcome,
      json: () => ({ trades: answers.flatMap(({ account, result }) => tradesJson(account, result)) }),
    };
  },
};
