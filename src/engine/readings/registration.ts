// How we read C-VRF-06/2023 where it is silent, and when each reading shapes a verdict.
import type { CheckedLeg } from "../fixed-income/registration/register";
import { about, type Reading } from "./reading";

const CLOSE = about({ en: "Status", es: "Estado" }).printed({
  en: "as at the close of registration, when a leg with no complement is rejected.",
  es: "al cierre del registro, cuando se rechaza la pata sin complementaria.",
  detail: "Until then BME keeps a lone leg waiting (§3).",
});

const TERM = about({ en: "Term", es: "Plazo" }).assumed({
  en: "calendar days from the opening leg to the closing one.",
  es: "días naturales entre la ida y la vuelta.",
  detail: "An opening date before the registration date is a warning.",
});

const LIMITS = about({ en: "Limits", es: "Límites" }).assumed({
  en: "trades use them by trade date, opening date and reference, and never net.",
  es: "se consumen por fecha de negociación, fecha de ida y referencia, sin netear.",
  detail: "Only accepted trades count.",
});

export function registrationReadings(checked: readonly CheckedLeg[]): Reading[] {
  const rules = new Set(checked.map((leg) => leg.rule));
  return [
    CLOSE,
    ...(rules.has("maximum-term") ? [TERM] : []),
    ...(rules.has("position-limit") || rules.has("risk-limit") ? [LIMITS] : []),
  ];
}

export const all = (): Reading[] => [
  CLOSE,
  TERM,
  LIMITS,
  about("Position limit").printed(
    "Only the risk limit earns another day, so a trade over the position limit is rejected.",
  ),
  about("Repo codes").assumed(
    "The circular gives REPU to the party that receives, where the market gives it to the one that delivers. The reverse is accepted with a warning. BSBK or SBBK on the wrong side is rejected.",
  ),
];
