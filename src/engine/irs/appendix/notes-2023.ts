import type { Text } from "../../text";
import type { Notes } from "./figure";
import { BUCKET_TENORS } from "./survey";

const SWEEP_NOT_PRINTED: Text = {
  en: "Taken as printed: the sweep needs each generic swap's PV01 in every bucket, and only the totals are printed.",
  es: "Se toma tal como se publica: el barrido necesita el PV01 de cada swap genérico en cada tramo y solo se publican los totales.",
};

export const NOTES_2023: Notes = {
  "weight 12Y": {
    en: "Left over from the 2018 table. Days give 20Y a fifth of this tenor, and the printed bucket PV01s use that.",
    es: "Procede de la tabla de 2018. Por días, a 20Y le corresponde un quinto de este plazo, y eso usan los PV01 publicados.",
  },
  "weight 15Y": {
    en: "Left over from the 2018 table. Days give 20Y half. The printed weights would make its PV01 5,520.15, not 9,866.25.",
    es: "Procede de la tabla de 2018. Por días, a 20Y le corresponde la mitad. Con los coeficientes publicados su PV01 sería 5.520,15 y no 9.866,25.",
  },
  "weight 25Y": {
    en: "Left over from the 2018 table. Days give 30Y half. The printed weights would make its PV01 13,760.46, not 9,173.64.",
    es: "Procede de la tabla de 2018. Por días, a 30Y le corresponde la mitad. Con los coeficientes publicados su PV01 sería 13.760,46 y no 9.173,64.",
  },
  portfolioPv01InText: {
    en: "The sentence under the bucket table still quotes the 2018 portfolio's total.",
    es: "La frase bajo la tabla de tramos sigue citando el total de la cartera de 2018.",
  },
  genericPv01: {
    en: "Taken as printed: the circular gives no curve to price the swap on.",
    es: "Se toma tal como se publica: la circular no da la curva con que valorar el swap.",
  },
  ...Object.fromEntries(BUCKET_TENORS.map((tenor) => [`faceAmount ${tenor}`, SWEEP_NOT_PRINTED])),
  ratio: { en: "The given face amount, in millions.", es: "El nominal dado, en millones." },
  hedgedPv01: {
    en: "What can be checked of the sweep: ratios times generic PV01s offset the portfolio's PV01, within the rounding of the generic PV01s.",
    es: "La parte del barrido que se puede comprobar: los ratios por los PV01 genéricos compensan el PV01 de la cartera, dentro del redondeo de los PV01 genéricos.",
  },
};
