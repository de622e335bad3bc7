import { finalMargin, withBuffer } from "../../engine/listed/final-margin";
import type { Text } from "../../engine/text";
import type { AccountArray } from "../../session/listed/margin-arrays";
import { MODEL_TOLERANCE, type Tolerance } from "../compare";
import { comesFrom } from "./steps";
import type { Figure } from "../worksheet";

export interface ArrayColumn {
  readonly field: string;
  readonly name: Text;
  readonly kind: Pick<Figure, "unit" | "tolerance">;
  ours(array: AccountArray, bufferPercent: () => number): number;
  readonly inputs?: Text;
  readonly doubt?: Text;
  readonly hasUnstatedSign?: boolean;
}

/** BME's deltas may be printed to two decimals. */
export const DELTA_TOLERANCE: Tolerance = { absolute: 0.01, relative: 1e-6 };
const AMOUNT = { tolerance: MODEL_TOLERANCE };
const DELTA = { unit: "ratio", tolerance: DELTA_TOLERANCE } as const;
const SCENARIO = { unit: "count", tolerance: { absolute: 0, relative: 0 } } as const;
export const FINAL_MARGIN: Text = { en: "Final margin", es: "Garantía final" };

const VALUES = comesFrom("CMARGINOPENPOSITION, CTHEORPRICES, CCONTRTYP");

/** MEFFStation §13.1's columns that depend on one array alone, in the order in which they are worked out. */
export const OWN_COLUMNS: readonly ArrayColumn[] = [
  {
    field: "ScenarioIni",
    name: { en: "Worst ordinary scenario", es: "Peor escenario ordinario" },
    kind: SCENARIO,
    ours: (array) => array.worstOrdinary.scenario,
    inputs: VALUES,
  },
  {
    field: "NetDeltaIni",
    name: { en: "Net delta in it", es: "Delta neta en ese escenario" },
    kind: DELTA,
    ours: (array) => array.worstOrdinary.netDelta,
    inputs: comesFrom("CMARGINOPENPOSITION, CDELTAS"),
  },
  {
    field: "Scenario",
    name: { en: "Worst scenario", es: "Peor escenario" },
    kind: SCENARIO,
    ours: (array) => array.worst.scenario,
    inputs: comesFrom("CVALARRAYS, CTHEORPRICES"),
  },
  {
    field: "NetPositionMargin",
    name: { en: "Net position margin", es: "Garantía por posición neta" },
    kind: AMOUNT,
    ours: (array) => array.worst.netPositionMargin,
    inputs: VALUES,
  },
  {
    field: "LongPositionDelta",
    name: { en: "Long delta", es: "Delta comprada" },
    kind: DELTA,
    ours: (array) => array.worst.longDelta,
    inputs: comesFrom("CDELTAS"),
  },
  {
    field: "ShortPositionDelta",
    name: { en: "Short delta", es: "Delta vendida" },
    kind: DELTA,
    ours: (array) => array.worst.shortDelta,
    inputs: comesFrom("CDELTAS"),
    hasUnstatedSign: true,
  },
  {
    field: "NetDelta",
    name: { en: "Net delta", es: "Delta neta" },
    kind: DELTA,
    ours: (array) => array.worst.netDelta,
    inputs: comesFrom("CDELTAS"),
  },
  {
    field: "TimeSpreadMargin",
    name: { en: "Time-spread margin", es: "Garantía por time-spread" },
    kind: AMOUNT,
    ours: (array) => array.worst.timeSpreadMargin,
    inputs: comesFrom("CDELTAS, CINTRASPR, CCONTRSTAT"),
  },
  {
    field: "CommodityMargin",
    name: { en: "Margin before offsets", es: "Garantía antes de compensar" },
    kind: AMOUNT,
    ours: (array) => array.worst.margin,
  },
  {
    field: "PremiumMargin",
    name: { en: "Premium margin", es: "Garantía por prima" },
    kind: AMOUNT,
    ours: (array) => array.centralValue,
    doubt: {
      en: "The specification does not define this column. Ours is the cost of closing the position at today's prices.",
      es: "La especificación no define esta columna. La nuestra es el coste de cerrar la posición a los precios de hoy.",
    },
  },
  {
    field: "DeltaToOffset",
    name: { en: "Delta to offset", es: "Delta a compensar" },
    kind: DELTA,
    ours: (array) => array.deltaToOffset,
    inputs: comesFrom("CVALARRAYS, CCONTRSTAT"),
  },
];

/** Those that follow once the account's arrays offset each other. */
export const OFFSET_COLUMNS: readonly ArrayColumn[] = [
  {
    field: "InterCommoditySpreadCredit",
    name: { en: "Credit from other arrays", es: "Descuento por otras matrices" },
    kind: AMOUNT,
    ours: (array) => array.credit,
    inputs: comesFrom("CINTERSPR"),
    hasUnstatedSign: true,
  },
  {
    field: "FinalDelta",
    name: { en: "Final delta", es: "Delta final" },
    kind: DELTA,
    ours: (array) => array.finalDelta,
    inputs: comesFrom("CINTERSPR"),
  },
  {
    field: "NetCommodityMargin",
    name: { en: "Margin after offsets", es: "Garantía tras compensar" },
    kind: AMOUNT,
    ours: (array) => finalMargin(array.worst.margin, array.credit, 0),
  },
  {
    field: "PendingVariationMargin",
    name: { en: "Pending variation margin", es: "Pérdidas y ganancias pendientes" },
    kind: AMOUNT,
    ours: (array) => array.pendingLoss,
    inputs: comesFrom("CVARMARGINPEND"),
    hasUnstatedSign: true,
  },
  { field: "FinalCommodityMargin", name: FINAL_MARGIN, kind: AMOUNT, ours: (array) => array.finalMargin },
  {
    field: "IMIncreased",
    name: { en: "Final margin with buffer", es: "Garantía final con colchón" },
    kind: AMOUNT,
    ours: (array, bufferPercent) => withBuffer(array.finalMargin, bufferPercent()),
    inputs: comesFrom("CMARGINACCOUNTS"),
  },
];
