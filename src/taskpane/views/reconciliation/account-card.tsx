import type { VNode } from "preact";
import type { Check } from "../../../reconcile/check";
import type { ClearingDay } from "../../../session/clearing-day";
import { Disclosure } from "../../controls/disclosure";
import { Paged } from "../../controls/paged";
import { say, show } from "../../words";
import { CheckRow } from "./check-row";
import { WorstBadge, worstStatus } from "./worst-status";

const FIRST_HEADLINES = 4;
const FIRST_CAUSES = 2;
const FIRST_STEPS = 40;

interface Props {
  readonly account: string;
  readonly checks: readonly Check[];
  readonly day: ClearingDay;
}

/** The bottom line and the first steps that differ, whichever breaks first, with every step folded beneath. */
export function AccountCard({ account, checks, day }: Props): VNode {
  const having = (status: Check["status"]): Check[] => checks.filter((check) => check.status === status);
  const status = worstStatus(checks);
  const causes = having("break").filter((check) => !check.headline && !check.consequence);
  const headlines = checks
    .filter((check) => check.headline)
    .sort((left, right) => Number(right.status === "break") - Number(left.status === "break"));
  const rows = (shown: readonly Check[], isTold: (check: Check) => boolean): VNode[] =>
    shown.map((check, index) => (
      <CheckRow key={`${index} ${say(check.measure)}`} check={check} day={day} withCause={!isTold(check)} />
    ));
  const bottomLines = (
    <Paged items={headlines} first={FIRST_HEADLINES}>
      {(shown) => rows(shown, (check) => check.consequence === true && causes.length > 0)}
    </Paged>
  );
  const headlineBreaks = headlines.some((check) => check.status === "break");
  return (
    <article class={`card account account-${status}`}>
      <h3 class="spread">
        {account === "" ? say({ en: "Common to all accounts", es: "Común a todas las cuentas" }) : account}
        <WorstBadge checks={checks} />
      </h3>
      {headlineBreaks && bottomLines}
      <Paged items={causes} first={FIRST_CAUSES}>
        {(shown) => rows(shown, () => false)}
      </Paged>
      {!headlineBreaks && bottomLines}
      {having("unchecked").some((check) => !check.headline) && (
        <Disclosure
          summary={{ en: "What could not be checked", es: "Lo que no se ha podido comprobar" }}
          aside={show(having("unchecked").length, "integer")}
        >
          <Paged items={having("unchecked")} first={FIRST_STEPS}>
            {(shown) => rows(shown, () => false)}
          </Paged>
        </Disclosure>
      )}
      {checks.length > headlines.length && (
        <Disclosure summary={{ en: "Every step", es: "Todos los pasos" }} aside={show(checks.length, "integer")}>
          <Paged items={checks} first={FIRST_STEPS}>
            {(shown) => rows(shown, (check) => check.consequence === true)}
          </Paged>
        </Disclosure>
      )}
    </article>
  );
}
