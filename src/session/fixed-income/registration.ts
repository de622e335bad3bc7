import type { Day } from "../../engine/calendar/day";
import { groupBy } from "../../engine/collections";
import type { Decimal } from "../../engine/decimal";
import type {
  MasterData,
  MemberLimits,
  RegistrationLeg,
  RegistrationRequest,
} from "../../engine/fixed-income/registration/request";
import { InputError } from "../../engine/input-error";
import type { Side } from "../../engine/settlement/side";
import type { Table } from "../../formats/table";
import { refuseRepeats, statingRow } from "../row-agreement";
import { rowsOfTable, type TableRow } from "../table-row";

export interface RegistrationTables {
  readonly legs: Table;
  readonly limits?: Table;
  readonly masterData?: Table;
}

function legOf(row: TableRow): RegistrationLeg {
  return {
    reference: row.text("Reference"),
    participant: row.code("Participant"),
    counterparty: row.code("Counterparty"),
    code: row.code("Code"),
    side: row.text("Side") as Side,
    isin: row.code("ISIN"),
    nominal: row.requiredDecimal("Nominal"),
    cash: row.requiredDecimal("Cash"),
    tradeDate: row.requiredNumber("Trade date"),
    settlementDate: row.requiredNumber("Settlement date"),
    account: row.code("Account"),
    risk: row.optionalDecimal("Risk") ?? undefined,
    place: row.place(),
  };
}

/** Participants that share a clearing member share its limits, which need stand in only one of their rows. */
function sharedLimit(rows: readonly TableRow[], field: string): Decimal | undefined {
  return statingRow(rows, field, "another row gives this clearing member a different limit")?.requiredDecimal(field);
}

function readLimits(table: Table | undefined): Map<string, MemberLimits> {
  const rows = rowsOfTable(table);
  refuseRepeats(rows, "Participant");
  const limits = new Map<string, MemberLimits>();
  for (const [clearingMember, own] of groupBy(rows, (row) => row.code("Clearing member") || row.code("Participant"))) {
    const shared = {
      clearingMember,
      riskLimit: sharedLimit(own, "Risk limit"),
      positionLimit: sharedLimit(own, "Position limit"),
    };
    if (!limits.has(clearingMember)) limits.set(clearingMember, shared);
    for (const row of own) {
      limits.set(row.code("Participant"), { ...shared, suspended: row.text("Suspended") === "YES" });
    }
  }
  return limits;
}

function readMasterData(table: Table): MasterData {
  const rows = rowsOfTable(table);
  const list = (field: string): Set<string> =>
    new Set(rows.map((row) => row.code(field)).filter((code) => code !== ""));
  const masterData = { participants: list("Participant"), accounts: list("Account"), isins: list("ISIN") };
  if (Object.values(masterData).some((codes) => codes.size > 0)) return masterData;
  throw new InputError("expected codes under Participant, Account or ISIN", { argument: table.source });
}

export function readRegistration(
  tables: RegistrationTables,
  registrationDate: Day,
  maximumTermDays: number,
): RegistrationRequest {
  return {
    legs: rowsOfTable(tables.legs).map(legOf),
    registrationDate,
    maximumTermDays,
    limits: readLimits(tables.limits),
    masterData: tables.masterData && readMasterData(tables.masterData),
  };
}
