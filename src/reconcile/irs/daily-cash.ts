// The VM and PAI of CTOTALINITIALMARGIN.
import type { Convention } from "../../engine/convention";
import { InputError, resultOrFault } from "../../engine/input-error";
import { overnightInterest, priceAlignmentInterest, variationMargin } from "../../engine/irs/daily-cash";
import { MARGIN_CURRENCY } from "../../engine/irs/exposure";
import { DAILY_CASH_READINGS } from "../../engine/readings/irs-cash";
import { en, es, sentences, type Text } from "../../engine/text";
import { PAI_CONVENTION, VM_CONVENTION } from "../../session/irs/cash-conventions";
import { accountCashOf, type DailyCash, sessionsAround } from "../../session/irs/daily-cash";
import { marketOf } from "../../session/irs/valuation/market";
import type { TableRow } from "../../session/table-row";
import { agrees, allowedDifference, amountTolerance, CASH_TOLERANCE } from "../compare";
import { type Figure, reportedIn } from "../worksheet";
import { type Account, describeGap, type Run } from "./account";
import { isCurrencyRow, numberIn, reportedRows } from "./reported";
import { wouldExplain } from "./words";

/** What a day's cash is made of; NaN where it is not known. The interest is that of one unit. */
interface Parts {
  readonly npv: number;
  readonly previousNpv: number;
  readonly paidToday: number;
  readonly interestSince: number;
  readonly interestAhead: number;
}

interface Line {
  readonly account: string;
  readonly row: TableRow;
  /** With BME's two NPVs. */
  readonly theirs: Parts;
  readonly ours: Parts;
  readonly gap: Text;
}

interface Item<Value extends string> {
  readonly column: string;
  readonly measure: Text;
  readonly convention: Convention<Value>;
  readonly readings: Readonly<Record<Value, (parts: Parts) => number>>;
}

const VM: Item<keyof typeof VM_CONVENTION.values> = {
  column: "VM",
  measure: "Variation margin",
  convention: VM_CONVENTION,
  readings: {
    change: ({ npv, previousNpv }) => variationMargin(npv, previousNpv),
    accumulated: ({ npv }) => npv,
    "with-coupons": ({ npv, previousNpv, paidToday }) => variationMargin(npv, previousNpv) + paidToday,
    reversed: ({ npv, previousNpv }) => -variationMargin(npv, previousNpv),
  },
};

const PAI: Item<keyof typeof PAI_CONVENTION.values> = {
  column: "Porfolio PAI",
  measure: { en: "Price alignment interest", es: "Intereses sobre el variation margin (PAI)" },
  convention: PAI_CONVENTION,
  readings: {
    previous: ({ previousNpv, interestSince }) => priceAlignmentInterest(previousNpv, interestSince),
    next: ({ npv, interestAhead }) => priceAlignmentInterest(npv, interestAhead),
    reversed: ({ previousNpv, interestSince }) => -priceAlignmentInterest(previousNpv, interestSince),
  },
};

const NO_PREVIOUS_NPV: Text = {
  en: "Needs NPV and NPV D-1, or the previous day's files.",
  es: "Hacen falta el NPV y el NPV D-1, o los ficheros del día anterior.",
};

function lineOf({ day, settings, account }: Account, row: TableRow, all: readonly DailyCash[]): Line {
  const currency = isCurrencyRow(row) ? row.code("Currency") : MARGIN_CURRENCY;
  // A whole account in several currencies has no one overnight rate, and its NPV also moves with the exchange rates.
  const isMixed = !isCurrencyRow(row) && all.some((cash) => cash.currency !== currency);
  const cash = isMixed ? undefined : all.find((own) => own.currency === currency);
  const { previous, today, next } = sessionsAround(day);
  const [since, ahead, aheadUnfixed] = [
    [previous, today, previous],
    [today, next, today],
    [today, next, previous],
  ].map(([from, to, fixedOn]) =>
    isMixed ? NaN : resultOrFault(() => overnightInterest(marketOf(day, settings), currency, from, to, fixedOn)),
  );
  const known = (...rates: (number | InputError)[]): number => rates.find((rate) => typeof rate === "number") ?? NaN;
  const shared = {
    paidToday: cash?.paidToday ?? NaN,
    interestSince: known(since),
    interestAhead: known(ahead, aheadUnfixed),
  };
  const previousNpv = cash?.isPreviousNpvReported ? NaN : (cash?.previousNpv ?? NaN);
  const mixed = { en: "The account has several currencies.", es: "La cuenta tiene varias divisas." };
  const theirs = { ...shared, npv: numberIn(row, "NPV"), previousNpv: numberIn(row, "NPV D-1") };
  const noRate = since instanceof InputError ? describeGap(day, since) : mixed;
  const gap = Number.isNaN(theirs.npv + theirs.previousNpv) ? NO_PREVIOUS_NPV : noRate;
  return { account, row, theirs, ours: { ...shared, npv: cash?.npv ?? NaN, previousNpv }, gap };
}

