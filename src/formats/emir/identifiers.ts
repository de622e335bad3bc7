// The forms and check digits of the LEIs, ISINs and UTIs in a table of messages or reports.
import { isinFault, leiFault } from "../../engine/check-digits";
import { en, es, type Text } from "../../engine/text";
import { findColumn, isNumberColumn, type Table } from "../table";

/** With two letters O. BME's instructions print zeros for one or both, and then the check digits fail. */
export const BME_CLEARING_LEI = "5299009QA8BBE2OOB349";
/** From this day a new UTI must follow ISO 23897. Older contracts keep theirs. */
const REFIT_START = "2024-04-29";

export interface IdentifierFault {
  readonly row: number;
  readonly column: string;
  readonly value: string;
  readonly reason: Text;
}

function isNearlyBme(lei: string): boolean {
  return [...BME_CLEARING_LEI].filter((character, position) => lei[position] !== character).length <= 2;
}

function explainedLeiFault(lei: string): Text | undefined {
  const fault = leiFault(lei);
  return fault && isNearlyBme(lei)
    ? {
        en: en`${fault}; BME Clearing's is ${BME_CLEARING_LEI}, with two letters O`,
        es: es`${fault}; el de BME Clearing es ${BME_CLEARING_LEI}, con dos letras O`,
      }
    : fault;
}

/** An ISO 23897 UTI is the LEI of whoever made it and up to 32 more capitals or digits. */
function utiFault(uti: string, mustBeIso: boolean): Text | undefined {
  if (!/^[A-Z0-9]([A-Z0-9._:-]{0,50}[A-Z0-9])?$/.test(uti)) {
    return {
      en: `"${uti}" is not a UTI: up to 52 capitals and digits`,
      es: `«${uti}» no es un UTI: hasta 52 mayúsculas y dígitos`,
    };
  }
  const prefix = uti.slice(0, 20);
  if (!mustBeIso && !isNearlyBme(prefix)) return undefined;
  const fault = explainedLeiFault(prefix);
  if (fault)
    return {
      en: en`UTI ${uti} should start with an LEI, but ${fault}`,
      es: es`el UTI ${uti} debería empezar por un LEI, pero ${fault}`,
    };
  return /^[A-Z0-9]{21,}$/.test(uti) || !mustBeIso
    ? undefined
    : {
        en: `UTI ${uti} should have 1 to 32 capitals or digits after its LEI`,
        es: `el UTI ${uti} debería tener de 1 a 32 mayúsculas o dígitos tras su LEI`,
      };
}

type Judge = (value: string, executed: string) => Text | undefined;

const JUDGES: Readonly<Record<string, Judge>> = {
  ISIN: isinFault,
  "Underlying identification": isinFault,
  UTI: (uti, executed) => utiFault(uti, executed >= REFIT_START),
  "Prior UTI": (uti) => utiFault(uti, false),
  "Subsequent position UTI": (uti) => utiFault(uti, false),
  "Central counterparty": explainedLeiFault,
  "Report submitting entity ID": explainedLeiFault,
  "Counterparty 1 (Reporting counterparty)": explainedLeiFault,
  "Counterparty 2": explainedLeiFault,
};

function textsIfAny(table: Table, name: string): readonly string[] {
  const column = findColumn(table, name);
  return column && !isNumberColumn(column) ? column.values : [];
}

/** A blank is no identifier, and is not counted. */
export function judgeIdentifiers(table: Table): { count: number; faults: IdentifierFault[] } {
  const executed = textsIfAny(table, "Execution timestamp");
  const faults: IdentifierFault[] = [];
  let count = 0;
  for (const [column, judge] of Object.entries(JUDGES)) {
    textsIfAny(table, column).forEach((value, row) => {
      if (value === "") return;
      count++;
      const reason = judge(value, executed[row] ?? "");
      if (reason !== undefined) faults.push({ row, column, value, reason });
    });
  }
  return { count, faults };
}
