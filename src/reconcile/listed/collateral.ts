import { Decimal } from "../../engine/decimal";
import { accrual, cashRatePercent, collateralValue } from "../../engine/listed/collateral";
import { joinTexts, type Text } from "../../engine/text";
import { accountIn, accountLabel } from "../../session/listed/accounts";
import { exchangeRateOf, isCash, type MarketValue, marketValueOf } from "../../session/listed/assets";
import type { FileSet } from "../../session/listed/file-set";
import type { TableRow } from "../../session/table-row";
import { type Figure, measureOf, type Ours, reportedIn, type Worksheet } from "../worksheet";

const VALUED_FILES: Readonly<Record<string, Text>> = {
  CCPPLEDGES: { en: "Value after haircut", es: "Valor tras recorte" },
  CCPALLOCBS: { en: "Value allocated at the close", es: "Valor asignado al cierre" },
  CCPALLOCAS: { en: "Value allocated for the next session", es: "Valor asignado para la siguiente sesión" },
};
const FEES = "CCPCOLLATERALFEES";
const DAYS_IN_YEAR = 360;
/** Half of the fourth decimal of a percentage. */
const RATE_TOLERANCE = { absolute: 0.00005, relative: 0 };

/** Another reading of the specification, and what it would give. */
type Alternative = readonly [Text, Decimal];

const OVER_365_DAYS = { en: "a year of 365 days", es: "un año de 365 días" };
const AS_DEDUCTION = {
  en: "the haircut read as the part taken off",
  es: "el recorte leído como la parte que se resta",
};
const ON_NOMINAL = { en: "the fee taken on the nominal", es: "la comisión calculada sobre el nominal" };

function figureOf(files: FileSet, row: TableRow, field: string, name: Text): Figure {
  const asset = row.text("AssetCode") || row.text("NominalCurrency") || row.text("Currency");
  return {
    account: accountLabel(files.day, accountIn(row, "collateral")),
    measure: measureOf(name, asset, row.text("ContractGroup")),
    ...reportedIn(row, field),
  };
}

function fits(sheet: Worksheet, figure: Figure, value: Decimal): boolean {
  return sheet.matches(figure, value) || sheet.matches(figure, value.negated());
}

/** A break names the other reading that explains it, if one does. That reading is never applied. */
function withAlternatives(
  sheet: Worksheet,
  figure: Figure,
  value: Decimal,
  formula: Text,
  alternatives: Alternative[],
): Ours {
  const cause = (): Text => {
    const [reading] = alternatives.find(([, other]) => fits(sheet, figure, other)) ?? [];
    return reading
      ? joinTexts([{ en: "BME's figure comes out with ", es: "La cifra de BME se obtiene con " }, reading, "."], "")
      : formula;
  };
  return { value, cause };
}

/** A figure that only the asset's other kind of price explains may be right or a hundredfold out: we cannot tell. */
function priceDoubt(sheet: Worksheet, figure: Figure, otherwise: Decimal | undefined): Text | undefined {
  if (!otherwise || !fits(sheet, figure, otherwise)) return undefined;
  return {
    en: "The figures differ a hundredfold, and no CFI code says whether the asset's price is a percentage.",
    es: "Las cifras difieren en un factor de 100, y ningún código CFI indica si el precio del activo es un porcentaje.",
  };
}

function checkValue(sheet: Worksheet, files: FileSet, row: TableRow, name: Text): void {
  const figure = figureOf(files, row, "AssetValue", name);
  sheet.check(figure, () => {
    const [haircut, rate] = [row.availableDecimal("Haircut"), exchangeRateOf(row)];
    const remainder = new Decimal(100).minus(haircut);
    const { value: worth, otherwise } = marketValueOf(files, row);
    const working = `${worth} x ${haircut}% / ${rate}`;
    const formula = {
      en: `Market value x haircut / exchange rate is ${working}.`,
      es: `Valor de mercado x recorte / tipo de cambio es ${working}.`,
    };
    const ours = withAlternatives(sheet, figure, collateralValue(worth, haircut, rate), formula, [
      [AS_DEDUCTION, collateralValue(worth, remainder, rate)],
    ]);
    return { ...ours, doubt: () => priceDoubt(sheet, figure, otherwise && collateralValue(otherwise, haircut, rate)) };
  });
}

