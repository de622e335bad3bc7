import { InputError } from "../engine/input-error";
import { isPadding } from "../formats/blank-cells";
import { ACCOUNT_CLASS_SETTING, SETTING_NAMES } from "../session/setting-names";
import type { Settings } from "../session/settings";
import { cellsOf, choiceArgument, countArgument, fractionArgument, isOneCell } from "./arguments";

const REVALUATIONS = ["worst", "all", "none"] as const;

/** Rows of name and value, or just one of the words worst, all and none. A blank value leaves the setting to the files. */
export function settingsArgument(value: unknown, account: string, name: string = "settings"): Settings {
  const rows = cellsOf(value).filter((row) => !isPadding(row));
  if (rows.length === 1 && isOneCell(value)) return { revalue: choiceArgument(value, name, REVALUATIONS) };
  const given = new Map<string, unknown>();
  for (const [label, setting, ...rest] of rows) {
    const known = choiceArgument(label, name, [...Object.values(SETTING_NAMES), ACCOUNT_CLASS_SETTING]);
    if (given.has(known)) throw new InputError(`${known} is given twice`, { argument: name });
    if (!isPadding(rest)) throw new InputError("expected two columns: name and value", { argument: name });
    if (!isPadding([setting])) given.set(known, setting);
  }
  const read = <Read>(label: string, reader: (cell: unknown, where: string) => Read): Read | undefined =>
    given.has(label) ? reader(given.get(label), `${name}, ${label}`) : undefined;
  const choose = <Choice extends string>(label: string, choices: readonly Choice[]): Choice | undefined =>
    read(label, (cell, where) => choiceArgument(cell, where, choices));
  const accountClass = choose(ACCOUNT_CLASS_SETTING, ["house", "client"]);
  return {
    revalue: choose(SETTING_NAMES.revalue, REVALUATIONS),
    circular: choose(SETTING_NAMES.circular, ["2023", "2018"]),
    hvarConfidence: read(SETTING_NAMES.hvarConfidence, fractionArgument),
    esConfidence: read(SETTING_NAMES.esConfidence, fractionArgument),
    hvarRank: read(SETTING_NAMES.hvarRank, countArgument),
    esCount: read(SETTING_NAMES.esCount, countArgument),
    interpolation: choose(SETTING_NAMES.interpolation, ["linear-zero", "log-linear-discount"]),
    accountClasses: accountClass && { [account]: accountClass },
  };
}
