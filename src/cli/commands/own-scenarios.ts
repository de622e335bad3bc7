import { InputError } from "../../engine/input-error";
import { readFactorFile } from "../../formats/own/analytics";
import { DECAY } from "../../formats/values/rules";
import { ownScenarioPnl, ownScenariosReport } from "../../report/analytics/own-scenarios";
import { ownGridOfTable, type OwnScenarioMargin, ownScenarioMargin } from "../../session/analytics/own-scenarios";
import { GRID_RULES } from "../../session/irs/factor-grid";
import { comparedJson } from "../analytics-json";
import { answerEach } from "../analytics-outcome";
import { ACCOUNT_FLAG, chosenAccounts } from "../chosen-accounts";
import type { Command, Invocation, Outcome } from "../command";
import { diskFile } from "../disk-files";
import { loadPaths, READ_FLAGS, readChoices } from "../load-paths";
import { MARGIN_FLAGS, marginSettings } from "../settings-flags";

function resultJson(result: OwnScenarioMargin | null): object {
  if (!result) return { before: null, after: null, change: null, scenarios: null };
  return { ...comparedJson(result), scenarios: ownScenarioPnl(result) };
}

export const command: Command = {
  operands: "PATH...",
  flags: {
    shifts: {
      value: "FILE",
      help: {
        en: "A row for each scenario and a column for each knot, curve or tenor, in bp.",
        es: "Una fila por escenario y una columna por nodo, curva o plazo, en pb.",
      },
    },
    history: {
      value: "FILE",
      help: {
        en: "A row for each date and the same columns, of zero rates as fractions.",
        es: "Una fila por fecha y las mismas columnas, con tipos cupón cero en tanto por uno.",
      },
    },
    decay: {
      value: "FRACTION",
      help: {
        en: "Scales dated rows to the latest volatility for ES; by default, nothing is scaled.",
        es: "Escala las filas con fecha a la última volatilidad para el ES; por defecto, no se escala nada.",
      },
    },
    ...ACCOUNT_FLAG,
    ...MARGIN_FLAGS,
    ...READ_FLAGS,
  },
  async run(invocation: Invocation): Promise<Outcome> {
    const settings = marginSettings(invocation);
    const kind = invocation.has("history") ? "history" : "shifts";
    const path = invocation.text(kind);
    if (path === undefined || (kind === "history" && invocation.has("shifts")))
      throw new InputError({
        en: "give one of --shifts and --history; see --help",
        es: "indique --shifts o --history, solo uno de los dos; vea --help",
      });
    const table = await readFactorFile(diskFile(path), readChoices(invocation), GRID_RULES[kind]);
    const given = { grid: ownGridOfTable(table), kind, decay: invocation.number("decay", DECAY) } as const;
    const day = await loadPaths(invocation);
    const { answers, outcome } = answerEach(day, chosenAccounts(invocation, day), {
      name: { en: "Own scenarios", es: "Escenarios propios" },
      answer: (account) => ownScenarioMargin(day, account, given, settings),
      report: (result) => ownScenariosReport(day, result, settings),
    });
    return {
      ...outcome,
      json: () => ({ accounts: answers.map(({ account, result }) => ({ account, ...resultJson(result) })) }),
    };
  },
};
