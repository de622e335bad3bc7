// MEFFStation §7, §8 and §12: what repeats a trade or a price, and price x quantity against cash.
import { Decimal, sumDecimals } from "../../engine/decimal";
import { contractValue } from "../../engine/listed/daily-settlement";
import type { Text } from "../../engine/text";
import { type Contract, contractOf, multiplierOf, pricesOf } from "../../session/listed/contracts";
import { signedQuantity } from "../../session/listed/file-row";
import type { FileSet } from "../../session/listed/file-set";
import type { TableRow } from "../../session/table-row";
import { emptyDoubt } from "./empty-files";
import { AS_COPIED, copied, type OfRow, type Tie, type Ties } from "./ties";

export const contractIn: OfRow<Contract> = (row, segment) => contractOf(segment, row.text("ContractCode"));
const pricesIn: OfRow<TableRow> = (row, segment) => pricesOf(segment, row.text("ContractCode"));

export const QUOTE_CURRENCY = copied("Currency", "CCONTRTYP", (row, segment) => contractIn(row, segment).type);

/** MEFFStation §12.3: the value of a repo or a bond trade is adjusted for interest, by a rule that is not given. */
export function valueAt(segment: FileSet, row: TableRow, quantity: Decimal, price: Decimal): Decimal {
  const contract = contractIn(row, segment);
  if (contract.kind === "other")
    contract.type.unusable("SecurityType", { en: "is not that of a derivative", es: "no es el de un derivado" });
  return contractValue({ quantity, price }, new Decimal(multiplierOf(contract)));
}

/** The session's trade that a row names, if it is there. */
function findTrade(segment: FileSet, codes: Record<string, string>): TableRow | undefined {
  return segment.where("CTRADES", codes)[0] ?? segment.where("CTRADESNL", codes)[0];
}

const sideOf = (row: TableRow): Record<string, string> => ({ TradeID: row.text("TradeID"), Side: row.text("Side") });

const tradeIn: OfRow<TableRow> = (row, segment) =>
  findTrade(segment, sideOf(row)) ?? segment.one("CTRADES", sideOf(row));

/** For files that also hold trades of earlier sessions, which no other file of the day has. */
const todaysTradeIn: OfRow<TableRow | undefined> = (row, segment) =>
  row.text("RegDate") === row.text("SessionDate") ? tradeIn(row, segment) : findTrade(segment, sideOf(row));

/** The specification calls it "nominal/effective", so the nominal of the contracts may be meant. */
function grossAmount(quantity: string): Tie {
  const size = (row: TableRow): Decimal => row.availableDecimal(quantity).abs();
  return {
    field: "GrossTradeAmt",
    against: `${quantity} x Price x PriceMultiplier`,
    ours(row, segment) {
      const value = valueAt(segment, row, size(row), row.availableDecimal("Price")).abs();
      return row.availableNumber("GrossTradeAmt") < 0 ? value.neg() : value;
    },
    otherwise(row, segment) {
      const { type, terms } = contractIn(row, segment);
      const multiplier = type.availableNumber("PriceMultiplier");
      const nominals = [
        type.optionalNumber("Nominal"),
        multiplier,
        multiplier * (terms.optionalNumber("StrikePrice") ?? 0),
      ];
      return nominals.flatMap((nominal) => (nominal ? size(row).times(nominal) : []));
    },
  };
}

/** MEFFStation §8.3: the settlement date is empty until a give-up is accepted. */
const isAccepted = (row: TableRow): boolean => row.table.name === "CTRANSFTRADES" || row.text("SettlDate") !== "";
const MOVES = ["CTRANSFTRADES", "CGIVEOUT"];
const MOVED_UNSEEN: Text = {
  en: "Part of the trade may have been transferred, given up or averaged, which the files given do not show.",
  es: "Parte de la operación puede haberse traspasado, cedido o promediado, y los ficheros aportados no lo muestran.",
};

const NO_CLOSING_TRADE: Text = {
  en: "The account of origin has no trade of this number, and the specification does not say how its side is registered.",
  es: "La cuenta de origen no tiene operación con este número, y la especificación no dice cómo se registra su lado.",
};

const LIVE_QUANTITY: Tie = {
  ...AS_COPIED,
  field: "NotTransferredQty",
  against: `Quantity - ${MOVES.join(" - ")}`,
  ours(row, segment) {
    const moves = MOVES.flatMap((name) =>
      segment.where(name, { PreviousTradeID: row.text("TradeID"), Side: row.text("Side") }).filter(isAccepted),
    );
    return row.availableDecimal("Quantity").minus(sumDecimals(moves.map((move) => move.availableDecimal("Quantity"))));
  },
  doubt(row, segment) {
    const isDerived = row.optionalNumber("NextTradeID") || row.text("PreviousTradeID") !== row.text("TradeID");
    const isLess = row.availableNumber("NotTransferredQty") < row.availableNumber("Quantity");
    return isLess && (isDerived || !MOVES.every((name) => segment.has(name))) ? MOVED_UNSEEN : undefined;
  },
};

