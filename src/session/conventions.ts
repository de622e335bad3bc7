// Every convention that a user can set. The policy that settles one is in engine/convention.ts.
import type { Convention } from "../engine/convention";
import { InputError, type Place } from "../engine/input-error";
import { PAI_CONVENTION, VM_CONVENTION } from "./irs/cash-conventions";
import { IRS_CONVENTIONS } from "./irs/conventions/list";
import { conceptConvention } from "./listed/conventions";
import { MESSAGE_CONVENTIONS } from "./messages/conventions";
import { REFIT_CONVENTIONS } from "./regulatory/conventions";

/** The fields whose sign the MEFFStation specification does not state. */
const UNSTATED_SIGNS = [
  "ShortPositionDelta",
  "InterCommoditySpreadCredit",
  "PendingVariationMargin",
  "HVaRValue",
  "ESValue",
  "P&LHVaR",
  "P&LES",
  "Premium",
  "InitialMarginDiff",
  "MarginDiff",
  "TreasuryFeeAmt",
  "NonCashCollateralFeeAmt",
];

/** For a column such as "CPREMIUMS.C2 Premium". Each file shows its own sign; a user sets the field's in all of them. */
export function signConvention(column: string): Convention<"ours" | "reversed"> {
  return {
    name: `sign-${column.replace(/.* |&/g, "").toLowerCase()}`,
    point: { en: `Sign of ${column}`, es: `Signo de ${column}` },
    values: {
      ours: { en: "The same as ours", es: "El mismo que el nuestro" },
      reversed: { en: "The opposite of ours", es: "El contrario al nuestro" },
    },
  };
}

/** What `--convention` accepts. A subject that settles a convention lists it here. */
export const CONVENTIONS: readonly Convention[] = [
  ...Object.values(IRS_CONVENTIONS),
  ...UNSTATED_SIGNS.map(signConvention),
  ...["VariationMargin", "Premium", "GrossDeliveryAmt", "DeferralFee"].map(conceptConvention),
  VM_CONVENTION,
  PAI_CONVENTION,
  ...MESSAGE_CONVENTIONS,
  ...REFIT_CONVENTIONS,
];

/** Pairs of name and value as `Settings.conventions`. One that would be ignored is refused. */
export function chosenConventions(choices: readonly (readonly string[])[], place: Place): Record<string, string> {
  const chosen: Record<string, string> = {};
  for (const [name, value] of choices) {
    const convention = CONVENTIONS.find((known) => known.name === name);
    const allowed = convention
      ? Object.keys(convention.values).map((own) => `${name}=${own}`)
      : CONVENTIONS.map((known) => known.name);
    if (!convention || !Object.hasOwn(convention.values, value)) {
      const [given, list] = [convention ? `${name}=${value}` : name, allowed.join(", ")];
      throw new InputError({ en: `"${given}" is not one of ${list}`, es: `«${given}» no está entre ${list}` }, place);
    }
    if ((chosen[name] ??= value) !== value) {
      throw new InputError({ en: `${name} is given two values`, es: `${name} tiene dos valores` }, place);
    }
  }
  return chosen;
}
