// C-VRF-06/2023 §1.A: the position limit and the intraday risk limit of each clearing member behind a trade.
import type { Day } from "../../calendar/day";
import { Decimal, ZERO } from "../../decimal";
import { InputError } from "../../input-error";
import { type LegPair, type MemberLimits, rejected, type Verdict } from "./request";

interface Usage {
  readonly nominal: Decimal;
  readonly risk: Decimal;
}

const UNUSED: Usage = { nominal: ZERO, risk: ZERO };

/** The participant's own figure, else the other party's. */
function riskOf(trade: readonly LegPair[], participant: string): Decimal {
  const legs = trade.flatMap(({ opening, closing }) => [opening, closing]).filter((leg) => leg.risk !== undefined);
  const own = legs.filter((leg) => leg.participant === participant);
  if (legs.length > 0) return Decimal.max(...(own.length > 0 ? own : legs).map((leg) => leg.risk ?? ZERO));
  const { reference, place } = trade[0].opening;
  throw new InputError(`${participant} has a risk limit, so trade ${reference} needs its risk`, {
    ...place,
    field: "Risk",
  });
}

function excess(member: string, needed: Decimal, limit: Decimal): Record<"en" | "es", string> {
  const [en, es] = ["en-GB", "es-ES"].map((locale) =>
    [needed, limit].map((amount) => amount.toNumber().toLocaleString(locale)),
  );
  return { en: `${member} would use ${en.join(" of ")}`, es: `${member} usaría ${es.join(" de ")}` };
}

/**
 * Returns a check to call on each valid trade in turn. A trade within the limits uses them up for those after it;
 * one that is not uses nothing.
 */
export function limitCheck(
  limits: ReadonlyMap<string, MemberLimits>,
  registrationDate: Day,
): (trade: readonly LegPair[]) => Verdict | undefined {
  const used = new Map<string, Usage>();
  return (trade) => {
    const { participant, counterparty, nominal, settlementDate } = trade[0].opening;
    const needed = new Map<string, Usage & MemberLimits>();
    for (const party of [participant, counterparty].sort()) {
      const member = limits.get(party);
      if (!member) continue;
      const before = needed.get(member.clearingMember) ?? used.get(member.clearingMember) ?? UNUSED;
      const risk = member.riskLimit === undefined ? ZERO : riskOf(trade, party);
      needed.set(member.clearingMember, {
        ...member,
        nominal: before.nominal.plus(nominal),
        risk: before.risk.plus(risk),
      });
    }
    for (const [name, member] of needed) {
      if (!member.positionLimit?.lt(member.nominal)) continue;
      const { en, es } = excess(name, member.nominal, member.positionLimit);
      return rejected("position-limit", `${en}.`, `${es}.`);
    }
    for (const [name, member] of needed) {
      if (!member.riskLimit?.lt(member.risk)) continue;
      const { en, es } = excess(name, member.risk, member.riskLimit);
      // Only a trade held up by nothing but the risk limit, and that opens after D, gets another day.
      if (settlementDate <= registrationDate)
        return rejected("risk-limit", `${en}, and it is due to open.`, `${es}, y la ida ya vence.`);
      return {
        status: "pending",
        rule: "risk-limit",
        reason: { en: `${en}: tried again on D+1.`, es: `${es}: se reprocesa en D+1.` },
      };
    }
    for (const [name, member] of needed) used.set(name, member);
    return undefined;
  };
}
