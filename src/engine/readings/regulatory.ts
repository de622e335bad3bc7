// How we read I-GEN-03/2025, I-GEN-02/2021 and I-VRF-01/2021 where they are silent.
import { about, type Reading } from "./reading";

export const REFIT_READINGS: readonly Reading[] = [
  about({ en: "Viewpoint", es: "Punto de vista" }).printed({
    en: "The files show the CCP's side, so directions and values are the opposite of the member's.",
    es: "Los ficheros muestran el lado de la ECC: sentidos y valores son los contrarios a los del miembro.",
    detail: "These are the Refit files.",
  }),
  about({ en: "Collateral", es: "Colateral" }).assumed({
    en: "A portfolio is the account that its code ends in, or else all accounts; its margins are those of the same session.",
    es: "Una cartera es la cuenta en que termina su código o, si no, todas las cuentas; sus garantías son las de la misma sesión.",
    detail: "All accounts count only if the portfolio is the only one in its currency.",
  }),
];

export const EMIR_READINGS: readonly Reading[] = [
  about({ en: "Times", es: "Horas" }).assumed({
    en: "The clearing files keep Madrid time, which is converted to UTC.",
    es: "Los ficheros de compensación llevan hora de Madrid, que se pasa a UTC.",
  }),
  about({ en: "Sides", es: "Lados" }).inferred({
    en: "The clearing files show the member's side, so the CCP's report turns side, value and up-front payment round.",
    es: "Los ficheros de compensación muestran el lado del miembro; la notificación de la ECC invierte lado, valor y pago inicial.",
  }),
];

export const SFTR_READINGS: readonly Reading[] = [
  about({ en: "Repos", es: "Repos" }).inferred({
    en: "The two MT518 messages of a repo stand in for CALLTRADES, and give its report as a new trade (NEWT).",
    es: "Los dos MT518 de un repo sustituyen a CALLTRADES y dan su notificación como operación nueva (NEWT).",
  }),
];

export const all = (): Reading[] => [
  ...REFIT_READINGS,
  ...EMIR_READINGS,
  ...SFTR_READINGS,
  about("File names").printed("CCPTRADESEMIR, CCPTRADESMIR and CCPPTRADESEMIR are one file."),
  about("EMIR 1.26, 1.30, 2.55, 2.58").printed("The CCP reports no variation margin, and any index but EONIA is EURI."),
  about("BME's LEI").inferred(
    "5299009QA8BBE2OOB349, with two letters O. The other spellings in our copies of the instructions fail the check digits.",
  ),
  about("EMIR 2.67, 2.68").inferred("16 characters, as an EIC code has, though our copy shows 15 and 18."),
  about("Former files").inferred(
    "CREGISTER, COPINIRS and COPINFRA are now COPINIRSFRA, with legs 1 and 2 for A and B.",
  ),
  about("Bond, index or share").inferred("Told by the contract's CFI code."),
  about("UTI form").inferred("An LEI and up to 32 capitals or digits, for contracts executed from 29 April 2024."),
  about("A file's date").assumed(
    "The name may carry the session or the morning after, so the rows decide. Files named for one day are of one session.",
  ),
  about("Quantity").assumed(
    "Contracts. The conventions `emir-trade-quantity` and `emir-position-quantity` can make it contracts × multiplier.",
  ),
  about("Value of a listed position").assumed(
    "The day's variation margin for a future, and contracts × price × multiplier for an option. The conventions `emir-future-value` and `emir-option-value` can choose the other. A default that does not give most of the values leaves them all unchecked.",
  ),
];
