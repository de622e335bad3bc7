// The netted MT518 trades of one set beside its MT535 balances. What the member receives is positive.
import { isoDay } from "../../engine/calendar/day";
import { type Decimal, sumDecimals, ZERO } from "../../engine/decimal";
import { at, ifAvailable, InputError } from "../../engine/input-error";
import type { Trade, TradePart } from "../../engine/settlement/instruction";
import type { AccountType } from "../../engine/settlement/side";
import { joinTexts, type Text } from "../../engine/text";
import type { HoldRule } from "../../session/messages/conventions";
import type { OpenTrade } from "../../session/messages/open-trades";
import { GROSS_KINDS, HELD_KIND, NET_KINDS, OTHER_DELIVERIES, OTHER_RECEIPTS } from "../../session/messages/statement";
import type { TableRow } from "../../session/table-row";
import { cellOf, type Check } from "../check";
import { compare, type Tolerance, unchecked } from "../compare";
import type { BalanceSet } from "./balance-sets";
import { EXACT, type RecordSubject, subjectAt, textBreak } from "./compare-fields";
import { splitHolds } from "./hold-conventions";

const RECEIPTS = [NET_KINDS[0], GROSS_KINDS[0], ...OTHER_RECEIPTS];
const UNITS: readonly (readonly [column: string, label: Text])[] = [
  ["Currency", { en: "currency", es: "divisa" }],
  ["Quantity type", { en: "units or nominal", es: "títulos o nominal" }],
];

/** One figure of the statement: the parts of trades that should make it, and the rows that state it. */
interface Figure {
  readonly securities: Text;
  readonly cash: Text;
  readonly parts: readonly TradePart[];
  readonly rows: readonly TableRow[];
}

export function subjectOf({ account, name, tradeDate }: BalanceSet, ...label: Text[]): RecordSubject {
  const date = tradeDate !== null && isoDay(tradeDate);
  const set = date ? { en: `${name}, traded ${date}`, es: `${name}, negociado el ${date}` } : name;
  return { account, measure: joinTexts([set, ...label], ": ") };
}

function engineTrade({ row, heldQuantity, ...trade }: OpenTrade, accountType: AccountType): Trade {
  return { ...trade, accountType, heldQuantity: trade.side === "SELL" ? heldQuantity : ZERO, place: row.place() };
}

function causeOfBreak(set: BalanceSet, figure: Figure, column: string, ours: Decimal, reported: Decimal): Text {
  const [row] = figure.rows;
  if (!row) {
    const trade = set.trades.find(({ id }) => id === figure.parts[0]?.trade.id) ?? set.trades[0];
    return at(trade.row.place(), {
      en: "the MT535 has no such balance for this trade.",
      es: "el MT535 no incluye ese saldo para esta operación.",
    });
  }
  const gap = ours.minus(reported);
  const sizeOf = (part: TradePart): Decimal => (column === "Cash" ? part.cash : part.securities);
  const id = figure.parts.find((part) => sizeOf(part).eq(gap))?.trade.id;
  const count = figure.parts.length;
  const cause =
    id !== undefined
      ? { en: `the difference is exactly trade ${id}.`, es: `la diferencia es exactamente la operación ${id}.` }
      : ours.eq(reported.neg())
        ? { en: "the size is the same but the direction is not.", es: "el importe coincide, pero no el sentido." }
        : {
            en: `the open MT518 trades (${count}) add up to another figure: a message may be missing.`,
            es: `las operaciones vivas de los MT518 (${count}) suman otra cifra: puede faltar un mensaje.`,
          };
  return at(row.place(column), cause);
}

function figureChecks(set: BalanceSet, figure: Figure, cashTolerance: Tolerance): Check[] {
  const { parts, rows } = figure;
  const [securities, cash] = [
    sumDecimals(parts.map((part) => part.securities)),
    sumDecimals(parts.map((part) => part.cash)),
  ];
  if (rows.length === 0 && securities.isZero() && cash.isZero()) return [];
  const direction = (row: TableRow): number => (RECEIPTS.includes(row.text("Balance")) ? 1 : -1);
  const check = (
    label: Text,
    column: string,
    ours: Decimal,
    signed: (amount: Decimal, row: TableRow) => Decimal,
  ): Check => {
    // A blank among the balances leaves the figure unchecked.
    const reported = ifAvailable(() => sumDecimals(rows.map((row) => signed(row.availableDecimal(column), row))));
    const cell = rows[0] && cellOf(rows[0].table, rows[0].index, column);
    const currency = column === "Cash" && (set.trades[0]?.row ?? rows[0]).text("Currency");
    return compare(
      { ...subjectOf(set, label), cell, ...(currency && { currency }) },
      ours.toNumber() + 0,
      reported ? reported.toNumber() + 0 : null,
      column === "Cash" ? cashTolerance : EXACT,
      () => causeOfBreak(set, figure, column, ours, reported as Decimal),
    );
  };
  // A delivery may be written with or without an N. A receipt with one is no receipt.
  return [
    check(figure.securities, "Quantity", securities, (amount, row) =>
      direction(row) > 0 ? amount : amount.abs().neg(),
    ),
    check(figure.cash, "Cash", cash, (amount, row) => amount.times(-direction(row))),
  ];
}

