import { once } from "../../engine/cache";
import { compareText, groupBy, sum } from "../../engine/collections";
import { ifAvailable } from "../../engine/input-error";
import { tailSize } from "../../engine/irs/tail";
import {
  baseMargin,
  illiquiditySurcharge,
  type ScenarioPosition,
  scenarioRisk,
  type ScenarioRisk,
  smoothedMargin,
  totalMargin,
  type UnderlyingRisk,
} from "../../engine/listed/scenario-margin";
import type { Text } from "../../engine/text";
import { type Account, accountIn, accountLabel, distinctAccounts, ofAccount } from "../../session/listed/accounts";
import { positiveNumber } from "../../session/listed/file-row";
import type { FileSet } from "../../session/listed/file-set";
import { accountsWithPositions, type MarginPosition, marginPositions } from "../../session/listed/margin-positions";
import {
  isScenarioResult,
  methodIn,
  mporDaysOf,
  scenarioModelOf,
  scenarioPositionOf,
  surchargeTranches,
} from "../../session/listed/scenario-model";
import type { TableRow } from "../../session/table-row";
import { MODEL_TOLERANCE } from "../compare";
import { fileFigure } from "../gaps";
import { DELTA_TOLERANCE } from "./array-columns";
import { emptyDoubt, lostLine } from "./empty-files";
import { comesFrom, Steps } from "./steps";
import { checkTies, copied } from "./ties";
import { type Figure, measureOf, reportedIn, type Worksheet } from "../worksheet";

const TOTAL = { en: "Scenario margin (inferred)", es: "Garantía por escenarios (inferida)" };
const FLOOR = { en: "Floor", es: "Suelo" };
const SURCHARGE = { en: "Illiquidity surcharge", es: "Sobrecoste por iliquidez" };
const ALONE = { en: "alone", es: "por separado" };
const RETURNS = { inputs: comesFrom("CMARGINOPENPOSITION, CCONTRSTAT, CSCENARIOS, CMARGINPARAMETERS") };
const PARAMETERS = { inputs: comesFrom("CMARGINPARAMETERS") };
const TRANCHES = { inputs: comesFrom("CLIQUIDITYMARGIN") };
const CONVERTED: Text = {
  en: "Positions quoted in another currency were converted at today's rate; how BME converts them in a scenario is not known.",
  es: "Las posiciones en otra divisa se han convertido al cambio de hoy; no se sabe cómo las convierte BME en un escenario.",
};
const SMOOTHED: Text = {
  en: "BME's figure is ours smoothed towards yesterday's margin. The specification does not say when smoothing applies.",
  es: "La cifra de BME es la nuestra suavizada hacia la garantía de ayer. La especificación no dice cuándo se suaviza.",
};
const DELTA_UNIT: Text = {
  en: "The specification does not say in what unit this delta is. Ours is in contracts.",
  es: "La especificación no dice en qué unidad va esta delta. La nuestra va en contratos.",
};
const DELTAS = [
  ["LongPositionDelta", { en: "Long delta", es: "Delta comprada" }, (held: number) => Math.max(0, held)],
  ["ShortPositionDelta", { en: "Short delta", es: "Delta vendida" }, (held: number) => Math.max(0, -held)],
  ["NetDelta", { en: "Net delta", es: "Delta neta" }, (held: number) => held],
] as const;
const RESULTS = ["CTOTALINITIALMARGIN", "CINIMARGINCALCSCENARIO", "CMARGINFLOORCALC"];
const NO_RISK: ScenarioRisk = { hvar: 0, hvarScenario: 0, es: 0, floor: 0, underlyings: [] };

/** With fewer scenarios than BME used, the tail is another one. */
function tooFewScenarios(segment: FileSet): Text | undefined {
  const model = ifAvailable(() => scenarioModelOf(segment));
  if (!model || model.scenarioIds.length >= model.lookBack) return undefined;
  const [file, { length }] = [segment.fileName("CSCENARIOS"), model.scenarioIds];
  return {
    en: `${file} has ${length} historical scenarios where CMARGINPARAMETERS asks for ${model.lookBack}.`,
    es: `${file} tiene ${length} escenarios históricos y CMARGINPARAMETERS pide ${model.lookBack}.`,
  };
}

