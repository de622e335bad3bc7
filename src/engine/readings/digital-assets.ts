// How we read the Digital Assets General Conditions where they are silent.
import type { Reading } from "./reading";

export const CALENDAR: Reading = {
  point: { en: "Business days", es: "Días hábiles" },
  basis: "assumed",
  reading: { en: "TARGET, less any holidays given.", es: "TARGET, menos los festivos indicados." },
};

export const AVERAGING_WINDOW: Reading = {
  point: { en: "Average", es: "Media" },
  basis: "assumed",
  reading: {
    en: "every price from 15:00:00 to before 16:00:00 UTC, equally weighted, not rounded.",
    es: "cada precio desde las 15:00:00 hasta antes de las 16:00:00 UTC, con igual peso y sin redondear.",
  },
};

export const TEAR_UP_SHARES: Reading = {
  point: { en: "Shares", es: "Reparto" },
  basis: "inferred",
  reading: {
    en: "by holder, then by account; odd contracts go to the latest trades at each step.",
    es: "por titular y luego por cuenta; en cada paso el resto va a las últimas operaciones.",
  },
};

export const TEAR_UP_CASH: Reading = {
  point: { en: "Cash", es: "Efectivo" },
  basis: "inferred",
  reading: {
    en: "the closed contracts, from the previous settlement price to the tear-up price.",
    es: "los contratos cerrados, del precio de liquidación anterior al precio de cierre forzoso.",
  },
};

export const DAILY_LOSS: Reading = {
  point: { en: "Loss", es: "Pérdida" },
  basis: "assumed",
  reading: {
    en: "each day's figure is new, not a running total; day 14 is inside the period.",
    es: "la cifra de cada día es nueva, no acumulada; el día 14 entra en el periodo.",
  },
};
