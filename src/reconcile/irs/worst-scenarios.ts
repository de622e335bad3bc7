import { InputError, resultOrFault } from "../../engine/input-error";
import { type Exposure, revaluedPnl } from "../../engine/irs/exposure";
import type { TailMeasure } from "../../engine/irs/tail";
import { digits, en, es, firstFew, sentences, type Text } from "../../engine/text";
import { type AccountMargin, type Measure, tailOf } from "../../session/irs/account-margin";
import { WHOLE_ACCOUNT, worstLists } from "../../session/irs/worst-lists";
import type { TableRow } from "../../session/table-row";
import { differs, listDifferences, type NamedPair, THREE_CLAUSES, THREE_NAMES } from "../pairs";
import { type Account, describeGap, estimateReservation, fittingAlternative, tailGap } from "./account";
import { interpolationAlternatives, revaluationAlternatives } from "./alternatives";
import { figureIn, hasFile, numberIn, reportedRows } from "./reported";
import { stepOf } from "./step";
import { needs, wouldExplain } from "./words";

const MEASURES: Readonly<Record<Measure, Text>> = {
  hvar: { en: "Worst scenarios, plain", es: "Peores escenarios, sin escalar" },
  es: { en: "Worst scenarios, scaled", es: "Peores escenarios, escalados" },
};

/** The ID may be a mere serial number, with the scenario's date as its name. */
function idOf(row: TableRow, ids: readonly string[]): string {
  const [id, name] = [row.text("Scenario ID"), row.text("Scenario Name")];
  return id === "" || (!ids.includes(id) && ids.includes(name)) ? name : id;
}

/** BME's lists for one measure, worst first: the whole account's, and each currency's own for the floor. */
function reportedLists({ day, account }: Account, measure: Measure): Map<string, TableRow[]> {
  const rows = reportedRows(day, "CWORSTSCENARIOS", account);
  return worstLists(
    rows.toSorted((left, right) => numberIn(left, "Scenario Amount") - numberIn(right, "Scenario Amount")),
    measure,
  );
}

/** The P&Ls that BME lists for the whole account, worst first. */
export function reportedWorstPnl(account: Account, measure: Measure): number[] {
  return (reportedLists(account, measure).get(WHOLE_ACCOUNT) ?? []).map((row) => numberIn(row, "Scenario Amount"));
}

interface Comparison {
  /** Our P&L in each scenario that BME lists. */
  readonly listed: readonly NamedPair[];
  /** Ours that BME's list lacks though they are worse than its mildest, each beside that mildest one. */
  readonly omitted: readonly NamedPair[];
  /** BME's that are not among our scenarios. */
  readonly unknown: readonly TableRow[];
}

function compareLists(exposures: readonly Exposure[], tail: TailMeasure, rows: readonly TableRow[]): Comparison {
  const { ids } = tail.scenarios;
  const positionOf = (row: TableRow): number => ids.indexOf(idOf(row, ids));
  const known = rows.filter((row) => positionOf(row) >= 0);
  const positions = known.map(positionOf);
  const pnl =
    tail.rule.revaluation === "none"
      ? positions.map((position) => tail.deltaGammaPnl[position])
      : revaluedPnl(exposures, tail.scenarios, positions);
  const mildest = figureIn(rows[rows.length - 1], "Scenario Amount");
  return {
    listed: known.map((row, slot) => ({
      ...figureIn(row, "Scenario Amount"),
      ours: pnl[slot],
      name: () => idOf(row, ids),
    })),
    omitted: tail.worst
      .filter((worst) => !positions.includes(worst.position) && worst.pnl < mildest.reported)
      .map((worst) => ({ ...mildest, ours: worst.pnl, name: () => worst.id })),
    unknown: rows.filter((row) => positionOf(row) < 0),
  };
}

function describeDifferences({ listed, omitted }: Comparison, differing: readonly NamedPair[]): Text {
  const [wrong, absent] = [listed, omitted].map((pairs) => differing.filter((pair) => pairs.includes(pair)));
  const [count, all] = [wrong.length, listed.length].map((length) => digits(length, 0));
  const losses = firstFew(
    absent,
    ({ name, ours }) => ({ en: en`${name()} (${ours})`, es: es`${name()} (${ours})` }),
    THREE_CLAUSES,
  );
  return sentences(
    wrong.length > 0 && {
      en: en`The P&L differs in ${count} of BME's ${all} worst scenarios (${listDifferences(wrong)}).`,
      es: es`La PyG difiere en ${count} de los ${all} peores escenarios de BME (${listDifferences(wrong)}).`,
    },
    absent.length > 0 && {
      en: en`Scenario ${losses} is among our worst but not in BME's list.`,
      es: es`El escenario ${losses} está entre nuestros peores pero no en la lista de BME.`,
    },
    wrong.length < listed.length / 2 && {
      en: "The others agree, so the book is the same: look at that scenario's shifts in CSCENARIOS.",
      es: "Los demás coinciden, por lo que la cartera es la misma: revise los desplazamientos de ese escenario en CSCENARIOS.",
    },
  );
}

