import type { Text } from "../text";

/** How we read a circular on one point: as it prints it, inferred from other documents, or assumed. */
export interface Reading {
  readonly point: Text;
  readonly basis: "printed" | "inferred" | "assumed";
  readonly reading: Text;
}
