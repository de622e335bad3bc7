// C-VRF-06/2023 §1.A: the position limit and the intraday risk limit of each clearing member behind a trade.
import type { Day } from "../../calendar/day";
import { Decimal, ZERO } from "../../decimal";
import { InputError } from "../../input-error";
import { digits, en, es, type Text } from "../../text";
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

function excess(member: string, needed: Decimal, limit: Decimal, outcome: Text): Text {
  const [used, most] = [needed, limit].map((amount) => digits(amount.toNumber(), 3));
  return {
    en: en`${member} would use ${used} of ${most}${outcome}`,
    es: es`${member} usaría ${used} de ${most}${outcome}`,
  };
}

const DUE: Text = { en: ", and it is due to open.", es: ", y la ida ya vence." };
const RETRIED: Text = { en: ": tried again on D+1.", es: ": se reprocesa en D+1." };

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
      if (member.positionLimit?.lt(member.nominal))
        return rejected("position-limit", excess(name, member.nominal, member.positionLimit, "."));
    }
    for (const [name, { risk, riskLimit }] of needed) {
      if (!riskLimit?.lt(risk)) continue;
      // Only a trade held up by nothing but the risk limit, and that opens after D, gets another day.
      if (settlementDate <= registrationDate) return rejected("risk-limit", excess(name, risk, riskLimit, DUE));
      return { status: "pending", rule: "risk-limit", reason: excess(name, risk, riskLimit, RETRIED) };
    }
    for (const [name, member] of needed) used.set(name, member);
    return undefined;
  };
}
