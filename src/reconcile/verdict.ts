import { groupBy } from "../engine/collections";
import { applicable, distinctTexts, en, english, es, firstFew, joinTexts, type Text } from "../engine/text";
import type { Alert, Check, Findings } from "./check";
import { THREE_CLAUSES } from "./pairs";
import { countCauses, type Money, moneyAtStake } from "./stake";

export interface Verdict {
  /** "incomplete": all that was compared matches, but not all could be compared. "nothing": no figure was compared. */
  readonly outcome: "matched" | "breaks" | "incomplete" | "nothing";
  readonly counts: Readonly<Record<Check["status"], number>>;
  /** Of the matches, those that we recomputed and those only tied to BME's other figures. */
  readonly matches: { readonly recomputed: number; readonly tied: number };
  /** Of the breaks, those that do not follow from another. */
  readonly causes: number;
  readonly atStake: readonly Money[];
  /** Largest first. They stand whatever the outcome. */
  readonly alerts: readonly Alert[];
  readonly fileFaults: readonly Text[];
  readonly sentence: Text;
}

function sentenceOf(outcome: Verdict["outcome"], { match, break: broken, unchecked }: Verdict["counts"]): Text {
  const tally = {
    en: `Checks matched: ${match}. Unchecked: ${unchecked}.`,
    es: `Comprobaciones que coinciden: ${match}. Sin comprobar: ${unchecked}.`,
  };
  switch (outcome) {
    case "nothing":
      return {
        en: "Nothing could be checked with these files.",
        es: "Con estos ficheros no se ha podido comprobar nada.",
      };
    case "breaks":
      return {
        en: `${broken} ${broken === 1 ? "break" : "breaks"} found. ${tally.en}`,
        es: `${broken} ${broken === 1 ? "diferencia encontrada" : "diferencias encontradas"}. ${tally.es}`,
      };
    case "incomplete":
      return {
        en: `No break, but not everything could be checked. ${tally.en}`,
        es: `Sin diferencias, pero no se ha podido comprobar todo. ${tally.es}`,
      };
    case "matched":
      return { en: `Every check matches (${match}).`, es: `Todas las comprobaciones coinciden (${match}).` };
  }
}

/** The outcome of all the checks, their counts, and the money at stake in each currency. */
export function verdictOf(findings: readonly Findings[]): Verdict {
  const counts = { match: 0, break: 0, unchecked: 0 };
  const matches = { recomputed: 0, tied: 0 };
  const checks = findings.flatMap((subject) => subject.checks);
  for (const { status, isTie } of checks) {
    counts[status]++;
    if (status === "match") matches[isTie ? "tied" : "recomputed"]++;
  }
  const outcome =
    counts.break > 0 ? "breaks" : counts.match === 0 ? "nothing" : counts.unchecked > 0 ? "incomplete" : "matched";
  const breaks = checks.filter(({ status }) => status === "break");
  return {
    outcome,
    counts,
    matches,
    causes: countCauses(breaks),
    atStake: moneyAtStake(breaks),
    alerts: findings.flatMap(({ alerts = [] }) => alerts).sort((left, right) => right.amount - left.amount),
    fileFaults: distinctTexts(findings.flatMap(({ fileFaults = [] }) => fileFaults)),
    sentence: sentenceOf(outcome, counts),
  };
}

function moneyText({ currency, amount }: Money): Text {
  return { en: en`${currency} ${amount}`, es: es`${amount} ${currency}` };
}

/** Such as "1 cause, EUR 20.00 at stake." */
export function stakeText({ causes, atStake }: Verdict): Text | undefined {
  if (causes === 0) return undefined;
  const count = causes === 1 ? { en: "1 cause", es: "1 causa" } : { en: `${causes} causes`, es: `${causes} causas` };
  const money = joinTexts(atStake.map(moneyText), " + ");
  return atStake.length > 0
    ? { en: en`${count}, ${money} at stake.`, es: es`${count}, ${money} en juego.` }
    : joinTexts([count, "."], "");
}

/** A line for each kind of alert, such as "Back-test breach: HOUSE01 EUR 2,500,000.00." */
export function alertTexts({ alerts }: Verdict): Text[] {
  return [...groupBy(alerts, ({ title }) => english(title)).values()].map((own) => {
    const listed = firstFew(own, (alert) => joinTexts([alert.account, moneyText(alert)]), THREE_CLAUSES);
    return joinTexts([own[0].title, ": ", listed, "."], "");
  });
}

export function matchesText({ matches: { recomputed, tied } }: Verdict): Text | undefined {
  if (recomputed + tied === 0) return undefined;
  return {
    en: `Of the matches, recomputed: ${recomputed}; compared only with BME's other figures: ${tied}.`,
    es: `De las coincidencias, recalculadas: ${recomputed}; comparadas solo con otras cifras de BME: ${tied}.`,
  };
}

/** What a member must know first. */
export function headlinesOf(verdict: Verdict): Text[] {
  return applicable(stakeText(verdict), fileFaultText(verdict), ...alertTexts(verdict));
}

export function fileFaultText({ fileFaults }: Verdict): Text | undefined {
  return fileFaults.length > 0 ? firstFew(fileFaults, (fault) => fault, { most: 2, separator: " " }) : undefined;
}
