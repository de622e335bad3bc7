import { cached, remember } from "../../../engine/cache";
import { calendarOf } from "../../../engine/calendar/business-centres";
import { isoDay } from "../../../engine/calendar/day";
import { addTenor, parseTenor, type Tenor } from "../../../engine/calendar/tenor";
import { compareText } from "../../../engine/collections";
import { InputError } from "../../../engine/input-error";
import { tenorKey } from "../../../engine/irs/risk-factor";
import { fileNeeded } from "../../../engine/missing-files";
import { BENCHMARKS, centresOr } from "../../../engine/rates/benchmarks";
import { findIndex } from "../../../engine/rates/find-index";
import { describeIndexName, toldTenor } from "../../../engine/rates/index-name";
import { buildLeg, type LegTerms } from "../../../engine/rates/leg";
import type { Market } from "../../../engine/rates/market";
import { parRate } from "../../../engine/rates/par-rate";
import { atRate, buildSwap, spotDay } from "../../../engine/rates/swap";
import type { IndexReference, Trade } from "../../../engine/rates/trade";
import { valueTrade } from "../../../engine/rates/trade-value";
import { applicable, type Text } from "../../../engine/text";
import type { ClearingDay } from "../../clearing-day";
import { type TableRow, tableRows } from "../../table-row";
import { perBook } from "../book-day";
import { conventionIn, dayCountIn, frequencyIn, tenorSymbolIn } from "./contract-fields";

/** The market swap that hedges one bucket of the position size adjustment. It pays the par fixed rate. */
interface GenericSwap {
  readonly trade: Trade;
  readonly notional: number;
  readonly warnings: readonly Text[];
}

/** C-IRS-05/2023 §3.2 counts hedges in millions. */
const DEFAULT_NOTIONAL = 1_000_000;
/** Where a currency has several generic swaps, the most traded index comes first. */
const PREFERRED_TENORS = ["6M", "3M", null];

const notionalIn = (row: TableRow): number => Math.abs(row.optionalNumber("Swap Notional") || DEFAULT_NOTIONAL);

interface Generic {
  readonly row: TableRow;
  readonly floatingLeg: number;
  readonly index: IndexReference;
}

/** Undefined unless the row is a fixed-for-floating swap in this currency. */
function genericOf(row: TableRow, currency: string): Generic | undefined {
  const ofCurrency = (row.code("Swap Leg 1 Currency") || row.code("Risk Currency pair").slice(0, 3)) === currency;
  const isSwap =
    ["", "IRT"].includes(row.code("Risk Factor")) && ["", "SWAP"].includes(row.code("Generic Product Type"));
  const floating = [1, 2].filter((leg) => !/^(FIX(ED)?)?$/.test(row.code(`Swap Leg ${leg} Index`)));
  if (!ofCurrency || !isSwap || floating.length !== 1) return undefined;
  const [floatingLeg] = floating;
  const name = row.text(`Swap Leg ${floatingLeg} Index`);
  const { family, tenor } = describeIndexName(name);
  const paid = tenorSymbolIn(
    row,
    `Swap Leg ${floatingLeg} Payment Period`,
    `Swap Leg ${floatingLeg} Payment Multiplier`,
  );
  // A bare name such as EUR-EURIBOR-Reuters takes the tenor at which the leg pays.
  return {
    row,
    floatingLeg,
    index: { name, currency, tenor: family && tenor === undefined ? tenorKey(paid) : undefined },
  };
}

function candidates(day: ClearingDay, currency: string, bucketTenor: string): Generic[] {
  const rank = ({ index }: Generic): number => {
    const tenor = toldTenor(index);
    return tenor !== undefined && PREFERRED_TENORS.includes(tenor) ? PREFERRED_TENORS.indexOf(tenor) : Infinity;
  };
  const maturity = ({ row }: Generic): string =>
    tenorKey(tenorSymbolIn(row, "Forward maturity period", "Forward maturity period multiplier"));
  const all = tableRows(day, "irs", "CGENERICPRODUCTS").flatMap((row) => genericOf(row, currency) ?? []);
  const ofBucket = all.filter((generic) => maturity(generic) === tenorKey(bucketTenor));
  return (ofBucket.length > 0 ? ofBucket : all).sort(
    (left, right) => rank(left) - rank(right) || compareText(left.index.name, right.index.name),
  );
}

