import { groupBy } from "../../engine/collections";
import { sumDecimals } from "../../engine/decimal";
import type { Text } from "../../engine/text";
import type { TableRow } from "../table-row";
import { type Account, accountIn, accountKey, marginAccountOf, ofAccount } from "./accounts";
import { type Contract, contractOf, typeCodes } from "./contracts";
import { netPosition } from "./file-row";
import type { FileSet } from "./file-set";
import { takenAsZero } from "./short-records";

export interface MarginPosition {
  readonly contract: Contract;
  /** Long is positive. */
  readonly contracts: number;
  /** Why it may not be what the file meant. */
  readonly doubts?: readonly Text[];
}

export type MarginModel = "array" | "scenario";

/** A file of position accounts, by the margin account of each row. */
export function rowsOfMarginAccount(segment: FileSet, name: string, account: Account): readonly TableRow[] {
  const byAccount = segment.keep(`${name} by margin account`, () =>
    groupBy(segment.rows(name), (row) => accountKey(marginAccountOf(segment, row))),
  );
  return byAccount.get(accountKey(account)) ?? [];
}

/** MEFFStation §9.4: where long energy contracts are broken into shorter ones, margin is taken on the shorter. */
function positionRows(segment: FileSet, account: Account): readonly TableRow[] {
  const cascaded = segment.where("CMARGINOPENPOSITIONREL", ofAccount(account, "margin"));
  if (cascaded.length > 0) return cascaded;
  const cascadedBelow = rowsOfMarginAccount(segment, "COPENPOSITIONREL", account);
  if (cascadedBelow.length > 0) return cascadedBelow;
  if (!segment.has("CMARGINOPENPOSITION") && segment.has("COPENPOSITION")) {
    return rowsOfMarginAccount(segment, "COPENPOSITION", account);
  }
  segment.need("CMARGINOPENPOSITION");
  return segment.where("CMARGINOPENPOSITION", ofAccount(account, "margin"));
}

/** Margin accounts that hold any position. */
export function accountsWithPositions(segment: FileSet): Account[] {
  if (segment.has("CMARGINOPENPOSITION"))
    return segment.rows("CMARGINOPENPOSITION").map((row) => accountIn(row, "margin"));
  const links = segment
    .rows("COPENPOSITION")
    .flatMap((row) => segment.where("CACCOUNTS", ofAccount(accountIn(row, "position"), "position")));
  return links.map((link) => accountIn(link, "margin"));
}

/** MEFFStation §6.5 numbers the subgroup and the type in one order and prints them in the other: either is taken. */
export function scenarioRowsOf(segment: FileSet, contract: Contract): readonly TableRow[] {
  const codes = typeCodes(contract.terms);
  const asPrinted = segment.where("CSCENARIOS", codes);
  if (asPrinted.length > 0) return asPrinted;
  return segment.where("CSCENARIOS", {
    ContractSubgroupCode: codes.ContractTypeCode,
    ContractTypeCode: codes.ContractSubgroupCode,
  });
}

/** No field says which model margins a contract, except BME's result for its underlying. */
export function modelOf(segment: FileSet, contract: Contract): MarginModel {
  const underlying = { ContractSubgroupCode: contract.terms.text("ContractSubgroupCode") };
  const method = segment.where("CINIMARGINCALCSCENARIO", underlying)[0]?.text("IMCalculateMethod");
  if (method) return method === "MEFFCOM2" ? "array" : "scenario";
  const hasNoArray = contract.terms.text("ArrayCode") === "";
  return hasNoArray || scenarioRowsOf(segment, contract).length > 0 ? "scenario" : "array";
}

export function marginPositions(segment: FileSet, account: Account, model: MarginModel): MarginPosition[] {
  return [...groupBy(positionRows(segment, account), (row) => row.text("ContractCode"))]
    .map(([code, rows]) => ({
      contract: contractOf(segment, code),
      contracts: sumDecimals(rows.map((row) => netPosition(row))).toNumber(),
      doubts: takenAsZero(rows, "ShortPosition"),
    }))
    .filter(({ contract }) => modelOf(segment, contract) === model);
}
