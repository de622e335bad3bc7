import type { Tenor } from "../calendar/tenor";
import { tenorKey } from "../irs/risk-factor";
import { type Benchmark, BENCHMARKS } from "./benchmarks";
import type { IndexReference } from "./trade";

/** What a name gives away. A null tenor is overnight; an undefined one is not told. */
interface IndexDescription {
  readonly family?: string;
  readonly tenor?: string | null;
}

/** In order, because SWESTR and DESTR contain ESTR. EONIA and LIBOR are here so as not to be taken for their successors. */
const FAMILIES: readonly (readonly [family: string, spelling: RegExp, isOvernight: boolean])[] = [
  ["SWESTR", /SWESTR/, true],
  ["DESTR", /DESTR/, true],
  ["ESTR", /(€|E|EUR|EURO)[ _-]?STR|ESTER/, true],
  ["EONIA", /EONIA/, true],
  ["CORRA", /CORRA/, true],
  ["NOWA", /NOWA/, true],
  ["SONIA", /SONIA/, true],
  ["SARON", /SARON/, true],
  ["SOFR", /SOFR/, true],
  ["FEDFUND", /FED(ERAL)?[ _-]?FUND|EFFR/, true],
  ["EURIBOR", /EURIB/, false],
  ["CIBOR", /CIBOR/, false],
  ["STIBOR", /STIBOR/, false],
  ["NIBOR", /NIBOR/, false],
  ["LIBOR", /LIBOR/, false],
];

/** One spelling for a tenor, with overnight as null. */
export function indexTenor(text: string): string | null {
  const tenor = tenorKey(text.trim().replace(/^([DWMY])\W*(\d+)$/i, "$2$1"));
  return tenor === "1D" ? null : tenor;
}

/** Reads EUR-EURIBOR-6M, EURIBOR6M, E6M, EUR-EURIBOR-Reuters, €STR and the like. */
export function describeIndexName(name: string): IndexDescription {
  const text = name.trim().toUpperCase();
  const benchmark = BENCHMARKS.find(({ reference }) => reference === text);
  if (benchmark) return benchmark;
  const [family, , isOvernight] = FAMILIES.find(([, spelling]) => spelling.test(text)) ?? [];
  if (isOvernight) return { family, tenor: null };
  const tenor = /(?<!\d)\d{1,2} ?[DWMY](?![A-Z])/.exec(text);
  return { family, tenor: tenor ? indexTenor(tenor[0]) : undefined };
}

/** The tenor as far as the trade itself tells: by a field, else by the name, else by the contract code. */
export function toldTenor({ name, tenor, implied }: IndexReference): string | null | undefined {
  return [tenor, describeIndexName(name).tenor, implied?.tenor].find((told) => told !== undefined);
}

/** The index that a user names. A bare EURIBOR takes its tenor from how often its leg pays. */
export function benchmarkNamed(name: string, frequency?: Tenor | null): Benchmark | undefined {
  const { family, tenor = frequency?.unit === "month" ? tenorKey(`${frequency.count}M`) : undefined } =
    describeIndexName(name);
  return BENCHMARKS.find((known) => known.family === family && known.tenor === tenor);
}
