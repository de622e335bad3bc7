import { groupBy } from "../../engine/collections";
import { type Decimal, sumDecimals } from "../../engine/decimal";
import { ifAvailable } from "../../engine/input-error";
import type { Text } from "../../engine/text";
import {
  type Account,
  accountIn,
  accountKey,
  accountLabel,
  collateralAccountOf,
  ofAccount,
} from "../../session/listed/accounts";
import { keyOf } from "../../session/listed/file-row";
import type { FileSet } from "../../session/listed/file-set";
import type { TableRow } from "../../session/table-row";
import { checkRollUp, linesOf, neededRows } from "./roll-up";
import { INITIAL_MARGIN, SETTLED } from "./settlement";
import { measureOf, totalIn, type Worksheet } from "../worksheet";

/** MEFFStation §14.1 and §14.6: the same three figures, for margin on positions and for the other margins. */
export const REQUIREMENTS = [
  {
    from: "CACCOUNTSETTL",
    file: "CCPACCOUNTSETTL",
    required: "InitialMargin",
    posted: "InitialMarginPledged",
    difference: "InitialMarginDiff",
    name: INITIAL_MARGIN,
  },
  {
    from: "CREQMARGM",
    file: "CCPREQMARGM",
    required: "RequiredMargin",
    posted: "CollateralPledged",
    difference: "MarginDiff",
    name: { en: "Other margins", es: "Otras garantías" },
  },
] as const;

type Requirement = (typeof REQUIREMENTS)[number];

const ADDED_UP = { en: "sum of margin accounts", es: "suma de las cuentas de garantías" };
const POSTED = { en: "Collateral posted", es: "Colateral depositado" };
const ALLOCATIONS = ["CCPALLOCBS", "CCPALLOCAS"];

export const collateralAccountIn = (row: TableRow): Account => accountIn(row, "collateral");

/** The rows of the same collateral account and currency in another file. */
export function rowsBeside(files: FileSet, name: string, row: TableRow): readonly TableRow[] {
  return files.where(name, { ...ofAccount(collateralAccountIn(row), "collateral"), Currency: row.text("Currency") });
}

/** A FIXML report spreads one account over several rows, each blank in the others' columns. */
export function statedTotal(files: FileSet, rows: readonly TableRow[], field: string): Decimal {
  const given = rows.filter((row) => files.family !== "fixml" || row.optionalNumber(field) !== null);
  return sumDecimals(given.map((row) => row.availableDecimal(field)));
}

/** A collateral account covers every segment, so its total cannot be checked from only some of them. */
function segmentDoubt(files: FileSet, account: Account, source: string): Text | undefined {
  const own = ofAccount(account, "collateral");
  const traces = ["CMARGINACCOUNTS", "CCOLLATERALACCOUNTS", "CCPCASHMOVBRKD", "CCPCASHMOVCC", ...ALLOCATIONS].flatMap(
    (name) => files.where(name, own),
  );
  const segments = traces
    .map((row) => row.text("ContractGroup"))
    .filter((code, at) => code !== "" && code !== traces[at].text("CCPCode"));
  const absent = [...new Set(segments)].filter((code) => files.of(code).rows(source).length === 0);
  if (absent.length === 0 && files.where("CMARGINACCOUNTS", own).length > 0) return undefined;
  const which = absent.length > 0 ? ` (${absent.join(", ")})` : "";
  return {
    en: `The account also covers a segment${which} whose ${source} was not given or is empty.`,
    es: `La cuenta cubre también un segmento${which} cuyo ${source} no se ha aportado o está vacío.`,
  };
}

function checkTotal(sheet: Worksheet, files: FileSet, { from, file }: Requirement, field: string, name: Text): void {
  const above = (row: TableRow): Account => collateralAccountOf(files.of(row.text("ContractGroup")), row);
  checkRollUp(sheet, files, {
    measure: measureOf(name, ADDED_UP),
    from: [from],
    to: file,
    parts: () => linesOf(neededRows(files, from), field, above, ["Currency"]),
    totals: linesOf(files.rows(file), field, collateralAccountIn, ["Currency"]),
    doubt: ({ account }) => segmentDoubt(files, account, from),
  });
}

export function drawsOnBuffer(files: FileSet, account: Account): boolean {
  const allocations = ALLOCATIONS.flatMap((name) => files.where(name, ofAccount(account, "collateral")));
  return allocations.some((row) => !["", account.code].includes(row.text("CollateralSourceAccount")));
}

