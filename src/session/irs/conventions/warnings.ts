import { isUnusual, misfitText } from "../../../engine/convention";
import { InputError, resultOrFault } from "../../../engine/input-error";
import { riskFactor } from "../../../engine/irs/risk-factor";
import { applicable, distinctTexts, en, es, firstFew, sentences, type Text } from "../../../engine/text";
import type { ClearingDay } from "../../clearing-day";
import type { Settings } from "../../settings";
import { marketOf } from "../valuation/market";
import { calculationConventionsOf } from "./index";

const MAY_BE_WRONG: Text = {
  en: "Either the files have a fault or BME follows a convention that we do not know, so what rests on them may be wrong.",
  es: "O los ficheros tienen un error o BME sigue un convenio que no conocemos, así que lo que depende de ellos puede ser erróneo.",
};

/** The figures of BME's that no convention gives. Later steps may differ for the same reason, so only the first is told. */
export function misfitWarning(day: ClearingDay, settings: Settings): Text | undefined {
  const [first] = applicable(...calculationConventionsOf(day, settings).map(misfitText));
  return first && sentences(first, MAY_BE_WRONG);
}

export function interpolatedShiftWarning(day: ClearingDay, settings: Settings): Text | false {
  const market = resultOrFault(() => marketOf(day, settings));
  const knots = (market instanceof InputError ? [] : market.curves).flatMap(({ index, knots }) =>
    knots.filter((knot) => knot.takesInterpolatedShift).map(({ tenor }) => riskFactor(index, tenor)),
  );
  return (
    knots.length > 0 && {
      en: en`CSCENARIOS has no shifts for some knots of CCURVES, which take interpolated ones: ${firstFew(knots)}.`,
      es: es`CSCENARIOS no desplaza algunos nodos de CCURVES, que toman desplazamientos interpolados: ${firstFew(knots)}.`,
    }
  );
}

/** For every result that rests on them: the conventions that are not our default, and any misfit. */
export function conventionWarnings(day: ClearingDay, settings: Settings): Text[] {
  const unusual = calculationConventionsOf(day, settings)
    .filter((settled) => isUnusual(settled) && settled.source === "shown")
    .map(({ convention: { point, values }, value, evidence = "" }) => ({
      en: en`${point}: ${values[value]}. This is not our default, and is shown by ${evidence}.`,
      es: es`${point}: ${values[value]}. No es el valor por defecto, y se deduce de ${evidence}.`,
    }));
  return distinctTexts(applicable(...unusual, interpolatedShiftWarning(day, settings), misfitWarning(day, settings)));
}
