const identities = new WeakMap<object, number>();
let count = 0;

/** A number that stands for this very object. */
export function identityOf(object: object): number {
  if (!identities.has(object)) identities.set(object, ++count);
  return identities.get(object) ?? 0;
}
