import type { Circular } from "../irs/position-size/adjustment";
import { about, type Reading } from "./reading";

const BUCKET_WEIGHTS = { en: "Bucket weights", es: "Coeficientes de reparto" };
const ADJUSTMENT = { en: "Position size adjustment", es: "Ajuste por tamaño de la posición" };

const OF_CIRCULAR: Readonly<Record<Circular, readonly Reading[]>> = {
  2023: [
    about(BUCKET_WEIGHTS).printed({
      en: "Linear in actual days between the adjacent buckets' dates, all curves summed.",
      es: "Lineales en días naturales entre las fechas de los tramos contiguos, sumando todas las curvas.",
      detail: "This is the 2023 circular.",
    }),
    about(ADJUSTMENT).inferred({
      en: "The absolute ratio of the sweep, times the generic swap's PV01 over all buckets, times the surcharge.",
      es: "El ratio absoluto del barrido, por el PV01 del swap genérico en todos los tramos, por el sobrecoste.",
      detail: "This is the 2023 circular.",
    }),
  ],
  2018: [
    about(BUCKET_WEIGHTS).assumed({
      en: "Linear in actual days, as in 2023. The 2018 circular matches modified durations, which no file gives.",
      es: "Lineales en días naturales, como en 2023. La circular de 2018 iguala duraciones modificadas, que ningún fichero da.",
    }),
    about(ADJUSTMENT).printed({
      en: "The bucket's absolute PV01 times the surcharge. Of 2Y and 5Y, and of 10Y and 20Y, the smaller is dropped if their signs differ.",
      es: "El PV01 absoluto del tramo por el sobrecoste. Entre 2Y y 5Y, y entre 10Y y 20Y, se descarta el menor si los signos difieren.",
      detail: "This is the 2018 circular.",
    }),
  ],
};

const OF_BOTH: readonly Reading[] = [
  about({ en: "Surcharge up to the market size", es: "Sobrecoste hasta el tamaño de mercado" }).inferred({
    en: "The x1 figure, as in the 2023 appendix.",
    es: "La cifra de x1, como en el anexo de 2023.",
  }),
  about({ en: "Surcharge past the last multiple", es: "Sobrecoste más allá del último múltiplo" }).assumed({
    en: "The last slope goes on, with a warning.",
    es: "Se prolonga la última pendiente, con un aviso.",
    detail: "The surcharge is never below zero.",
  }),
];

export function positionSizeReadings(circular: Circular): readonly Reading[] {
  return [...OF_CIRCULAR[circular], ...OF_BOTH];
}

export const all = (): Reading[] => [
  ...OF_CIRCULAR[2023],
  ...OF_CIRCULAR[2018],
  ...OF_BOTH,
  about("Surcharge between two multiples").printed("Linear."),
];
