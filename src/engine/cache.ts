// Markets, days and tables never change once made, so what derives from one is kept for as long as it lives.

/** A Map's or a WeakMap's value for a key, worked out if it is not there yet. */
export function remember<Key, Value>(
  kept: { get(key: Key): Value | undefined; has(key: Key): boolean; set(key: Key, value: Value): unknown },
  key: Key,
  compute: () => Value,
): Value {
  const known = kept.get(key);
  if (known !== undefined || kept.has(key)) return known as Value;
  const value = compute();
  kept.set(key, value);
  return value;
}

/** Derives something from an object once. For a second key, derive another cached function or a Map. */
export function cached<Source extends object, Value>(derive: (source: Source) => Value): (source: Source) => Value {
  const kept = new WeakMap<Source, Value>();
  return (source) => remember(kept, source, () => derive(source));
}

/** Works a value out on first use and keeps it. */
export function once<Value>(compute: () => Value): () => Value {
  let kept: { value: Value } | undefined;
  return () => (kept ??= { value: compute() }).value;
}
