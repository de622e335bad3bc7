import {
  beyondDeltaGammaOf,
  contributionOf,
  factorContributions,
  largerTail,
  type MarginSource,
  roundingResidue,
} from "../../engine/analytics/contribution";
import { groupBy, sum } from "../../engine/collections";
import type { Exposure } from "../../engine/irs/exposure";
import { flooredBaseMargin, mporFactor } from "../../engine/irs/initial-margin";
import type { RiskFactor } from "../../engine/irs/risk-factor";
import type { Trade } from "../../engine/rates/trade";
import type { ClearingDay } from "../clearing-day";
import { type AccountMargin, marginOf, tailOf } from "../irs/account-margin";
import { exposuresOfTrades } from "../irs/exposures";
import { parametersOf } from "../irs/parameters";
import { marketOf } from "../irs/valuation/market";
import type { Settings } from "../settings";
import { difference, marginIfHeld, needed } from "./changed-margin";
import { heldTrades } from "./held-trades";
import { exposuresWithout } from "./what-if";

/** In euros of base IM: the MPOR factor is in, and the solvency multiplier is not. */
export interface Attribution {
  readonly margin: AccountMargin;
  readonly baseIm: number;
  /** The floor sets the base IM, so each currency is shared out by its own scenarios. */
  readonly byFloor: boolean;
  /** By currency. */
  readonly sources: ReadonlyMap<string, MarginSource>;
  /** Largest first. They add up to the base IM. Empty if the risk comes from CSENSITIVITY. */
  readonly trades: readonly { readonly name: string; readonly trade: Trade; readonly contribution: number }[];
  /** With `beyondDeltaGamma`, they add up to the base IM. */
  readonly factors: readonly { readonly factor: RiskFactor; readonly contribution: number }[];
  /** What full revaluation adds to the factors' own terms. */
  readonly beyondDeltaGamma: number;
}

function sourcesOf(
  day: ClearingDay,
  margin: AccountMargin,
  settings: Settings,
): Pick<Attribution, "byFloor" | "sources"> {
  const [hvar, es] = [needed(margin.hvar, margin), needed(margin.es, margin)];
  const mporDays = needed(margin.mporDays, margin);
  const [tail, multiple] = [largerTail(hvar, es), mporFactor(mporDays)];
  const byFloor = flooredBaseMargin(hvar.value, es.value, mporDays, needed(margin.floor, margin)).setByFloor;
  const standAlone = (held: readonly Exposure[]): MarginSource => ({
    tail: largerTail(tailOf(day, held, "hvar", settings), tailOf(day, held, "es", settings)),
    multiple: multiple * needed(parametersOf(day).floorFactor, margin),
  });
  const byCurrency = [...groupBy(margin.exposures, ({ currency }) => currency)];
  const sources = new Map(
    byCurrency.map(([currency, held]) => [currency, byFloor ? standAlone(held) : { tail, multiple }]),
  );
  return { byFloor, sources };
}

function amountsOf(parts: readonly { contribution: number }[]): number[] {
  return parts.map(({ contribution }) => contribution);
}

/**
 * An account's base IM in euros, shared out by the losses in the scenarios that set it. Throws as `marginOf` does, and
 * `MissingInputError` if the files give no base IM.
 */
export function attributionOf(day: ClearingDay, account: string, settings: Settings = {}): Attribution {
  const margin = marginOf(day, account, settings);
  const baseIm = needed(margin.baseIm, margin);
  const { byFloor, sources } = sourcesOf(day, margin, settings);
  const sourceOf = (currency: string): MarginSource => needed(sources.get(currency) ?? null, margin);

  const trades = [...heldTrades(day, margin)]
    .map(([name, trade]) => {
      const alone = exposuresOfTrades([trade], marketOf(day, settings));
      return { name, trade, contribution: contributionOf(alone, sourceOf(trade.currency)) };
    })
    .sort((left, right) => right.contribution - left.contribution);
  if (trades.length > 0) trades[0].contribution += roundingResidue(baseIm, amountsOf(trades));

  const factors = margin.exposures.flatMap((exposure) => factorContributions(exposure, sourceOf(exposure.currency)));
  const beyond = sum(margin.exposures.map((held) => beyondDeltaGammaOf(held, sourceOf(held.currency))));
  const beyondDeltaGamma = beyond + roundingResidue(baseIm, [...amountsOf(factors), beyond]);
  return { margin, baseIm, byFloor, sources, trades, factors, beyondDeltaGamma };
}

/**
 * The change in the margin without one trade of `attributionOf`, in euros; null where the files cannot give it. Other
 * scenarios may then set the margin, so these do not add up.
 */
export function effectOfRemoving(
  day: ClearingDay,
  margin: AccountMargin,
  trade: Trade,
  settings: Settings = {},
): { baseIm: number | null; totalIm: number | null } {
  const after = marginIfHeld(day, margin, exposuresWithout(day, margin, [trade], settings), settings);
  return { baseIm: difference(margin.baseIm, after.baseIm), totalIm: difference(margin.totalIm, after.totalIm) };
}
