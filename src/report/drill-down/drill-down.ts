import { baseInitialMargin } from "../../engine/irs/initial-margin";
import { distinctTexts, joinTexts, type Text } from "../../engine/text";
import { type AccountOfDay, booksByCurrency, decidingTail } from "../../session/irs/trace";
import { LABELS } from "../irs/labels";
import { accountReport } from "../irs/margin-report";
import { genericPv01Table, positionSizeTable } from "../position-size";
import { type Report, type ReportTable, withTotals } from "../report";
import { type Level, levelReport } from "./level";
import { tailLevel } from "./scenario-levels";
import { FLOOR, marginStepsReport } from "./steps";

function positionSizeTables({ margin }: AccountOfDay): ReportTable[] {
  return [...margin.positionSizes].flatMap(([currency, adjustment]) =>
    [
      positionSizeTable(adjustment),
      genericPv01Table(
        adjustment.buckets.map(({ tenor }) => tenor),
        adjustment.genericPv01,
      ),
    ].map((table) => ({ ...table, title: joinTexts([table.title, currency], ", ") })),
  );
}

function floorLevel(account: AccountOfDay, mporDays: number): Level {
  const table = withTotals({
    title: { en: "Each currency margined alone, in euros", es: "Cada divisa por separado, en euros" },
    columns: [
      { label: { en: "Currency", es: "Divisa" }, format: "text" },
      ...[LABELS.hvar, LABELS.es, LABELS.baseIm].map((label) => ({ label, format: "amount" as const })),
    ],
    rows: booksByCurrency(account).map(({ currency, hvar, es }) => [
      currency,
      hvar.value,
      es.value,
      baseInitialMargin(hvar.value, es.value, mporDays),
    ]),
  });
  return { name: FLOOR, report: levelReport(FLOOR, [table]) };
}

function stepLevel(account: AccountOfDay, step: unknown): Level | undefined {
  const { margin } = account;
  const { hvar, es, floor, baseIm, mporDays } = margin;
  if (mporDays !== null && (step === FLOOR || (step === LABELS.baseIm && floor && floor === baseIm))) {
    return floorLevel(account, mporDays);
  }
  if (step === LABELS.psa && !margin.psaAsReported && margin.psa !== null) {
    return { name: LABELS.psa, report: levelReport(LABELS.psa, positionSizeTables(account)) };
  }
  const tail = step === LABELS.hvar ? hvar : step === LABELS.es ? es : step === LABELS.baseIm && decidingTail(margin);
  return tail ? tailLevel(account, tail) : undefined;
}

function accountLevel(account: AccountOfDay): Level {
  const { day, settings, margin } = account;
  const report = marginStepsReport(account);
  const [steps] = report.tables;
  const [{ chart, ...figures }, ...worst] = accountReport(day, margin.account, settings).tables;
  return {
    name: LABELS.totalIm,
    report: { ...report, tables: [{ ...steps, chart }, figures, ...worst, ...positionSizeTables(account)] },
    below: (row) => stepLevel(account, steps.rows[row]?.[0]),
  };
}

/** Follows the chosen rows from total IM down, as far as they lead. `trail` names each level on the way. */
export function drillDown(account: AccountOfDay, rows: readonly number[]): { trail: Text[]; report: Report } {
  const levels = [accountLevel(account)];
  for (const row of rows) {
    const next = levels[levels.length - 1].below?.(row);
    if (!next) break;
    levels.push(next);
  }
  const { report } = levels[levels.length - 1];
  // What qualifies the account's margin qualifies each part of it.
  const warnings = distinctTexts([...levels[0].report.warnings, ...report.warnings]);
  return { trail: levels.map(({ name }) => name), report: { ...report, warnings } };
}
