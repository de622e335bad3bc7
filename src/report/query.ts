import { isoDay } from "../engine/calendar/day";
import { placeText } from "../engine/input-error";
import { applicable, en, es, joinTexts, type Text } from "../engine/text";
import { placeOf } from "../formats/table";
import type { Check } from "../reconcile/check";
import type { ClearingDay } from "../session/clearing-day";
import { memberOf } from "../session/member";
import { tableRows } from "../session/table-row";
import { formatValue } from "./format-value";
import { measureLabel } from "./measure-label";
import { FORMAT_OF_UNIT } from "./reconciliation";

const TO_FILL_IN: Text = { en: "[fill in]", es: "[completar]" };

/** An e-mail that asks BME about a break. It names the file without the folders that it was read from. */
export function queryToBme(day: ClearingDay, check: Check): Text {
  const { account, measure, reported, ours, difference, cause, cell, currency, isTie, unit = "amount" } = check;
  const row = cell && tableRows(day, cell.family, cell.table)[cell.row];
  const place = row && placeOf(row.table, row.index, cell.column);
  const date = day.date === null ? TO_FILL_IN : isoDay(day.date);
  const line = (label: Text, value: Text | undefined | false): Text | false =>
    !!value && joinTexts([label, value], ": ");
  const figure = (value: Check["ours"]): Text => {
    if (value === null) return { en: "none", es: "no consta" };
    const shown = {
      en: formatValue(value, FORMAT_OF_UNIT[unit], "en"),
      es: formatValue(value, FORMAT_OF_UNIT[unit], "es"),
    };
    return joinTexts(applicable(shown, unit === "amount" && currency));
  };
  const topic = joinTexts(applicable(measureLabel(measure), account !== "" && account, date), ", ");
  const lines = applicable(
    { en: en`Subject: Query on ${topic}`, es: es`Asunto: Consulta sobre ${topic}` },
    "",
    { en: "Dear BME Clearing,", es: "Estimados señores de BME Clearing:" },
    "",
    { en: "We cannot reconcile this figure.", es: "No conseguimos conciliar esta cifra." },
    "",
    line({ en: "Member", es: "Miembro" }, memberOf(day, row) || TO_FILL_IN),
    line({ en: "Account", es: "Cuenta" }, account),
    line({ en: "Date", es: "Fecha" }, date),
    line({ en: "File", es: "Fichero" }, place && placeText({ ...place, file: place.file?.replace(/.*[\\/]/, "") })),
    line({ en: "Measure", es: "Concepto" }, measureLabel(measure)),
    line({ en: "BME's figure", es: "Cifra de BME" }, figure(reported)),
    line(
      isTie
        ? { en: "From BME's other figures", es: "Según otras cifras de BME" }
        : { en: "Our figure", es: "Nuestra cifra" },
      figure(ours),
    ),
    line(
      { en: "Difference, ours less BME's", es: "Diferencia, la nuestra menos la de BME" },
      difference !== null && figure(difference),
    ),
    line({ en: "What we found", es: "Lo que hemos observado" }, cause ?? undefined),
    "",
    {
      en: "Could you confirm the figure, or tell us how it was worked out?",
      es: "¿Podrían confirmar la cifra o indicarnos cómo se ha calculado?",
    },
    "",
    { en: "Kind regards,", es: "Atentamente," },
  );
  return joinTexts(lines, "\n");
}
