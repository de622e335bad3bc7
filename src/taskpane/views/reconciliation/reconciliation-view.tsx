import type { VNode } from "preact";
import { groupBy } from "../../../engine/collections";
import type { Text } from "../../../engine/text";
import type { Check, Findings } from "../../../reconcile/check";
import { type Verdict, verdictOf } from "../../../reconcile/verdict";
import type { ClearingDay } from "../../../session/clearing-day";
import { Button } from "../../controls/button";
import { Disclosure } from "../../controls/disclosure";
import { ExportDayButton } from "../../controls/export-day-button";
import { Icon, type IconName } from "../../controls/icon";
import { Warnings } from "../../controls/message";
import { Paged } from "../../controls/paged";
import { StatusBadge } from "../../controls/status";
import { update } from "../../state/store";
import { say, show } from "../../words";
import { JobResult } from "../job-result";
import { useJob } from "../use-job";
import type { ViewProps } from "../view";
import { AccountCard } from "./account-card";

const FIRST_ACCOUNTS = 12;
const NO_SUBJECT: Text = {
  en: "These files were read, but they hold no figure that we recompute. Drop the day's other files and they will join them.",
  es: "Estos ficheros se han leído, pero no contienen ninguna cifra que recalculemos. Suelte los demás ficheros del día y se les unirán.",
};

/** Only a day on which everything was compared may look green. */
const OUTCOMES: Readonly<Record<Verdict["outcome"], { tone: string; icon: IconName; title: Text }>> = {
  matched: {
    tone: "success",
    icon: "match",
    title: { en: "BME's figures match ours", es: "Las cifras de BME coinciden" },
  },
  breaks: {
    tone: "error",
    icon: "break",
    title: { en: "BME's figures differ from ours", es: "Hay diferencias con BME" },
  },
  incomplete: {
    tone: "warning",
    icon: "warning",
    title: { en: "No break, but not all was checked", es: "Sin diferencias, pero faltan comprobaciones" },
  },
  nothing: {
    tone: "neutral",
    icon: "unchecked",
    title: { en: "Nothing could be checked", es: "No se ha podido comprobar nada" },
  },
};
const COUNTS: readonly [Check["status"], Text][] = [
  ["match", { en: "Match", es: "Coinciden" }],
  ["break", { en: "Break", es: "Difieren" }],
  ["unchecked", { en: "Unchecked", es: "Sin comprobar" }],
];

function VerdictBanner({ findings }: { readonly findings: readonly Findings[] }): VNode {
  const { outcome, counts } = verdictOf(findings);
  const { tone, icon, title } = OUTCOMES[outcome];
  return (
    <div class={`verdict ${tone}`} role="status" data-outcome={outcome}>
      <h2>
        <Icon name={icon} />
        {say(title)}
      </h2>
      <dl>
        {COUNTS.map(([status, label]) => (
          <div key={status}>
            <dt>{say(label)}</dt>
            <dd data-status={status}>{show(counts[status], "integer")}</dd>
          </div>
        ))}
      </dl>
    </div>
  );
}

function hasBreak(checks: readonly Check[]): boolean {
  return checks.some(({ status }) => status === "break");
}

/** What has a break comes first; otherwise the order is kept. */
function breaksFirst<Item>(items: readonly Item[], checksOf: (item: Item) => readonly Check[]): Item[] {
  return [...items.filter((item) => hasBreak(checksOf(item))), ...items.filter((item) => !hasBreak(checksOf(item)))];
}

function openSettings(): void {
  update({ settingsOpen: true });
  document.documentElement.scrollTop = 0;
}

function Subject({ findings, day }: { readonly findings: Findings; readonly day: ClearingDay }): VNode {
  const { subject, checks, missing, parameters, readings } = findings;
  const byAccount = groupBy(checks, (check) => check.account);
  // Members look for their accounts; the curves that all of them share lead only when they break.
  const named = [...byAccount].sort(([left], [right]) => Number(left === "") - Number(right === ""));
  const accounts = breaksFirst(hasBreak(byAccount.get("") ?? []) ? [...byAccount] : named, ([, own]) => own);
  return (
    <section class="stack">
      <h2>{say(subject)}</h2>
      <Paged items={accounts} first={FIRST_ACCOUNTS}>
        {(shown) =>
          shown.map(([account, own]) => <AccountCard key={account} account={account} checks={own} day={day} />)
        }
      </Paged>
      <div>
        {missing.length > 0 && (
          <Disclosure
            summary={{ en: "Files that would unlock more", es: "Ficheros que permitirían comprobar más" }}
            aside={show(missing.length, "integer")}
            startsOpen={checks.length === 0 || checks.some(({ status }) => status === "unchecked")}
          >
            {missing.map(({ file, unlocks }, index) => (
              <p key={index}>
                <strong>{file}</strong> {say(unlocks)}
              </p>
            ))}
          </Disclosure>
        )}
        {parameters.length > 0 && (
          <Disclosure summary={{ en: "Parameters and tolerances", es: "Parámetros y tolerancias" }}>
            <dl class="pairs">
              {parameters.map(({ name, value }, index) => (
                <div key={index}>
                  <dt>{say(name)}</dt>
                  <dd>{show(value, "text")}</dd>
                </div>
              ))}
            </dl>
            <Button
              look="link"
              label={{ en: "Change the settings", es: "Cambiar los ajustes" }}
              onClick={openSettings}
            />
          </Disclosure>
        )}
        {readings.length > 0 && (
          <Disclosure
            summary={{ en: "How we read the documents", es: "Cómo leemos los documentos" }}
            aside={show(readings.length, "integer")}
          >
            {readings.map(({ point, basis, reading }, index) => (
              <div key={index}>
                <p class="spread">
                  <strong>{say(point)}</strong> <StatusBadge status={basis} />
                </p>
                <p class="quiet">{say(reading)}</p>
              </div>
            ))}
          </Disclosure>
        )}
      </div>
    </section>
  );
}

export function ReconciliationView({ scope }: ViewProps): VNode {
  return (
    <JobResult state={useJob("reconcile", {}, scope)}>
      {(findings) => (
        <>
          <VerdictBanner findings={findings} />
          <Warnings warnings={[...scope.day.warnings, ...findings.flatMap(({ warnings }) => warnings)]} />
          {breaksFirst(findings, ({ checks }) => checks).map((subject) => (
            <Subject key={say(subject.subject)} findings={subject} day={scope.day} />
          ))}
          {findings.length === 0 && <p class="quiet">{say(NO_SUBJECT)}</p>}
          <ExportDayButton look="default" />
        </>
      )}
    </JobResult>
  );
}
