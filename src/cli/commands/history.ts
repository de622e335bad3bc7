import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { isoDay } from "../../engine/calendar/day";
import { wholeHistoryReport } from "../../report/morning/history";
import { historyOfFiles } from "../../reconcile/history";
import { skippedWarning } from "../../session/load-days";
import type { Command, Invocation, Outcome } from "../command";
import { diskFiles } from "../disk-files";
import { READ_FLAGS, readChoices } from "../load-paths";
import { MARGIN_FLAGS, marginSettings } from "../settings-flags";

/** Left to itself, Node lets several days' garbage pile up, to three times the memory of one day. */
function garbageCollector(): () => void {
  setFlagsFromString("--expose-gc");
  const collect = runInNewContext("gc") as () => void;
  return () => collect();
}

export const command: Command = {
  operands: "PATH...",
  flags: { ...MARGIN_FLAGS, ...READ_FLAGS },
  async run(invocation: Invocation): Promise<Outcome> {
    const files = diskFiles(invocation.operands);
    const collectGarbage = garbageCollector();
    const { days, skipped } = await historyOfFiles(
      files,
      marginSettings(invocation),
      readChoices(invocation),
      (fraction, date) => {
        collectGarbage();
        invocation.progress(fraction, isoDay(date));
      },
    );
    const whole = wholeHistoryReport(days);
    const report = { ...whole, warnings: [...whole.warnings, ...skipped.map(skippedWarning)] };
    return {
      json: () => ({
        days: days.map(({ date, outcome, accounts }) => ({
          date: isoDay(date),
          outcome,
          accounts: accounts.map(({ account, npv, vm, pai, totalIm }) => ({ account, npv, vm, pai, totalIm })),
        })),
      }),
      reports: () => [report],
      sheets: async () => [
        (await import("../../workbook/report-plan")).reportPlan(report, {
          en: "Margin history",
          es: "Evolución de garantías",
        }),
      ],
      differencesFound: days.some(({ outcome }) => outcome === "breaks"),
    };
  },
};
