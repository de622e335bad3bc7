// MEFFStation §13.3, §13.4, §13.10, §14.5 and §16.3: back tests and stress tests, and the losses that margin would not cover.
import { Decimal } from "../../engine/decimal";
import { ifAvailable } from "../../engine/input-error";
import { uncoveredLoss } from "../../engine/listed/risk-tests";
import type { Text } from "../../engine/text";
import { accountIn, accountLabel, ofAccount } from "../../session/listed/accounts";
import { FileSet } from "../../session/listed/file-set";
import { stressPnlOf } from "../../session/listed/stress";
import { isScenarioResult } from "../../session/listed/scenario-model";
import type { TableRow } from "../../session/table-row";
import { MODEL_TOLERANCE } from "../compare";
import type { Worksheet } from "../worksheet";
import { emptyDoubt } from "./empty-files";
import { AS_COPIED, checkTies, copied, type OfRow, type Tie, type Ties } from "./ties";

const BY_SCENARIOS = "CSTRESSTESTINGSCENARIOMARAC";
const STRESS_LOSS: Text = { en: "Stress loss above margin", es: "Pérdida de estrés superior a la garantía" };
const BREACH: Text = { en: "Back-test breach", es: "Exceso en la prueba retrospectiva" };

const ofSameAccount = (row: TableRow, level: "margin" | "collateral"): Record<string, string> => ({
  ...ofAccount(accountIn(row, level), level),
  Currency: row.text("Currency"),
});
const settlementOf: OfRow<TableRow> = (row, segment) => segment.one("CACCOUNTSETTL", ofSameAccount(row, "margin"));
const scenarioResultOf: OfRow<TableRow | undefined> = (row, segment) =>
  segment.some("CTOTALINITIALMARGIN", ofSameAccount(row, "margin")).find(isScenarioResult);

const dailyLosses = (row: TableRow): number[] =>
  [1, 2, 3, 4, 5].flatMap((days) => row.optionalNumber(`${days}DayRisk`) ?? []);

/** The specification names these losses and gives them no sign, so a negative one may be a gain or a loss. */
function excessTie(field: string, loss: string): Tie {
  const [lossIn, marginIn] = [loss, "InitialMargin"].map((name) => (row: TableRow) => row.availableNumber(name));
  return {
    field,
    against: `${loss} - InitialMargin`,
    // Where the margin covers the loss, a file may show zero or what is left over.
    ours: (row) =>
      row.availableNumber(field) < 0 ? lossIn(row) - marginIn(row) : uncoveredLoss(lossIn(row), marginIn(row)),
    otherwise: (row) => {
      const excess = new Decimal(uncoveredLoss(Math.abs(lossIn(row)), Math.abs(marginIn(row))));
      return [excess, excess.neg()];
    },
  };
}

const worstPnl = (kind: "Hist" | "Hypo", name: Text): Tie => ({
  field: `Worst${kind}ScenarioP&L`,
  name,
  against: "CMARGINOPENPOSITION, CSCENARIOS, CSTRESSTESTPARAMETERS",
  tolerance: MODEL_TOLERANCE,
  hasUnstatedSign: true,
  ours: (row, segment) => stressPnlOf(segment, accountIn(row, "margin"), kind, "ReturnShiftNonScalated"),
  otherwise: (row, segment) => [
    new Decimal(stressPnlOf(segment, accountIn(row, "margin"), kind, "ReturnShiftScalated")),
  ],
  doubt: (_, segment) => emptyDoubt(segment, "CMARGINOPENPOSITION"),
});

const TIES = {
  CBACKTESTING: [
    {
      field: "MaximumRisk",
      against: "max(1DayRisk ... 5DayRisk)",
      ours: (row) => (dailyLosses(row).length > 0 ? Math.max(...dailyLosses(row)) : undefined),
      otherwise: (row) =>
        [Math.min(...dailyLosses(row)), Math.max(0, ...dailyLosses(row))].map((loss) => new Decimal(loss)),
    },
    excessTie("UncoveredRisk", "MaximumRisk"),
  ],
  CSTRESSTESTING: [
    { ...copied("InitialMargin", "CACCOUNTSETTL", settlementOf), unit: "amount", tolerance: undefined },
    excessTie("StressTestRisk", "WorstScenarioMargin"),
  ],
  [BY_SCENARIOS]: [
    worstPnl("Hist", { en: "Worst historical P&L (inferred)", es: "Peor PyG histórica (inferida)" }),
    worstPnl("Hypo", { en: "Worst hypothetical P&L (inferred)", es: "Peor PyG hipotética (inferida)" }),
    copied("IliquiditySurcharge", "CTOTALINITIALMARGIN", scenarioResultOf),
  ],
  CSTRESSTESTINGSCENARIOCOLAC: [
    copied(
      "InitialMarginPosted",
      "CCPACCOUNTSETTL",
      (row, { day, family }) => new FileSet(day, family).one("CCPACCOUNTSETTL", ofSameAccount(row, "collateral")),
      "InitialMarginPledged",
    ),
  ].map((tie) => ({
    ...tie,
    doubt: () => ({
      en: "The file is one segment's, and the collateral may also cover others.",
      es: "El fichero es de un segmento, y el colateral puede cubrir también otros.",
    }),
  })),
  CCONCENTRATIONRISK: [
    {
      ...AS_COPIED,
      field: "DeltaApplied",
      against: "max(LongPositionDelta, ShortPositionDelta)",
      ours: (row) =>
        Math.max(row.availableNumber("LongPositionDelta"), Math.abs(row.availableNumber("ShortPositionDelta"))),
      otherwise: (row) => [row.availableDecimal("ShortPositionDelta").abs().neg()],
    },
  ],
} satisfies Ties;

export function checkRiskTests(sheet: Worksheet, segment: FileSet): void {
  checkTies(sheet, segment, TIES);
  const alert = (
    file: string,
    title: Text,
    loss: (row: TableRow) => number,
    margin: (row: TableRow) => number,
  ): void => {
    for (const row of segment.rows(file)) {
      const amount = ifAvailable(() => uncoveredLoss(loss(row), margin(row)));
      const account = accountLabel(segment.day, accountIn(row, "margin"), segment.segment);
      if (amount) sheet.alerts.push({ account, title, amount, currency: row.text("Currency") });
    }
  };
  const ownMargin = (row: TableRow): number => Math.abs(row.availableNumber("InitialMargin"));
  // A negative maximum is a loss only if BME itself shows something uncovered.
  const worstLoss = (row: TableRow): number =>
    row.optionalNumber("UncoveredRisk")
      ? Math.abs(row.availableNumber("MaximumRisk"))
      : Math.max(row.availableNumber("MaximumRisk"), ...dailyLosses(row));
  alert("CBACKTESTING", BREACH, worstLoss, ownMargin);
  alert("CSTRESSTESTING", STRESS_LOSS, (row) => row.availableNumber("WorstScenarioMargin"), ownMargin);
  alert(
    BY_SCENARIOS,
    STRESS_LOSS,
    (row) => Math.max(...["Hist", "Hypo"].map((kind) => Math.abs(row.optionalNumber(`Worst${kind}ScenarioP&L`) ?? 0))),
    (row) => ownMargin(ifAvailable(() => scenarioResultOf(row, segment)) ?? settlementOf(row, segment)),
  );
}
