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
import type { Table } from "../../formats/table";
import { ABOVE_ZERO, NOT_NEGATIVE, refuseRepeats, type UserRow, userRows } from "../settlement/user-row";
import { readSide, vocabulary } from "../settlement/vocabulary";

export interface RegistrationTables {
  readonly legs: Table;
  readonly limits?: Table;
  readonly masterData?: Table;
}

const readYesOrNo = vocabulary({ YES: ["Y", "TRUE", "1", "Sí", "S", "Verdadero"], NO: ["N", "FALSE", "0", "Falso"] });

/** A wrong ISIN or code is left for the checks: it rejects its trade, and the rest of the list is still checked. */
function legOf(row: UserRow): RegistrationLeg {
  return {
    reference: row.text("Reference"),
    participant: row.code("Participant"),
    counterparty: row.code("Counterparty"),
    code: row.code("Code"),
    side: row.word("Side", readSide),
    isin: row.code("ISIN"),
    nominal: row.decimal("Nominal", ABOVE_ZERO),
    cash: row.decimal("Cash", ABOVE_ZERO),
    tradeDate: row.date("Trade date"),
    settlementDate: row.date("Settlement date"),
    account: row.code("Account"),
    risk: row.nonZeroDecimal("Risk", ABOVE_ZERO),
    place: row.place(),
  };
}

/** Participants that share a clearing member share its limits, which need stand in only one of their rows. */
function sharedLimit(rows: readonly UserRow[], field: string): Decimal | undefined {
  const [first, ...others] = rows.filter((row) => !Number.isNaN(row.number(field)));
  others
    .find((row) => row.number(field) !== first.number(field))
    ?.refuse(field, "another row gives this clearing member a different limit");
  return first?.decimal(field, NOT_NEGATIVE);
}

function readLimits(table: Table | undefined): Map<string, MemberLimits> {
  const rows = userRows(table);
  refuseRepeats(rows, "Participant", (row) => row.code("Participant"));
  const limits = new Map<string, MemberLimits>();
  for (const [clearingMember, own] of groupBy(rows, (row) => row.code("Clearing member") || row.code("Participant"))) {
    const shared = {
      clearingMember,
      riskLimit: sharedLimit(own, "Risk limit"),
      positionLimit: sharedLimit(own, "Position limit"),
    };
    if (!limits.has(clearingMember)) limits.set(clearingMember, shared);
    for (const row of own) {
      limits.set(row.code("Participant"), { ...shared, suspended: row.word("Suspended", readYesOrNo, "NO") === "YES" });
    }
  }
  return limits;
}

function readMasterData(table: Table): MasterData {
  const rows = userRows(table);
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
    legs: userRows(tables.legs).map(legOf),
    registrationDate,
    maximumTermDays,
    limits: readLimits(tables.limits),
    masterData: tables.masterData && readMasterData(tables.masterData),
  };
}
