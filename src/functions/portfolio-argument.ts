import { InputError } from "../engine/input-error";
import { MARGIN_CURRENCY } from "../engine/irs/exposure";
import type { Sensitivity } from "../engine/irs/sensitivity";
import { applicable, type Text } from "../engine/text";
import { filledRows, isOmitted, isOneCell, textArgument } from "../formats/arguments";
import { PORTFOLIO } from "../formats/own/irs-ranges";
import { tableFromCells } from "../formats/table-from-cells";
import type { ClearingDay } from "../session/clearing-day";
import { misfitWarning } from "../session/irs/conventions/warnings";
import { exposuresOf } from "../session/irs/exposures";
import type { Settings } from "../session/settings";
import { rowsOfTable } from "../session/table-row";
import { accountArgument } from "./session-arguments";

interface Portfolio {
  readonly sensitivities: readonly Sensitivity[];
  readonly warnings: readonly Text[];
}

/** A swap's gamma is under a hundredth of its delta, and its notional hundreds of times its delta. */
const MOST_GAMMA_PER_DELTA = 100;

/** A factor on several rows adds up. */
export function portfolioRange(value: unknown, cannotWarn?: boolean): Portfolio {
  const place = { argument: "portfolio" };
  const table = tableFromCells(value, { ...PORTFOLIO, cannotWarn }, place.argument);
  if (table.rowCount === 0)
    throw new InputError(
      { en: "expected rows of factor, delta and gamma", es: "se esperaban filas de factor, delta y gamma" },
      place,
    );
  const sensitivities = rowsOfTable(table).map((row) => ({
    factor: row.text("Factor"),
    deltaPerBp: row.requiredNumber("Delta"),
    gammaPerBp2: row.optionalNumber("Gamma") ?? 0,
  }));
  const isUnheaded = filledRows(value)[0].row === table.lines[0];
  const isNotional = ({ deltaPerBp, gammaPerBp2 }: Sensitivity): boolean =>
    deltaPerBp !== 0 && Math.abs(gammaPerBp2 / deltaPerBp) > MOST_GAMMA_PER_DELTA;
  if (isUnheaded && sensitivities.every(isNotional)) {
    const why = {
      en: "the third column is too large for a gamma per bp squared: give the columns headings",
      es: "la tercera columna es demasiado grande para una gamma por pb al cuadrado: ponga títulos a las columnas",
    };
    throw new InputError(why, place);
  }
  return { sensitivities, warnings: table.warnings ?? [] };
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
): Portfolio & { currency: string } {
  const chosen = currencyArgument(currencyCell);
  const currency = chosen ?? MARGIN_CURRENCY;
  const doubts = applicable(misfitWarning(day, settings));
  if (!isOneCell(portfolio)) {
    const { sensitivities, warnings } = portfolioRange(portfolio);
    return { currency, sensitivities, warnings: [...warnings, ...doubts] };
  }
  const exposures = exposuresOf(day, accountArgument(portfolio, day, "portfolio"), settings);
  const held = exposures.filter((exposure) => exposure.currency === currency);
  if (held.length === 0 || (chosen === undefined && held.length < exposures.length)) {
    const currencies = exposures.map((exposure) => exposure.currency).join(" and ");
    throw new InputError(
      {
        en: `the account holds ${currencies}: name one`,
        es: `la cuenta tiene ${currencies.replaceAll(" and ", " y ")}: indique una`,
      },
      { argument: "currency" },
    );
  }
  return { currency, sensitivities: held.flatMap((exposure) => exposure.sensitivities), warnings: doubts };
}
