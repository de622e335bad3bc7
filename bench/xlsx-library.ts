import { readFileSync } from "node:fs";
import writeExcelFile from "write-excel-file/node";
import { fileFromBytes } from "../src/formats/input-file";
import { loadDay } from "../src/session/load-days";
import { dataRow, headersOf } from "../src/workbook/stored/data-sheet";
import { withKeptColumns } from "../src/workbook/stored/kept-columns";
import { writeXlsx } from "../src/workbook/xlsx/write-xlsx";
import { fullPackPath } from "../test/support/full-pack";
import { type Benchmark, medianMs, showMs } from "./measure";

const RUNS = 3;

/** Why the .xlsx writer is our own. The library is given bare cells; ours also formats and fingerprints them. */
export const benchmark: Benchmark = async () => {
  const day = await loadDay([fileFromBytes("full.zip", readFileSync(fullPackPath("full.zip")))]);
  const sheets = day.tables.map(withKeptColumns).map((table) => ({
    sheet: table.name,
    data: [headersOf(table.columns), ...Array.from({ length: table.rowCount }, (_, row) => dataRow(table, row))],
  }));
  const oursMs = await medianMs(() => writeXlsx({ days: [day], plans: [] }), RUNS);
  const peerMs = await medianMs(() => writeExcelFile(sheets).toBuffer(), RUNS);
  return [
    {
      work: "The full day's data sheets written as .xlsx, warm",
      ours: showMs(oursMs),
      peer: `${showMs(peerMs)} for write-excel-file, unformatted`,
      result: `${(oursMs / peerMs).toFixed(2)}x`,
      target: "under 1x, or the library should be used",
      holds: oursMs < peerMs,
    },
  ];
};
