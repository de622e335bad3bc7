import { InputError } from "../input-error";

const BP_PER_UNIT = 10_000;

/**
 * C-IRS-05/2023 §1.1.1: each zero rate less the one MPOR sessions before it, in bp.
 * The windows overlap, so N sessions give N - MPOR returns. Both run from oldest to latest.
 */
export function returnsBp(zeroRates: Float64Array, mporSessions: number): Float64Array {
  if (zeroRates.length <= mporSessions) {
    throw new InputError({
      en: `a return over ${mporSessions} sessions needs ${mporSessions + 1} dates, and there are ${zeroRates.length}`,
      es: `un retorno a ${mporSessions} sesiones necesita ${mporSessions + 1} fechas, y hay ${zeroRates.length}`,
    });
  }
  return zeroRates.slice(mporSessions).map((rate, earlier) => (rate - zeroRates[earlier]) * BP_PER_UNIT);
}
