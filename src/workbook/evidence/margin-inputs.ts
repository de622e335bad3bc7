import { MARGIN_CURRENCY } from "../../engine/irs/exposure";
import { type TailMeasure, tailSize } from "../../engine/irs/tail";
import { LABELS } from "../../report/irs/labels";
import type { Format } from "../../report/report";
import { spotEuroRate } from "../../session/irs/exchange-rates";
import { parametersOf } from "../../session/irs/parameters";
import type { AccountOfDay } from "../../session/irs/trace";
import { type LinkedSheet, native, span } from "../linked-sheet";
import type { Cell } from "../sheet-plan";
import type { TailCells } from "./ranking";

const FILE = "CMARGINPARAMETERS";
const UNCHECKED = "BME's own figure, from CTOTALINITIALMARGIN: unchecked";

/** The address of an input, by its label. */
type Addresses = (label: string) => string;
type Input = readonly [label: string, value: number | ((at: Addresses) => Cell), format: Format, source: string];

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
  size: { hvar: "HVaR rank", es: "ES count" },
  worstCount: { hvar: "HVaR worst scenarios", es: "ES worst scenarios" },
  worseShare: "Share of the rank before",
  mporDays: "MPOR days",
  solvency: "Solvency multiplier",
  floorFactor: "IM floor factor",
  reportedPsa: "PSA as reported",
  opsm: "OPSM as reported",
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
    `${FILE}, or else §1.2.6. Never fewer than the tail`,
  ];
  if (confidence === null || rule.worseShare || tailSize(scenarios.ids.length, confidence) !== size) {
    const source = "Set by the user, or by a convention on the cover";
    const share: Input[] = rule.worseShare
      ? [[NAMES.worseShare, rule.worseShare, "percent", "An interpolated percentile"]]
      : [];
    return [[NAMES.size[measure], size, "integer", source], ...share, worst];
  }
  const label = `${LABELS[measure]} confidence`;
  // The inner ROUND keeps binary arithmetic from falling just short of a half.
  const formula = (at: Addresses): Cell => native(`MAX(1,ROUND(ROUND(ROWS(${span(ids)})*(1-${at(label)}),9),0))`, size);
  return [
    [label, confidence, "percent", chosen === undefined ? FILE : "Set by the user"],
    [NAMES.size[measure], formula, "integer", `${scenarios.ids.length} scenarios x (1 - confidence), rounded`],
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
  const given = (label: string, value: number | null, format: Format, source: string): Input[] =>
    value === null ? [] : [[label, value, format, source]];
  const isMixed = new Set(margin.exposures.map(({ currency }) => currency)).size > 1;
  const converted = margin.psa === null || margin.psaAsReported ? [] : [...margin.positionSizes.keys()];
  const spotLabel = (currency: string): string => `Euros for one ${currency}`;
  const inputs = [
    ...tails.flatMap(({ tail, ids }) => tailInputs(account, tail, ids)),
    ...given(
      NAMES.mporDays,
      margin.mporDays,
      "integer",
      `${FILE}, for a ${margin.accountClass ?? "house or client"} account`,
    ),
    ...given(NAMES.floorFactor, isMixed ? parametersOf(day).floorFactor : null, "percent", FILE),
    ...given(NAMES.solvency, margin.solvencyMultiplier, "ratio", FILE),
    ...converted
      .filter((currency) => currency !== MARGIN_CURRENCY)
      .flatMap((currency) => given(spotLabel(currency), spotEuroRate(day, currency), "ratio", "CSCENARIOS")),
    ...given(NAMES.reportedPsa, margin.psaAsReported ? margin.psa : null, "amount", UNCHECKED),
    ...given(NAMES.opsm, margin.opsm, "amount", margin.opsm === 0 ? "BME reports none" : UNCHECKED),
  ];
  const table = sheet.table(
    "Parameters",
    [
      ["Parameter", "text"],
      ["Value", "amount"],
      ["Source", "text"],
    ],
    inputs.length,
    {
      input: "numbers",
      rowFormats: inputs.map(([, , format]) => format),
      runsOn: true,
    },
  );
  const at: Addresses = (label) => {
    const row = inputs.findIndex(([own]) => own === label);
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
