// MEFFStation §6.4, §6.5 and §13.10: a margin account's positions under the scenarios of the stress test.
import { compareText, sum } from "../../engine/collections";
import { stressedPnl } from "../../engine/listed/risk-tests";
import type { TableRow } from "../table-row";
import type { Account } from "./accounts";
import type { FileSet } from "./file-set";
import { marginPositions, scenarioRowsOf } from "./margin-positions";
import { scenarioPositionOf } from "./scenario-model";

export function stressPnlOf(segment: FileSet, account: Account, kind: "Hist" | "Hypo", returns: string): number {
  const parameters = segment.one("CSTRESSTESTPARAMETERS", { ContractGroup: segment.segment ?? "" });
  const isOfKind = (row: TableRow): boolean => row.code("ScenarioType").startsWith(kind.toUpperCase().slice(0, 3));
  const all = [
    ...new Set(
      segment
        .rows("CSCENARIOS")
        .filter(isOfKind)
        .map((row) => row.text("ScenarioID")),
    ),
  ].sort(compareText);
  const period = parameters.availableNumber(`Stress${kind}Period`);
  if (all.length < Math.max(period, 1)) {
    parameters.unusable(`Stress${kind}Period`, {
      en: "asks for more scenarios than CSCENARIOS has",
      es: "pide más escenarios de los que tiene CSCENARIOS",
    });
  }
  const ids = period > 0 ? all.slice(-period) : all;
  const byPosition = marginPositions(segment, account, "scenario").map((held) => {
    const { contracts, pointValue, price } = scenarioPositionOf(segment, held);
    const rows = new Map(
      scenarioRowsOf(segment, held.contract)
        .filter(isOfKind)
        .map((row) => [row.text("ScenarioID"), row]),
    );
    const lacking = (id: string): never =>
      held.contract.terms.unusable("ContractCode", {
        en: `has no return in scenario ${id} of CSCENARIOS,`,
        es: `no tiene retorno en el escenario ${id} de CSCENARIOS,`,
      });
    return ids.map((id) => contracts * pointValue * price * (rows.get(id) ?? lacking(id)).availableNumber(returns));
  });
  const pnl = Float64Array.from(ids, (_, scenario) => sum(byPosition.map((own) => own[scenario])));
  const confidence = parameters.availableNumber(`StressNivelConfidence${kind}`);
  return stressedPnl(pnl, confidence, parameters.text(`StressAvg${kind}`) === "Y");
}
