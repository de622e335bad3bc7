// §3 of both IRS circulars in Excel's own functions, for the appendices and for an account's evidence alike.
import { sum } from "../engine/collections";
import { OFFSETTING_PAIRS, type PositionSizeAdjustment } from "../engine/irs/position-size/adjustment";
import { GENERIC_FACE_AMOUNT } from "../engine/irs/position-size/hedge-ratio";
import type { Text } from "../engine/text";
import { type Heading, type LinkedSheet, type LinkedTable, native, span } from "./linked-sheet";
import type { Cell } from "./sheet-plan";

/** Where one bucket's answers to the member survey stand. */
export interface SurveyCells {
  readonly marketSize: string;
  readonly multiples: readonly string[];
  readonly surchargesBp: readonly string[];
}

/** §3.1: a bucket's share of a tenor, which falls from all at its own date to nothing at its neighbours'. */
export function weightFormula(date: string, bucketDates: readonly string[], bucket: number): string {
  const slopes = [bucketDates[bucket - 1], bucketDates[bucket + 1]]
    .filter((neighbour) => neighbour !== undefined)
    .map((neighbour) => `(${date}-${neighbour})/(${bucketDates[bucket]}-${neighbour})`);
  return `MAX(0,MIN(${["1", ...slopes].join(",")}))`;
}

/** §3.3.2: the first figure up to the first multiple, linear between multiples, and the last slope beyond them. */
export function surchargeFormula(multiple: string, { multiples, surchargesBp }: SurveyCells): string {
  if (multiples.length === 1) return surchargesBp[0];
  const line = (from: string, to: string, fromBp: string, toBp: string): string =>
    `${fromBp}+(${multiple}-${from})*(${toBp}-${fromBp})/(${to}-${from})`;
  const [from, to, fromBp, toBp] = [multiples, surchargesBp].flatMap((cells) =>
    [cells.slice(0, -1), cells.slice(1)].map(span),
  );
  const [before, last, beforeBp, lastBp] = [...multiples.slice(-2), ...surchargesBp.slice(-2)];
  const between = `SUMPRODUCT((${multiple}>${from})*(${multiple}<=${to})*(${line(from, to, fromBp, toBp)}))`;
  const beyond = `MAX(0,${line(before, last, beforeBp, lastBp)})`;
  return `IF(${multiple}<=${multiples[0]},${surchargesBp[0]},IF(${multiple}>${last},${beyond},${between}))`;
}

/** C-IRS-11/2018 §3.4.2. Of two equal adjustments, the longer bucket's is the one dropped. */
export function offsetFormula(
  tenors: readonly string[],
  bucket: number,
  pv01s: readonly string[],
  gross: readonly string[],
): string {
  const pair = OFFSETTING_PAIRS.find((own) => own.includes(tenors[bucket]));
  const other = tenors.findIndex((tenor, at) => at !== bucket && pair?.includes(tenor));
  if (other < 0) return gross[bucket];
  const isSmaller = `${gross[bucket]}${bucket < other ? "<" : "<="}${gross[other]}`;
  return `IF(AND(${pv01s[bucket]}*${pv01s[other]}<0,${isSmaller}),0,${gross[bucket]})`;
}

export function genericPv01Inputs(
  sheet: LinkedSheet,
  title: Text,
  { buckets, genericPv01 }: PositionSizeAdjustment,
): LinkedTable {
  return sheet.list(
    title,
    [
      [{ en: "Bucket", es: "Tramo" }, "text"],
      ...buckets.map(({ tenor }): Heading => [{ en: `${tenor} swap`, es: `Swap a ${tenor}` }, "amount"]),
    ],
    buckets.map(({ tenor }, bucket) => [tenor, ...genericPv01[bucket]]),
    { input: "numbers" },
  );
}

interface Operands {
  /** Each bucket's formula. */
  readonly pv01s: readonly string[];
  readonly generics: LinkedTable;
  readonly surveys: readonly SurveyCells[];
}

/** §3.2 to §3.4, from each bucket's PV01 to the cost of its hedge. `total` is the adjustment's address. */
export function hedgeCostTable(
  sheet: LinkedSheet,
  title: Text,
  { buckets, circular, total }: PositionSizeAdjustment,
): { table: LinkedTable; total: string; fill(operands: Operands): void } {
  const isSwept = circular === "2023";
  const headings: Heading[] = [
    [{ en: "Bucket", es: "Tramo" }, "text"],
    ["PV01, §3.1", "amount"],
    [{ en: "Generic PV01", es: "PV01 genérico" }, "amount"],
    [{ en: "Hedge ratio, §3.2", es: "Ratio de cobertura, §3.2" }, "bp"],
    [{ en: "Face amount", es: "Nominal" }, "amount"],
    [{ en: "Times the market size", es: "Veces el tamaño de mercado" }, "bp"],
    [{ en: "Surcharge in bp, §3.3", es: "Sobrecoste en pb, §3.3" }, "bp"],
    ...(isSwept ? [] : [[{ en: "Before offset", es: "Antes de compensar" }, "amount"] as const]),
    [{ en: "Adjustment, §3.4", es: "Ajuste, §3.4" }, "amount"],
  ];
  const table = sheet.table(title, headings, buckets.length + 1, { lastRowIsTotal: true });
  const [, pv01, generic, ratio, face, multiple, surcharge, gross] = headings.map((_, at) => table.column(at));
  const last = headings.length - 1;
  const tenors = buckets.map(({ tenor }) => tenor);
  const fill = ({ pv01s, generics, surveys }: Operands): void => {
    const rows = buckets.map((own, at): Cell[] => {
      const longer = ratio.map((cell, swap) => `+${cell}*${generics.cell(at, swap + 1)}`).slice(at + 1);
      const swept = `-(${pv01[at]}${longer.join("")})/${generics.cell(at, at + 1)}`;
      return [
        own.tenor,
        native(pv01s[at], own.pv01),
        native(`SUM(${span(generics.column(at + 1))})`, own.genericTotalPv01),
        native(isSwept ? swept : `-${pv01[at]}/${generic[at]}`, own.ratio),
        native(`${ratio[at]}*${GENERIC_FACE_AMOUNT}`, own.faceAmount),
        native(`ABS(${face[at]})/${surveys[at].marketSize}`, Math.abs(own.faceAmount) / own.marketSize),
        native(surchargeFormula(multiple[at], surveys[at]), own.surchargeBp),
        native(`ABS(${ratio[at]}*${generic[at]})*${surcharge[at]}`, own.grossAdjustment),
        ...(isSwept ? [] : [native(offsetFormula(tenors, at, pv01, gross), own.adjustment)]),
      ];
    });
    const totals: Cell[] = ["Total", native(`SUM(${span(pv01)})`, sum(buckets.map((own) => own.pv01)))];
    totals[last] = native(`SUM(${span(table.column(last))})`, total);
    table.fill([...rows, Array.from(totals, (cell) => cell ?? null)]);
  };
  return { table, total: table.cell(buckets.length, last), fill };
}
