import { english, type Text, translate } from "../engine/text";

/** What people are shown of a check's measure, whose own English is fixed as a JSON value. */
export function measureLabel(measure: Text): Text {
  return { en: english(measure).replace("(furthest of ", "(largest difference of "), es: translate(measure, "es") };
}
