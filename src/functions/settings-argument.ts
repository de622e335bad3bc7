import { InputError } from "../engine/input-error";
import { filledRows, isEmpty, isOneCell, optionalNumber, optionalWord, wordArgument } from "../formats/arguments";
import { ACCOUNT_CLASSES } from "../formats/own/trade-fields";
import { CONFIDENCE, COUNT } from "../formats/values/rules";
import { ACCOUNT_CLASS_SETTING, SETTING_NAMES } from "../session/setting-names";
import type { Settings } from "../session/settings";

const REVALUATIONS = ["worst", "all", "none"] as const;
const NAMES = [...Object.values(SETTING_NAMES), ACCOUNT_CLASS_SETTING];

/** Rows of name and value, or just one of the words worst, all and none. A blank value leaves the setting to the files. */
export function settingsArgument(value: unknown, account: string, argument: string = "settings"): Settings {
  if (isOneCell(value) && !isEmpty(value)) return { revalue: wordArgument(value, argument, REVALUATIONS) };
  const given = new Map<string, unknown>();
  for (const { cells } of filledRows(value)) {
    const name = wordArgument(cells[0], argument, NAMES);
    if (given.has(name)) throw new InputError(`${name} is given twice`, { argument });
    if (!isEmpty(cells.slice(2))) throw new InputError("expected two columns: name and value", { argument });
    if (!isEmpty(cells[1])) given.set(name, cells[1]);
  }
  const setting = (name: string): [value: unknown, where: string] => [given.get(name), `${argument}, ${name}`];
  const accountClass = optionalWord(...setting(ACCOUNT_CLASS_SETTING), ACCOUNT_CLASSES);
  return {
    revalue: optionalWord(...setting(SETTING_NAMES.revalue), REVALUATIONS),
    circular: optionalWord(...setting(SETTING_NAMES.circular), ["2023", "2018"]),
    hvarConfidence: optionalNumber(...setting(SETTING_NAMES.hvarConfidence), CONFIDENCE),
    esConfidence: optionalNumber(...setting(SETTING_NAMES.esConfidence), CONFIDENCE),
    hvarRank: optionalNumber(...setting(SETTING_NAMES.hvarRank), COUNT),
    esCount: optionalNumber(...setting(SETTING_NAMES.esCount), COUNT),
    interpolation: optionalWord(...setting(SETTING_NAMES.interpolation), ["linear-zero", "log-linear-discount"]),
    accountClasses: accountClass && { [account]: accountClass },
  };
}
