import { once } from "../../engine/cache";
import type { Day } from "../../engine/calendar/day";
import { compareText, groupBy } from "../../engine/collections";
import { sumDecimals } from "../../engine/decimal";
import { ifAvailable, MissingInputError } from "../../engine/input-error";
import { arrayMargin, type ArrayMargin, type MarginArray, priceMove } from "../../engine/listed/array-margin";
import { type Offset, offsetArrays, type OffsetRule } from "../../engine/listed/array-offsets";
import { finalMargin } from "../../engine/listed/final-margin";
import { chargePerDelta } from "../../engine/listed/time-spread";
import { distinctTexts, type Text } from "../../engine/text";
import type { TableRow } from "../table-row";
import { type Account, ofAccount } from "./accounts";
import { type Contract, contractOf, multiplierOf, pricesOf, typeCodes } from "./contracts";
import { valueOfLines } from "./daily-lots";
import { keyOf, positiveNumber } from "./file-row";
import type { FileSet } from "./file-set";
import { type MarginPosition, marginPositions, rowsOfMarginAccount } from "./margin-positions";
import { shortRecord, takenAsZero } from "./short-records";

export interface AccountArray extends ArrayMargin, Offset {
  readonly code: string;
  readonly currency: string;
  /** What the array's forwards and swaps have lost since they were traded; a gain is negative. */
  readonly pendingLoss: number;
  readonly finalMargin: number;
  /** Short records that could change this margin. */
  readonly doubts: readonly Text[];
}

/** MEFFStation §13.1: calculation type 2 is a second margin under regulatory limits, whose rule is not given. */
export function isOrdinaryCalculation(row: TableRow): boolean {
  return row.text("CalculationType") !== "2";
}

/** What the contract's delta is a delta of: an option's underlying, or the future itself. */
function deltaCode({ code, kind, terms }: Contract): string {
  return kind === "option" ? terms.text("MarginUnderlyingContractCode") : code;
}

/** A share or an index need not be in CCONTRACTS: MEFFStation §2.11 lists those in CUNDERLYINGS. */
function deltaTerms(segment: FileSet, contract: Contract): TableRow | undefined {
  return segment.where("CCONTRACTS", { ContractCode: deltaCode(contract) })[0];
}

/** An option on a future counts at the future's expiry. One on a share or an index counts at its own. */
function expiryOf(segment: FileSet, contract: Contract): Day {
  const underlying = deltaTerms(segment, contract);
  const type = underlying && segment.where("CCONTRTYP", typeCodes(underlying))[0];
  const futureExpiry = type?.text("SecurityType") === "S" ? null : underlying?.optionalNumber("MaturityDate");
  return futureExpiry ?? contract.terms.availableNumber("MaturityDate");
}

function settlementPrice(segment: FileSet, code: string): number {
  return pricesOf(segment, code).availableNumber("SettlPrice");
}

/** The older layout (v9.90) has no NumberOfColumnsLPos. They are then all that the records hold past the ordinary ones. */
function largeColumns(
  segment: FileSet,
  array: TableRow,
  held: readonly MarginPosition[],
): { count: number; isUneven: boolean } {
  const stated = array.optionalNumber("NumberOfColumnsLPos");
  if (stated !== null) return { count: stated, isUneven: false };
  const widths = held.flatMap(({ contract: { code: ContractCode } }) => [
    ...segment.some("CTHEORPRICES", { ContractCode }).map((row) => row.repeated("TheoreticalPrice").length),
    ...segment.some("CDELTAS", { ContractCode }).map((row) => row.repeated("Delta").length),
  ]);
  const isUneven = new Set(widths).size > 1;
  return { count: isUneven ? 0 : Math.max(0, widths[0] - positiveNumber(array, "NumberOfColumns")), isUneven };
}

/** MEFFStation §5.4 and §5.6: a record has the ordinary columns and then those for large positions. */
function scenarioColumns(
  segment: FileSet,
  name: string,
  field: string,
  code: string,
  ordinary: number,
  large: number,
): Float64Array {
  const expected = ordinary + large;
  return segment.keep(keyOf(name, code, `${ordinary}`, `${expected}`), () => {
    const sides = ["1", "2"].map((Side) => {
      const row = segment.one(name, { ContractCode: code, Side });
      const values = row.repeated(field);
      // MEFFStation §1.4.1: what follows the columns is a later version's field, if the record's own count agrees.
      const hasFurtherFields = values.length > expected && row.optionalNumber(`NumberOf${field}s`) === ordinary;
      if (values.length === expected || hasFurtherFields) return values.slice(0, expected);
      return row.unusable(field, {
        en: `has ${values.length} columns where CVALARRAYS gives ${expected}`,
        es: `tiene ${values.length} columnas donde CVALARRAYS indica ${expected}`,
      });
    });
    return Float64Array.from([
      ...sides.flatMap((side) => side.slice(0, ordinary)),
      ...sides.flatMap((side) => side.slice(ordinary)),
    ]);
  });
}

