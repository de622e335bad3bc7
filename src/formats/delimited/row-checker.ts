import { InputError, type Place, placeText, VALUE_NEEDED } from "../../engine/input-error";
import { asWritten, en, es, type Text } from "../../engine/text";
import { headerKey } from "../header";
import type { Layout } from "../layout";
import { decodeText } from "../text-encoding";
import { ROW_OF_TOTALS, TOTAL } from "../totals";
import type { FilePlan } from "./file-plan";
import { REFUSED_BLANK, type RowFields } from "./row-fields";
import type { ScannedRow } from "./row-scanner";
import { textRows } from "./text-rows";

export const CUT_OFF = {
  en: "the file ends in the middle of this line, so it seems cut off: download it again",
  es: "el fichero termina a mitad de esta línea, por lo que parece incompleto: descárguelo de nuevo",
};

/** Receives the rows of data. Positions that a short row lacks hold blanks. */
export interface RowSink {
  take(row: ScannedRow): void;
}

/** Passes on the rows that are data and whole, lets a repeated header and a footer go by, and refuses the rest. */
export class RowChecker implements RowSink {
  readonly warnings: Text[] = [];
  /** The row to come is the file's last, and has no line end. */
  unterminated: boolean = false;
  private rowCount: number = 0;
  /** The first row's number of fields, which every other must have too. */
  private width: number = -1;
  private firstLine: number = 0;
  private lastFieldEverBlank: boolean = false;
  private footerLine: number = 0;
  /** Every row is looked at closely, as its width does not tell a good one. */
  private readonly irregular: boolean;

  constructor(
    private readonly file: string,
    private readonly layout: Layout,
    private readonly plan: FilePlan,
    private readonly fields: RowFields,
    private readonly sink: RowSink,
  ) {
    this.irregular = layout.family === "own" || fields.countPosition >= 0 || layout.dialect?.footer !== undefined;
  }

  take(row: ScannedRow): void {
    const usual = row.fault === undefined && row.fieldCount === this.width && !this.irregular && !this.unterminated;
    if (!usual && !this.isData(row)) return;
    if (!this.lastFieldEverBlank) this.lastFieldEverBlank = this.endsBlank(row);
    this.rowCount++;
    this.sink.take(row);
  }

  finish(lastLine: number): void {
    const footer = this.layout.dialect?.footer;
    if (footer !== undefined && this.footerLine === 0)
      throw new InputError(
        {
          en: `the ${footer} footer is missing, so the file seems cut off`,
          es: `falta el registro de cierre ${footer}, por lo que el fichero parece incompleto`,
        },
        this.place(lastLine),
      );
  }

  private place(line: number): Place {
    return { file: this.file, line };
  }

  private cells(row: ScannedRow): readonly string[] {
    const [split] = textRows(decodeText(row.bytes()), this.plan.separator);
    return split?.cells ?? [];
  }

  private endsBlank(row: ScannedRow): boolean {
    const last = row.fieldCount - 1;
    return Object.is(row.values[last], this.fields.blanks[last]);
  }

  private isData(row: ScannedRow): boolean {
    const doubtful = row.fault !== undefined || row.fieldCount !== this.width || this.footerLine > 0;
    if (doubtful && this.isFurniture(row)) return false;
    if (this.footerLine > 0)
      throw new InputError(
        { en: "a row follows the footer", es: "hay una fila después del registro de cierre" },
        this.place(row.line),
      );
    const misfit = this.misfit(row);
    if (this.unterminated && this.seemsCut(row)) throw new InputError(CUT_OFF, this.place(row.line));
    if (misfit !== undefined) throw new InputError(misfit, this.place(row.line));
    if (row.fault) throw row.fault;
    if (this.unterminated) this.warnOfOpenNumber(row);
    if (this.width < 0) [this.width, this.firstLine] = [row.fieldCount, row.line];
    for (let position = row.fieldCount; position < this.plan.fields.length; position++) {
      if (this.fields.blanks[position] === REFUSED_BLANK)
        throw new InputError(VALUE_NEEDED, this.fields.placeAt(position, row.line));
      row.values[position] = this.fields.blanks[position];
    }
    return true;
  }

