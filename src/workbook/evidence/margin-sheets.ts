import { MARGIN_CURRENCY } from "../../engine/irs/exposure";
import { mporFactor, SCENARIO_HORIZON_DAYS } from "../../engine/irs/initial-margin";
import { english } from "../../engine/text";
import { LABELS } from "../../report/irs/labels";
import { type AccountOfDay, type Book, booksByCurrency } from "../../session/irs/trace";
import { LinkedSheet, native } from "../linked-sheet";
import type { SheetPlan } from "../sheet-plan";
import { addMarginInputs } from "./margin-inputs";
import { positionSizeSheet } from "./position-size-sheet";
import { addRanking } from "./ranking";
import { riskSheet } from "./risk-sheet";
import { scenarioSheets } from "./scenario-sheets";

const MEASURES = ["hvar", "es"] as const;
const TAIL_RULES = {
  hvar: "§1.1.4: the loss at the HVaR rank",
  es: "§1.2.6: the mean of the worst losses, as many as the ES count",
};
const ROOT = "MPOR root";

/** A step whose value is null could not be worked out from the files. */
type Step = readonly [label: string, value: number | null, formula: () => string, rule: string];

export interface MarginSheets {
  readonly summaries: readonly SheetPlan[];
  readonly data: readonly SheetPlan[];
  /** A step's cell, by its English label. */
  cellOf(label: string): string;
}

/** From the sensitivities and the shifts to total IM. `whole` is the account, whose HVaR and ES are known. */
export function marginSheets(account: AccountOfDay, whole: Book): MarginSheets {
  const { margin } = account;
  const { plan: riskPlan, risks } = riskSheet(account);
  const currencies = booksByCurrency(account);
  const books = [whole, ...currencies];
  const scenarios = MEASURES.map((measure) =>
    scenarioSheets(
      account,
      risks,
      books.map((book) => book[measure]),
    ),
  );
  const sheet = new LinkedSheet("Margin", "Initial margin, step by step, in euros");
  sheet.say("note", "Sections are those of C-IRS-05/2023, which numbers them as C-IRS-11/2018 does.");
  const inputs = addMarginInputs(
    sheet,
    account,
    MEASURES.map((measure, at) => ({ tail: whole[measure], ids: scenarios[at].cells[0].ids })),
  );

  const rankings = books.map((book, scope) => {
    const of = book === whole ? "" : ` ${book.currency}`;
    const ranking = new LinkedSheet(
      `Ranking${of}`,
      `The worst scenarios${of && ` of the${of} trades alone`}, in euros`,
    );
    ranking.say("note", "The empty rows fill for a longer tail. One that outgrows them gives #N/A.");
    const steps = MEASURES.map((measure, at): Step => {
      const formula = addRanking(
        ranking,
        book.exposures,
        book[measure],
        scenarios[at].cells[scope],
        inputs.tail(measure),
      );
      return [
        LABELS[measure] + of,
        book[measure].value,
        () => formula,
        `${TAIL_RULES[measure]}, on the sheet Ranking${of}`,
      ];
    });
    return {
      plan: ranking.plan({ columnWidths: [8, 24, 24, 24, 24, 28], printedRows: book === whole ? undefined : 0 }),
      steps,
    };
  });
  const adjustments = risks.flatMap((risk) => {
    const adjustment = margin.positionSizes.get(risk.currency);
    return adjustment ? [{ currency: risk.currency, ...positionSizeSheet(risk, adjustment) }] : [];
  });

  const cellOf = (label: string): string =>
    table.cell(
      steps.findIndex(([own]) => own === label),
      1,
    );
  const [base, psa, total] = [LABELS.baseIm, LABELS.psa, LABELS.totalIm].map(english);
  const larger = (scope: number): string => `MAX(${rankings[scope].steps.map(([label]) => cellOf(label)).join(",")})`;
  const unfloored = (): string => `${larger(0)}*${cellOf(ROOT)}`;
  const floor: Step = [
    "IM floor",
    margin.floor,
    () => `${inputs.floorFactor}*(${currencies.map((_, at) => larger(at + 1)).join("+")})*${cellOf(ROOT)}`,
    "Inferred: the floor factor x the sum of each currency's own base IM",
  ];
  const hasFloor = currencies.length > 0;
  const inEuros = adjustments.map(({ currency, total }) =>
    currency === MARGIN_CURRENCY ? total : `${total}*${inputs.spotRate(currency)}`,
  );
  const steps: Step[] = [
    ...rankings.flatMap((ranking) => ranking.steps),
    [
      ROOT,
      margin.mporDays && mporFactor(margin.mporDays),
      () => `SQRT(${inputs.mporDays}/${SCENARIO_HORIZON_DAYS})`,
      "§1.3: √(MPOR / 5)",
    ],
    ...(hasFloor ? [floor] : []),
    [
      base,
      margin.baseIm,
      () => (hasFloor ? `MAX(${unfloored()},${cellOf(floor[0])})` : unfloored()),
      `§1.3: the larger of HVaR and ES x the MPOR root${hasFloor ? ", or the floor if higher" : ""}`,
    ],
    margin.psaAsReported
      ? [psa, margin.psa, () => inputs.reportedPsa, "BME's own figure: not re-performed, and unchecked"]
      : [psa, margin.psa, () => inEuros.join("+"), "§3: the position size adjustment, on its own sheet"],
    [
      total,
      margin.totalIm,
      () => `${cellOf(base)}*${inputs.solvency}+${cellOf(psa)}+${inputs.opsm}`,
      "§2 and §4: base IM x the solvency multiplier + PSA + OPSM",
    ],
  ];
  const table = sheet.table(
    "Steps",
    [
      ["Step", "text"],
      ["Value", "amount"],
      ["Rule", "text"],
    ],
    steps.length,
    {
      rowFormats: steps.map(([label]) => (label === ROOT ? "ratio" : "amount")),
      lastRowIsTotal: true,
    },
  );
  table.fill(
    steps.map(([label, value, formula, rule]) =>
      value === null ? [label, null, "Not worked out: the cover says why"] : [label, native(formula(), value), rule],
    ),
  );
  const [own, ...ofCurrencies] = rankings.map(({ plan }) => plan);
  return {
    summaries: [sheet.plan({ columnWidths: [26, 18, 75] }), own, ...adjustments.map(({ plan }) => plan)],
    data: [...ofCurrencies, riskPlan, ...scenarios.flatMap(({ plans }) => plans)],
    cellOf,
  };
}
