// MEFFStation §3.2, §11.5, §14.2, §14.7 and §14.8: one asset has one price, haircut and exchange rate in every file.
import { type Decimal, ZERO } from "../../engine/decimal";
import { ifAvailable } from "../../engine/input-error";
import type { Text } from "../../engine/text";
import { type Account, accountIn, ofAccount } from "../../session/listed/accounts";
import { isCash } from "../../session/listed/assets";
import { exchangeFactor } from "../../session/listed/contracts";
import { FileSet } from "../../session/listed/file-set";
import type { TableRow } from "../../session/table-row";
import { measureOf, type Worksheet } from "../worksheet";
import { lostLine } from "./empty-files";
import { checkRollUp, type Line, neededRows } from "./roll-up";
import { AS_COPIED, checkTies, copied, type OfRow, type Tie } from "./ties";

const PLEDGES = "CCPPLEDGES";
const currencyOf = (row: TableRow): string => row.text("NominalCurrency") || row.text("Currency");
const assetOf = (row: TableRow): string => (isCash(row) ? currencyOf(row) : row.text("AssetCode"));

/** An asset allocated from a buffer account is pledged in that account. */
function holderOf(row: TableRow): Account {
  const own = accountIn(row, "collateral");
  const source = row.text("CollateralSourceAccount");
  return ["", own.code].includes(source) ? own : { member: row.text("ClearingMember"), code: source };
}

const pledgeOf: OfRow<TableRow | undefined> = (row, files) =>
  files.where(PLEDGES, ofAccount(holderOf(row), "collateral")).find((pledge) => assetOf(pledge) === assetOf(row));

/** The first segment's, of those whose CCCURRENCY quotes the pair either way round. */
function quotedRate(files: FileSet, base: string, quote: string): number | undefined {
  const segments = files.keep("segments with rates", () => new FileSet(files.day, "meffstation").segments());
  const rates = segments.map((segment) => ifAvailable(() => exchangeFactor(segment, base, quote)));
  return base === quote ? 1 : rates.find((rate) => rate !== undefined);
}

/** A rate quoted the other way round is rounded in both files. */
const RATE = { unit: "ratio", tolerance: { absolute: 0, relative: 1e-4 }, against: "CCCURRENCY" } as const;
const EXCHANGE_RATE: Tie = {
  ...RATE,
  field: "ExchangeRate",
  ours: (row, files) =>
    row.optionalNumber("ExchangeRate") ? quotedRate(files, row.text("Currency"), currencyOf(row)) : undefined,
};
const CONVERSION_RATE: Tie = {
  ...RATE,
  field: "ConversionRate",
  ours: (row, files) =>
    files.rows("CCCURRENCY").some((other) => other.text("ContractGroup") !== row.text("ContractGroup"))
      ? quotedRate(files, row.text("BaseCurrency"), row.text("Currency"))
      : undefined,
};

const asPledged = (...fields: string[]): Tie[] => fields.map((field) => copied(field, PLEDGES, pledgeOf));

/** Cash is worth its nominal however its price is printed, so only a price that is none of those can differ. */
const ASSET_PRICE = copied("AssetPrice", PLEDGES, (row, files) =>
  isCash(row) && [0, 1, 100].includes(row.availableNumber("AssetPrice")) ? undefined : pledgeOf(row, files),
);

const OF_SAME_ASSET = ["AssetPrice", "NominalCurrency"].map((field) =>
  copied(field, PLEDGES, (row, files) => {
    const [first] = isCash(row) ? [] : files.where(PLEDGES, { AssetCode: row.text("AssetCode") });
    return first === row ? undefined : first;
  }),
);

const rest = (row: TableRow, whole: string, part: string): Decimal =>
  row.availableDecimal(whole).minus(row.optionalDecimal(part) ?? ZERO);

const SPLIT: readonly Tie[] = [
  {
    field: "NominalExcess",
    against: "Nominal - NominalRequired",
    ours: (row) => rest(row, "Nominal", "NominalRequired"),
  },
  {
    field: "AssetValueExcess",
    against: "AssetValue - AssetValueRequired",
    ours: (row) => rest(row, "AssetValue", "AssetValueRequired"),
  },
  {
    field: "AssetValueRequired",
    against: "AssetValue x NominalRequired / Nominal",
    // The nominal that is required is itself rounded, at most to a whole share.
    tolerance: { absolute: 1, relative: 1e-4 },
    ours: (row) =>
      row
        .availableDecimal("AssetValue")
        .times(row.availableDecimal("NominalRequired"))
        .div(row.availableNumber("Nominal") || 1),
  },
];
const ALLOCATION = [...asPledged("Haircut", "NominalCurrency", "Currency"), ASSET_PRICE, EXCHANGE_RATE, ...SPLIT];

const AFTER_CALLS: Text = {
  en: "The next session's cash includes the day's movements.",
  es: "El efectivo de la siguiente sesión incluye los movimientos del día.",
};
const UNALLOCATED: Text = {
  en: "Less is allocated than is pledged; the rest may cover a segment or an account that these files do not show.",
  es: "Se asigna menos de lo depositado; el resto puede cubrir un segmento o una cuenta que estos ficheros no muestran.",
};

/** A file that lists cash, or securities, should list all that was pledged of that kind, and cannot have more. */
function checkNominals(sheet: Worksheet, files: FileSet, file: string): void {
  const lines = (rows: readonly TableRow[]): Line[] =>
    rows.map((row) => ({ row, field: "Nominal", account: holderOf(row), codes: [assetOf(row)] }));
  const rows = files.rows(file);
  if (rows.length === 0) return;
  const kinds = new Set(rows.map(isCash));
  checkRollUp(sheet, files, {
    ...AS_COPIED,
    measure: measureOf("Nominal", files.fileName(file)),
    from: [PLEDGES],
    to: file,
    parts: () => lines(neededRows(files, PLEDGES).filter((pledge) => kinds.has(isCash(pledge)))),
    totals: lines(rows),
    doubt: ({ totals: [line] }, difference) => {
      if (!line) return lostLine(files, file, PLEDGES);
      return file === "CCPALLOCAS" && isCash(line.row) ? AFTER_CALLS : difference.gt(0) ? UNALLOCATED : undefined;
    },
  });
}

export function checkPledgeTies(sheet: Worksheet, files: FileSet): void {
  checkTies(sheet, files, {
    CCCURRENCY: [CONVERSION_RATE],
    [PLEDGES]: [EXCHANGE_RATE, ...OF_SAME_ASSET, SPLIT[0]],
    CCPALLOCBS: ALLOCATION,
    CCPALLOCAS: ALLOCATION,
    CCPCOLLATERALFEES: [ASSET_PRICE, ...asPledged("NominalCurrency", "ExchangeRate")],
  });
  for (const file of ["CCPALLOCBS", "CCPALLOCAS", "CCPCOLLATERALFEES"]) checkNominals(sheet, files, file);
}
