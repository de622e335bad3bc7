import { parseIsoDay } from "../../engine/calendar/day";
import { InputError, type Place } from "../../engine/input-error";
import type { Field } from "../layout";
import type { Value } from "../table";

/** BME's documents print a decimal comma and XML's standards a point. Neither allows thousands marks. */
export function xmlNumber(text: string): number | undefined {
  return /^[-+]?(\d{1,20}([.,]\d*)?|[.,]\d+)$/.test(text) ? Number(text.replace(",", ".")) : undefined;
}

/** The typed value of an attribute or element. Dates are YYYYMMDD in BME's documents and YYYY-MM-DD in the standards. */
export function xmlValue(text: string, field: Field, place: Place): Value {
  const refuse = (reason: string): never => {
    throw new InputError(reason, { ...place, field: field.name });
  };
  if (text === "") return field.required ? refuse("a value is needed") : null;
  switch (field.type) {
    case "date":
      return parseIsoDay(text.replace(/^(\d{4})(\d\d)(\d\d)$/, "$1-$2-$3")) ?? refuse(`"${text}" is not a date`);
    case "number":
    case "integer":
      return xmlNumber(text) ?? refuse(`"${text}" is not a number`);
    case "timestamp":
      return text.replace(/^(\d{4})(\d\d)(\d\d)-/, "$1-$2-$3T");
    default:
      return text;
  }
}
