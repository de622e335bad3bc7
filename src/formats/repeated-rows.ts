import { type Column, isNumberColumn } from "./table";

const MIXER = 0x9e3779b1 | 0;

function mixTexts(hashes: Int32Array, texts: readonly string[]): void {
  let previous = "";
  let hash = 0;
  for (let row = 0; row < hashes.length; row++) {
    const text = texts[row];
    if (text !== previous) {
      hash = 0;
      for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), MIXER);
      previous = text;
    }
    hashes[row] = Math.imul(hashes[row] ^ (hashes[row] >> 15) ^ hash, MIXER);
  }
}

function mixNumbers(hashes: Int32Array, numbers: Float64Array): void {
  for (let row = 0; row < hashes.length; row++) {
    const hash = numbers[row] ^ ((numbers[row] % 1) * 0x7fffffff);
    hashes[row] = Math.imul(hashes[row] ^ (hashes[row] >> 15) ^ hash, MIXER);
  }
}

/** Each row that has the same values as an earlier one in these columns, with the first such row. */
export function repeatedRows(keys: readonly Column[], rowCount: number): Map<number, number> {
  const hashes = new Int32Array(rowCount);
  for (const key of keys) {
    if (isNumberColumn(key)) mixNumbers(hashes, key.values);
    else mixTexts(hashes, key.values);
  }
  // An open-addressed table of rows, less than half full.
  const shift = Math.clz32(2 * rowCount + 1);
  const slots = new Int32Array(2 ** (32 - shift)).fill(-1);
  const sameKey = (row: number, other: number): boolean =>
    keys.every(({ values }) => Object.is(values[row], values[other]));
  const repeated = new Map<number, number>();
  for (let row = 0; row < rowCount; row++) {
    let slot = hashes[row] >>> shift;
    while (slots[slot] >= 0 && !(hashes[slots[slot]] === hashes[row] && sameKey(row, slots[slot])))
      slot = (slot + 1) % slots.length;
    if (slots[slot] < 0) slots[slot] = row;
    else repeated.set(row, slots[slot]);
  }
  return repeated;
}