function checkAccrual(
  sheet: Worksheet,
  figure: Figure,
  row: TableRow,
  terms: () => MarketValue & { percent: Decimal },
): void {
  sheet.check(figure, () => {
    const [{ value: amount, otherwise, percent }, days] = [terms(), row.availableDecimal("NumDays")];
    const working = `${amount} x ${percent}% x ${days} / ${DAYS_IN_YEAR}`;
    const formula = {
      en: `Ours is ${working}. The specification gives the inputs and not the formula.`,
      es: `La nuestra es ${working}. La especificación da los datos y no la fórmula.`,
    };
    const ours = withAlternatives(sheet, figure, accrual(amount, percent, days, DAYS_IN_YEAR), formula, [
      [OVER_365_DAYS, accrual(amount, percent, days, 365)],
      [ON_NOMINAL, accrual(row.availableDecimal("Nominal"), percent, days, DAYS_IN_YEAR)],
    ]);
    return {
      ...ours,
      doubt: () => priceDoubt(sheet, figure, otherwise && accrual(otherwise, percent, days, DAYS_IN_YEAR)),
    };
  });
}

function checkFees(sheet: Worksheet, files: FileSet, row: TableRow): void {
  // What does not apply to the asset is zero, or is checked below.
  sheet.take([row], "CashRate", "TreasuryFeeAmt", "NonCashCollateralFeeAmt");
  const amountOf = (field: string, name: Text): Figure => ({
    ...figureOf(files, row, field, name),
    unstatedSign: `${files.fileName(FEES)} ${field}`,
  });
  if (isCash(row) || row.optionalNumber("TreasuryFeeAmt")) {
    const spread = (field: string): Decimal => new Decimal(row.optionalNumber(field) ?? 0);
    const rate = (): Decimal =>
      cashRatePercent(row.availableDecimal("ReferenceRate"), spread("Spread"), spread("AddOnSpread"));
    const figure = figureOf(files, row, "CashRate", { en: "Rate on cash, %", es: "Tipo del efectivo, %" });
    sheet.check({ ...figure, unit: "ratio", tolerance: RATE_TOLERANCE }, () => ({
      value: rate(),
      cause: () => ({
        en: "This is not the reference rate plus both spreads.",
        es: "No es el tipo de referencia más los dos diferenciales.",
      }),
    }));
    const interest = amountOf("TreasuryFeeAmt", {
      en: "Interest on cash (inferred)",
      es: "Remuneración del efectivo (inferida)",
    });
    checkAccrual(sheet, interest, row, () => ({ value: row.availableDecimal("Nominal"), percent: rate() }));
  }
  if (!isCash(row) || row.optionalNumber("NonCashCollateralFeeAmt")) {
    const fee = amountOf("NonCashCollateralFeeAmt", {
      en: "Fee on securities (inferred)",
      es: "Comisión por valores (inferida)",
    });
    checkAccrual(sheet, fee, row, () => ({
      percent: row.availableDecimal("NonCashCollateralFee").div(100),
      ...marketValueOf(files, row),
    }));
  }
}

/** MEFFStation §14.2, §14.7, §14.8 and §11.5: each asset's value after haircut, and its interest or fee. */
export function checkCollateral(sheet: Worksheet, files: FileSet): void {
  for (const [file, name] of Object.entries(VALUED_FILES)) {
    for (const row of files.rows(file)) checkValue(sheet, files, row, name);
  }
  for (const row of files.rows(FEES)) checkFees(sheet, files, row);
}
