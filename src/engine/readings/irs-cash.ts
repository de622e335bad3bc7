import { about, type Reading } from "./reading";

export const DAILY_CASH_READINGS: readonly Reading[] = [
  about("Variation margin").inferred({
    en: "VM = NPV - NPV D-1. Coupons and considerations settle apart from it.",
    es: "VM = NPV - NPV D-1. Los cupones y los pagos adicionales se liquidan aparte.",
  }),
  about({ en: "Price alignment interest", es: "Intereses sobre el variation margin (PAI)" }).assumed({
    en: "PAI = -NPV D-1 x the overnight fixing of D-1 x calendar days / 360, as at other clearing houses.",
    es: "PAI = -NPV D-1 x el fixing a un día de D-1 x días naturales / 360, como en otras cámaras.",
    detail: "The year has 365 days where the overnight index's does.",
  }),
];