/** MEFFStation §8.2 to §8.5: a move is registered as a trade in each account, and so reaches the positions. */
function moveTies(...accounts: string[]): Tie[] {
  const registered = (account: string): Tie[] => {
    const trade: OfRow<TableRow | undefined> = (row, segment) =>
      findTrade(segment, {
        TradeID: row.text("TradeID"),
        PositionAccount: row.text(account),
        ContractCode: row.text("ContractCode"),
      });
    const quantity: Tie = {
      ...AS_COPIED,
      field: "Quantity",
      against: `CTRADES (${account})`,
      ours(row, segment) {
        if (!isAccepted(row)) return undefined;
        segment.need("CTRADES", ...(row.text("SettlDate") > row.text("SessionDate") ? ["CTRADESNL"] : []));
        const found = trade(row, segment);
        // The account that gives a trade away takes its other side.
        const direction = /From|Out/.test(account) ? -1 : 1;
        return found ? signedQuantity(found).times(row.text("Side") === "1" ? direction : -direction) : 0;
      },
      doubt: (row, segment) =>
        emptyDoubt(segment, "CTRADES") ?? (account === "AccountFrom" && !trade(row, segment) && NO_CLOSING_TRADE),
    };
    return [quantity, copied("Price", quantity.against, trade)];
  };
  return [...accounts.flatMap(registered), grossAmount("Quantity")];
}

const indicatorOf = (row: TableRow): string => row.text("PositionTradeIndicator");
const valuedTrade: OfRow<TableRow | undefined> = (row, segment) =>
  indicatorOf(row) === "2"
    ? tradeIn(row, segment)
    : indicatorOf(row) === "3"
      ? (findTrade(segment, sideOf(row)) ?? segment.where("CHISTTRADES", sideOf(row))[0])
      : undefined;

const DEFERRED: Text = {
  en: "The contract also has a forward price, from which BME may value it.",
  es: "El contrato tiene también un precio forward, con el que BME puede valorarlo.",
};

function valuationTies(final: string): Tie[] {
  const value = (field: string, price: string): Tie => ({
    field,
    against: `Quantity x ${price} x PriceMultiplier`,
    ours: (row, segment) => valueAt(segment, row, signedQuantity(row), row.availableDecimal(price)),
  });
  const doubt: Tie["doubt"] = (row, segment) =>
    (indicatorOf(row) === "4" || Boolean(pricesIn(row, segment).optionalNumber("ForwardPrice"))) && DEFERRED;
  const carried: OfRow<TableRow | undefined> = (row, segment) =>
    indicatorOf(row) === "1" ? pricesIn(row, segment) : undefined;
  return [
    copied("Quantity", "CTRADES", (row, segment) => (indicatorOf(row) === "2" ? tradeIn(row, segment) : undefined)),
    copied("InitialPrice", "CTRADES", valuedTrade, "Price"),
    { ...copied("InitialPrice", "CCONTRSTAT", carried, "PreviousDaySettlPrice"), doubt },
    { ...copied("SettlPrice", "CCONTRSTAT", pricesIn), doubt },
    value("InitialValue", "InitialPrice"),
    value(final, "SettlPrice"),
    QUOTE_CURRENCY,
  ];
}

const TRADE = [QUOTE_CURRENCY, grossAmount("Quantity"), LIVE_QUANTITY];

export const sameAsTrade = (...fields: string[]): Tie[] =>
  fields.map((field) => copied(field, "CTRADES", todaysTradeIn));

export const TRADE_TIES: Ties = {
  CVARMARGIN: valuationTies("SettlValue"),
  CVALUATIONOTH: valuationTies("SettlValue"),
  CVARMARGINPEND: valuationTies("CurrGrossTradeAmt"),
  CPREMIUMS: [QUOTE_CURRENCY],
  CTRADES: TRADE,
  CTRADESNL: TRADE,
  CHISTTRADES: [
    ...sameAsTrade("PositionAccount", "Price", "Quantity", "NotTransferredQty"),
    grossAmount("NotTransferredQty"),
  ],
  CTRANSFTRADES: moveTies("AccountTo", "AccountFrom"),
  CGIVEOUT: moveTies("GiveOutAccount"),
  CGIVEIN: moveTies("GiveInAccount"),
  CGIVEINCLM: moveTies("GiveInAccount"),
};
