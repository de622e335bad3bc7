import { once } from "../../engine/cache";
import { type Decimal, sumDecimals } from "../../engine/decimal";
import { ifAvailable } from "../../engine/input-error";
import { accountMargin } from "../../engine/listed/final-margin";
import { type Text } from "../../engine/text";
import {
  type Account,
  accountIn,
  accountKey,
  accountLabel,
  marginAccountOf,
  ofAccount,
} from "../../session/listed/accounts";
import { exchangeFactor } from "../../session/listed/contracts";
import type { FileSet } from "../../session/listed/file-set";
import { isOrdinaryCalculation } from "../../session/listed/margin-arrays";
import { type MarginModel, marginPositions } from "../../session/listed/margin-positions";
import { isScenarioResult } from "../../session/listed/scenario-model";
import type { TableRow } from "../../session/table-row";
import { emptyDoubt } from "./empty-files";
import { checkRollUp, type Line, linesOf, neededRows, sumLines } from "./roll-up";
import { checkTies, copied } from "./ties";
import { measureOf, reportedIn, type Worksheet } from "../worksheet";

/** What CACCOUNTSETTL and CCPACCOUNTSETTL settle, by field. */
export const SETTLED: Readonly<Record<string, Text>> = {
  VariationMargin: { en: "Variation margin", es: "Pérdidas y ganancias" },
  Premium: { en: "Premiums", es: "Primas" },
  GrossDeliveryAmt: { en: "Gas delivery", es: "Entrega de gas" },
  DeferralFee: { en: "Deferral fee", es: "Comisión de diferimiento" },
};
export const INITIAL_MARGIN: Text = { en: "Initial margin", es: "Garantía inicial" };

const ADDED_UP = { en: "sum of BME's lines", es: "suma de las líneas de BME" };
const IN_QUOTE_CURRENCY = { en: "in quote currency", es: "en divisa de cotización" };
const BY_CURRENCY = "CACCOUNTSETTLCCY";
const RESULT_FILES: Readonly<Record<MarginModel, string>> = {
  array: "CINIMARGINCALC",
  scenario: "CTOTALINITIALMARGIN",
};

/** Why an amount may hold more than the one file that is added up for it. */
const OTHER_SOURCES: Readonly<Record<string, (segment: FileSet) => Text | undefined>> = {
  DeferralFee: (segment) =>
    segment.rows("CDEFERRALFLOW").length > 0
      ? {
          en: "The specification does not say whether the flows of CDEFERRALFLOW are settled with the fee.",
          es: "La especificación no dice si los flujos de CDEFERRALFLOW se liquidan con la comisión.",
        }
      : undefined,
  GrossDeliveryAmt: (segment) =>
    new Set(segment.rows("CDELIVESETTL").map((row) => row.text("SettlDate"))).size > 1
      ? {
          en: "CDELIVESETTL has several payment dates, and the specification does not say which this session settles.",
          es: "CDELIVESETTL tiene varias fechas de pago, y la especificación no dice cuáles liquida esta sesión.",
        }
      : undefined,
};

const marginAccountIn = (row: TableRow): Account => accountIn(row, "margin");

/** An amount in a currency in which the account does not settle has been converted into another of its lines. */
function conversionDoubt(segment: FileSet, account: Account, parts: readonly Line[]): Text | undefined {
  const settledIn = segment.where("CACCOUNTSETTL", ofAccount(account, "margin")).map((row) => row.text("Currency"));
  const other = parts.find(
    (line) => accountKey(line.account) === accountKey(account) && !settledIn.includes(line.row.text("Currency")),
  );
  if (!other || settledIn.length === 0) return undefined;
  const currency = other.row.text("Currency");
  return {
    en: `The account has amounts in ${currency} and settles in ${settledIn.join(", ")}; they are not converted here.`,
    es: `La cuenta tiene importes en ${currency} y liquida en ${settledIn.join(", ")}; aquí no se convierten.`,
  };
}

const inQuoteCurrency = (field: string): string => `Calc${field.replace("Gross", "")}`;

