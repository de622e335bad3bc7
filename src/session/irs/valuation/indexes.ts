import { remember } from "../../../engine/cache";
import { type Day, isoDay } from "../../../engine/calendar/day";
import { compareText, groupBy } from "../../../engine/collections";
import { VALUE_NEEDED } from "../../../engine/input-error";
import { indexKey, tenorKey } from "../../../engine/irs/risk-factor";
import { BENCHMARKS } from "../../../engine/rates/benchmarks";
import { describeIndexName, indexTenor } from "../../../engine/rates/index-name";
import type { Curve, FixingSeries, Knot, MarketIndex } from "../../../engine/rates/market";
import type { Table } from "../../../formats/table";
import { rowsOfTable, type TableRow } from "../../table-row";
import { groupRows, tenorSymbolIn } from "./contract-fields";

/** A rate of 100% or more is a percentage in a field that should hold a fraction. */
export function rateIn(row: TableRow, field: string): number {
  const rate = row.requiredNumber(field);
  return Math.abs(rate) < 1
    ? rate
    : row.refuse(field, {
        en: `${rate} is not a rate as a fraction (0.05 is 5%)`,
        es: `${rate} no es un tipo en tanto por uno (0,05 es el 5%)`,
      });
}

/** Where the tenor or the currency is left blank, the names, or the curve of the same ID, may still tell. */
function identify(
  row: TableRow,
  fields: { name: string; currency: string },
  tenorSymbol: string,
  curve?: Curve,
): MarketIndex {
  const name = row.text(fields.name).trim();
  const index = row.text("Index ID").trim() || name || row.refuse("Index ID", VALUE_NEEDED);
  const told = [describeIndexName(index), describeIndexName(name)];
  const stated = tenorSymbol === "" ? undefined : indexTenor(tenorSymbol);
  const tenor = [stated, ...told.map((each) => each.tenor), curve?.tenor].find((each) => each !== undefined) ?? null;
  const currency =
    row.code(fields.currency) ||
    (curve ?? BENCHMARKS.find(({ family }) => told.some((each) => each.family === family)))?.currency ||
    row.refuse(fields.currency, VALUE_NEEDED);
  return { index, name, currency, tenor, businessCentres: row.text("Index calendar") };
}

function knotOf(row: TableRow): Knot {
  const tenor = row.text("KnotPoint Symbol").trim() || tenorSymbolIn(row, "KnotPoint Period", "KnotPoint Multiplier");
  if (tenor === "") row.refuse("KnotPoint Symbol", VALUE_NEEDED);
  const maturity = row.requiredNumber("KnotPoint Maturity Date");
  const effective = row.optionalNumber("KnotPoint Effective Date") ?? undefined;
  return { tenor, effective, maturity, zeroRate: rateIn(row, "Zero Rate Curve value"), row: row.index };
}

function curveOf(rows: readonly TableRow[], valuationDay: Day): Curve {
  const [first] = rows;
  const tenorSymbol = first.optionalNumber("Index Multiplier")
    ? tenorSymbolIn(first, "Index Period", "Index Multiplier")
    : "";
  const identity = identify(first, { name: "Curve name", currency: "Index Currency" }, tenorSymbol);
  const seen = new Set<string | Day>();
  const knots = rows.map((row) => {
    const knot = knotOf(row);
    if (knot.maturity < valuationDay)
      row.refuse("KnotPoint Maturity Date", {
        en: "the knot is before the day of the files",
        es: "el nodo es anterior a la fecha de los ficheros",
      });
    if (seen.has(tenorKey(knot.tenor)))
      row.refuse("KnotPoint Symbol", {
        en: `${identity.index} has two ${knot.tenor} knots`,
        es: `${identity.index} tiene dos nodos ${knot.tenor}`,
      });
    if (seen.has(knot.maturity))
      row.refuse("KnotPoint Maturity Date", {
        en: `${identity.index} has two knots on ${isoDay(knot.maturity)}`,
        es: `${identity.index} tiene dos nodos el ${isoDay(knot.maturity)}`,
      });
    seen.add(tenorKey(knot.tenor)).add(knot.maturity);
    return knot;
  });
  return { ...identity, knots: knots.sort((left, right) => left.maturity - right.maturity) };
}

const NAMED_FOR_DISCOUNTING = /DISC|DESC|DSC/i;

/** A curve for each Index ID of CCURVES, and any discount curve under the same ID: by currency, overnight first. */
export function curvesOf(table: Table, valuationDay: Day): Curve[] {
  const byIndex = groupBy(rowsOfTable(table), (row) =>
    [
      indexKey(row.text("Index ID") || row.text("Curve name")),
      NAMED_FOR_DISCOUNTING.test(row.text("Curve name")),
    ].join(),
  );
  const order = ({ currency, tenor, index }: Curve): string =>
    `${currency} ${tenor === null ? "" : tenor.slice(-1) + tenor.padStart(4, "0")} ${index}`;
  const curves = [...byIndex.values()].map((rows) => curveOf(rows, valuationDay));
  const isNamed = ({ index, name }: Curve): boolean => NAMED_FOR_DISCOUNTING.test(`${index} ${name}`);
  const hasOvernightTwin = ({ currency }: Curve): boolean =>
    curves.some((other) => other.currency === currency && other.tenor === null && !isNamed(other));
  return curves
    .map((curve) =>
      isNamed(curve) && hasOvernightTwin(curve) ? { ...curve, tenor: null, isForDiscounting: true } : curve,
    )
    .sort((left, right) => compareText(order(left), order(right)));
}

/** A series for each index and tenor of CFIXING. A row with no rate is a fixing that is not there. */
export function fixingsOf(table: Table | undefined, curves: readonly Curve[]): FixingSeries[] {
  const rows = rowsOfTable(table).filter(
    (row) => row.code("Rate Type") !== "XRT" && row.optionalNumber("Interest rate") !== null,
  );
  const tenorSymbol = (row: TableRow): string =>
    (row.optionalNumber("Tenor multiplier") ? tenorSymbolIn(row, "Tenor period", "Tenor multiplier") : "") ||
    row.text("Tenor symbol");
  const spellings = groupRows(rows, "Index ID", "Index name", "Tenor symbol", "Tenor period");
  const series = new Map<string, MarketIndex & { rates: Map<Day, number> }>();
  const byMultiplier = (spelt: TableRow[]): TableRow[][] => [
    ...groupBy(spelt, (row) => row.optionalNumber("Tenor multiplier")).values(),
  ];
  for (const alike of [...spellings.values()].flatMap(byMultiplier)) {
    const [first] = alike;
    const curve = curves.find(
      ({ index, isForDiscounting }) => !isForDiscounting && indexKey(index) === indexKey(first.text("Index ID")),
    );
    const identity = identify(first, { name: "Index name", currency: "Index currency" }, tenorSymbol(first), curve);
    const key = `${indexKey(identity.index)} ${identity.tenor}`;
    const found = remember(series, key, () => ({ ...identity, rates: new Map<Day, number>() }));
    for (const row of alike) {
      const [day, rate] = [row.requiredNumber("Fixing Date"), rateIn(row, "Interest rate")];
      if ((found.rates.get(day) ?? rate) !== rate)
        row.refuse("Interest rate", {
          en: `${identity.index} has two different fixings for ${isoDay(day)}`,
          es: `${identity.index} tiene dos fixings distintos para el ${isoDay(day)}`,
        });
      found.rates.set(day, rate);
    }
  }
  return [...series.values()];
}
