import { stressReport } from "../../report/irs/stress-report";
import { stressOf } from "../../session/irs/stress";
import { ACCOUNT_FLAG, chosenAccounts, resultsByAccount } from "../chosen-accounts";
import type { Command, Invocation, Outcome } from "../command";
import { loadPaths, READ_FLAGS } from "../load-paths";
import { MARGIN_FLAGS, marginSettings } from "../settings-flags";

export const command: Command = {
  operands: "PATH...",
  flags: {
    ...ACCOUNT_FLAG,
    revalue: {
      choices: ["all", "none"],
      help: {
        en: "Revalue every scenario (the default), or use delta-gamma.",
        es: "Revalúa todos los escenarios (por defecto), o usa delta-gamma.",
      },
    },
    interpolation: MARGIN_FLAGS.interpolation,
    convention: MARGIN_FLAGS.convention,
    ...READ_FLAGS,
  },
  async run(invocation: Invocation): Promise<Outcome> {
    const settings = marginSettings(invocation);
    const day = await loadPaths(invocation);
    const accounts = chosenAccounts(invocation, day);
    const worst = resultsByAccount(day, accounts, (account) => stressOf(day, account, settings).outcomes[0]);
    return {
      json: () => ({
        accounts: worst.map(({ account, result }) => ({
          account,
          worstScenario: result?.id ?? null,
          pnl: result?.pnl ?? null,
        })),
      }),
      reports: () => [stressReport(day, settings, accounts)],
    };
  },
};