/** MEFFStation §5.1 has a line for each span of expiries. The nearest contract's stands for the array. */
function arrayParameters(segment: FileSet, { terms }: Contract): TableRow {
  const array = { ArrayCode: terms.text("ArrayCode") };
  const ofSpan = { ...array, ExpirySpan: terms.text("ExpirySpan") };
  const used = ["NumberOfColumns", "PriceIncFluctuation", "PriceDecFluctuation", "LargePosThreshold"];
  return segment.one("CVALARRAYS", segment.where("CVALARRAYS", ofSpan).length > 0 ? ofSpan : array, used);
}

function lossPerDelta(segment: FileSet, parameters: TableRow, nearest: Contract): number {
  const [rise, fall] = ["PriceIncFluctuation", "PriceDecFluctuation"].map((field) => parameters.availableNumber(field));
  const type = parameters.text("PriceFluctuationType");
  if (type === "T") return priceMove(rise, fall);
  if (type !== "P") parameters.unusable("PriceFluctuationType", { en: "is neither P nor T", es: "no es P ni T" });
  const spot = deltaTerms(segment, nearest)?.text("MarginUnderlyingContractCode") ?? "";
  const price = ifAvailable(() => settlementPrice(segment, spot)) ?? settlementPrice(segment, deltaCode(nearest));
  return priceMove(rise, fall, price);
}

const LARGE_LEFT_OUT: Text = {
  en: "no large-position column is used",
  es: "no se usa ninguna columna de grandes posiciones",
};

function largePositionDoubts(parameters: TableRow, large: ReturnType<typeof largeColumns>, netDelta: number): Text[] {
  const threshold = parameters.optionalNumber("LargePosThreshold");
  if (threshold === null) {
    return large.count > 0 || large.isUneven ? [shortRecord(parameters, "LargePosThreshold", LARGE_LEFT_OUT)] : [];
  }
  const lacksColumns = large.count === 0 && parameters.optionalNumber("NumberOfColumnsLPos") === null;
  const isLarge = threshold > 0 && Math.abs(netDelta) > threshold;
  return lacksColumns && isLarge ? [shortRecord(parameters, "NumberOfColumnsLPos", LARGE_LEFT_OUT)] : [];
}

function marginArrayOf(
  segment: FileSet,
  code: string,
  held: readonly MarginPosition[],
): MarginArray & { doubtsOf(margin: ArrayMargin): Text[] } {
  const dated = held.map((position) => ({ ...position, expiry: expiryOf(segment, position.contract) }));
  dated.sort((left, right) => left.expiry - right.expiry || compareText(left.contract.code, right.contract.code));
  const parameters = arrayParameters(segment, dated[0].contract);
  const [ordinary, large] = [positiveNumber(parameters, "NumberOfColumns"), largeColumns(segment, parameters, held)];
  // An expiry's price is its future's, if one is held.
  const priced = new Map(
    dated
      .toSorted((left, right) => Number(left.contract.kind !== "option") - Number(right.contract.kind !== "option"))
      .map(({ expiry, contract }) => [expiry, contract]),
  );
  const priceAt = (expiry: Day): number => settlementPrice(segment, deltaCode(priced.get(expiry) as Contract));
  const spreadRule = once(() => {
    const row = segment.one("CINTRASPR", { ArrayCode: code }, ["Spread", "MinimumValue", "Factor"]);
    const spread = row.optionalNumber("Spread") ?? 0;
    if (spread !== 0) return { spread, minimumValue: 0, factor: 0 };
    return { spread, minimumValue: row.availableNumber("MinimumValue"), factor: row.availableNumber("Factor") };
  });
  return {
    positions: dated.map(({ contract, contracts, expiry }) => ({
      units: contracts * multiplierOf(contract),
      expiry,
      prices: scenarioColumns(segment, "CTHEORPRICES", "TheoreticalPrice", contract.code, ordinary, large.count),
      deltas: scenarioColumns(segment, "CDELTAS", "Delta", contract.code, ordinary, large.count),
    })),
    columnsPerSide: ordinary,
    largePositionDelta: parameters.optionalNumber("LargePosThreshold") || Infinity,
    lossPerDelta: lossPerDelta(segment, parameters, dated[0].contract),
    timeSpreadCharge: (near, far) => chargePerDelta(spreadRule(), () => priceAt(far) - priceAt(near)),
    doubtsOf: ({ worst, worstOrdinary }) =>
      distinctTexts([
        ...held.flatMap(({ doubts = [] }) => doubts),
        ...largePositionDoubts(parameters, large, worstOrdinary.netDelta),
        ...(worst.timeSpreads.length > 0 ? takenAsZero(segment.where("CINTRASPR", { ArrayCode: code }), "Spread") : []),
      ]),
  };
}

