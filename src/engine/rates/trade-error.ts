import { InputError, MissingInputError, type Place } from "../input-error";
import type { Trade } from "./trade";

/** The same fault, saying which trade it stops. A fault of ours is thrown on as it is. */
export function tradeError(error: unknown, trade: Pick<Trade, "id" | "positionAccount">, place?: Place): InputError {
  if (!(error instanceof InputError)) throw error;
  const account = trade.positionAccount === "" ? "" : ` of account ${trade.positionAccount}`;
  const reason = `trade ${trade.id}${account} cannot be valued: ${error.reason}`;
  if (error instanceof MissingInputError) return new MissingInputError(reason, error.files);
  return new InputError(reason, Object.keys(error.place).length > 0 ? error.place : place);
}

/** Runs one trade's valuation. Whatever stops it is reported under the trade's name. */
export function valuing<Result>(trade: Trade, work: () => Result): Result {
  if (trade.failure) throw trade.failure;
  try {
    return work();
  } catch (error) {
    throw tradeError(error, trade);
  }
}
