import { MARGIN_CURRENCY } from "../../engine/irs/exposure";
import { mporFactor, SCENARIO_HORIZON_DAYS } from "../../engine/irs/initial-margin";
import { en, english, es, type Text } from "../../engine/text";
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
  hvar: { en: "§1.1.4: the loss at the HVaR rank", es: "§1.1.4: la pérdida que ocupa el orden del HVaR" },
  es: {
    en: "§1.2.6: the mean of the worst losses, as many as the ES count",
    es: "§1.2.6: la media de las peores pérdidas, tantas como escenarios promedia el ES",
  },
};
const ROOT = { en: "MPOR root", es: "Raíz del MPOR" };

/** A step whose value is null could not be worked out from the files. */
type Step = readonly [label: Text, value: number | null, formula: () => string, rule: Text];

export interface MarginSheets {
  readonly summaries: readonly SheetPlan[];
  readonly data: readonly SheetPlan[];
  /** A step's cell, by its English label. */
  cellOf(label: Text): string;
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
  const sheet = new LinkedSheet(
    { en: "Margin", es: "Garantía" },
    { en: "Initial margin, step by step, in euros", es: "Garantía inicial, paso a paso, en euros" },
  );
  sheet.say("note", {
    en: "Sections are those of C-IRS-05/2023, which numbers them as C-IRS-11/2018 does.",
    es: "Los apartados son los de la C-IRS-05/2023, que los numera igual que la C-IRS-11/2018.",
  });
  const inputs = addMarginInputs(
    sheet,
    account,
    MEASURES.map((measure, at) => ({ tail: whole[measure], ids: scenarios[at].cells[0].ids })),
  );

  const rankings = books.map((book, scope) => {
    const of = book === whole ? "" : ` ${book.currency}`;
    const ranking = new LinkedSheet(
      { en: `Ranking${of}`, es: `Orden${of}` },
      {
        en: `The worst scenarios${of && ` of the${of} trades alone`}, in euros`,
        es: `Los peores escenarios${of && `, solo con las operaciones en${of}`}, en euros`,
      },
    );
    ranking.say("note", {
      en: "The empty rows fill for a longer tail. One that outgrows them gives #N/A.",
      es: "Las filas vacías se rellenan si la cola es más larga. Si no cabe en ellas, da #N/D.",
    });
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
        {
          en: en`${TAIL_RULES[measure]}, on the sheet Ranking${of}`,
          es: es`${TAIL_RULES[measure]}, en la hoja Orden${of}`,
        },
      ];
    });
    return {
      plan: ranking.plan({ columnWidths: [8, 16, 20, 20, 20, 24, 28], printedRows: book === whole ? undefined : 0 }),
      steps,
    };
  });
  const adjustments = risks.flatMap((risk) => {
    const adjustment = margin.positionSizes.get(risk.currency);
    return adjustment ? [{ currency: risk.currency, ...positionSizeSheet(risk, adjustment) }] : [];
  });

  const cellOf = (label: Text): string =>
    table.cell(
      steps.findIndex(([own]) => english(own) === english(label)),
      1,
    );
  const [base, psa, total] = [LABELS.baseIm, LABELS.psa, LABELS.totalIm];
  const larger = (scope: number): string => `MAX(${rankings[scope].steps.map(([label]) => cellOf(label)).join(",")})`;
  const unfloored = (): string => `${larger(0)}*${cellOf(ROOT)}`;
  const floor: Step = [
    { en: "IM floor", es: "Suelo del IM" },
    margin.floor,
    () => `${inputs.floorFactor}*(${currencies.map((_, at) => larger(at + 1)).join("+")})*${cellOf(ROOT)}`,
    {
      en: "Inferred: the floor factor x the sum of each currency's own base IM",
      es: "Inferido: el factor del suelo x la suma del IM base de cada divisa",
    },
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
      {
        en: `§1.3: the larger of HVaR and ES x the MPOR root${hasFloor ? ", or the floor if higher" : ""}`,
        es: `§1.3: el mayor de HVaR y ES x la raíz del MPOR${hasFloor ? ", o el suelo si es mayor" : ""}`,
      },
    ],
    margin.psaAsReported
      ? [
          psa,
          margin.psa,
          () => inputs.reportedPsa,
          {
            en: "BME's own figure: not re-performed, and unchecked",
            es: "Cifra de BME: no recalculada, y sin comprobar",
          },
        ]
      : [
          psa,
          margin.psa,
          () => inEuros.join("+"),
          {
            en: "§3: the position size adjustment, on its own sheet",
            es: "§3: el ajuste por tamaño de la posición, en su propia hoja",
          },
        ],
    [
      total,
      margin.totalIm,
      () => `${cellOf(base)}*${inputs.solvency}+${cellOf(psa)}+${inputs.opsm}`,
      {
        en: "§2 and §4: base IM x the solvency multiplier + PSA + OPSM",
        es: "§2 y §4: IM base x el multiplicador por solvencia + ajuste por tamaño + OPSM",
      },
    ],
  ];
  const table = sheet.table(
    { en: "Steps", es: "Pasos" },
    [
      [{ en: "Step", es: "Paso" }, "text"],
      [{ en: "Value", es: "Valor" }, "amount"],
      [{ en: "Rule", es: "Regla" }, "text"],
    ],
    steps.length,
    {
      rowFormats: steps.map(([label]) => (label === ROOT ? "ratio" : "amount")),
      lastRowIsTotal: true,
    },
  );
  table.fill(
    steps.map(([label, value, formula, rule]) =>
      value === null
        ? [label, null, { en: "Not worked out: the cover says why", es: "Sin calcular: la portada indica el motivo" }]
        : [label, native(formula(), value), rule],
    ),
  );
  const [own, ...ofCurrencies] = rankings.map(({ plan }) => plan);
  return {
    summaries: [sheet.plan({ columnWidths: [26, 18, 75] }), own, ...adjustments.map(({ plan }) => plan)],
    data: [...ofCurrencies, riskPlan, ...scenarios.flatMap(({ plans }) => plans)],
    cellOf,
  };
}
