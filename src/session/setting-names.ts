import type { Convention } from "../engine/convention";
import { IRS_CONVENTIONS } from "./irs/conventions/list";
import type { Settings } from "./settings";

/** How each margin setting is named in a range of name and value. */
export const SETTING_NAMES = {
  revalue: "Revalue",
  circular: "Circular",
  hvarConfidence: "HVaR confidence",
  esConfidence: "ES confidence",
  hvarRank: "HVaR rank",
  esCount: "ES count",
  interpolation: "Interpolation",
} as const;

/** A convention's row is named as in `--convention`. The interpolation has its row above. */
export const SETTABLE_CONVENTIONS: readonly Convention[] = Object.values(IRS_CONVENTIONS).filter(
  (convention) => convention !== IRS_CONVENTIONS.interpolation,
);

/** It applies to the account that the formula is about. */
export const ACCOUNT_CLASS_SETTING = "Account class";

/** The settings that are not left to the files, as rows of name and value. */
export function settingRows(settings: Settings, account: string): [name: string, value: string | number][] {
  const keys = Object.keys(SETTING_NAMES) as (keyof typeof SETTING_NAMES)[];
  const given = { ...settings, interpolation: settings.interpolation ?? settings.conventions?.interpolation };
  const chosen = keys.map((key): [string, string | number | undefined] => [SETTING_NAMES[key], given[key]]);
  for (const { name } of SETTABLE_CONVENTIONS) chosen.push([name, settings.conventions?.[name]]);
  const accountClass = new Map(Object.entries(settings.accountClasses ?? {})).get(account);
  chosen.push([ACCOUNT_CLASS_SETTING, accountClass]);
  return chosen.filter(
    (row): row is [string, string | number] => row[1] !== undefined && row[1] !== "worst" && row[1] !== "2023",
  );
}
