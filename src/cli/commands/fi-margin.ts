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
  throw new InputError({ en: "give either --rate or --curve", es: "indique --rate o --curve, solo uno de los dos" });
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
    date: {
      value: "YYYY-MM-DD",
      help: { en: "The calculation date. Needed.", es: "La fecha de cálculo. Obligatoria." },
    },
    rate: {
      value: "FRACTION",
      help: {
        en: "The cash discount rate, such as 0.03. This or --curve is needed.",
        es: "El tipo de descuento del efectivo, como 0.03. Hace falta este o --curve.",
      },
    },
    curve: {
      value: "FILE",
      help: {
        en: "Cash discount rates: Term (days or a tenor) or Date, and Rate.",
        es: "Tipos de descuento del efectivo: Plazo (días o un plazo como 3M) o Fecha, y Tipo.",
      },
    },
    account: {
      value: "CODE",
      help: {
        en: "The account to margin, where the tables hold several.",
        es: "La cuenta que se calcula, si las tablas contienen varias.",
      },
    },
    "account-type": ACCOUNT_TYPE_FLAG,
    offsets: { value: "FILE", help: "Priority, Leg A, Leg B, Deltas A, Deltas B, Credit." },
    tranches: {
      value: "FILE",
      help: {
        en: "Large positions: Tranche, Daily volume, Increase and, optionally, Multiple.",
        es: "Grandes posiciones: Tramo, Volumen medio diario, Incremento y, opcionalmente, Múltiplo.",
      },
    },
    coupons: {
      value: "FILE",
      help: { en: "ISIN, Date, Coupon and, optionally, Rate.", es: "ISIN, Fecha, Cupón y, opcionalmente, Tipo." },
    },
    "cash-items": {
      value: "FILE",
      help: {
        en: "Amount: cash still to settle on its own, negative if the member pays.",
        es: "Importe: efectivo pendiente de liquidar sin valores, negativo si paga el miembro.",
      },
    },
    parameters: {
      value: "FILE",
      help: {
        en: "By residual life: Tranche, From years, To years, Margin rate and, optionally, Country.",
        es: "Por vida residual: Tramo, Desde años, Hasta años, Parámetro de garantía y, opcionalmente, País.",
      },
    },
    "corporate-actions": {
      value: "FILE",
      help: {
        en: "Cash still to settle on fails and holds: ISIN, Date, and Coupon or Redemption.",
        es: "Efectivo pendiente de operaciones fallidas y retenidas: ISIN, Fecha, y Cupón o Amortización.",
      },
    },
    "day-count": {
      choices: ["formula", "prose"],
      help: {
        en: "Count days from tomorrow (the default) or from the next business day.",
        es: "Cuenta los días desde mañana (por defecto) o desde el siguiente día hábil.",
      },
    },
    "repo-coupon": {
      choices: ["formula", "prose"],
      help: {
        en: "Credit a repo's coupon to the seller (the default) or debit it.",
        es: "Abona el cupón de un repo al vendedor (por defecto) o se lo carga.",
      },
    },
    ...READ_FLAGS,
  },
  async run(invocation) {
    const [positions, securities] = namedOperands(
      invocation,
      { en: "a file of positions", es: "un fichero de posiciones" },
      { en: "a file of securities", es: "un fichero de valores" },
    );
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