/** MEFFStation §5.3: the credits between the arrays that an account holds. */
function offsetRules(segment: FileSet, codes: readonly string[]): OffsetRule[] {
  if (codes.length < 2) return [];
  segment.need("CINTERSPR");
  const rows = codes.flatMap((ArrayCode1) => segment.where("CINTERSPR", { ArrayCode1 }));
  return rows
    .filter((row) => codes.includes(row.text("ArrayCode2")))
    .map((row) => {
      const leg = (n: 1 | 2): OffsetRule["legs"][0] => ({
        array: row.text(`ArrayCode${n}`),
        deltasPerSpread: row.availableNumber(`OffsetMultiplier${n}`),
        discount: row.availableNumber(`GroupOffsetDiscount${n}`),
      });
      const [type, priority] = [row.text("DiscountType"), row.text("OffsetPriority")];
      if (type !== "P" && type !== "D") row.unusable("DiscountType", { en: "is neither P nor D", es: "no es P ni D" });
      if (!/^\d+$/.test(priority)) row.unusable("OffsetPriority", { en: "is not a number", es: "no es un número" });
      return { priority: Number(priority), legs: [leg(1), leg(2)], discountIn: type === "P" ? "percent" : "currency" };
    });
}

/** MEFFStation §12.3: forwards and swaps settle only at expiry, so until then their loss is covered by margin. */
export function pendingLosses(
  segment: FileSet,
  account: Account,
  positions: readonly MarginPosition[],
): Map<string, number> {
  if (positions.some(({ contract }) => contract.kind === "forward")) segment.need("CVARMARGINPEND");
  const lines = rowsOfMarginAccount(segment, "CVARMARGINPEND", account);
  const byContract = [...groupBy(lines, (row) => row.text("ContractCode"))];
  const byArray = groupBy(byContract, ([code]) => contractOf(segment, code).terms.text("ArrayCode"));
  return new Map(
    [...byArray].map(([array, contracts]) => [
      array,
      0 - sumDecimals(contracts.map(([, own]) => valueOfLines(segment, own))).toNumber(),
    ]),
  );
}

/** Every step of MEFFStation §13.1 for each array that a margin account holds. */
export function arraysOf(segment: FileSet, account: Account): AccountArray[] {
  const positions = marginPositions(segment, account, "array");
  const reported = segment.where("CINIMARGINCALC", ofAccount(account, "margin")).filter(isOrdinaryCalculation);
  return arraysHeld(segment, positions, () => pendingLosses(segment, account, positions), reported);
}

/** The same for any positions. BME's lines only choose among scenarios that tie. */
export function arraysHeld(
  segment: FileSet,
  positions: readonly MarginPosition[],
  pendingByArray: () => ReadonlyMap<string, number>,
  reported: readonly TableRow[] = [],
): AccountArray[] {
  if (positions.some(({ contract }) => contract.kind === "other")) {
    throw new MissingInputError({
      en: "The account holds contracts that are not futures, options, forwards or swaps, which have a method of their own.",
      es: "La cuenta tiene contratos que no son futuros, opciones, forwards ni swaps, y que tienen un método propio.",
    });
  }
  if (positions.length > 0) segment.need("CVALARRAYS", "CTHEORPRICES", "CDELTAS");
  const pending = pendingByArray();
  const byArray = groupBy(positions, ({ contract }) => contract.terms.text("ArrayCode"));
  const unheld = [...pending.keys()].find((code) => !byArray.has(code));
  if (unheld !== undefined) {
    throw new MissingInputError({
      en: `Array ${unheld} has pending variation margin and no position; where BME counts it is not known.`,
      es: `La matriz ${unheld} tiene pérdidas y ganancias pendientes y no tiene posición; no se sabe dónde las cuenta BME.`,
    });
  }
  const inOrder = [...byArray].sort(([left], [right]) => compareText(left, right));
  const arrays = inOrder.map(([code, held]) => {
    const array = marginArrayOf(segment, code, held);
    const row = reported.find((candidate) => candidate.text("ArrayCode") === code);
    const preferred = {
      worst: row?.optionalNumber("Scenario") ?? null,
      worstOrdinary: row?.optionalNumber("ScenarioIni") ?? null,
    };
    const currency = held[0].contract.type.text("Currency");
    const margin = arrayMargin(array, preferred);
    return { ...margin, code, currency, lossPerDelta: array.lossPerDelta, doubts: array.doubtsOf(margin) };
  });
  const offsets = offsetArrays(
    new Map(arrays.map((array) => [array.code, array])),
    offsetRules(segment, [...byArray.keys()]),
  );
  return arrays.map((array) => {
    const { credit, finalDelta, taken } = offsets.get(array.code) as Offset;
    const pendingLoss = pending.get(array.code) ?? 0;
    return {
      ...array,
      credit,
      finalDelta,
      taken,
      pendingLoss,
      finalMargin: finalMargin(array.worst.margin, credit, pendingLoss),
    };
  });
}
