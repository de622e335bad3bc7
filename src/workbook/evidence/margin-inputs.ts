import { MARGIN_CURRENCY } from "../../engine/irs/exposure";
import { type TailMeasure, tailSize } from "../../engine/irs/tail";
import { english, type Text } from "../../engine/text";
import { LABELS } from "../../report/irs/labels";
import type { Format } from "../../report/report";
import { spotEuroRate } from "../../session/irs/exchange-rates";
import { parametersOf } from "../../session/irs/parameters";
import type { AccountOfDay } from "../../session/irs/trace";
import { type LinkedSheet, native, span } from "../linked-sheet";
import type { Cell } from "../sheet-plan";
import type { TailCells } from "./ranking";

const FILE = "CMARGINPARAMETERS";
const UNCHECKED = {
  en: "BME's own figure, from CTOTALINITIALMARGIN: unchecked",
  es: "Cifra de BME, de CTOTALINITIALMARGIN: sin comprobar",
};

/** The address of an input, by its label. */
type Addresses = (label: Text) => string;
type Input = readonly [label: Text, value: number | ((at: Addresses) => Cell), format: Format, source: Text];

export interface MarginInputs {
  tail(measure: "hvar" | "es"): TailCells;
  spotRate(currency: string): string;
  readonly mporDays: string;
  readonly solvency: string;
  readonly floorFactor: string;
  readonly reportedPsa: string;
  readonly opsm: string;
}

const NAMES = {
  size: {
    hvar: { en: "HVaR rank", es: "Orden del HVaR" },
    es: { en: "ES count", es: "Escenarios promediados en el ES" },
  },
  worstCount: {
    hvar: { en: "HVaR worst scenarios", es: "Peores escenarios del HVaR" },
    es: { en: "ES worst scenarios", es: "Peores escenarios del ES" },
  },
  worseShare: { en: "Share of the rank before", es: "Peso del orden anterior" },
  mporDays: { en: "MPOR days", es: "Días de MPOR" },
  solvency: { en: "Solvency multiplier", es: "Multiplicador por solvencia" },
  floorFactor: { en: "IM floor factor", es: "Factor del suelo del IM" },
  reportedPsa: { en: "PSA as reported", es: "Ajuste por tamaño según BME" },
  opsm: { en: "OPSM as reported", es: "OPSM según BME" },
} as const;

function tailInputs(
  { day, settings }: AccountOfDay,
  { rule, scenarios }: TailMeasure,
  ids: readonly string[],
): Input[] {
  const { measure, size, worstCount } = rule;
  const [chosen, given] = [settings[`${measure}Confidence`], parametersOf(day)[`${measure}Confidence`]];
  const confidence = chosen ?? given;
  const worst: Input = [
    NAMES.worstCount[measure],
    worstCount,
    "integer",
    {
      en: `${FILE}, or else §1.2.6. Never fewer than the tail`,
      es: `${FILE} o, en su defecto, §1.2.6. Nunca menos que la cola`,
    },
  ];
  if (confidence === null || rule.worseShare || tailSize(scenarios.ids.length, confidence) !== size) {
    const source = {
      en: "Set by the user, or by a convention on the cover",
      es: "Fijado por el usuario o por una convención de la portada",
    };
    const share: Input[] = rule.worseShare
      ? [
          [
            NAMES.worseShare,
            rule.worseShare,
            "percent",
            { en: "An interpolated percentile", es: "Un percentil interpolado" },
          ],
        ]
      : [];
    return [[NAMES.size[measure], size, "integer", source], ...share, worst];
  }
  const label = { en: `${LABELS[measure]} confidence`, es: `Nivel de confianza del ${LABELS[measure]}` };
  // The inner ROUND keeps binary arithmetic from falling just short of a half. 99 or 0.01, typed for 99%, gives no rank.
  const formula = (at: Addresses): Cell =>
    native(
      `IF(AND(${at(label)}>=0.5,${at(label)}<1),MAX(1,ROUND(ROUND(ROWS(${span(ids)})*(1-${at(label)}),9),0)),NA())`,
      size,
    );
  return [
    [
      label,
      confidence,
      "percent",
      chosen === undefined ? FILE : { en: "Set by the user", es: "Fijado por el usuario" },
    ],
    [
      NAMES.size[measure],
      formula,
      "integer",
      {
        en: `${scenarios.ids.length} scenarios x (1 - confidence), rounded`,
        es: `${scenarios.ids.length} escenarios x (1 - nivel de confianza), redondeado`,
      },
    ],
    worst,
  ];
}

