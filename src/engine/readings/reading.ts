import type { Language, Text } from "../text";

type Basis = "printed" | "inferred" | "assumed";

/** How we read a circular on one point: as it prints it, inferred from other documents, or assumed. */
export interface Reading {
  readonly point: Text;
  readonly basis: Basis;
  readonly reading: Text;
  /** What the manual adds to the sentence that a result shows. */
  readonly detail?: string;
}

export const BASES: Readonly<Record<Basis, Text>> = {
  printed: { en: "printed", es: "publicada" },
  inferred: { en: "inferred", es: "inferida" },
  assumed: { en: "assumed", es: "supuesta" },
};

/** A reading that a result shows has both languages. One that only the manual lists is a plain string. */
type Wording = string | (Record<Language, string> & Pick<Reading, "detail">);

/** The one way to write an entry: `about(point).assumed({ en, es })`. */
export function about(point: Text): Record<Basis, (wording: Wording) => Reading> {
  const entry = (basis: Basis, wording: Wording): Reading => {
    if (typeof wording === "string") return { point, basis, reading: wording };
    const { detail, ...reading } = wording;
    return { point, basis, reading, detail };
  };
  return {
    printed: (wording) => entry("printed", wording),
    inferred: (wording) => entry("inferred", wording),
    assumed: (wording) => entry("assumed", wording),
  };
}
