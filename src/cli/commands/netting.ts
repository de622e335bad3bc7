import { isoDay } from "../../engine/calendar/day";
import type { Instruction, Movement, Trade, TradePart } from "../../engine/settlement/instruction";
import { netTrades } from "../../engine/settlement/netting";
import { english } from "../../engine/text";
import { RELEASES, TRADES } from "../../formats/own/netting";
import { nettingReport, tradeName } from "../../report/settlement/netting";
import { withReaderWarnings } from "../../report/settlement/notes";
import { readReleases, readTrades } from "../../session/settlement/trades";
import type { Command } from "../command";
import { READ_FLAGS } from "../load-paths";
import { tradesTable } from "../trades-table";
import { ACCOUNT_TYPE_FLAG, accountTypeFlag, flaggedTable, namedOperands } from "../user-tables";

function movementJson({ securities, cash }: Movement): object {
  return { securities: securities.toNumber(), cash: cash.toNumber() };
}

function setJson({ account, isin, tradeDate, settlementDate }: Trade | Instruction): object {
  return { account, isin, tradeDate: isoDay(tradeDate), settlementDate: isoDay(settlementDate) };
}

function instructionJson(instruction: Instruction): object {
  const { id, type, origin, sent, sendDate, parts } = instruction;
  return {
    id,
    ...setJson(instruction),
    ...movementJson(instruction),
    type,
    origin: origin.toLowerCase(),
    sent,
    sendDate: sendDate === null ? null : isoDay(sendDate),
    trades: parts.map((part) => ({ trade: tradeName(part.trade), ...movementJson(part) })),
  };
}

function leftOutJson(part: TradePart): object {
  return {
    trade: tradeName(part.trade),
    ...setJson(part.trade),
    ...movementJson(part),
    reason: part.trade.exclusion?.toLowerCase() ?? "held",
  };
}

export const command: Command = {
  operands: "TRADES",
  flags: {
    "account-type": {
      ...ACCOUNT_TYPE_FLAG,
      help: {
        en: "For accounts whose rows do not say; net by default.",
        es: "Para las cuentas cuyas filas no lo indican; por defecto, en neto.",
      },
    },
    releases: {
      value: "FILE",
      help: {
        en: "Holds lifted: Trade and, optionally, Quantity and Date.",
        es: "Liberaciones: Operación y, opcionalmente, Cantidad y Fecha.",
      },
    },
    ...READ_FLAGS,
  },
  async run(invocation) {
    const [path] = namedOperands(invocation, { en: "one file of trades", es: "un fichero de operaciones" });
    const [trades, releases] = [
      await tradesTable(path, TRADES, invocation),
      await flaggedTable("releases", RELEASES, invocation),
    ];
    const netting = netTrades(readTrades(trades, accountTypeFlag(invocation)), readReleases(releases));
    const report = withReaderWarnings(nettingReport(netting), [trades, releases]);
    return {
      json: () => ({
        instructions: netting.instructions.map(instructionJson),
        held: netting.held.map(leftOutJson),
        excluded: netting.excluded.map(leftOutJson),
        notes: report.notes.map(english),
      }),
      reports: () => [report],
    };
  },
};