function listedSwap({ row, floatingLeg, index }: Generic, market: Market, bucketTenor: string, term: Tenor): Trade {
  const { currency } = index;
  const { tenor } = findIndex(market, index);
  const legTerms = (leg: number): LegTerms => {
    const field = (name: string): string => `Swap Leg ${leg} ${name}`;
    const calendar = calendarOf(market.holidays, centresOr(row.text(field("Business Centers")), currency));
    const effective = spotDay(market, calendar, row.requiredNumber("Effective Date Offset"));
    const convention = conventionIn(row, field("Calculation Business Day Convention"));
    return {
      sign: leg === floatingLeg ? 1 : -1,
      notional: notionalIn(row),
      rate: leg === floatingLeg ? index : 0,
      dayCount: dayCountIn(row, field("Day Count")),
      effective,
      maturity: addTenor(effective, term),
      frequency: frequencyIn(row, field("Payment Period"), field("Payment Multiplier")),
      calendar,
      convention,
      paymentConvention: conventionIn(row, field("Payment Business Day Convention"), convention),
      paymentLagDays: row.optionalNumber(field("Payment Days Offset")),
    };
  };
  const [fixed, floating] = [buildLeg(legTerms(3 - floatingLeg)), buildLeg(legTerms(floatingLeg))];
  const { family } = describeIndexName(index.name);
  const reference = BENCHMARKS.find((known) => known.family === family && known.tenor === tenor)?.reference;
  const contractCode = reference ? `${tenor === null ? "OIS" : "CSW"}${bucketTenor.padStart(3, "0")}${reference}` : "";
  const identity = {
    id: `generic ${bucketTenor}`,
    positionAccount: "",
    currency,
    contractCode,
    origin: "terms",
  } as const;
  const tradeAt = (rate: number): Trade => ({ ...identity, flows: [...atRate(fixed, rate), ...floating] });
  return tradeAt(parRate(tradeAt, market));
}

/** A first coupon that is still open carries rate risk that BME's, fixed at the close, does not. */
function unfixedWarning(trade: Trade, market: Market): Text | false {
  const first = valueTrade(trade, market)
    .flows.flatMap(({ periods }) => periods)
    .find(({ source }) => source !== "contract");
  const rate = first?.period.rate;
  if (first?.source !== "projected" || typeof rate !== "object") return false;
  const { label, tenor } = findIndex(market, rate.index);
  if (tenor === null) return false;
  const today = isoDay(market.valuationDay);
  return {
    en: `No ${label} fixing of ${today} applies, so the generic swaps' first coupon is projected.`,
    es: `No se aplica ningún fixing de ${label} del ${today}, por lo que se proyecta el primer cupón de los swaps genéricos.`,
  };
}

function makeGenericSwap(day: ClearingDay, market: Market, currency: string, bucketTenor: string): GenericSwap {
  const term = parseTenor(bucketTenor);
  if (!term)
    throw new InputError({
      en: `"${bucketTenor}" is not the tenor of a bucket`,
      es: `«${bucketTenor}» no es el plazo de un tramo`,
    });
  const listed = candidates(day, currency, bucketTenor);
  if (listed.length === 0 && currency !== "EUR")
    throw fileNeeded("CGENERICPRODUCTS", {
      en: `for the generic ${currency} swap`,
      es: `para el swap genérico en ${currency}`,
    });
  const contractCode = `CSW${bucketTenor.padStart(3, "0")}E6M`;
  const trade = listed[0]
    ? listedSwap(listed[0], market, bucketTenor, term)
    : buildSwap({ id: `generic ${bucketTenor}`, contractCode, side: "pay", notional: DEFAULT_NOTIONAL }, market);
  const warnings = applicable(
    unfixedWarning(trade, market),
    new Set(listed.map(({ index }) => `${index.name} ${index.tenor}`)).size > 1 && {
      en: `CGENERICPRODUCTS has several ${currency} swaps; the one on ${listed[0].index.name} is the hedge.`,
      es: `CGENERICPRODUCTS tiene varios swaps en ${currency}; se cubre con el de ${listed[0].index.name}.`,
    },
  );
  return { trade, notional: listed[0] ? notionalIn(listed[0].row) : DEFAULT_NOTIONAL, warnings };
}

const madeSwaps = perBook(() => cached<Market, Map<string, GenericSwap>>(() => new Map()));

/** From CGENERICPRODUCTS or, for euros without it, yearly 30/360 against EURIBOR 6M from spot. */
export function genericSwap(day: ClearingDay, market: Market, currency: string, bucketTenor: string): GenericSwap {
  const key = `${currency} ${bucketTenor}`;
  return remember(madeSwaps(day)(market), key, () => makeGenericSwap(day, market, currency, bucketTenor));
}
