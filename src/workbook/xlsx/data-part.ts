import { STYLES } from "../layout/style";
import { dataRow, TABLE_STYLE, type DataSheet } from "../stored/data-sheet";
import { linkId, type Part, type XlsxPackage } from "./package";
import type { SharedParts } from "./shared-parts";
import { worksheetXml, type XlsxRow } from "./worksheet";
import { areaReference, element, list, MAIN_NAMESPACE } from "./xml";

function* rowsOf({ table, looks }: DataSheet, shared: SharedParts): Generator<XlsxRow> {
  // The header is styled in its cells too, for viewers that do not draw table styles.
  const headerStyles = looks.map(({ alignment }) =>
    shared.styleNumber({ ...STYLES.header, ...alignment, wrap: false }),
  );
  yield { values: looks.map(({ header }) => header), styles: headerStyles };
  const styles = looks.map(({ numberFormat, alignment }) => shared.styleNumber({ numberFormat, ...alignment }));
  for (let row = 0; row < table.rowCount; row++) yield { values: dataRow(table, row), styles };
}

function tableXml({ table, looks }: DataSheet, name: string, id: number): string {
  // An Excel table has at least one row below its header.
  const ref = areaReference({
    row: 0,
    column: 0,
    rowCount: Math.max(table.rowCount, 1) + 1,
    columnCount: looks.length,
  });
  const columns = looks.map(({ header }, position) => element("tableColumn", { id: position + 1, name: header }));
  return element(
    "table",
    { xmlns: MAIN_NAMESPACE, id, name, displayName: name, ref, totalsRowShown: 0 },
    element("autoFilter", { ref }),
    list("tableColumns", columns),
    element("tableStyleInfo", { name: TABLE_STYLE, showRowStripes: 1 }),
  );
}

export function addDataSheet(xlsx: XlsxPackage, shared: SharedParts, data: DataSheet, name: string, id: number): Part {
  const table = xlsx.add("table", [tableXml(data, name, id)]);
  const sheet = {
    rows: rowsOf(data, shared),
    columnWidths: data.looks.map(({ width }) => width),
    frozenRows: 1,
    links: list("tableParts", [element("tablePart", { "r:id": linkId(0) })]),
  };
  return xlsx.add("worksheet", worksheetXml(sheet, shared), [table]);
}
