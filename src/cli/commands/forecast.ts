import { InputError } from "../../engine/input-error";
import { readFactorFile, readSwapFile } from "../../formats/own/analytics";
import { DECAY } from "../../formats/values/rules";
import { clientStatement, forecastReport } from "../../report/analytics/forecast";
import { withReaderWarnings } from "../../report/settlement/notes";
import { forecast } from "../../session/analytics/forecast";
import { readNewSwaps } from "../../session/analytics/new-swaps";
import { ownGridOfTable } from "../../session/analytics/own-scenarios";
import { GRID_RULES } from "../../session/irs/factor-grid";
import { answerEach } from "../analytics-outcome";
import { ACCOUNT_FLAG, chosenAccounts } from "../chosen-accounts";
import type { Command, Invocation, Outcome } from "../command";
import { diskFile } from "../disk-files";
import { loadPaths, READ_FLAGS, readChoices } from "../load-paths";
import { MARGIN_FLAGS, marginSettings } from "../settings-flags";

export const command: Command = {
  operands: "PATH...",
  flags: {
    shifts: {
      value: "FILE",
      help: {
        en: "Your own shocks too: a row for each, and a column for each knot, curve or tenor, in bp.",
        es: "Añade escenarios propios: una fila por escenario y una columna por nodo, curva o plazo, en pb.",
      },
    },
    decay: {
      value: "FRACTION",
      help: {
        en: "BME's decay factor; by default, the one that CSCENARIOS shows.",
        es: "El factor de decaimiento de BME; por defecto, el que se deduce de CSCENARIOS.",
      },
    },
    trades: {
      value: "FILE",
      help: {
        en: "Trades to add to one account first, as what-if takes them.",
        es: "Operaciones que se añaden antes a una cuenta, como en what-if.",
      },
    },
    remove: {
      value: "ID",
      repeats: true,
      help: { en: "A trade to take out of one account first.", es: "Una operación que se retira antes de una cuenta." },
    },
    statement: {
      help: {
        en: "Give each account's one-page client statement in place of the report.",
        es: "Da el informe de una página para el cliente de cada cuenta, en lugar del informe.",
      },
    },
    ...ACCOUNT_FLAG,
    ...MARGIN_FLAGS,
    ...READ_FLAGS,
  },
  async run(invocation: Invocation): Promise<Outcome> {
    const [settings, decay] = [marginSettings(invocation), invocation.number("decay", DECAY)];
    const [shiftPath, swapPath, choices] = [
      invocation.text("shifts"),
      invocation.text("trades"),
      readChoices(invocation),
    ];
    const shifts =
      shiftPath === undefined
        ? undefined
        : ownGridOfTable(await readFactorFile(diskFile(shiftPath), choices, GRID_RULES.shifts));
    const swapTable = swapPath === undefined ? undefined : await readSwapFile(diskFile(swapPath), choices);
    const remove = invocation.texts("remove").map((name) => ({ name, place: { argument: "--remove" } }));
    const day = await loadPaths(invocation);
    const accounts = chosenAccounts(invocation, day);
    if (accounts.length > 1 && (swapTable || remove.length > 0))
      throw new InputError({
        en: "--trades and --remove change one account: name it with --account",
        es: "--trades y --remove cambian una sola cuenta: indíquela con --account",
      });
    const reportOf = invocation.has("statement") ? clientStatement : forecastReport;
    const { answers, outcome } = answerEach(day, accounts, {
      name: "Forecast",
      answer: (account) =>
        forecast(day, account, { shifts, decay, remove, add: readNewSwaps(swapTable, account) }, settings),
      report: (result) => withReaderWarnings(reportOf(day, result, settings), [swapTable]),
    });
    return {
      ...outcome,
      json: () => ({
        accounts: answers.map(({ account, result }) => ({
          account,
          scenarios:
            result?.outcomes.map(({ scenario, vm, totalIm, call }) => ({ scenario, vm, totalIm, call })) ?? null,
        })),
      }),
    };
  },
};
