import { InputError, MissingInputError } from "../../engine/input-error";
import type { Text } from "../../engine/text";
import type { ClearingDay } from "../../session/clearing-day";
import { type AccountMargin, marginOf } from "../../session/irs/account-margin";
import type { Settings } from "../../session/settings";
import type { Ledger } from "./ledger";
import { hasFile, type ReportedRow } from "./reported";
import type { Tolerances } from "./tolerances";
import { en, es, needs, sentences } from "./words";

/** What all the accounts of one reconciliation share. */
export interface Run {
  readonly day: ClearingDay;
  readonly settings: Settings;
  readonly tolerances: Tolerances;
  /** Knots found to be off. They also move the generic swaps, and so accounts that have no coupon on them. */
  readonly suspectKnots: Text[];
}

/** One margin account as the steps see it. */
export interface Account extends Run {
  readonly account: string;
  readonly ledger: Ledger;
  /** Null if its risk cannot be had at all; `failure` then says why. */
  readonly margin: AccountMargin | null;
  readonly failure: InputError | null;
  /** Its whole-portfolio row of CTOTALINITIALMARGIN. */
  readonly totals: ReportedRow | undefined;
}

/** The value, or the fault in the input that stops it. */
export function attempt<Value>(work: () => Value): Value | InputError {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

export function describeGap(day: ClearingDay, error: InputError): Text {
  const files = error instanceof MissingInputError ? error.files.filter((file) => !hasFile(day, file)) : [];
  const onlyLacksFiles = files.length > 0 && files.every((file) => error.message.includes(file));
  return {
    en: `${error.message[0].toUpperCase()}${error.message.slice(1)}.`,
    es: onlyLacksFiles ? es`${needs(files)}` : `No se puede calcular: ${error.message}.`,
  };
}

/** Why a figure of the margin is null: what stopped the whole account, or else the gaps that concern the figure. */
export function gapOf({ day, margin, failure }: Account, concerns: RegExp = /./): Text {
  const gaps = margin?.gaps ?? [];
  const own = gaps.filter((gap) => concerns.test(gap.message));
  return sentences(...(failure ? [failure] : own.length > 0 ? own : gaps).map((error) => describeGap(day, error)));
}

/** Other settings that might give BME's figure. */
export interface Alternative {
  readonly settings: Settings;
  readonly change: Text;
}

/** The first alternative under which the account's margin fits. */
export function fittingAlternative(
  { day, account, settings }: Account,
  alternatives: readonly Alternative[],
  fits: (margin: AccountMargin) => boolean,
): Text | undefined {
  return alternatives.find((alternative) => {
    const margin = attempt(() => marginOf(day, account, { ...settings, ...alternative.settings }));
    return !(margin instanceof InputError) && fits(margin);
  })?.change;
}

/** Without the trades ours is a delta-gamma estimate, which proves nothing against a full revaluation. */
export function estimateReservation({ margin, totals }: Account): Text | undefined {
  if (!margin || margin.fromTrades || /^DELTA/i.test(totals?.text("IM calculate method") ?? "")) return undefined;
  return {
    en: en`Ours is a delta-gamma estimate from BME's own CSENSITIVITY, and BME revalues in full. Needs CCOUPONS and CCURVES.`,
    es: es`La nuestra es una estimación delta-gamma a partir del propio CSENSITIVITY de BME, y BME revalúa por completo. Hacen falta CCOUPONS y CCURVES.`,
  };
}
