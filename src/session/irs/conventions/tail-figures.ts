// What BME's HVaR and ES say of their conventions, set beside the losses that they are made of.
import type { Observation } from "../../../engine/convention-fit";
import { InputError, resultOrFault } from "../../../engine/input-error";
import { mporFactor } from "../../../engine/irs/initial-margin";
import { tailValue } from "../../../engine/irs/tail";
import type { ClearingDay } from "../../clearing-day";
import type { Settings } from "../../settings";
import { tableRows } from "../../table-row";
import { marginOf, type Measure } from "../account-margin";
import { accountClassOf } from "../accounts";
import { parametersOf } from "../parameters";
import type { IrsValues } from "./list";
import { inOurSigns } from "./our-signs";
import { type IrsFit, perChoice, settle } from "./settle";
import { statedTailSize, tailSizesOf, wholeAccountLists } from "./tail-size";

export const TAIL_COLUMNS = { hvar: "HVaR Value", es: "ES Value" } as const;

interface ReportedTail {
  readonly reported: number;
  readonly root: number;
  /** The same measure from BME's list of worst scenarios or, failing that, from ours. */
  under(value: IrsValues["hvarRank"]): number;
}

/** The MPOR root of an account, or 1 if its class or period is unknown. */
export function mporRootOf(day: ClearingDay, account: string, settings: Settings): number {
  const { mporHouseDays, mporClientDays } = parametersOf(day);
  const accountClass = accountClassOf(day, account, settings);
  const days = accountClass === "house" ? mporHouseDays : accountClass && mporClientDays;
  return days ? mporFactor(days) : 1;
}

function reportedTails(day: ClearingDay, measure: Measure, settings: Settings): ReportedTail[] {
  const lists = wholeAccountLists(day, measure);
  const rows = tableRows(day, "irs", "CTOTALINITIALMARGIN").filter((row) => !/_CCY_/i.test(row.text("InfoType")));
  return rows.map((row) => {
    const account = row.text("MarginAccount");
    const margin = lists.size > 0 ? undefined : resultOrFault(() => marginOf(day, account, settings));
    const ours = margin instanceof InputError ? undefined : margin?.[measure]?.worst.map(({ pnl }) => pnl);
    const pnl = ours ?? lists.get(account)?.flatMap((listed) => listed.optionalNumber("Scenario Amount") ?? []) ?? [];
    return {
      reported: row.optionalNumber(TAIL_COLUMNS[measure]) || NaN,
      root: mporRootOf(day, account, settings),
      under(value) {
        const size = statedTailSize(day, measure, value);
        return size && size.size <= pnl.length ? tailValue(pnl, { measure, ...size }) : NaN;
      },
    };
  });
}

/** The tails' ranks with any that the final figures propose, and whether BME's figures hold the MPOR root. */
export const tailConventionsOf = perChoice((filed, chosen): IrsFit<"hvarRank" | "esCount" | "tailHorizon"> => {
  const settings = { conventions: chosen };
  const [day, marked] = [inOurSigns(filed, settings), tailSizesOf(filed, settings)];
  const measures = [["hvar", "hvarRank"] as const, ["es", "esCount"] as const].map(([measure, key]) => ({
    key,
    tails: reportedTails(day, measure, settings),
  }));
  const horizon = settle(["tailHorizon"], chosen, {
    figures: { en: "HVaRs and ESs beside their worst scenarios", es: "los HVaR y ES junto a sus peores escenarios" },
    // A neighbouring rank moves a figure far less than the root does.
    observe: ({ tailHorizon }) =>
      measures.flatMap(({ key, tails }) =>
        tails
          .filter(({ root }) => root !== 1)
          .map(({ reported, root, under }) => ({
            ours: under(marked.values[key]) * (tailHorizon === "mpor" ? root : 1),
            reported,
            allowed: Math.abs((root - 1) * reported) / 4,
          })),
      ),
    onlyProposes: ({ tailHorizon }) => tailHorizon === "mpor" && wholeAccountLists(day, "es").size === 0,
  });
  const hasRoot = horizon.values.tailHorizon === "mpor" || horizon.settled[0].proposed === "mpor";
  const ranks = measures.map(({ key, tails }, position) => {
    const observe = (values: IrsValues<typeof key>): Observation[] =>
      tails.map(({ reported, root, under }) => ({
        ours: under(values[key]) * (hasRoot ? root : 1),
        reported,
        allowed: 1,
      }));
    const figures = { en: "final figures of CTOTALINITIALMARGIN", es: "las cifras finales de CTOTALINITIALMARGIN" };
    const [{ proposed, evidence }] = settle([key], chosen, { figures, observe, onlyProposes: () => true }).settled;
    const used = marked.settled[position];
    return proposed && proposed !== used.value ? { ...used, proposed, evidence } : used;
  });
  return { values: { ...marked.values, ...horizon.values }, settled: [...ranks, ...horizon.settled] };
});
