import type { Revaluation } from "../../engine/irs/tail";
import type { Interpolation } from "../../engine/rates/market";
import { en, es, type Text } from "../../engine/text";
import { marketOf } from "../../session/irs/valuation/market";
import { agrees, type Tolerance } from "../compare";
import type { Pair } from "../pairs";
import type { Account, Alternative } from "./account";

export const INTERPOLATIONS: Readonly<Record<Interpolation, Text>> = {
  "linear-zero": { en: "Linear interpolation of zero rates", es: "La interpolación lineal de tipos cupón cero" },
  "log-linear-discount": {
    en: "Log-linear interpolation of discount factors",
    es: "La interpolación log-lineal de factores de descuento",
  },
  "natural-cubic": { en: "A natural cubic spline on zero rates", es: "Un spline cúbico natural en tipos cupón cero" },
};

export const REVALUATIONS: Readonly<Record<Revaluation, Text>> = {
  none: { en: "Delta-gamma only, with no revaluation,", es: "Usar solo delta-gamma, sin revaluar," },
  worst: { en: "Revaluing the worst scenarios in full", es: "Revaluar por completo los peores escenarios" },
  all: { en: "Revaluing every scenario in full", es: "Revaluar por completo todos los escenarios" },
};

export function otherInterpolations(used: Interpolation): Interpolation[] {
  return (Object.keys(INTERPOLATIONS) as Interpolation[]).filter((other) => other !== used);
}

export function interpolationAlternatives({ day, settings, margin }: Account): Alternative[] {
  if (!margin?.fromTrades) return [];
  const others = otherInterpolations(marketOf(day, settings).interpolation);
  return others.map((interpolation) => ({ settings: { interpolation }, change: INTERPOLATIONS[interpolation] }));
}

export function revaluationAlternatives({ margin }: Account): Alternative[] {
  if (!margin?.fromTrades) return [];
  const others = (["none", "worst", "all"] as const).filter((revalue) => revalue !== margin.revaluation);
  return others.map((revalue) => ({ settings: { revalue }, change: REVALUATIONS[revalue] }));
}

/** The file specification gives no unit for a delta. `size` is that of the figure against the same per basis point. */
export const DELTA_UNITS: readonly { readonly size: number; readonly name: Text }[] = [
  { size: 1e4, name: { en: "per unit of rate", es: "por unidad de tipo" } },
  { size: 1e2, name: { en: "per percentage point", es: "por punto porcentual" } },
  { size: -1, name: { en: "per basis point down", es: "por punto básico de bajada" } },
];

export function unitsChange(name: Text): Text {
  return {
    en: en`Reading CSENSITIVITY's delta units as ${name}, in place of per basis point up,`,
    es: es`Leer las unidades de la delta de CSENSITIVITY ${name}, en vez de por punto básico de subida,`,
  };
}

/** The unit, if any, in which the figures that come from CSENSITIVITY agree with the others. A gamma has `power` 2. */
export function fittingUnits(
  pairs: readonly Pair[],
  fromFile: "ours" | "reported",
  power: 1 | 2,
  tolerance: Tolerance,
): Text | undefined {
  const given = pairs.filter((pair) => !Number.isNaN(pair.reported));
  const units = DELTA_UNITS.find(({ size }) =>
    given.every(({ ours, reported }) =>
      fromFile === "ours"
        ? agrees(ours / size ** power, reported, tolerance)
        : agrees(ours, reported / size ** power, tolerance),
    ),
  );
  return units && unitsChange(units.name);
}