/** The parameters that this account's margin uses. `ids` are the scenarios' cells, for each of `tails`. */
export function addMarginInputs(
  sheet: LinkedSheet,
  account: AccountOfDay,
  tails: readonly { tail: TailMeasure; ids: readonly string[] }[],
): MarginInputs {
  const { day, margin } = account;
  const given = (label: Text, value: number | null, format: Format, source: Text): Input[] =>
    value === null ? [] : [[label, value, format, source]];
  const isMixed = new Set(margin.exposures.map(({ currency }) => currency)).size > 1;
  const converted = margin.psa === null || margin.psaAsReported ? [] : [...margin.positionSizes.keys()];
  const spotLabel = (currency: string): Text => ({ en: `Euros for one ${currency}`, es: `Euros por ${currency}` });
  const inputs = [
    ...tails.flatMap(({ tail, ids }) => tailInputs(account, tail, ids)),
    ...given(NAMES.mporDays, margin.mporDays, "integer", {
      en: `${FILE}, for a ${margin.accountClass ?? "house or client"} account`,
      es: `${FILE}, para una cuenta ${margin.accountClass ? { house: "propia", client: "de cliente" }[margin.accountClass] : "propia o de cliente"}`,
    }),
    ...given(NAMES.floorFactor, isMixed ? parametersOf(day).floorFactor : null, "percent", FILE),
    ...given(NAMES.solvency, margin.solvencyMultiplier, "ratio", FILE),
    ...converted
      .filter((currency) => currency !== MARGIN_CURRENCY)
      .flatMap((currency) => given(spotLabel(currency), spotEuroRate(day, currency), "ratio", "CSCENARIOS")),
    ...given(NAMES.reportedPsa, margin.psaAsReported ? margin.psa : null, "amount", UNCHECKED),
    ...given(
      NAMES.opsm,
      margin.opsm,
      "amount",
      margin.opsm === 0 ? { en: "BME reports none", es: "BME no comunica ninguno" } : UNCHECKED,
    ),
  ];
  const table = sheet.table(
    { en: "Parameters", es: "Parámetros" },
    [
      [{ en: "Parameter", es: "Parámetro" }, "text"],
      [{ en: "Value", es: "Valor" }, "amount"],
      [{ en: "Source", es: "Origen" }, "text"],
    ],
    inputs.length,
    {
      input: "numbers",
      rowFormats: inputs.map(([, , format]) => format),
      runsOn: true,
    },
  );
  const at: Addresses = (label) => {
    const row = inputs.findIndex(([own]) => english(own) === english(label));
    return row < 0 ? "NA()" : table.cell(row, 1);
  };
  table.fill(inputs.map(([label, value, , source]) => [label, typeof value === "number" ? value : value(at), source]));
  return {
    tail: (measure) => ({
      size: at(NAMES.size[measure]),
      worstCount: at(NAMES.worstCount[measure]),
      worseShare: at(NAMES.worseShare),
    }),
    spotRate: (currency) => at(spotLabel(currency)),
    mporDays: at(NAMES.mporDays),
    solvency: at(NAMES.solvency),
    floorFactor: at(NAMES.floorFactor),
    reportedPsa: at(NAMES.reportedPsa),
    opsm: at(NAMES.opsm),
  };
}
