// Every convention that a user can set. The policy that settles one is in engine/convention.ts.
import type { Convention } from "../engine/convention";

/** For a column, such as "CPREMIUMS Premium", whose sign the specification does not state. */
export function signConvention(column: string): Convention<"ours" | "reversed"> {
  return {
    name: `sign-${column.toLowerCase().replaceAll("&", "").replace(/\W+/g, "-")}`,
    point: { en: `Sign of ${column}`, es: `Signo de ${column}` },
    values: {
      ours: { en: "The same as ours", es: "El mismo que el nuestro" },
      reversed: { en: "The opposite of ours", es: "El contrario al nuestro" },
    },
  };
}

/** What `--convention` accepts. A subject that settles a convention lists it here. */
export const CONVENTIONS: readonly Convention[] = [];
