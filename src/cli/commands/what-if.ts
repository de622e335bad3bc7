import { InputError } from "../../engine/input-error";
import { NEW_SWAP_COLUMNS, NEW_SWAPS, readSwapFile } from "../../formats/own/analytics";
import { tableFromCells } from "../../formats/table-from-cells";
import { whatIfReport } from "../../report/analytics/what-if";
import { withReaderWarnings } from "../../report/settlement/notes";
import { type NewSwap, readNewSwaps } from "../../session/analytics/new-swaps";
import { whatIf } from "../../session/analytics/what-if";
import type { ClearingDay } from "../../session/clearing-day";
import { irsAccounts } from "../../session/irs/accounts";
import { comparedJson, swapJson } from "../analytics-json";
import { refuseUnknownAccounts } from "../chosen-accounts";
import type { Command, Invocation, Outcome } from "../command";
import { diskFile } from "../disk-files";
import { loadPaths, READ_FLAGS, readChoices } from "../load-paths";
import { MARGIN_FLAGS, marginSettings } from "../settings-flags";
import { missingFlag } from "../user-tables";

/** One --add as a table of one row. A fault is placed by quoting it. */
function typedTrade(line: string, account: string): NewSwap[] {
  const place = { argument: `--add "${line}"` };
  const words = line.trim().split(/\s+/);
  if (words.length < 3 || words.length > NEW_SWAP_COLUMNS.length)
    throw new InputError('expected "CONTRACT SIDE NOTIONAL [RATE|par] [START] [MATURITY]", in quotes', place);
  const cells = words.map((word) => (word.toLowerCase() === "par" ? "" : word));
  try {
    const swaps = readNewSwaps(tableFromCells([NEW_SWAP_COLUMNS, cells], NEW_SWAPS, place.argument), account);
    return swaps.map((swap) => ({ ...swap, place }));
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.why, { ...place, field: error.place.field }) : error;
  }
}

/** The account may be a new one, so the flags that give a class may name it too. */
function oneAccount(invocation: Invocation, day: ClearingDay): string {
  const known = irsAccounts(day);
  const account = invocation.text("account") ?? (known.length === 1 ? known[0] : missingFlag("account"));
  refuseUnknownAccounts(invocation, [...known, account]);
  return account;
}

export const command: Command = {
  operands: "PATH...",
  flags: {
    account: {
      value: "ACCOUNT",
      help: "The margin account, unless the files hold only one. A new one also needs --house or --client.",
    },
    add: {
      value: "TRADE",
      repeats: true,
      help: 'A trade such as "CSW10YE6M receive 100000000", then optionally its rate (or par), its start and its maturity.',
    },
    trades: {
      value: "FILE",
      help: "Trades to add: Side, Notional, and a Contract or an Index and Maturity; optionally Rate, Start and more.",
    },
    remove: { value: "ID", repeats: true, help: "A trade to take out." },
    ...MARGIN_FLAGS,
    ...READ_FLAGS,
  },
  async run(invocation: Invocation): Promise<Outcome> {
    if (!["add", "trades", "remove"].some((flag) => invocation.has(flag)))
      throw new InputError("say what changes, with --add, --trades or --remove; see --help");
    const settings = marginSettings(invocation);
    const path = invocation.text("trades");
    const table = path === undefined ? undefined : await readSwapFile(diskFile(path), readChoices(invocation));
    const day = await loadPaths(invocation);
    const account = oneAccount(invocation, day);
    const add = [
      ...invocation.texts("add").flatMap((line) => typedTrade(line, account)),
      ...readNewSwaps(table, account),
    ];
    const remove = invocation.texts("remove").map((name) => ({ name, place: { argument: "--remove" } }));
    const result = whatIf(day, account, { add, remove }, settings);
    const report = withReaderWarnings(whatIfReport(day, result, settings), [table]);
    return {
      json: () => ({
        account,
        ...comparedJson(result),
        added: result.added.map(swapJson),
        removed: [...result.removed.keys()],
      }),
      reports: () => [report],
    };
  },
};