  /** A blank row, a header among the rows (files joined end to end, or a sorted sheet) or the footer. */
  private isFurniture(row: ScannedRow): boolean {
    const filled = this.cells(row).filter((cell) => cell !== "");
    const header =
      this.plan.header?.cells.filter((cell) => cell !== "") ??
      this.layout.fields.slice(0, filled.length).map((field) => field.name);
    if (filled.length === 0) return true;
    if (filled.length === header.length && filled.every((cell, at) => headerKey(cell) === headerKey(header[at])))
      return true;
    if (row.fault && TOTAL.test(filled[0])) throw new InputError(ROW_OF_TOTALS, this.place(row.line));
    const footer = this.layout.dialect?.footer;
    const [word, count, ...rest] = filled.join(";").split(/[;,]/);
    if (footer === undefined || word.toUpperCase() !== footer.toUpperCase() || rest.length > 0) return false;
    if (this.footerLine > 0) return false;
    if (!/^\d+$/.test(count ?? "") || Number(count) !== this.rowCount) {
      const rows = {
        en: `${this.rowCount} row${this.rowCount === 1 ? "" : "s"}`,
        es: `${this.rowCount} fila${this.rowCount === 1 ? "" : "s"}`,
      };
      throw new InputError(
        {
          en: en`the ${footer} footer counts ${count ?? "nothing"}, but the file has ${rows}`,
          es: es`el registro de cierre ${footer} indica ${count ?? "un total en blanco"}, pero el fichero tiene ${rows}`,
        },
        this.place(row.line),
      );
    }
    this.footerLine = row.line;
    return true;
  }

  private leastFields(row: ScannedRow): number {
    const { countPosition } = this.fields;
    const group = this.plan.fields[countPosition]?.repeats;
    if (!group || row.fieldCount <= countPosition) return this.plan.leastFields;
    return countPosition + 1 + Math.max(0, row.values[countPosition] || 0) * group.length;
  }

  /** Why the row has the wrong number of fields: a separator gained or lost would shift its values silently. */
  private misfit(row: ScannedRow): Text | undefined {
    const { header } = this.plan;
    const has = {
      en: `the row has ${row.fieldCount} field${row.fieldCount === 1 ? "" : "s"}`,
      es: `la fila tiene ${row.fieldCount} campo${row.fieldCount === 1 ? "" : "s"}`,
    };
    const least = this.leastFields(row);
    if (row.fieldCount < least) {
      if (least > this.plan.leastFields)
        return {
          en: en`${has}, but its count of repeats needs ${String(least)}`,
          es: es`${has}, pero su número de repeticiones exige ${String(least)}`,
        };
      return header
        ? {
            en: en`${has}, but the header has ${String(header.cells.length)}`,
            es: es`${has}, pero la cabecera tiene ${String(header.cells.length)}`,
          }
        : {
            en: en`${has}, but ${this.layout.name} has ${String(least)}`,
            es: es`${has}, pero ${this.layout.name} tiene ${String(least)}`,
          };
    }
    if (this.fields.countPosition >= 0) return undefined;
    if (header && row.fieldCount > header.cells.length && this.cells(row).slice(header.cells.length).some(Boolean))
      return {
        en: en`${has}, but the header has ${String(header.cells.length)}: a value that holds the separator needs quotes`,
        es: es`${has}, pero la cabecera tiene ${String(header.cells.length)}: un valor que contenga el separador debe ir entre comillas`,
      };
    const differs = this.width >= 0 && row.fieldCount !== this.width;
    const mayDiffer = this.layout.family === "own" && row.fieldCount <= (header?.cells.length ?? 0);
    return differs && !mayDiffer
      ? {
          en: en`${has}, but line ${String(this.firstLine)} has ${String(this.width)}`,
          es: es`${has}, pero la línea ${String(this.firstLine)} tiene ${String(this.width)}`,
        }
      : undefined;
  }

  private seemsCut(row: ScannedRow): boolean {
    if (row.fieldCount < this.leastFields(row)) return true;
    if (
      this.layout.family === "own" ||
      (this.fields.countPosition < 0 && row.fieldCount > this.width && this.width >= 0)
    )
      return false;
    if (this.fields.countPosition < 0 && row.fieldCount < this.width) return true;
    const last = this.fields.fieldAt(row.fieldCount - 1);
    if (!last) return false;
    // Half a number or date, or nothing where every other row has a value.
    if (row.fault) return row.fault.place.field === last.name && /^[-\d.,/:ET]*$/i.test(this.cells(row).at(-1) ?? "");
    return this.rowCount > 1 && !this.lastFieldEverBlank && this.endsBlank(row);
  }

  /** A number that lost its last digits is still a number, so all that can be done is to say so. */
  private warnOfOpenNumber(row: ScannedRow): void {
    const last = row.fieldCount - 1;
    if (this.layout.family === "own" || this.fields.fieldAt(last)?.type !== "number" || this.endsBlank(row)) return;
    const place = placeText(this.fields.placeAt(last, row.line));
    this.warnings.push({
      en: en`${place}: the file stops here with no line end, so check that ${String(row.values[last])} is the whole value`,
      es: es`${place}: el fichero termina aquí sin fin de línea; compruebe que ${asWritten(row.values[last])} es el valor completo`,
    });
  }
}
