import fc from "fast-check";
import { isinCheckDigit } from "../../src/engine/check-digits";
import { FI_MARGIN } from "../../src/functions/fixed-income";

type Row = Record<string, unknown>;

export function madeUpIsin(number: number, country = "ES"): string {
  const stem = `${country}0TEST${String(number).padStart(4, "0")}`;
  return stem + isinCheckDigit(stem);
}

/** A range whose header is every key of the rows. */
export function range(rows: readonly Row[]): unknown[][] {
  const header = [...new Set(rows.flatMap(Object.keys))];
  return [header, ...rows.map((row) => header.map((name) => row[name] ?? null))];
}

/** A spill's rows by header. */
export function records([header, ...rows]: unknown[][]): Record<string, any>[] {
  return rows.map((row) => Object.fromEntries(header.map((name, column) => [name, row[column]])));
}

/** The warnings and notes of a spill, as one text. */
export function remarks(spill: unknown[][]): string {
  const isRemark = (row: unknown[]) => row[0] === "Warning" || row[0] === "Note";
  return spill
    .filter(isRemark)
    .flatMap((row) => row.filter(Boolean))
    .join(" ");
}

export function withShuffle<Item>(items: fc.Arbitrary<Item[]>): fc.Arbitrary<[Item[], Item[]]> {
  return items.chain((list) => fc.tuple(fc.constant(list), fc.shuffledSubarray(list, { minLength: list.length })));
}

export const SEEDED = { seed: 20240408, numRuns: 150 };

export const [A, B, C, D] = [1, 2, 3, 4].map((number) => madeUpIsin(number));

/** A Tuesday. */
export const TODAY = "2026-06-16";
const LATER = "2026-07-17";

/** At par unless the cash is given, so that at a price of 100 and a rate of 0 there is no variation margin. */
export function position(isin: string, signedNominal: number, more: Row = {}): Row {
  const nominal = Math.abs(signedNominal);
  return {
    ISIN: isin,
    Side: signedNominal > 0 ? "BUY" : "SELL",
    Nominal: nominal,
    Cash: nominal,
    "Settlement date": LATER,
    ...more,
  };
}

export function security(isin: string, more: Row = {}): Row {
  return { ISIN: isin, Price: 100, "Margin rate": 0.02, ...more };
}

export interface MarginOptions {
  date?: string;
  rate?: unknown;
  type?: string;
  offsets?: Row[];
  tranches?: Row[];
  coupons?: Row[];
  cashItems?: Row[];
  dayCount?: string;
  repoCoupon?: string;
  parameters?: Row[];
  corporateActions?: Row[];
}

export function margin(positions: Row[], securities: Row[], options: MarginOptions = {}) {
  const { date = TODAY, rate = 0, type, dayCount, repoCoupon } = options;
  const [offsets, tranches, coupons, cashItems, parameters, corporateActions] = [
    options.offsets,
    options.tranches,
    options.coupons,
    options.cashItems,
    options.parameters,
    options.corporateActions,
  ].map((rows) => rows && range(rows));
  const spill = FI_MARGIN(
    range(positions),
    range(securities),
    date,
    rate as any,
    type,
    offsets,
    tranches,
    coupons,
    cashItems,
    dayCount,
    repoCoupon,
    parameters,
    corporateActions,
  );
  return {
    spill,
    total: spill.at(-1)!.at(-1) as number,
    remarks: remarks(spill),
    column: (block: string, name: string) =>
      records(spill)
        .filter((row) => row.Block === block)
        .map((row) => row[name]),
  };
}
