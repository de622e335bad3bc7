import type { NewSwap } from "../../../session/analytics/new-swaps";
import { useKept } from "../use-kept";

interface KeptChange {
  readonly add: readonly NewSwap[];
  readonly remove: readonly string[];
  readonly setAdd: (swaps: readonly NewSwap[]) => void;
  readonly setRemove: (names: readonly string[]) => void;
}

/** The trades of the What if view, which a forecast may include. */
export function useBookChange(account: string | null): KeptChange {
  const [add, setAdd] = useKept<readonly NewSwap[]>("what-if trades", []);
  const [remove, setRemove] = useKept<readonly string[]>(`what-if removals of ${account}`, []);
  return { add, remove, setAdd, setRemove };
}
