import type { Day } from "../../engine/calendar/day";
import { groupBy } from "../../engine/collections";
import type { Decimal } from "../../engine/decimal";
import type {
  Hours,
  MasterData,
  MemberLimits,
  OpenTrade,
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
  readonly openTrades?: Table;
  readonly hours?: Table;
}

/** Excel may pass an empty cell as midnight. */
function timeOf(row: TableRow, field: string): string | undefined {
  const time = row.text(field);
  if (/[Z+-]/.test(time)) {
    row.refuse(field, {
      en: "give every time on BME's clock, with no zone",
      es: "indique cada hora en el horario de BME, sin zona",
    });
  }
  return time === "" || time === "00:00:00" ? undefined : time.slice(0, 8);
}

function openTradeOf(row: TableRow): OpenTrade {
  return {
    participant: row.code("Participant"),
    side: row.text("Side") as Side,
    isin: row.code("ISIN"),
    nominal: row.requiredDecimal("Nominal"),
  };
}

function legOf(row: TableRow): RegistrationLeg {
  return {
    reference: row.text("Reference"),
    ...openTradeOf(row),
    counterparty: row.code("Counterparty"),
    code: row.code("Code"),
    cash: row.requiredDecimal("Cash"),
    tradeDate: row.requiredNumber("Trade date"),
    settlementDate: row.requiredNumber("Settlement date"),
    account: row.code("Account"),
    risk: row.optionalDecimal("Risk") ?? undefined,
    time: timeOf(row, "Time"),
    place: row.place(),
  };
}

/** Participants that share a clearing member share its limits, which need stand in only one of their rows. */
function sharedLimit(rows: readonly TableRow[], field: string): Decimal | undefined {
  return statingRow(rows, field, {
    en: "another row gives this clearing member a different limit",
    es: "otra fila da un límite distinto a este miembro compensador",
  })?.requiredDecimal(field);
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
  throw new InputError(
    {
      en: "expected codes under Participant, Account or ISIN",
      es: "se esperaban códigos bajo Participante, Cuenta o ISIN",
    },
    { argument: table.source },
  );
}

function readTranches(rows: readonly TableRow[]): Map<string, string> {
  const why = { en: "another row gives this ISIN a different tranche", es: "otra fila da otro tramo a este ISIN" };
  const byIsin = [...groupBy(rows, (row) => row.code("ISIN"))];
  return new Map(byIsin.map(([isin, own]) => [isin, statingRow(own, "Tranche", why)?.code("Tranche") ?? isin]));
}

function readHours(table: Table | undefined): Hours | undefined {
  const [row, second] = rowsOfTable(table);
  if (!row) return undefined;
  second?.refuse("Opens", { en: "the hours are one row", es: "el horario ocupa una sola fila" });
  const [opens, closes] = ["Opens", "Closes"].map((field) => timeOf(row, field) ?? "00:00:00");
  const sameDayCloses = timeOf(row, "Same-day close") ?? closes;
  if (opens < sameDayCloses && sameDayCloses <= closes) return { opens, closes, sameDayCloses };
  return row.refuse("Closes", {
    en: "expected the opening, then the same-day close, then the close",
    es: "se esperaba la apertura, luego el cierre del mismo día y luego el cierre",
  });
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
    openTrades: rowsOfTable(tables.openTrades).map(openTradeOf),
    tranches: readTranches([tables.legs, tables.openTrades].flatMap(rowsOfTable)),
    hours: readHours(tables.hours),
  };
}
