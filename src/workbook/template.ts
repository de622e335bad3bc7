import type { Text } from "../engine/text";
import type { SheetPlan } from "./sheet-plan";

/** A sheet of example inputs and live formulas that the pane inserts on request. */
export interface Template {
  readonly id: string;
  readonly title: Text;
  readonly summary: Text;
  plan(): SheetPlan;
}
