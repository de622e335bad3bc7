import { at, InputError, MissingInputError, type Place } from "../../engine/input-error";
import type { Market } from "../../engine/rates/market";
import { buildSwap, type SwapTerms } from "../../engine/rates/swap";
import type { Trade } from "../../engine/rates/trade";
import { valueTrade } from "../../engine/rates/trade-value";
import type { Text } from "../../engine/text";
import { SWAP_SIDES } from "../../formats/own/analytics";
import type { Table } from "../../formats/table";
import { wordOf } from "../../formats/values/words";
import { rowsOfTable } from "../table-row";

/** A trade as the user typed it, and where. */
export interface NewSwap extends SwapTerms {
  readonly place?: Place;
}

export interface PricedSwap {
  readonly trade: Trade;
  readonly side: SwapTerms["side"];
  readonly notional: number;
  readonly rate: number;
  readonly atPar: boolean;
}

/** No cleared swap is struck near 20%, so a larger number is a rate typed in percent. */
const LARGEST_RATE = 0.2;

/** The rows of a table in the layout NEW_SWAPS, all for one account. */
export function readNewSwaps(table: Table | undefined, account: string): NewSwap[] {
  return rowsOfTable(table).map((row): NewSwap => {
    const named = row.text("Account");
    if (named !== "" && named.toUpperCase() !== account.toUpperCase() && Number(named) !== Number(account))
      row.refuse("Account", `the what-if is of account ${account}, not ${named}`);
    return {
      contractCode: row.text("Contract"),
      side: row.text("Side") as SwapTerms["side"],
      notional: row.requiredNumber("Notional"),
      rate: row.optionalNumber("Rate") ?? undefined,
      start: row.optionalNumber("Start") ?? undefined,
      place: row.place(),
    };
  });
}

/** Some platforms pass an empty cell as 0, so in a range a rate of 0 has to mean par. The user is told. */
export function zeroRatesAsPar(swaps: readonly NewSwap[]): { swaps: NewSwap[]; warnings: Text[] } {
  const rows = swaps.flatMap(({ rate, place }) => (rate === 0 ? (place?.row ?? []) : [])).join(", ");
  const warning = {
    en: `A rate of 0 is read as an empty cell, so as par (row ${rows}). For a zero rate, type 1E-12.`,
    es: `Un tipo de 0 se lee como celda vacía, es decir, a la par (fila ${rows}). Para un tipo cero, escriba 1E-12.`,
  };
  return { swaps: swaps.map((swap) => ({ ...swap, rate: swap.rate || undefined })), warnings: rows ? [warning] : [] };
}

function price(terms: SwapTerms, market: Market): PricedSwap {
  if (Math.abs(terms.rate ?? 0) > LARGEST_RATE)
    throw new InputError(`${terms.rate} is too large for a rate as a fraction: 2.5% is 0.025`);
  const side = wordOf(terms.side, SWAP_SIDES, {});
  const trade = buildSwap({ ...terms, side }, market);
  // Finding the par rate has already shown that the trade can be valued.
  if (terms.rate !== undefined) valueTrade(trade, market);
  return { trade, side, notional: terms.notional, rate: trade.rate, atPar: terms.rate === undefined };
}

/** Whatever stops a trade is reported with its row. */
export function priceSwaps(swaps: readonly NewSwap[], market: Market): PricedSwap[] {
  return swaps.map((swap, position) => {
    try {
      return price(swap, market);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const place = swap.place ?? { argument: "trades", row: position + 1 };
      if (error instanceof MissingInputError) throw new MissingInputError(at(place, error.text), error.files);
      throw new InputError(error.text, place);
    }
  });
}
