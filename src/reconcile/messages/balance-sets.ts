// Brings together the trades and the MT535 balances of one account, security and date.
import { type Day, isoDay } from "../../engine/calendar/day";
import { compareText, groupBy } from "../../engine/collections";
import type { OpenTrade } from "../../session/messages/open-trades";
import type { TableRow } from "../../session/table-row";

export interface BalanceSet {
  readonly account: string;
  /** Its ISIN, settlement date and, where the statement tells them apart, its SFT type. */
  readonly name: string;
  readonly settlementDate: Day;
  /** Only the equity segment states balances by trade date. */
  readonly tradeDate: Day | null;
  readonly trades: readonly OpenTrade[];
  readonly balances: readonly TableRow[];
}

/** An MT518 and an MT535 name these columns alike. */
function securityKey(row: TableRow): string {
  return row.key("Position account", "ISIN", "Settlement date");
}

export function balanceSets(trades: readonly OpenTrade[], balances: readonly TableRow[]): BalanceSet[] {
  const tradesBySecurity = groupBy(trades, (trade) => securityKey(trade.row));
  const balancesBySecurity = groupBy(balances, securityKey);
  const keys = [...new Set([...tradesBySecurity.keys(), ...balancesBySecurity.keys()])].sort(compareText);
  return keys.flatMap((key) => {
    const [itsTrades, itsBalances] = [tradesBySecurity.get(key) ?? [], balancesBySecurity.get(key) ?? []];
    const byTradeDate = itsBalances.length > 0 && itsBalances.every((row) => row.optionalNumber("Trade date") !== null);
    const bySftType = itsBalances.some((row) => row.text("SFT type") !== "");
    const tradeDateOf = (row: TableRow): Day | null => (byTradeDate ? row.optionalNumber("Trade date") : null);
    const sftTypeOf = (row: TableRow): string => (bySftType ? row.text("SFT type") : "");
    const setKey = (row: TableRow): string => `${tradeDateOf(row)} ${sftTypeOf(row)}`;
    const tradesBySet = groupBy(itsTrades, (trade) => setKey(trade.row));
    const balancesBySet = groupBy(itsBalances, setKey);
    return [...new Set([...tradesBySet.keys(), ...balancesBySet.keys()])].sort(compareText).map((inSet): BalanceSet => {
      const [setTrades, setBalances] = [tradesBySet.get(inSet) ?? [], balancesBySet.get(inSet) ?? []];
      const row = setBalances[0] ?? setTrades[0].row;
      const settlementDate = row.requiredNumber("Settlement date");
      return {
        account: row.text("Position account"),
        name: [row.text("ISIN"), sftTypeOf(row), isoDay(settlementDate)].filter((part) => part !== "").join(" "),
        settlementDate,
        tradeDate: tradeDateOf(row),
        trades: setTrades,
        balances: setBalances,
      };
    });
  });
}
