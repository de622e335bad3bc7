// A fault in the user's files is never a break against BME: the file is set aside, and what rests on it is unchecked.
import { groupBy } from "../../engine/collections";
import { InputError, MissingInputError, resultOrFault } from "../../engine/input-error";
import { MARGIN_CURRENCY } from "../../engine/irs/exposure";
import { indexKey } from "../../engine/irs/risk-factor";
import { digits, en, es, firstFew, type Text } from "../../engine/text";
import type { Table } from "../../formats/table";
import { type ClearingDay, perDay } from "../../session/clearing-day";
import { marginOf } from "../../session/irs/account-margin";
import { irsAccounts } from "../../session/irs/accounts";
import { bucketTenorOf, surveyOf } from "../../session/irs/liquidity-survey";
import { parametersOf } from "../../session/irs/parameters";
import { scenariosOf } from "../../session/irs/scenarios";
import { fileKind } from "../../session/loading/previous-close";
import type { Settings } from "../../session/settings";
import { tableRows } from "../../session/table-row";
import { IRS_COVERAGE } from "./coverage";
import { numberIn } from "./reported";

type FileFault = readonly [file: string, why: Text];

/** The steps that do not rest on these can do without them. */
const SEPARABLE_FILES = ["CLIQUIDITYMARGIN", "CGENERICPRODUCTS", "CSCENARIOS"];

/** Two files may date one tenor from different spot days. */
const KNOT_SLACK_DAYS = 31;

function without(day: ClearingDay, isUnusable: (table: Table) => boolean): ClearingDay {
  const tables = day.tables.filter((table) => table.family !== "irs" || !isUnusable(table));
  return tables.length === day.tables.length ? day : { ...day, tables };
}

const withoutEmptyFiles = perDay((day) =>
  without(
    day,
    ({ name, rowCount }) => rowCount === 0 && IRS_COVERAGE[name] !== undefined && !IRS_COVERAGE[name].mayBeEmpty,
  ),
);

function tooFewScenarios(day: ClearingDay): FileFault[] {
  const [{ unscaledCount, scaledCount }, { unscaled, scaled }] = [parametersOf(day), scenariosOf(day)];
  return [[unscaled, unscaledCount] as const, [scaled, scaledCount] as const].flatMap(([set, count]): FileFault[] => {
    if (!set || set.ids.length >= (count ?? 0)) return [];
    const [found, stated] = [set.ids.length, count ?? 0].map((number) => digits(number, 0));
    const why = {
      en: en`Your CSCENARIOS is incomplete: it has ${found} of the ${stated} scenarios that CMARGINPARAMETERS states.`,
      es: es`Su CSCENARIOS está incompleto: tiene ${found} de los ${stated} escenarios que indica CMARGINPARAMETERS.`,
    };
    return [["CSCENARIOS", why]];
  });
}

function tooFewBuckets(day: ClearingDay): FileFault[] {
  const survey = resultOrFault(() => surveyOf(day, MARGIN_CURRENCY));
  if (survey instanceof InputError) return [];
  const used = tableRows(day, "irs", "CLIQUIDMARGIN")
    .filter((row) => row.code("PV01 Currency") === MARGIN_CURRENCY && numberIn(row, "Bucket multiplier") > 0)
    .map(bucketTenorOf);
  const lacking = [...new Set(used)].filter((bucket) => !survey.some(({ tenor }) => tenor === bucket));
  const why = {
    en: en`Your CLIQUIDITYMARGIN is incomplete: it lacks the bucket ${firstFew(lacking)}, which CLIQUIDMARGIN uses.`,
    es: es`Su CLIQUIDITYMARGIN está incompleto: le falta el tramo ${firstFew(lacking)}, que usa CLIQUIDMARGIN.`,
  };
  return lacking.length > 0 ? [["CLIQUIDITYMARGIN", why]] : [];
}

/** BME measures risk on its curves' knots, so risk well past a curve's last one means that the curve was cut short. */
function tooFewKnots(day: ClearingDay): FileFault[] {
  const curves = groupBy(tableRows(day, "irs", "CCURVES"), (row) => indexKey(row.text("Index ID")));
  const ends = new Map(
    [...curves].map(([index, knots]) => [
      index,
      Math.max(...knots.map((row) => numberIn(row, "KnotPoint Maturity Date"))),
    ]),
  );
  const beyond = tableRows(day, "irs", "CSENSITIVITY").find(
    (row) =>
      numberIn(row, "Tenor maturity date") > (ends.get(indexKey(row.text("Index ID"))) ?? Infinity) + KNOT_SLACK_DAYS &&
      Math.abs(numberIn(row, "Zero Delta")) > 0,
  );
  if (!beyond) return [];
  const [index, tenor] = [beyond.text("Index ID"), beyond.text("Tenor symbol")];
  const why = {
    en: `Your CCURVES is incomplete: ${index} ends before ${tenor}, where CSENSITIVITY shows risk.`,
    es: `Su CCURVES está incompleto: ${index} termina antes de ${tenor}, donde CSENSITIVITY muestra riesgo.`,
  };
  return [["CCURVES", why]];
}

export function faultInFile({ text }: InputError): Text {
  return { en: en`Your file has a fault: ${text}.`, es: es`Su fichero tiene un error: ${text}.` };
}

function badValues(day: ClearingDay, settings: Settings): FileFault[] {
  return irsAccounts(day).flatMap((account): FileFault[] => {
    const error = resultOrFault(() => marginOf(day, account, settings));
    if (!(error instanceof InputError) || error instanceof MissingInputError) return [];
    const source = error.place.file ?? error.place.argument ?? "";
    const files = day.tables.filter((table) => table.source === source || table.rowSources?.includes(source));
    const file = files.map(fileKind).find((kind) => SEPARABLE_FILES.includes(kind));
    return file ? [[file, faultInFile(error)]] : [];
  });
}

/** The day without its empty and faulty files, and the fault of each. */
export function usableDay(given: ClearingDay, settings: Settings): { day: ClearingDay; faults: FileFault[] } {
  const faults: FileFault[] = [];
  for (let day = withoutEmptyFiles(given); ;) {
    const fault =
      [...tooFewScenarios(day), ...tooFewBuckets(day), ...tooFewKnots(day)].at(0) ?? badValues(day, settings).at(0);
    if (!fault) return { day, faults };
    faults.push(fault);
    day = without(day, (table) => fileKind(table) === fault[0]);
  }
}
