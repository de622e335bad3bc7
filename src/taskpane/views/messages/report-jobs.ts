import { joinTexts, type Text } from "../../../engine/text";
import {
  type Derivation,
  deriveFields,
  type FieldOptions,
  KIND_NAMES,
  recordsReport,
} from "../../../report/regulatory/fields";
import { briefMirrorReport } from "../../../report/regulatory/mirror";
import type { Report } from "../../../report/report";
import {
  checkedInputs,
  inputEntry,
  previousSession,
  type RegimeName,
  REGIMES,
} from "../../../session/regulatory/regimes";
import { fieldPlans, mirrorPlans } from "../../../workbook/messages/regulatory-plans";
import type { SheetPlan } from "../../../workbook/sheet-plan";
import type { Job, Scope } from "../../worker/job";

export const mirror: Job<object, Report> = (_input, { day }) => briefMirrorReport(day);
export const mirrorSheets: Job<object, SheetPlan[]> = (_input, { day }) => mirrorPlans(day);

export interface RecordChoice {
  readonly regime: RegimeName;
  readonly account: string;
  readonly name: string;
  readonly label: Text;
}

export const reportRecords: Job<object, RecordChoice[]> = (_input, { day }) =>
  Object.values(REGIMES).flatMap((regime) =>
    regime.records(day, undefined).records.map(({ kind, account, name }) => ({
      regime: regime.name,
      account,
      name,
      label: joinTexts([KIND_NAMES[kind], name]),
    })),
  );

interface FieldsInput extends Pick<FieldOptions, "account" | "record"> {
  readonly regime: RegimeName;
  /** A line for each, as FIELD=VALUE. */
  readonly inputs: string;
}

function derive({ regime: name, inputs, account, record }: FieldsInput, { day, days }: Scope): Derivation {
  const regime = REGIMES[name];
  const given = checkedInputs(
    regime,
    inputs
      .split("\n")
      .filter((line) => line.trim() !== "")
      .map((line) => inputEntry(line, "Inputs")),
    "Inputs",
  );
  return deriveFields(day, regime, { account, record, inputs: given, previous: previousSession(day, days) });
}

export const recordFields: Job<FieldsInput, Report> = (input, scope) => recordsReport(derive(input, scope));
export const fieldSheets: Job<FieldsInput, SheetPlan[]> = (input, scope) => fieldPlans(derive(input, scope));
