// C-VRF-06/2023 §1.A: the position limit and the intraday risk limit of each clearing member behind a trade.
import { compareText } from "../../collections";
import { Decimal, ZERO } from "../../decimal";
import { InputError } from "../../input-error";
import { signOf } from "../../settlement/side";
import { digits, en, es, type Text } from "../../text";
import { type LegPair, type MemberLimits, type RegistrationRequest, rejected, type Verdict } from "./request";

/** What a clearing member has taken of its limits, and its net nominal in the tranche of the trade in hand. */
interface Usage {
  readonly nominal: Decimal;
  readonly risk: Decimal;
  readonly net: Decimal;
}

/** The participant's own figure, else the other party's. */
function riskOf(trade: readonly LegPair[], participant: string): Decimal {
  const legs = trade.flatMap(({ opening, closing }) => [opening, closing]).filter((leg) => leg.risk !== undefined);
  const own = legs.filter((leg) => leg.participant === participant);
  if (legs.length > 0) return Decimal.max(...(own.length > 0 ? own : legs).map((leg) => leg.risk ?? ZERO));
  const { reference, place } = trade[0].opening;
  throw new InputError(
    {
      en: `${participant} has a risk limit, so trade ${reference} needs its risk`,
      es: `${participant} tiene límite de riesgo, por lo que hace falta el riesgo de la operación ${reference}`,
    },
    {
      ...place,
      field: "Risk",
    },
  );
}

function excess(member: string, needed: Decimal, limit: Decimal, outcome: Text): Text {
  const [used, most] = [needed, limit].map((amount) => digits(amount.toNumber(), 3));
  return {
    en: en`${member} would use ${used} of ${most}${outcome}`,
    es: es`${member} usaría ${used} de ${most}${outcome}`,
  };
}

const DUE: Text = { en: ", and it is due to open.", es: ", y la ida ya debe liquidarse." };
const RETRIED: Text = { en: ": tried again on D+1.", es: ": se reprocesa en D+1." };

/**
 * Returns a check to call on each valid trade in turn. A trade within the limits uses them up for those after it;
 * one that is not uses nothing.
 */
export function limitCheck(request: RegistrationRequest): (trade: readonly LegPair[]) => Verdict | undefined {
  const { limits, tranches, registrationDate, openTrades = [] } = request;
  const netKey = (member: string, isin: string): string => JSON.stringify([member, tranches?.get(isin) ?? isin]);
  const nets = new Map<string, Decimal>();
  for (const { participant, isin, side, nominal } of openTrades) {
    const key = netKey(limits?.get(participant)?.clearingMember ?? participant, isin);
    nets.set(key, nominal.times(signOf(side)).plus(nets.get(key) ?? ZERO));
  }
  const used = new Map<string, Usage>();
  return (trade) => {
    const { participant, counterparty, isin, side, nominal, settlementDate } = trade[0].opening;
    const usageBefore = (member: string): Usage => ({
      ...(used.get(member) ?? { nominal: ZERO, risk: ZERO }),
      net: nets.get(netKey(member, isin)) ?? ZERO,
    });
    const parties = [
      { party: participant, bought: nominal.times(signOf(side)) },
      { party: counterparty, bought: nominal.times(-signOf(side)) },
    ].sort((left, right) => compareText(left.party, right.party));
    const needed = new Map<string, Usage & MemberLimits>();
    for (const { party, bought } of parties) {
      const member = limits?.get(party);
      if (!member) continue;
      const before = needed.get(member.clearingMember) ?? usageBefore(member.clearingMember);
      const net = before.net.plus(bought);
      needed.set(member.clearingMember, {
        ...member,
        net,
        // The limit is on the net position of a tranche, so a trade that reduces it gives some of the limit back.
        nominal: before.nominal.plus(net.abs()).minus(before.net.abs()),
        risk: before.risk.plus(member.riskLimit === undefined ? ZERO : riskOf(trade, party)),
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
    for (const [name, member] of needed) {
      used.set(name, member);
      nets.set(netKey(name, isin), member.net);
    }
    return undefined;
  };
}