function checkItem<Value extends string>(run: Run, item: Item<Value>, all: readonly Line[]): void {
  const { sheet, settings, tolerances } = run;
  const { column, measure, convention, readings } = item;
  const lines = all.filter(({ row }) => row.optionalNumber(column) !== null);
  if (lines.length === 0) return;
  // Three figures are each rounded to the cent.
  const strict = amountTolerance(settings, { ...CASH_TOLERANCE, absolute: 0.02 });
  const values = Object.keys(readings) as Value[];
  const [standard] = values;
  const worked = ({ theirs, ours }: Line, value: Value): number =>
    Number.isNaN(readings[value](theirs)) ? readings[value](ours) : readings[value](theirs);
  const fits = (line: Line, value: Value): boolean =>
    agrees(worked(line, value), numberIn(line.row, column), value === "with-coupons" ? tolerances.ownSum : strict);
  const telling = lines.filter(
    (line) => values.some((value) => fits(line, value)) || !Number.isNaN(worked(line, standard)),
  );
  const against = new Set(telling.filter((line) => !fits(line, standard)).map((line) => line.account));
  const { value, proposed } = sheet.settle(convention, {
    figures: { en: `every ${column} (${telling.length})`, es: `todos los ${column} (${telling.length})` },
    isIndependent: against.size > 1,
    explainsAll: (other) => telling.every((line) => fits(line, other)),
  });
  const reading = convention.values[value];
  const otherReading = (other: Value | undefined): Text | undefined =>
    other && wouldExplain({ en: en`"${convention.values[other]}"`, es: es`«${convention.values[other]}»` });

  for (const line of lines) {
    const figure: Figure = { account: line.account, measure, ...reportedIn(line.row, column), isToleranceFinal: true };
    const [tied, recomputed] = [line.theirs, line.ours].map(readings[value]);
    const compare = (own: Partial<Figure>, result: number, { npv, previousNpv }: Parts): void =>
      sheet.check({ ...figure, ...own }, () => ({
        value: result,
        doubt: () => otherReading(proposed),
        cause: () =>
          sentences(
            {
              en: en`BME's ${column} is ${numberIn(line.row, column)}, but an NPV of ${previousNpv} that became ${npv} gives ${result}. Reading: ${reading}.`,
              es: es`El ${column} de BME es ${numberIn(line.row, column)}, pero un NPV de ${previousNpv} que pasó a ${npv} da ${result}. Lectura: ${reading}.`,
            },
            otherReading(values.find((other) => other !== value && fits(line, other))),
          ),
        isConsequence: own.isOwnArithmetic && !Number.isNaN(recomputed) && !sheet.matches(modelled, recomputed),
      }));
    // Ours can be as far from BME's as the two NPVs that it is made of.
    const shifted = (npv: number): number => npv + allowedDifference(npv, tolerances.amount);
    const slack = (["npv", "previousNpv"] as const).map((part) =>
      Math.abs(readings[value]({ ...line.ours, [part]: shifted(line.ours[part]) }) - recomputed),
    );
    const tolerance = { ...strict, absolute: strict.absolute + slack[0] + slack[1] };
    const modelled: Figure = { ...figure, headline: true, restsOn: ["book"], tolerance };
    if (!Number.isNaN(recomputed)) compare(modelled, recomputed, line.ours);
    const ownTolerance = value === "with-coupons" ? tolerances.ownSum : strict;
    if (!Number.isNaN(tied)) compare({ isOwnArithmetic: true, tolerance: ownTolerance }, tied, line.theirs);
    else if (Number.isNaN(recomputed)) sheet.skip(figure, line.gap);
  }
}

/** Each figure against ours from two days' trades, and against BME's own two NPVs. */
export function checkDailyCash(run: Run, accounts: readonly Account[]): void {
  const { day, settings, previous, sheet } = run;
  const lines = accounts.flatMap((account) => {
    const rows = reportedRows(day, "CTOTALINITIALMARGIN", account.account).filter((row) =>
      [VM, PAI].some(({ column }) => row.optionalNumber(column) !== null),
    );
    const cash = rows.length > 0 ? accountCashOf(day, account.account, settings, previous) : [];
    return rows.map((row) => lineOf(account, row, cash));
  });
  checkItem(run, VM, lines);
  checkItem(run, PAI, lines);
  if (lines.length > 0) sheet.readings.push(...DAILY_CASH_READINGS);
}
