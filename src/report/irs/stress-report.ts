import { InputError } from "../../engine/input-error";
import type { StressOutcome } from "../../engine/irs/stress-test";
import { applicable, type Text } from "../../engine/text";
import type { ClearingDay } from "../../session/clearing-day";
import { conventionWarnings } from "../../session/irs/conventions/warnings";
import { type AccountStress, stressOf } from "../../session/irs/stress";
import type { Settings } from "../../session/settings";
import type { Report, ReportTable } from "../report";
import { datedTitle, LABELS } from "./labels";
import { aboutAccount, dayWarnings, forEachAccount } from "./margin-warnings";

const LISTED_OUTCOMES = 20;
const KIND: Text = { en: "Kind", es: "Tipo" };
const KINDS: Readonly<Record<StressOutcome["kind"], Text>> = {
  historical: { en: "historical", es: "histórico" },
  hypothetical: { en: "hypothetical", es: "hipotético" },
};
const ROUGH: Text = {
  en: "by delta-gamma, which is rough for large shocks.",
  es: "por delta-gamma, que es poco preciso ante movimientos grandes.",
};

export function stressTable({ account, revalued, outcomes }: AccountStress): ReportTable {
  return {
    title: account,
    columns: [
      { label: LABELS.scenario, format: "text" },
      { label: KIND, format: "text" },
      { label: revalued ? LABELS.revaluedPnl : LABELS.deltaGammaPnl, format: "amount" },
    ],
    rows: outcomes.slice(0, LISTED_OUTCOMES).map(({ id, kind, pnl }) => [id, KINDS[kind], pnl]),
  };
}

/** Each account's worst scenario. */
export function stressReport(day: ClearingDay, settings: Settings = {}, accounts?: readonly string[]): Report {
  const stresses = forEachAccount(day, (account) => stressOf(day, account, settings), accounts);
  const warnings = stresses.flatMap(({ account, result }) =>
    applicable(result instanceof InputError ? result.text : !result.revalued && ROUGH).map((why) =>
      aboutAccount(account, why),
    ),
  );
  return {
    title: datedTitle({ en: "IRS stress test", es: "Prueba de estrés de IRS" }, day),
    tables: [
      {
        title: { en: "Worst scenario by account, in euros", es: "Peor escenario por cuenta, en euros" },
        columns: [
          { label: LABELS.account, format: "text" },
          { label: { en: "P&L", es: "PyG" }, format: "amount" },
          { label: LABELS.scenario, format: "text" },
          { label: KIND, format: "text" },
        ],
        rows: stresses.map(({ account, result }) => {
          if (result instanceof InputError) return [account, null, null, null];
          const [{ id, kind, pnl }] = result.outcomes;
          return [account, pnl, id, KINDS[kind]];
        }),
      },
    ],
    notes: [],
    warnings: [...dayWarnings(day), ...conventionWarnings(day, settings), ...warnings],
  };
}
