import type { ComponentType } from "preact";
import type { Text } from "../../engine/text";
import type { ClearingDay } from "../../session/clearing-day";
import type { Scope } from "../worker/job";

/** One tab of a loaded day. */
export interface View {
  readonly id: string;
  /** One or two words. */
  readonly title: Text;
  /** Asked at every paint, so it looks at which tables there are and calculates nothing. */
  applies(day: ClearingDay, days: readonly ClearingDay[]): boolean;
  load(): Promise<ComponentType<ViewProps>>;
}

export interface ViewProps {
  readonly scope: Scope;
}
