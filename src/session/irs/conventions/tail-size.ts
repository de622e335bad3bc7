import { groupBy } from "../../../engine/collections";
import type { Observation } from "../../../engine/convention-fit";
import { percentileRank, type TailRule, tailSize } from "../../../engine/irs/tail";
import type { Text } from "../../../engine/text";
import { SCALED_SCENARIOS, UNSCALED_SCENARIOS } from "../../../formats/irs/scenario-tables";
import { type ClearingDay, findTable } from "../../clearing-day";
import { type TableRow, tableRows } from "../../table-row";
import { parametersOf } from "../parameters";
import { WHOLE_ACCOUNT, worstLists } from "../worst-lists";
import type { IrsValues } from "./list";
import { joined, perChoice, settle } from "./settle";

type Measure = TailRule["measure"];
type TailSize = Pick<TailRule, "size" | "worseShare">;

export function tailSizeUnder(value: IrsValues["hvarRank"], scenarioCount: number, confidence: number): TailSize {
  const size = tailSize(scenarioCount, confidence);
  if (value === "percentile") return percentileRank(scenarioCount, confidence);
  return { size: Math.max(1, size + { rounded: 0, next: 1, previous: -1 }[value]) };
}

/** By BME's own parameters, whatever the user has put in their place. Undefined if it gives none. */
export function statedTailSize(day: ClearingDay, measure: Measure, value: IrsValues["hvarRank"]): TailSize | undefined {
  const { hvarConfidence, esConfidence, unscaledCount, scaledCount } = parametersOf(day);
  const [confidence, stated, file] =
    measure === "hvar"
      ? [hvarConfidence, unscaledCount, UNSCALED_SCENARIOS]
      : [esConfidence, scaledCount, SCALED_SCENARIOS];
  const count = stated ?? findTable(day, "irs", file)?.rowCount;
  return count && confidence ? tailSizeUnder(value, count, confidence) : undefined;
}

/** By account. */
export function wholeAccountLists(day: ClearingDay, measure: Measure): Map<string, TableRow[]> {
  const byAccount = groupBy(tableRows(day, "irs", "CWORSTSCENARIOS"), (row) => row.text("MarginAccount"));
  return new Map(
    [...byAccount].map(([account, rows]) => [account, worstLists(rows, measure).get(WHOLE_ACCOUNT) ?? []]),
  );
}

/** The rank of the mildest scenario that counts, or NaN if none is marked. */
function markedRank(rows: readonly TableRow[]): number {
  const marked = rows.filter((row) => /^(S|Y|1|TRUE)/.test(row.code("Included in IM")));
  return Math.max(0, ...marked.map((row) => row.optionalNumber("Ordinal Scenario") ?? 0)) || NaN;
}

/** Where each tail ends, from the scenarios that CWORSTSCENARIOS marks as included. */
export const tailSizesOf = perChoice((day, chosen) => {
  const trial = (measure: Measure, value: IrsValues["hvarRank"]): Observation[] => {
    // No single scenario sets a percentile.
    const ours = (value !== "percentile" && statedTailSize(day, measure, value)?.size) || NaN;
    return [...wholeAccountLists(day, measure).values()].map((rows) => ({
      ours,
      reported: markedRank(rows),
      allowed: 0.5,
    }));
  };
  const figures = (name: string): Text => ({
    en: `${name} lists of CWORSTSCENARIOS, by the scenarios marked as included`,
    es: `las listas de ${name} de CWORSTSCENARIOS, por los escenarios marcados como incluidos`,
  });
  return joined(
    settle(["hvarRank"], chosen, { figures: figures("HVaR"), observe: ({ hvarRank }) => trial("hvar", hvarRank) }),
    settle(["esCount"], chosen, { figures: figures("ES"), observe: ({ esCount }) => trial("es", esCount) }),
  );
});
