import { sum } from "../engine/collections";
import type { PositionSizeAdjustment } from "../engine/irs/position-size/adjustment";
import type { GenericPv01 } from "../engine/irs/position-size/hedge-ratio";
import type { Text } from "../engine/text";
import type { ReportColumn, ReportTable } from "./report";

const BUCKET: ReportColumn = { label: { en: "Bucket", es: "Tramo" }, format: "text" };
const PV01: ReportColumn = { label: "PV01", format: "amount" };
const EXTRAPOLATED: Text = { en: "Past the survey: extrapolated", es: "Fuera de la encuesta: extrapolado" };
const OFFSET: Text = { en: "Offset by its neighbour", es: "Compensado por el tramo vecino" };

export function bucketPv01Table(tenors: readonly string[], bucketPv01: readonly number[]): ReportTable {
  return {
    title: { en: "PV01 by bucket", es: "PV01 por tramo" },
    columns: [BUCKET, PV01],
    rows: tenors.map((tenor, bucket) => [tenor, bucketPv01[bucket]]),
  };
}

export function genericPv01Table(tenors: readonly string[], genericPv01: GenericPv01): ReportTable {
  return {
    title: { en: "PV01 of each generic swap of one million", es: "PV01 de cada swap genérico de un millón" },
    columns: [
      BUCKET,
      ...tenors.map((tenor): ReportColumn => ({
        label: { en: `${tenor} swap`, es: `Swap a ${tenor}` },
        format: "amount",
      })),
    ],
    rows: tenors.map((tenor, bucket) => [tenor, ...genericPv01[bucket]]),
  };
}

/** C-IRS-05/2023 §3, from each bucket's PV01 to the cost of its hedge. The last cell is the adjustment. */
export function positionSizeTable({ buckets, total }: PositionSizeAdjustment): ReportTable {
  const rows = buckets.map((bucket) => [
    bucket.tenor,
    bucket.pv01,
    bucket.genericTotalPv01,
    bucket.ratio,
    bucket.faceAmount,
    bucket.surchargeBp,
    bucket.adjustment !== bucket.grossAdjustment ? OFFSET : bucket.beyondSurvey ? EXTRAPOLATED : null,
    bucket.adjustment,
  ]);
  return {
    title: { en: "Position size adjustment", es: "Ajuste por tamaño de la posición" },
    columns: [
      BUCKET,
      PV01,
      { label: { en: "Generic PV01", es: "PV01 genérico" }, format: "amount" },
      { label: { en: "Hedge ratio", es: "Ratio de cobertura" }, format: "ratio" },
      { label: { en: "Face amount", es: "Nominal" }, format: "amount" },
      { label: { en: "Surcharge (bp)", es: "Sobrecoste (pb)" }, format: "bp" },
      { label: { en: "Note", es: "Nota" }, format: "text" },
      { label: { en: "Adjustment", es: "Ajuste" }, format: "amount" },
    ],
    rows: [...rows, ["Total", sum(buckets.map((bucket) => bucket.pv01)), null, null, null, null, null, total]],
    lastRowIsTotal: true,
  };
}
