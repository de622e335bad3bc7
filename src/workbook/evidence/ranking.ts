import { type Exposure, revaluedPnl } from "../../engine/irs/exposure";
import { type TailMeasure, worstScenarioIndexes } from "../../engine/irs/tail";
import { LABELS } from "../../report/irs/labels";
import { type Heading, type LinkedSheet, native, span } from "../linked-sheet";
import type { Cell, Constant } from "../sheet-plan";
import type { PnlCells } from "./scenario-sheets";

/** Rows that fill if the user asks for a longer tail. */
const SPARE_ROWS = 15;
/** Revaluing can change the order, so a row's scenario need not be the one whose P&L stands at that rank. */
const REVALUED_HEADINGS: readonly Heading[] = [
  [{ en: "Its revalued P&L", es: "Su PyG revaluada" }, "amount"],
  [{ en: "Its rank once revalued", es: "Su orden una vez revaluado" }, "integer"],
  [{ en: "Revalued P&L at this rank", es: "PyG revaluada en este orden" }, "amount"],
];

/** Where a tail's parameters stand. */
export interface TailCells {
  readonly size: string;
  readonly worstCount: string;
  /** Only for an interpolated percentile. */
  readonly worseShare: string;
}

/** §1.1.3-1.1.4 and §1.2.5-1.2.6: the worst scenarios, ranked and ranked again. Gives the formula of HVaR or ES. */
export function addRanking(
  sheet: LinkedSheet,
  exposures: readonly Exposure[],
  { rule, scenarios, worst, deltaGammaPnl }: TailMeasure,
  pnl: PnlCells,
  { size, worstCount, worseShare }: TailCells,
): string {
  const isRevalued = rule.revaluation !== "none";
  const rowCount = Math.min(scenarios.ids.length, worst.length + SPARE_ROWS);
  const headings: Heading[] = [
    [{ en: "Rank", es: "Orden" }, "integer"],
    [{ en: "Scenario", es: "Escenario" }, "text"],
    [{ en: "Its place in the list", es: "Posición en la lista" }, "integer"],
    [
      rule.revaluation === "all"
        ? { en: "Revalued P&L", es: "PyG revaluada" }
        : { en: "Delta-gamma P&L", es: "PyG delta-gamma" },
      "amount",
    ],
    ...(isRevalued ? REVALUED_HEADINGS : []),
  ];
  const table = sheet.table(
    { en: `Worst scenarios for ${LABELS[rule.measure]}`, es: `Peores escenarios del ${LABELS[rule.measure]}` },
    headings,
    rowCount,
  );
  const [ranks, , places, ranked, revalued] = headings.map((_, column) => table.column(column));
  const sorted = span(table.column(headings.length - 1));
  const keys = rule.revaluation === "all" ? pnl.revalued : pnl.deltaGamma;
  const values = rule.revaluation === "all" ? revaluedPnl(exposures, scenarios) : deltaGammaPnl;
  const positions = worstScenarioIndexes(values, worst.length);
  const listed = `MAX(${size},${worstCount})`;
  table.fill(
    ranks.map((rank, row): Cell[] => {
      const position: number | undefined = positions[row];
      const shown = (formula: string, value: Constant | undefined): Cell =>
        native(`IF(${rank}="","",${formula})`, position === undefined ? null : (value ?? null));
      const first = `MATCH(${ranked[row]},${span(keys)},0)`;
      // Of equal P&Ls, each is sought below the one before.
      const below = `INDEX(${span(keys)},${places[row - 1]}+1):${keys[keys.length - 1]}`;
      const next = `IF(${ranked[row]}=${ranked[row - 1]},${places[row - 1]}+MATCH(${ranked[row]},${below},0),${first})`;
      const ownPnl = worst.find((own) => own.position === position)?.pnl;
      const inFull = (): Cell[] => [
        shown(`INDEX(${span(pnl.revalued)},${places[row]})`, ownPnl),
        shown(`MATCH(${revalued[row]},${sorted},0)`, worst.findIndex((own) => own.pnl === ownPnl) + 1),
        shown(`SMALL(${span(revalued)},${rank})`, worst[row]?.pnl),
      ];
      return [
        native(`IF(${row + 1}>${listed},"",${row + 1})`, position === undefined ? null : row + 1),
        shown(`INDEX(${span(pnl.ids)},${places[row]})`, scenarios.ids[position]),
        shown(row === 0 ? first : next, position + 1),
        shown(`SMALL(${span(keys)},${rank})`, values[position]),
        ...(isRevalued ? inFull() : []),
      ];
    }),
  );
  const atRank = rule.worseShare
    ? `(${worseShare}*INDEX(${sorted},${size}-1)+(1-${worseShare})*INDEX(${sorted},${size}))`
    : `INDEX(${sorted},${size})`;
  const loss = rule.measure === "hvar" ? `-${atRank}` : `-SUMIF(${span(ranks)},"<="&${size},${sorted})/${size}`;
  const fits = rowCount < scenarios.ids.length ? listed : size;
  return `IF(${fits}>${rowCount},NA(),MAX(0,${loss}))`;
}
