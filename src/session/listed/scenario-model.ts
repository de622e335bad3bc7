import { compareText } from "../../engine/collections";
import { Decimal } from "../../engine/decimal";
import { MissingInputError } from "../../engine/input-error";
import {
  type ScenarioMethod,
  type ScenarioParameters,
  type ScenarioPosition,
  type SurchargeTranche,
} from "../../engine/listed/scenario-margin";
import type { Settings } from "../settings";
import type { TableRow } from "../table-row";
import { type Account, ofAccount } from "./accounts";
import { type Contract, exchangeFactor, multiplierOf, pricesOf, typeCodes } from "./contracts";
import { keyOf, positiveNumber } from "./file-row";
import type { FileSet } from "./file-set";
import { type MarginPosition, scenarioRowsOf } from "./margin-positions";

export interface ScenarioModel extends ScenarioParameters {
  readonly currency: string;
  /** How many scenarios the parameters ask for. */
  readonly lookBack: number;
  /** The latest of them, oldest first. */
  readonly scenarioIds: readonly string[];
  readonly smoothingDays: number;
}

const isHistorical = (row: TableRow): boolean => row.text("ScenarioType").toUpperCase().startsWith("HIS");

export function parameterRow(segment: FileSet): TableRow {
  return segment.one("CMARGINPARAMETERS", { ContractGroup: segment.segment ?? "" });
}

/** MEFFStation §6.1 gives 5% as a "confidence level", so either 0.99 or 0.01 may mean the worst 1%. */
function confidence(row: TableRow, field: string): number {
  const level = positiveNumber(row, field);
  if (level >= 1) row.unusable(field, { en: "is not a fraction below 1", es: "no es un tanto por uno menor que 1" });
  return Decimal.max(level, new Decimal(1).minus(level)).toNumber();
}

/** MEFFStation §6.1 and §6.5: the model's parameters, and the historical scenarios that it looks back on. */
export function scenarioModelOf(segment: FileSet): ScenarioModel {
  return segment.keep("scenario model", () => {
    segment.need("CMARGINPARAMETERS", "CSCENARIOS", "CCONTRSTAT");
    const row = parameterRow(segment);
    const lookBack = positiveNumber(row, "LookBackPeriod");
    const ids = new Set(
      segment
        .rows("CSCENARIOS")
        .filter(isHistorical)
        .map((scenario) => scenario.text("ScenarioID")),
    );
    if (ids.size === 0) {
      throw new MissingInputError({
        en: "CSCENARIOS has no historical scenario.",
        es: "CSCENARIOS no tiene escenarios históricos.",
      });
    }
    return {
      hvarConfidence: confidence(row, "HvarCl"),
      esConfidence: confidence(row, "EsCl"),
      baseBuffer: positiveNumber(row, "IMbaseBuffer"),
      floorFactor: row.availableNumber("IMFloorFactor"),
      houseMporDays: positiveNumber(row, "MporHouse"),
      currency: row.text("Currency"),
      lookBack,
      scenarioIds: [...ids].sort(compareText).slice(-lookBack),
      smoothingDays: row.optionalNumber("DaysSmoothingParam") ?? 0,
    };
  });
}

function returnsOf(segment: FileSet, contract: Contract): Pick<ScenarioPosition, "returns" | "scaledReturns"> {
  return segment.keep(keyOf("returns", ...Object.values(typeCodes(contract.terms))), () => {
    const byId = new Map(
      scenarioRowsOf(segment, contract)
        .filter(isHistorical)
        .map((row) => [row.text("ScenarioID"), row]),
    );
    const rows = scenarioModelOf(segment).scenarioIds.map((id) => {
      const row = byId.get(id);
      if (row) return row;
      throw new MissingInputError({
        en: `CSCENARIOS has no return for ${contract.code} in scenario ${id}.`,
        es: `CSCENARIOS no tiene retorno de ${contract.code} en el escenario ${id}.`,
      });
    });
    return {
      returns: Float64Array.from(rows, (row) => row.availableNumber("ReturnShiftNonScalated")),
      scaledReturns: Float64Array.from(rows, (row) => row.availableNumber("ReturnShiftScalated")),
    };
  });
}

export function scenarioPositionOf(segment: FileSet, { contract, contracts }: MarginPosition): ScenarioPosition {
  if (contract.kind === "option") {
    throw new MissingInputError({
      en: `${contract.code} is an option, which a return on its price cannot revalue.`,
      es: `${contract.code} es una opción, que no se puede revaluar con un retorno sobre su precio.`,
    });
  }
  const toMarginCurrency = exchangeFactor(segment, contract.type.text("Currency"), scenarioModelOf(segment).currency);
  return {
    underlying: contract.terms.text("ContractSubgroupCode"),
    contracts,
    pointValue: multiplierOf(contract) * toMarginCurrency,
    price: pricesOf(segment, contract.code).availableNumber("SettlPrice"),
    ...returnsOf(segment, contract),
  };
}

/** MEFFStation §6.2: what a position pays for being large against the market's volume. */
export function surchargeTranches(segment: FileSet, underlying: string): SurchargeTranche[] {
  const row = segment.one("CLIQUIDITYMARGIN", { ContractSubgroupCode: underlying });
  const [multiples, surcharges] = [row.repeated("QuantityInterval"), row.repeated("Surcharge")];
  if (multiples.length === 0 || multiples.length !== surcharges.length) {
    row.unusable("Surcharge", { en: "is missing", es: "falta" });
  }
  return multiples.map((multiple, tranche) => ({
    upToContracts: multiple * positiveNumber(row, "QuantityMax"),
    surcharge: surcharges[tranche],
  }));
}

/** The margin period of risk of a house or a client account. Undefined if neither the user nor CACCOUNTS says which it is. */
export function mporDaysOf(
  segment: FileSet,
  account: Account,
  settings: Pick<Settings, "accountClasses">,
): number | undefined {
  const marks = new Set(segment.where("CACCOUNTS", ofAccount(account, "margin")).map((row) => row.text("PropClient")));
  const inFiles = marks.size !== 1 ? undefined : marks.has("P") ? "house" : marks.has("C") ? "client" : undefined;
  const accountClass = settings.accountClasses?.[account.code] ?? inFiles;
  return accountClass && positiveNumber(parameterRow(segment), accountClass === "house" ? "MporHouse" : "MporClient");
}

export function isScenarioResult(row: TableRow): boolean {
  return row.text("IMCalculateMethod") !== "MEFFCOM2";
}

export function methodIn(row: TableRow): ScenarioMethod {
  const method = row.text("IMCalculateMethod").toUpperCase().replaceAll(" ", "");
  if (method === "HVAR" || method === "ES" || method === "MAX_HVAR_ES") return method;
  return row.unusable("IMCalculateMethod", { en: "is not a known method", es: "no es un método conocido" });
}
