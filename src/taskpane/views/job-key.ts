import { identityOf } from "../identity";
import type { Scope } from "../worker/job";

/** JSON would write every File or Map as {}, and NaN as null, so that two different inputs would share one result. */
function distinct(_name: string, value: unknown): unknown {
  if (typeof value === "number" && !Number.isFinite(value)) return { number: String(value) };
  if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
  return value.constructor?.name === "Object" ? value : { object: identityOf(value) };
}

/** Equal for two runs only if they must give the same output. Days never change, so their identity is enough. */
export function jobKey(name: string, input: unknown, scope?: Scope): string {
  const about = scope && [identityOf(scope.day), scope.days.map(identityOf), scope.settings];
  return JSON.stringify([name, input, about], distinct);
}
