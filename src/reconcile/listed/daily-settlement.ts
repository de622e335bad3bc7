import { groupBy, sortedGroups } from "../../engine/collections";
import { Decimal, sumDecimals, ZERO } from "../../engine/decimal";
import { ifAvailable } from "../../engine/input-error";
import { optionPremium } from "../../engine/listed/daily-settlement";
import type { Text } from "../../engine/text";
import { accountIn, accountLabel } from "../../session/listed/accounts";
import { contractOf, multiplierOf } from "../../session/listed/contracts";
import { dailyVariationMargin, type Holding, holdingIn, lotOf, valueOfLines } from "../../session/listed/daily-lots";
import { keyOf } from "../../session/listed/file-row";
import type { FileSet } from "../../session/listed/file-set";
import type { TableRow } from "../../session/table-row";
import { measureOf, type Figure, toleranceOfLines, totalIn, type Worksheet } from "../worksheet";
import { emptyDoubt } from "./empty-files";
import { faultyLines } from "./ties";
import { expiryDoubt, lineCause, noLineIn, ROLLOVER, UNSETTLED, variationCause } from "./variation-causes";

const VARIATION = { en: "Variation margin", es: "Pérdidas y ganancias" };
const ON_LINES = { en: "on BME's own quantities", es: "con los volúmenes de BME" };
const FINAL_LESS_INITIAL = { en: "BME's final less initial value", es: "valor final menos inicial de BME" };
const PREMIUM = { en: "Premium", es: "Prima" };

/** Each holding once, with a row that names it. */
function holdingsIn(rows: readonly TableRow[]): { holding: Holding; row: TableRow }[] {
  const groups = sortedGroups(rows, (row) => keyOf(...Object.values(holdingIn(row))));
  return groups.map(([row]) => ({ holding: holdingIn(row), row }));
}

function subjectOf(
  segment: FileSet,
  row: TableRow,
  name: Text,
  ...details: Text[]
): Pick<Figure, "account" | "measure"> {
  const account = accountLabel(segment.day, accountIn(row, "position"), segment.segment);
  return { account, measure: measureOf(name, row.text("ContractCode"), ...details) };
}

function kindOf(segment: FileSet, row: TableRow): string | undefined {
  return ifAvailable(() => contractOf(segment, row.text("ContractCode")).kind);
}

/** A contract that we cannot look up might owe anything, so it is kept, to be shown as unchecked. */
function mayBe(segment: FileSet, kind: string): (row: TableRow) => boolean {
  return (row) => (kindOf(segment, row) ?? kind) === kind;
}

/** So that the ties of these lines are not counted as further causes. */
function noteFaults(
  sheet: Worksheet,
  segment: FileSet,
  lines: readonly TableRow[],
  field: string,
  work: () => Decimal,
): void {
  const value = ifAvailable(work);
  if (!value || sheet.matches({ account: "", measure: "", ...totalIn(lines, field) }, value)) return;
  for (const line of lines) faultyLines(segment).add(line);
}

function checkLines(sheet: Worksheet, segment: FileSet, lines: readonly TableRow[], name: Text, field: string): void {
  noteFaults(sheet, segment, lines, field, () => valueOfLines(segment, lines));
  sheet.check({ ...subjectOf(segment, lines[0], name, ON_LINES), ...totalIn(lines, field) }, () => ({
    value: valueOfLines(segment, lines),
    cause: () => lineCause(segment, lines),
    doubt: () => rolloverDoubt(lines),
  }));
  if (!ifAvailable(() => valueOfLines(segment, lines))) checkSubtraction(sheet, segment, lines, name, field);
}

/** Without contracts and prices, what is left to check is that each amount is the line's final less its initial value. */
function checkSubtraction(
  sheet: Worksheet,
  segment: FileSet,
  lines: readonly TableRow[],
  name: Text,
  field: string,
): void {
  const final = lines[0].table.name === "CVARMARGINPEND" ? "CurrGrossTradeAmt" : "SettlValue";
  const value = ifAvailable(() =>
    sumDecimals(lines.map((line) => line.availableDecimal(final).minus(line.availableDecimal("InitialValue")))),
  );
  if (!value) return;
  // Both values and their difference may each be rounded to the cent.
  const figure = { ...totalIn(lines, field), tolerance: toleranceOfLines(3 * lines.length), isTie: true };
  sheet.check({ ...subjectOf(segment, lines[0], name, FINAL_LESS_INITIAL), ...figure }, () => ({
    value,
    cause: () => ({ en: `This is not ${final} less InitialValue.`, es: `No es ${final} menos InitialValue.` }),
  }));
}

function rolloverDoubt(lines: readonly TableRow[]): Text | undefined {
  return lines.some((line) => line.text("PositionTradeIndicator") === "4") ? ROLLOVER : undefined;
}

