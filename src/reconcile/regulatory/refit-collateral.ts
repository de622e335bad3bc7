// CCPCOLLATERALEMIR against the margins of the clearing files. The CCP collects what the member posts.
import { Decimal } from "../../engine/decimal";
import { at } from "../../engine/input-error";
import type { Text } from "../../engine/text";
import { BME_CLEARING_LEI } from "../../formats/emir/identifiers";
import type { ClearingDay } from "../../session/clearing-day";
import { type TableRow, tableRows } from "../../session/table-row";
import { cellOf, type Check } from "../check";
import { agrees, type Tolerance, unchecked } from "../compare";
import { bestFit, compareFields, type FieldPair } from "../messages/compare-fields";
import { accountsNamedBy, type Portfolio, portfoliosOf } from "./portfolios";
import { unreportedCheck } from "./refit-terms";

const FILE = "CCPCOLLATERALEMIR";
const CODE = "Collateral portfolio code";
const REPORTER = "Counterparty 1 (Reporting counterparty)";
const INITIAL = "Initial margin collected by the counterparty 1 (post-haircut)";

const collateralName = (code: string): Text => ({ en: `Collateral of ${code}`, es: `Garantías de ${code}` });

/** Other figures of an IRS account that BME might report as its initial margin. */
const OTHER_INITIAL_MARGINS: readonly (readonly [column: string, cause: Text])[] = [
  ["IM Total D-1", { en: "it is the previous session's margin.", es: "es la garantía de la sesión anterior." }],
  ["Initial Margin", { en: "it is the base margin, without add-ons.", es: "es la garantía base, sin recargos." }],
  [
    "Initial Margin D-1",
    { en: "it is the previous session's base margin.", es: "es la garantía base de la sesión anterior." },
  ],
];

function portfolioChecks(portfolio: Portfolio, row: TableRow, tolerance: Tolerance): Check[] {
  const amount = (column: string, en: string, es: string, ours: Decimal | null): FieldPair => ({
    label: { en, es },
    ours: ours && ours.toNumber() + 0,
    reported: row.optionalNumber(column),
    row,
    column,
    tolerance,
  });
  const { variationMargin, rows } = portfolio;
  const irs = rows.length === 1 && rows[0].table.family === "irs" ? rows[0] : undefined;
  const explained = OTHER_INITIAL_MARGINS.find(([column]) =>
    agrees(irs?.optionalNumber(column) ?? NaN, row.optionalNumber(INITIAL) ?? NaN, tolerance),
  );
  const pairs = [
    {
      ...amount(INITIAL, "initial margin collected", "garantía inicial recibida", portfolio.initialMargin),
      cause: explained?.[1],
    },
    amount(
      "Variation margin collected by the counterparty 1 (post-haircut)",
      "variation margin collected",
      "margen de variación recibido",
      variationMargin && Decimal.max(0, variationMargin.neg()),
    ),
    amount(
      "Variation margin posted by the counterparty 1 (post-haircut)",
      "variation margin posted",
      "margen de variación aportado",
      variationMargin && Decimal.max(0, variationMargin),
    ),
    amount(
      "Excess collateral collected by the counterparty 1",
      "excess collected",
      "exceso recibido",
      portfolio.excess,
    ),
    {
      label: { en: "reporting counterparty", es: "contraparte notificante" },
      ours: BME_CLEARING_LEI,
      reported: row.value(REPORTER),
      row,
      column: REPORTER,
    },
  ];
  const differs =
    portfolio.account === ""
      ? {
          en: `all the accounts of ${portfolio.file} add up to another figure; a segment's files may be missing.`,
          es: `todas las cuentas de ${portfolio.file} suman otra cifra; pueden faltar los ficheros de un segmento.`,
        }
      : { en: `${portfolio.file} gives another figure.`, es: `${portfolio.file} da otra cifra.` };
  return compareFields({ account: portfolio.account, name: collateralName(row.text(CODE)) }, pairs, differs);
}

export function collateralChecks(day: ClearingDay, tolerance: Tolerance): Check[] {
  const rows = tableRows(day, "emir", FILE);
  const { accounts, totals } = portfoliosOf(day);
  const currencyOf = (row: TableRow): string => row.text("Currency of initial margin collected");
  const found = new Set<Portfolio>();
  let hasUnknownCode = false;
  const reported = rows.flatMap((row) => {
    const named = accountsNamedBy(row.text(CODE), currencyOf(row), accounts);
    // The only portfolio in its currency holds all the member's accounts, whatever it is called.
    const isOnly = rows.every((other) => other === row || currencyOf(other) !== currencyOf(row));
    const candidates =
      named.length > 0 || !isOnly ? named : totals.filter(({ currency }) => currency === currencyOf(row));
    if (candidates.length === 0) {
      hasUnknownCode = true;
      const cause = {
        en: "it names no account of the loaded files.",
        es: "no corresponde a ninguna cuenta de los ficheros cargados.",
      };
      const subject = {
        account: "",
        measure: collateralName(row.text(CODE) || "?"),
        cell: cellOf(row.table, row.index, CODE),
      };
      return [unchecked(subject, at(row.place(CODE), cause), { reported: row.optionalNumber(INITIAL) })];
    }
    // A collateral account and a margin account often share a code.
    const { way, checks } = bestFit(candidates, (portfolio) => portfolioChecks(portfolio, row, tolerance));
    found.add(way);
    for (const twin of named) if (twin.level !== way.level) found.add(twin);
    return checks;
  });

  // An account can be missing only at the level at which BME is seen to report them, or if it reports nothing at all.
  const levels = new Set([...found].filter(({ account }) => account !== "").map(({ level }) => level));
  const reportedLevel = levels.has("Margin") ? "Margin" : [...levels][0];
  const expected = rows.length === 0 ? totals : accounts.filter(({ level }) => level === reportedLevel);
  const unreported = expected
    .filter((portfolio) => !found.has(portfolio) && portfolio.initialMargin?.gt(0))
    .map(({ rows: [row], account, file, initialMargin }) =>
      unreportedCheck(
        row,
        { account, measure: collateralName(account || file) },
        initialMargin?.toNumber() ?? null,
        FILE,
        hasUnknownCode,
      ),
    );
  return [...reported, ...unreported];
}
