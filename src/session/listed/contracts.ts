import type { TableRow } from "../table-row";
import { positiveNumber } from "./file-row";
import type { FileSet } from "./file-set";

/** MEFFStation §2.6: SecurityType. Futures and xRolling settle every day; forwards and swaps only at expiry. */
const KINDS = new Map<string, Contract["kind"]>([
  ["F", "future"],
  ["G", "future"],
  ["O", "option"],
  ["M", "forward"],
  ["W", "forward"],
]);

export interface Contract {
  readonly code: string;
  /** Its line of CCONTRACTS. */
  readonly terms: TableRow;
  /** Its line of CCONTRTYP. */
  readonly type: TableRow;
  readonly kind: "future" | "option" | "forward" | "other";
}

export function contractOf(segment: FileSet, code: string): Contract {
  segment.need("CCONTRACTS", "CCONTRTYP");
  const terms = segment.one("CCONTRACTS", { ContractCode: code });
  const type = segment.one("CCONTRTYP", typeCodes(terms));
  return { code, terms, type, kind: KINDS.get(type.text("SecurityType")) ?? "other" };
}

export function typeCodes(terms: TableRow): { ContractSubgroupCode: string; ContractTypeCode: string } {
  return { ContractSubgroupCode: terms.text("ContractSubgroupCode"), ContractTypeCode: terms.text("ContractTypeCode") };
}

export function multiplierOf(contract: Contract): number {
  return positiveNumber(contract.type, "PriceMultiplier");
}

/** MEFFStation §3.1: the day's prices of a contract. */
export function pricesOf(segment: FileSet, code: string): TableRow {
  return segment.one("CCONTRSTAT", { ContractCode: code });
}

/** MEFFStation §3.2: one unit of `from` in `to`. A rate gives units of the quote currency for one of the base. */
export function exchangeFactor(segment: FileSet, from: string, to: string): number {
  if (from === to) return 1;
  const [direct] = segment.where("CCCURRENCY", { BaseCurrency: from, Currency: to });
  if (direct) return positiveNumber(direct, "ConversionRate");
  return 1 / positiveNumber(segment.one("CCCURRENCY", { BaseCurrency: to, Currency: from }), "ConversionRate");
}
