import type { Exposure } from "../irs/exposure";

/** The other side of the same positions. Added to a book that holds them, it takes them out. */
export function opposite(exposure: Exposure): Exposure {
  const { currency, npv, sensitivities, revalue } = exposure;
  return {
    currency,
    npv: npv === null ? null : -npv,
    sensitivities: sensitivities.map(({ factor, deltaPerBp, gammaPerBp2 }) => ({
      factor,
      deltaPerBp: -deltaPerBp,
      gammaPerBp2: -gammaPerBp2,
    })),
    revalue: revalue && ((scenarios, chosen) => revalue(scenarios, chosen).map((pnl) => -pnl)),
  };
}
