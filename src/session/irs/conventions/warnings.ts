import { type Convention, isUnusual, misfitText } from "../../../engine/convention";
import { InputError, resultOrFault } from "../../../engine/input-error";
import { riskFactor } from "../../../engine/irs/risk-factor";
import { applicable, distinctTexts, en, es, firstFew, sentences, type Text } from "../../../engine/text";
import type { ClearingDay } from "../../clearing-day";
import type { Settings } from "../../settings";
import { marketOf } from "../valuation/market";
import { calculationConventionsOf, proposedTailsOf } from "./index";

const MAY_BE_WRONG: Text = {
  en: "Either the files have a fault or BME follows a convention that we do not know, so what rests on them may be wrong.",
  es: "O los ficheros tienen un error o BME sigue una convención que no conocemos, por lo que lo que depende de ellos puede ser erróneo.",
};

/** The figures of BME's that no convention gives. Later steps may differ for the same reason, so only the first is told. */
export function misfitWarning(day: ClearingDay, settings: Settings): Text | undefined {
  const [first] = applicable(...calculationConventionsOf(day, settings).map(misfitText));
  return first && sentences(first, MAY_BE_WRONG);
}

/** A smaller gap is the rounding of BME's figures, and within the tolerance of a modelled amount. */
const ROUNDING_SHARE = 1e-6;
/** One misfit among this many figures is a slip in it, or a knot that the user has moved, and no convention. */
const MANY_FIGURES = 10;

/** A lone number has nowhere to carry the warning, so it is given only once the user has set the convention in doubt. */
export function refuseMisfit(day: ClearingDay, settings: Settings, restsOn: (convention: Convention) => boolean): void {
  const inDoubt = calculationConventionsOf(day, settings).filter(
    ({ convention, misfit }) => restsOn(convention) && misfit && misfit.largestShare > ROUNDING_SHARE,
  );
  const misfit = inDoubt.at(0)?.misfit;
  if (!misfit || (misfit.count === 1 && misfit.outOf >= MANY_FIGURES)) return;
  const step = inDoubt.filter((settled) => settled.misfit === misfit);
  if (step.some(({ source }) => source === "chosen")) return;
  const rows = step.filter((settled, position) => position === 0 || isUnusual(settled));
  const named = rows.map(({ convention, value }) => `${convention.name}=${value}`).join(", ");
  throw new InputError(
    sentences(misfitText(step[0]), MAY_BE_WRONG, {
      en: `To have the figure anyway, set the convention in the settings, as rows of name and value: ${named}.`,
      es: `Para obtener la cifra de todos modos, fije la convención en los ajustes, en filas de nombre y valor: ${named}.`,
    }),
  );
}

function proposalWarnings(day: ClearingDay, settings: Settings): Text[] {
  return proposedTailsOf(day, settings).map(
    ({ convention: { name, point, values }, proposed = "", evidence = "" }) => ({
      en: en`${point}: "${values[proposed]}" would explain ${evidence}, but is not applied. To accept it, set ${name}=${proposed}.`,
      es: es`${point}: «${values[proposed]}» explicaría ${evidence}, pero no se aplica. Para aceptarlo, fije ${name}=${proposed}.`,
    }),
  );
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

/** For every result that rests on them: the conventions that are not our default, any proposal, and any misfit. */
export function conventionWarnings(day: ClearingDay, settings: Settings): Text[] {
  const unusual = calculationConventionsOf(day, settings)
    .filter((settled) => isUnusual(settled) && settled.source === "shown")
    .map(({ convention: { point, values }, value, evidence = "" }) => ({
      en: en`${point}: ${values[value]}. This is not our default, and is shown by ${evidence}.`,
      es: es`${point}: ${values[value]}. No es el valor por defecto, y se deduce de ${evidence}.`,
    }));
  return distinctTexts(
    applicable(
      ...unusual,
      ...proposalWarnings(day, settings),
      interpolatedShiftWarning(day, settings),
      misfitWarning(day, settings),
    ),
  );
}
