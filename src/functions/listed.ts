import { MissingInputError } from "../engine/input-error";
import { isEmpty, isOneCell, optionalWord, textArgument } from "../formats/arguments";
import type { Words } from "../formats/layout";
import { LISTED_POSITIONS } from "../formats/own/listed";
import { optionalTable } from "../formats/table-from-cells";
import type { ListedView } from "../report/listed/margin";
import { spillWithNotes, withReaderWarnings } from "../report/settlement/notes";
import { answerLater } from "./errors";
import { sessionArgument } from "./session-arguments";

const VIEWS: Words<ListedView> = {
  ACCOUNTS: ["Cuentas"],
  ARRAYS: ["Matrices"],
  SPREADS: ["Time-spreads"],
  OFFSETS: ["Compensaciones"],
  SCENARIOS: ["Escenarios"],
};

/**
 * Initial margin of listed futures and options from BME's risk arrays. The method is inferred from the file layouts.
 * @customfunction LISTED_MARGIN
 * @param positions A table with Contract, Quantity (negative if short) and, optionally, Account; or a margin account of the session; or "" for all of them.
 * @param session A session cell, such as BME_Session.
 * @param [add] Trades for a what-if, with the same columns.
 * @param [view] ACCOUNTS (the default), or the breakdown by ARRAYS, SPREADS, OFFSETS or SCENARIOS.
 * @returns Each account's margin, in the third column, or the breakdown.
 */
export function LISTED_MARGIN(
  positions: unknown[][],
  session: string,
  add?: unknown[][],
  view?: string,
): Promise<unknown[][]> {
  return answerLater(async () => {
    const [{ listedMargins }, { listedMarginReport }] = await Promise.all([
      import("../session/listed/portfolio-margin"),
      import("../report/listed/margin"),
    ]);
    const isAccount = isOneCell(positions) && !isEmpty(positions);
    const choice = {
      account: isAccount ? textArgument(positions, "positions") : undefined,
      positions: isAccount ? undefined : optionalTable(positions, LISTED_POSITIONS, "positions"),
      add: optionalTable(add, LISTED_POSITIONS, "add"),
    };
    const margins = listedMargins(await sessionArgument(session, "session"), choice);
    // A lone blank margin would count as zero in a sum.
    if (margins.length === 1 && margins[0].result instanceof MissingInputError) throw margins[0].result;
    const report = listedMarginReport(margins, optionalWord(view, "view", VIEWS) ?? "ACCOUNTS");
    return spillWithNotes(withReaderWarnings(report, [choice.positions, choice.add]));
  });
}
