import { InputError } from "../../engine/input-error";
import { checked, COUNT } from "../../formats/values/rules";

/** Amounts are in each swap's own currency. */
export interface HedgeLimits {
  /** By default, two. */
  readonly maxSwaps?: number;
  /** Of any one swap. By default, none. */
  readonly maxNotional?: number;
  /** Notionals are multiples of this. By default, one million. */
  readonly lot?: number;
}

export const DEFAULT_LIMITS: Required<HedgeLimits> = { maxSwaps: 2, maxNotional: Infinity, lot: 1_000_000 };
/** No dealer quotes less, and a smaller lot is most likely one typed in millions. */
export const SMALLEST_LOT = 1_000;

export function checkedLimits(limits: HedgeLimits): Required<HedgeLimits> {
  const {
    maxSwaps = DEFAULT_LIMITS.maxSwaps,
    maxNotional = DEFAULT_LIMITS.maxNotional,
    lot = DEFAULT_LIMITS.lot,
  } = limits;
  checked(maxSwaps, COUNT, { argument: "maxSwaps" });
  if (!(lot >= SMALLEST_LOT && Number.isFinite(lot)))
    throw new InputError({
      en: `the lot must be at least ${SMALLEST_LOT}, not ${lot}: amounts are in units, not millions`,
      es: `el lote debe ser de al menos ${SMALLEST_LOT}, no ${lot}: los importes van en unidades, no en millones`,
    });
  if (!(maxNotional >= lot))
    throw new InputError({
      en: `the largest notional, ${maxNotional}, is less than one lot of ${lot}`,
      es: `el nominal máximo, ${maxNotional}, es menor que un lote de ${lot}`,
    });
  return { maxSwaps, maxNotional, lot };
}
