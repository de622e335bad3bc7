import { english } from "../../engine/text";
import { LISTED_POSITIONS } from "../../formats/own/listed";
import { listedMarginReport } from "../../report/listed/margin";
import { withReaderWarnings } from "../../report/settlement/notes";
import { warningsOf } from "../../session/clearing-day";
import { listedFigures, listedMargins } from "../../session/listed/portfolio-margin";
import type { Command } from "../command";
import { loadPaths, READ_FLAGS } from "../load-paths";
import { flaggedTable } from "../user-tables";

export const command: Command = {
  operands: "PATH...",
  flags: {
    positions: {
      value: "FILE",
      help: {
        en: "Account, Contract and Quantity, negative if short. By default, the positions in the files.",
        es: "Cuenta, Contrato y Cantidad, negativa si es vendida. Por defecto, las posiciones de los ficheros.",
      },
    },
    add: {
      value: "FILE",
      help: {
        en: "Trades for a what-if, with the same columns.",
        es: "Operaciones para una simulación, con las mismas columnas.",
      },
    },
    account: {
      value: "ACCOUNT",
      help: {
        en: "Only this margin account; by default, all.",
        es: "Solo esta cuenta de garantías; por defecto, todas.",
      },
    },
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
    const warnings = warningsOf(day).filter((warning) => !own.some((path) => english(warning).startsWith(path)));
    return {
      json: () => ({ accounts }),
      reports: () => [withReaderWarnings(listedMarginReport(margins), [{ warnings }, positions, add])],
      differencesFound: accounts.some(({ margin }) => margin === null),
    };
  },
};