/** MEFFStation §13.6: the same amount in both currencies. */
function checkConversion(sheet: Worksheet, segment: FileSet, field: string, name: Text): void {
  const quoted = inQuoteCurrency(field);
  sheet.take(segment.rows(BY_CURRENCY), field);
  for (const row of segment.rows(BY_CURRENCY)) {
    if (!row.optionalNumber(field) && !row.optionalNumber(quoted)) continue;
    const [from, to] = [row.text("CalcCurrency"), row.text("Currency")];
    const account = accountLabel(segment.day, marginAccountIn(row), segment.segment);
    const measure = measureOf(name, { en: `${from} settled in ${to}`, es: `${from} liquidado en ${to}` });
    sheet.check({ account, measure, ...reportedIn(row, field) }, () => ({
      value: row.availableDecimal(quoted).times(exchangeFactor(segment, from, to)),
      cause: () => ({
        en: `This is not ${quoted} at the rate in CCCURRENCY.`,
        es: `No es ${quoted} al cambio de CCCURRENCY.`,
      }),
    }));
  }
}

/** MEFFStation §13.2: a margin account settles its position accounts' amounts, by way of their currencies (§13.6). */
function checkDailyAmount(
  sheet: Worksheet,
  segment: FileSet,
  field: string,
  source: string,
  ...fields: string[]
): void {
  const above = (row: TableRow): Account =>
    source === "CDELIVESETTL" ? marginAccountIn(row) : marginAccountOf(segment, row);
  const details = once(() =>
    linesOf(neededRows(segment, source), fields[0] ?? field, above, ["Currency"]).map((line) =>
      fields.length > 0
        ? { ...line, amount: sumDecimals(fields.flatMap((side) => line.row.optionalDecimal(side) ?? [])) }
        : line,
    ),
  );
  const doubt = (): Text | undefined => OTHER_SOURCES[field]?.(segment);
  const fromSource = {
    from: [source],
    parts: details,
    unstatedSign: fields.length > 0 ? `${segment.fileName("CACCOUNTSETTL")} ${field}` : undefined,
  };
  const totals = linesOf(segment.rows("CACCOUNTSETTL"), field, marginAccountIn, ["Currency"]);
  const total = {
    measure: measureOf(SETTLED[field], ADDED_UP),
    to: "CACCOUNTSETTL",
    totals,
    headline: field === "VariationMargin",
  };
  if (!segment.has(BY_CURRENCY)) {
    checkRollUp(sheet, segment, {
      ...total,
      ...fromSource,
      doubt: ({ account }) => {
        const converted = conversionDoubt(segment, account, details());
        if (converted) sheet.missing(segment.fileName(BY_CURRENCY), SETTLED[field]);
        return converted ?? doubt();
      },
    });
    return;
  }
  const byCurrency = segment.rows(BY_CURRENCY);
  checkRollUp(sheet, segment, {
    measure: measureOf(SETTLED[field], IN_QUOTE_CURRENCY),
    ...fromSource,
    doubt,
    to: BY_CURRENCY,
    totals: linesOf(byCurrency, inQuoteCurrency(field), marginAccountIn, ["CalcCurrency"]),
  });
  checkConversion(sheet, segment, field, SETTLED[field]);
  checkRollUp(sheet, segment, {
    ...total,
    from: [BY_CURRENCY],
    parts: () => linesOf(byCurrency, field, marginAccountIn, ["Currency"]),
  });
}

function marginDoubt(segment: FileSet, account: Account): Text | undefined {
  for (const [model, name] of Object.entries(RESULT_FILES) as [MarginModel, string][]) {
    if (segment.rows(name).length > 0 || ifAvailable(() => marginPositions(segment, account, model).length) === 0)
      continue;
    if (segment.has(name)) return emptyDoubt(segment, name);
    const file = segment.fileName(name);
    return {
      en: `Part of the margin may be in ${file}, which was not given.`,
      es: `Parte de la garantía puede estar en ${file}, que no se ha aportado.`,
    };
  }
  const own = ofAccount(account, "margin");
  const isIncreased = (row: TableRow): boolean =>
    !isOrdinaryCalculation(row) ||
    (row.optionalNumber("IMIncreased") ?? 0) > (row.optionalNumber("FinalCommodityMargin") ?? 0);
  const hasBuffer = segment.where("CMARGINACCOUNTS", own).some((row) => row.optionalNumber("MarginBufferPercentage"));
  if (!hasBuffer && !segment.where("CINIMARGINCALC", own).some(isIncreased)) return undefined;
  return {
    en: "The account has a buffer or a regulatory margin, and the specification does not say how they enter the total.",
    es: "La cuenta tiene un colchón o una garantía regulatoria, y la especificación no dice cómo entran en el total.",
  };
}

