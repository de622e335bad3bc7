import { scaledReturnsBp, scalingToleranceBp } from "../../engine/irs/volatility-scaling";
import { digits, en, es } from "../../engine/text";
import { shiftHistoriesOf } from "../../session/irs/shift-history";
import type { Run } from "./account";
import { hasFile } from "./reported";
import { stepOf } from "./step";

const MEASURE = { en: "Scaled shifts, bp", es: "Desplazamientos escalados, pb" };
const NO_DECAY = {
  en: "No decay factor gives them from the plain shifts, so ES takes them as they are.",
  es: "Ningún factor de decaimiento los obtiene de los desplazamientos sin escalar, por lo que el ES los toma tal cual.",
};
const OTHER_START = {
  en: "The latest agree, but BME's volatility seems to start from scenarios that this CSCENARIOS does not hold.",
  es: "Los más recientes coinciden, pero la volatilidad de BME parece partir de escenarios que no están en este CSCENARIOS.",
};

/** C-IRS-05/2023 §1.2.2-1.2.3: one decay factor has to give every scaled shift from the plain ones. */
export function checkScaledShifts(run: Run): void {
  const { day, sheet } = run;
  // With no ES of BME's to rest on them, a match here would pass for a check of its margin.
  if (!hasFile(day, "CTOTALINITIALMARGIN") && !hasFile(day, "CWORSTSCENARIOS")) return;
  const histories = shiftHistoriesOf(day);
  if (!histories) return;
  const { ids, byFactor, decay } = histories;
  const step = stepOf(run, "scaling", MEASURE, { unit: "ratio", isOwnArithmetic: true });
  if (decay === null) return sheet.skip(step, NO_DECAY);
  sheet.parameters.push({ name: { en: "Decay factor, fitted", es: "Factor de decaimiento, ajustado" }, value: decay });

  let furthest = { excess: -1, ours: 0, reported: 0, absolute: 0, name: "" };
  let [differing, differingAtStart] = [0, 0];
  for (const [factor, history] of byFactor) {
    const toleranceOf = scalingToleranceBp(history);
    scaledReturnsBp(history.returnsBp, decay).forEach((ours, scenario) => {
      const reported = history.scaledBp[scenario];
      const absolute = toleranceOf(reported);
      const excess = Math.abs(ours - reported) / absolute;
      if (excess > furthest.excess)
        furthest = { excess, ours, reported, absolute, name: `${factor}, ${ids[scenario]}` };
      if (excess <= 1) return;
      differing++;
      if (scenario === 0) differingAtStart++;
    });
  }
  const { ours, reported, absolute, name } = furthest;
  const [count, factor] = [digits(differing, 0), digits(decay, 4)];
  const startsElsewhere = differingAtStart > byFactor.size / 2;
  sheet.check({ ...step, reported, tolerance: { absolute, relative: 0 }, count: ids.length * byFactor.size }, () => ({
    value: ours,
    doubt: () => (startsElsewhere ? OTHER_START : undefined),
    explanation: () => ({
      en: en`Scaled shifts of CSCENARIOS that do not follow from its plain ones with a decay factor of ${factor}: ${count}. The largest difference is at ${name}.`,
      es: es`Desplazamientos escalados de CSCENARIOS que no resultan de los no escalados con un factor de decaimiento de ${factor}: ${count}. La mayor diferencia está en ${name}.`,
    }),
  }));
}