/** One margin account's calculation. Each part is worked out when a check asks for it, and may be unavailable. */
class AccountCheck {
  private readonly held = once(() => marginPositions(this.segment, this.account, "scenario"));
  private readonly positions = once((): ScenarioPosition[] =>
    this.held().map((held) => scenarioPositionOf(this.segment, held)),
  );
  private readonly risk = once(() =>
    this.held().length > 0 ? scenarioRisk(this.positions(), scenarioModelOf(this.segment)) : NO_RISK,
  );
  private readonly steps: Steps;

  constructor(
    private readonly sheet: Worksheet,
    private readonly segment: FileSet,
    private readonly account: Account,
  ) {
    const isConverted = ifAvailable(() =>
      this.held().some(({ contract }) => contract.type.text("Currency") !== scenarioModelOf(segment).currency),
    );
    this.steps = new Steps(
      sheet,
      tooFewScenarios(segment) ??
        emptyDoubt(segment, segment.has("CMARGINOPENPOSITION") ? "CMARGINOPENPOSITION" : "COPENPOSITION") ??
        (isConverted ? CONVERTED : undefined),
    );
  }

  private results(name: string): TableRow[] {
    const rows = this.segment.where(name, ofAccount(this.account, "margin")).filter(isScenarioResult);
    return rows.sort((left, right) =>
      compareText(left.text("ContractSubgroupCode"), right.text("ContractSubgroupCode")),
    );
  }

  private figure(row: TableRow | undefined, field: string, ...measure: Text[]): Figure {
    const { day, segment } = this.segment;
    return {
      account: accountLabel(day, this.account, segment),
      measure: measureOf(measure[0], row?.text("ContractSubgroupCode") ?? "", ...measure.slice(1)),
      tolerance: MODEL_TOLERANCE,
      // A loss may be printed as a negative P&L or as a positive risk.
      ...(row && /^P&L|^Short|Value$/.test(field) && { unstatedSign: `${row.table.name} ${field}` }),
      ...(row ? reportedIn(row, field) : { reported: null }),
    };
  }

  private surcharge(underlying: string): number {
    const own = this.positions().filter((position) => position.underlying === underlying);
    return own.length > 0 ? illiquiditySurcharge(own, surchargeTranches(this.segment, underlying)) : 0;
  }

  private checkDeltas(row: TableRow, ...which: Text[]): void {
    const own = (): number[] =>
      this.held()
        .filter(({ contract }) => contract.terms.text("ContractSubgroupCode") === row.text("ContractSubgroupCode"))
        .map(({ contracts }) => contracts);
    for (const [field, name, partOf] of DELTAS) {
      const figure = { ...this.figure(row, field, name, ...which), unit: "ratio", tolerance: DELTA_TOLERANCE } as const;
      if (figure.reported !== null) this.steps.check(figure, () => sum(own().map(partOf)), { doubt: DELTA_UNIT });
    }
  }

  checkUnderlyings(): void {
    const part = (row: TableRow, name: Exclude<keyof UnderlyingRisk, "underlying">) => (): number =>
      this.risk().underlyings.find(({ underlying }) => underlying === row.text("ContractSubgroupCode"))?.[name] ?? 0;
    for (const row of this.results("CMARGINFLOORCALC")) {
      const steps = this.steps.part();
      steps.check(this.figure(row, "HVaRValue", "HVaR", ALONE), part(row, "hvar"), RETURNS);
      steps.check(this.figure(row, "ESValue", "ES", ALONE), part(row, "es"), RETURNS);
      steps.check(this.figure(row, "IMFloor", FLOOR), part(row, "floor"), PARAMETERS);
      this.checkDeltas(row, ALONE);
    }
    for (const row of this.results("CINIMARGINCALCSCENARIO")) {
      const inHvar = { en: "P&L in the HVaR scenario", es: "Resultado en el escenario del HVaR" };
      const inEs = { en: "Mean P&L in the ES scenarios", es: "Resultado medio en los escenarios del ES" };
      this.steps.check(this.figure(row, "P&LHVaR", inHvar), part(row, "hvarPnl"), RETURNS);
      this.steps.check(this.figure(row, "P&LES", inEs), part(row, "esPnl"), RETURNS);
      this.steps.check(
        this.figure(row, "IliquiditySurcharge", SURCHARGE),
        () => this.surcharge(row.text("ContractSubgroupCode")),
        TRANCHES,
      );
      const ofUnderlying = { en: "of the underlying", es: "del subyacente" };
      this.steps.check(this.figure(row, "IMFloor", FLOOR, ofUnderlying), part(row, "floor"), PARAMETERS);
      this.checkDeltas(row);
    }
  }

