import { compileBook } from "../../rates/compiled-book";
import type { Market } from "../../rates/market";
import type { Trade } from "../../rates/trade";
import type { BucketGrid } from "./buckets";
import { GENERIC_FACE_AMOUNT, type GenericPv01 } from "./hedge-ratio";

/** C-IRS-05/2023 §3.2: each bucket's generic swap, priced and sorted into buckets just as the portfolio is, for one million. */
export function genericPv01Of(
  generics: readonly { readonly trade: Trade; readonly notional: number }[],
  market: Market,
  grid: BucketGrid,
): GenericPv01 {
  const columns = generics.map(({ trade, notional }) =>
    grid
      .bucketPv01(compileBook([trade], market).sensitivities())
      .map((pv01) => pv01 * (GENERIC_FACE_AMOUNT / notional)),
  );
  return columns.map((_, bucket) => columns.map((column) => column[bucket]));
}
