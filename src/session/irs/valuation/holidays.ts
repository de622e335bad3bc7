import type { Holidays } from "../../../engine/calendar/business-centres";
import { groupBy } from "../../../engine/collections";
import { type ClearingDay, perDay } from "../../clearing-day";
import { tableRows } from "../../table-row";

export const holidaysOf: (day: ClearingDay) => Holidays = perDay((day) => {
  const byCentre = groupBy(tableRows(day, "irs", "CCALENDAR"), (row) => row.code("Business Center"));
  return new Map(
    [...byCentre].map(([centre, rows]) => [centre, new Set(rows.map((row) => row.requiredNumber("Holiday Date")))]),
  );
});
