import { groupBy } from "../../engine/collections";
import { InputError } from "../../engine/input-error";
import { type Exposure, revaluedPnl } from "../../engine/irs/exposure";
import type { TailMeasure } from "../../engine/irs/tail";
import { digits, en, es, sentences, type Text } from "../../engine/text";
import { type AccountMargin, type Measure, tailOf } from "../../session/irs/account-margin";
import { type Account, attempt, describeGap, estimateReservation, fittingAlternative, tailGap } from "./account";
import { interpolationAlternatives, revaluationAlternatives } from "./alternatives";
import { differs, listDifferences, type NamedPair, type Step } from "./ledger";
import { hasFile, type ReportedRow, reportedRows } from "./reported";
import { needs, someOf, wouldExplain } from "./words";

const MEASURES: Readonly<Record<Measure, Text>> = {
  hvar: { en: "Worst scenarios, plain", es: "Peores escenarios, sin escalar" },
  es: { en: "Worst scenarios, scaled", es: "Peores escenarios, escalados" },
};
const WHOLE_ACCOUNT = "";

function idOf(row: ReportedRow): string {
  return row.text("Scenario ID") || row.text("Scenario Name");
}

/** BME's lists for one measure, worst first: the whole account's, and each currency's own for the floor. */
function reportedLists({ day, account }: Account, measure: Measure): Map<string, ReportedRow[]> {
  const rows = reportedRows(day, "CWORSTSCENARIOS", account)
    .filter((row) => /^(NS|NON|HVAR)/i.test(row.text("Scenario Type")) === (measure === "hvar"))
    .sort((left, right) => left.number("Scenario Amount") - right.number("Scenario Amount"));
  return groupBy(
    rows,
    (row) => /^PM\W*([A-Z]{3})$/i.exec(row.text("IM Component"))?.[1].toUpperCase() ?? WHOLE_ACCOUNT,
  );
}

/** The P&Ls that BME lists for the whole account, worst first. */
export function reportedWorstPnl(account: Account, measure: Measure): number[] {
  return (reportedLists(account, measure).get(WHOLE_ACCOUNT) ?? []).map((row) => row.number("Scenario Amount"));
}

interface Comparison {
  /** Our P&L in each scenario that BME lists. */
  readonly listed: readonly NamedPair[];
  /** Ours that BME's list lacks though they are worse than its mildest, each beside that mildest one. */
  readonly omitted: readonly NamedPair[];
  /** BME's that are not among our scenarios. */
  readonly unknown: readonly ReportedRow[];
}

function compareLists(exposures: readonly Exposure[], tail: TailMeasure, rows: readonly ReportedRow[]): Comparison {
  const positionOf = (row: ReportedRow): number => tail.scenarios.ids.indexOf(idOf(row));
  const known = rows.filter((row) => positionOf(row) >= 0);
  const positions = known.map(positionOf);
  const pnl =
    tail.rule.revaluation === "none"
      ? positions.map((position) => tail.deltaGammaPnl[position])
      : revaluedPnl(exposures, tail.scenarios, positions);
  const mildest = rows[rows.length - 1].figure("Scenario Amount");
  return {
    listed: known.map((row, slot) => ({ ...row.figure("Scenario Amount"), ours: pnl[slot], name: () => idOf(row) })),
    omitted: tail.worst
      .filter((worst) => !positions.includes(worst.position) && worst.pnl < mildest.reported)
      .map((worst) => ({ ...mildest, ours: worst.pnl, name: () => worst.id })),
    unknown: rows.filter((row) => positionOf(row) < 0),
  };
}

