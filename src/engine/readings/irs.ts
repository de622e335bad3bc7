import type { Reading } from "./reading";

export const SCENARIO_READINGS: readonly Reading[] = [
  {
    point: { en: "Units", es: "Unidades" },
    basis: "inferred",
    reading: {
      en: "Shifts in CSCENARIOS are fractions. Delta is per bp and gamma per bp², with no cross terms.",
      es: "Los desplazamientos de CSCENARIOS son tantos por uno. La delta es por pb y la gamma por pb², sin términos cruzados.",
    },
  },
  {
    point: { en: "Scenario set", es: "Conjunto de escenarios" },
    basis: "inferred",
    reading: {
      en: "The latest N historical scenarios. Hypothetical ones serve the stress test only.",
      es: "Los últimos N escenarios históricos. Los hipotéticos solo sirven para la prueba de estrés.",
    },
  },
  {
    point: { en: "Tail size", es: "Tamaño de la cola" },
    basis: "inferred",
    reading: {
      en: "k = N x (1 - confidence), rounded half up. HVaR is the k-th worst loss and ES the mean of the k worst.",
      es: "k = N x (1 - confianza), redondeado. El HVaR es la k-ésima peor pérdida y el ES la media de las k peores.",
    },
  },
  {
    point: { en: "Total", es: "Total" },
    basis: "printed",
    reading: {
      en: "max(HVaR, ES) x root(MPOR / 5) x solvency multiplier + PSA. §4 leaves out the root, which §1.3 puts in the base.",
      es: "máx(HVaR, ES) x raíz(MPOR / 5) x multiplicador por solvencia + ajuste por tamaño. El §4 omite la raíz, que el §1.3 incluye en la base.",
    },
  },
];

export const VALUATION_READINGS: readonly Reading[] = [
  {
    point: { en: "Curves", es: "Curvas" },
    basis: "inferred",
    reading: {
      en: "Continuous zero rates, ACT/365 from the day of the files. Discounting is on the currency's overnight curve.",
      es: "Tipos cupón cero continuos, ACT/365 desde el día de los ficheros. Se descuenta con la curva a un día de la divisa.",
    },
  },
  {
    point: { en: "Coupons", es: "Cupones" },
    basis: "inferred",
    reading: {
      en: "Those paid after the day of the files. Forwards run over the accrual period. A running OIS coupon grows from Fixing_multiplier.",
      es: "Los pagados después del día de los ficheros. Los implícitos cubren el periodo de devengo. Un cupón OIS en curso crece desde Fixing_multiplier.",
    },
  },
];

export const CURRENCY_READING: Reading = {
  point: { en: "Several currencies", es: "Varias divisas" },
  basis: "inferred",
  reading: {
    en: "P&L converts at the spot rate x (1 + the scenario's FX return). The floor is its factor x the sum of each currency's own base IM.",
    es: "El resultado se convierte al contado x (1 + el retorno del cambio en el escenario). El suelo es su factor x la suma del IM base de cada divisa.",
  },
};
