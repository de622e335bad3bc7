// ISO Interface v1.17, §2 and §8: hold and release requests, as text for the member's own gateway.
import { type Day, isoDay, parseIsoDay } from "../../engine/calendar/day";
import { Decimal } from "../../engine/decimal";
import { InputError, placeText } from "../../engine/input-error";
import { en, es, type Text } from "../../engine/text";
import { headerKey } from "../header";
import { placeOf, requiredNumber, rowIndexes, type Table, texts } from "../table";
import { BIC, MOST_DECIMAL_CHARACTERS } from "./notation";

export interface Mt530Options {
  /** YYYY-MM-DDThh:mm:ss, in the member's own time. Its date is taken as the session's. */
  readonly prepared: string;
  /** How a refusal names `prepared`. */
  readonly preparedArgument?: string;
  /** End block 4 with the brace alone, as ISO Interface §3 prints it, in place of SWIFT's hyphen and brace. */
  readonly bareBrace?: boolean;
}

const HOLD = ["HOLD", "NPRE", "Retener", "Retención"].map(headerKey);
const RELEASE = ["RELEASE", "YPRE", "Liberar", "Liberación"].map(headerKey);
const SWIFT_CHARACTERS = /^[A-Za-z0-9/?:().,'+ -]+$/;
/** A made-up reference ends in the time and four digits, so that two files of one session never share one. */
const MOST_NUMBERED = 9999;

function compactDay(day: Day): string {
  return isoDay(day).replaceAll("-", "");
}

/** One row of requests, each value checked as the message needs it. */
class Request {
  constructor(
    private readonly table: Table,
    private readonly row: number,
  ) {}

  refuse(column: string, reason: Text): never {
    throw new InputError(reason, placeOf(this.table, this.row, column));
  }

  given(column: string): string {
    return texts(this.table, column)[this.row].trim();
  }

  text(column: string, mostCharacters: number): string {
    const value = this.given(column);
    if (/^\d([.,]\d+)?E\+\d+$/i.test(value)) {
      this.refuse(column, {
        en: `"${value}" is a long code that a spreadsheet has rounded; keep the column as text`,
        es: `«${value}» es un código largo que una hoja de cálculo ha redondeado; mantenga la columna como texto`,
      });
    }
    if (!SWIFT_CHARACTERS.test(value)) {
      this.refuse(column, {
        en: `"${value}" may have only unaccented letters, digits, spaces and / - ? : ( ) . , ' +`,
        es: `«${value}» solo admite letras sin tilde, dígitos, espacios y / - ? : ( ) . , ' +`,
      });
    }
    if (/^\/|\/\/|\/$/.test(value))
      this.refuse(column, {
        en: `"${value}" may not start or end with a slash, or have two`,
        es: `«${value}» no puede empezar ni terminar por barra, ni llevar dos seguidas`,
      });
    if (value.length > mostCharacters)
      this.refuse(column, {
        en: `"${value}" is longer than ${mostCharacters} characters`,
        es: `«${value}» tiene más de ${mostCharacters} caracteres`,
      });
    return value;
  }

  /** A BIC with a logical terminal in ninth place. */
  address(column: string, terminal: string): string {
    const bic = this.given(column).toUpperCase();
    if (!BIC.test(bic))
      this.refuse(column, {
        en: `"${bic}" is not a BIC of 8 or 11 characters`,
        es: `«${bic}» no es un BIC de 8 u 11 caracteres`,
      });
    return bic.slice(0, 8) + terminal + (bic.slice(8) || "XXX");
  }

  /** ISO Interface §2: the CCP's branch code is its segment's code and an X. */
  ccpAddress(): string {
    const address = this.address("Receiver", "X");
    if (address.endsWith("XXX") || !address.endsWith("X")) {
      this.refuse("Receiver", {
        en: "the CCP's BIC should end in the segment's code and an X, such as C0X for equities",
        es: "el BIC de la ECC debe terminar en el código del segmento y una X, como C0X en renta variable",
      });
    }
    return address;
  }

  user(): string {
    const user = this.text("User", 3);
    return user.length === 3
      ? user
      : this.refuse("User", {
          en: `"${user}" should have three characters`,
          es: `«${user}» debe tener tres caracteres`,
        });
  }

  indicator(): string {
    const action = this.given("Action");
    if (HOLD.includes(headerKey(action))) return "NPRE";
    return RELEASE.includes(headerKey(action))
      ? "YPRE"
      : this.refuse("Action", { en: `"${action}" is not HOLD or RELEASE`, es: `«${action}» no es HOLD ni RELEASE` });
  }

  /** Holds exist only in the equity segment, where securities are counted in units. */
  quantity(): string {
    const type = this.given("Quantity type").toUpperCase() || "UNIT";
    if (type !== "UNIT" && type !== "FAMT")
      this.refuse("Quantity type", { en: `"${type}" is not UNIT or FAMT`, es: `«${type}» no es UNIT ni FAMT` });
    const quantity = new Decimal(requiredNumber(this.table, "Quantity", this.row));
    if (quantity.lte(0))
      this.refuse("Quantity", { en: "the quantity must be above zero", es: "la cantidad debe ser mayor que cero" });
    if (type === "FAMT" && quantity.decimalPlaces() > 2)
      this.refuse("Quantity", {
        en: "a nominal has two decimals at most",
        es: "un nominal tiene dos decimales como máximo",
      });
    const digits = quantity.isInteger() ? `${quantity.toFixed()},` : quantity.toFixed().replace(".", ",");
    if (digits.length > MOST_DECIMAL_CHARACTERS)
      this.refuse("Quantity", { en: `${digits} has more than 14 digits`, es: `${digits} tiene más de 14 dígitos` });
    return `${type}/${digits}`;
  }

  /** ISO Interface §8.2: the session's date, then ten characters of the member's choosing. */
  reference(stamp: string): string {
    const session = stamp.slice(2, 8);
    if (this.given("Message reference") === "") {
      if (this.row >= MOST_NUMBERED)
        this.refuse("Message reference", {
          en: `give one beyond row ${MOST_NUMBERED}`,
          es: `indique una a partir de la fila ${MOST_NUMBERED}`,
        });
      return stamp.slice(2) + String(this.row + 1).padStart(4, "0");
    }
    const reference = this.text("Message reference", 16);
    const fits = reference.length === 16 && reference.startsWith(session);
    return fits
      ? reference
      : this.refuse("Message reference", {
          en: `it should be ${session} and ten more characters`,
          es: `debe ser ${session} y diez caracteres más`,
        });
  }
}

function stampOf({ prepared, preparedArgument = "prepared" }: Mt530Options): string {
  const [, date, time] = /^(.{10})[T ]((?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d)$/.exec(prepared) ?? [];
  const day = date === undefined ? undefined : parseIsoDay(date);
  if (day === undefined) {
    throw new InputError(
      {
        en: `expected a date and time, YYYY-MM-DDThh:mm:ss, not "${prepared}"`,
        es: `se esperaba una fecha y hora, AAAA-MM-DDThh:mm:ss, no «${prepared}»`,
      },
      {
        argument: preparedArgument,
      },
    );
  }
  return compactDay(day) + time.replaceAll(":", "");
}

/** The lines of one message for each row of a HOLD_REQUESTS table. */
export function mt530Lines(requests: Table, options: Mt530Options): string[] {
  const stamp = stampOf(options);
  if (requests.rowCount === 0)
    throw new InputError({
      en: `${requests.source} has no request below its header`,
      es: `${requests.source} no tiene ninguna solicitud bajo la cabecera`,
    });
  const rowsByReference = new Map<string, number>();
  return rowIndexes(requests).flatMap((row) => {
    const request = new Request(requests, row);
    const reference = request.reference(stamp);
    const earlier = rowsByReference.get(reference);
    if (earlier !== undefined) {
      request.refuse("Message reference", {
        en: en`it repeats that of ${placeText(placeOf(requests, earlier))}`,
        es: es`repite la de ${placeText(placeOf(requests, earlier))}`,
      });
    }
    rowsByReference.set(reference, row);
    const participant = request.text("Settlement participant", 34);
    return [
      `{1:F01${request.address("Sender", "A")}0000000000}{2:I530${request.ccpAddress()}N}{3:{103:${request.user()}}}{4:`,
      ":16R:GENL",
      `:20C::SEME//${reference}`,
      ":23G:NEWM",
      `:98C::PREP//${stamp}`,
      BIC.test(participant) ? `:95P::ACOW//${participant}` : `:95R::ACOW/BMCL/${participant}`,
      `:97A::SAFE//${request.text("Settlement account", 35)}`,
      ":16S:GENL",
      ":16R:REQD",
      `:20C::TRRF//${request.text("Trade", 16)}`,
      `:22F::SETT//${request.indicator()}`,
      ":16S:REQD",
      ":16R:ADDINFO",
      `:36B::SETT//${request.quantity()}`,
      `:98A::EFFD//${compactDay(requiredNumber(requests, "Settlement date", row))}`,
      ":16S:ADDINFO",
      options.bareBrace ? "}" : "-}",
    ];
  });
}

export function writeMt530(requests: Table, options: Mt530Options): string {
  return mt530Lines(requests, options)
    .map((line) => `${line}\r\n`)
    .join("");
}

/** A moment on the machine's own clock, as `prepared` takes it. */
export function localTimestamp(moment: Date): string {
  return new Date(moment.getTime() - moment.getTimezoneOffset() * 60_000).toISOString().slice(0, 19);
}