function addMargins(parts: readonly Line[]): Decimal {
  const isArray = (line: Line): boolean => line.field === "FinalCommodityMargin";
  return accountMargin(sumLines(parts.filter(isArray)), sumLines(parts.filter((line) => !isArray(line))));
}

/** MEFFStation §13.2: an account's initial margin adds that of its arrays (§13.1) and of its scenarios (§13.7). */
function checkInitialMargin(sheet: Worksheet, segment: FileSet): void {
  const lines = (rows: readonly TableRow[], field: string): Line[] =>
    linesOf(rows, field, marginAccountIn, ["Currency"]);
  const arrays = lines(segment.rows(RESULT_FILES.array).filter(isOrdinaryCalculation), "FinalCommodityMargin");
  const byMethod = lines(segment.rows(RESULT_FILES.scenario), "InitialMargin");
  const arrayTotals = byMethod.filter(({ row }) => !isScenarioResult(row));
  const listed = new Set(arrayTotals.map(({ account }) => accountKey(account)));
  if (listed.size > 0) {
    checkRollUp(sheet, segment, {
      measure: measureOf(INITIAL_MARGIN, "MEFFCOM2"),
      from: [RESULT_FILES.array],
      to: RESULT_FILES.scenario,
      parts() {
        segment.need(RESULT_FILES.array);
        return arrays.filter(({ account }) => listed.has(accountKey(account)));
      },
      totals: arrayTotals,
      add: addMargins,
      doubt: ({ account }) => marginDoubt(segment, account),
    });
  }
  const parts = [...arrays, ...byMethod.filter(({ row }) => isScenarioResult(row))];
  checkRollUp(sheet, segment, {
    measure: measureOf(INITIAL_MARGIN, ADDED_UP),
    from: Object.values(RESULT_FILES),
    to: "CACCOUNTSETTL",
    parts() {
      if (!segment.has(RESULT_FILES.scenario)) segment.need(RESULT_FILES.array);
      return parts;
    },
    totals: lines(segment.rows("CACCOUNTSETTL"), "InitialMargin"),
    headline: true,
    add: addMargins,
    doubt: ({ account }) => marginDoubt(segment, account) ?? conversionDoubt(segment, account, parts),
  });
}

/** MEFFStation §13.6 gives the initial margin in both currencies too. */
function checkMarginByCurrency(sheet: Worksheet, segment: FileSet): void {
  if (!segment.has(BY_CURRENCY)) return;
  const field = "InitialMargin";
  checkConversion(sheet, segment, field, INITIAL_MARGIN);
  const listed = segment.rows(BY_CURRENCY);
  checkRollUp(sheet, segment, {
    measure: measureOf(INITIAL_MARGIN, BY_CURRENCY),
    from: [BY_CURRENCY],
    to: "CACCOUNTSETTL",
    parts: () => linesOf(listed, field, marginAccountIn, ["Currency"]),
    totals: linesOf(segment.rows("CACCOUNTSETTL"), field, marginAccountIn, ["Currency"]),
  });
  const quotedTypes = (row: TableRow): readonly TableRow[] =>
    segment.where("CCONTRTYP", { Currency: row.text("CalcCurrency") });
  const typeOf = (row: TableRow): TableRow | undefined =>
    quotedTypes(row).find((type) => type.text("SettlCurrency") === row.text("Currency")) ?? quotedTypes(row)[0];
  checkTies(sheet, segment, { [BY_CURRENCY]: [copied("Currency", "CCONTRTYP", typeOf, "SettlCurrency")] });
}

/** MEFFStation §13.5 has no twin for position accounts. */
export function checkGasSettlement(sheet: Worksheet, segment: FileSet): void {
  checkDailyAmount(sheet, segment, "GrossDeliveryAmt", "CDELIVESETTL");
}

/** From position accounts up to margin accounts, within one segment. */
export function checkSettlement(sheet: Worksheet, segment: FileSet): void {
  checkDailyAmount(sheet, segment, "VariationMargin", "CVARMARGIN");
  checkDailyAmount(sheet, segment, "Premium", "CPREMIUMS");
  checkDailyAmount(sheet, segment, "DeferralFee", "CDEFERRALFEE", "BuyDeferralFee", "SellDeferralFee");
  checkInitialMargin(sheet, segment);
  checkMarginByCurrency(sheet, segment);
}
