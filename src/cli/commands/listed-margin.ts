import { english } from "../../engine/text";
import { LISTED_POSITIONS } from "../../formats/own/listed";
import { listedMarginReport } from "../../report/listed/margin";
import { withReaderWarnings } from "../../report/settlement/notes";
import { listedFigures, listedMargins } from "../../session/listed/portfolio-margin";
import type { Command } from "../command";
import { loadPaths, READ_FLAGS } from "../load-paths";
import { flaggedTable } from "../user-tables";

export const command: Command = {
  operands: "PATH...",
  flags: {
    positions: {
      value: "FILE",
      help: "Account, Contract and Quantity, negative if short. By default, the positions in the files.",
    },
    add: { value: "FILE", help: "Trades for a what-if, with the same columns." },
    account: { value: "ACCOUNT", help: "Only this margin account; by default, all." },
    ...READ_FLAGS,
  },
  async run(invocation) {
    const positions = await flaggedTable("positions", LISTED_POSITIONS, invocation);
    const add = await flaggedTable("add", LISTED_POSITIONS, invocation);
    const day = await loadPaths(invocation);
    const margins = listedMargins(day, { positions, add, account: invocation.text("account") });
    const accounts = margins.map((each) => {
      const { margin, before, change } = listedFigures(each);
      return { account: each.account, margin, ...(add && { before, change }) };
    });
    // A table kept beside BME's files was read, though not as one of them.
    const own = ["positions", "add"].flatMap((flag) => invocation.text(flag) ?? []);
    const warnings = day.warnings.filter((warning) => !own.some((path) => english(warning).startsWith(path)));
    return {
      json: () => ({ accounts }),
      reports: () => [withReaderWarnings(listedMarginReport(margins), [{ warnings }, positions, add])],
      differencesFound: accounts.some(({ margin }) => margin === null),
    };
  },
};
