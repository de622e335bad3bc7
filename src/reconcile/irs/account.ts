import { InputError, MissingInputError, resultOrFault } from "../../engine/input-error";
import { distinctTexts, en, es, sentences, type Text } from "../../engine/text";
import type { ClearingDay } from "../../session/clearing-day";
import { type AccountMargin, marginOf, type Measure, tailOf } from "../../session/irs/account-margin";
import { hedgingMarketOf, positionSizeOf } from "../../session/irs/position-size";
import type { Settings } from "../../session/settings";
import type { TableRow } from "../../session/table-row";
import type { Worksheet } from "../worksheet";
import { hasFile } from "./reported";
import type { Tolerances } from "./tolerances";
import { needs } from "./words";

/** What all the accounts of one reconciliation share. */
export interface Run {
  readonly day: ClearingDay;
  /** The business day before, if it is loaded. */
  readonly previous?: ClearingDay;
  readonly settings: Settings;
  readonly tolerances: Tolerances;
  readonly sheet: Worksheet;
  /** Knots found to be off. They also move the generic swaps, and so accounts that have no coupon on them. */
  readonly suspectKnots: Text[];
}

/** One margin account as the steps see it. */
export interface Account extends Run {
  readonly account: string;

  /** Null if its risk cannot be had at all; `failure` then says why. */
  readonly margin: AccountMargin | null;
  readonly failure: InputError | null;
  /** Its whole-portfolio row of CTOTALINITIALMARGIN. */
  readonly totals: TableRow | undefined;
}

export function describeGap(day: ClearingDay, error: InputError): Text {
  const files = error instanceof MissingInputError ? error.files : [];
  if (files.length === 1 && !hasFile(day, files[0])) return needs(files);
  const { message } = error;
  return { en: `${message[0].toUpperCase()}${message.slice(1)}.`, es: es`No se puede calcular: ${error.text}.` };
}

/** Why a figure of the margin is null. `step` works the figure out again, to tell its own gap from the margin's others. */
export function gapOf({ day, margin, failure }: Account, step?: (margin: AccountMargin) => unknown): Text {
  const own = failure ?? (margin && step && resultOrFault(() => step(margin)));
  const errors = own instanceof InputError ? [own] : (margin?.gaps ?? []);
  return sentences(...distinctTexts(errors.map((error) => describeGap(day, error))));
}

export function tailGap(account: Account, ...measures: Measure[]): Text {
  const { day, settings } = account;
  return gapOf(account, ({ exposures }) => measures.map((measure) => tailOf(day, exposures, measure, settings)));
}

export function positionSizeGap(account: Account): Text {
  const { day, settings } = account;
  return gapOf(account, ({ exposures }) =>
    exposures.map(({ currency, sensitivities }) => positionSizeOf(day, currency, sensitivities, settings)),
  );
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
    const margin = resultOrFault(() => marginOf(day, account, { ...settings, ...alternative.settings }));
    return !(margin instanceof InputError) && fits(margin);
  })?.change;
}

export function needsTrades(day: ClearingDay): Text {
  const hasTrades = hasFile(day, "CCOUPONS") || hasFile(day, "COPINIRSFRA");
  return needs([...(hasTrades ? [] : ["CCOUPONS"]), ...(hasFile(day, "CCURVES") ? [] : ["CCURVES"])]);
}

/** Generic swaps that may not be BME's, for want of the day's fixing say, prove nothing against its hedges. */
export function hedgeReservation({ day, settings, margin }: Account): Text | undefined {
  const currencies = [...(margin?.positionSizes.keys() ?? [])];
  const doubts = currencies.flatMap((currency) => hedgingMarketOf(day, currency, settings).warnings);
  return doubts.length > 0 ? sentences(...doubts, !hasFile(day, "CFIXING") && needs(["CFIXING"])) : undefined;
}

/** Without the trades ours is a delta-gamma estimate, which proves nothing against a full revaluation. */
export function estimateReservation({ day, margin, totals }: Account): Text | undefined {
  if (!margin || margin.fromTrades || /^DELTA/i.test(totals?.text("IM calculate method") ?? "")) return undefined;
  return {
    en: en`Ours is a delta-gamma estimate from BME's own CSENSITIVITY, and BME revalues in full. ${needsTrades(day)}`,
    es: es`La nuestra es una estimación delta-gamma a partir del propio CSENSITIVITY de BME, y BME revalúa por completo. ${needsTrades(day)}`,
  };
}
