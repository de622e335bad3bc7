// What the checks of the EMIR Refit files share.
import { at } from "../../engine/input-error";
import type { Text } from "../../engine/text";
import type { Value } from "../../formats/table";
import type { ClearingDay } from "../../session/clearing-day";
import type { QuantityUnit } from "../../session/regulatory/conventions";
import { IRS_SEGMENT } from "../../session/regulatory/irs-records";
import { derivativeRows } from "../../session/regulatory/listed-records";
import { firstRow, type ReportRecord } from "../../session/regulatory/record";
import type { TableRow } from "../../session/table-row";
import type { Check } from "../check";
import { type Tolerance, unchecked } from "../compare";
import { type FieldPair, type RecordSubject, subjectAt, textBreak } from "../messages/compare-fields";

/** I-GEN-02/2021, field 2.15. */
const SEGMENTS_BY_VENUE: Readonly<Record<string, string>> = {
  XMRV: "C2",
  XMXF: "CD",
  XMPW: "C7",
  XXXX: IRS_SEGMENT,
  XOFF: IRS_SEGMENT,
};

const LABELS = {
  "Notional amount of leg 1": { en: "notional", es: "nominal" },
  "Notional currency 1": { en: "notional currency", es: "divisa del nominal" },
  "Total notional quantity of leg 1": { en: "quantity", es: "cantidad" },
  "Price currency": { en: "currency of the price", es: "divisa del precio" },
  "Option premium amount": { en: "premium", es: "prima" },
  "Option premium currency": { en: "currency of the premium", es: "divisa de la prima" },
  Price: { en: "price", es: "precio" },
  ISIN: "ISIN",
  "Expiration date": { en: "expiration date", es: "vencimiento" },
  "Strike price": { en: "strike price", es: "precio de ejercicio" },
  "Option type": { en: "option type", es: "tipo de opción" },
  "Central counterparty": { en: "central counterparty", es: "entidad de contrapartida central" },
  Direction: { en: "the CCP's direction", es: "sentido de la ECC" },
  Exchange_Account_Code: { en: "account", es: "cuenta" },
  "Valuation amount": { en: "value to the CCP", es: "valor para la ECC" },
  "Valuation currency": { en: "valuation currency", es: "divisa de la valoración" },
  "Initial margin collected by the counterparty 1 (post-haircut)": {
    en: "initial margin collected",
    es: "garantía inicial recibida",
  },
  "Variation margin collected by the counterparty 1 (post-haircut)": {
    en: "variation margin collected",
    es: "variation margin recibido",
  },
  "Variation margin posted by the counterparty 1 (post-haircut)": {
    en: "variation margin posted",
    es: "variation margin aportado",
  },
  "Excess collateral collected by the counterparty 1": { en: "excess collected", es: "exceso recibido" },
  "Counterparty 1 (Reporting counterparty)": { en: "reporting counterparty", es: "contraparte notificante" },
} satisfies Record<string, Text>;

export const DIFFERS: Text = {
  en: "the clearing files give another value.",
  es: "los ficheros de compensación dan otro valor.",
};

export function pair(
  row: TableRow,
  column: keyof typeof LABELS,
  ours: Value | undefined,
  tolerance?: Tolerance,
): FieldPair {
  return { label: LABELS[column], ours: ours ?? null, reported: row.value(column), row, column, tolerance };
}

/** A further field, which is compared only if BME fills it in. It goes by its own name, unless it has a label. */
export function ifReported(
  row: TableRow,
  column: string,
  ours: Value | undefined,
  rest: Partial<FieldPair> = {},
): FieldPair[] {
  const [reported, labels]: [Value, Readonly<Record<string, Text>>] = [row.value(column), LABELS];
  return reported === null
    ? []
    : [{ label: labels[column] ?? column, ours: ours ?? null, reported, row, column, ...rest }];
}

export function sourceValue(record: ReportRecord, source: string, column: string): Value {
  return firstRow(record, source)?.value(column) ?? null;
}

export function sourceNumber(record: ReportRecord, source: string, column: string): number | null {
  return firstRow(record, source)?.optionalNumber(column) ?? null;
}

/** A listed contract's own terms, which trades and positions both report. */
export function contractPairs(record: ReportRecord, row: TableRow): FieldPair[] {
  const right = { C: "CALL", P: "PUTO" }[String(sourceValue(record, "CCONTRTYP", "PutorCall"))];
  // A rolling contract never expires, whatever date its record carries.
  const isRolling = sourceValue(record, "CCONTRTYP", "SecurityType") === "G";
  return [
    pair(row, "ISIN", sourceValue(record, "CCONTRACTS", "ISINCode")),
    pair(row, "Expiration date", isRolling ? null : sourceValue(record, "CCONTRACTS", "MaturityDate")),
    pair(row, "Option type", right),
    pair(row, "Strike price", right && sourceValue(record, "CCONTRACTS", "StrikePrice")),
  ];
}

const NOTIONAL_RULE: Text = {
  en: "the instruction does not say how this notional is worked out.",
  es: "la instrucción no dice cómo se calcula este nominal.",
};