  /** A file of results has a line for each account with positions or, by underlying, for each that the model margins. */
  checkLinesPresent(): void {
    const { segment, account } = this;
    const held = ifAvailable(this.held) ?? [];
    const lacks = (name: string, codes: Record<string, string> = {}): boolean =>
      segment.rows(name).length > 0 && segment.where(name, { ...ofAccount(account, "margin"), ...codes }).length === 0;
    const skip = (name: string, ...codes: string[]): void =>
      this.sheet.skip(this.figure(undefined, "", name, ...codes), lostLine(segment, name, "CMARGINOPENPOSITION"));
    const isOpen = ({ contracts }: MarginPosition): boolean => contracts !== 0;
    const [total, ...byUnderlying] = RESULTS;
    const underlyings = new Set(held.filter(isOpen).map(({ contract }) => contract.terms.text("ContractSubgroupCode")));
    for (const name of byUnderlying)
      for (const code of underlyings) if (lacks(name, { ContractSubgroupCode: code })) skip(name, code);
    // With scenario positions, the total's own check names the missing line.
    if (held.length === 0 && lacks(total) && ifAvailable(() => marginPositions(segment, account, "array").some(isOpen)))
      skip(total);
  }

  checkTotal(): void {
    const { segment, steps, risk } = this;
    const [row] = this.results("CTOTALINITIALMARGIN");
    if (!row && !ifAvailable(() => this.held().length > 0)) return;
    const surcharge = (): number => sum(risk().underlyings.map(({ underlying }) => this.surcharge(underlying)));
    steps.check(this.figure(row, "HVaRValue", "HVaR"), () => risk().hvar, RETURNS);
    steps.check(this.figure(row, "ESValue", "ES"), () => risk().es, RETURNS);
    steps.check(this.figure(row, "IMFloor", FLOOR), () => risk().floor, PARAMETERS);
    steps.check(this.figure(row, "IliquiditySurcharge", SURCHARGE), surcharge, TRANCHES);
    if (!row) {
      // The method and the solvency multiplier stand only in BME's result, so with none there is no total.
      const file = segment.fileName("CTOTALINITIALMARGIN");
      if (!segment.has("CTOTALINITIALMARGIN")) this.sheet.missing(file);
      const why = { en: `Needs the account's line of ${file}.`, es: `Hace falta la línea de la cuenta en ${file}.` };
      this.sheet.skip({ ...this.figure(row, "InitialMargin", TOTAL), headline: true }, why);
      return;
    }
    const mporDays = ifAvailable(() => mporDaysOf(segment, this.account, this.sheet.settings));
    if (mporDays !== undefined) {
      const figure = this.figure(row, "MPOR", { en: "Margin period of risk, days", es: "Periodo de riesgo, días" });
      steps.check({ ...figure, unit: "count", tolerance: { absolute: 0, relative: 0 } }, () => mporDays, {
        inputs: comesFrom("CACCOUNTS, CMARGINPARAMETERS"),
      });
    } else if (!segment.has("CACCOUNTS")) {
      this.sheet.missing(segment.fileName("CACCOUNTS"), {
        en: "The margin period of risk",
        es: "El periodo de riesgo",
      });
    }
    const base = (): number =>
      baseMargin(risk(), methodIn(row), mporDays ?? positiveNumber(row, "MPOR"), scenarioModelOf(segment));
    steps.check(this.figure(row, "IMBase", { en: "Base margin", es: "Garantía base" }), base, PARAMETERS);

    const total = (): number =>
      totalMargin(base(), risk().floor, positiveNumber(row, "SolvencyMultiplier"), surcharge());
    const figure = { ...this.figure(row, "InitialMargin", TOTAL), headline: true };
    const smoothed = ifAvailable(() =>
      smoothedMargin(total(), row.availableNumber("InitialMarginD-1"), scenarioModelOf(segment).smoothingDays),
    );
    const isSmoothed = smoothed !== undefined && this.sheet.matches(figure, smoothed);
    steps.check(figure, total, isSmoothed ? { doubt: SMOOTHED } : {});
  }
}

