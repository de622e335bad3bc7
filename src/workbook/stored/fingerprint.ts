import { sha256 } from "@noble/hashes/sha2";
import { bytesToHex } from "@noble/hashes/utils";
import type { Day } from "../../engine/calendar/day";
import { isNumberColumn, type Table } from "../../formats/table";
import type { Steps } from "../pacing";

const HEX_DIGITS = 16;
const VALUES_PER_STEP = 4096;

const encode = (value: unknown): Uint8Array => new TextEncoder().encode(JSON.stringify(value));

/** Excel promises 15 digits, so no further digit may count as an edit. It has no negative zero either. */
function asExcelKeeps(value: number): number {
  if (Number.isNaN(value)) return Infinity;
  const isShort = Math.abs(value) < 1e7 && Math.round(value * 1e8) / 1e8 === value;
  return (isShort ? value : Number(value.toPrecision(15))) + 0;
}

/** Covers what a calculation can see of a table, and not where the table was read from. */
export function* tableFingerprint(table: Table): Steps<string> {
  const hash = sha256.create().update(encode([table.family, table.name, table.rowCount]));
  for (const column of table.columns) {
    hash.update(encode([column.name, column.type]));
    for (let start = 0; start < table.rowCount; start += VALUES_PER_STEP) {
      const end = start + VALUES_PER_STEP;
      hash.update(
        isNumberColumn(column)
          ? new Uint8Array(column.values.subarray(start, end).map(asExcelKeeps).buffer)
          : encode(column.values.slice(start, end)),
      );
      yield;
    }
  }
  return bytesToHex(hash.digest()).slice(0, HEX_DIGITS);
}

export function fingerprintOf(plainData: unknown): string {
  return bytesToHex(sha256(encode(plainData))).slice(0, HEX_DIGITS);
}

export function dayFingerprint(date: Day | null, tableFingerprints: readonly string[]): string {
  return fingerprintOf([date, [...tableFingerprints].sort()]);
}
