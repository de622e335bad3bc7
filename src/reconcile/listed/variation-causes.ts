import { sumDecimals } from "../../engine/decimal";
import { ifAvailable } from "../../engine/input-error";
import type { Text } from "../../engine/text";
import { contractOf, multiplierOf, pricesOf } from "../../session/listed/contracts";
import { carriedPosition, type Holding, valueOfLines } from "../../session/listed/daily-lots";
import { signedQuantity } from "../../session/listed/file-row";
import type { FileSet } from "../../session/listed/file-set";
import type { TableRow } from "../../session/table-row";
import { toleranceOfLines } from "../worksheet";

const isCarried = (line: TableRow): boolean => line.text("PositionTradeIndicator") === "1";

export const ROLLOVER: Text = {
  en: "BME's lines include a rollover, whose closing price the specification does not give.",
  es: "Las líneas de BME incluyen un rollover, cuyo precio de cierre no indica la especificación.",
};

export const UNSETTLED: Text = {
  en: "CTRADESNL has trades that settle later, and the specification does not say whether the position includes them.",
  es: "CTRADESNL tiene operaciones que se liquidan después, y la especificación no dice si la posición las incluye.",
};

const EXPIRED: Text = {
  en: "The contract expired today and no position is left, so COPENPOSITION does not show what was carried. BME's own lines come to its figure.",
  es: "El contrato ha vencido hoy y no queda posición, por lo que COPENPOSITION no muestra la que se arrastraba. Las líneas de BME dan su cifra.",
};

/** The specification does not say that CTRADES has a trade for a position that expiry closes. */
export function expiryDoubt(segment: FileSet, holding: Holding, lines: readonly TableRow[]): Text | undefined {
  const { terms } = contractOf(segment, holding.ContractCode);
  const isGone =
    terms.optionalNumber("MaturityDate") === terms.availableNumber("SessionDate") &&
    segment.where("COPENPOSITION", holding).length === 0;
  if (!isGone || lines.length === 0) return undefined;
  const gap = ifAvailable(() =>
    valueOfLines(segment, lines).minus(sumDecimals(lines.map((line) => line.availableDecimal("VariationMargin")))),
  );
  const traded = lines.filter((line) => !isCarried(line));
  const isConsistent = gap?.abs().lte(toleranceOfLines(lines.length).absolute);
  return isConsistent && !tradeCause(segment.where("CTRADES", holding), traded) ? EXPIRED : undefined;
}

export function noLineIn(file: string, trade: string): Text {
  return { en: `Trade ${trade} is not in ${file}.`, es: `La operación ${trade} no está en ${file}.` };
}

function disagreement(line: TableRow, field: string, source: TableRow, sourceField: string): Text | undefined {
  const [here, there] = [line.optionalNumber(field), source.optionalNumber(sourceField)];
  if (here === null || there === null || here === there) return undefined;
  const trade = source.text("TradeID");
  const [left, right] = [`${line.table.name} ${field}`, `${source.table.name} ${sourceField}`];
  return {
    en: `${left} is ${here}, but ${right} is ${there}${trade && ` for trade ${trade}`}.`,
    es: `${left} es ${here}, pero ${right} es ${there}${trade && ` en la operación ${trade}`}.`,
  };
}

function firstOf<Item>(items: readonly Item[], cause: (item: Item) => Text | undefined): Text | undefined {
  for (const item of items) {
    const found = cause(item);
    if (found) return found;
  }
  return undefined;
}

/** When the quantities and initial prices agree, what is left is the settlement price or the arithmetic. */
export function lineCause(segment: FileSet, lines: readonly TableRow[]): Text {
  const code = lines[0].text("ContractCode");
  const multiplier = multiplierOf(contractOf(segment, code));
  return (
    firstOf(lines, (line) => disagreement(line, "SettlPrice", pricesOf(segment, code), "SettlPrice")) ?? {
      en: `BME's amount is not quantity x price change x ${multiplier}, the multiplier in CCONTRTYP.`,
      es: `El importe de BME no es volumen x variación de precio x ${multiplier}, el multiplicador de CCONTRTYP.`,
    }
  );
}

function tradeCause(trades: readonly TableRow[], lines: readonly TableRow[]): Text | undefined {
  const key = (row: TableRow): string => row.key("TradeID", "Side");
  const [linesByTrade, traded] = [new Map(lines.map((line) => [key(line), line])), new Set(trades.map(key))];
  return (
    firstOf(lines, (line) => (traded.has(key(line)) ? undefined : noLineIn("CTRADES", line.text("TradeID")))) ??
    firstOf(trades, (trade) => {
      const line = linesByTrade.get(key(trade));
      if (!line) return noLineIn("CVARMARGIN", trade.text("TradeID"));
      return disagreement(line, "Quantity", trade, "Quantity") ?? disagreement(line, "InitialPrice", trade, "Price");
    })
  );
}

function carriedCause(segment: FileSet, holding: Holding, lines: readonly TableRow[]): Text | undefined {
  const ours = carriedPosition(segment, holding);
  const theirs = ifAvailable(() => sumDecimals(lines.map((line) => signedQuantity(line)))) ?? ours;
  if (!ours.eq(theirs)) {
    return {
      en: `CVARMARGIN opens the day with ${theirs} contracts; COPENPOSITION less the day's trades gives ${ours}.`,
      es: `CVARMARGIN abre el día con ${theirs} contratos; COPENPOSITION menos las operaciones del día da ${ours}.`,
    };
  }
  const prices = pricesOf(segment, holding.ContractCode);
  return firstOf(lines, (line) => disagreement(line, "InitialPrice", prices, "PreviousDaySettlPrice"));
}

/** The first input on which BME's lines and the other files disagree. */
export function variationCause(segment: FileSet, holding: Holding, lines: readonly TableRow[]): Text {
  return (
    tradeCause(
      segment.where("CTRADES", holding),
      lines.filter((line) => !isCarried(line)),
    ) ??
    carriedCause(segment, holding, lines.filter(isCarried)) ??
    lineCause(segment, lines)
  );
}
