const SLOT_BITS = 14;
/** A slot holds a tag and a field of up to 60 bytes. */
const SLOT_WORDS = 16;
const MOST_BYTES = (SLOT_WORDS - 1) * 4;
/** Keeps the last 1, 2, 3 or 4 bytes of a field, by its length modulo 4. */
const TAIL_MASKS = Int32Array.of(-1, 0xff, 0xffff, 0xffffff);

/**
 * Remembers what a field's bytes were read as. BME's files repeat a few thousand codes and dates, so nearly every field
 * is found here without being decoded. A clash overwrites the older entry, which keeps the memory fixed.
 */
export class FieldCache {
  readonly values = new Float64Array(1 << SLOT_BITS);
  private readonly words = new Int32Array(SLOT_WORDS << SLOT_BITS);

  /** The slot that holds these bytes as `reader` read them, or else the complement (~) of the slot that should. */
  find(view: DataView, start: number, length: number, reader: number): number {
    const tag = (reader << 8) | length;
    if (length > MOST_BYTES) return ~0;
    const last = start + ((length - 1) & ~3);
    const tail = view.getInt32(last, true) & TAIL_MASKS[length & 3];
    let hash = tag;
    for (let at = start; at < last; at += 4) {
      hash = Math.imul(hash ^ view.getInt32(at, true), 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    const slot = Math.imul(hash ^ tail, 0x9e3779b1) >>> (32 - SLOT_BITS);
    const { words } = this;
    let word = slot * SLOT_WORDS;
    if (words[word++] !== tag) return ~slot;
    for (let at = start; at < last; at += 4) if (words[word++] !== view.getInt32(at, true)) return ~slot;
    return words[word] === tail ? slot : ~slot;
  }

  store(slot: number, view: DataView, start: number, length: number, reader: number, value: number): void {
    if (length > MOST_BYTES) return;
    let word = slot * SLOT_WORDS;
    this.words[word] = (reader << 8) | length;
    for (let at = start; at < start + length; at += 4) this.words[++word] = view.getInt32(at, true);
    this.words[word] &= TAIL_MASKS[length & 3];
    this.values[slot] = value;
  }
}
