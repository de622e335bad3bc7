import type { Text } from "../../engine/text";
import type { Tolerance } from "../compare";
import type { Figure } from "../worksheet";
import type { Account, Run } from "./account";

/** What each part of the calculation rests on. A wrong rank cannot be the cause of a different surcharge. */
const RESTS_ON = {
  book: [],
  hvar: ["book"],
  es: ["book"],
  base: ["book", "hvar", "es"],
  positionSize: ["book"],
  total: ["book", "hvar", "es", "base", "positionSize"],
  stress: ["book"],
  stressMargin: ["book", "hvar", "es", "base", "positionSize", "total"],
  stressRisk: [],
  backTest: [],
  backTestStart: [],
  scaling: [],
} as const;

export type Stage = keyof typeof RESTS_ON;
export type Step = Figure & { readonly tolerance: Tolerance };

const FROM_SENSITIVITIES: Text = { en: "from BME's sensitivities", es: "con las sensibilidades de BME" };

/** A step of an account's margin, or of the whole run's: an amount, with no figure of BME's yet, unless stated. */
export function stepOf(
  { account = "", margin, tolerances }: Run & Partial<Account>,
  stage: Stage,
  measure: Text,
  more: Partial<Figure> = {},
): Step {
  const basis = margin?.fromTrades === false && stage !== "book" ? FROM_SENSITIVITIES : undefined;
  const standard = { reported: null, tolerance: tolerances.amount, isToleranceFinal: true };
  const currencies = new Set(margin?.exposures.map(({ currency }) => currency));
  // A coupon is in its own currency, and a hedge or a scenario is no money that anyone pays.
  const currency =
    stage === "book" && (more.unit ?? "amount") === "amount" && currencies.size === 1 ? [...currencies][0] : undefined;
  return { account, measure, stage, restsOn: RESTS_ON[stage], basis, currency, ...standard, ...more };
}
