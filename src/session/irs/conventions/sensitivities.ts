import { cached, remember } from "../../../engine/cache";
import { sum } from "../../../engine/collections";
import { ifAvailable, InputError, resultOrFault } from "../../../engine/input-error";
import { canRevalue, MARGIN_CURRENCY } from "../../../engine/irs/exposure";
import { indexKey, type RiskFactor, riskFactorKey, splitRiskFactor } from "../../../engine/irs/risk-factor";
import type { Sensitivity } from "../../../engine/irs/sensitivity";
import type { Market } from "../../../engine/rates/market";
import { summedOnto, withParallelGamma } from "../../../engine/rates/sensitivity-kinds";
import { onShiftGrid } from "../../../engine/rates/shifted-curves";
import type { ClearingDay } from "../../clearing-day";
import type { Settings } from "../../settings";
import { spotEuroRate } from "../exchange-rates";
import { exposuresOf, exposuresOn } from "../exposures";
import { type SensitivityRow, sensitivityRowsOf } from "../sensitivity-rows";
import { marketOf } from "../valuation/market";
import type { IrsValues } from "./list";
import { perChoice, settle } from "./settle";

type Kind = IrsValues<"sensitivityGrid" | "gamma">;
export type Order = "deltaPerBp" | "gammaPerBp2";

/** One risk factor on both sides. A side that lacks it has no rows, or figures of zero. */
export interface ComparedFactor {
  readonly factor: RiskFactor;
  readonly ours: Record<Order, number>;
  readonly rows: SensitivityRow[];
}

/** The risk factors that the file gives any account, and a market with those alone. */
const gridOf = cached(({ byAccount }: ReturnType<typeof sensitivityRowsOf>) => {
  const keys = new Set([...byAccount.values()].flat().map(({ factor }) => riskFactorKey(factor)));
  return { keys, marketOn: cached((market: Market) => onShiftGrid(market, keys)) };
});

function oursAs(
  day: ClearingDay,
  account: string,
  settings: Settings,
  currency: string,
  kind: Kind,
): readonly Sensitivity[] {
  const { keys, marketOn } = gridOf(sensitivityRowsOf(day, settings));
  const on = (market: Market): readonly Sensitivity[] =>
    exposuresOn(day, account, market).find((held) => held.currency === currency)?.sensitivities ?? [];
  const standard = marketOf(day, settings);
  const isOnGrid = on(standard).every(({ factor }) => keys.has(riskFactorKey(factor)));
  const isFiner = standard.curves.some(({ knots }) => knots.some((knot) => knot.takesInterpolatedShift));
  const market = kind.sensitivityGrid === "own" && (isFiner || !isOnGrid) ? marketOn(standard) : standard;
  const own = kind.gamma === "parallel" ? withParallelGamma(market, on) : on(market);
  return kind.sensitivityGrid === "summed" ? summedOnto(keys, market, own) : own;
}

/** An account's sensitivities from its trades, stated as `kind`, beside the file's rows, whose factors come first. */
export function comparedFactors(day: ClearingDay, account: string, settings: Settings, kind: Kind): ComparedFactor[] {
  const exposures = resultOrFault(() => exposuresOf(day, account, settings));
  if (exposures instanceof InputError || !canRevalue(exposures)) return [];
  const compared = new Map<string, ComparedFactor>();
  const entry = (currency: string, factor: RiskFactor): ComparedFactor =>
    remember(compared, `${currency} ${riskFactorKey(factor)}`, () => ({
      factor,
      ours: { deltaPerBp: 0, gammaPerBp2: 0 },
      rows: [],
    }));
  // We have no sensitivity to an exchange rate to set beside BME's.
  const rows = (sensitivityRowsOf(day, settings).byAccount.get(account) ?? []).filter(
    ({ row }) => row.text("Risk Factor") !== "XRT",
  );
  for (const row of rows) {
    const known = entry(row.currency, row.factor).rows;
    if (!row.isRestated || known.length === 0) known.push(row);
  }
  const curveOf = ({ factor }: Sensitivity): string => indexKey(splitRiskFactor(factor).index);
  for (const { currency } of exposures) {
    const ours = oursAs(day, account, settings, currency, kind);
    const curves = new Set(ours.map(curveOf));
    // The file may give another currency's risk in that currency, in euros, or both ways.
    const given = new Set(rows.filter((row) => curves.has(curveOf(row))).map((row) => row.currency));
    const levels = [...new Set([currency, MARGIN_CURRENCY])].filter((level) => given.has(level));
    for (const level of levels.length > 0 ? levels : [currency]) {
      const rate = level === currency ? 1 : ifAvailable(() => spotEuroRate(day, currency));
      for (const { factor, deltaPerBp, gammaPerBp2 } of ours) {
        if (rate === undefined) compared.delete(`${level} ${riskFactorKey(factor)}`);
        else
          Object.assign(entry(level, factor).ours, { deltaPerBp: rate * deltaPerBp, gammaPerBp2: rate * gammaPerBp2 });
      }
    }
  }
  return [...compared.values()];
}

/** The grid and the kind of gamma, from every account's figures. */
export const sensitivityKindOf = perChoice((day, chosen) => {
  const settings = { conventions: chosen };
  const accounts = [...sensitivityRowsOf(day, settings).byAccount.keys()];
  return settle(["sensitivityGrid", "gamma"], chosen, {
    figures: { en: "deltas and gammas of CSENSITIVITY", es: "las deltas y gammas de CSENSITIVITY" },
    observe: (kind) =>
      accounts
        .flatMap((account) => comparedFactors(day, account, settings, kind))
        .filter(({ rows }) => rows.length > 0)
        .flatMap(({ ours, rows }) =>
          (["deltaPerBp", "gammaPerBp2"] as const).map((order) => {
            const reported = sum(rows.map((row) => row[order]));
            return { ours: ours[order], reported, allowed: 0.01 + 1e-6 * Math.abs(reported) };
          }),
        ),
  });
});
