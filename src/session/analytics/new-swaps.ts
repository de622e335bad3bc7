import { parseDayCount } from "../../engine/calendar/day-count";
import { parseTenor } from "../../engine/calendar/tenor";
import { at, InputError, MissingInputError, type Place } from "../../engine/input-error";
import { decodeContractCode } from "../../engine/rates/contract-code";
import { benchmarkNamed } from "../../engine/rates/index-name";
import type { Market } from "../../engine/rates/market";
import { buildSwap, type SwapTerms } from "../../engine/rates/swap";
import type { Trade } from "../../engine/rates/trade";
import { valueTrade } from "../../engine/rates/trade-value";
import { type Text, trailing } from "../../engine/text";
import { dateArgument } from "../../formats/arguments";
import { SWAP_SIDES } from "../../formats/own/analytics";
import type { Table } from "../../formats/table";
import { ABOVE_ZERO, checked, type NumberRule, oddity, sized, SWAP_RATE } from "../../formats/values/rules";
import { wordOf } from "../../formats/values/words";
import { rowsOfTable, type TableRow } from "../table-row";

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
  /** What is odd in its terms. */
  readonly warnings?: readonly Text[];
}

const PLAIN_PRODUCT = /^(|IRS|CSW|OIS|SWAP|VANILLA( SWAP)?|INTEREST RATE SWAP|FIXED.FLOAT(ING)?)$/;

function legChoices(row: TableRow, leg: string): SwapTerms["fixedLeg"] {
  const frequency = row.text(`${leg} frequency`);
  return {
    frequency: frequency === "1T" ? null : parseTenor(frequency),
    dayCount: parseDayCount(row.text(`${leg} day count`)),
  };
}

/** A date, or a term such as 10Y. */
function maturityIn(text: string, place: Place): SwapTerms["maturity"] {
  if (text.trim() === "") return undefined;
  return parseTenor(text.replace(/A$/i, "Y")) ?? dateArgument(text.replace(/^(\d{5})\.\d+$/, "$1"), place);
}

/** The contract code, or else the index. What else the row says of the product must agree with it. */
function contractIn(row: TableRow): string {
  const [code, index] = [row.text("Contract"), row.text("Index")];
  const contract = decodeContractCode(code);
  const named = benchmarkNamed(index || code, legChoices(row, "Floating")?.frequency);
  const benchmarks = contract?.benchmarks ?? (named ? [named] : []);
  if (code + index === "")
    row.refuse("Contract", {
      en: "a contract code or an Index is needed",
      es: "falta un código de contrato o un Índice",
    });
  const contradicts = (field: string): never =>
    row.refuse(field, { en: `it does not agree with ${code || index}`, es: `no concuerda con ${code || index}` });
  if (contract && named && !benchmarks.includes(named)) contradicts("Index");
  if (benchmarks.some(({ currency }) => ![currency, ""].includes(row.code("Currency")))) contradicts("Currency");
  const product = [row.code("Product"), index === "" ? "" : code.toUpperCase()].find(
    (word) => !PLAIN_PRODUCT.test(word),
  );
  if (!contract && product !== undefined)
    row.refuse("Contract", {
      en: `only a swap of fixed against floating goes by its index: "${product}" needs a contract code, such as FRA04ME6M`,
      es: `solo un swap de fijo contra variable va por su índice: «${product}» necesita un código de contrato, como FRA04ME6M`,
    });
  return contract ? code : index || code;
}

function swapIn(row: TableRow): NewSwap {
  const contractCode = contractIn(row);
  const [rate, spread] = ["Rate", "Spread"].map((field) => row.optionalNumber(field) ?? undefined);
  // A basis swap is quoted by its spread, so that may stand in either column.
  const isQuote = !rate && decodeContractCode(contractCode)?.product === "BSW";
  return {
    contractCode,
    id: row.text("Trade") || undefined,
    side: row.text("Side") as SwapTerms["side"],
    notional: row.requiredNumber("Notional"),
    ...(isQuote ? { rate: spread ?? rate } : { rate, spread }),
    start: row.optionalNumber("Start") ?? undefined,
    maturity: maturityIn(row.text("Maturity"), row.place("Maturity")),
    fixedLeg: legChoices(row, "Fixed"),
    floatingLeg: legChoices(row, "Floating"),
    place: row.place(),
  };
}

/** The rows of a table in the layout NEW_SWAPS. With an account, none may name another. */
export function readNewSwaps(table: Table | undefined, account?: string): NewSwap[] {
  return rowsOfTable(table).map((row) => {
    const named = row.text("Account");
    if (account && named !== "" && named.toUpperCase() !== account.toUpperCase() && Number(named) !== Number(account))
      row.refuse("Account", {
        en: `the what-if is of account ${account}, not ${named}`,
        es: `la simulación es de la cuenta ${account}, no de ${named}`,
      });
    return swapIn(row);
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

const SEASONED_AT_PAR: Text = {
  en: "it has already started but has no rate, so it is struck at today's par.",
  es: "ya ha empezado pero no tiene tipo, por lo que se toma a la par de hoy.",
};
const SMALL_NOTIONAL: NumberRule = { ...ABOVE_ZERO, isUsual: sized(10_000, 1e11), meant: (millions) => millions * 1e6 };

function price(terms: SwapTerms, market: Market, place: Place): PricedSwap {
  const { rate, notional, start = Infinity } = terms;
  if (rate !== undefined) checked(rate, SWAP_RATE, {});
  const side = wordOf(terms.side, SWAP_SIDES, {});
  const trade = buildSwap({ ...terms, side }, market);
  // Finding the par rate has already shown that the trade can be valued.
  if (rate !== undefined) valueTrade(trade, market);
  const warnings = [
    ...oddity(trade.contractCode.startsWith("BSW") ? undefined : rate, SWAP_RATE, { ...place, field: "Rate" }),
    ...oddity(notional, SMALL_NOTIONAL, { ...place, field: "Notional" }),
    ...(rate === undefined && start < market.valuationDay ? [trailing(at(place, SEASONED_AT_PAR))] : []),
  ];
  return { trade, side, notional, rate: trade.rate, atPar: rate === undefined, warnings };
}

/** Whatever stops a trade is reported with its row. */
export function priceSwaps(swaps: readonly NewSwap[], market: Market): PricedSwap[] {
  return swaps.map((swap, position) => {
    const place = swap.place ?? { argument: "trades", row: position + 1 };
    try {
      return price(swap, market, place);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (error instanceof MissingInputError) throw new MissingInputError(at(place, error.text), error.files);
      throw new InputError(error.text, place);
    }
  });
}
