import { compareText, sum } from "../../engine/collections";
import { attempt, MissingInputError } from "../../engine/input-error";
import { joinTexts, type Text } from "../../engine/text";
import {
  type Account,
  accountIn,
  accountLabel,
  distinctAccounts,
  marginAccountOf,
  ofAccount,
} from "../../session/listed/accounts";
import type { FileSet } from "../../session/listed/file-set";
import { regulatoryPartsOf } from "../../session/listed/file-views";
import { type AccountArray, arraysOf, isOrdinaryCalculation } from "../../session/listed/margin-arrays";
import { accountsWithPositions } from "../../session/listed/margin-positions";
import type { TableRow } from "../../session/table-row";
import { MODEL_TOLERANCE } from "../compare";
import { type ArrayColumn, FINAL_MARGIN, OFFSET_COLUMNS, OWN_COLUMNS } from "./array-columns";
import { emptyDoubt } from "./empty-files";
import { Steps } from "./steps";
import { measureOf, reportedIn, totalIn, type Worksheet } from "../worksheet";

const ARRAY_MARGIN = { en: "Array margin (inferred)", es: "Garantía por matrices (inferida)" };
const REGULATORY = { en: "under regulatory limits", es: "con restricciones regulatorias" };
const REGULATORY_RULE = {
  en: "Calculation type 2 may be raised to the regulator's minimum, by a rule that is not in the specification.",
  es: "El tipo de cálculo 2 puede elevarse al mínimo del regulador, con una regla que no está en la especificación.",
};

function largePosition(account: string, code: string): Text {
  return {
    en: `${account} is a large position in array ${code}. All the large-position columns were used; BME may use only some.`,
    es: `${account} es una gran posición en la matriz ${code}. Se han usado todas las columnas de grandes posiciones; BME puede usar solo algunas.`,
  };
}

const arrayName = (code: string): Text => ({ en: `array ${code}`, es: `matriz ${code}` });

/** A position account has the buffer of its margin account. */
function bufferPercentOf(segment: FileSet, row: TableRow): number {
  const files = segment.of(row.text("ContractGroup"));
  const account = row.text("PositionAccount") === "" ? accountIn(row, "margin") : marginAccountOf(files, row);
  return files.one("CMARGINACCOUNTS", ofAccount(account, "margin")).optionalNumber("MarginBufferPercentage") ?? 0;
}

/** The files that may be empty on an ordinary day, unless BME's own result shows that it used them. */
function emptyInputDoubt(segment: FileSet, rows: readonly TableRow[]): Text | undefined {
  const used = Object.entries({ CINTERSPR: "InterCommoditySpreadCredit", CVARMARGINPEND: "PendingVariationMargin" })
    .filter(([, field]) => rows.some((row) => row.optionalNumber(field)))
    .map(([file]) => file);
  const positions = segment.has("CMARGINOPENPOSITION") ? "CMARGINOPENPOSITION" : "COPENPOSITION";
  return emptyDoubt(segment, "CINIMARGINCALC", positions, ...used);
}

function checkAccount(sheet: Worksheet, segment: FileSet, account: Account, isRegulatory: boolean): void {
  const label = accountLabel(segment.day, account, segment.segment);
  const named = (name: Text, code: Text): Text => measureOf(name, code, isRegulatory ? REGULATORY : "");
  const rows = segment.where("CINIMARGINCALC", ofAccount(account, "margin")).filter(isOrdinaryCalculation);
  const found = attempt(() => arraysOf(segment, account));
  const arrays = found instanceof MissingInputError ? [] : found;
  const steps = new Steps(sheet, isRegulatory ? REGULATORY_RULE : emptyInputDoubt(segment, rows));
  const checkArray = (own: Steps, array: AccountArray, row: TableRow, columns: readonly ArrayColumn[]): void => {
    for (const { field, name, kind, ours, inputs, doubt, hasUnstatedSign } of columns) {
      const figure = {
        account: label,
        measure: named(name, arrayName(array.code)),
        ...kind,
        ...reportedIn(row, field),
        unstatedSign: hasUnstatedSign ? `${segment.fileName("CINIMARGINCALC")} ${field}` : undefined,
      };
      own.check(figure, () => ours(array, () => bufferPercentOf(segment, row)), { inputs, doubt });
    }
  };
  // A line that we cannot work out shows once, as its final margin, and not again for each of its columns.
  sheet.take(rows, ...[...OWN_COLUMNS, ...OFFSET_COLUMNS].map(({ field }) => field));

  const paired = arrays.map((array) => ({ array, row: rows.find((row) => row.text("ArrayCode") === array.code) }));
  for (const { array, row } of paired) if (row) checkArray(steps.part(), array, row, OWN_COLUMNS);
  for (const { array, row } of paired) {
    if (row) checkArray(steps, array, row, OFFSET_COLUMNS);
    else if (!segment.has("CINIMARGINCALC")) sheet.missing(segment.fileName("CINIMARGINCALC"));
    else {
      const inputs = {
        en: "CINIMARGINCALC has no line for this array.",
        es: "CINIMARGINCALC no tiene línea de esta matriz.",
      };
      steps.check(
        {
          account: label,
          measure: named(FINAL_MARGIN, arrayName(array.code)),
          tolerance: MODEL_TOLERANCE,
          reported: 0,
        },
        () => array.finalMargin,
        { inputs },
      );
    }
    if (array.isLarge) sheet.warn(largePosition(label, array.code));
    for (const doubt of array.doubts) sheet.warn(joinTexts([label, doubt], ": "));
  }
  for (const row of rows) {
    const code = row.text("ArrayCode");
    const figure = {
      account: label,
      measure: named(FINAL_MARGIN, arrayName(code)),
      tolerance: MODEL_TOLERANCE,
      ...reportedIn(row, "FinalCommodityMargin"),
    };
    if (found === arrays && !arrays.some((array) => array.code === code)) {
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
        measure: named(ARRAY_MARGIN, currency),
        currency,
        headline: !isRegulatory,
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
  const reportedOn = (files: FileSet): Account[] => files.rows("CINIMARGINCALC").map((row) => accountIn(row, "margin"));
  for (const account of distinctAccounts([...reportedOn(segment), ...accountsWithPositions(segment)]))
    checkAccount(sheet, segment, account, false);
  if (segment.rows("CINIMARGINCALC").every(isOrdinaryCalculation)) return;
  for (const part of regulatoryPartsOf(segment))
    for (const account of distinctAccounts(reportedOn(part))) checkAccount(sheet, part, account, true);
}