function noteParameters(sheet: Worksheet, segment: FileSet): void {
  const model = ifAvailable(() => scenarioModelOf(segment));
  if (!model) return;
  const { length } = model.scenarioIds;
  const parameters: [Text, number][] = [
    [{ en: "Scenarios", es: "Escenarios" }, length],
    [{ en: "HVaR rank", es: "Orden del HVaR" }, tailSize(length, model.hvarConfidence)],
    [{ en: "Scenarios in ES", es: "Escenarios del ES" }, tailSize(length, model.esConfidence)],
    [{ en: "Base buffer", es: "Colchón de la base" }, model.baseBuffer],
    [{ en: "Floor factor", es: "Factor del suelo" }, model.floorFactor],
  ];
  sheet.parameters.push(
    ...parameters.map(([name, value]) => ({ name: measureOf(name, segment.segment ?? ""), value })),
  );
  const tooFew = tooFewScenarios(segment);
  if (!tooFew) return;
  sheet.warn(tooFew);
  if (RESULTS.some((name) => segment.rows(name).some(isScenarioResult)))
    sheet.fileFault(fileFigure(segment.fileName("CSCENARIOS")), tooFew);
}

/** Where all other contract types have the same number of scenarios, a last one with fewer was cut short. */
function checkScenariosWhole(sheet: Worksheet, segment: FileSet): void {
  const byType = groupBy(segment.rows("CSCENARIOS"), (row) => row.key("ContractSubgroupCode", "ContractTypeCode"));
  const [last, usual, ...others] = [...byType.values()].map(({ length }) => length).reverse();
  if (!(last < usual) || others.some((count) => count !== usual) || tooFewScenarios(segment)) return;
  const file = segment.fileName("CSCENARIOS");
  sheet.fileFault(fileFigure(file), {
    en: `${file} ends with ${last} scenarios for a contract type where the others have ${usual}.`,
    es: `${file} acaba con ${last} escenarios para un tipo de contrato y los demás tienen ${usual}.`,
  });
}

function checkCopies(sheet: Worksheet, segment: FileSet): void {
  const currency = copied("Currency", "CMARGINPARAMETERS", (row) =>
    isScenarioResult(row) ? segment.rows("CMARGINPARAMETERS")[0] : undefined,
  );
  const buffer = copied(
    "RiskFactorBuffer",
    "CIMFACTORS",
    (row) =>
      segment
        .where("CIMFACTORS", { ContractSubgroupCode: row.text("ContractSubgroupCode") })
        .filter(() => isScenarioResult(row))[0],
  );
  checkTies(sheet, segment, Object.fromEntries(RESULTS.map((name) => [name, [currency, buffer]])));
  // MEFFStation §13.7 to §13.9: these do not apply to MEFFCOM2.
  const idle = ["ESValue", "HVaRValue", "MPOR", "IMBase", "IMFloor", "IliquiditySurcharge", "P&LES", "P&LHVaR"];
  for (const name of RESULTS)
    sheet.take(
      segment.rows(name).filter((row) => !isScenarioResult(row)),
      ...idle,
    );
}

/** MEFFStation §13.7 to §13.9: HVaR, ES, floor, surcharge and total of each margin account. */
export function checkScenarioMargin(sheet: Worksheet, segment: FileSet): void {
  const results = RESULTS.flatMap((name) => segment.rows(name));
  const reported = results.filter(isScenarioResult).map((row) => accountIn(row, "margin"));
  for (const account of distinctAccounts([...reported, ...accountsWithPositions(segment)])) {
    const check = new AccountCheck(sheet, segment, account);
    check.checkUnderlyings();
    check.checkTotal();
    check.checkLinesPresent();
  }
  checkCopies(sheet, segment);
  noteParameters(sheet, segment);
  checkScenariosWhole(sheet, segment);
}
