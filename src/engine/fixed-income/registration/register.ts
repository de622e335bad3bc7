// C-VRF-06/2023 §1.A, §2 and §4: BME Clearing's checks on a request to register, in the circular's order.
import { isinFault } from "../../check-digits";
import { compareText } from "../../collections";
import { en } from "../../text";
import { codeFault } from "./codes";
import { limitCheck } from "./limits";
import { matchingFault, pairLegs, partiesKey, tradesOf } from "./pairing";
import { type LegPair, type RegistrationLeg, type RegistrationRequest, rejected, type Verdict } from "./request";

export interface CheckedLeg extends Verdict {
  readonly leg: RegistrationLeg;
  /** Absent if the leg has no complement. */
  readonly pair?: LegPair;
}

const ACCEPTED: Verdict = {
  status: "accepted",
  rule: "all-checks",
  reason: { en: "Passes every check that was made.", es: "Supera todas las comprobaciones hechas." },
};

function masterDataFault(leg: RegistrationLeg, { masterData }: RegistrationRequest): Verdict | undefined {
  const fault = isinFault(leg.isin);
  if (fault)
    return rejected("master-data", {
      en: en`${fault}.`,
      es: `El ISIN ${leg.isin} no tiene la forma o el dígito de control correctos.`,
    });
  if (leg.settlementDate < leg.tradeDate) {
    return rejected("master-data", {
      en: "A leg settles before its trade date.",
      es: "Una pata liquida antes de su fecha de negociación.",
    });
  }
  const codes = [
    [leg.participant, masterData?.participants],
    [leg.counterparty, masterData?.participants],
    [leg.account, masterData?.accounts],
    [leg.isin, masterData?.isins],
  ] as const;
  const unknown = codes.find(([code, known]) => code !== "" && known?.size && !known.has(code))?.[0];
  return unknown === undefined
    ? undefined
    : rejected("master-data", {
        en: `${unknown} is not in the master data.`,
        es: `${unknown} no figura en los datos maestros.`,
      });
}

function accessFault(leg: RegistrationLeg, { limits }: RegistrationRequest): Verdict | undefined {
  const parties = [leg.participant, leg.counterparty].sort();
  const responsible = parties.flatMap((party) => [party, limits?.get(party)?.clearingMember ?? party]);
  const barred = responsible.find((party) => limits?.get(party)?.suspended);
  return barred === undefined
    ? undefined
    : rejected("access", {
        en: `${barred}'s access to registration is interrupted.`,
        es: `El acceso de ${barred} al registro está interrumpido.`,
      });
}

function termFault({ opening, closing }: LegPair, { maximumTermDays }: RegistrationRequest): Verdict | undefined {
  const termDays = closing.settlementDate - opening.settlementDate;
  if (termDays < 1)
    return rejected("minimum-term", {
      en: "Both legs settle on the same day.",
      es: "Las dos patas liquidan el mismo día.",
    });
  if (termDays <= maximumTermDays) return undefined;
  return rejected("maximum-term", {
    en: `The term is ${termDays} days and the limit is ${maximumTermDays}.`,
    es: `El plazo es de ${termDays} días y el límite es ${maximumTermDays}.`,
  });
}

function pairFault(pair: LegPair, request: RegistrationRequest): Verdict | undefined {
  return (
    masterDataFault(pair.opening, request) ??
    masterDataFault(pair.closing, request) ??
    accessFault(pair.opening, request) ??
    termFault(pair, request) ??
    codeFault(pair)
  );
}

/** A trade can be registered once its last leg has arrived. "" if none has a time. */
function arrivalOf(trade: readonly LegPair[]): string {
  return trade
    .flatMap(({ opening, closing }) => [opening.time ?? "", closing.time ?? ""])
    .sort()
    .pop() as string;
}

/** C-VRF-06/2023 §1.A and §3: what is still unregistered at the close for its value date is rejected. */
function hoursFault(trade: readonly LegPair[], { hours, registrationDate }: RegistrationRequest): Verdict | undefined {
  const arrival = arrivalOf(trade);
  if (!hours || arrival === "") return undefined;
  const closes = trade[0].opening.settlementDate <= registrationDate ? hours.sameDayCloses : hours.closes;
  if (arrival >= hours.opens && arrival <= closes) return undefined;
  return rejected("hours", {
    en: `It arrives at ${arrival}, and is registered only from ${hours.opens} to ${closes}.`,
    es: `Llega a las ${arrival}, y solo se registra de ${hours.opens} a ${closes}.`,
  });
}

/** Limits go to the first to arrive; where the list does not say, to the earliest trade, then the earliest to open. */
function comparePairs(leftPair: LegPair, rightPair: LegPair): number {
  const [left, right] = [leftPair.opening, rightPair.opening];
  return (
    compareText(arrivalOf([leftPair]), arrivalOf([rightPair])) ||
    left.tradeDate - right.tradeDate ||
    left.settlementDate - right.settlementDate ||
    compareText(left.reference, right.reference) ||
    compareText(left.participant, right.participant) ||
    compareText(left.counterparty, right.counterparty) ||
    compareText(left.isin, right.isin) ||
    left.nominal.cmp(right.nominal)
  );
}

const OTHER_PARTY_UNPAIRED = rejected("matching", {
  en: "The other party's legs do not pair.",
  es: "Las patas de la otra parte no casan entre sí.",
});

/** One verdict for each leg, in the order given. All the legs of a trade share it. */
export function checkRegistration(request: RegistrationRequest): CheckedLeg[] {
  const { pairs, unpaired } = pairLegs(request.legs);
  const limitFault = limitCheck(request);
  const withLoneLegs = new Set([...unpaired.keys()].map((leg) => partiesKey(leg) + leg.participant));
  const checked = new Map<RegistrationLeg, CheckedLeg>();
  for (const trade of tradesOf(pairs.sort(comparePairs))) {
    const [ours, theirs] = [trade[0], trade.at(1)];
    const theirsAreLone = withLoneLegs.has(partiesKey(ours.opening) + ours.opening.counterparty);
    const verdict =
      pairFault(ours, request) ??
      (theirs && (pairFault(theirs, request) ?? matchingFault(ours, theirs))) ??
      (!theirs && theirsAreLone ? OTHER_PARTY_UNPAIRED : undefined) ??
      hoursFault(trade, request) ??
      limitFault(trade) ??
      ACCEPTED;
    for (const pair of trade) {
      for (const leg of [pair.opening, pair.closing]) checked.set(leg, { ...verdict, leg, pair });
    }
  }
  for (const [leg, verdict] of unpaired) checked.set(leg, { ...(masterDataFault(leg, request) ?? verdict), leg });
  return request.legs.flatMap((leg) => checked.get(leg) ?? []);
}
