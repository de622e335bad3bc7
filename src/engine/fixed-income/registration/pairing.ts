// C-VRF-06/2023 §1.A: each leg needs its complement, and each party's legs must match the other party's.
import { groupBy } from "../../collections";
import { joinTexts, type Text } from "../../text";
import { conventionOf, kindOfCode } from "./codes";
import { type LegPair, type RegistrationLeg, rejected, type Verdict } from "./request";

interface Term {
  readonly name: Text;
  read(leg: RegistrationLeg): string | number;
}

const COUNTERPARTY: Term = { name: { en: "counterparty", es: "contrapartida" }, read: (leg) => leg.counterparty };
const TRADE_TERMS: readonly Term[] = [
  { name: "ISIN", read: (leg) => leg.isin },
  { name: "nominal", read: (leg) => leg.nominal.toFixed() },
  { name: { en: "trade date", es: "fecha de negociación" }, read: (leg) => leg.tradeDate },
];
const PAIR_TERMS = [COUNTERPARTY, ...TRADE_TERMS];
const MATCHED_TERMS: readonly Term[] = [
  ...TRADE_TERMS,
  { name: { en: "cash", es: "efectivo" }, read: (leg) => leg.cash.toFixed() },
  { name: { en: "settlement date", es: "fecha de liquidación" }, read: (leg) => leg.settlementDate },
  { name: { en: "transaction type", es: "tipo de transacción" }, read: (leg) => kindOfCode(leg.code) ?? "" },
];

/** The terms on which two legs disagree. They should be on opposite sides. */
function differences(terms: readonly Term[], left: RegistrationLeg, right: RegistrationLeg): Text[] {
  const names = terms.filter((term) => term.read(left) !== term.read(right)).map((term) => term.name);
  return left.side === right.side ? [...names, { en: "side (not opposite)", es: "sentido (no es opuesto)" }] : names;
}

function listing(rule: Verdict["rule"], opening: Text, names: readonly Text[]): Verdict {
  return rejected(rule, joinTexts([opening, " ", joinTexts([...new Set(names)], ", "), "."], ""));
}

function whyUnpaired(legs: readonly RegistrationLeg[]): Verdict {
  if (legs.length === 1) {
    return rejected("complementary-leg", {
      en: "No other leg is left with this common reference.",
      es: "No queda otra pata con esta referencia común.",
    });
  }
  const disagree = { en: "The two legs disagree on", es: "Las dos patas discrepan en" };
  if (legs.length === 2) return listing("complementary-leg", disagree, differences(PAIR_TERMS, legs[0], legs[1]));
  return rejected("complementary-leg", {
    en: `${legs.length} legs share this reference and do not pair one to one.`,
    es: `${legs.length} patas comparten esta referencia y no casan una a una.`,
  });
}

export function pairLegs(legs: readonly RegistrationLeg[]): {
  pairs: LegPair[];
  unpaired: Map<RegistrationLeg, Verdict>;
} {
  const pairs: LegPair[] = [];
  const unpaired = new Map<RegistrationLeg, Verdict>();
  for (const sharing of groupBy(legs, (leg) => JSON.stringify([leg.reference, leg.participant])).values()) {
    const leftOver: RegistrationLeg[][] = [];
    for (const alike of groupBy(sharing, (leg) => JSON.stringify(PAIR_TERMS.map((term) => term.read(leg)))).values()) {
      if (alike.length === 2 && alike[0].side !== alike[1].side) {
        const [opening, closing] = alike.sort(
          (left, right) => left.settlementDate - right.settlementDate || (left.side === "BUY" ? -1 : 1),
        );
        pairs.push({ opening, closing });
      } else leftOver.push(alike);
    }
    const lone = leftOver.flat();
    const verdict = whyUnpaired(lone);
    for (const leg of lone) unpaired.set(leg, verdict);
  }
  return { pairs, unpaired };
}

/** The same for both parties to a trade. */
export function partiesKey({ reference, participant, counterparty }: RegistrationLeg): string {
  return JSON.stringify([reference, ...[participant, counterparty].sort()]);
}

/** A trade is one party's pair, or both parties' if the list has them. One reference may serve several trades. */
export function tradesOf(pairs: readonly LegPair[]): LegPair[][] {
  return [...groupBy(pairs, (pair) => partiesKey(pair.opening)).values()].flatMap((sharing) =>
    sharing.length === 2 && sharing[0].opening.participant !== sharing[1].opening.participant
      ? [sharing]
      : [...groupBy(sharing, ({ opening }) => JSON.stringify(TRADE_TERMS.map((term) => term.read(opening)))).values()],
  );
}

/** Step 3: Iberclear matches the buyer's instruction with the seller's, leg by leg. */
export function matchingFault(ours: LegPair, theirs: LegPair): Verdict | undefined {
  const names = [
    ...differences(MATCHED_TERMS, ours.opening, theirs.opening),
    ...differences(MATCHED_TERMS, ours.closing, theirs.closing),
  ];
  const sameCode = ours.opening.code === theirs.opening.code;
  if (conventionOf(ours) !== conventionOf(theirs) || (conventionOf(ours) === "current" && sameCode)) {
    names.push({ en: "code convention", es: "criterio de códigos" });
  }
  return names.length === 0
    ? undefined
    : listing("matching", { en: "The two parties disagree on", es: "Las dos partes discrepan en" }, names);
}
