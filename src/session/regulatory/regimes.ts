import { addBusinessDays } from "../../engine/calendar/business-calendar";
import { TARGET } from "../../engine/calendar/target";
import { leiFault } from "../../engine/check-digits";
import { InputError } from "../../engine/input-error";
import type { Reading } from "../../engine/readings/reading";
import { EMIR_READINGS, SFTR_READINGS } from "../../engine/readings/regulatory";
import type { Text } from "../../engine/text";
import type { Layout } from "../../formats/layout";
import { EMIR_FIELDS } from "../../formats/own/emir-fields";
import type { ReportField } from "../../formats/own/report-field";
import { OWN_EMIR, OWN_SFTR } from "../../formats/own/reports";
import { SFTR_FIELDS } from "../../formats/own/sftr-fields";
import type { ClearingDay } from "../clearing-day";
import { CONTRACT_DATA } from "./emir/contract-data";
import { COUNTERPARTY_DATA } from "./emir/counterparty-data";
import { PRODUCT_DATA } from "./emir/product-data";
import { RATE_DATA } from "./emir/rate-data";
import { irsAccountRecords, irsTradeRecords } from "./irs-records";
import { listedPositionRecords, listedTradeRecords } from "./listed-records";
import { MEMBER_LEI_INPUT } from "./member";
import type { ReportRecords } from "./record";
import { repoRecords } from "./repo-records";
import type { Inputs, Mapping } from "./rule";
import { SFTR_MAPPING } from "./sftr-mapping";

export type RegimeName = "EMIR" | "SFTR";

/** One of BME's instructions on how a regulatory report is filled in. */
export interface Regime {
  readonly name: RegimeName;
  readonly title: Text;
  readonly fields: readonly ReportField[];
  readonly mapping: Mapping;
  /** Their value depends on who reports, so what the user gives fills only the member's report. */
  readonly sidedFields: readonly string[];
  readonly utiField: string;
  readonly ownLayout: Layout;
  /** Any one of these gives records. */
  readonly files: readonly string[];
  readonly readings: readonly Reading[];
  readonly warnings: readonly Text[];
  records(day: ClearingDay, previous: ClearingDay | undefined): ReportRecords;
}

const EMIR: Regime = {
  name: "EMIR",
  title: { en: "EMIR fields (I-GEN-02/2021, superseded)", es: "Campos EMIR (I-GEN-02/2021, sustituida)" },
  fields: EMIR_FIELDS,
  mapping: { ...COUNTERPARTY_DATA, ...CONTRACT_DATA, ...RATE_DATA, ...PRODUCT_DATA },
  sidedFields: ["1.14", "1.17", "2.23"],
  utiField: "2.12",
  ownLayout: OWN_EMIR,
  files: ["CTRADES", "COPINIRSFRA", "COPENPOSITION"],
  readings: EMIR_READINGS,
  warnings: [
    {
      en: "EMIR Refit has superseded this mapping. Use it for past reports, not to file today's.",
      es: "EMIR Refit ha sustituido esta correspondencia. Sirve para notificaciones pasadas, no para las de hoy.",
    },
  ],
  records: (day, previous) => ({
    records: [
      ...listedTradeRecords(day),
      ...listedPositionRecords(day, previous),
      ...irsTradeRecords(day),
      ...irsAccountRecords(day, previous),
    ],
    warnings: [],
  }),
};

const SFTR: Regime = {
  name: "SFTR",
  title: { en: "SFTR fields (I-VRF-01/2021)", es: "Campos SFTR (I-VRF-01/2021)" },
  fields: SFTR_FIELDS,
  mapping: SFTR_MAPPING,
  sidedFields: ["1.9", "3.10", "3.14"],
  utiField: "2.1",
  ownLayout: OWN_SFTR,
  files: ["MT518"],
  readings: SFTR_READINGS,
  warnings: [],
  records: repoRecords,
};

export const REGIMES: Readonly<Record<RegimeName, Regime>> = { EMIR, SFTR };

/** Collateral is reported from the session before. An older day will not do. */
export function previousSession(day: ClearingDay, days: readonly ClearingDay[]): ClearingDay | undefined {
  const date = day.date === null ? undefined : addBusinessDays(TARGET, day.date, -1);
  return days.find((candidate) => candidate.date === date);
}

/** A user's values for input fields, by field number or LEI. `argument` names them in a message. */
export function checkedInputs(
  regime: Regime,
  entries: readonly (readonly [string, string | number])[],
  argument: string,
): Inputs {
  const inputs: Record<string, string | number> = {};
  for (const [given, value] of entries) {
    const key = given.trim().toUpperCase().split(" ")[0];
    if (key !== MEMBER_LEI_INPUT && !Object.hasOwn(regime.mapping, key)) {
      throw new InputError(
        {
          en: `"${given}" is neither LEI nor the number of an ${regime.name} field`,
          es: `«${given}» no es LEI ni el número de un campo de ${regime.name}`,
        },
        { argument },
      );
    }
    if (key in inputs)
      throw new InputError({ en: `${key} is given twice`, es: `${key} se ha indicado dos veces` }, { argument });
    const fault = key === MEMBER_LEI_INPUT ? leiFault(String(value)) : undefined;
    if (fault) throw new InputError(fault, { argument });
    const isNumber = regime.fields.some(({ number, type }) => number === key && type === "number");
    if (isNumber && typeof value === "string" && !/^-?\d+(\.\d+)?$/.test(value.trim())) {
      throw new InputError(
        {
          en: `${key} takes a number with a decimal point, such as 1250.5, not "${value}"`,
          es: `${key} requiere un número con punto decimal, como 1250.5, no «${value}»`,
        },
        { argument },
      );
    }
    inputs[key] = isNumber ? Number(value) : value;
  }
  return inputs;
}

export function inputEntry(written: string, argument: string): [string, string] {
  const [, field, value] = /^([^=]+)=\s*(\S.*)$/.exec(written.trim()) ?? [];
  if (field === undefined)
    throw new InputError(
      {
        en: `expected FIELD=VALUE, such as 1.6=C, not "${written}"`,
        es: `se esperaba CAMPO=VALOR, como 1.6=C, no «${written}»`,
      },
      { argument },
    );
  return [field, value];
}
