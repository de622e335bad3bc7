import type { Day } from "../engine/calendar/day";
import { addTenor, parseTenor } from "../engine/calendar/tenor";
import { InputError, type Place } from "../engine/input-error";
import type { HedgingMarket } from "../engine/irs/position-size/adjustment";
import type { GenericPv01 } from "../engine/irs/position-size/hedge-ratio";
import { bucketSurvey, type BucketSurvey } from "../engine/irs/position-size/surcharge";
import { splitRiskFactor, tenorKey } from "../engine/irs/risk-factor";
import type { Text } from "../engine/text";
import { cellsOf, filledRows, numberArgument, textArgument, vectorArgument } from "../formats/arguments";
import { isBlank, isPadding } from "../formats/blank-cells";
import { PV01_BY_BUCKET, SURCHARGE, SURVEY } from "../formats/own/irs-ranges";
import { isNumberColumn, texts } from "../formats/table";
import { tableFromCells } from "../formats/table-from-cells";
import { type NumberRule, refuseValue } from "../formats/values/rules";
import { rowsOfTable } from "../session/table-row";

/** A tenor such as 10Y, 10Yr or a number of years, alone or at the end of a risk factor. */
export function tenorArgument(value: unknown, place: Place): string {
  const text = textArgument(value, place);
  const { index, tenor } = splitRiskFactor(text);
  const key = tenorKey(/^\d+$/.test(text) ? `${text}Y` : tenor || index);
  if (!parseTenor(key))
    throw new InputError(
      { en: `expected a tenor such as 10Y, not "${text}"`, es: `se esperaba un plazo como 10Y, no «${text}»` },
      place,
    );
  return key;
}

/** The unadjusted anniversary. `tenor` has been through `tenorArgument`. */
export function tenorDate(valueDate: Day, tenor: string): Day {
  return addTenor(valueDate, parseTenor(tenor) ?? { count: 0, unit: "day" });
}

export function requireRising(tenors: readonly string[], name: string): void {
  const dates = tenors.map((tenor) => tenorDate(0, tenor));
  if (dates.length === 0 || dates.some((date, position) => position > 0 && date <= dates[position - 1])) {
    throw new InputError(
      {
        en: "expected buckets from the shortest to the longest, each once",
        es: "se esperaban los tramos del más corto al más largo, una vez cada uno",
      },
      { argument: name },
    );
  }
}

/** The tenor in each label, such as "10Y swap", if all have one. */
function tenorsIn(labels: readonly string[]): string[] | undefined {
  const tenors = labels.map((label) => tenorKey(/(?<![\d.,])(\d+ ?[MY])(?!.*\d)/i.exec(label)?.[1] ?? ""));
  return tenors.every((tenor) => parseTenor(tenor)) ? tenors : undefined;
}

/** The positions of `labels` in the order of `buckets`. Labels that are no tenors stay as they come. */
function inBucketOrder(labels: readonly string[], buckets: readonly string[] | undefined, argument: string): number[] {
  const tenors = tenorsIn(labels);
  if (!tenors || !buckets) return [...labels.keys()];
  const positions = buckets.map((bucket) => tenors.indexOf(bucket));
  if (tenors.length === new Set(positions).size && !positions.includes(-1)) return positions;
  const wanted = [...new Set(buckets)].join(", ");
  const expected = { en: `the buckets ${wanted}, each once`, es: `los tramos ${wanted}, una vez cada uno` };
  return refuseValue(expected, tenors.join(", "), { argument });
}