function checkList(
  account: Account,
  margin: AccountMargin,
  measure: Measure,
  currency: string,
  rows: TableRow[],
): void {
  const { day, settings, sheet } = account;
  const name = currency === WHOLE_ACCOUNT ? MEASURES[measure] : sentences(MEASURES[measure], currency);
  const step = stepOf(account, measure, name);
  const compareUnder = ({ exposures, revaluation }: AccountMargin): Comparison => {
    const held = exposures.filter((exposure) => [WHOLE_ACCOUNT, exposure.currency].includes(currency));
    return compareLists(held, tailOf(day, held, measure, { ...settings, revalue: revaluation }), rows);
  };
  const fits = ({ listed, omitted }: Comparison): boolean =>
    ![...listed, ...omitted].some((pair) => differs(pair, step.tolerance));
  const comparison = resultOrFault(() => compareUnder(margin));
  if (comparison instanceof InputError) return sheet.skip(step, describeGap(day, comparison));

  if (comparison.unknown.length > 0) {
    const ids = firstFew(comparison.unknown, (row) => idOf(row, []), THREE_NAMES);
    const parameter = measure === "hvar" ? "NonScaledScenariosNumber" : "ScaledScenariosNumber";
    const cause = {
      en: en`BME lists scenario ${ids}, which is missing from CSCENARIOS or older than its latest ${parameter} scenarios.`,
      es: es`BME incluye el escenario ${ids}, que falta en CSCENARIOS o es anterior a sus últimos ${parameter} escenarios.`,
    };
    sheet.fail({ ...step, ...figureIn(comparison.unknown[0], "Scenario Amount") }, cause);
  }
  const reservation = estimateReservation(account);
  if (reservation && !fits(comparison)) return sheet.skip(step, reservation);
  sheet.checkAll(step, [...comparison.listed, ...comparison.omitted], {
    cause: (differing) => describeDifferences(comparison, differing),
    explanation(): Text | undefined {
      const alternatives = [...revaluationAlternatives(account), ...interpolationAlternatives(account)];
      const change = fittingAlternative(account, alternatives, (other) => fits(compareUnder(other)));
      return change && wouldExplain(change);
    },
  });
}

/** C-IRS-05/2023 §1.1.3-1.1.4 and §1.2.5-1.2.6: which scenarios are the worst, and the P&L in each. */
export function checkWorstScenarios(account: Account, measure: Measure): void {
  const { day, margin, sheet } = account;
  const step = stepOf(account, measure, MEASURES[measure]);
  if (!hasFile(day, "CWORSTSCENARIOS")) return sheet.skip(step, needs(["CWORSTSCENARIOS"]));
  const tail = margin?.[measure];
  if (!margin || !tail) return sheet.skip(step, tailGap(account, measure));
  const lists = reportedLists(account, measure);
  if (!lists.has(WHOLE_ACCOUNT) && tail.value > 0) {
    const cause = {
      en: `Your CWORSTSCENARIOS is incomplete: it lacks account ${account.account}.`,
      es: `Su CWORSTSCENARIOS está incompleto: le falta la cuenta ${account.account}.`,
    };
    if (reportedRows(day, "CWORSTSCENARIOS", account.account).length === 0) sheet.fileFault(step, cause);
    else sheet.skip(step, { en: "BME lists none of this type.", es: "BME no incluye ninguno de este tipo." });
  }
  for (const [currency, rows] of lists) checkList(account, margin, measure, currency, rows);
  // Only a revalued scenario has a final P&L to list, so a longer list leaves the number revalued in doubt.
  const [listed, revalued] = [lists.get(WHOLE_ACCOUNT)?.length ?? 0, Math.max(tail.rule.worstCount, tail.rule.size)];
  if (tail.rule.revaluation === "worst" && listed > revalued) {
    sheet.skip(step, {
      en: `CWORSTSCENARIOS lists ${listed} scenarios, but by CMARGINPARAMETERS only ${revalued} are fully revalued.`,
      es: `CWORSTSCENARIOS incluye ${listed} escenarios, pero según CMARGINPARAMETERS solo se revalúan ${revalued} por completo.`,
    });
  }
}
