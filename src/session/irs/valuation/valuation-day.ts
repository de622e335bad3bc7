import type { Day } from "../../../engine/calendar/day";
import { MissingInputError } from "../../../engine/input-error";
import type { ClearingDay } from "../../clearing-day";

export function valuationDayOf(day: ClearingDay): Day {
  if (day.date === null)
    throw new MissingInputError({
      en: "no file gives the session date to value the trades on",
      es: "ningún fichero da la fecha de sesión en la que valorar las operaciones",
    });
  return day.date;
}
