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
  en: "trades use them by time, trade date, opening date and reference; nominal nets within a tranche, and risk never does.",
  es: "se consumen por hora, fecha de negociación, fecha de ida y referencia; el nominal se compensa en cada tramo, y el riesgo no.",
  detail:
    "Only accepted trades count. A bond with no tranche nets only with itself, and the tranches' net positions add up.",
});

const HOURS = about({ en: "Hours", es: "Horario" }).assumed({
  en: "a trade counts from its last leg's time, and one that arrives before the opening is rejected.",
  es: "la operación cuenta desde la hora de su última pata, y se rechaza la que llega antes de la apertura.",
  detail: "The closing time itself is within hours.",
});

export function registrationReadings(checked: readonly CheckedLeg[]): Reading[] {
  const rules = new Set(checked.map((leg) => leg.rule));
  return [
    CLOSE,
    ...(rules.has("maximum-term") ? [TERM] : []),
    ...(rules.has("position-limit") || rules.has("risk-limit") ? [LIMITS] : []),
    ...(rules.has("hours") ? [HOURS] : []),
  ];
}

export const all = (): Reading[] => [
  CLOSE,
  TERM,
  LIMITS,
  HOURS,
  about("Odd dates and parties").inferred(
    "Settlement or registration on a closing day, a trade date after the registration date and a trade with oneself are not among the checks of §1.A. Each is a warning, and is named in the leg's reason.",
  ),
  about("Position limit").printed(
    "Only the risk limit earns another day, so a trade over the position limit is rejected.",
  ),
  about("Repo codes").assumed(
    "The circular gives REPU to the party that receives, where the market gives it to the one that delivers. The reverse is accepted with a warning. BSBK or SBBK on the wrong side is rejected.",
  ),
];
