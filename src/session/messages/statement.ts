// ISO Interface v1.17, §6: the MT535 messages that make up BME's latest statement of balances.
import { addBusinessDays } from "../../engine/calendar/business-calendar";
import { isoDay, parseIsoDay } from "../../engine/calendar/day";
import { TARGET } from "../../engine/calendar/target";
import { groupBy } from "../../engine/collections";
import type { AccountType } from "../../engine/settlement/side";
import type { ClearingDay } from "../clearing-day";
import type { TableRow } from "../table-row";
import { messageRows } from "./message-rows";

/** Each pair is the kind of balance that receives securities and the kind that delivers them. */
export const NET_KINDS = ["PENR", "PEND"];
export const GROSS_KINDS = ["BCOM", "BVEN"];
export const HELD_KIND = "BLOK";
/** A total of other balances that no BREAK block details. */
export const UNDETAILED_KIND = "OTHR";
/** Corporate actions, fails, special trades and deliveries of derivatives. EFPA, cash alone, has no direction. */
export const OTHER_RECEIPTS = ["PECA", "FCOM", "CPNT", "CDLV"];
export const OTHER_DELIVERIES = ["PEDA", "FVEN", "VPNT", "VDLV"];

export interface Statement {
  readonly rows: readonly TableRow[];
  /** Every row of each run of pages from which `rows` takes any. */
  readonly runs: readonly (readonly TableRow[])[];
  /** The ISO timestamp up to which trades are in it. */
  readonly until: string;
  /** Balances of an earlier statement, or of a message that was sent again. */
  readonly superseded: readonly TableRow[];
}

/** Later than any time of day, in the order of ISO text. */
const END_OF_DAY = "T24";

/** ISO Interface §6.2, field 2: a reference starts with its session's date, even if the close runs past midnight. */
function roundOf(row: TableRow): string {
  const prepared = row.text("Prepared").slice(0, 10);
  if (row.text("Frequency") !== "EODX") return prepared;
  const before = isoDay(addBusinessDays(TARGET, Number(parseIsoDay(prepared)), -1));
  const isOfBefore = row.text("Message reference").startsWith(before.slice(2).replaceAll("-", ""));
  return (isOfBefore ? before : prepared) + END_OF_DAY;
}

/** Each first page starts a run, and the later pages of its account and date belong to it. */
function runsOf(rows: readonly TableRow[]): Map<TableRow, TableRow[]> {
  const runs = new Map<TableRow, TableRow[]>();
  const open = new Map<string, TableRow[]>();
  for (const message of groupBy(rows, (row) => row.key("Sender", "Message reference")).values()) {
    const [first] = message;
    const key = first.key("Sender", "Settlement account", "Settlement date");
    const run = (first.optionalNumber("Page") !== 1 && open.get(key)) || [];
    if (first.text("Continuation") !== "ONLY") open.set(key, run);
    for (const row of message) {
      run.push(row);
      runs.set(row, run);
    }
  }
  return runs;
}

/** A statement is complete (COMP), so what it says of a security replaces all that was said of it before. */
export function latestStatement(day: ClearingDay): Statement | undefined {
  const all = messageRows(day, "MT535");
  if (all.length === 0) return undefined;
  const rounds = groupBy(all, roundOf);
  const [round, inRound] = [...rounds].reduce((latest, other) => (other[0] > latest[0] ? other : latest));
  const runs = runsOf(inRound);
  const security = (row: TableRow): string =>
    row.key(
      "Settlement account",
      "Clearing member",
      "Position account",
      "ISIN",
      "SFT type",
      "Settlement date",
      "Trade date",
    );
  const rows = [...groupBy(inRound, security).values()].flatMap((sent) => {
    const inLastRun = sent.filter((row) => runs.get(row) === runs.get(sent[sent.length - 1]));
    const lastOfPage = new Map(inLastRun.map((row) => [row.optionalNumber("Page"), row.text("Message reference")]));
    return inLastRun.filter((row) => row.text("Message reference") === lastOfPage.get(row.optionalNumber("Page")));
  });
  const kept = new Set(rows);
  const prepared = inRound[inRound.length - 1].text("Prepared");
  return {
    rows,
    runs: [...new Set(rows.map((row) => runs.get(row) ?? []))],
    until: round > prepared ? round : prepared,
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
