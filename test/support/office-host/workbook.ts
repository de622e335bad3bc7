import { bounding, cellAt, overlaps, parseArea, splitAddress, type Area } from "./area";
import { found, NotImplemented, refuseUnless } from "./errors";
import type { Matrix, Scalar } from "./values";

// The whole workbook is plain data, so that saving it is JSON.stringify.

export interface Formula {
  readonly row: number;
  readonly column: number;
  readonly text: string;
  /** What it gave when last calculated. It spills if it is more than one cell. */
  result: Matrix;
  /** The custom functions' answers, by call. Like Excel, the host asks again only when an argument changes. */
  answers: Record<string, Matrix>;
}

/** Properties set on an object that affects no calculation, by path, such as "Font.Bold". */
export type Properties = Record<string, unknown>;

export interface Chart {
  readonly id: string;
  readonly type: string;
  readonly properties: Properties;
  readonly series: Properties[];
}

export interface Table {
  readonly id: string;
  name: string;
  /** With its header row. */
  area: Area;
  style?: string;
}

export interface Sheet {
  readonly id: string;
  name: string;
  visibility: string;
  showGridlines: boolean;
  page?: Properties;
  frozenRows: number;
  isProtected?: boolean;
  readonly constants: (Scalar[] | null)[];
  /** By "row,column". */
  readonly formulas: Record<string, Formula>;
  /** In the order applied. */
  readonly formats: { area: Area; properties: Properties }[];
  readonly conditionalFormats: { area: Area; properties: Properties }[];
  readonly merges: Area[];
  readonly tables: Table[];
  readonly charts: Chart[];
}

export interface Place {
  readonly sheet: Sheet;
  readonly area: Area;
}

export interface DefinedName {
  readonly name: string;
  sheetId: string;
  area: Area;
}

export interface WorkbookData {
  readonly sheets: Sheet[];
  readonly names: DefinedName[];
  activeSheetId: string;
  selection: Area;
  startsAddIn: boolean;
  isProtected?: boolean;
  lastId: number;
}

const same = (one: string, other: string): boolean => one.toLowerCase() === other.toLowerCase();

/** A workbook's structure, with Excel's rules for names. */
export class Workbook {
  readonly data: WorkbookData;

  constructor(saved?: string) {
    const empty = { sheets: [], names: [], activeSheetId: "", selection: cellAt(0, 0), startsAddIn: false, lastId: 0 };
    this.data = saved === undefined ? empty : JSON.parse(saved);
    if (saved === undefined) this.data.activeSheetId = this.addSheet("Sheet1").id;
  }

  newId(): string {
    return `{00000000-0000-0000-0000-${String(++this.data.lastId).padStart(12, "0")}}`;
  }

  get activeSheet(): Sheet {
    return this.sheet(this.data.activeSheetId)!;
  }

  sheet(key: string): Sheet | undefined {
    return this.data.sheets.find(({ id, name }) => id === key || same(name, key));
  }

  name(name: string): DefinedName | undefined {
    return this.data.names.find((item) => same(item.name, name));
  }

  get tables(): { sheet: Sheet; table: Table }[] {
    return this.data.sheets.flatMap((sheet) => sheet.tables.map((table) => ({ sheet, table })));
  }

  table(key: string): { sheet: Sheet; table: Table } | undefined {
    return this.tables.find(({ table }) => table.id === key || same(table.name, key));
  }

  /** Of an address with its sheet, or of a defined name. */
  place(address: string): Place {
    const named = this.name(address);
    if (named) return { sheet: found(this.sheet(named.sheetId), `The sheet of ${address}`), area: named.area };
    const { sheet, cells } = splitAddress(address);
    const area = parseArea(cells);
    if (!area || sheet === undefined) throw new NotImplemented(`the address ${address}`);
    return { sheet: found(this.sheet(sheet), `The sheet ${sheet}`), area };
  }

  checkSheetName(name: string): void {
    refuseUnless(
      /^(?!')[^[\]/\\:*?]{1,31}(?<!')$/.test(name) && !same(name, "History"),
      `"${name}" cannot name a sheet`,
    );
    refuseUnless(!this.sheet(name), `There is a sheet ${name} already`, "ItemAlreadyExists");
  }

  checkIdentifier(name: string): void {
    refuseUnless(/^[\p{L}_][\p{L}\d_.]{0,254}$/u.test(name) && !parseArea(name), `"${name}" cannot be a name`);
    refuseUnless(!this.name(name) && !this.table(name), `The name ${name} is taken`, "ItemAlreadyExists");
  }

  checkStructureIsOpen(): void {
    refuseUnless(!this.data.isProtected, "The workbook's structure is protected", "AccessDenied");
  }

  addSheet(name: string): Sheet {
    this.checkStructureIsOpen();
    this.checkSheetName(name);
    const view = { visibility: "Visible", showGridlines: true, frozenRows: 0 };
    const content = {
      constants: [],
      formulas: {},
      formats: [],
      conditionalFormats: [],
      merges: [],
      tables: [],
      charts: [],
    };
    this.data.sheets.push({ id: this.newId(), name, ...view, ...content });
    return this.data.sheets.at(-1)!;
  }

  deleteSheet(sheet: Sheet): void {
    this.checkStructureIsOpen();
    const other = this.data.sheets.find((it) => it !== sheet && it.visibility === "Visible");
    refuseUnless(other, "A workbook needs one visible sheet", "InvalidOperation");
    this.data.sheets.splice(this.data.sheets.indexOf(sheet), 1);
    if (this.data.activeSheetId === sheet.id) this.data.activeSheetId = other.id;
  }

  addName(name: string, address: string): DefinedName {
    this.checkIdentifier(name);
    const { sheet, area } = this.place(address);
    this.data.names.push({ name, sheetId: sheet.id, area });
    return this.data.names.at(-1)!;
  }
}

export function spillArea({ row, column, result }: Formula): Area {
  return { row, column, rows: result.length, columns: result[0].length };
}

/** The smallest area that holds every value within the given one. */
export function usedArea(sheet: Sheet, within: Area): Area | undefined {
  const used = Object.values(sheet.formulas)
    .map(spillArea)
    .filter((area) => overlaps(area, within));
  sheet.constants.forEach((values, row) => {
    const isUsed = (value: Scalar, column: number): boolean =>
      (value ?? null) !== null && overlaps(cellAt(row, column), within);
    const first = values?.findIndex(isUsed) ?? -1;
    if (first >= 0) used.push(cellAt(row, first), cellAt(row, values!.findLastIndex(isUsed)));
  });
  return used.length > 0 ? used.reduce(bounding) : undefined;
}

export function formatAt(sheet: Sheet, row: number, column: number): Properties {
  const applied = sheet.formats.filter(({ area }) => overlaps(area, cellAt(row, column)));
  return Object.assign({}, ...applied.map(({ properties }) => properties));
}