/** The figures of a table such as BUCKET_PV01 or GENERIC_PV01 spills, by bucket; or the range as it is if it has no labels. */
function byBucket(
  value: unknown,
  argument: string,
  wanted?: readonly string[],
): { cells: unknown[][]; buckets?: readonly string[] } {
  const [header = [], ...body] = filledRows(value).map(({ cells }) => cells);
  const isText = (cell: unknown): boolean => typeof cell === "string" && /\p{L}/u.test(cell);
  if (!isText(header[1]) || !isText(body[0]?.[0])) return { cells: cellsOf(value) };
  const table = tableFromCells(value, PV01_BY_BUCKET, argument);
  const [labels, given] = [texts(table, "Bucket"), table.columns.filter(isNumberColumn)];
  const buckets = wanted ?? tenorsIn(labels);
  const headings = given.map(({ name }) => name);
  const columns = given.length > 1 ? inBucketOrder(headings, buckets, argument).map((at) => given[at]) : given;
  const cells = inBucketOrder(labels, buckets, argument).map((row) =>
    columns.map(({ values }) => (Number.isNaN(values[row]) ? null : values[row])),
  );
  return { cells, buckets };
}

export function bucketPv01Argument(value: unknown): { pv01: number[]; buckets?: readonly string[] } {
  const { cells, buckets } = byBucket(value, "bucketPv01");
  return { pv01: vectorArgument(cells, "bucketPv01"), buckets };
}

function genericMatrix(cells: readonly (readonly unknown[])[], size: number): GenericPv01 {
  const argument = "genericPv01";
  const isSpare = (row: readonly unknown[], position: number): boolean =>
    isPadding(position < size ? row.slice(size) : row);
  if (cells.length < size || cells.some((row) => row.length < size) || !cells.every(isSpare)) {
    const reason = {
      en: `expected ${size} rows and ${size} columns, or ${size} values in a line, not ${cells.length} by ${cells[0].length}`,
      es: `se esperaban ${size} filas y ${size} columnas, o ${size} valores en línea, no ${cells.length} por ${cells[0].length}`,
    };
    throw new InputError(reason, { argument });
  }
  const matrix = cells
    .slice(0, size)
    .map((row, bucket) =>
      row
        .slice(0, size)
        .map((cell, swap) =>
          isBlank(cell) ? 0 : numberArgument(cell, { argument, row: bucket + 1, field: `column ${swap + 1}` }),
        ),
    );
  const hasAny = (side: number): boolean =>
    matrix.some((row, bucket) => row.some((pv01, swap) => pv01 !== 0 && Math.sign(swap - bucket) === side));
  // The sweep would pass over all of it and quietly give the 2018 quotient.
  if (hasAny(-1) && !hasAny(1)) {
    throw new InputError(
      {
        en: "it looks transposed: a row is a bucket and a column a generic swap",
        es: "parece traspuesta: cada fila es un tramo y cada columna un swap genérico",
      },
      { argument },
    );
  }
  return matrix;
}

/** A square matrix, or one total PV01 for each bucket. */
export function genericPv01Argument(
  value: unknown,
  bucketCount: number,
  buckets: readonly string[] | undefined,
): { matrix: GenericPv01 } | { totals: number[] } {
  const argument = "genericPv01";
  const { cells } = byBucket(value, argument, buckets);
  const isMatrix = cells.length > 1 && cells[0].length > 1;
  // The sweep works down from the longest bucket.
  if (isMatrix && buckets) requireRising(buckets, "bucketPv01");
  const generics = isMatrix
    ? { matrix: genericMatrix(cells, bucketCount) }
    : { totals: vectorArgument(cells, argument) };
  const own = generics.matrix ? generics.matrix.map((row, bucket) => row[bucket]) : generics.totals;
  if (own.length !== bucketCount) {
    throw new InputError(
      {
        en: `expected ${bucketCount} values, one for each bucket, not ${own.length}`,
        es: `se esperaban ${bucketCount} valores, uno por tramo, no ${own.length}`,
      },
      { argument },
    );
  }
  if (own.includes(0)) {
    const reason = {
      en: `generic swap ${own.indexOf(0) + 1} has a PV01 of zero in its own bucket, so it cannot hedge it`,
      es: `el swap genérico ${own.indexOf(0) + 1} tiene un PV01 de cero en su tramo, por lo que no puede cubrirlo`,
    };
    throw new InputError(reason, { argument });
  }
  return generics.matrix ? { matrix: generics.matrix } : { totals: generics.totals };
}

