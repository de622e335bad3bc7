import { compareText, sum } from "../../engine/collections";
import { attempt, MissingInputError } from "../../engine/input-error";
import type { Text } from "../../engine/text";
import { type Account, accountIn, accountLabel, distinctAccounts, ofAccount } from "../../session/listed/accounts";
import type { FileSet } from "../../session/listed/file-set";
import { type AccountArray, arraysOf, isOrdinaryCalculation } from "../../session/listed/margin-arrays";
import { accountsWithPositions } from "../../session/listed/margin-positions";
import type { TableRow } from "../../session/table-row";
import { MODEL_TOLERANCE } from "../compare";
import { type ArrayColumn, FINAL_MARGIN, OFFSET_COLUMNS, OWN_COLUMNS } from "./array-columns";
import { Steps } from "./steps";
import { measureOf, reportedIn, totalIn, type Worksheet } from "../worksheet";

const ARRAY_MARGIN = { en: "Array margin (inferred)", es: "Garantía por matrices (inferida)" };
const REGULATORY = { en: "under regulatory limits", es: "con restricciones regulatorias" };
const REGULATORY_RULE = {
  en: "The rule for calculation type 2 is not in the specification.",
  es: "La regla del tipo de cálculo 2 no está en la especificación.",
};

function largePosition(account: string, code: string): Text {
  return {
    en: `${account} is a large position in array ${code}. All the large-position columns were used; BME may use only some.`,
    es: `${account} es una gran posición en la matriz ${code}. Se han usado todas las columnas de grandes posiciones; BME puede usar solo algunas.`,
  };
}

const arrayName = (code: string): Text => ({ en: `array ${code}`, es: `matriz ${code}` });

function checkArray(
  steps: Steps,
  segment: FileSet,
  account: Account,
  array: AccountArray,
  row: TableRow,
  columns: readonly ArrayColumn[],
): void {
  const bufferPercent = (): number =>
    segment.one("CMARGINACCOUNTS", ofAccount(account, "margin")).optionalNumber("MarginBufferPercentage") ?? 0;
  for (const { field, name, kind, ours, inputs, doubt, hasUnstatedSign } of columns) {
    const figure = {
      account: accountLabel(segment.day, account, segment.segment),
      measure: measureOf(name, arrayName(array.code)),
      ...kind,
      ...reportedIn(row, field),
      unstatedSign: hasUnstatedSign ? `${segment.fileName("CINIMARGINCALC")} ${field}` : undefined,
    };
    steps.check(figure, () => ours(array, bufferPercent), { inputs, doubt });
  }
}

function checkAccount(sheet: Worksheet, segment: FileSet, account: Account): void {
  const label = accountLabel(segment.day, account, segment.segment);
  const all = segment.where("CINIMARGINCALC", ofAccount(account, "margin"));
  const rows = all.filter(isOrdinaryCalculation);
  const found = attempt(() => arraysOf(segment, account));
  const arrays = found instanceof MissingInputError ? [] : found;
  const steps = new Steps(sheet);

  const paired = arrays.map((array) => ({ array, row: rows.find((row) => row.text("ArrayCode") === array.code) }));
  for (const { array, row } of paired) if (row) checkArray(steps.part(), segment, account, array, row, OWN_COLUMNS);
  for (const { array, row } of paired) {
    if (row) checkArray(steps, segment, account, array, row, OFFSET_COLUMNS);
    else if (!segment.has("CINIMARGINCALC")) sheet.missing(segment.fileName("CINIMARGINCALC"));
    else {
      const inputs = {
        en: "CINIMARGINCALC has no line for this array.",
        es: "CINIMARGINCALC no tiene línea de esta matriz.",
      };
      steps.check(
        {
          account: label,
          measure: measureOf(FINAL_MARGIN, arrayName(array.code)),
          tolerance: MODEL_TOLERANCE,
          reported: 0,
        },
        () => array.finalMargin,
        { inputs },
      );
    }
    if (array.isLarge) sheet.warn(largePosition(label, array.code));
  }
  for (const row of all) {
    const code = row.text("ArrayCode");
    const figure = {
      account: label,
      measure: measureOf(FINAL_MARGIN, arrayName(code)),
      tolerance: MODEL_TOLERANCE,
      ...reportedIn(row, "FinalCommodityMargin"),
    };
    if (!isOrdinaryCalculation(row))
      sheet.skip({ ...figure, measure: measureOf(figure.measure, REGULATORY) }, REGULATORY_RULE);
    else if (found === arrays && !arrays.some((array) => array.code === code)) {
      const inputs = {
        en: "The account has no position in this array.",
        es: "La cuenta no tiene posición en esta matriz.",
      };
      steps.check(figure, () => 0, { inputs });
    }
  }

  const currencies = new Set([...rows.map((row) => row.text("Currency")), ...arrays.map((array) => array.currency)]);
  // With BME's result given and no line in it, an account that we cannot work out still must not pass unseen.
  if (found !== arrays && currencies.size === 0 && segment.has("CTHEORPRICES")) currencies.add("");
  for (const currency of [...currencies].sort(compareText)) {
    const own = rows.filter((row) => row.text("Currency") === currency);
    const reported = segment.has("CINIMARGINCALC") ? totalIn(own, "FinalCommodityMargin") : { reported: null };
    steps.check(
      {
        account: label,
        measure: measureOf(ARRAY_MARGIN, currency),
        headline: true,
        ...reported,
        tolerance: MODEL_TOLERANCE,
      },
      () => {
        if (found instanceof MissingInputError) throw found;
        return sum(arrays.filter((array) => array.currency === currency).map((array) => array.finalMargin));
      },
    );
  }
}

/** MEFFCOM2 beside each column of CINIMARGINCALC. */
export function checkArrayMargin(sheet: Worksheet, segment: FileSet): void {
  const reported = segment.rows("CINIMARGINCALC").map((row) => accountIn(row, "margin"));
  for (const account of distinctAccounts([...reported, ...accountsWithPositions(segment)]))
    checkAccount(sheet, segment, account);
}
