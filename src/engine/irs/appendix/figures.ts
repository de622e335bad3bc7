import type { Circular } from "../position-size/adjustment";
import { figures2018 } from "./appendix-2018";
import { figures2023 } from "./appendix-2023";
import type { Figure } from "./figure";

/** Each figure of a circular's worked example, recomputed by the code that computes a member's own adjustment. */
export function appendixFigures(circular: Circular): Figure[] {
  return circular === "2023" ? figures2023() : figures2018();
}
