import type { Text } from "../engine/text";
import type { Check, Findings } from "./check";

export interface Verdict {
  /** "incomplete": all that was compared matches, but not all could be compared. "nothing": no figure was compared. */
  readonly outcome: "matched" | "breaks" | "incomplete" | "nothing";
  readonly counts: Readonly<Record<Check["status"], number>>;
  /** Of the matches, those that we recomputed and those only tied to BME's other figures. */
  readonly matches: { readonly recomputed: number; readonly tied: number };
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

export function verdictOf(findings: readonly Findings[]): Verdict {
  const counts = { match: 0, break: 0, unchecked: 0 };
  const matches = { recomputed: 0, tied: 0 };
  for (const { status, isTie } of findings.flatMap(({ checks }) => checks)) {
    counts[status]++;
    if (status === "match") matches[isTie ? "tied" : "recomputed"]++;
  }
  const outcome =
    counts.break > 0 ? "breaks" : counts.match === 0 ? "nothing" : counts.unchecked > 0 ? "incomplete" : "matched";
  return { outcome, counts, matches, sentence: sentenceOf(outcome, counts) };
}
