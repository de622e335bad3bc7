import { groupBy } from "../../engine/collections";
import { type ClearingDay, perDay } from "../clearing-day";
import { netPosition } from "../listed/file-row";
import { type TableRow, tableRows } from "../table-row";
import { memberSourcesOf } from "./member";
import type { ReportRecord, Sources } from "./record";
import { loadedRows, rowIndex } from "./row-index";

/** Equities and fixed income hold no derivatives, and swaps have files of their own. */
const OTHER_SEGMENTS = ["C0", "C8", "C9"];

export function derivativeRows(day: ClearingDay | undefined, file: string): TableRow[] | undefined {
  return loadedRows(day, "meffstation", file)?.filter((row) => !OTHER_SEGMENTS.includes(row.text("ContractGroup")));
}

/** What describes the contract and the account of a trade or a position. */
const contractSourcesOf = perDay((day): ((row: TableRow) => Sources) => {
  const index = (file: string, ...columns: string[]): ReturnType<typeof rowIndex> =>
    rowIndex(day, "meffstation", file, "ContractGroup", ...columns);
  const contracts = index("CCONTRACTS", "ContractCode");
  const types = index("CCONTRTYP", "ContractSubgroupCode", "ContractTypeCode");
  const subgroups = index("CCONTRGRP", "ContractSubgroupCode");
  const prices = index("CCONTRSTAT", "ContractCode");
  const accounts = index("CACCOUNTS", "Member", "PositionAccount");
  return (row) => {
    const [segment, code] = [row.text("ContractGroup"), row.text("ContractCode")];
    const contract = contracts(segment, code)?.[0];
    const subgroup = contract && subgroups(segment, contract.text("ContractSubgroupCode"));
    const account = accounts(segment, row.text("Member"), row.text("PositionAccount"))?.[0];
    return {
      ...memberSourcesOf(day)(segment, account?.text("ClearingMember") ?? ""),
      CCONTRACTS: contracts(segment, code),
      CCONTRTYP: contract && types(segment, contract.text("ContractSubgroupCode"), contract.text("ContractTypeCode")),
      CCONTRSTAT: prices(segment, code),
      "CCONTRGRP, CCONTRACTS": subgroup?.[0] && contracts(segment, subgroup[0].text("ContractSubgroupUnderlying")),
      own: [row],
    };
  };
});

function recordOf(row: TableRow, terms: Pick<ReportRecord, "kind" | "name" | "uti" | "sources">): ReportRecord {
  return { ...terms, account: row.text("PositionAccount"), segment: row.text("ContractGroup") };
}

/** The source "own" is the trade's row, in CTRADES or, if it settles later, in CTRADESNL. */
export function listedTradeRecords(day: ClearingDay): ReportRecord[] {
  return ["CTRADES", "CTRADESNL"]
    .flatMap((file) => derivativeRows(day, file) ?? [])
    .map((row) =>
      recordOf(row, {
        kind: "listed trade",
        name: `${row.text("ContractGroup")} ${row.optionalNumber("TradeID")}/${row.text("Side")}`,
        uti: row.text("UTI"),
        sources: contractSourcesOf(day)(row),
      }),
    );
}

/** The net contracts of a listed position, from the member's side. */
export function contractsHeld(position: TableRow): number {
  return netPosition(position).toNumber();
}

/**
 * COPENPOSITION has no UTI, so its rows find theirs in CCPPOSITIONEMIR by account, with or without the member's code in
 * front, and by ISIN or contract code.
 */
function reportedPositionsOf(day: ClearingDay): (position: TableRow, isin: string) => TableRow[] | undefined {
  if (!loadedRows(day, "emir", "CCPPOSITIONEMIR")) return () => undefined;
  const byAccount = groupBy(tableRows(day, "emir", "CCPPOSITIONEMIR"), (row) => row.text("Exchange_Account_Code"));
  const indexOf = (column: string): Map<string, Map<string, TableRow[]>> =>
    new Map([...byAccount].map(([account, rows]) => [account, groupBy(rows, (row) => row.text(column))]));
  const [byIsin, byCode] = [indexOf("ISIN"), indexOf("Exchange_Product_Code")];
  return (position, isin) => {
    const [member, account] = [position.text("Member"), position.text("PositionAccount")];
    const find = (index: typeof byIsin, product: string): TableRow[] =>
      [account, member + account]
        .flatMap((code) => (product === "" ? [] : (index.get(code)?.get(product) ?? [])))
        .filter((row) => ["", member].includes(row.text("Trading_Member_Code")));
    const withIsin = find(byIsin, isin);
    return withIsin.length > 0 ? withIsin : find(byCode, position.text("ContractCode"));
  };
}

/** The source "own" is the position's row in COPENPOSITION. */
export function listedPositionRecords(day: ClearingDay, previous?: ClearingDay): ReportRecord[] {
  const reportedPositions = reportedPositionsOf(day);
  const holding = ["ContractGroup", "Member", "PositionAccount", "ContractCode"];
  const variation = rowIndex(day, "meffstation", "CVARMARGIN", ...holding);
  const settlement = derivativeRows(previous, "CACCOUNTSETTL");
  return (derivativeRows(day, "COPENPOSITION") ?? []).map((row) => {
    const sources = contractSourcesOf(day)(row);
    const reported = reportedPositions(row, sources.CCONTRACTS?.[0]?.text("ISINCode") ?? "");
    return recordOf(row, {
      kind: "listed position",
      name: ["Member", "PositionAccount", "ContractCode"].map((column) => row.text(column)).join(" "),
      uti: reported?.[0]?.text("UTI") ?? "",
      sources: {
        ...sources,
        CCPPOSITIONEMIR: reported,
        CVARMARGIN: variation(row.key(...holding)),
        "CACCOUNTSETTL T-1": settlement,
      },
    });
  });
}
