import { isoDay } from "../engine/calendar/day";
import { InputError } from "../engine/input-error";
import {
  cellsOf,
  dateArgument,
  filledRows,
  isEmpty,
  isOneCell,
  optionalDate,
  textArgument,
  wordArgument,
} from "../formats/arguments";
import { isBlank } from "../formats/blank-cells";
import { FIELD_INPUTS } from "../formats/own/field-inputs";
import { rangeColumns } from "../formats/range-columns";
import { tableFromCells } from "../formats/table-from-cells";
import { timeOfSerial } from "../formats/values/date-text";
import { asWarnings, type ClearingDay } from "../session/clearing-day";
import { answerLater } from "./errors";
import { sessionArgument } from "./session-arguments";

/** A session cell, or the messages' own text, a line a cell. */
async function messagesArgument(value: unknown): Promise<ClearingDay> {
  const lines = cellsOf(value).map(([cell]) => (isBlank(cell) || cell === 0 ? "" : String(cell)));
  if (isOneCell(value) && !/^[{:]/.test(lines[0])) return sessionArgument(value, "messages");
  const { readMessages } = await import("../formats/iso15022/read-messages");
  const { tables, warnings = [] } = readMessages(lines.join("\n"), "messages");
  return { date: null, tables, files: [], ...asWarnings(warnings) };
}

function timestampArgument(value: unknown, name: string): string {
  const [[cell]] = cellsOf(value);
  if (typeof cell !== "number") return textArgument(value, name);
  return `${isoDay(dateArgument(value, name))}T${timeOfSerial(cell)}`;
}

/** As a number, 1.10 would be taken for 1.1. */
function inputEntries(value: unknown): [string, string | number][] {
  const { headerRow, placed } = rangeColumns(cellsOf(value), FIELD_INPUTS, "inputs");
  const columns = FIELD_INPUTS.fields.map(({ name }) => placed.findIndex((field) => field?.name === name));
  const rows = filledRows(value).filter(({ row }) => row > headerRow);
  return rows.map(({ cells, row }) => {
    const [field, given] = columns.map((column) => cells[column]);
    if (typeof field === "string" && (typeof given === "number" || (typeof given === "string" && given !== "")))
      return [field, given];
    throw new InputError(
      {
        en: "expected a field's number, as text, and its value",
        es: "se esperaba el número de un campo, como texto, y su valor",
      },
      { argument: "inputs", row },
    );
  });
}

/**
 * The trades that MT518 messages leave open, with their holds, as a table for NETTING and FI_MARGIN.
 * @customfunction MT518_TRADES
 * @param messages A session cell, such as BME_Session, or a column with the text of the messages.
 * @param [account] One position account; by default, all.
 * @param [dueFrom] Leaves out trades that were due to settle before this date.
 * @returns A row for each open trade, below a header.
 */
export function MT518_TRADES(messages: unknown[][], account?: unknown, dueFrom?: unknown): Promise<unknown[][]> {
  return answerLater(async () => {
    const { openTradesReport, spillTrades } = await import("../report/messages/trades");
    const filter = {
      account: isEmpty(account) ? undefined : textArgument(account, "account"),
      dueFrom: optionalDate(dueFrom, "dueFrom"),
    };
    const day = await messagesArgument(messages);
    const report = openTradesReport(day, filter);
    // A session's own warnings were shown when it was loaded; those of pasted text have nowhere else to go.
    const ofText = day.files.length > 0 ? [] : day.warnings;
    return spillTrades({ ...report, warnings: [...ofText, ...report.warnings] });
  });
}

/**
 * Writes an ISO 15022 MT530 message for each request to hold or release a sale. Nothing is sent.
 * @customfunction HOLD_MESSAGES
 * @param requests A table with Trade, Action (HOLD or RELEASE), Quantity, Settlement date, Settlement participant, Settlement account, Sender, Receiver and User.
 * @param prepared The date and time that the messages carry.
 * @returns The text of the messages, a line a cell, below a header.
 */
export function HOLD_MESSAGES(requests: unknown[][], prepared: unknown): Promise<unknown[][]> {
  return answerLater(async () => {
    const [{ mt530Lines }, { HOLD_REQUESTS }] = await Promise.all([
      import("../formats/iso15022/write-mt530"),
      import("../formats/own/hold-requests"),
    ]);
    const table = tableFromCells(requests, { ...HOLD_REQUESTS, cannotWarn: true }, "requests");
    const lines = mt530Lines(table, { prepared: timestampArgument(prepared, "prepared") });
    return ["MT530", ...lines].map((line) => [line]);
  });
}

/**
 * The EMIR (2021, superseded) or SFTR fields that BME's instructions derive from the loaded files, for the CCP's report and the member's.
 * @customfunction REPORT_FIELDS
 * @param session A session cell, such as BME_Session.
 * @param regime EMIR or SFTR.
 * @param [record] A trade's name or UTI, for its fields with their sources. By default all records, a column a field.
 * @param [inputs] Two columns: a field's number as text, or LEI for the member's, and its value.
 * @param [previousSession] The session before, from which EMIR reports collateral.
 * @returns The fields, below a header.
 */
export function REPORT_FIELDS(
  session: string,
  regime: string,
  record?: unknown,
  inputs?: unknown[][],
  previousSession?: unknown,
): Promise<unknown[][]> {
  return answerLater(async () => {
    const [regimes, fields, { spillWithNotes }] = await Promise.all([
      import("../session/regulatory/regimes"),
      import("../report/regulatory/fields"),
      import("../report/settlement/notes"),
    ]);
    const chosen = regimes.REGIMES[wordArgument(regime, "regime", ["EMIR", "SFTR"] as const)];
    const day = await sessionArgument(session, "session");
    const before = isEmpty(previousSession) ? undefined : await sessionArgument(previousSession, "previousSession");
    if (before && !regimes.previousSession(day, [before])) {
      throw new InputError(
        { en: "it is not the business day before the session", es: "no es el día hábil anterior a la sesión" },
        { argument: "previousSession" },
      );
    }
    const derivation = fields.deriveFields(day, chosen, {
      record: isEmpty(record) ? undefined : textArgument(record, "record"),
      inputs: regimes.checkedInputs(chosen, inputEntries(inputs), "inputs"),
      previous: before,
    });
    if (isEmpty(record)) return spillWithNotes(fields.wideReport(derivation));
    // Both sides of one execution share a UTI, and each is a record.
    const report = fields.sourcesReport(derivation);
    return spillWithNotes({ ...report, tables: report.tables.slice(-1), notes: [] });
  });
}
