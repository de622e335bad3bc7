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
    throw new InputError(
      {
        en: 'expected "CONTRACT SIDE NOTIONAL [RATE|par] [START] [MATURITY]", in quotes',
        es: 'se esperaba "CONTRATO SENTIDO NOMINAL [TIPO|par] [INICIO] [VENCIMIENTO]", entre comillas',
      },
      place,
    );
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
      help: {
        en: "The margin account, unless the files hold only one. A new one also needs --house or --client.",
        es: "La cuenta de garantías, salvo que los ficheros tengan solo una. Una cuenta nueva requiere además --house o --client.",
      },
    },
    add: {
      value: "TRADE",
      repeats: true,
      help: {
        en: 'A trade such as "CSW10YE6M receive 100000000", then optionally its rate (or par), its start and its maturity.',
        es: 'Una operación como "CSW10YE6M receive 100000000" y, opcionalmente, su tipo (o par), su inicio y su vencimiento.',
      },
    },
    trades: {
      value: "FILE",
      help: {
        en: "Trades to add: Side, Notional, and a Contract or an Index and Maturity; optionally Rate, Start and more.",
        es: "Operaciones que se añaden: Sentido, Nominal, y Contrato o bien Índice y Vencimiento; opcionalmente, Tipo, Inicio y otras.",
      },
    },
    remove: { value: "ID", repeats: true, help: { en: "A trade to take out.", es: "Una operación que se retira." } },
    ...MARGIN_FLAGS,
    ...READ_FLAGS,
  },
  async run(invocation: Invocation): Promise<Outcome> {
    if (!["add", "trades", "remove"].some((flag) => invocation.has(flag)))
      throw new InputError({
        en: "say what changes, with --add, --trades or --remove; see --help",
        es: "indique qué cambia, con --add, --trades o --remove; vea --help",
      });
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
