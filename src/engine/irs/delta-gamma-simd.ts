import { once } from "../cache";
import { DELTA_GAMMA_WASM } from "./delta-gamma-wasm";

/** One risk factor's part in the delta-gamma sum. */
export interface Term {
  readonly shiftsBp: Float64Array;
  readonly delta: number;
  readonly halfGamma: number;
}

interface Kernel {
  readonly memory: WebAssembly.Memory;
  /** The bytes of a column, then the address, delta and half gamma of each of four terms. */
  addFourTerms(bytes: number, ...terms: number[]): void;
}

const PAGE_BYTES = 1 << 16;
/** The P&L has the start of the memory, enough for 131,072 scenarios, and the columns of shifts follow it. */
const PNL_BYTES = 1 << 20;
const MOST_BYTES = 64 << 20;

const kernel = once((): Kernel | null => {
  if (typeof WebAssembly === "undefined") return null;
  try {
    const bytes = Uint8Array.from(atob(DELTA_GAMMA_WASM), (character) => character.charCodeAt(0));
    return new WebAssembly.Instance(new WebAssembly.Module(bytes)).exports as unknown as Kernel;
  } catch {
    // No SIMD, no address space, or a policy that forbids compiling.
    return null;
  }
});

/** Every account meets the same shifts, so a column is copied in once and kept until the memory is full. */
let addresses = new WeakMap<Float64Array, number>();
let usedBytes = PNL_BYTES;

function placeColumns(memory: WebAssembly.Memory, terms: readonly Term[], columnBytes: number): number[] {
  if (usedBytes + terms.length * columnBytes > MOST_BYTES) [addresses, usedBytes] = [new WeakMap(), PNL_BYTES];
  const lackingBytes = usedBytes + terms.length * columnBytes - memory.buffer.byteLength;
  if (lackingBytes > 0) memory.grow(Math.ceil(lackingBytes / PAGE_BYTES));
  return terms.map(({ shiftsBp }) => {
    let address = addresses.get(shiftsBp);
    if (address === undefined) {
      new Float64Array(memory.buffer, usedBytes, shiftsBp.length).set(shiftsBp);
      addresses.set(shiftsBp, (address = usedBytes));
      usedBytes += columnBytes;
    }
    return address;
  });
}

/**
 * The sum of a multiple of four terms, by delta-gamma-simd.wat; undefined if that cannot run or the shifts do not fit.
 * bench/delta-gamma.ts measures what it gains.
 */
export function simdPnl(terms: readonly Term[], scenarioCount: number): Float64Array | undefined {
  const columnBytes = 16 * Math.ceil(scenarioCount / 2);
  const fits = columnBytes > 0 && columnBytes <= PNL_BYTES && PNL_BYTES + terms.length * columnBytes <= MOST_BYTES;
  const simd = fits ? kernel() : null;
  if (!simd) return undefined;
  const columns = placeColumns(simd.memory, terms, columnBytes);
  const pnl = new Float64Array(simd.memory.buffer, 0, columnBytes / 8).fill(0);
  for (let at = 0; at < terms.length; at += 4) {
    // prettier-ignore
    simd.addFourTerms(
      columnBytes,
      columns[at], terms[at].delta, terms[at].halfGamma,
      columns[at + 1], terms[at + 1].delta, terms[at + 1].halfGamma,
      columns[at + 2], terms[at + 2].delta, terms[at + 2].halfGamma,
      columns[at + 3], terms[at + 3].delta, terms[at + 3].halfGamma,
    );
  }
  return pnl.slice(0, scenarioCount);
}