function checkVariationMargin(sheet: Worksheet, segment: FileSet): void {
  const sources = ["COPENPOSITION", "CTRADES"];
  const lacking = [...sources, "CVARMARGIN"].filter((name) => !segment.has(name));
  const held = sources.flatMap((name) => segment.rows(name)).filter(mayBe(segment, "future"));
  const holdings = holdingsIn([...segment.rows("CVARMARGIN"), ...held]);
  if (holdings.length > 0) lacking.forEach((name) => sheet.missing(segment.fileName(name), VARIATION));

  for (const { holding, row } of holdings) {
    const lines = segment.where("CVARMARGIN", holding);
    const fromPositions = kindOf(segment, row) === "future" && sources.every((name) => segment.has(name));
    if (lines.length > 0 && !fromPositions) {
      checkLines(sheet, segment, lines, VARIATION, "VariationMargin");
      continue;
    }
    const reported = segment.has("CVARMARGIN") ? totalIn(lines, "VariationMargin") : { reported: null };
    noteFaults(sheet, segment, lines, "VariationMargin", () => dailyVariationMargin(segment, holding));
    const hasTrades = lines.some((line) => line.text("PositionTradeIndicator") === "2");
    sheet.check({ ...subjectOf(segment, row, VARIATION), ...reported }, () => ({
      value: dailyVariationMargin(segment, holding),
      cause: () => variationCause(segment, holding, lines),
      doubt: () =>
        segment.where("CTRADESNL", holding).length > 0
          ? UNSETTLED
          : (rolloverDoubt(lines) ??
            expiryDoubt(segment, holding, lines) ??
            emptyDoubt(segment, "CVARMARGIN", "COPENPOSITION", ...(hasTrades ? ["CTRADES"] : []))),
    }));
  }
}

function checkPremiums(sheet: Worksheet, segment: FileSet): void {
  const trades = segment.rows("CTRADES").filter(mayBe(segment, "option"));
  if (trades.length > 0 && !segment.has("CPREMIUMS")) sheet.missing(segment.fileName("CPREMIUMS"), PREMIUM);

  for (const { holding, row } of holdingsIn([...segment.rows("CPREMIUMS"), ...trades])) {
    const [ownTrades, ownLines] = [segment.where("CTRADES", holding), segment.where("CPREMIUMS", holding)];
    const byTrade = groupBy([...ownLines, ...ownTrades], (line) => line.key("TradeID", "Side"));
    for (const rows of [...byTrade.values()].sort(
      ([left], [right]) => (left.optionalNumber("TradeID") ?? 0) - (right.optionalNumber("TradeID") ?? 0),
    )) {
      const trade = rows.find((line) => line.table.name === "CTRADES");
      const lines = rows.filter((line) => line !== trade);
      const id = rows[0].text("TradeID");
      const reported = segment.has("CPREMIUMS") ? totalIn(lines, "Premium") : { reported: null };
      const subject = subjectOf(segment, row, PREMIUM, { en: `trade ${id}`, es: `operación ${id}` });
      sheet.check({ ...subject, ...reported, unstatedSign: `${segment.fileName("CPREMIUMS")} Premium` }, () => {
        segment.need("CTRADES");
        const doubt = (): Text | undefined => emptyDoubt(segment, "CTRADES", "CPREMIUMS");
        if (!trade) return { value: ZERO, cause: () => noLineIn("CTRADES", id), doubt };
        const [lot, multiplier] = [lotOf(trade, "Price"), multiplierOf(contractOf(segment, holding.ContractCode))];
        const working = `${lot.quantity.abs()} x ${lot.price} x ${multiplier}`;
        const cause = {
          en: `The trade in CTRADES comes to ${working}, which the buyer pays.`,
          es: `La operación de CTRADES suma ${working}, que paga el comprador.`,
        };
        return {
          value: optionPremium(lot, new Decimal(multiplier)),
          cause: () => (lines.length > 0 ? cause : noLineIn("CPREMIUMS", id)),
          doubt,
        };
      });
    }
  }
}

/** MEFFStation §12.1 to §12.4: the premiums, gains and losses of each position account and contract. */
export function checkDailySettlement(sheet: Worksheet, segment: FileSet): void {
  checkVariationMargin(sheet, segment);
  checkPremiums(sheet, segment);
  for (const [name, measure] of [
    ["CVARMARGINPEND", { en: "Pending variation margin", es: "Pérdidas y ganancias pendientes" }],
    ["CVALUATIONOTH", { en: "Change in value", es: "Variación de valor" }],
  ] as const) {
    for (const { holding } of holdingsIn(segment.rows(name))) {
      checkLines(sheet, segment, segment.where(name, holding), measure, "GrossTradeAmtDiff");
    }
  }
}
