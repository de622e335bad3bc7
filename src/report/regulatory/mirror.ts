import { MissingInputError } from "../../engine/input-error";
import type { Text } from "../../engine/text";
import { EMIR_LAYOUTS } from "../../formats/emir/layouts";
import { type Column, findColumn, rowIndexes, type Table } from "../../formats/table";
import type { ClearingDay } from "../../session/clearing-day";
import { mirroredTables } from "../../session/regulatory/mirror";
import type { Format, Report, ReportTable, ReportValue } from "../report";

/** Each file's title, and the columns that tell its story in a narrow pane. */
const FILES: Readonly<Record<string, { title: Text; brief: readonly (readonly [string, Text])[] }>> = {
  CCPTRADESEMIR: {
    title: { en: "Trades", es: "Operaciones" },
    brief: [
      ["UTI", "UTI"],
      ["Action type", { en: "Action", es: "Acción" }],
      ["Notional amount of leg 1", { en: "Notional", es: "Nominal" }],
      ["Expiration date", { en: "Expiry", es: "Vencimiento" }],
    ],
  },
  CCPPOSITIONEMIR: {
    title: { en: "Positions", es: "Posiciones" },
    brief: [
      ["ISIN", "ISIN"],
      ["Exchange_Account_Code", { en: "Account", es: "Cuenta" }],
      ["Direction", { en: "Direction", es: "Sentido" }],
      ["Total notional quantity of leg 1", { en: "Quantity", es: "Cantidad" }],
      ["Valuation amount", { en: "Value", es: "Valor" }],
    ],
  },
  CCPVALUATIONEMIR: {
    title: { en: "Valuations", es: "Valoraciones" },
    brief: [
      ["UTI", "UTI"],
      ["Valuation amount", { en: "Value", es: "Valor" }],
      ["Valuation currency", { en: "Currency", es: "Divisa" }],
    ],
  },
  CCPCOLLATERALEMIR: {
    title: { en: "Collateral", es: "Colateral" },
    brief: [
      ["Collateral portfolio code", { en: "Portfolio", es: "Cartera" }],
      [
        "Initial margin posted by the counterparty 1 (post-haircut)",
        { en: "Initial margin posted", es: "Garantía inicial aportada" },
      ],
      [
        "Variation margin posted by the counterparty 1 (post-haircut)",
        { en: "Variation posted", es: "Variation margin aportado" },
      ],
      [
        "Variation margin collected by the counterparty 1 (post-haircut)",
        { en: "Variation collected", es: "Variation margin recibido" },
      ],
    ],
  },
};

function formatOf({ name, type }: Column): Format {
  if (type === "date") return "date";
  return type !== "number" ? "text" : /amount|margin|collateral/i.test(name) ? "amount" : "ratio";
}

function valueOf(column: Column, row: number): ReportValue {
  const value = column.values[row];
  return value === "" || Number.isNaN(value) ? null : value;
}

function reportTable(table: Table, labels: readonly (readonly [column: string, label: Text])[]): ReportTable {
  const columns = labels.flatMap(([name, label]) =>
    table.columns.filter((column) => column.name === name).map((column) => [column, label] as const),
  );
  return {
    title: FILES[table.name].title,
    columns: columns.map(([column, label]) => ({ label, format: formatOf(column) })),
    rows: rowIndexes(table).map((row) => columns.map(([column]) => valueOf(column, row))),
  };
}

export function requiredMirror(day: ClearingDay): Table[] {
  const tables = mirroredTables(day);
  if (tables.length > 0) return tables;
  throw new MissingInputError(
    { en: "no EMIR Refit file is loaded", es: "no hay ningún fichero de EMIR Refit cargado" },
    EMIR_LAYOUTS.map(({ name }) => name),
  );
}

function reportOf(tables: readonly ReportTable[], mirrored: readonly Table[]): Report {
  const lacksLei = mirrored.some(
    (table) => table.rowCount > 0 && findColumn(table, "Counterparty 1 (Reporting counterparty)")?.values[0] === "",
  );
  const lei = {
    en: "No loaded file gives the member's LEI, so counterparty 1 is blank. CCPCOLLATERALEMIR has it.",
    es: "Ningún fichero cargado da el LEI del miembro, y la contraparte 1 queda en blanco. Está en CCPCOLLATERALEMIR.",
  };
  const note = {
    en: "BME's files turned round: direction, the sign of values, the counterparties, and posted for collected. Whether they are right is for the reconciliation.",
    es: "Los ficheros de BME desde el lado del miembro: se invierten el sentido, el signo de las valoraciones, las contrapartes y lo aportado y recibido. La conciliación indica si son correctos.",
  };
  return {
    title: { en: "EMIR Refit: the member's view", es: "EMIR Refit: la vista del miembro" },
    tables,
    notes: [note],
    warnings: lacksLei ? [lei] : [],
  };
}

export function briefMirrorReport(day: ClearingDay): Report {
  const mirrored = requiredMirror(day);
  const tables = mirrored.map((table) => reportTable(table, FILES[table.name].brief));
  return reportOf(tables, mirrored);
}

/** One for each file, with every column. */
export function fullMirrorReports(day: ClearingDay): Report[] {
  return requiredMirror(day).map((table) => {
    const labels = table.columns.map(({ name }) => [name, name] as const);
    return reportOf([reportTable(table, labels)], [table]);
  });
}