function figuresOf(set: BalanceSet, holds: HoldRule, others: readonly TableRow[]): Figure[] {
  const ofKinds = (...kinds: string[]): TableRow[] => set.balances.filter((row) => kinds.includes(row.text("Balance")));
  const [net, gross] = [ofKinds(...NET_KINDS), ofKinds(...GROSS_KINDS)];
  const isGross = net.length === 0 && gross.length > 0;
  const trades = set.trades.map((trade) => engineTrade(trade, isGross ? "GROSS" : "NET"));
  const { pending, held } = splitHolds(trades, holds);
  const oneSide = (isBuy: boolean): Pick<Figure, "parts" | "rows"> => ({
    parts: pending.filter((part) => (part.trade.side === "BUY") === isBuy),
    rows: [...gross, ...others].filter((row) => RECEIPTS.includes(row.text("Balance")) === isBuy),
  });
  const netFigure: Figure = {
    securities: { en: "net securities", es: "valores netos" },
    cash: { en: "net cash", es: "efectivo neto" },
    parts: pending,
    rows: [...net, ...others],
  };
  const grossFigures: Figure[] = [
    {
      securities: { en: "securities bought", es: "valores comprados" },
      cash: { en: "cash to pay", es: "efectivo a pagar" },
      ...oneSide(true),
    },
    {
      securities: { en: "securities sold", es: "valores vendidos" },
      cash: { en: "cash to receive", es: "efectivo a cobrar" },
      ...oneSide(false),
    },
  ];
  const heldFigure: Figure = {
    securities: { en: "held securities", es: "valores retenidos" },
    cash: { en: "held cash", es: "efectivo retenido" },
    parts: held,
    rows: ofKinds(HELD_KIND),
  };
  return [...(isGross ? [] : [netFigure]), ...(gross.length > 0 ? grossFigures : []), heldFigure];
}

/** Equal figures in different units are no match, and cannot be added up. */
function unitChecks(set: BalanceSet): Check[] {
  const rows = [...set.trades.map(({ row }) => row), ...set.balances];
  return UNITS.flatMap(([column, label]) => {
    const [first, ...rest] = rows.filter((row) => row.text(column) !== "");
    const other = rest.find((row) => row.text(column) !== first.text(column));
    if (!other) return [];
    const subject = subjectAt(subjectOf(set, label), other, column);
    const cause = {
      en: "the trades and balances of one security differ in this, so their figures are not compared.",
      es: "las operaciones y los saldos de un mismo valor difieren en esto, y sus cifras no se comparan.",
    };
    return [textBreak(subject, first.text(column), other.text(column), at(other.place(column), cause))];
  });
}

export function uncheckedBalance(set: BalanceSet, row: TableRow, cause: Text): Check {
  const column =
    ["Quantity", "Cash", "Total of other balances"].find((name) => row.optionalNumber(name) !== null) ??
    "Total securities";
  const subject = subjectAt(subjectOf(set, row.text("Balance") || "AGGR"), row, column);
  return unchecked(subject, cause, { reported: row.optionalNumber(column) });
}

const NOT_TOLD_APART: Text = {
  en: "The MT518 trades give no balance of this kind.",
  es: "Las operaciones de los MT518 no dan un saldo de este tipo.",
};

/** Fails, corporate actions and the like stay unchecked unless `countsOthers`. */
export function balanceChecks(set: BalanceSet, holds: HoldRule, countsOthers: boolean, tolerance: Tolerance): Check[] {
  const mixedUnits = unitChecks(set);
  if (mixedUnits.length > 0) return mixedUnits;
  const rest = set.balances.filter(
    (row) => ![...NET_KINDS, ...GROSS_KINDS, HELD_KIND, ""].includes(row.text("Balance")),
  );
  const kinds = countsOthers ? [...OTHER_RECEIPTS, ...OTHER_DELIVERIES] : [];
  const counted = rest.filter((row) => kinds.includes(row.text("Balance")));
  try {
    return [
      ...figuresOf(set, holds, counted).flatMap((figure) => figureChecks(set, figure, tolerance)),
      ...rest.filter((row) => !counted.includes(row)).map((row) => uncheckedBalance(set, row, NOT_TOLD_APART)),
    ];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const cause = joinTexts([{ en: "The trades cannot be netted:", es: "No se pueden compensar:" }, error.text]);
    return [unchecked(subjectOf(set), cause)];
  }
}
