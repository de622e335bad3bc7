import { isoDay } from "../../engine/calendar/day";
import { InputError } from "../../engine/input-error";
import { en, english, es } from "../../engine/text";
import { ownReportFindings } from "../../reconcile/regulatory/own-report";
import { reconciliationReport } from "../../report/reconciliation";
import { type Derivation, deriveFields, openFields, recordsReport } from "../../report/regulatory/fields";
import { type ClearingDay, findTable, warningsOf } from "../../session/clearing-day";
import { checkedInputs, inputEntry, previousSession, type Regime, REGIMES } from "../../session/regulatory/regimes";
import type { FieldValue } from "../../session/regulatory/rule";
import { fieldPlans } from "../../workbook/messages/regulatory-plans";
import { reconciliationPlan } from "../../workbook/reconciliation-sheet";
import { checkJson } from "../check-json";
import type { Command, Invocation } from "../command";
import { loadPaths, READ_FLAGS } from "../load-paths";

async function previousDay(invocation: Invocation, day: ClearingDay): Promise<ClearingDay | undefined> {
  if (!invocation.has("previous")) return undefined;
  const previous = await loadPaths(invocation, { paths: invocation.texts("previous"), hashes: false });
  if (previousSession(day, [previous])) return previous;
  const [before, session] = [previous, day].map(({ date }) =>
    date === null ? { en: "no day", es: "ningún día" } : isoDay(date),
  );
  throw new InputError(
    {
      en: en`its files are of ${before}, which is not the business day before ${session}`,
      es: es`sus ficheros son del ${before}, que no es el día hábil anterior al ${session}`,
    },
    {
      argument: "--previous",
    },
  );
}

function defaultRegime(day: ClearingDay): Regime {
  const { EMIR, SFTR } = REGIMES;
  const [ownsEmir, ownsSftr] = [EMIR, SFTR].map(({ ownLayout }) => findTable(day, "own", ownLayout.name) !== undefined);
  if (ownsEmir !== ownsSftr) return ownsSftr ? SFTR : EMIR;
  return EMIR.records(day, undefined).records.length === 0 && findTable(day, "iso15022", "MT518") ? SFTR : EMIR;
}

function fieldsJson(derivation: Derivation): object {
  const valueJson = ({ value, basis, source }: FieldValue): object => ({ value, basis, source: english(source) });
  return {
    regime: derivation.regime.name,
    records: derivation.records.map(({ record, fields }) => ({
      record: record.name,
      kind: record.kind,
      account: record.account,
      fields: fields.map(({ field, CCP, member }) => ({
        number: field.number,
        name: field.name.en,
        ccp: valueJson(CCP),
        member: valueJson(member),
      })),
    })),
    inputs: openFields(derivation, "input").map(({ field }) => field.number),
  };
}

export const command: Command = {
  operands: "PATH...",
  flags: {
    regime: {
      choices: ["emir", "sftr"],
      help: {
        en: "EMIR as mapped in 2021 (superseded), or SFTR. By default that of your own report, else EMIR, or SFTR if only repos are loaded.",
        es: "EMIR según la instrucción de 2021 (sustituida), o SFTR. Por defecto, el del informe propio; si no lo hay, EMIR, o SFTR si solo hay repos.",
      },
    },
    account: { value: "CODE", help: { en: "One account; by default, all.", es: "Una cuenta; por defecto, todas." } },
    record: {
      value: "NAME",
      help: {
        en: "One trade or position, by its name or UTI.",
        es: "Una operación o posición, por su nombre o su UTI.",
      },
    },
    input: {
      value: "FIELD=VALUE",
      repeats: true,
      help: {
        en: "The value of an input field, such as 1.6=C; LEI=... gives the member's LEI.",
        es: "El valor de un campo de entrada, como 1.6=C; LEI=... da el LEI del miembro.",
      },
    },
    previous: {
      value: "PATH",
      repeats: true,
      help: {
        en: "The files of the session before, from which EMIR reports collateral.",
        es: "Los ficheros de la sesión anterior, de los que EMIR toma el colateral.",
      },
    },
    ...READ_FLAGS,
  },
  async run(invocation) {
    const day = await loadPaths(invocation);
    const previous = await previousDay(invocation, day);
    const asked = invocation.text("regime");
    const regime = asked === undefined ? defaultRegime(day) : REGIMES[asked === "sftr" ? "SFTR" : "EMIR"];
    const inputs = checkedInputs(
      regime,
      invocation.texts("input").map((flag) => inputEntry(flag, "--input")),
      "--input",
    );
    const derivation = deriveFields(day, regime, {
      previous,
      inputs,
      account: invocation.text("account"),
      record: invocation.text("record"),
    });
    const own = findTable(day, "own", regime.ownLayout.name);
    const findings = own ? [ownReportFindings(day, regime, own, { settings: {}, previous, inputs })] : [];
    const checks = findings.flatMap((found) => found.checks);
    return {
      json: () => ({
        ...fieldsJson(derivation),
        checks: checks.map(checkJson),
      }),
      warnings: () => [...warningsOf(day), ...derivation.warnings],
      reports: () => [
        recordsReport({ ...derivation, warnings: [...warningsOf(day), ...derivation.warnings] }),
        ...(own ? [reconciliationReport(findings)] : []),
      ],
      sheets: () => [...fieldPlans(derivation), ...(own ? [reconciliationPlan(day, findings)] : [])],
      differencesFound: checks.filter(({ status }) => status === "break").length > 0,
    };
  },
};
