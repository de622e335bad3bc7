// Digital Assets General Conditions §1.14.1 (and §1.13): a defaulter's open position is torn up against opposite ones.
import { compareText, groupBy, sum } from "../collections";
import { Decimal } from "../decimal";
import { futuresPnl } from "../digital-assets/daily-pnl";
import { InputError, type Place } from "../input-error";
import type { AccountType } from "../settlement/side";

/** One non-defaulting account's position in the contract. */
export interface OpenAccount {
  readonly account: string;
  /** The member or client that it belongs to. */
  readonly holder: string;
  readonly accountType: AccountType;
  readonly longContracts: number;
  readonly shortContracts: number;
  /** When it last traded on the side opposite to the defaulter's, on any scale on which later is larger. */
  readonly lastTrade?: number;
  readonly place?: Place;
}

export interface TearUpTerms {
  /** Negative if the defaulter is short. */
  readonly defaulterContracts: number;
  readonly tearUpPrice: Decimal;
  readonly previousPrice: Decimal;
  readonly multiplier: Decimal;
}

export interface TornUpAccount {
  readonly account: OpenAccount;
  /** The most that it could be given. */
  readonly oppositeContracts: number;
  /** Its holder's whole share, which the holder's accounts divide. */
  readonly holderContracts: number;
  readonly contracts: number;
  /** Positive is credited to the account. */
  readonly cash: Decimal;
}

export interface TearUp {
  readonly accounts: readonly TornUpAccount[];
  readonly unallocatedContracts: number;
  /** An odd contract fell between two that last traded at the same time, and went by their codes. */
  readonly decidedByCode: boolean;
}

interface Claim {
  readonly name: string;
  readonly cap: number;
  readonly lastTrade?: number;
  readonly place?: Place;
}

function lastTradeOf({ name, lastTrade, place }: Claim): number {
  if (lastTrade !== undefined) return lastTrade;
  throw new InputError(
    {
      en: `the odd contracts go to the latest trades, so ${name} needs its time`,
      es: `los contratos sobrantes se asignan a las últimas operaciones, por lo que hace falta la hora de ${name}`,
    },
    {
      ...place,
      field: "Last trade",
    },
  );
}

/** Pro rata, rounded down; what cannot be divided goes one contract each to those that traded last. */
function allocate(volume: number, claims: readonly Claim[]): { shares: number[]; tied: boolean } {
  const total = sum(claims.map((claim) => claim.cap));
  if (volume >= total) return { shares: claims.map((claim) => claim.cap), tied: false };
  const shares = claims.map((claim) => new Decimal(volume).times(claim.cap).divToInt(total).toNumber());
  const odd = volume - sum(shares);
  if (odd === 0) return { shares, tied: false };
  // Each share is now below its cap, and there are fewer odd contracts than claims, so one round is enough.
  const latestFirst = claims
    .flatMap((claim, position) => (claim.cap > 0 ? [{ position, name: claim.name, time: lastTradeOf(claim) }] : []))
    .sort((left, right) => right.time - left.time || compareText(left.name, right.name));
  for (const { position } of latestFirst.slice(0, odd)) shares[position]++;
  return { shares, tied: latestFirst[odd - 1].time === latestFirst[odd].time };
}

export function tearUp(accounts: readonly OpenAccount[], terms: TearUpTerms): TearUp {
  const oppositeSign = -Math.sign(terms.defaulterContracts);
  const netOpposite = (account: OpenAccount): number => oppositeSign * (account.longContracts - account.shortContracts);
  const grossOpposite = (account: OpenAccount): number =>
    oppositeSign > 0 ? account.longContracts : account.shortContracts;
  const inOrder = [...accounts].sort(
    (left, right) => compareText(left.holder, right.holder) || compareText(left.account, right.account),
  );
  const holders = [...groupBy(inOrder, (account) => account.holder)].map(([name, own]) => {
    const claims = own.map((account): Claim => ({
      name: account.account,
      cap: account.accountType === "GROSS" ? grossOpposite(account) : Math.max(0, netOpposite(account)),
      lastTrade: account.lastTrade,
      place: account.place,
    }));
    const times = claims.flatMap((claim) => claim.lastTrade ?? []);
    const lastTrade = times.length === 0 ? undefined : times.reduce((latest, time) => Math.max(latest, time));
    // Only a member or client whose net position is opposite is affected, and only up to that position.
    return { name, own, claims, lastTrade, place: own[0].place, cap: Math.max(0, sum(own.map(netOpposite))) };
  });

  const volume = Math.abs(terms.defaulterContracts);
  const byHolder = allocate(volume, holders);
  const byAccount = holders.map((holder, position) => allocate(byHolder.shares[position], holder.claims));
  const tornUp = holders.flatMap((holder, position) =>
    byAccount[position].shares.map((contracts, within): TornUpAccount => ({
      account: holder.own[within],
      oppositeContracts: holder.claims[within].cap,
      holderContracts: byHolder.shares[position],
      contracts,
      // Marked from the last settlement price and closed at the tear-up price, so the day's own price drops out.
      cash: futuresPnl(new Decimal(contracts * oppositeSign), terms.previousPrice, terms.tearUpPrice, terms.multiplier),
    })),
  );
  return {
    accounts: tornUp,
    unallocatedContracts: volume - sum(byHolder.shares),
    decidedByCode: [byHolder, ...byAccount].some((allocation) => allocation.tied),
  };
}
