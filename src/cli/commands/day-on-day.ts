import { isoDay } from "../../engine/calendar/day";
import { dayOnDayReport } from "../../report/analytics/day-on-day";
import { type DayOnDay, dayOnDay } from "../../session/analytics/day-on-day";
import { valuationDayOf } from "../../session/irs/valuation/valuation-day";
import { answerEach } from "../analytics-outcome";
import { ACCOUNT_FLAG, chosenAccounts } from "../chosen-accounts";
import type { Command, Invocation, Outcome } from "../command";
import { loadPaths, READ_FLAGS } from "../load-paths";
import { MARGIN_FLAGS, marginSettings } from "../settings-flags";
import { namedOperands } from "../user-tables";

function accountJson(account: string, result: DayOnDay | null): object {
  return {
    account,
    earlierIm: result?.earlier.totalIm ?? null,
    steps: result?.steps.map(({ step, change, addOnChange }) => ({ step, change, addOnChange })) ?? [],
    laterIm: result?.later.totalIm ?? null,
  };
}

export const command: Command = {
  operands: "EARLIER LATER",
  flags: { ...ACCOUNT_FLAG, ...MARGIN_FLAGS, ...READ_FLAGS },
  async run(invocation: Invocation): Promise<Outcome> {
    const settings = marginSettings(invocation);
    const [first, second] = namedOperands(
      invocation,
      { en: "the earlier day's folder or zip", es: "la carpeta o el zip del día anterior" },
      { en: "the later day's", es: "los del día posterior" },
    );
    const earlier = await loadPaths(invocation, { paths: [first], hashes: false });
    const later = await loadPaths(invocation, { paths: [second], hashes: false });
    const { answers, outcome } = answerEach(later, chosenAccounts(invocation, earlier, later), {
      name: { en: "Day on day", es: "Variación diaria" },
      answer: (account) => dayOnDay(earlier, later, account, settings),
      report: (result) => dayOnDayReport([earlier, later], result, settings),
    });
    return {
      ...outcome,
      json: () => ({
        earlier: isoDay(valuationDayOf(earlier)),
        later: isoDay(valuationDayOf(later)),
        accounts: answers.map(({ account, result }) => accountJson(account, result)),
      }),
    };
  },
};
