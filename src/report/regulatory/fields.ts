// The fields of a regulatory report as tables: all records side by side, one record with its sources, and the inputs.
import { InputError, MissingInputError } from "../../engine/input-error";
import { distinctTexts, en, english, es, firstFew, joinTexts, type Text } from "../../engine/text";
import { headingOf, type ReportField } from "../../formats/own/report-field";
import type { ClearingDay } from "../../session/clearing-day";
import { MEMBER_LEI_INPUT } from "../../session/regulatory/member";
import { type RecordKind, type Reporter, REPORTERS, type ReportRecord } from "../../session/regulatory/record";
import type { Regime } from "../../session/regulatory/regimes";
import { type FieldValue, fieldValue, type Inputs } from "../../session/regulatory/rule";
import type { Report, ReportColumn, ReportTable, ReportValue } from "../report";
import { readingNote } from "../settlement/notes";

/** With some sixty lines of sources each, more would not fit on a sheet that anyone could open. */
const MOST_RECORDS = 5000;

export interface FieldOptions {
  readonly previous?: ClearingDay;
  readonly inputs?: Inputs;
  readonly account?: string;
  /** A record's name or UTI. */
  readonly record?: string;
}

export interface DerivedField extends Readonly<Record<Reporter, FieldValue>> {
  readonly field: ReportField;
}

export interface Derivation {
  readonly regime: Regime;
  readonly records: readonly { readonly record: ReportRecord; readonly fields: readonly DerivedField[] }[];
  readonly warnings: readonly Text[];
}

export const KIND_NAMES: Readonly<Record<RecordKind, Text>> = {
  "listed trade": { en: "Trade", es: "Operación" },
  "listed position": { en: "Position", es: "Posición" },
  swap: "Swap",
  FRA: "FRA",
  "IRS account": { en: "IRS collateral", es: "Garantías IRS" },
  repo: "Repo",
  "repo margin": { en: "Margin", es: "Garantía" },
};

function unusedInputs(records: Derivation["records"], inputs: Inputs): Text[] {
  const isTaken = (key: string): boolean =>
    records.some(({ fields }) =>
      fields.some(
        ({ field, CCP, member }) =>
          (key === MEMBER_LEI_INPUT || field.number === key) &&
          [CCP, member].some(
            ({ basis, value }) => value === inputs[key] && (basis === "given" || key === MEMBER_LEI_INPUT),
          ),
      ),
    );
  return Object.keys(inputs)
    .filter((key) => !isTaken(key))
    .map((key) => ({
      en: `The input ${key} was not used: the files or the instruction decide that field.`,
      es: `El dato ${key} no se ha usado: ese campo lo fijan los ficheros o la instrucción.`,
    }));
}

export function deriveFields(day: ClearingDay, regime: Regime, options: FieldOptions = {}): Derivation {
  const { account, record: wanted, inputs = {} } = options;
  const { records, warnings } = regime.records(day, options.previous);
  if (records.length === 0) {
    const why = {
      en: `the loaded files have nothing to report under ${regime.name}; load ${regime.files.join(" or ")}`,
      es: `los ficheros cargados no tienen nada que notificar según ${regime.name}; cargue ${regime.files.join(" o ")}`,
    };
    throw new MissingInputError(why, regime.files);
  }
  const chosen = records.filter(
    (record) =>
      (account === undefined || record.account === account) &&
      (wanted === undefined || [record.name, record.uti].includes(wanted)),
  );
  if (chosen.length === 0) {
    const known = new Set(records.map((record) => (wanted === undefined ? record.account : record.name)));
    throw new InputError(
      {
        en: en`nothing is reported for "${String(wanted ?? account)}"; there are ${firstFew([...known])}`,
        es: es`no se comunica nada para «${String(wanted ?? account)}»; hay ${firstFew([...known])}`,
      },
      {
        argument: wanted === undefined ? "account" : "record",
      },
    );
  }
  if (chosen.length > MOST_RECORDS)
    throw new InputError({
      en: `there are ${chosen.length} records, and the limit is ${MOST_RECORDS}: take one account at a time`,
      es: `hay ${chosen.length} registros, y el límite es ${MOST_RECORDS}: tome las cuentas de una en una`,
    });
  const derive = (record: ReportRecord): DerivedField[] =>
    regime.fields.map((field) => ({
      field,
      CCP: fieldValue(regime, field.number, record, "CCP", inputs),
      member: fieldValue(regime, field.number, record, "member", inputs),
    }));
  const derived = chosen.map((record) => ({ record, fields: derive(record) }));
  return { regime, records: derived, warnings: [...regime.warnings, ...warnings, ...unusedInputs(derived, inputs)] };
}

