import { cellAt, overlaps, SHEET_COLUMNS, SHEET_ROWS, type Area } from "../area";
import { readCells } from "../cells";
import { NotImplemented, refuseUnless } from "../errors";
import { shown } from "../values";
import { usedArea, type Sheet, type Table } from "../workbook";
import { chartsApi } from "./chart";
import { collection } from "./collection";
import { EVENTS, type Environment } from "./environment";
import { RangeApi } from "./range";
import { oneOf, settable } from "./settable";

export class TableApi {
  readonly ShowTotals = false;

  constructor(
    private readonly environment: Environment,
    readonly Worksheet: WorksheetApi,
    private readonly table: Table,
  ) {}

  get Id(): string {
    return this.table.id;
  }
  get Name(): string {
    return this.table.name;
  }

  set Name(name: string) {
    this.environment.workbook.checkIdentifier(name);
    this.table.name = name;
  }

  set Style(style: string) {
    refuseUnless(/^TableStyle(Light|Medium|Dark)\d+$/.test(style), `There is no style ${style}`);
    this.table.style = style;
  }

  get Columns(): object {
    const [headers] = readCells({ sheet: this.Worksheet.sheet, area: { ...this.table.area, rows: 1 } });
    const columns = headers.map((header, at) => ({ Id: at + 1, Name: String(shown(header)) }));
    return collection(
      () => columns,
      (column) => column,
    );
  }

  GetDataBodyRange(): RangeApi {
    const { area } = this.table;
    return this.Worksheet.range({ ...area, row: area.row + 1, rows: area.rows - 1 });
  }
}

export class WorksheetApi {
  constructor(
    private readonly environment: Environment,
    readonly sheet: Sheet,
  ) {}

  get Id(): string {
    return this.sheet.id;
  }
  get Name(): string {
    return this.sheet.name;
  }
  get Charts(): object {
    return chartsApi(this.environment, this.sheet);
  }

  get Protection(): object {
    return { Protected: this.sheet.isProtected ?? false };
  }
  get Visibility(): string {
    return this.sheet.visibility;
  }

  set Visibility(visibility: string) {
    this.environment.workbook.checkStructureIsOpen();
    refuseUnless(["Visible", "Hidden"].includes(visibility), `${visibility} is not a visibility`);
    this.sheet.visibility = visibility;
  }

  set Gridlines(show: boolean) {
    this.sheet.showGridlines = show;
  }

  get PageLayout(): object {
    const Zoom = (zoom: any): boolean => zoom.horizontalFitToPages >= 1 && zoom.verticalFitToPages >= 0;
    return settable({ Orientation: oneOf("Portrait", "Landscape"), Zoom }, () => (this.sheet.page ??= {}));
  }

  get FreezePanes(): object {
    return { FreezeRows: (count: number) => void (this.sheet.frozenRows = count) };
  }

  get Tables(): object {
    const wrap = (table: Table): object => new TableApi(this.environment, this, table);
    const Add = (range: RangeApi, hasHeaders: boolean): object => wrap(this.addTable(range.area, hasHeaders));
    return {
      ...collection(
        () => this.sheet.tables,
        wrap,
        (id) => this.sheet.tables.find((it) => it.id === id),
      ),
      Add,
    };
  }

  GetRangeByIndexes(row: number, column: number, rows: number, columns: number): RangeApi {
    return this.range({ row, column, rows, columns });
  }

  GetCell(row: number, column: number): RangeApi {
    return this.range(cellAt(row, column));
  }

  GetUsedRange(valuesOnly: boolean): RangeApi {
    if (!valuesOnly) throw new NotImplemented("a used range that counts formats");
    const everything = { row: 0, column: 0, rows: SHEET_ROWS, columns: SHEET_COLUMNS };
    return this.range(usedArea(this.sheet, everything) ?? cellAt(0, 0));
  }

  Activate(): void {
    if (this.environment.workbook.activeSheet !== this.sheet) this.GetCell(0, 0).Select();
  }

  Delete(): void {
    this.environment.deleteSheet(this.sheet);
  }
  _RegisterDataChangedEvent(): void {
    this.environment.subscribe(EVENTS.changed, this.Id);
  }
  _RegisterDeactivatedEvent(): void {
    this.environment.subscribe(EVENTS.deactivated, this.Id);
  }
  _RegisterRowSortedEvent(): void {
    this.environment.subscribe(EVENTS.rowSorted, this.Id);
  }

  range(area: Area): RangeApi {
    return new RangeApi(this.environment, this.sheet, area, this);
  }

  /** Excel would rewrite a blank or repeated header. The host refuses it, so that the add-in cannot depend on how. */
  private addTable(area: Area, hasHeaders: boolean): Table {
    if (!hasHeaders || area.rows < 2) throw new NotImplemented("a table without a header and a row");
    refuseUnless(!this.sheet.tables.some((table) => overlaps(table.area, area)), "Tables cannot overlap");
    const [headers] = readCells({ sheet: this.sheet, area: { ...area, rows: 1 } });
    const usable = headers.filter((header) => typeof header === "string" && header !== "" && header.length <= 255);
    const distinct = new Set(usable.map((header) => String(header).toLowerCase()));
    refuseUnless(distinct.size === area.columns, "A table's headers must be distinct texts");
    const { workbook } = this.environment;
    this.sheet.tables.push({ id: workbook.newId(), name: `Table${workbook.data.lastId}`, area });
    return this.sheet.tables.at(-1)!;
  }
}
