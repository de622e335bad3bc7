/** A slot holds a tag and a field of up to 28 bytes: a code, a date or a timestamp. */
const SLOT_WORDS = 8;
const MOST_BYTES = (SLOT_WORDS - 1) * 4;
const SLOT_BITS = { least: 8, most: 14 };
const FILE_BYTES_PER_SLOT = 128;
/** Keeps the last 1, 2, 3 or 4 bytes of a field, by its length modulo 4. */
const TAIL_MASKS = Int32Array.of(-1, 0xff, 0xffff, 0xffffff);

/**
 * Remembers what a field's bytes were read as. BME's files repeat a few thousand codes and dates, so nearly every field
 * is found here without being decoded. A clash overwrites the older entry, which keeps the memory fixed.
 */
export class FieldCache {
  readonly values: Float64Array;
  private readonly words: Int32Array;
  private readonly shift: number;

  constructor(
    private readonly view: DataView,
    fileBytes: number,
  ) {
    const wanted = Math.ceil(Math.log2(1 + fileBytes / FILE_BYTES_PER_SLOT));
    const bits = Math.min(Math.max(wanted, SLOT_BITS.least), SLOT_BITS.most) | 0;
    this.values = new Float64Array(1 << bits);
    this.words = new Int32Array(SLOT_WORDS << bits);
    this.shift = 32 - bits;
  }

  /** The slot that holds these bytes as `reader` read them, or else -1 minus the slot that should. */
  find(start: number, length: number, reader: number): number {
    const { view, words } = this;
    const tag = (length << 16) | reader;
    const last = start + ((length - 1) & ~3);
    const tail = view.getInt32(last, true) & TAIL_MASKS[length & 3];
    let hash = tag;
    for (let at = start; at < last; at += 4) {
      hash = Math.imul(hash ^ view.getInt32(at, true), 0x9e3779b1);
      hash ^= hash >> 15;
    }
    const slot = Math.imul(hash ^ tail, 0x9e3779b1) >>> this.shift;
    let word = slot * SLOT_WORDS;
    let at = start;
    if (words[word++] === tag && length <= MOST_BYTES) {
      for (; at < last && words[word] === view.getInt32(at, true); at += 4) word++;
      if (at === last && words[word] === tail) return slot;
    }
    return -1 - slot;
  }

  store(start: number, length: number, reader: number, value: number): void {
    const slot = length > MOST_BYTES ? -1 : -1 - this.find(start, length, reader);
    if (slot < 0) return;
    let word = slot * SLOT_WORDS;
    this.words[word] = (length << 16) | reader;
    for (let at = start; at < start + length; at += 4) this.words[++word] = this.view.getInt32(at, true);
    this.words[word] &= TAIL_MASKS[length & 3];
    this.values[slot] = value;
  }
}
