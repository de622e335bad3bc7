// The first step of an account that differs is the cause of the later ones that rest on it.
import { en, english, es, sentences, type Text } from "../engine/text";
import type { Check } from "./check";

/** Where a figure stands in a calculation of several parts. */
export interface Staged {
  readonly measure: Text;
  /** The part that it belongs to. Without one, a break stands alone. */
  readonly stage?: string;
  /** The other parts that it is worked out from. */
  readonly restsOn?: readonly string[];
}

export interface Diagnosis<Differing = void> {
  /** Asked only if nothing that the figure rests on has broken. */
  cause?(differing: Differing): Text;
  /** Something that accounts for the whole difference. Always asked, so that a first fault does not hide a second. */
  explanation?(differing: Differing): Text | undefined;
  /** The part of the explanation that other accounts may have too. */
  sharedCause?(): Text | undefined;
}

export interface Fault extends Staged {
  readonly cause: Text;
  readonly explanation: string | undefined;
}

/** The cause of a break, given its account's faults so far. One that is a fault of its own joins them. */
export function blame(
  faults: Fault[],
  { measure, stage, restsOn = [] }: Staged,
  diagnosis: Diagnosis,
): Pick<Check, "cause" | "consequence" | "sharedCause"> {
  const earlier = faults.filter((fault) => fault.stage && [stage, ...restsOn].includes(fault.stage));
  const found = diagnosis.explanation?.();
  const explanation = found && english(found);
  const sharedCause = found && diagnosis.sharedCause?.();
  const shared = sharedCause ? { sharedCause } : {};
  if (earlier.length === 0) {
    const cause = sentences(diagnosis.cause?.() || false, found);
    if (stage) faults.push({ measure, stage, cause, explanation });
    return { cause, ...shared };
  }
  const inherited = earlier.map(({ measure, cause }, position): Text =>
    position === 0
      ? {
          en: en`First differs at "${measure}". ${cause}`,
          es: es`La diferencia aparece primero en «${measure}». ${cause}`,
        }
      : { en: en`Also at "${measure}". ${cause}`, es: es`También en «${measure}». ${cause}` },
  );
  if (found === undefined || earlier.some((fault) => fault.explanation === explanation)) {
    return { cause: sentences(...inherited), consequence: true };
  }
  faults.push({ measure, stage, cause: found, explanation });
  return { cause: sentences(...inherited, { en: en`Besides: ${found}`, es: es`Además: ${found}` }), ...shared };
}
