import { isEmpty, isOneCell, optionalNumber, optionalWord, wordArgument } from "../formats/arguments";
import { ownLayout, text } from "../formats/fields";
import type { Layout } from "../formats/layout";
import { ACCOUNT_CLASSES } from "../formats/own/trade-fields";
import { optionalTable } from "../formats/table-from-cells";
import { CONFIDENCE, COUNT } from "../formats/values/rules";
import { refuseRepeats } from "../session/row-agreement";
import { ACCOUNT_CLASS_SETTING, SETTABLE_CONVENTIONS, SETTING_NAMES } from "../session/setting-names";
import type { Settings } from "../session/settings";
import { rowsOfTable } from "../session/table-row";

const REVALUATIONS = ["worst", "all", "none"] as const;
const NAMES = [...Object.values(SETTING_NAMES), ACCOUNT_CLASS_SETTING, ...SETTABLE_CONVENTIONS.map(({ name }) => name)];
const SETTINGS: Layout = {
  ...ownLayout("Settings", [
    text("Name", { required: true, words: NAMES, aliases: ["Setting", "Nombre", "Ajuste"] }),
    text("Value", { expected: true, aliases: ["Valor"] }),
  ]),
  order: ["Name", "Value"],
  cannotWarn: true,
};

/** Rows of name and value, or just one of the words worst, all and none. A blank value leaves the setting to the files. */
export function settingsArgument(value: unknown, account: string, argument: string = "settings"): Settings {
  if (isOneCell(value) && !isEmpty(value)) return { revalue: wordArgument(value, argument, REVALUATIONS) };
  const rows = rowsOfTable(optionalTable(value, SETTINGS, argument));
  refuseRepeats(rows, "Name");
  const given = new Map(rows.map((row) => [row.text("Name"), row.text("Value")]));
  const setting = (name: string): [value: unknown, where: string] => [given.get(name), `${argument}, ${name}`];
  const accountClass = optionalWord(...setting(ACCOUNT_CLASS_SETTING), ACCOUNT_CLASSES);
  const conventions = SETTABLE_CONVENTIONS.flatMap(({ name, values }) => {
    const chosen = optionalWord(...setting(name), Object.keys(values));
    return chosen ? [[name, chosen] as const] : [];
  });
  return {
    revalue: optionalWord(...setting(SETTING_NAMES.revalue), REVALUATIONS),
    circular: optionalWord(...setting(SETTING_NAMES.circular), ["2023", "2018"]),
    hvarConfidence: optionalNumber(...setting(SETTING_NAMES.hvarConfidence), CONFIDENCE),
    esConfidence: optionalNumber(...setting(SETTING_NAMES.esConfidence), CONFIDENCE),
    hvarRank: optionalNumber(...setting(SETTING_NAMES.hvarRank), COUNT),
    esCount: optionalNumber(...setting(SETTING_NAMES.esCount), COUNT),
    interpolation: optionalWord(...setting(SETTING_NAMES.interpolation), [
      "linear-zero",
      "log-linear-discount",
      "natural-cubic",
    ]),
    accountClasses: accountClass && { [account]: accountClass },
    conventions: conventions.length > 0 ? Object.fromEntries(conventions) : undefined,
  };
}
