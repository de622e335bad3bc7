import { fileFromBlob } from "../../../formats/input-file";
import { LISTED_POSITIONS } from "../../../formats/own/listed";
import { tableFromCells } from "../../../formats/table-from-cells";
import { tableFromFile } from "../../../formats/table-from-file";
import { listedMarginReport } from "../../../report/listed/margin";
import type { Report } from "../../../report/report";
import { withReaderWarnings } from "../../../report/settlement/notes";
import { listedMargins } from "../../../session/listed/portfolio-margin";
import { listedSegments, loadedPortfolios } from "../../../session/listed/portfolios";
import type { Job } from "../../worker/job";
import type { TableSource } from "../analytics/analytics-jobs";

export const listedAccounts: Job<object, string[]> = (_input, { day }) =>
  loadedPortfolios(listedSegments(day)).map(({ name }) => name);

/** The table is added to the account, or stands alone if there is none. */
export const listedMargin: Job<{ account?: string; source: TableSource | null }, Report> = async (
  { account, source },
  { day, settings },
) => {
  const table = !source
    ? undefined
    : "file" in source
      ? await tableFromFile(fileFromBlob(source.file.name, source.file), LISTED_POSITIONS, source.choices ?? {})
      : tableFromCells(source.cells, LISTED_POSITIONS, source.address);
  const choice = account === undefined ? { positions: table } : { account, add: table };
  return withReaderWarnings(listedMarginReport(listedMargins(day, choice, settings)), [table]);
};
