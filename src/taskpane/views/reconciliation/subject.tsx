import type { VNode } from "preact";
import { groupBy } from "../../../engine/collections";
import type { Check, Findings } from "../../../reconcile/check";
import type { ClearingDay } from "../../../session/clearing-day";
import { Disclosure } from "../../controls/disclosure";
import { Paged } from "../../controls/paged";
import { say, show } from "../../words";
import { AccountCard } from "./account-card";
import { Conventions, Proposal } from "./conventions";
import { MissingFiles, Parameters, Readings } from "./grounds";
import { WorstBadge, worstFirst, worstStatus } from "./worst-status";

const FIRST_ACCOUNTS = 12;

type Account = readonly [code: string, checks: readonly Check[]];

interface Props {
  readonly findings: Findings;
  readonly day: ClearingDay;
  /** The day's only subject. Among several, each is one line until it breaks or is opened. */
  readonly alone: boolean;
}

/** Members look for their accounts; what all of them share leads only when it breaks. */
function accountsOf(checks: readonly Check[]): Account[] {
  const all = [...groupBy(checks, (check) => check.account)];
  const named = all.filter(([code]) => code !== "");
  const shared = all.filter(([code]) => code === "");
  const sharedBreaks = shared.some(([, own]) => worstStatus(own) === "break");
  return worstFirst(sharedBreaks ? [...shared, ...named] : [...named, ...shared], ([, own]) => own);
}

export function Subject({ findings, day, alone }: Props): VNode {
  const status = worstStatus(findings.checks);
  const accounts = accountsOf(findings.checks);
  // Folded, so that the next subject's breaks are not pages away.
  const isFolded = ([, own]: Account): boolean => !alone && status === "break" && worstStatus(own) !== "break";
  const folded = accounts.filter(isFolded);
  const cards = (items: readonly Account[]): VNode => (
    <Paged items={items} first={FIRST_ACCOUNTS}>
      {(shown) => shown.map(([code, own]) => <AccountCard key={code} account={code} checks={own} day={day} />)}
    </Paged>
  );
  // A proposal waits for an answer, so it is never folded away.
  const proposals = findings.conventions?.map((settled, index) => <Proposal key={index} settled={settled} />);
  const body = (
    <>
      {status === "unchecked" && <MissingFiles missing={findings.missing} startsOpen />}
      {cards(accounts.filter((account) => !isFolded(account)))}
      <div>
        {folded.length > 0 && (
          <Disclosure
            summary={{ en: "Accounts with no break", es: "Cuentas sin diferencias" }}
            aside={show(folded.length, "integer")}
          >
            {cards(folded)}
          </Disclosure>
        )}
        {status !== "unchecked" && <MissingFiles missing={findings.missing} />}
        <Parameters parameters={findings.parameters} />
        <Conventions conventions={findings.conventions} />
        <Readings readings={findings.readings} />
      </div>
    </>
  );
  return alone ? (
    <section class="stack">
      <h2>{say(findings.subject)}</h2>
      {proposals}
      {body}
    </section>
  ) : (
    <section class="subject">
      <Disclosure
        key={status}
        summary={findings.subject}
        aside={<WorstBadge checks={findings.checks} />}
        startsOpen={status === "break"}
      >
        {body}
      </Disclosure>
      {proposals}
    </section>
  );
}
