import { parseIsoDay } from "../../engine/calendar/day";
import { InputError, type Place, VALUE_NEEDED } from "../../engine/input-error";
import type { Text } from "../../engine/text";
import type { Field } from "../layout";
import type { Value } from "../table";

/** BME's documents print a decimal comma and XML's standards a point. Neither allows thousands marks. */
export function xmlNumber(text: string): number | undefined {
  return /^[-+]?(\d{1,20}([.,]\d*)?|[.,]\d+)$/.test(text) ? Number(text.replace(",", ".")) : undefined;
}

/** The typed value of an attribute or element. Dates are YYYYMMDD in BME's documents and YYYY-MM-DD in the standards. */
export function xmlValue(text: string, field: Field, place: Place): Value {
  const refuse = (reason: Text): never => {
    throw new InputError(reason, { ...place, field: field.name });
  };
  if (text === "") return field.required ? refuse(VALUE_NEEDED) : null;
  switch (field.type) {
    case "date":
      return (
        parseIsoDay(text.replace(/^(\d{4})(\d\d)(\d\d)$/, "$1-$2-$3")) ??
        refuse({ en: `"${text}" is not a date`, es: `«${text}» no es una fecha` })
      );
    case "number":
    case "integer":
      return xmlNumber(text) ?? refuse({ en: `"${text}" is not a number`, es: `«${text}» no es un número` });
    case "timestamp":
      return text.replace(/^(\d{4})(\d\d)(\d\d)-/, "$1-$2-$3T");
    default:
      return text;
  }
}
