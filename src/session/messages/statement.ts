// ISO Interface v1.17, §6: the MT535 messages that make up BME's latest statement of balances.
import { groupBy } from "../../engine/collections";
import type { AccountType } from "../../engine/settlement/side";
import type { ClearingDay } from "../clearing-day";
import type { TableRow } from "../table-row";
import { END_OF_DAY, messageRows } from "./message-rows";

/** Each pair is the kind of balance that receives securities and the kind that delivers them. */
export const NET_KINDS = ["PENR", "PEND"];
export const GROSS_KINDS = ["BCOM", "BVEN"];
export const HELD_KIND = "BLOK";
/** Corporate actions, fails, special trades and deliveries of derivatives. EFPA, cash alone, has no direction. */
export const OTHER_RECEIPTS = ["PECA", "FCOM", "CPNT", "CDLV"];
export const OTHER_DELIVERIES = ["PEDA", "FVEN", "VPNT", "VDLV"];

export interface Statement {
  readonly rows: readonly TableRow[];
  /** The ISO timestamp up to which trades are in it. */
  readonly until: string;
  /** Balances of an earlier statement, or of a message that was sent again. */
  readonly superseded: readonly TableRow[];
}

function roundOf(row: TableRow): string {
  return row.text("Prepared").slice(0, 10) + (row.text("Frequency") === "EODX" ? END_OF_DAY : "");
}

export function latestStatement(day: ClearingDay): Statement | undefined {
  const all = messageRows(day, "MT535");
  if (all.length === 0) return undefined;
  const round = all.map(roundOf).reduce((latest, other) => (other > latest ? other : latest));
  const subject = (row: TableRow): string =>
    ["Receiver", "Settlement account", "Clearing member", "Position account", "ISIN", "SFT type", "Balance"]
      .map((column) => row.text(column))
      .concat(["Settlement date", "Trade date", "Page"].map((column) => String(row.number(column))))
      .join(" ");
  const inRound = all.filter((row) => roundOf(row) === round);
  const rows = [...groupBy(inRound, subject).values()].flatMap((sent) =>
    sent.filter((row) => row.text("Message reference") === sent[sent.length - 1].text("Message reference")),
  );
  const kept = new Set(rows);
  return {
    rows,
    until: round.endsWith(END_OF_DAY) ? round : inRound[inRound.length - 1].text("Prepared"),
    superseded: all.filter((row) => !kept.has(row)),
  };
}

/** An MT518 does not say whether its account is net or gross, but the kinds of balance in an MT535 do. */
export function accountTypesOf(day: ClearingDay): Map<string, AccountType> {
  const types = new Map<string, AccountType>();
  for (const row of messageRows(day, "MT535")) {
    const [account, kind] = [row.text("Position account"), row.text("Balance")];
    if (NET_KINDS.includes(kind)) types.set(account, "NET");
    else if (GROSS_KINDS.includes(kind) && !types.has(account)) types.set(account, "GROSS");
  }
  return types;
}
