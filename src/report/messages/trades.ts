import type { Day } from "../../engine/calendar/day";
import { groupBy } from "../../engine/collections";
import { InputError, MissingInputError } from "../../engine/input-error";
import { en, english, es, firstFew, type Text } from "../../engine/text";
import { type ClearingDay, findTable } from "../../session/clearing-day";
import { type OpenTrade, openTradesOf } from "../../session/messages/open-trades";
import { OPEN_TRADE_READINGS } from "../../engine/readings/messages";
import { accountTypesOf } from "../../session/messages/statement";
import type { Format, Report, ReportColumn, ReportValue } from "../report";
import { spillWithNotes } from "../settlement/notes";

export interface TradeFilter {
  readonly account?: string;
  /** Leaves out what was due before this day, and so has presumably settled. */
  readonly dueFrom?: Day;
}

const column = (label: Text, format: Format = "text"): ReportColumn => ({ label, format });

/** The English labels are the headers that netting and the fixed-income margin read. */
const COLUMNS: readonly ReportColumn[] = [
  column({ en: "Trade", es: "Operación" }),
  column({ en: "Account", es: "Cuenta" }),
  column({ en: "Account type", es: "Tipo de cuenta" }),
  column("ISIN"),
  column({ en: "Side", es: "Signo" }),
  column({ en: "Nominal", es: "Nominal" }, "amount"),
  column({ en: "Cash", es: "Efectivo" }, "amount"),
  column({ en: "Trade date", es: "Fecha de negociación" }, "date"),
  column({ en: "Settlement date", es: "Fecha de liquidación" }, "date"),
  column({ en: "Status", es: "Estado" }),
  column({ en: "Held quantity", es: "Cantidad retenida" }, "amount"),
  column({ en: "Kind", es: "Clase" }),
  column({ en: "Instruction type", es: "Tipo de instrucción" }),
];

const KINDS: Readonly<Record<string, string>> = { REPO: "REPO", BUSE: "SIMULTANEA" };

function tradeRow(trade: OpenTrade, accountType: string | undefined): ReportValue[] {
  const isWhollyHeld = trade.heldQuantity.gt(0) && trade.heldQuantity.eq(trade.quantity);
  return [
    trade.id,
    trade.account,
    accountType ?? null,
    trade.isin,
    trade.side,
    trade.quantity.toNumber(),
    trade.cash.toNumber(),
    trade.tradeDate,
    trade.settlementDate,
    isWhollyHeld ? "HELD" : "PENDING",
    trade.heldQuantity.isZero() ? null : trade.heldQuantity.toNumber(),
    KINDS[trade.row.text("SFT type")] ?? "OUTRIGHT",
    trade.row.text("Instruction type").replace(/^I(?=...$)/, "") || null,
  ];
}

/** Netting and margin add amounts up, and know one currency. */
function refuseSeveralCurrencies(trades: readonly OpenTrade[]): void {
  const currency = trades[0]?.row.text("Currency");
  const other = trades.find((trade) => trade.row.text("Currency") !== currency);
  if (!other) return;
  const reason = {
    en: `trade ${other.id} is in ${other.row.text("Currency")} and trade ${trades[0].id} in ${currency}`,
    es: `la operación ${other.id} está en ${other.row.text("Currency")} y la operación ${trades[0].id}, en ${currency}`,
  };
  throw new InputError(
    { en: en`${reason}; take one account at a time`, es: es`${reason}; tome las cuentas de una en una` },
    other.row.place("Currency"),
  );
}

function tradesOfAccount(trades: readonly OpenTrade[], code: string): OpenTrade[] {
  const byAccount = groupBy(trades, (trade) => trade.account);
  const accounts = [...byAccount.keys()].sort();
  // Excel turns a typed 001 into the number 1.
  const alike = accounts.filter((account) => /^\d+$/.test(account) && account.replace(/^0+/, "") === code);
  const found = byAccount.get(code) ?? (alike.length === 1 ? byAccount.get(alike[0]) : undefined);
  if (found) return found;
  throw new InputError(
    {
      en: en`"${code}" has no open trade; the accounts are ${firstFew(accounts, String, { most: 10 })}`,
      es: es`«${code}» no tiene operaciones vivas; las cuentas son ${firstFew(accounts, String, { most: 10 })}`,
    },
    {
      argument: "account",
    },
  );
}

/** The trades that the loaded MT518 messages leave open, as one table for netting and for the margin. */
export function openTradesReport(day: ClearingDay, { account, dueFrom }: TradeFilter = {}): Report {
  if (!findTable(day, "iso15022", "MT518"))
    throw new MissingInputError({ en: "no MT518 message is loaded", es: "no hay ningún mensaje MT518 cargado" }, [
      "MT518",
    ]);
  const { trades, warnings } = openTradesOf(day);
  const inAccount = account === undefined ? trades : tradesOfAccount(trades, account);
  const due = inAccount.filter((trade) => dueFrom === undefined || trade.settlementDate >= dueFrom);
  refuseSeveralCurrencies(due);
  const types = accountTypesOf(day);
  const earlier = inAccount.length - due.length;
  const leftOut: Text = {
    en: `Trades left out as settled, being due earlier: ${earlier}.`,
    es: `Operaciones excluidas por liquidadas, al vencer antes: ${earlier}.`,
  };
  const title = { en: "Open trades from MT518", es: "Operaciones vivas según los MT518" };
  const rows = due.map((trade) => tradeRow(trade, types.get(trade.row.text("Position account"))));
  return {
    title,
    tables: [{ title: { en: "Open trades", es: "Operaciones vivas" }, columns: COLUMNS, rows }],
    notes: OPEN_TRADE_READINGS.map(({ reading }) => reading),
    warnings: earlier > 0 ? [...warnings, leftOut] : warnings,
  };
}

/** Other functions read this spill row by row, so its warnings go in a last column and not in rows of their own. */
export function spillTrades({ tables: [table], warnings }: Report): (string | number)[][] {
  const rows = spillWithNotes({ title: table.title, tables: [table], warnings: [], notes: [] });
  if (warnings.length === 0) return rows;
  const cells = ["Warning", ...warnings.map(english)];
  const overflow = cells.splice(rows.length);
  if (overflow.length > 0) cells.push(`${cells.pop()} | ${english(firstFew(overflow, String, { most: 3 }))}`);
  return rows.map((row, position) => [...row, cells[position] ?? ""]);
}
