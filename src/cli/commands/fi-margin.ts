import { type Day, isoDay } from "../../engine/calendar/day";
import type { Decimal } from "../../engine/decimal";
import { type AccountMargin, accountMargin, type UnsettledBlock } from "../../engine/fixed-income/account-margin";
import type { CashCurve, Wording } from "../../engine/fixed-income/discounting";
import type { IsinMargin } from "../../engine/fixed-income/initial-margin";
import { InputError } from "../../engine/input-error";
import { english } from "../../engine/text";
import {
  CASH_CURVE,
  CASH_ITEMS,
  CORPORATE_ACTIONS,
  COUPONS,
  OFFSETS,
  PARAMETERS,
  POSITIONS,
  securitiesLayout,
  TRANCHES,
} from "../../formats/own/fixed-income";
import { RATE } from "../../formats/values/rules";
import { marginReport } from "../../report/fixed-income/margin";
import { withReaderWarnings } from "../../report/settlement/notes";
import { readMarginAccount } from "../../session/fixed-income/account";
import { readCurve, readRate } from "../../session/fixed-income/curve";
import type { Command, Invocation } from "../command";
import { READ_FLAGS } from "../load-paths";
import { tradesTable } from "../trades-table";
import { ACCOUNT_TYPE_FLAG, accountTypeFlag, dateFlag, flaggedTable, namedOperands, tableAt } from "../user-tables";

async function cashCurve(invocation: Invocation, calculationDate: Day): Promise<CashCurve> {
  const [rate, table] = [invocation.number("rate", RATE), await flaggedTable("curve", CASH_CURVE, invocation)];
  if (table && rate === undefined) return readCurve(table, calculationDate);
  if (!table && rate !== undefined) return readRate(rate, "--rate");
  throw new InputError("give either --rate or --curve");
}

function wording(invocation: Invocation, flag: string): Wording {
  return invocation.text(flag) === "prose" ? "PROSE" : "FORMULA";
}

function plain(amounts: Readonly<Record<string, Decimal>>): Record<string, number> {
  return Object.fromEntries(Object.entries(amounts).map(([name, amount]) => [name, amount.toNumber()]));
}

function lineJson(line: IsinMargin): object {
  const { holding, bought, sold, marginRate, initialMargin, variationMargin, requirement } = line;
  return {
    isin: holding.security.isin,
    ...plain({ price: holding.pricePercent, bought, sold, marginRate, initialMargin, variationMargin, requirement }),
  };
}

function marginJson({ account, trades, failed, held, cash, total }: AccountMargin): object {
  const unsettled = (block: UnsettledBlock): object[] =>
    block.isins.map((line) => ({ ...lineJson(line), margin: line.margin.toNumber() }));
  return {
    date: isoDay(account.calculationDate),
    total: total.toNumber(),
    blocks: plain({ trades: trades.margin, failed: failed.margin, held: held.margin, cash: cash.margin }),
    trades: trades.isins.flatMap(({ scenarios, worst }) =>
      scenarios.map((line, position) => ({ ...lineJson(line), scenario: position + 1, worst: line === worst })),
    ),
    offsets: trades.offsets.map(({ rule, spreads, legs }) => ({
      priority: rule.priority,
      spreads: spreads.toNumber(),
      legs: legs.map(({ isin, offsetValue, discount }) => ({ isin, ...plain({ offsetValue, discount }) })),
    })),
    failed: unsettled(failed),
    held: unsettled(held),
  };
}

export const command: Command = {
  operands: "POSITIONS SECURITIES",
  flags: {
    date: { value: "YYYY-MM-DD", help: "The calculation date. Needed." },
    rate: { value: "FRACTION", help: "The cash discount rate, such as 0.03. This or --curve is needed." },
    curve: { value: "FILE", help: "Cash discount rates: Term (days or a tenor) or Date, and Rate." },
    account: { value: "CODE", help: "The account to margin, where the tables hold several." },
    "account-type": ACCOUNT_TYPE_FLAG,
    offsets: { value: "FILE", help: "Priority, Leg A, Leg B, Deltas A, Deltas B, Credit." },
    tranches: { value: "FILE", help: "Large positions: Tranche, Daily volume, Increase and, optionally, Multiple." },
    coupons: { value: "FILE", help: "ISIN, Date, Coupon and, optionally, Rate." },
    "cash-items": { value: "FILE", help: "Amount: cash still to settle on its own, negative if the member pays." },
    parameters: {
      value: "FILE",
      help: "By residual life: Tranche, From years, To years, Margin rate and, optionally, Country.",
    },
    "corporate-actions": {
      value: "FILE",
      help: "Cash still to settle on fails and holds: ISIN, Date, and Coupon or Redemption.",
    },
    "day-count": {
      choices: ["formula", "prose"],
      help: "Count days from tomorrow (the default) or from the next business day.",
    },
    "repo-coupon": {
      choices: ["formula", "prose"],
      help: "Credit a repo's coupon to the seller (the default) or debit it.",
    },
    ...READ_FLAGS,
  },
  async run(invocation) {
    const [positions, securities] = namedOperands(invocation, "a file of positions", "a file of securities");
    const calculationDate = dateFlag(invocation);
    const choices = {
      calculationDate,
      curve: await cashCurve(invocation, calculationDate),
      accountType: accountTypeFlag(invocation),
      dayCount: wording(invocation, "day-count"),
      repoCoupon: wording(invocation, "repo-coupon"),
    };
    const onlyAccount = invocation.text("account");
    const tables = {
      positions: await tradesTable(positions, { ...POSITIONS, onlyAccount }, invocation, calculationDate),
      securities: await tableAt(securities, securitiesLayout(invocation.has("parameters")), invocation),
      offsets: await flaggedTable("offsets", OFFSETS, invocation),
      tranches: await flaggedTable("tranches", TRANCHES, invocation),
      coupons: await flaggedTable("coupons", COUPONS, invocation),
      cashItems: await flaggedTable("cash-items", CASH_ITEMS, invocation),
      parameters: await flaggedTable("parameters", PARAMETERS, invocation),
      corporateActions: await flaggedTable("corporate-actions", CORPORATE_ACTIONS, invocation),
    };
    const margin = accountMargin(readMarginAccount(tables, choices, onlyAccount));
    const report = withReaderWarnings(marginReport(margin), Object.values(tables));
    return { json: () => ({ ...marginJson(margin), notes: report.notes.map(english) }), reports: () => [report] };
  },
};
