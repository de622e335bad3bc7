// How we read I-GEN-03/2025, I-GEN-02/2021 and I-VRF-01/2021 where they are silent.
import type { Reading } from "./reading";

export const REFIT_READINGS: readonly Reading[] = [
  {
    point: { en: "Viewpoint", es: "Punto de vista" },
    basis: "printed",
    reading: {
      en: "The files show the CCP's side, so directions and values are the opposite of the member's.",
      es: "Los ficheros muestran el lado de la ECC: sentidos y valores son los contrarios a los del miembro.",
    },
  },
  {
    point: { en: "Collateral", es: "Garantías" },
    basis: "assumed",
    reading: {
      en: "A portfolio is the account that its code ends in, or else all accounts; its margins are those of the same session.",
      es: "Una cartera es la cuenta en que termina su código o, si no, todas las cuentas; sus garantías son las de la misma sesión.",
    },
  },
];

export const EMIR_READINGS: readonly Reading[] = [
  {
    point: { en: "Times", es: "Horas" },
    basis: "assumed",
    reading: {
      en: "The clearing files keep Madrid time, which is converted to UTC.",
      es: "Los ficheros de compensación llevan hora de Madrid, que se pasa a UTC.",
    },
  },
  {
    point: { en: "Sides", es: "Lados" },
    basis: "inferred",
    reading: {
      en: "The clearing files show the member's side, so the CCP's report turns side, value and up-front payment round.",
      es: "Los ficheros de compensación muestran el lado del miembro; la notificación de la ECC invierte lado, valor y pago inicial.",
    },
  },
];

export const SFTR_READINGS: readonly Reading[] = [
  {
    point: { en: "Repos", es: "Repos" },
    basis: "inferred",
    reading: {
      en: "The two MT518 messages of a repo stand in for CALLTRADES, and give its report as a new trade (NEWT).",
      es: "Los dos MT518 de un repo sustituyen a CALLTRADES y dan su notificación como operación nueva (NEWT).",
    },
  },
];
