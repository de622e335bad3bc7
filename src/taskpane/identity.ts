import { cached } from "../engine/cache";

let count = 0;

/** A number that stands for this very object. */
export const identityOf = cached<object, number>(() => ++count);
