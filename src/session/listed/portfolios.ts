// Whose listed positions to margin: a user's table, the accounts of the loaded files, or either with trades added.
import { compareText, groupBy, sum } from "../../engine/collections";
import { InputError, MissingInputError } from "../../engine/input-error";
import { en, es, firstFew } from "../../engine/text";
import type { Table } from "../../formats/table";
import type { ClearingDay } from "../clearing-day";
import { statingRow } from "../row-agreement";
import type { AccountClass } from "../settings";
import { rowsOfTable, type TableRow } from "../table-row";
import { type Account, accountKey, accountLabel, distinctAccounts } from "./accounts";
import { contractOf } from "./contracts";
import { FileSet } from "./file-set";
import { accountsWithPositions, type MarginPosition, marginPositions } from "./margin-positions";

export interface Portfolio {
  readonly name: string;
  /** The margin account of the files, if the positions start from its own. */
  readonly loaded?: Account;
  readonly accountClass?: AccountClass;
  /** Worked out on demand, since a file that one account lacks must not stop the others. */
  positionsIn(segment: FileSet): MarginPosition[];
}

export function listedSegments(day: ClearingDay): FileSet[] {
  const files = new FileSet(day, "meffstation");
  files.need("CCONTRACTS", "CCONTRTYP");
  return files.segments();
}

/** The one line of CCONTRACTS that a user's row names. */
function termsOf(row: TableRow, byCode: ReadonlyMap<string, readonly TableRow[]>): TableRow {
  const [code, segment] = [row.text("Contract"), row.code("Segment")];
  const alike = (byCode.get(row.code("Contract")) ?? []).filter((terms) =>
    ["", terms.code("ContractGroup")].includes(segment),
  );
  const exact = alike.filter((terms) => terms.text("ContractCode") === code);
  const [terms, other] = exact.length > 0 ? exact : alike;
  if (!terms) row.refuse("Contract", { en: `${code} is not in CCONTRACTS`, es: `${code} no figura en CCONTRACTS` });
  if (!other) return terms;
  const [first, second] = [terms, other].map((each) => `${each.text("ContractCode")} (${each.text("ContractGroup")})`);
  return row.refuse("Contract", {
    en: `this may be ${first} or ${second}: give its exact code and its Segment`,
    es: `puede ser ${first} o ${second}: indique su código exacto y su Segmento`,
  });
}

function contractsOf(row: TableRow): number {
  const [quantity, side] = [row.requiredNumber("Quantity"), row.text("Side")];
  if (side !== "" && quantity < 0) {
    row.refuse("Quantity", {
      en: "give either a Side or a sign, not both",
      es: "indique el Sentido o el signo, no ambos",
    });
  }
  return side === "SELL" ? -quantity : quantity;
}

function withRows(
  base: Portfolio,
  rows: readonly TableRow[],
  byCode: ReadonlyMap<string, readonly TableRow[]>,
): Portfolio {
  const lines = rows.map((row) => ({ terms: termsOf(row, byCode), contracts: contractsOf(row) }));
  const twoClasses = {
    en: "another row gives this account a different class",
    es: "otra fila da otra clase a esta cuenta",
  };
  const stated = statingRow(rows, "Account class", twoClasses)?.text("Account class") as AccountClass | undefined;
  return {
    ...base,
    accountClass: stated ?? base.accountClass,
    positionsIn(segment: FileSet): MarginPosition[] {
      const added = lines
        .filter(({ terms }) => terms.text("ContractGroup") === segment.segment)
        .map(({ terms, contracts }) => ({ contract: contractOf(segment, terms.text("ContractCode")), contracts }));
      const byContract = groupBy([...base.positionsIn(segment), ...added], ({ contract }) => contract.code);
      return [...byContract.values()].map((own) => ({
        ...own[0],
        contracts: sum(own.map(({ contracts }) => contracts)),
      }));
    },
  };
}

const emptyPortfolio = (name: string): Portfolio => ({ name, positionsIn: () => [] });

/** The margin accounts that hold a position in the loaded files. */
export function loadedPortfolios(segments: readonly FileSet[]): Portfolio[] {
  const holders = new Map(segments.map((segment) => [segment, accountsWithPositions(segment)]));
  const keys = new Map([...holders].map(([segment, accounts]) => [segment, new Set(accounts.map(accountKey))]));
  return distinctAccounts([...holders.values()].flat()).map((loaded) => ({
    name: accountLabel(segments[0].day, loaded),
    loaded,
    positionsIn: (segment) =>
      keys.get(segment)?.has(accountKey(loaded))
        ? (["array", "scenario"] as const).flatMap((model) => marginPositions(segment, loaded, model))
        : [],
  }));
}

export interface PortfolioChoice {
  /** In place of the loaded accounts. */
  readonly positions?: Table;
  /** Trades for a what-if. */
  readonly add?: Table;
  readonly account?: string;
}

function named(portfolios: readonly Portfolio[], name: string): Portfolio | undefined {
  // Excel turns a typed 001 into the number 1.
  const loosely = (code: string): string => code.toUpperCase().replace(/^0+(?=\d+$)/, "");
  const alike = portfolios.filter((portfolio) => loosely(portfolio.name) === loosely(name));
  return alike.length === 1 ? alike[0] : alike.find((portfolio) => portfolio.name === name);
}

function byAccount(table: Table | undefined): Map<string, TableRow[]> {
  const groups = groupBy(rowsOfTable(table), (row) => row.text("Account"));
  const [unnamed] = groups.size > 1 ? (groups.get("") ?? []) : [];
  unnamed?.refuse("Account", {
    en: "other rows name their account, so this one must",
    es: "otras filas indican su cuenta, y esta también debe hacerlo",
  });
  return groups;
}

/** Each account as it stands and, in a what-if, with its trades added. A what-if lists only the accounts that trade. */
export function chosenPortfolios(
  segments: readonly FileSet[],
  { positions, add, account }: PortfolioChoice,
): { now: Portfolio; after?: Portfolio }[] {
  const byCode = groupBy(
    segments.flatMap((segment) => segment.rows("CCONTRACTS")),
    (terms) => terms.code("ContractCode"),
  );
  const all = positions
    ? [...byAccount(positions)]
        .sort(([left], [right]) => compareText(left, right))
        .map(([name, rows]) => withRows(emptyPortfolio(name), rows, byCode))
    : loadedPortfolios(segments);
  if (all.length === 0) {
    throw new MissingInputError({
      en: "There is no position: give a table of positions, or load CMARGINOPENPOSITION.",
      es: "No hay posiciones: indique una tabla de posiciones o cargue CMARGINOPENPOSITION.",
    });
  }
  const find = (name: string, row?: TableRow): Portfolio => {
    const found = name === "" && all.length === 1 ? all[0] : named(all, name);
    if (found) return found;
    const known = firstFew(all, (portfolio) => portfolio.name);
    const why = {
      en: en`expected one of the accounts ${known}, not "${name}"`,
      es: es`se esperaba una de las cuentas ${known}, no «${name}»`,
    };
    throw new InputError(why, row?.place("Account") ?? { argument: "account" });
  };
  const only = account === undefined ? undefined : find(account);
  if (!add) return (only ? [only] : all).map((now) => ({ now }));
  const trades = groupBy(
    [...byAccount(add).values()].flat(),
    (row) => (row.text("Account") === "" && only) || find(row.text("Account"), row),
  );
  return (only ? [only] : all.filter((now) => trades.has(now))).map((now) => ({
    now,
    after: withRows(now, trades.get(now) ?? [], byCode),
  }));
}
