import { cached, remember } from "../cache";
import { InputError } from "../input-error";
import { indexKey } from "../irs/risk-factor";
import { fileLacks, missing } from "../missing-files";
import { BENCHMARKS } from "./benchmarks";
import { describeIndexName, toldTenor } from "./index-name";
import type { Curve, FixingSeries, Market, MarketIndex } from "./market";
import type { IndexReference } from "./trade";

/** A trade's index in one market. Either part may be lacking, which matters only if a coupon needs it. */
export interface FoundIndex {
  readonly label: string;
  readonly currency: string;
  readonly tenor: string | null;
  readonly businessCentres: string;
  readonly curve?: Curve;
  readonly fixings?: FixingSeries;
}

function familyOf({ index, name }: MarketIndex): string | undefined {
  return describeIndexName(index).family ?? describeIndexName(name).family;
}

function sameName(left: string, right: string): boolean {
  return left !== "" && indexKey(left) === indexKey(right);
}

function unsure(name: string, candidates: readonly MarketIndex[]): InputError {
  const listed = candidates.map(({ index, tenor }) => `${index} (${tenor ?? "overnight"})`).join(", ");
  return new InputError({
    en: `the index "${name}" could be any of ${listed}`,
    es: `el índice «${name}» podría ser cualquiera de estos: ${listed}`,
  });
}

/** By the files' own ID first, then by their long name, then by what the names mean. Never across tenors. */
function match<Index extends MarketIndex>(indexes: readonly Index[], reference: IndexReference): Index | undefined {
  const { name, currency, implied } = reference;
  const described = describeIndexName(name);
  const ofCurrency = indexes.filter((candidate) => candidate.currency === currency);
  const byId = ofCurrency.filter((candidate) => sameName(name, candidate.index));
  const isBareFamily = described.family !== undefined && described.tenor === undefined;
  if (byId.length === 1 && reference.tenor === undefined && !(isBareFamily && implied)) return byId[0];

  const tenor = toldTenor(reference);
  const family = described.family ?? implied?.family;
  const pool = ofCurrency.filter((candidate) => tenor === undefined || candidate.tenor === tenor);
  if (tenor === undefined && isBareFamily && pool.some((candidate) => familyOf(candidate) === family))
    throw new InputError({
      en: `neither the name "${name}" nor the contract code tells the tenor of the index`,
      es: `ni el nombre «${name}» ni el código del contrato indican el plazo del índice`,
    });
  // Dollars have two overnight indexes, so the tenor alone does not identify one.
  const isOnlyOfTenor = BENCHMARKS.filter((known) => known.currency === currency && known.tenor === tenor).length < 2;
  const tests: ((candidate: Index) => boolean)[] = [
    (candidate) => sameName(name, candidate.index),
    (candidate) => sameName(name, candidate.name),
    (candidate) => family !== undefined && familyOf(candidate) === family,
    (candidate) => tenor !== undefined && isOnlyOfTenor && (family === undefined || familyOf(candidate) === undefined),
  ];
  const matches = tests.map((test) => pool.filter(test)).find((passed) => passed.length > 0) ?? [];
  if (matches.length > 1) throw unsure(name, matches);
  return matches[0];
}

function referenceTo({ index, currency, tenor }: MarketIndex, family: string | undefined): IndexReference {
  const implied = BENCHMARKS.find((known) => known.family === family && known.tenor === tenor);
  return { name: index, currency, tenor, implied };
}

function lookUp(market: Market, reference: IndexReference): FoundIndex {
  const curves = market.curves.filter(({ isForDiscounting }) => !isForDiscounting);
  let curve = match(curves, reference);
  const fixings =
    (curve && match(market.fixings, referenceTo(curve, familyOf(curve)))) ??
    match(market.fixings, curve ? { ...reference, tenor: curve.tenor } : reference);
  curve ??= fixings && match(curves, referenceTo(fixings, familyOf(fixings)));
  const known = curve ?? fixings;
  const tenor = known ? known.tenor : toldTenor(reference);
  if (tenor === undefined)
    throw missing(["CCURVES"], {
      en: `no ${reference.currency} index is known as "${reference.name}"`,
      es: `no se conoce ningún índice en ${reference.currency} llamado «${reference.name}»`,
    });
  const name = known?.index ?? reference.name;
  const label = tenor !== null && describeIndexName(name).tenor === undefined ? `${name} ${tenor}` : name;
  const businessCentres = curve?.businessCentres || (fixings?.businessCentres ?? "");
  return { label, currency: reference.currency, tenor, businessCentres, curve, fixings };
}

/** Many legs name one index, each through a reference of its own. */
const foundIn = cached((market: Market) => {
  const byText = new Map<string, FoundIndex>();
  return cached((reference: IndexReference) => {
    const text = [reference.name, reference.currency, reference.tenor, reference.implied?.reference].join("\n");
    return remember(byText, text, () => lookUp(market, reference));
  });
});

export function findIndex(market: Market, reference: IndexReference): FoundIndex {
  return foundIn(market)(reference);
}

function overnightCurve(market: Market, currency: string): Curve {
  const overnight = market.curves.filter((curve) => curve.currency === currency && curve.tenor === null);
  if (overnight.length === 0)
    throw fileLacks("CCURVES", {
      en: `overnight curve to discount ${currency} on`,
      es: `curva a un día con la que descontar ${currency}`,
    });
  const usual = BENCHMARKS.find((known) => known.currency === currency && known.tenor === null)?.family;
  const ofIndex = overnight.filter(({ isForDiscounting }) => !isForDiscounting);
  const standard = ofIndex.length === 1 ? ofIndex : ofIndex.filter((curve) => familyOf(curve) === usual);
  const others = market.discountsOnOwnCurve ? overnight.filter((curve) => !standard.includes(curve)) : [];
  const chosen = others.length > 0 ? others : standard;
  if (chosen.length !== 1) throw unsure(`${currency} overnight`, overnight);
  return chosen[0];
}

const discountCurves = cached<Market, Map<string, Curve>>(() => new Map());

/** Cleared trades are collateralised in cash, which earns the overnight rate. */
export function discountCurve(market: Market, currency: string): Curve {
  return remember(discountCurves(market), currency, () => overnightCurve(market, currency));
}
