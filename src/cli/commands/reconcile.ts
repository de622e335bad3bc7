import { InputError } from "../../engine/input-error";
import { distinctTexts, en, es, joinTexts } from "../../engine/text";
import { NOT_NEGATIVE, RELATIVE_TOLERANCE } from "../../formats/values/rules";
import type { Findings } from "../../reconcile/check";
import { reconcileDay } from "../../reconcile/reconcile-day";
import { verdictOf } from "../../reconcile/verdict";
import { reconciliationReport } from "../../report/reconciliation";
import type { Report } from "../../report/report";
import { type ClearingDay, warningsOf } from "../../session/clearing-day";
import type { Settings } from "../../session/settings";
import { reconciliationPlan } from "../../workbook/reconciliation-sheet";
import { checkJson, conventionJson, verdictJson } from "../check-json";
import type { Command, Invocation, Outcome } from "../command";
import { loadPathsWithPrevious, READ_FLAGS } from "../load-paths";
import { MARGIN_FLAGS, marginSettings } from "../settings-flags";

function settingsOf(invocation: Invocation): Settings {
  return {
    ...marginSettings(invocation),
    toleranceAmount: invocation.number("tolerance", NOT_NEGATIVE),
    toleranceRelative: invocation.number("relative-tolerance", RELATIVE_TOLERANCE),
  };
}

/** For files that give no figure of ours at all. */
function nothingChecked(day: ClearingDay, findings: readonly Findings[]): InputError {
  const files = new Set(findings.flatMap(({ missing }) => missing.map(({ file }) => file)));
  const cause =
    findings.flatMap(({ checks }) => checks).find((check) => check.cause !== null)?.cause ?? warningsOf(day)[0];
  const remedy =
    files.size > 0
      ? {
          en: `. More can be checked with ${[...files].join(", ")}`,
          es: `. Se puede comprobar más con ${[...files].join(", ")}`,
        }
      : cause
        ? joinTexts([".", cause])
        : "";
  return new InputError({
    en: en`nothing could be checked with these files${remedy}`,
    es: es`no se ha podido comprobar nada con estos ficheros${remedy}`,
  });
}

export const command: Command = {
  operands: "PATH...",
  flags: {
    tolerance: {
      value: "AMOUNT",
      help: {
        en: "Amounts match within this; by default 1 for margins and 0.01 for cash.",
        es: "Tolerancia de los importes; por defecto, 1 en garantías y 0.01 en efectivo.",
      },
    },
    "relative-tolerance": {
      value: "FRACTION",
      help: {
        en: "Or within this share of BME's figure; by default 0.000001 for margins.",
        es: "O esta fracción de la cifra de BME; por defecto, 0.000001 en garantías.",
      },
    },
    strict: {
      help: {
        en: "Exit with status 1 if anything is unchecked, too.",
        es: "Termina con el código 1 también si queda algo sin comprobar.",
      },
    },
    details: {
      help: {
        en: "Also list every check, the parameters, the conventions and the readings used.",
        es: "Muestra además todas las comprobaciones, los parámetros, las convenciones y las lecturas aplicadas.",
      },
    },
    ...MARGIN_FLAGS,
    ...READ_FLAGS,
  },
  async run(invocation): Promise<Outcome> {
    const settings = settingsOf(invocation);
    const [day, ...others] = await loadPathsWithPrevious(invocation);
    const findings = await reconcileDay(day, settings, others);
    const { outcome, sentence } = verdictOf(findings);
    const checks = findings.flatMap((subject) => subject.checks);
    if (outcome === "nothing" && checks.every(({ ours }) => ours === null)) throw nothingChecked(day, findings);
    const cautions = outcome === "nothing" ? [sentence] : [];
    return {
      json: () => ({
        checks: checks.map(checkJson),
        conventions: findings.flatMap(({ conventions = [] }) => conventions.map(conventionJson)),
        ...verdictJson(findings),
      }),
      reports(): Report[] {
        const report = reconciliationReport(findings, { working: invocation.has("details") });
        return [{ ...report, warnings: distinctTexts([...cautions, ...report.warnings, ...warningsOf(day)]) }];
      },
      sheets: () => [reconciliationPlan(day, findings)],
      days: [day],
      differencesFound: outcome === "breaks" || (outcome !== "matched" && invocation.has("strict")),
    };
  },
};
