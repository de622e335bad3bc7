import { digits, en, es, type Text } from "../../text";
import type { Notes } from "./figure";

const FROM_10Y_BUCKET: Text = {
  en: "Carries on the 1 euro slip in the 10Y bucket.",
  es: "Arrastra el error de 1 euro del tramo de 10Y.",
};

function fromSurcharge(printedBp: number): Text {
  return {
    en: en`Worked from the misprinted surcharge of ${digits(printedBp, 2)} bp.`,
    es: es`Calculado con el sobrecoste erróneo de ${digits(printedBp, 2)} pb.`,
  };
}

export const NOTES_2018: Notes = {
  "bucketPv01 5Y": {
    en: "Two digits are swapped. The later tables print and use -192,383.13.",
    es: "Hay un baile de cifras. Las tablas posteriores recogen y usan -192.383,13.",
  },
  "bucketPv01 10Y": {
    en: "The printed weights and PV01s give 1 euro less.",
    es: "Los coeficientes y PV01 publicados dan 1 euro menos.",
  },
  "bucketPv01 total": FROM_10Y_BUCKET,
  genericPv01: {
    en: "Taken as printed: the circular gives no curve to price the swap on.",
    es: "Se toma tal como se publica: la circular no da la curva con que valorar el swap.",
  },
  "genericPv01 30Y": {
    en: "One table prints 2,250 and the next 2,225. The printed face amount comes from 2,225, so that is used here.",
    es: "Una tabla indica 2.250 y la siguiente 2.225. El nominal publicado sale de 2.225, que es el que se usa aquí.",
  },
  "ratio 10Y": {
    en: "The face amount printed beside it is 349.23 million.",
    es: "El nominal publicado a su lado es de 349,23 millones.",
  },
  "ratio 30Y": {
    en: "The face amount printed beside it is 52.11 million.",
    es: "El nominal publicado a su lado es de 52,11 millones.",
  },
  "faceAmount 10Y": FROM_10Y_BUCKET,
  "faceAmount total": {
    en: "Not the sum of its rows, whether they are taken with their signs or without.",
    es: "No es la suma de sus filas, ni con sus signos ni sin ellos.",
  },
  "surcharge 10Y": {
    en: "Interpolating between x5 and x10 gives 9.2384, which rounds to 9.24.",
    es: "Interpolar entre x5 y x10 da 9,2384, que se redondea a 9,24.",
  },
  "surcharge 20Y": {
    en: "Interpolating between x2 and x5 gives 7.6677, which rounds to 7.67.",
    es: "Interpolar entre x2 y x5 da 7,6677, que se redondea a 7,67.",
  },
  "surcharge 30Y": {
    en: "The hedge is below the market size, so the x1 figure of 1 bp applies, as in the 2023 appendix. The survey has nothing lower.",
    es: "La cobertura no llega al tamaño de mercado, por lo que se aplica la cifra de x1, 1 pb, como en el anexo de 2023. La encuesta no tiene nada inferior.",
  },
  "grossAdjustment 10Y": fromSurcharge(9.23),
  "grossAdjustment 20Y": fromSurcharge(7.68),
  "grossAdjustment 30Y": fromSurcharge(0.21),
  "grossAdjustment total": {
    en: "Adds up its rows, three of which use a misprinted surcharge.",
    es: "Suma sus filas, tres de las cuales usan un sobrecoste erróneo.",
  },
  "adjustment 10Y": fromSurcharge(9.23),
  "adjustment 20Y": {
    en: "Left blank: 10Y and 20Y run opposite ways and this is the smaller adjustment, so it is dropped.",
    es: "En blanco: 10Y y 20Y van en sentido contrario y este es el ajuste menor, por lo que se descarta.",
  },
  "adjustment 30Y": fromSurcharge(0.21),
  "adjustment total": {
    en: "Leaves out the 2Y row of 406,187.26, and uses the misprinted 10Y and 30Y surcharges.",
    es: "Omite la fila de 2Y, de 406.187,26, y usa los sobrecostes erróneos de 10Y y 30Y.",
  },
};
