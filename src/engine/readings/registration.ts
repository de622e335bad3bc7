// How we read C-VRF-06/2023 where it is silent, and when each reading shapes a verdict.
import type { Reading } from "./reading";
import type { CheckedLeg } from "../fixed-income/registration/register";

const CLOSE: Reading = {
  point: { en: "Status", es: "Estado" },
  basis: "printed",
  reading: {
    en: "as at the close of registration, when a leg with no complement is rejected.",
    es: "al cierre del registro, cuando se rechaza la pata sin complementaria.",
  },
};

const TERM: Reading = {
  point: { en: "Term", es: "Plazo" },
  basis: "assumed",
  reading: {
    en: "calendar days from the opening leg to the closing one.",
    es: "días naturales entre la ida y la vuelta.",
  },
};

const LIMITS: Reading = {
  point: { en: "Limits", es: "Límites" },
  basis: "assumed",
  reading: {
    en: "trades use them by trade date, opening date and reference, and never net.",
    es: "se consumen por fecha de negociación, fecha de ida y referencia, sin netear.",
  },
};

export function registrationReadings(checked: readonly CheckedLeg[]): Reading[] {
  const rules = new Set(checked.map((leg) => leg.rule));
  return [
    CLOSE,
    ...(rules.has("maximum-term") ? [TERM] : []),
    ...(rules.has("position-limit") || rules.has("risk-limit") ? [LIMITS] : []),
  ];
}
