// How we read C-RV-03/2025 where it is silent or disagrees with itself, and when each reading shapes a result.
import type { Reading } from "./reading";
import type { Netting } from "../settlement/netting";

const HOLDS_ABOVE_BALANCE: Reading = {
  point: { en: "Holds", es: "Retenciones" },
  basis: "assumed",
  reading: {
    en: "they fill the selling balance in order of trade identifier; the excess is netted.",
    es: "cubren el saldo vendedor por orden de identificador; el exceso se compensa.",
  },
};

const PART_CASH: Reading = {
  point: { en: "Part of a trade", es: "Parte de una operación" },
  basis: "assumed",
  reading: {
    en: "its cash is at the trade's own price, rounded to cents.",
    es: "su efectivo va al precio de la operación, redondeado a céntimos.",
  },
};

const RELEASES: Reading = {
  point: { en: "Releases", es: "Liberaciones" },
  basis: "assumed",
  reading: {
    en: "each makes its own instruction, for no more than is still kept back.",
    es: "cada una genera su instrucción, como mucho por lo que sigue retenido.",
  },
};

const EVE: Reading = {
  point: { en: "Sent on", es: "Envío" },
  basis: "assumed",
  reading: { en: "business days are those of TARGET.", es: "los días hábiles son los de TARGET." },
};

export function nettingReadings({ instructions, holdsAboveBalance, emptyReleases }: Netting): Reading[] {
  const split = instructions.some(({ parts }) =>
    parts.some(({ securities, trade }) => !securities.abs().eq(trade.quantity)),
  );
  const released = emptyReleases.length > 0 || instructions.some(({ origin }) => origin === "RELEASE");
  return [
    ...(instructions.some(({ sendDate }) => sendDate !== null) ? [EVE] : []),
    ...(holdsAboveBalance.length > 0 ? [HOLDS_ABOVE_BALANCE] : []),
    ...(split ? [PART_CASH] : []),
    ...(released ? [RELEASES] : []),
  ];
}