/** The contract's currency wherever a row repeats it, and its notional: at the strike for an option, else at `price`. */
export function moneyPairs(
  record: ReportRecord,
  row: TableRow,
  contracts: number,
  price: number | null,
  tolerance: Tolerance,
): FieldPair[] {
  const isOption = sourceValue(record, "CCONTRTYP", "SecurityType") === "O";
  const [units, level] = [
    quantityOf(contracts, record, "units"),
    isOption ? sourceNumber(record, "CCONTRACTS", "StrikePrice") : price,
  ];
  const currency = sourceValue(record, "CCONTRTYP", "Currency");
  // An FX contract's notional is in its base currency, and its value may be given in the one in which it settles.
  const orElse = (column: string, field: string): FieldPair[] => {
    const other = sourceValue(record, "CCONTRTYP", field);
    return ifReported(row, column, other === row.value(column) ? other : currency);
  };
  const isInBase =
    row.text("Notional currency 1") !== currency &&
    row.value("Notional currency 1") === sourceValue(record, "CCONTRTYP", "BaseCurrency");
  const notional = units === null || level === null ? null : units * (isInBase ? 1 : level);
  return [
    ...ifReported(row, "Notional amount of leg 1", notional, { tolerance, doubt: NOTIONAL_RULE }),
    ...orElse("Notional currency 1", "BaseCurrency"),
    ...orElse("Valuation currency", "SettlCurrency"),
    ...["Price currency", "Option premium currency"].flatMap((column) => ifReported(row, column, currency)),
  ];
}

export function swapPairs(record: ReportRecord, row: TableRow, tolerance: Tolerance): FieldPair[] {
  const notional = sourceNumber(record, "trade", "Notional1");
  return [
    pair(row, "Notional amount of leg 1", notional === null ? null : Math.abs(notional), tolerance),
    pair(row, "Notional currency 1", sourceValue(record, "trade", "Currency1")),
    pair(row, "Expiration date", sourceValue(record, "trade", "Maturity Date")),
  ];
}

export function quantityOf(contracts: number, record: ReportRecord, unit: QuantityUnit): number | null {
  const multiplier = unit === "units" ? sourceNumber(record, "CCONTRTYP", "PriceMultiplier") : 1;
  return multiplier === null ? null : contracts * multiplier;
}

/** The segments that a listed file covers. An empty file may have been cut short, so it covers none. */
export function segmentsLoaded(day: ClearingDay, file: string): Set<string> {
  return new Set((derivativeRows(day, file) ?? []).map((row) => row.text("ContractGroup")));
}

/** One EMIR file spans all segments, so a row is lacking in the books only if its own segment's files are there. */
export function isInLoadedSegment(venue: string, loaded: ReadonlySet<string>): boolean {
  return Object.hasOwn(SEGMENTS_BY_VENUE, venue) && loaded.has(SEGMENTS_BY_VENUE[venue]);
}

/** A reported row that no clearing file has. */
export function strayCheck(row: TableRow, subject: RecordSubject, isBreak: boolean): Check {
  const placed = subjectAt(subject, row, "UTI");
  const uti = row.text("UTI");
  if (isBreak) {
    const cause = {
      en: "BME reports it, but the clearing files do not have it.",
      es: "BME lo notifica, pero no está en los ficheros de compensación.",
    };
    return textBreak(placed, null, uti, at(row.place(), cause));
  }
  const cause =
    uti === ""
      ? { en: "its UTI is blank or masked with ?.", es: "su UTI está en blanco o enmascarado con ?." }
      : {
          en: "the clearing file that would have it is not loaded, or is empty.",
          es: "no está cargado el fichero de compensación que lo tendría, o está vacío.",
        };
  return unchecked(placed, at(row.place(), cause), { reported: uti || null });
}

/** A row of the clearing files that BME's report lacks. It may be one whose identifiers BME masked. */
export function unreportedCheck(
  row: TableRow,
  subject: RecordSubject,
  ours: Value,
  file: string,
  mayBeMasked: boolean,
): Check {
  const placed = subjectAt(subject, row, row.table.columns[0].name);
  const missing = { en: `it is missing from ${file}.`, es: `falta en ${file}.` };
  if (!mayBeMasked) return textBreak(placed, ours, null, at(row.place(), missing));
  const cause = {
    en: `it cannot be found in ${file}, since an identifier is blank, masked or unknown on one side.`,
    es: `no se puede localizar en ${file}: hay un identificador en blanco, enmascarado o desconocido en un lado.`,
  };
  return unchecked(placed, at(row.place(), cause), { ours });
}

/** These end a contract or withdraw its report, and need not repeat its terms. */
export function isEnding(row: TableRow): boolean {
  return ["TERM", "EROR"].includes(row.text("Action type"));
}

/** The repository now shows nothing where the member still has a contract. */
export function wronglyEndedCheck(row: TableRow, subject: RecordSubject): Check {
  const cause = {
    en: "BME ends it or withdraws its report, but the clearing files still have it.",
    es: "BME lo da por terminado o anula su notificación, pero sigue en los ficheros de compensación.",
  };
  const column = "Action type";
  return textBreak(subjectAt(subject, row, column), null, row.text(column), at(row.place(column), cause));
}

/** CTRADES shows a swap that was netted or cancelled in the session as closed. */
export function isOpenSwap(swap: ReportRecord): boolean {
  const isClosed = swap.sources.CTRADES?.some((row) => row.text("Open-close indicator") === "C");
  return firstRow(swap, "COPINIRSFRA") !== undefined && !isClosed;
}

export function repeatedCheck(row: TableRow, subject: RecordSubject): Check {
  const cause = { en: "the same UTI is reported twice.", es: "el mismo UTI se notifica dos veces." };
  return textBreak(subjectAt(subject, row, "UTI"), null, row.text("UTI"), at(row.place("UTI"), cause));
}