const words = (label: Text): ReportColumn => ({ label, format: "text" });
const FIELD = words({ en: "Field", es: "Campo" });
const SOURCE = words({ en: "Source", es: "Origen" });
const BOTH_REPORTS = [
  words({ en: "CCP's report", es: "Notificación de la ECC" }),
  words({ en: "Member's report", es: "Notificación del miembro" }),
];

const fieldLabel = ({ number, name }: ReportField): Text => joinTexts([number, name]);

function sourceOf({ CCP, member }: DerivedField): Text {
  if (english(CCP.source) === english(member.source)) return CCP.source;
  return joinTexts([
    { en: "CCP:", es: "ECC:" },
    joinTexts([CCP.source, { en: "Member:", es: "Miembro:" }], ". "),
    member.source,
  ]);
}

function sourceRows(fields: readonly DerivedField[]): ReportValue[][] {
  return fields
    .filter(({ CCP, member }) => CCP.basis !== "blank" || member.basis !== "blank")
    .map((derived) => [fieldLabel(derived.field), derived.CCP.value, derived.member.value, sourceOf(derived)]);
}

/** Each field that is an input, or missing, in any record, with what it needs. */
export function openFields(
  { regime, records }: Derivation,
  basis: "input" | "missing",
): { field: ReportField; needs: Text }[] {
  return regime.fields.flatMap((field, position) => {
    const values = records.flatMap(({ fields }) => REPORTERS.map((reporter) => fields[position][reporter]));
    const needs = distinctTexts(values.filter((value) => value.basis === basis).map(({ source }) => source));
    return needs.length === 0 ? [] : [{ field, needs: joinTexts(needs, "; ") }];
  });
}

function openTables(derivation: Derivation): ReportTable[] {
  const table = (title: Text, basis: "input" | "missing"): ReportTable => ({
    title,
    columns: [FIELD, SOURCE],
    rows: openFields(derivation, basis).map(({ field, needs }) => [fieldLabel(field), needs]),
  });
  return [
    table(
      { en: "Inputs: no file that we read has these", es: "Datos a indicar: no están en ningún fichero que leamos" },
      "input",
    ),
    table({ en: "Missing from the loaded files", es: "Faltan en los ficheros cargados" }, "missing"),
  ].filter(({ rows }) => rows.length > 0);
}

function reportOf(derivation: Derivation, tables: readonly ReportTable[]): Report {
  const { regime, warnings } = derivation;
  const blanks = {
    en: "Fields that are blank by rule in both reports are left out.",
    es: "Se omiten los campos que van en blanco en ambas notificaciones.",
  };
  return {
    title: regime.title,
    tables: [...tables, ...openTables(derivation)],
    notes: [blanks, ...regime.readings.map(readingNote)],
    warnings,
  };
}

/** A table for each record. */
export function recordsReport(derivation: Derivation): Report {
  const tables = derivation.records.map(({ record, fields }) => ({
    title: joinTexts([KIND_NAMES[record.kind], record.name]),
    columns: [FIELD, ...BOTH_REPORTS, SOURCE],
    rows: sourceRows(fields),
  }));
  return reportOf(derivation, tables);
}

/** Every value with its source, in one table that a sheet can filter. */
export function sourcesReport(derivation: Derivation): Report {
  const rows = derivation.records.flatMap(({ record, fields }) =>
    sourceRows(fields).map((row) => [record.name, ...row]),
  );
  const columns = [words({ en: "Record", es: "Registro" }), FIELD, ...BOTH_REPORTS, SOURCE];
  const report = reportOf(derivation, []);
  return {
    ...report,
    tables: [...report.tables, { title: { en: "Values and sources", es: "Valores y orígenes" }, columns, rows }],
  };
}

/** Two rows a record and a column a field. It has no notes below, so that it can be filled in and loaded as an own report. */
export function wideReport(derivation: Derivation): Report {
  const inputs = new Set(openFields(derivation, "input").map(({ field }) => field));
  const columns = [
    ...["Record", "Report", "Account"].map(words),
    ...derivation.regime.fields.map((field) =>
      words(inputs.has(field) ? `${headingOf(field)} (input)` : headingOf(field)),
    ),
  ];
  const rows = derivation.records.flatMap(({ record, fields }) =>
    REPORTERS.map((reporter) => [
      record.name,
      reporter === "CCP" ? "CCP" : "Member",
      record.account,
      ...fields.map((derived) => derived[reporter].value),
    ]),
  );
  const title = { en: "The CCP's report and the member's", es: "La notificación de la ECC y la del miembro" };
  return {
    title: derivation.regime.title,
    tables: [{ title, columns, rows }],
    notes: [],
    warnings: derivation.regime.warnings,
  };
}
