// MEFFStation §16.1 and its FIXML twin: a clearing member's totals, against their details and against its accounts.
import { ifAvailable } from "../../engine/input-error";
import type { Text } from "../../engine/text";
import { type Account, accountIn, ofAccount } from "../../session/listed/accounts";
import type { FileSet } from "../../session/listed/file-set";
import type { TableRow } from "../../session/table-row";
import { measureOf, type Worksheet } from "../worksheet";
import { clearingMemberIn, isMarginConcept } from "./cash-movements";
import { checkRollUp, type Line, linesOf, neededRows, type RollUp } from "./roll-up";

const REQUIRED: Text = { en: "Member's margins required", es: "Garantías exigidas al miembro" };
const POSTED: Text = { en: "Member's margins posted", es: "Garantías depositadas por el miembro" };
const CALLED: Text = { en: "Member's margin call", es: "Ajuste de garantías del miembro" };
const OTHER_MARGINS: Text = {
  en: "The member may owe margins whose files were not given, or that belong to no segment.",
  es: "El miembro puede deber garantías cuyos ficheros no se han aportado, o que no son de ningún segmento.",
};

/** Where each figure stands: its element in the XML file, and its column in the FIXML report. */
const PLACES = {
  required: ["RequiredMargins/Amount", "RequiredMargin"],
  requiredDetail: ["RequiredMargins/RequiredMarginDetail/Amount", "RequiredMargin"],
  byMember: ["RequiredMargins/RequiredMarginDetail/RequiredMarginMemberDetail/Amount", "MemberMargin"],
  posted: ["PostedMargins/Amount", "PostedMargin"],
  postedDetail: ["PostedMargins/PostedMarginDetail/Amount", "PostedMargin"],
  called: ["CashMovement/Amount", "CashAmount"],
} as const;

type Kind = keyof typeof PLACES;

const fileOf = (files: FileSet): string => (files.family === "fixml" ? "CMARGINSCLM" : "CCPMARGINSCLM");

function statedLines(files: FileSet, kind: Kind, codes: readonly string[] = []): Line[] {
  const [Element, column] = PLACES[kind];
  // In FIXML a posted amount with no type is the total, and the required amounts have none but their sum.
  const isOfKind = (row: TableRow): boolean =>
    row.text(column) !== "" &&
    (!kind.startsWith("posted") || (row.text("MarginInstrument") === "") === (kind === "posted"));
  const [rows, field] =
    files.family === "fixml"
      ? [files.rows(fileOf(files)).filter(isOfKind), column]
      : [files.where(fileOf(files), { Element }), "Value"];
  return linesOf(rows, field, clearingMemberIn, [...codes, "Currency"]);
}

function checkDetails(
  sheet: Worksheet,
  files: FileSet,
  measure: Text,
  total: Kind,
  detail: Kind,
  codes: string[] = [],
): void {
  const parts = statedLines(files, detail, codes);
  // Only some types of margin are broken down by member.
  const types = new Set(parts.map(({ row }) => row.key(...codes)));
  const totals = statedLines(files, total, codes).filter(({ row }) => types.has(row.key(...codes)));
  if (parts.length === 0 || (files.family === "fixml" && totals.length === 0)) return;
  const [whole, part] = [total, detail].map((kind) => PLACES[kind][0].split("/").at(-2));
  const cause = (): Text => ({
    en: `${whole} is not the sum of its ${part}.`,
    es: `${whole} no es la suma de sus ${part}.`,
  });
  checkRollUp(sheet, files, { measure, from: [fileOf(files)], to: fileOf(files), parts: () => parts, totals, cause });
  for (const { row, field } of parts) sheet.take([row], field);
}

export function checkMemberMargins(sheet: Worksheet, files: FileSet): void {
  const memberAbove = (row: TableRow): Account => {
    if (row.text("ClearingMember") !== "") return clearingMemberIn(row);
    const account = ofAccount(accountIn(row, "margin"), "margin");
    return clearingMemberIn(files.of(row.text("ContractGroup")).one("CMARGINACCOUNTS", account));
  };
  /** The first file must be there. */
  const against = (
    name: Text,
    kind: Kind,
    fieldsByFile: Readonly<Record<string, string>>,
    codes: string[],
    { doubt, keep = () => true }: Pick<RollUp, "doubt"> & { keep?: (row: TableRow) => boolean } = {},
  ): void => {
    const totals = statedLines(files, kind, codes).filter(({ row }) => codes.every((code) => row.text(code) !== ""));
    if (totals.length === 0) return;
    const from = Object.keys(fieldsByFile);
    const parts = (): Line[] =>
      from.flatMap((file, place) => {
        const rows = place === 0 ? neededRows(files, file) : files.rows(file);
        return linesOf(rows.filter(keep), fieldsByFile[file], memberAbove, [...codes, "Currency"]);
      });
    const measure = measureOf(name, files.fileName(from[0]));
    checkRollUp(sheet, files, { measure, from, to: fileOf(files), parts, totals, doubt });
  };
  const lacks = (set: FileSet, ...names: string[]): boolean => names.some((name) => set.rows(name).length === 0);

  if (files.family === "meffstation") checkDetails(sheet, files, REQUIRED, "required", "requiredDetail");
  checkDetails(sheet, files, REQUIRED, "requiredDetail", "byMember", ["MarginType", "ContractGroup"]);
  checkDetails(sheet, files, POSTED, "posted", "postedDetail");
  // A member that owes more than these files show may have more files. One that owes less cannot.
  against(REQUIRED, "required", { CCPACCOUNTSETTL: "InitialMargin", CCPREQMARGM: "RequiredMargin" }, [], {
    doubt: (_, difference) =>
      difference.lt(0) && lacks(files, "CCPACCOUNTSETTL", "CCPREQMARGM") ? OTHER_MARGINS : undefined,
  });
  const hasCcpLevel = statedLines(files, "requiredDetail").some(({ row }) => row.text("ContractGroup") === "");
  against(
    REQUIRED,
    "requiredDetail",
    { CACCOUNTSETTL: "InitialMargin", CREQMARGM: "RequiredMargin" },
    ["ContractGroup"],
    {
      doubt: ({ totals: [total] }, difference) =>
        hasCcpLevel ||
        (difference.lt(0) && lacks(files.of(total.row.text("ContractGroup")), "CACCOUNTSETTL", "CREQMARGM"))
          ? OTHER_MARGINS
          : undefined,
    },
  );
  against(POSTED, "posted", { CCPPLEDGES: "AssetValue" }, []);
  const hasInstruments = ifAvailable(() =>
    neededRows(files, "CCPPLEDGES").every((row) => row.text("MarginInstrument")),
  );
  if (hasInstruments !== false) against(POSTED, "postedDetail", { CCPPLEDGES: "AssetValue" }, ["MarginInstrument"]);
  against(CALLED, "called", { CCPCASHMOVBRKD: "CashAmount" }, [], { keep: isMarginConcept });
  // The member's own equity and rating set its limits, and move no money.
  for (const Element of ["Equity", "RatingSolvency"]) sheet.take(files.where("CCPMARGINSCLM", { Element }), "Value");
}
