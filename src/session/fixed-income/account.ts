import type { LargePositionStep, MarginAccount, OffsetRule, Position } from "../../engine/fixed-income/account";
import type { Kind } from "../../engine/fixed-income/variation-margin";
import { InputError } from "../../engine/input-error";
import type { AccountType, Side } from "../../engine/settlement/side";
import {
  CASH_ITEMS,
  CORPORATE_ACTIONS,
  COUPONS,
  OFFSETS,
  PARAMETERS,
  POSITIONS,
  securitiesLayout,
  TRANCHES,
} from "../../formats/own/fixed-income";
import type { Table } from "../../formats/table";
import { optionalTable, tableFromCells } from "../../formats/table-from-cells";
import { refuseRepeats, statingRow } from "../row-agreement";
import { cashOf } from "../settlement/trades";
import { rowsOfTable, type TableRow } from "../table-row";
import { readCorporateActions, readCoupons, readLifeTranches, readSecurities } from "./securities";

export interface MarginTables {
  readonly positions: Table;
  readonly securities: Table;
  readonly offsets?: Table;
  readonly tranches?: Table;
  readonly coupons?: Table;
  readonly cashItems?: Table;
  readonly parameters?: Table;
  readonly corporateActions?: Table;
}

/** From a function's arguments or a template's example. */
export function marginTablesOf(ranges: { readonly [Name in keyof MarginTables]: unknown }): MarginTables {
  const parameters = optionalTable(ranges.parameters, PARAMETERS, "parameters");
  return {
    positions: tableFromCells(ranges.positions, POSITIONS, "positions"),
    securities: tableFromCells(ranges.securities, securitiesLayout(parameters !== undefined), "securities"),
    offsets: optionalTable(ranges.offsets, OFFSETS, "offsets"),
    tranches: optionalTable(ranges.tranches, TRANCHES, "tranches"),
    coupons: optionalTable(ranges.coupons, COUPONS, "coupons"),
    cashItems: optionalTable(ranges.cashItems, CASH_ITEMS, "cashItems"),
    parameters,
    corporateActions: optionalTable(ranges.corporateActions, CORPORATE_ACTIONS, "corporateActions"),
  };
}

type MarginChoices = Pick<MarginAccount, "calculationDate" | "curve" | "accountType" | "dayCount" | "repoCoupon">;

const NET_AND_GROSS = {
  en: "the account is net in one row and gross in another",
  es: "la cuenta figura en neto en una fila y en bruto en otra",
};

/** Two accounts margined as one would offset each other, so a table of several needs one chosen. */
function refuseSeveralAccounts(rows: readonly TableRow[]): void {
  const [first, second] = new Set(rows.map((row) => row.text("Account")).filter((account) => account !== ""));
  statingRow(rows, "Account", {
    en: `${first} and ${second} are margined apart: give one margin account at a time`,
    es: `las garantías de ${first} y ${second} se calculan por separado: indique una sola cuenta de garantías`,
  });
}

function rowsOfAccount(table: Table | undefined, account: string | undefined): readonly TableRow[] {
  const rows = rowsOfTable(table);
  if (account === undefined) return rows;
  rows
    .find((row) => row.text("Account") === "")
    ?.refuse("Account", {
      en: "an account is chosen, so each row must name its own",
      es: "se ha elegido una cuenta, por lo que cada fila debe indicar la suya",
    });
  return rows.filter((row) => row.text("Account") === account);
}

function heldNominalOf(row: TableRow): Position["heldNominal"] {
  const [held, nominal] = [row.optionalDecimal("Held quantity"), row.requiredDecimal("Nominal")];
  if (!held?.gt(nominal)) return held ?? undefined;
  row.refuse("Held quantity", {
    en: `${held.toFixed()} is more than the nominal, ${nominal.toFixed()}`,
    es: `${held.toFixed()} supera el nominal, ${nominal.toFixed()}`,
  });
}

function readPositions(rows: readonly TableRow[]): Position[] {
  return rows.map((row) => ({
    isin: row.code("ISIN"),
    side: row.text("Side") as Side,
    nominal: row.requiredDecimal("Nominal"),
    cash: cashOf(row),
    settlementDate: row.requiredNumber("Settlement date"),
    status: row.text("Status") as Position["status"],
    heldNominal: heldNominalOf(row),
    kind: row.text("Kind") as Kind,
    place: row.place(),
  }));
}

function offsetRule(row: TableRow): OffsetRule {
  const [first, second] = ["A", "B"].map((leg) => ({
    name: row.code(`Leg ${leg}`),
    deltasPerSpread: row.requiredDecimal(`Deltas ${leg}`),
  }));
  if (first.name === second.name && !first.deltasPerSpread.eq(second.deltasPerSpread)) {
    row.refuse("Deltas B", {
      en: "within one tranche neither bond is leg A, so the two deltas must be equal",
      es: "dentro de un mismo tramo ningún bono es la pata A, por lo que las dos deltas deben ser iguales",
    });
  }
  return {
    priority: row.requiredNumber("Priority"),
    legs: [first, second],
    credit: row.requiredDecimal("Credit"),
    place: row.place(),
  };
}

function readOffsets(table: Table | undefined): OffsetRule[] {
  const rows = rowsOfTable(table);
  refuseRepeats(rows, "Leg B", (row) =>
    JSON.stringify([row.requiredNumber("Priority"), ...[row.code("Leg A"), row.code("Leg B")].sort()]),
  );
  return rows.map(offsetRule);
}

function largePositionStep(row: TableRow): LargePositionStep {
  const multiple = row.optionalDecimal("Multiple") ?? 1;
  return {
    tranche: row.code("Tranche"),
    aboveNominal: row.requiredDecimal("Daily volume").times(multiple),
    increase: row.requiredDecimal("Increase"),
  };
}

function readLargePositions(table: Table | undefined): LargePositionStep[] {
  const rows = rowsOfTable(table);
  refuseRepeats(rows, "Tranche", (row) => `${row.code("Tranche")} ${largePositionStep(row).aboveNominal}`);
  return rows.map(largePositionStep);
}

export function readMarginAccount(tables: MarginTables, choices: MarginChoices, account?: string): MarginAccount {
  const [positions, cashItems] = [tables.positions, tables.cashItems].map((table) => rowsOfAccount(table, account));
  if (account !== undefined && positions.length + cashItems.length === 0) {
    throw new InputError(
      { en: `no row is of account ${account}`, es: `ninguna fila es de la cuenta ${account}` },
      { file: tables.positions.source },
    );
  }
  refuseSeveralAccounts([...positions, ...cashItems]);
  return {
    ...choices,
    accountType:
      choices.accountType ??
      (statingRow(positions, "Account type", NET_AND_GROSS)?.text("Account type") as AccountType | undefined),
    positions: readPositions(positions),
    securities: readSecurities(tables.securities),
    offsets: readOffsets(tables.offsets),
    largePositions: readLargePositions(tables.tranches),
    coupons: readCoupons(tables.coupons),
    lifeTranches: readLifeTranches(tables.parameters),
    corporateActions: readCorporateActions(tables.corporateActions),
    cashItems: cashItems.map((row) => row.requiredDecimal("Amount")),
  };
}
