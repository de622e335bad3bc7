import { InputError } from "../engine/input-error";
import { MARGIN_CURRENCY } from "../engine/irs/exposure";
import type { Sensitivity } from "../engine/irs/sensitivity";
import { isOmitted, isOneCell, textArgument } from "../formats/arguments";
import { PORTFOLIO } from "../formats/own/irs-ranges";
import { tableFromCells } from "../formats/table-from-cells";
import type { ClearingDay } from "../session/clearing-day";
import { exposuresOf } from "../session/irs/exposures";
import type { Settings } from "../session/settings";
import { rowsOfTable } from "../session/table-row";
import { accountArgument } from "./session-arguments";

/** A factor on several rows adds up. */
export function portfolioRange(value: unknown, argument: string = "portfolio"): Sensitivity[] {
  const rows = rowsOfTable(tableFromCells(value, PORTFOLIO, argument));
  if (rows.length === 0) throw new InputError("expected rows of factor, delta and gamma", { argument });
  return rows.map((row) => ({
    factor: row.text("Factor"),
    deltaPerBp: row.requiredNumber("Delta"),
    gammaPerBp2: row.optionalNumber("Gamma") ?? 0,
  }));
}

export function currencyArgument(value: unknown): string | undefined {
  return isOmitted(value) ? undefined : textArgument(value, "currency").toUpperCase();
}

/** One currency's sensitivities, of an account or typed in a range. */
export function sessionPortfolio(
  portfolio: unknown,
  day: ClearingDay,
  currencyCell: unknown,
  settings: Settings,
): { currency: string; sensitivities: readonly Sensitivity[] } {
  const chosen = currencyArgument(currencyCell);
  const currency = chosen ?? MARGIN_CURRENCY;
  if (!isOneCell(portfolio)) return { currency, sensitivities: portfolioRange(portfolio) };
  const exposures = exposuresOf(day, accountArgument(portfolio, day, "portfolio"), settings);
  const held = exposures.filter((exposure) => exposure.currency === currency);
  if (held.length === 0 || (chosen === undefined && held.length < exposures.length)) {
    const currencies = exposures.map((exposure) => exposure.currency).join(" and ");
    throw new InputError(`the account holds ${currencies}: name one`, { argument: "currency" });
  }
  return { currency, sensitivities: held.flatMap((exposure) => exposure.sensitivities) };
}
