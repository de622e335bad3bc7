/** The side of the securities: a buyer receives them and pays the cash. */
export type Side = "BUY" | "SELL";

/** How an account is registered: purchases and sales against each other, or kept apart. */
export type AccountType = "NET" | "GROSS";

/** +1 for the buyer of the securities and -1 for the seller. */
export function signOf(side: Side): 1 | -1 {
  return side === "BUY" ? 1 : -1;
}
