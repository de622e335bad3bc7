// BME repeats its margin calculation on other positions and under other file names. A view lets the same code follow it.
import { cached } from "../../engine/cache";
import type { Table } from "../../formats/table";
import { TableRow } from "../table-row";
import { FileSet } from "./file-set";

interface View {
  /** The file that stands in for each one asked for. */
  readonly files?: Readonly<Record<string, string>>;
  /** The field that stands in for each one asked for, in the files that have it. With null the field reads as blank. */
  readonly fields: Readonly<Record<string, string | null>>;
  shows(row: TableRow, name: string): boolean;
}

class FileView extends FileSet {
  private readonly columnsOf = cached((table: Table) => {
    const columns = new Map(table.columns.map((column) => [column.name, column]));
    const inherited = this.base instanceof FileView ? this.base.view.fields : {};
    for (const [name, standIn] of Object.entries({ ...inherited, ...this.view.fields })) {
      const column = standIn === null ? undefined : columns.get(standIn);
      if (column) columns.set(name, column);
      else if (standIn === null) columns.delete(name);
    }
    return columns;
  });

  constructor(
    private readonly base: FileSet,
    private readonly view: View,
  ) {
    super(base.day, base.family, base.segment);
  }

  private standIn(name: string): string {
    return this.view.files?.[name] ?? name;
  }

  override fileName(name: string): string {
    return this.base.fileName(this.standIn(name));
  }

  override has(name: string): boolean {
    return this.base.has(this.standIn(name));
  }

  override rows(name: string): readonly TableRow[] {
    return this.keep(name, () =>
      this.base
        .rows(this.standIn(name))
        .filter((row) => this.view.shows(row, name))
        .map(({ table, index }) => new TableRow(table, index, this.columnsOf(table))),
    );
  }
}

const SECOND_TIER = [
  "CINIMARGINCALC",
  "CACCOUNTSETTL",
  "CACCOUNTSETTLCCY",
  "CTOTALINITIALMARGIN",
  "CINIMARGINCALCSCENARIO",
  "CMARGINFLOORCALC",
];

/** MEFFStation §15: each position account is margined as a margin account is, for the members that take the service. */
export function secondTierOf(segment: FileSet): FileSet {
  const members = new Set(SECOND_TIER.flatMap((name) => segment.rows(`${name}DET`).map((row) => row.text("Member"))));
  return new FileView(segment, {
    files: {
      ...Object.fromEntries(SECOND_TIER.map((name) => [name, `${name}DET`])),
      CMARGINOPENPOSITION: "COPENPOSITION",
      CMARGINOPENPOSITIONREL: "COPENPOSITIONREL",
      CMARGINACCOUNTS: "CACCOUNTS",
    },
    fields: { MarginAccountMember: "Member", MarginAccount: "PositionAccount" },
    shows: (row) => row.text("PositionAccount") === "" || members.has(row.text("Member")),
  });
}

/**
 * MEFFStation §13.1, calculation type 2: contracts that have a retail array are margined on it, and the others on
 * their ordinary arrays without them.
 */
export function regulatoryPartsOf(segment: FileSet): FileSet[] {
  const retail = segment.rows("CCONTRACTS").filter((row) => row.text("RetailArrayCode") !== "");
  const [contracts, arrays] = ["ContractCode", "RetailArrayCode"].map(
    (field) => new Set(retail.map((row) => row.text(field))),
  );
  const part =
    (isRetail: boolean): View["shows"] =>
    (row, name) =>
      name === "CINIMARGINCALC"
        ? row.text("CalculationType") === "2" && arrays.has(row.text("ArrayCode")) === isRetail
        : !/OPENPOSITION|CVARMARGINPEND/.test(name) || contracts.has(row.text("ContractCode")) === isRetail;
  return [
    new FileView(segment, { fields: { CalculationType: null }, shows: part(false) }),
    new FileView(segment, {
      files: { CTHEORPRICES: "CTHEORPRICES_RETAIL", CDELTAS: "CDELTAS_RETAIL" },
      fields: { CalculationType: null, ArrayCode: "RetailArrayCode", ExpirySpan: "RetailExpirySpan" },
      shows: part(true),
    }),
  ];
}
