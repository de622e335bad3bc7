import { estimatedPnl } from "../../engine/irs/exposure";
import { type TailMeasure, tailWeight, type WorstScenario } from "../../engine/irs/tail";
import { joinTexts } from "../../engine/text";
import { type AccountOfDay, pnlByTrade } from "../../session/irs/trace";
import { LABELS } from "../irs/labels";
import { type ReportColumn, type ReportTable, type ReportValue, withTotals } from "../report";
import { type Level, levelReport, PNL_IN_EUROS } from "./level";
import { shiftsTable } from "./shifts";
import { tradeLevel } from "./trade-levels";

/** §1.1.3: the terms of the delta-gamma sum, the largest loss first. */
function byFactorTable({ margin }: AccountOfDay, { scenarios }: TailMeasure, scenario: number): ReportTable {
  const terms = margin.exposures.flatMap((held) =>
    held.sensitivities.map((own) => ({
      ...own,
      pnl: estimatedPnl([{ ...held, sensitivities: [own] }], scenarios, [scenario])[0],
    })),
  );
  return withTotals({
    title: { en: "Delta-gamma P&L by risk factor, §1.1.3", es: "PyG delta-gamma por factor de riesgo, §1.1.3" },
    columns: [
      { label: "Factor", format: "text" },
      { label: "Delta", format: "bp" },
      { label: "Gamma", format: "bp" },
      PNL_IN_EUROS,
    ],
    rows: terms
      .sort((left, right) => left.pnl - right.pnl)
      .map((own) => [own.factor, own.deltaPerBp, own.gammaPerBp2, own.pnl]),
    sortable: true,
  });
}

function scenarioLevel(account: AccountOfDay, tail: TailMeasure, { id, position }: WorstScenario): Level {
  const { rule, scenarios } = tail;
  const [title, shifts] = [joinTexts([LABELS.scenario, id]), shiftsTable(scenarios, position)];
  if (rule.revaluation === "none") {
    return { name: id, report: levelReport(title, [shifts, byFactorTable(account, tail, position)]) };
  }
  const trades = pnlByTrade(account, scenarios, [position]).sort((left, right) => left.pnl[0] - right.pnl[0]);
  const table = withTotals({
    title: { en: "Revalued P&L by trade", es: "PyG revaluada por operación" },
    columns: [
      { label: { en: "Trade", es: "Operación" }, format: "text" },
      { label: { en: "Contract", es: "Contrato" }, format: "text" },
      PNL_IN_EUROS,
    ],
    rows: trades.map(({ name, trade, pnl }) => [name, trade.contractCode, pnl[0]]),
    sortable: true,
    selectable: true,
  });
  return {
    name: id,
    report: levelReport(title, [shifts, table]),
    below: (row) => trades[row] && tradeLevel(account, trades[row], scenarios, position),
  };
}

/** The worst scenarios, and what each adds to HVaR or ES. */
export function tailLevel(account: AccountOfDay, tail: TailMeasure): Level {
  const { rule, worst, value } = tail;
  const name = LABELS[rule.measure];
  const weights = worst.map((_, rank) => tailWeight(rule, rank + 1));
  const columns: ReportColumn[] = [
    { label: LABELS.scenario, format: "text" },
    { label: LABELS.rank, format: "integer" },
    { label: rule.revaluation === "none" ? LABELS.deltaGammaPnl : LABELS.revaluedPnl, format: "amount" },
    { label: { en: `Adds to ${name}`, es: `Suma al ${name}` }, format: "amount" },
  ];
  // A tail that shows a gain asks for no margin.
  const part = (pnl: number, rank: number): ReportValue => (weights[rank] && value > 0 ? -pnl * weights[rank] : null);
  const rows = worst.map(({ id, pnl }, rank) => [id, rank + 1, pnl, part(pnl, rank)]);
  const title = { en: `Worst scenarios for ${name}`, es: `Peores escenarios del ${name}` };
  const table = { title, columns, rows: [...rows, [name, null, null, value]], lastRowIsTotal: true, selectable: true };
  return {
    name,
    report: levelReport(title, [table]),
    below: (row) => worst[row] && scenarioLevel(account, tail, worst[row]),
  };
}
