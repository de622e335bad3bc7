import { groupBy } from "../../engine/collections";
import { bucketWeights } from "../../engine/irs/position-size/buckets";
import { riskFactorKey } from "../../engine/irs/risk-factor";
import type { Sensitivity } from "../../engine/irs/sensitivity";
import { en, es } from "../../engine/text";
import { bucketGridOf } from "../../session/irs/position-size";
import type { AccountOfDay } from "../../session/irs/trace";
import { type Heading, LinkedSheet, type LinkedTable, native, span } from "../linked-sheet";
import { weightFormula } from "../position-size-formulas";
import type { Cell, SheetPlan } from "../sheet-plan";

const FIRST_WEIGHT = 4;

/** One currency's sensitivities, and where they stand. */
export interface CurrencyRisk {
  readonly currency: string;
  readonly sensitivities: readonly Sensitivity[];
  readonly deltas: readonly string[];
  readonly gammas: readonly string[];
  /** §3.1: each bucket's formula. None if its position size adjustment was not worked out. */
  readonly bucketPv01s: readonly string[];
}

function addCurrency(
  sheet: LinkedSheet,
  { day, settings, margin }: AccountOfDay,
  currency: string,
  sensitivities: readonly Sensitivity[],
): CurrencyRisk {
  const tenors = margin.positionSizes.get(currency)?.buckets.map(({ tenor }) => tenor) ?? [];
  const grid = tenors.length > 0 ? bucketGridOf(day, currency, settings) : undefined;
  const dates: LinkedTable | undefined =
    grid &&
    sheet.list(
      { en: `${currency}: the buckets' dates`, es: `${currency}: fechas de los tramos` },
      [
        [{ en: "Bucket", es: "Tramo" }, "text"],
        [{ en: "Date", es: "Fecha" }, "date"],
      ],
      tenors.map((tenor, bucket) => [tenor, grid.bucketDates[bucket]]),
      { input: "numbers" },
    );
  const shares: Heading[] = [
    [{ en: "Date", es: "Fecha" }, "date"],
    ...tenors.map((tenor): Heading => [{ en: `Share of ${tenor}, §3.1`, es: `Peso en ${tenor}, §3.1` }, "percent"]),
  ];
  const table = sheet.table(
    { en: `${currency}: sensitivities, §1.1.2`, es: `${currency}: sensibilidades, §1.1.2` },
    [
      [{ en: "Risk factor", es: "Factor de riesgo" }, "text"],
      [{ en: "Delta per bp", es: "Delta por pb" }, "amount"],
      [{ en: "Gamma per bp²", es: "Gamma por pb²" }, "bp"],
      ...(grid ? shares : []),
    ],
    sensitivities.length,
    { input: "numbers" },
  );
  const sharesOf = (factor: string, row: number): Cell[] => {
    const date = grid?.maturities.get(riskFactorKey(factor));
    if (!grid || !dates || date === undefined) return [];
    const formula = (bucket: number): string =>
      weightFormula(table.cell(row, FIRST_WEIGHT - 1), dates.column(1), bucket);
    return [date, ...bucketWeights(date, grid.bucketDates).map((weight, bucket) => native(formula(bucket), weight))];
  };
  table.fill(
    sensitivities.map(({ factor, deltaPerBp, gammaPerBp2 }, row) => [
      factor,
      deltaPerBp,
      gammaPerBp2,
      ...sharesOf(factor, row),
    ]),
  );
  const [deltas, gammas] = [table.column(1), table.column(2)];
  const bucketPv01s = tenors.map((_, at) => `SUMPRODUCT(${span(deltas)},${span(table.column(FIRST_WEIGHT + at))})`);
  return { currency, sensitivities, deltas, gammas, bucketPv01s };
}

const NO_RISK: Sensitivity = { factor: "None", deltaPerBp: 0, gammaPerBp2: 0 };

/** The account's delta and gamma at each knot, and each knot's share in the buckets. */
export function riskSheet(account: AccountOfDay): { plan: SheetPlan; risks: CurrencyRisk[] } {
  const { exposures, fromTrades } = account.margin;
  const sheet = new LinkedSheet(
    { en: "Sensitivities", es: "Sensibilidades" },
    { en: "Delta and gamma by risk factor", es: "Delta y gamma por factor de riesgo" },
  );
  const source = fromTrades
    ? {
        en: "engine values, from the account's trades",
        es: "valores del motor, calculados con las operaciones de la cuenta",
      }
    : { en: "BME's own, from CSENSITIVITY", es: "las de BME, de CSENSITIVITY" };
  sheet.say("note", {
    en: en`Delta and gamma are ${source}. A factor with neither is left out.`,
    es: es`Delta y gamma son ${source}. Se omiten los factores sin ninguna de las dos.`,
  });
  const risks = [...groupBy(exposures, ({ currency }) => currency)].map(([currency, held]) => {
    const atRisk = held.flatMap((own) => own.sensitivities).filter((own) => own.deltaPerBp || own.gammaPerBp2);
    return addCurrency(sheet, account, currency, atRisk.length > 0 ? atRisk : [NO_RISK]);
  });
  return { plan: sheet.plan({ printedRows: 0 }), risks };
}
