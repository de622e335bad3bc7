// CCPCOLLATERALEMIR against the margins of the clearing files. The CCP collects what the member posts.
import { Decimal } from "../../engine/decimal";
import { at } from "../../engine/input-error";
import type { Text } from "../../engine/text";
import { BME_CLEARING_LEI } from "../../formats/emir/identifiers";
import type { ClearingDay } from "../../session/clearing-day";
import { PORTFOLIO_ACCOUNT } from "../../session/regulatory/conventions";
import { type TableRow, tableRows } from "../../session/table-row";
import type { Check } from "../check";
import { agrees, type Tolerance, unchecked } from "../compare";
import { addRecords, compareFields, type FieldPair, subjectAt } from "../messages/compare-fields";
import { checkByConvention } from "../messages/record-evidence";
import type { Worksheet } from "../worksheet";
import { accountsNamedBy, type Portfolio, portfoliosOf } from "./portfolios";
import { ifReported, pair, unreportedCheck } from "./refit-terms";

const FILE = "CCPCOLLATERALEMIR";
const CODE = "Collateral portfolio code";
const INITIAL = "Initial margin collected by the counterparty 1 (post-haircut)";

const EXCESS = "Excess collateral collected by the counterparty 1";

const NO_ACCOUNT: Text = {
  en: "it names no account of the loaded files.",
  es: "no corresponde a ninguna cuenta de los ficheros cargados.",
};

const BEFORE_HAIRCUT: Text = {
  en: "it is the value after haircut only if all is cash, and the files do not say which assets cover the margin.",
  es: "solo es el valor tras recorte si todo es efectivo, y los ficheros no dicen qué activos cubren la garantía.",
};

/** The CCP posts no initial margin, variation margin is cash, and every amount is in the account's currency. */
function furtherPairs({ currency }: Portfolio, row: TableRow, tolerance: Tolerance): FieldPair[] {
  return row.table.columns.flatMap(({ name }) => {
    if (name.startsWith("Currency")) return ifReported(row, name, currency || null);
    if (/^(Initial margin|Excess collateral) posted/.test(name)) return ifReported(row, name, 0, { tolerance });
    if (!name.endsWith("(pre-haircut)")) return [];
    const doubt = name.startsWith("Initial") ? BEFORE_HAIRCUT : undefined;
    return ifReported(row, name, row.value(name.replace("(pre", "(post")), { tolerance, doubt });
  });
}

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
  const amount = (column: Parameters<typeof pair>[1], ours: Decimal | null): FieldPair =>
    pair(row, column, ours && ours.toNumber() + 0, tolerance);
  const { variationMargin, rows } = portfolio;
  const irs = rows.length === 1 && rows[0].table.family === "irs" ? rows[0] : undefined;
  const explained = OTHER_INITIAL_MARGINS.find(([column]) =>
    agrees(irs?.optionalNumber(column) ?? NaN, row.optionalNumber(INITIAL) ?? NaN, tolerance),
  );
  const [collected, posted] = variationMargin
    ? [variationMargin.neg(), variationMargin].map((side) => Decimal.max(0, side))
    : [null, null];
  const pairs = [
    { ...amount(INITIAL, portfolio.initialMargin), cause: explained?.[1] },
    amount("Variation margin collected by the counterparty 1 (post-haircut)", collected),
    amount("Variation margin posted by the counterparty 1 (post-haircut)", posted),
    amount(EXCESS, portfolio.excess),
    pair(row, "Counterparty 1 (Reporting counterparty)", BME_CLEARING_LEI),
  ];
  // A figure that is wrong after haircut is wrong before it too, and is one fault.
  const isRight = ({ ours, reported }: FieldPair): boolean =>
    typeof ours !== "number" || typeof reported !== "number" || agrees(ours, reported, tolerance);
  if (pairs.every(isRight)) pairs.push(...furtherPairs(portfolio, row, tolerance));
  const differs =
    portfolio.account === ""
      ? {
          en: `all the accounts of ${portfolio.file} add up to another figure; a segment's files may be missing.`,
          es: `todas las cuentas de ${portfolio.file} suman otra cifra; pueden faltar los ficheros de un segmento.`,
        }
      : { en: `${portfolio.file} gives another figure.`, es: `${portfolio.file} da otra cifra.` };
  return compareFields({ account: portfolio.account, measure: collateralName(row.text(CODE)) }, pairs, differs);
}

/** A collateral account and a margin account often share a code. The candidates come in that order. */
function meant(candidates: readonly Portfolio[], rule: string): Portfolio | undefined {
  const irs = candidates.find(({ file }) => rule === "irs" && file === "CTOTALINITIALMARGIN");
  return irs ?? candidates.find(({ level }) => rule !== "collateral" && level === "Margin") ?? candidates[0];
}

export function checkPortfolios(sheet: Worksheet, day: ClearingDay, tolerance: Tolerance): void {
  const rows = tableRows(day, "emir", FILE);
  const { accounts, totals } = portfoliosOf(day);
  const currencyOf = (row: TableRow): string => row.text("Currency of initial margin collected");
  const records = rows.map((row) => {
    const named = accountsNamedBy(row.text(CODE), currencyOf(row), accounts);
    // The only portfolio in its currency holds all the member's accounts, whatever it is called.
    const isOnly = rows.every((other) => other === row || currencyOf(other) !== currencyOf(row));
    const whole = totals.filter(({ currency }) => isOnly && currency === currencyOf(row));
    return { row, candidates: named.length > 0 ? named : whole };
  });
  const { checks, value } = checkByConvention(sheet, PORTFOLIO_ACCOUNT, FILE, records, ({ row, candidates }, rule) => {
    const portfolio = meant(candidates, rule);
    if (portfolio) return portfolioChecks(portfolio, row, tolerance);
    const subject = subjectAt({ account: "", measure: collateralName(row.text(CODE) || "?") }, row, CODE);
    return [unchecked(subject, at(row.place(CODE), NO_ACCOUNT), { reported: row.optionalNumber(INITIAL) })];
  });
  const hasUnknownCode = records.some(({ candidates }) => candidates.length === 0);
  const found = new Set(
    records.flatMap(({ candidates }) => {
      const portfolio = meant(candidates, value);
      return portfolio ? [portfolio, ...candidates.filter(({ level }) => level !== portfolio.level)] : [];
    }),
  );

  // An account can be missing only at the level at which BME is seen to report them, or if it reports nothing at all.
  const levels = new Set([...found].filter(({ account }) => account !== "").map(({ level }) => level));
  const reportedLevel = levels.has("Margin") ? "Margin" : [...levels][0];
  const expected = rows.length === 0 ? totals : accounts.filter(({ level }) => level === reportedLevel);
  const unreported = expected
    .filter((portfolio) => !found.has(portfolio) && portfolio.initialMargin?.gt(0))
    .map(({ rows: [row], account, file, initialMargin }) => {
      const subject = { account, measure: collateralName(account || file) };
      return unreportedCheck(row, subject, Number(initialMargin), FILE, hasUnknownCode);
    });
  // The IRS files do not say what is pledged. An excess that is reported for them stays unchecked, unless there is none.
  sheet.take(
    rows.filter((row) => row.optionalNumber(EXCESS) === 0),
    EXCESS,
  );
  addRecords(sheet, [...checks, ...unreported]);
}
