import { cached, remember } from "../../../engine/cache";
import { type Fit, fitConventions, type Trial } from "../../../engine/convention-fit";
import type { ClearingDay } from "../../clearing-day";
import type { Settings } from "../../settings";
import { IRS_CONVENTIONS, type IrsValues } from "./list";

export type Chosen = Settings["conventions"];
export type IrsFit<Key extends keyof IrsValues> = Fit<IrsValues<Key>>;

/** Settles some of the IRS conventions on the figures that show them. */
export function settle<Key extends keyof IrsValues>(
  keys: readonly Key[],
  chosen: Chosen,
  trial: Trial<IrsValues<Key>>,
): IrsFit<Key> {
  const conventions = Object.fromEntries(keys.map((key) => [key, IRS_CONVENTIONS[key]]));
  return fitConventions<IrsValues<Key>>(conventions as never, chosen, trial);
}

/** Several steps' conventions as one set. */
export function joined<Fits extends readonly Fit<Partial<IrsValues>>[]>(
  ...fits: Fits
): IrsFit<{ [Step in keyof Fits]: keyof Fits[Step]["values"] }[number] & keyof IrsValues> {
  return {
    values: Object.assign({}, ...fits.map(({ values }) => values)) as IrsValues,
    settled: fits.flatMap(({ settled }) => settled),
  };
}

/** A day that was put in our signs, and the day that BME sent. Only the latter is evidence. */
export const filedDays = new WeakMap<ClearingDay, ClearingDay>();

/** Works something out once for a day and the user's choice of conventions. `per` is `perBook` if the scenarios have no say. */
export function perChoice<Result>(
  derive: (day: ClearingDay, chosen: Chosen) => Result,
  per: <Kept>(keep: (day: ClearingDay) => Kept) => (day: ClearingDay) => Kept = cached,
): (day: ClearingDay, settings?: Settings) => Result {
  const keptOf = per((day) => ({ day, results: new Map<string, Result>() }));
  return (given, { conventions, interpolation } = {}) => {
    const { day, results } = keptOf(filedDays.get(given) ?? given);
    const chosen = { ...conventions, ...(interpolation && { interpolation }) };
    return remember(results, JSON.stringify(chosen), () => derive(day, chosen));
  };
}