function describeDifferences({ listed, omitted }: Comparison, differing: readonly NamedPair[]): Text {
  const [wrong, absent] = [listed, omitted].map((pairs) => differing.filter((pair) => pairs.includes(pair)));
  const [count, all] = [wrong.length, listed.length].map((length) => digits(length, 0));
  const losses = someOf(absent, ({ name, ours }) => ({ en: en`${name()} (${ours})`, es: es`${name()} (${ours})` }));
  return sentences(
    wrong.length > 0 && {
      en: en`The P&L differs in ${count} of BME's ${all} worst scenarios (${listDifferences(wrong)}).`,
      es: es`El resultado difiere en ${count} de los ${all} peores escenarios de BME (${listDifferences(wrong)}).`,
    },
    absent.length > 0 && {
      en: en`Scenario ${losses} is among our worst but not in BME's list.`,
      es: es`El escenario ${losses} está entre nuestros peores pero no en la lista de BME.`,
    },
    wrong.length < listed.length / 2 && {
      en: "The others agree, so the book is the same: look at that scenario's shifts in CSCENARIOS.",
      es: "Los demás coinciden, así que la cartera es la misma: revise los desplazamientos de ese escenario en CSCENARIOS.",
    },
  );
}

function checkList(
  account: Account,
  margin: AccountMargin,
  measure: Measure,
  currency: string,
  rows: ReportedRow[],
): void {
  const { day, settings, ledger, tolerances } = account;
  const name = currency === WHOLE_ACCOUNT ? MEASURES[measure] : sentences(MEASURES[measure], currency);
  const step: Step = { stage: measure, measure: name, tolerance: tolerances.amount };
  const compareUnder = ({ exposures, revaluation }: AccountMargin): Comparison => {
    const held = exposures.filter((exposure) => [WHOLE_ACCOUNT, exposure.currency].includes(currency));
    return compareLists(held, tailOf(day, held, measure, { ...settings, revalue: revaluation }), rows);
  };
  const fits = ({ listed, omitted }: Comparison): boolean =>
    ![...listed, ...omitted].some((pair) => differs(pair, step.tolerance));
  const comparison = attempt(() => compareUnder(margin));
  if (comparison instanceof InputError) return ledger.leaveUnchecked(step, describeGap(day, comparison));

  if (comparison.unknown.length > 0) {
    const ids = someOf(comparison.unknown, idOf, ", ");
    const parameter = measure === "hvar" ? "NonScaledScenariosNumber" : "ScaledScenariosNumber";
    const cause = {
      en: en`BME lists scenario ${ids}, which is missing from CSCENARIOS or older than its latest ${parameter} scenarios.`,
      es: es`BME incluye el escenario ${ids}, que falta en CSCENARIOS o es anterior a sus últimos ${parameter} escenarios.`,
    };
    ledger.addBreak(step, cause, comparison.unknown[0].figure("Scenario Amount"));
  }
  const reservation = estimateReservation(account);
  if (reservation && !fits(comparison)) return ledger.leaveUnchecked(step, reservation);
  ledger.compareAll(step, [...comparison.listed, ...comparison.omitted], {
    cause: (differing) => describeDifferences(comparison, differing),
    explanation(): Text | undefined {
      const alternatives = [...revaluationAlternatives(account), ...interpolationAlternatives(account)];
      const change = fittingAlternative(account, alternatives, (other) => fits(compareUnder(other)));
      return change && wouldExplain(change);
    },
  });
}

/** §1.1.3-1.1.4 and §1.2.5-1.2.6: which scenarios are the worst, and the P&L in each, against CWORSTSCENARIOS. */
export function checkWorstScenarios(account: Account, measure: Measure): void {
  const { day, margin, ledger, tolerances } = account;
  const step: Step = { stage: measure, measure: MEASURES[measure], tolerance: tolerances.amount };
  if (!hasFile(day, "CWORSTSCENARIOS")) return ledger.leaveUnchecked(step, needs(["CWORSTSCENARIOS"]));
  const tail = margin?.[measure];
  if (!margin || !tail) return ledger.leaveUnchecked(step, tailGap(account, measure));
  const lists = reportedLists(account, measure);
  if (!lists.has(WHOLE_ACCOUNT) && tail.value > 0) {
    const cause = { en: "The account is missing from CWORSTSCENARIOS.", es: "La cuenta falta en CWORSTSCENARIOS." };
    if (reportedRows(day, "CWORSTSCENARIOS", account.account).length === 0) ledger.addBreak(step, cause);
    else
      ledger.leaveUnchecked(step, { en: "BME lists none of this type.", es: "BME no incluye ninguno de este tipo." });
  }
  for (const [currency, rows] of lists) checkList(account, margin, measure, currency, rows);
}
