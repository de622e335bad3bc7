// Digital Assets General Conditions §2.7: the daily settlement of profit and loss. On expiry day it is the last (§2.4).
import { sortedGroups } from "../collections";
import { type Decimal, sumDecimals } from "../decimal";
import { InputError, type Place } from "../input-error";

export interface FuturesPosition {
  readonly account: string;
  readonly contract: string;
  /** Negative if sold. */
  readonly contracts: Decimal;
  /** Present for a trade of the day, absent for a position carried from the day before. */
  readonly tradePrice?: Decimal;
  readonly place?: Place;
}

export interface ContractPrices {
  /** Absent on a contract's first day. */
  readonly previousPrice?: Decimal;
  readonly settlementPrice: Decimal;
  readonly multiplier: Decimal;
  readonly place?: Place;
}

export interface ContractPnl {
  readonly contract: string;
  readonly closingContracts: Decimal;
  readonly carriedPnl: Decimal;
  readonly tradedPnl: Decimal;
  readonly pnl: Decimal;
}

export interface AccountPnl {
  readonly account: string;
  readonly contracts: readonly ContractPnl[];
  /** Positive is credited to the account. */
  readonly pnl: Decimal;
}

export function futuresPnl(contracts: Decimal, fromPrice: Decimal, toPrice: Decimal, multiplier: Decimal): Decimal {
  return toPrice.minus(fromPrice).times(contracts).times(multiplier);
}

function contractPnl(positions: readonly FuturesPosition[], listed: ReadonlyMap<string, ContractPrices>): ContractPnl {
  const [{ contract, place }] = positions;
  const prices = listed.get(contract);
  if (!prices)
    throw new InputError(
      { en: `${contract} is not among the prices`, es: `${contract} no figura entre los precios` },
      { ...place, field: "Contract" },
    );
  const pnlOf = ({ contracts, tradePrice }: FuturesPosition): Decimal => {
    const fromPrice = tradePrice ?? prices.previousPrice;
    if (fromPrice) return futuresPnl(contracts, fromPrice, prices.settlementPrice, prices.multiplier);
    throw new InputError(
      {
        en: `${contract} has a carried position, so it needs this price`,
        es: `${contract} tiene posición abierta del día anterior, por lo que hace falta este precio`,
      },
      {
        ...prices.place,
        field: "Previous price",
      },
    );
  };
  const carriedPnl = sumDecimals(positions.filter((position) => !position.tradePrice).map(pnlOf));
  const tradedPnl = sumDecimals(positions.filter((position) => position.tradePrice).map(pnlOf));
  const closingContracts = sumDecimals(positions.map((position) => position.contracts));
  return { contract, closingContracts, carriedPnl, tradedPnl, pnl: carriedPnl.plus(tradedPnl) };
}

export function dailyPnl(
  positions: readonly FuturesPosition[],
  prices: ReadonlyMap<string, ContractPrices>,
): AccountPnl[] {
  return sortedGroups(positions, (position) => position.account).map((held) => {
    const contracts = sortedGroups(held, (position) => position.contract).map((rows) => contractPnl(rows, prices));
    return { account: held[0].account, contracts, pnl: sumDecimals(contracts.map((contract) => contract.pnl)) };
  });
}
