// ISO Interface v1.17, §5: an MT518's cash against its own terms, and the other messages against their trade's MT518.
import { groupBy } from "../../engine/collections";
import { Decimal } from "../../engine/decimal";
import { cashAtPrice, repurchaseCash } from "../../engine/settlement/trade-cash";
import type { Text } from "../../engine/text";
import type { ClearingDay } from "../../session/clearing-day";
import { messageRows, tradeKey } from "../../session/messages/message-rows";
import type { TableRow } from "../../session/table-row";
import type { Tolerance } from "../compare";
import type { Worksheet } from "../worksheet";
import { addRecords, compareFields, countCheck, type FieldPair } from "./compare-fields";

const LABELS: Readonly<Record<string, Text>> = {
  Cash: { en: "cash", es: "efectivo" },
  Currency: { en: "currency", es: "divisa" },
  "Price currency": { en: "currency of the price", es: "divisa del precio" },
  "Fixed rate": { en: "repo rate", es: "tipo del repo" },
  "Quantity type": { en: "units or nominal", es: "títulos o nominal" },
  "Settlement participant": { en: "settlement participant", es: "entidad participante" },
  "Settlement account": { en: "settlement account", es: "cuenta de liquidación" },
  "Settlement place": { en: "CSD", es: "depositario central" },
  "Clearing member": { en: "clearing member", es: "miembro compensador" },
  Member: { en: "member", es: "miembro" },
  "Position account": { en: "position account", es: "cuenta de posición" },
  ISIN: "ISIN",
};
const PARTIES = ["Settlement participant", "Settlement account"];
const OTHER_NAME: Text = {
  en: "one message names it by its BIC and the other by a code, which cannot be compared.",
  es: "un mensaje lo indica por su BIC y el otro por un código, y no se pueden comparar.",
};
const ACCRUED: Text = {
  en: "the difference may be accrued interest or a coupon, which the message does not give.",
  es: "la diferencia puede ser cupón corrido o un cupón, que el mensaje no indica.",
};
const ADJUSTED: Text = {
  en: "a corporate action may have adjusted it.",
  es: "un evento corporativo puede haberlo ajustado.",
};
/** No bond accrues more than this part of its nominal between coupons. */
const MOST_ACCRUED = 0.15;
const BIC = /^[A-Z]{6}[A-Z0-9]{2}([A-Z0-9]{3})?$/;

const pairOf = (row: TableRow, column: string, ours: FieldPair["ours"], rest: Partial<FieldPair> = {}): FieldPair => ({
  label: LABELS[column],
  ours,
  reported: row.value(column),
  row,
  column,
  ...rest,
});

/** ISO Interface §6.2, field 10: NONE stands for a party that is not reported. A BIC's branch XXX may be left out. */
function samePairs(row: TableRow, trade: TableRow, ...columns: string[]): FieldPair[] {
  return columns.flatMap((column) => {
    const [ours, reported] = [trade.text(column), row.text(column)];
    if ([ours, reported].some((name) => name === "" || name === "NONE")) return [];
    const isSame = [`${ours}XXX`, ours.replace(/(?<=^.{8})XXX$/, "")].includes(reported);
    const doubt = /participant|member/i.test(column) && BIC.test(ours) !== BIC.test(reported) ? OTHER_NAME : undefined;
    return pairOf(row, column, isSame ? reported : ours, { doubt });
  });
}

function pricePairs(trade: TableRow, tolerance: Tolerance): FieldPair[] {
  const [quantity, price, cash] = ["Quantity", "Price", "Cash"].map((column) => trade.optionalDecimal(column));
  // Some of the CCP's own trades have no price or no quantity, and one that is free of payment no cash.
  if (!quantity || !price || !cash || price.isZero() || (cash.isZero() && trade.text("Payment") === "FREE")) return [];
  const isPercentage = trade.text("Price type") !== "ACTU";
  const ours = cashAtPrice(quantity, price, isPercentage)
    .abs()
    .times(cash.isNeg() ? -1 : 1);
  const mayBeAccrued = isPercentage && cash.minus(ours).abs().lte(quantity.times(MOST_ACCRUED));
  // The price may be the cash over the quantity, rounded to its last decimal.
  const rounding =
    price.decimalPlaces() < 4
      ? 0
      : cashAtPrice(quantity, new Decimal(0.5).div(10 ** price.decimalPlaces()), isPercentage).toNumber();
  return [
    pairOf(trade, "Cash", ours.toNumber(), {
      tolerance: { ...tolerance, absolute: Math.max(tolerance.absolute, rounding) },
      cause: { en: "it is not quantity x price.", es: "no es cantidad x precio." },
      doubt: mayBeAccrued ? ACCRUED : trade.text("Corporate action") === "" ? undefined : ADJUSTED,
    }),
    ...(isPercentage ? [] : [pairOf(trade, "Price currency", trade.text("Currency"))]),
  ];
}

