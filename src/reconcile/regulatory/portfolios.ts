// The accounts that a collateral portfolio code may stand for. BME's rule for the code is not public.
import { groupBy } from "../../engine/collections";
import { Decimal, sumDecimals } from "../../engine/decimal";
import type { ClearingDay } from "../../session/clearing-day";
import { irsMarginRows } from "../../session/regulatory/irs-records";
import { derivativeRows } from "../../session/regulatory/listed-records";
import { type TableRow, tableRows } from "../../session/table-row";

/** From the member's side. Null where a file does not give the figure. */
export interface Portfolio {
  readonly file: string;
  /** Several margin accounts may share one collateral account. */
  readonly level: "Collateral" | "Margin";
  readonly member: string;
  /** "" for all the member's accounts together. */
  readonly account: string;
  readonly currency: string;
  readonly rows: readonly TableRow[];
  readonly initialMargin: Decimal | null;
  readonly variationMargin: Decimal | null;
  readonly excess: Decimal | null;
}

type Identity = Pick<Portfolio, "file" | "level" | "member" | "account">;

function total(amounts: readonly (number | null)[]): Decimal | null {
  return amounts.every((amount) => amount !== null) ? sumDecimals(amounts.map((amount) => new Decimal(amount))) : null;
}

function portfolioOf(identity: Identity, rows: readonly TableRow[]): Portfolio {
  const each = (irs: (row: TableRow) => number | null, column: string): Decimal | null =>
    total(rows.map((row) => (row.table.family === "irs" ? irs(row) : row.optionalNumber(column))));
  // Before version 3.0 the IRS file had no total with add-ons.
  const initialMargin = each(
    (row) => row.optionalNumber("IM Total") ?? row.optionalNumber("Initial Margin"),
    "InitialMargin",
  );
  const pledged = each(() => null, "InitialMarginPledged");
  return {
    ...identity,
    currency: rows[0].text("Currency"),
    rows,
    initialMargin,
    variationMargin: each((row) => row.optionalNumber("VM"), "VariationMargin"),
    excess: pledged && initialMargin && Decimal.max(0, pledged.minus(initialMargin)),
  };
}

function accountPortfolios(file: string, rows: readonly TableRow[], level: Portfolio["level"]): Portfolio[] {
  const identity = (row: TableRow): Identity => ({
    file,
    level,
    member: row.text(`${level}AccountMember`),
    account: row.text(`${level}Account`) || row.text(`${level}Account (short)`),
  });
  const groups = groupBy(rows, (row) =>
    [identity(row).member, identity(row).account, row.text("Currency")].join("\u0000"),
  );
  return [...groups.values()].map((group) => portfolioOf(identity(group[0]), group));
}

export interface Portfolios {
  readonly accounts: readonly Portfolio[];
  /** One for each currency. */
  readonly totals: readonly Portfolio[];
}

export function portfoliosOf(day: ClearingDay): Portfolios {
  const collateral = tableRows(day, "meffstation", "CCPACCOUNTSETTL");
  const [listed, irs] = [derivativeRows(day, "CACCOUNTSETTL") ?? [], irsMarginRows(day) ?? []];
  // Collateral accounts also hold the margin of equities and repos, which EMIR does not cover.
  const all = listed.length + irs.length > 0 ? [...listed, ...irs] : collateral;
  const totals = [...groupBy(all, (row) => row.text("Currency")).values()].map((rows) =>
    portfolioOf(
      { file: [...new Set(rows.map((row) => row.table.name))].join(" + "), level: "Margin", member: "", account: "" },
      rows,
    ),
  );
  const accounts = [
    ...accountPortfolios("CCPACCOUNTSETTL", collateral, "Collateral"),
    ...accountPortfolios("CACCOUNTSETTL", listed, "Margin"),
    ...accountPortfolios("CTOTALINITIALMARGIN", irs, "Margin"),
  ];
  return { accounts, totals };
}

function bare(code: string): string {
  return code.toUpperCase().replace(/[^A-Z0-9]/g, "");
}

/** The accounts whose code is the portfolio's, or ends it behind their member's: the longest such, in each file. */
export function accountsNamedBy(code: string, currency: string, accounts: readonly Portfolio[]): Portfolio[] {
  const key = bare(code);
  const named = accounts.filter((portfolio) => {
    const [member, account] = [bare(portfolio.member), bare(portfolio.account)];
    const isNamed = key === account || (key.endsWith(account) && key.slice(0, -account.length).includes(member));
    return account !== "" && isNamed && ["", portfolio.currency].includes(currency);
  });
  const longest = Math.max(...named.map(({ account }) => account.length));
  return named.filter(({ account }) => account.length === longest);
}
