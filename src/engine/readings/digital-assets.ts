// How we read the Digital Assets General Conditions where they are silent.
import { about, type Reading } from "./reading";

export const CALENDAR = about({ en: "Business days", es: "Días hábiles" }).assumed({
  en: "TARGET, less any holidays given.",
  es: "TARGET, menos los festivos indicados.",
});

export const AVERAGING_WINDOW = about({ en: "Average", es: "Media" }).assumed({
  en: "every price from 15:00:00 to before 16:00:00 UTC, equally weighted, not rounded.",
  es: "cada precio desde las 15:00:00 hasta antes de las 16:00:00 UTC, con igual peso y sin redondear.",
});

export const TEAR_UP_SHARES = about({ en: "Shares", es: "Reparto" }).inferred({
  en: "by holder, then by account; odd contracts go to the latest trades at each step.",
  es: "por titular y luego por cuenta; en cada paso el resto va a las últimas operaciones.",
  detail:
    "In a tear-up, holders and net accounts count by net position, and a gross account by its opposite side. Each latest trade takes one odd contract, and equal times go by code.",
});

export const TEAR_UP_CASH = about({ en: "Cash", es: "Efectivo" }).inferred({
  en: "the closed contracts, from the previous settlement price to the tear-up price.",
  es: "los contratos cerrados, del precio de liquidación anterior al precio de cierre forzoso.",
});

export const DAILY_LOSS = about({ en: "Loss", es: "Pérdida" }).assumed({
  en: "each day's figure is new, not a running total; day 14 is inside the period.",
  es: "la cifra de cada día es nueva, no acumulada; el día 14 entra en el periodo.",
});

export const SURPLUS = about({ en: "Surplus", es: "Excedente" }).assumed({
  en: "shared in proportion to the voluntary contributions.",
  es: "se reparte en proporción a las aportaciones voluntarias.",
});

export const RECOVERIES = about({ en: "Recoveries", es: "Recobros" }).assumed({
  en: "an estimate, in reverse order of use and pro rata. Article 45.8 of the Rule Book decides, and §1.14.2 gives no right to a refund.",
  es: "una estimación, en orden inverso al de uso y a prorrata. Decide el artículo 45.8 del Reglamento, y el §1.14.2 no da derecho a devolución.",
  detail: "They meet the loss still uncovered, then the voluntary contributions used, then those for continuity.",
});

export const all = (): Reading[] => [
  CALENDAR,
  AVERAGING_WINDOW,
  TEAR_UP_SHARES,
  TEAR_UP_CASH,
  DAILY_LOSS,
  SURPLUS,
  RECOVERIES,
  about("Expiry on a closing day").printed("It stays on the last Friday, with a warning."),
];
