import { isoDay } from "../../engine/calendar/day";
import { InputError } from "../../engine/input-error";
import { english } from "../../engine/text";
import { ownReportFindings } from "../../reconcile/regulatory/own-report";
import { reconciliationReport } from "../../report/reconciliation";
import { type Derivation, deriveFields, openFields, recordsReport } from "../../report/regulatory/fields";
import { type ClearingDay, findTable } from "../../session/clearing-day";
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
  const [before, session] = [previous, day].map(({ date }) => (date === null ? "no day" : isoDay(date)));
  throw new InputError(`its files are of ${before}, which is not the business day before ${session}`, {
    argument: "--previous",
  });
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
      help: "EMIR as mapped in 2021 (superseded), or SFTR. By default that of your own report, else EMIR, or SFTR if only repos are loaded.",
    },
    account: { value: "CODE", help: "One account; by default, all." },
    record: { value: "NAME", help: "One trade or position, by its name or UTI." },
    input: {
      value: "FIELD=VALUE",
      repeats: true,
      help: "The value of an input field, such as 1.6=C; LEI=... gives the member's LEI.",
    },
    previous: {
      value: "PATH",
      repeats: true,
      help: "The files of the session before, from which EMIR reports collateral.",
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
      warnings: () => [...day.warnings, ...derivation.warnings],
      reports: () => [
        recordsReport({ ...derivation, warnings: [...day.warnings, ...derivation.warnings] }),
        ...(own ? [reconciliationReport(findings)] : []),
      ],
      sheets: () => [...fieldPlans(derivation), ...(own ? [reconciliationPlan(day, findings)] : [])],
      differencesFound: checks.filter(({ status }) => status === "break").length > 0,
    };
  },
};
