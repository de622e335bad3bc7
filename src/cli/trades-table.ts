import type { Day } from "../engine/calendar/day";
import { english } from "../engine/text";
import { format as messageFormat } from "../formats/iso15022/format";
import type { Layout } from "../formats/layout";
import { probeFile } from "../formats/probe";
import type { Table } from "../formats/table";
import { tableFromCells } from "../formats/table-from-cells";
import { withWarnings } from "../formats/table-rows";
import { spill } from "../report/report";
import type { Invocation } from "./command";
import { diskFiles } from "./disk-files";
import { loadPaths } from "./load-paths";
import { tableAt } from "./user-tables";

/** A folder or a zip can only be of messages: a table is one file. */
async function holdsMessages(path: string): Promise<boolean> {
  const [first] = diskFiles([path]);
  return first.name !== path || /\.zip$/i.test(path) || messageFormat.recognises(await probeFile(first));
}

/** The user's own table, or the open trades in BME's MT518 messages. */
export async function tradesTable(path: string, layout: Layout, invocation: Invocation, dueFrom?: Day): Promise<Table> {
  if (!(await holdsMessages(path))) return tableAt(path, layout, invocation);
  const { openTradesReport } = await import("../report/messages/trades");
  const report = openTradesReport(await loadPaths(invocation, { paths: [path], hashes: false }), { dueFrom });
  return withWarnings(tableFromCells(spill(report.tables[0]), layout, "MT518 trades"), report.warnings.map(english));
}
