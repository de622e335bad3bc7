import { parseTenor, type Tenor } from "../calendar/tenor";
import { type Benchmark, BENCHMARKS } from "./benchmarks";

/** Fixed against floating, zero coupon, forward rate agreement, basis swap and overnight indexed swap. */
type Product = "CSW" | "ZCS" | "FRA" | "BSW" | "OIS";

export interface Contract {
  readonly product: Product;
  /** How long a swap runs, or how long until an FRA starts: FRA04ME6M is a 4x10. */
  readonly term: Tenor;
  readonly currency: string;
  /** Two for a basis swap, otherwise one. */
  readonly benchmarks: readonly Benchmark[];
}

/** €STR replaced EONIA, which older codes such as OIS06YEON still name. */
const SUCCESSORS: Readonly<Record<string, string>> = { EON: "EST" };

/** IRS Segment Data Files v3.0, Contract Codification: product, maturity and floating references, as in CSW10YE6M. */
export function decodeContractCode(code: string): Contract | undefined {
  const parts = /^(CSW|ZCS|FRA|BSW|OIS)(\d{1,2}[DWMY])(\w{3})(\w{3})?$/.exec(code.trim().toUpperCase());
  if (!parts) return undefined;
  const product = parts[1] as Product;
  const term = parseTenor(parts[2]);
  const references = parts.slice(3).flatMap((reference) => SUCCESSORS[reference] ?? reference ?? []);
  const benchmarks = references.flatMap((wanted) => BENCHMARKS.filter(({ reference }) => reference === wanted));
  const expected = product === "BSW" ? 2 : 1;
  if (!term || references.length !== expected || benchmarks.length !== expected) return undefined;
  const { currency } = benchmarks[0];
  if (benchmarks.some((benchmark) => benchmark.currency !== currency)) return undefined;
  return { product, term, currency, benchmarks };
}
