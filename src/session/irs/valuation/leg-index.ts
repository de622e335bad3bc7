import { parseTenor } from "../../../engine/calendar/tenor";
import type { Contract } from "../../../engine/rates/contract-code";
import { describeIndexName, indexTenor } from "../../../engine/rates/index-name";
import type { IndexReference } from "../../../engine/rates/trade";

/** What every leg of a trade shares. */
export interface TradeFacts {
  readonly currency: string;
  readonly contract: Contract | undefined;
}

/**
 * Adds to an index's name what the other fields tell. A basis swap's code does not say which leg is which, so its
 * legs are told apart by name, by stated tenor or, failing those, by the length of their periods.
 */
export function legIndex(
  { currency, contract }: TradeFacts,
  name: string,
  tenorSymbol: string = "",
  periodMonths?: number,
): IndexReference {
  const described = describeIndexName(name);
  // An overnight leg's tenor field may hold how often it pays.
  const stated = tenorSymbol === "" || described.tenor === null ? undefined : indexTenor(tenorSymbol);
  const tenor = stated === undefined ? described.tenor : stated;
  const fitting = (contract?.benchmarks ?? []).filter(
    (benchmark) =>
      (described.family ?? benchmark.family) === benchmark.family && (tenor === undefined || tenor === benchmark.tenor),
  );
  const isOneKind = fitting.every((benchmark) => benchmark.tenor !== null);
  const byLength = fitting.filter(
    (benchmark) => isOneKind && parseTenor(benchmark.tenor ?? "")?.count === periodMonths,
  );
  const implied = fitting.length === 1 ? fitting[0] : byLength[0];
  return { name: name.trim() || (implied?.reference ?? ""), currency, tenor: stated, implied };
}

/** The indexes named for a stub, as pairs of name and tenor, either of which may be blank. */
export function stubIndexes(leg: IndexReference, named: readonly (readonly [string, string])[]): IndexReference[] {
  return named
    .filter(([name, tenorSymbol]) => name !== "" || tenorSymbol !== "")
    .map(([name, tenorSymbol]) => {
      const tenor = tenorSymbol === "" ? undefined : indexTenor(tenorSymbol);
      // The contract code may supply the family, but its tenor is not the stub's.
      const hasTenor = tenor !== undefined || describeIndexName(name).tenor !== undefined;
      const isLegIndex = name === leg.name && !hasTenor;
      return isLegIndex ? leg : { ...leg, name: name || leg.name, tenor, implied: hasTenor ? leg.implied : undefined };
    });
}
