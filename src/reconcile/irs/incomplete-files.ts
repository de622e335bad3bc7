// A file that was cut off at the end of a line reads as a whole one. What it lacks shows against itself or the others.
import { groupBy, sum } from "../../engine/collections";
import { InputError, resultOrFault } from "../../engine/input-error";
import { MARGIN_CURRENCY } from "../../engine/irs/exposure";
import { indexKey } from "../../engine/irs/risk-factor";
import { digits, en, es, firstFew, type Text } from "../../engine/text";
import { tradeCutOff } from "../../formats/irs/short-legs";
import { type ClearingDay, findTable } from "../../session/clearing-day";
import { comparedFactors, sensitivityKindOf } from "../../session/irs/conventions/sensitivities";
import { bucketTenorOf, surveyOf } from "../../session/irs/liquidity-survey";
import { parametersOf } from "../../session/irs/parameters";
import { scenariosOf } from "../../session/irs/scenarios";
import type { Settings } from "../../session/settings";
import { type TableRow, tableRows } from "../../session/table-row";
import { agrees } from "../compare";
import { numberIn, reportedRows } from "./reported";

export type FileFault = readonly [file: string, why: Text];

/** Two files may date one tenor from different spot days. */
const KNOT_SLACK_DAYS = 31;

/** Loose enough for any way of taking a delta, and too tight for another book. */
const SAME_RISK = { absolute: 1, relative: 0.01 };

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

function stopsWithin(file: string, what: Text): FileFault {
  const why = {
    en: en`Your ${file} is incomplete: it stops partway through ${what}.`,
    es: es`Su ${file} está incompleto: se corta a mitad de ${what}.`,
  };
  return [file, why];
}

function stopsWithinAccount(last: TableRow): FileFault {
  const account = last.text("MarginAccount");
  return stopsWithin(last.table.name, { en: `account ${account}`, es: `la cuenta ${account}` });
}

function tooFewCoupons(day: ClearingDay): FileFault[] {
  const coupons = findTable(day, "irs", "CCOUPONS");
  const trade = coupons && tradeCutOff(coupons);
  return trade ? [stopsWithin("CCOUPONS", { en: `trade ${trade}`, es: `la operación ${trade}` })] : [];
}

/** Every list of worst scenarios of one type is as long as the others, and every account has the survey's buckets. */
function shortLastList(day: ClearingDay, file: string, ...kind: string[]): FileFault[] {
  const rows = tableRows(day, "irs", file);
  const last = rows.at(-1);
  if (!last) return [];
  const alike = rows.filter((row) => row.key(...kind) === last.key(...kind));
  const lists = groupBy(alike, (row) => row.text("MarginAccount"));
  const own = lists.get(last.text("MarginAccount")) ?? [];
  const isShortest = lists.size > 1 && [...lists.values()].every((list) => list === own || list.length > own.length);
  return isShortest ? [stopsWithinAccount(last)] : [];
}

/** An account may have no row for a bucket that costs it nothing. */
function tooFewAdjustments(day: ClearingDay): FileFault[] {
  const account = tableRows(day, "irs", "CLIQUIDMARGIN").at(-1)?.text("MarginAccount") ?? "";
  const lacking = reportedRows(day, "CLIQUIDMARGIN", account).reduce(
    (rest, row) => rest - numberIn(row, "Bucket IM Increment"),
    numberIn(reportedRows(day, "CTOTALINITIALMARGIN", account)[0], "PSA Amount"),
  );
  return lacking > 1 ? shortLastList(day, "CLIQUIDMARGIN", "PV01 Currency") : [];
}

/** The last account's deltas are ours as far as they go, and the rest have no row. */
function tooFewSensitivities(day: ClearingDay, settings: Settings): FileFault[] {
  const last = tableRows(day, "irs", "CSENSITIVITY").at(-1);
  if (!last) return [];
  const differing = comparedFactors(
    day,
    last.text("MarginAccount"),
    settings,
    sensitivityKindOf(day, settings).values,
  ).filter(({ ours, rows }) => !agrees(ours.deltaPerBp, sum(rows.map((row) => row.deltaPerBp)), SAME_RISK));
  return differing.length > 0 && differing.every(({ rows }) => rows.length === 0) ? [stopsWithinAccount(last)] : [];
}

/** Of the files that an NPV is worked out from. */
export function incompleteValuationFiles(day: ClearingDay): FileFault[] {
  return [...tooFewKnots(day), ...tooFewCoupons(day)];
}

export function incompleteFiles(day: ClearingDay, settings: Settings): FileFault[] {
  return [
    ...tooFewScenarios(day),
    ...tooFewBuckets(day),
    ...incompleteValuationFiles(day),
    ...shortLastList(day, "CWORSTSCENARIOS", "Scenario Type", "IM Component"),
    ...tooFewAdjustments(day),
    ...tooFewSensitivities(day, settings),
  ];
}