/** MEFFStation §14.1 and §14.6: what is posted is the sum of the pledges. A buffer account has no such total. */
function checkPosted(sheet: Worksheet, files: FileSet, { file, posted }: Requirement): void {
  const isListed = (row: TableRow): boolean =>
    files.where(file, ofAccount(collateralAccountIn(row), "collateral")).length > 0;
  if (!files.has(file)) return;
  checkRollUp(sheet, files, {
    measure: POSTED,
    from: ["CCPPLEDGES"],
    to: file,
    parts: () =>
      linesOf(neededRows(files, "CCPPLEDGES").filter(isListed), "AssetValue", collateralAccountIn, ["Currency"]),
    totals: linesOf(files.rows(file), posted, collateralAccountIn, ["Currency"]),
    doubt: ({ account }) =>
      drawsOnBuffer(files, account)
        ? {
            en: "The account also draws on a buffer account's collateral.",
            es: "La cuenta usa también colateral de una cuenta buffer.",
          }
        : undefined,
  });
}

/** MEFFStation §13.2: where a margin account shows collateral of its own, it is that of its collateral account. */
function checkPledgedByHolder(sheet: Worksheet, files: FileSet, { from, file, posted }: Requirement): void {
  const rows = files.rows(from).filter((row) => row.optionalNumber(posted));
  const above = (row: TableRow): Account => collateralAccountOf(files.of(row.text("ContractGroup")), row);
  const parts = ifAvailable(() => linesOf(rows, posted, above, ["Currency"])) ?? [];
  const accounts = new Set(parts.map(({ account }) => accountKey(account)));
  if (accounts.size === 0) return;
  const totals = files.rows(file).filter((row) => accounts.has(accountKey(collateralAccountIn(row))));
  checkRollUp(sheet, files, {
    measure: measureOf(POSTED, ADDED_UP),
    from: [from],
    to: file,
    parts: () => parts,
    totals: linesOf(totals, posted, collateralAccountIn, ["Currency"]),
    doubt: ({ account }, difference) =>
      difference.lt(0) || files.where("CMARGINACCOUNTS", ofAccount(account, "collateral")).length > 1
        ? {
            en: "The specification does not say how a collateral account is shared among margin accounts.",
            es: "La especificación no dice cómo se reparte una cuenta de colateral entre cuentas de garantías.",
          }
        : undefined,
  });
}

function checkDifference(
  sheet: Worksheet,
  files: FileSet,
  name: string,
  level: "margin" | "collateral",
  requirement: Requirement,
): void {
  const { required, posted, difference } = requirement;
  const sameLine = (row: TableRow): string =>
    keyOf(accountKey(accountIn(row, level)), row.text("ContractGroup"), row.text("Currency"));
  for (const rows of groupBy(files.rows(name), sameLine).values()) {
    const given = rows.filter((row) => row.optionalNumber(difference) !== null);
    if (given.length === 0) continue;
    const figure = {
      account: accountLabel(files.day, accountIn(rows[0], level), rows[0].text("ContractGroup")),
      measure: measureOf(
        requirement.name,
        { en: "required less posted", es: "exigida menos depositada" },
        rows[0].text("Currency"),
      ),
      ...totalIn(given, difference),
      isTie: true,
      unstatedSign: `${files.fileName(name)} ${difference}`,
    };
    sheet.check(figure, () => ({
      value: statedTotal(files, rows, required).minus(statedTotal(files, rows, posted)),
      cause: () => ({ en: `This is not ${required} less ${posted}.`, es: `No es ${required} menos ${posted}.` }),
    }));
  }
}

/** From margin accounts, in every segment, up to collateral accounts. */
export function checkCollateralAccounts(sheet: Worksheet, files: FileSet): void {
  const [onPositions] = REQUIREMENTS;
  checkDifference(sheet, files, onPositions.from, "margin", onPositions);
  checkPledgedByHolder(sheet, files, onPositions);
  for (const [field, name] of Object.entries(SETTLED)) checkTotal(sheet, files, onPositions, field, name);
  for (const requirement of REQUIREMENTS) {
    checkTotal(sheet, files, requirement, requirement.required, requirement.name);
    checkPosted(sheet, files, requirement);
    checkDifference(sheet, files, requirement.file, "collateral", requirement);
  }
}