type SurveyPlace = (part: "marketSize" | "multiple" | "surchargeBp", step: number) => Place;

function risingSurvey(
  marketSize: number,
  multiples: number[],
  surcharges: number[],
  placeOf: SurveyPlace,
): BucketSurvey {
  if (multiples.some((multiple, step) => step > 0 && multiple <= multiples[step - 1]))
    throw new InputError(
      {
        en: "expected rising multiples, such as 1, 2, 5, 10, 50",
        es: "se esperaban múltiplos crecientes, como 1, 2, 5, 10, 50",
      },
      placeOf("multiple", 0),
    );
  return bucketSurvey(
    multiples.map((multiple, step) => ({
      marketSize,
      multiple,
      surchargeBp: surcharges[step],
      placeOf: (part) => placeOf(part, step),
    })),
  );
}

/** Both may be in millions. But against a face amount in euros, a size in millions or thousands is 1,000 times too small. */
function marketSizeFor(faceAmount: number): NumberRule {
  return {
    holds: (size) => size >= 1e6 || size > Math.abs(faceAmount) / 1000,
    expected: {
      en: "a number above zero, in the face amount's unit",
      es: "un número mayor que cero, en la unidad del nominal",
    },
    meant: (millions) => millions * 1e6,
  };
}

export function bucketSurveyArgument(
  faceAmount: number,
  marketSize: unknown,
  multiples: unknown,
  surchargesBp: unknown,
): BucketSurvey {
  const names = { marketSize: "marketSize", multiple: "multiples", surchargeBp: "surchargesBp" };
  const size = numberArgument(marketSize, names.marketSize, marketSizeFor(faceAmount));
  const [steps, surcharges] = [
    vectorArgument(multiples, names.multiple),
    vectorArgument(surchargesBp, names.surchargeBp, SURCHARGE),
  ];
  if (steps.length !== surcharges.length) {
    const reason = {
      en: `expected ${steps.length} values, one for each of multiples, not ${surcharges.length}`,
      es: `se esperaban ${steps.length} valores, uno por múltiplo, no ${surcharges.length}`,
    };
    throw new InputError(reason, { argument: names.surchargeBp });
  }
  // Pairs of zeros at the end are empty cells, which some platforms pass as 0.
  const length = Math.max(1, steps.findLastIndex((multiple, step) => multiple !== 0 || surcharges[step] !== 0) + 1);
  return risingSurvey(size, steps.slice(0, length), surcharges, (part) => ({ argument: names[part] }));
}

export function surveyRange(value: unknown): { buckets: HedgingMarket["buckets"]; warnings: readonly Text[] } {
  const argument = "survey";
  const table = tableFromCells(value, SURVEY, argument);
  const headings = table.columns.slice(SURVEY.fields.length).map(({ name }) => name);
  if (table.rowCount === 0 || headings.length === 0) {
    const reason = {
      en: "expected a session cell, or the multiples over rows of bucket, market size and surcharges",
      es: "se esperaba una celda de sesión, o los múltiplos sobre filas de tramo, tamaño de mercado y sobrecostes",
    };
    throw new InputError(reason, { argument });
  }
  const multiples = headings.map((heading) => Number(heading.slice(1)));
  const buckets = rowsOfTable(table).map((row) => ({
    tenor: tenorArgument(row.text("Bucket"), row.place()),
    survey: risingSurvey(
      row.requiredNumber("Market size"),
      multiples,
      headings.map((heading) => row.requiredNumber(heading)),
      (part, step) => (part === "multiple" ? { argument: `${argument}, multiples` } : row.place(headings[step])),
    ),
  }));
  requireRising(
    buckets.map(({ tenor }) => tenor),
    argument,
  );
  return { buckets, warnings: table.warnings ?? [] };
}
