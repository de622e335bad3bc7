// How we read C-RV-03/2025 where it is silent or disagrees with itself, and when each reading shapes a result.
import type { Netting } from "../settlement/netting";
import { about, type Reading } from "./reading";

const HOLDS_ABOVE_BALANCE = about({ en: "Holds", es: "Retenciones" }).assumed({
  en: "they fill the selling balance in order of trade identifier; the excess is netted.",
  es: "cubren el saldo vendedor por orden de identificador; el exceso se compensa.",
  detail: "Shorter identifiers come first.",
});

const PART_CASH = about({ en: "Part of a trade", es: "Parte de una operación" }).assumed({
  en: "its cash is at the trade's own price, rounded to cents.",
  es: "su efectivo va al precio de la operación, redondeado a céntimos.",
  detail: "The parts add up to the whole.",
});

const RELEASES = about({ en: "Releases", es: "Liberaciones" }).assumed({
  en: "each makes its own instruction, for no more than is still kept back.",
  es: "cada una genera su instrucción, como mucho por lo que sigue retenido.",
});

const EARLY_RELEASES = about({ en: "Early releases", es: "Liberaciones previas" }).inferred({
  en: "one dated up to the business day before settlement comes before the netting, so its securities are netted.",
  es: "la fechada hasta el día hábil anterior a la liquidación precede a la compensación, y sus valores se compensan.",
  detail:
    "§1 nets at the end of that day. One dated on that very day gets a warning, and one with no date comes after the netting.",
});

const EVE = about({ en: "Sent on", es: "Envío" }).assumed({
  en: "business days are those of TARGET.",
  es: "los días hábiles son los de TARGET.",
});

export function nettingReadings({ instructions, holdsAboveBalance, emptyReleases, earlyReleases }: Netting): Reading[] {
  const split = instructions.some(({ parts }) =>
    parts.some(({ securities, trade }) => !securities.abs().eq(trade.quantity)),
  );
  const released = emptyReleases.length > 0 || instructions.some(({ origin }) => origin === "RELEASE");
  return [
    ...(instructions.some(({ sendDate }) => sendDate !== null) ? [EVE] : []),
    ...(holdsAboveBalance.length > 0 ? [HOLDS_ABOVE_BALANCE] : []),
    ...(split ? [PART_CASH] : []),
    ...(released ? [RELEASES] : []),
    ...(earlyReleases.length > 0 ? [EARLY_RELEASES] : []),
  ];
}

export const all = (): Reading[] => [
  about("Holds above the balance").printed(
    "§1 keeps held sales out of the netting and §2 only up to the net selling balance. We follow §2, with a warning.",
  ),
  HOLDS_ABOVE_BALANCE,
  PART_CASH,
  RELEASES,
  EARLY_RELEASES,
  EVE,
];