/** Of a repo whose two legs are both there, and untouched by a closing trade. */
function repoPairs(legs: readonly TableRow[], tolerance: Tolerance): FieldPair[] {
  const dateOf = (leg: TableRow): number => leg.requiredNumber("Settlement date");
  const [opening, closing] = legs.toSorted((left, right) => dateOf(left) - dateOf(right));
  const [cash, rate] = [opening.optionalDecimal("Cash"), opening.optionalDecimal("Fixed rate")];
  if (legs.length !== 2 || !cash || !rate) return [];
  return [
    pairOf(closing, "Cash", repurchaseCash(cash, rate, dateOf(closing) - dateOf(opening)).toNumber(), {
      tolerance,
      cause: {
        en: "it is not the opening leg's cash with interest at the repo rate.",
        es: "no es el efectivo de la pata de ida con intereses al tipo del repo.",
      },
      doubt: closing.text("SFT type") === "BUSE" ? ACCRUED : undefined,
    }),
    ...(closing.text("Fixed rate") === "" ? [] : [pairOf(closing, "Fixed rate", rate.toNumber())]),
    ...samePairs(closing, opening, "Currency"),
  ];
}

/** Part of a trade takes its share of the cash. */
function sharePairs(row: TableRow, trade: TableRow, tolerance: Tolerance): FieldPair[] {
  const [part, whole, cash] = [
    row.optionalDecimal("Quantity"),
    trade.optionalDecimal("Quantity"),
    trade.optionalDecimal("Cash"),
  ];
  if (row.optionalNumber("Cash") === null || !part || !whole || !cash || whole.isZero()) return [];
  return [pairOf(row, "Cash", cash.times(part).div(whole).toNumber(), { tolerance })];
}

const OWN_TERMS: Text = {
  en: "the trade's own terms give another value.",
  es: "los datos de la propia operación dan otro valor.",
};
const IN_MT518: Text = { en: "the trade's MT518 gives another value.", es: "el MT518 de la operación da otro valor." };

/** A line for each field that differs, and one for all the messages of a type that agree. */
function checkMessages(sheet: Worksheet, what: Text, records: readonly (readonly FieldPair[])[], differs: Text): void {
  const checks = records
    .filter((pairs) => pairs.length > 0)
    .flatMap((pairs) => {
      const { row } = pairs[0];
      const measure = `${row.table.name} ${row.text("Trade") || row.text("ISIN")}`;
      return compareFields({ account: row.text("Position account"), measure }, pairs, differs);
    });
  const agreeing = checks.filter(({ status }) => status === "match");
  const all = {
    ...countCheck({ account: "", measure: what }, agreeing.length),
    pairs: agreeing.flatMap(({ pairs = [] }) => pairs),
  };
  const shown = [...(agreeing.length > 0 ? [all] : []), ...checks.filter(({ status }) => status !== "match")];
  addRecords(
    sheet,
    shown.map((check) => ({ ...check, isTie: differs === IN_MT518 })),
  );
}

export function checkTrades(
  sheet: Worksheet,
  day: ClearingDay,
  balances: readonly TableRow[],
  tolerance: Tolerance,
): void {
  const trades = messageRows(day, "MT518");
  const legs = trades.filter((row) => row.text("Common reference") !== "" && row.text("Position indicator") === "OPEP");
  const repos = [...groupBy(legs, (row) => row.key("Common reference", "ISIN", "Member", "Position account")).values()];
  const priced = {
    en: "MT518: trades whose cash is quantity x price",
    es: "MT518: operaciones cuyo efectivo es cantidad x precio",
  };
  checkMessages(
    sheet,
    priced,
    trades.map((trade) => pricePairs(trade, tolerance)),
    OWN_TERMS,
  );
  const repaid = { en: "MT518: repos that close at their rate", es: "MT518: repos que vencen a su tipo" };
  const ofRepos = repos.map((own) => repoPairs(own, tolerance));
  checkMessages(sheet, repaid, ofRepos, OWN_TERMS);
  sheet.take(repos.filter((_, place) => ofRepos[place].length > 0).flat(), "Fixed rate");

  const against = (
    type: string,
    rows: readonly TableRow[],
    keyOf: (row: TableRow) => string,
    columns: string[],
  ): void => {
    const byKey = groupBy(trades, keyOf);
    const records = rows.flatMap((row) => {
      const sales = (byKey.get(keyOf(row)) ?? []).filter((trade) => type === "MT535" || trade.text("Side") === "SELL");
      const candidates = (sales.length > 0 ? sales : (byKey.get(keyOf(row)) ?? [])).map((trade) => [
        ...samePairs(row, trade, ...PARTIES, ...columns),
        ...(type === "MT535" ? [] : sharePairs(row, trade, tolerance)),
      ]);
      // A balance stands for all its trades. Two segments may number a trade alike, so any one of those will do.
      const agrees = (pairs: FieldPair[]): boolean =>
        pairs.every(({ ours, reported }) => typeof ours === "number" || ours === reported);
      const meant = candidates.find((pairs) => agrees(pairs) === (type !== "MT535")) ?? candidates[0];
      return meant ? [meant] : [];
    });
    const measure = {
      en: `${type}: lines whose parties and cash agree with MT518`,
      es: `${type}: líneas cuyas partes y efectivo cuadran con MT518`,
    };
    checkMessages(sheet, measure, records, IN_MT518);
  };
  against("MT535", balances, (row) => row.key("Position account", "ISIN", "Settlement date"), [
    "Clearing member",
    "Settlement place",
  ]);
  against("MT538", messageRows(day, "MT538"), (row) => tradeKey(row), ["Currency", "Quantity type"]);
  against("MT530", messageRows(day, "MT530"), (row) => row.text("Trade"), ["Quantity type"]);
  against("MT548", messageRows(day, "MT548"), (row) => row.text("Trade"), [
    "ISIN",
    "Currency",
    "Quantity type",
    "Member",
    "Position account",
  ]);
}
