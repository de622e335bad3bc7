import { InputError, MissingInputError, type Place } from "../input-error";
import { en, es } from "../text";
import type { Trade } from "./trade";

/** The same fault, saying which trade it stops. A fault of ours is thrown on as it is. */
export function tradeError(error: unknown, trade: Pick<Trade, "id" | "positionAccount">, place?: Place): InputError {
  if (!(error instanceof InputError)) throw error;
  const { id, positionAccount: account } = trade;
  const reason = {
    en: en`trade ${id}${account && ` of account ${account}`} cannot be valued: ${error.why}`,
    es: es`no se puede valorar la operación ${id}${account && ` de la cuenta ${account}`}: ${error.why}`,
  };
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
