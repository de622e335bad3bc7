import { MissingInputError } from "../input-error";
import { fileNeeded } from "../missing-files";
import { type BusinessCalendar, isWeekend } from "./business-calendar";
import type { Day } from "./day";
import { TARGET } from "./target";

/** Closing days by business centre, such as GBLO. */
export type Holidays = ReadonlyMap<string, ReadonlySet<Day>>;

const TARGET_CENTRE = "EUTA";

function centreCalendar(holidays: Holidays, centre: string): BusinessCalendar {
  const closed = holidays.get(centre);
  if (centre === TARGET_CENTRE) return { isBusinessDay: (day) => TARGET.isBusinessDay(day) && !closed?.has(day) };
  if (!closed)
    throw fileNeeded("CCALENDAR", { en: `for the holidays of ${centre}`, es: `para los festivos de ${centre}` });
  return { isBusinessDay: (day) => !isWeekend(day) && !closed.has(day) };
}

/** Open when every centre is. The specification does not say what separates the codes, so anything may. */
export function calendarOf(holidays: Holidays, centres: string): BusinessCalendar {
  const codes = centres
    .toUpperCase()
    .replace(/TARGET2?/g, TARGET_CENTRE)
    .match(/[A-Z0-9]{1,4}/g);
  if (!codes)
    throw new MissingInputError({
      en: "no business centre is named, so the holidays are unknown",
      es: "no se indica ningún centro financiero, por lo que se desconocen los festivos",
    });
  const calendars = codes.map((centre) => centreCalendar(holidays, centre));
  if (calendars.length === 1) return calendars[0];
  return { isBusinessDay: (day) => calendars.every((calendar) => calendar.isBusinessDay(day)) };
}
