import { compareText, groupBy } from "../../engine/collections";
import { Decimal, sumDecimals } from "../../engine/decimal";
import { attempt, MissingInputError } from "../../engine/input-error";
import { english, joinTexts, type Text } from "../../engine/text";
import { type Account, accountKey, accountLabel } from "../../session/listed/accounts";
import { keyOf } from "../../session/listed/file-row";
import type { FileSet } from "../../session/listed/file-set";
import type { TableRow } from "../../session/table-row";
import { type Figure, measureOf, toleranceOfLines, totalIn, type Worksheet } from "../worksheet";
import { emptyDoubt } from "./empty-files";

/** An amount of one of BME's files, and which total it belongs to. */
export interface Line {
  readonly row: TableRow;
  readonly field: string;
  /** Where it is not the field as it stands, such as a quantity signed by its side. */
  readonly amount?: Decimal;
  readonly account: Account;
  /** What else tells the account's totals apart, such as the currency. */
  readonly codes: readonly Text[];
}

export interface Group extends Pick<Line, "account" | "codes"> {
  readonly parts: readonly Line[];
  readonly totals: readonly Line[];
}

/** One of BME's files against the sum of the one below it. Each step starts from BME's own lines, so a break stays where it is. */
export interface RollUp extends Pick<Figure, "headline" | "unit" | "tolerance" | "unstatedSign"> {
  readonly measure: Text;
  /** The files that are added up, and the file of totals. */
  readonly from: readonly string[];
  readonly to: string;
  parts(): readonly Line[];
  readonly totals: readonly Line[];
  /** By default, the plain sum. */
  add?(parts: readonly Line[]): Decimal;
  /** `difference` is ours less BME's. */
  doubt?(group: Group, difference: Decimal): Text | undefined;
  isConsequence?(group: Group): boolean;
  /** A more exact cause than that the sums differ. */
  cause?(group: Group, difference: Decimal): Text | undefined;
}

/** Codes that mean nothing without a word before them. */
const CODE_NAMES: Readonly<Record<string, Text>> = {
  ConceptCode: { en: "concept", es: "concepto" },
  CashMovGroup: { en: "group", es: "grupo" },
  PaymentMethod: { en: "method", es: "forma de pago" },
  FeeGroup: { en: "group", es: "grupo" },
  FeeType: { en: "type", es: "tipo" },
  FeeConcept: { en: "concept", es: "concepto" },
};

function codeIn(row: TableRow, field: string): Text {
  // A spreadsheet saves code 01 as 1.
  const code = row.text(field).replace(/^0+(?=\d+$)/, "");
  return code !== "" && field in CODE_NAMES ? joinTexts([CODE_NAMES[field], code]) : code;
}

export function linesOf(
  rows: readonly TableRow[],
  field: string,
  accountOf: (row: TableRow) => Account,
  codeFields: readonly string[],
): Line[] {
  return rows.map((row) => ({
    row,
    field,
    account: accountOf(row),
    codes: codeFields.map((code) => codeIn(row, code)),
  }));
}

export function sumLines(lines: readonly Line[]): Decimal {
  return sumDecimals(lines.map(({ row, field, amount }) => amount ?? new Decimal(row.optionalNumber(field) ?? 0)));
}

const isFilled = ({ row, field, amount }: Line): boolean => amount !== undefined || row.optionalNumber(field) !== null;

function groupsOf(parts: readonly Line[], totals: readonly Line[]): Group[] {
  const key = (line: Line): string => keyOf(accountKey(line.account), ...line.codes.map(english));
  const [partsByKey, totalsByKey] = [groupBy(parts, key), groupBy(totals, key)];
  return [...new Map([...partsByKey, ...totalsByKey])]
    .sort(([left], [right]) => compareText(left, right))
    .map(([own, [{ account, codes }]]) => ({
      account,
      codes,
      parts: partsByKey.get(own) ?? [],
      totals: totalsByKey.get(own) ?? [],
    }));
}

function causeOf(group: Group, from: string, to: string): Text {
  if (group.totals.length === 0)
    return { en: `${to} has no line for what ${from} shows.`, es: `${to} no tiene línea para lo que muestra ${from}.` };
  if (group.parts.length === 0)
    return {
      en: `${from} has no line behind this figure of ${to}.`,
      es: `${from} no tiene líneas que respalden esta cifra de ${to}.`,
    };
  return { en: `${to} is not the sum of the lines of ${from}.`, es: `${to} no es la suma de las líneas de ${from}.` };
}

export function checkRollUp(sheet: Worksheet, files: FileSet, rollUp: RollUp): void {
  const [from, to] = [rollUp.from.map((name) => files.fileName(name)).join(" + "), files.fileName(rollUp.to)];
  if (!files.has(rollUp.to)) {
    if (rollUp.from.some((name) => files.rows(name).length > 0)) sheet.missing(to, rollUp.measure);
    return;
  }
  // A FIXML report gives each of its amounts a row, blank in the others' columns.
  const given = (lines: readonly Line[]): readonly Line[] =>
    files.family === "fixml" ? lines.filter(isFilled) : lines;
  const parts = attempt(() => given(rollUp.parts()));
  const isSourceEmpty = rollUp.from.every((name) => files.rows(name).length === 0);
  for (const group of groupsOf(parts instanceof MissingInputError ? [] : parts, given(rollUp.totals))) {
    const { account, codes, totals } = group;
    const [value, stated] = [(rollUp.add ?? sumLines)(group.parts), sumLines(totals)];
    const rows = totals.map(({ row }) => row);
    if (value.isZero() && stated.isZero()) {
      sheet.take(rows, totals[0]?.field);
      continue;
    }
    const { headline, unit, unstatedSign, tolerance = toleranceOfLines(group.parts.length) } = rollUp;
    const figure = {
      account: accountLabel(files.day, account, files.segment),
      measure: measureOf(rollUp.measure, ...codes),
      currency: group.parts[0]?.row.text("Currency"),
      ...totalIn(rows, totals[0]?.field),
      ...(totals[0]?.amount && { reported: stated.toNumber() }),
      ...{ headline, unit, unstatedSign, tolerance, isTie: true },
    };
    sheet.check(figure, () => {
      if (parts instanceof MissingInputError) throw parts;
      const blank = group.parts.find((line) => !isFilled(line));
      return {
        value,
        isConsequence: rollUp.isConsequence?.(group),
        cause: () => rollUp.cause?.(group, value.minus(stated)) ?? causeOf(group, from, to),
        doubt: () =>
          blank
            ? (attempt(() => blank.row.availableNumber(blank.field)) as MissingInputError).why
            : (emptyDoubt(files, rollUp.to, ...(isSourceEmpty ? rollUp.from : [])) ??
              rollUp.doubt?.(group, value.minus(stated))),
      };
    });
  }
}

/** The rows of a file that must be there. */
export function neededRows(files: FileSet, name: string): readonly TableRow[] {
  files.need(name);
  return files.rows(name);
}
