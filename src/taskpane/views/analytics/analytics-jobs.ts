import type { Text } from "../../../engine/text";
import type { ReadChoices } from "../../../formats/file-format";
import { fileFromBlob } from "../../../formats/input-file";
import { NEW_SWAPS, readFactorFile, readSwapFile } from "../../../formats/own/analytics";
import { tableFromCells } from "../../../formats/table-from-cells";
import { attributionReport } from "../../../report/analytics/attribution";
import { CONTRACT, TRADE, WITH_SOLVENCY } from "../../../report/analytics/comparison";
import { dayOnDayReport } from "../../../report/analytics/day-on-day";
import { clientStatement, forecastReport } from "../../../report/analytics/forecast";
import { hedgeReport } from "../../../report/analytics/hedge";
import { ownScenariosReport } from "../../../report/analytics/own-scenarios";
import { whatIfReport } from "../../../report/analytics/what-if";
import type { Report, ReportTable } from "../../../report/report";
import { attributionOf } from "../../../session/analytics/attribution";
import { dayOnDay } from "../../../session/analytics/day-on-day";
import { forecast, type ForecastOptions } from "../../../session/analytics/forecast";
import { hedgeOf } from "../../../session/analytics/hedge";
import type { HedgeLimits } from "../../../session/analytics/hedge-limits";
import { heldTrades } from "../../../session/analytics/held-trades";
import { type NewSwap, readNewSwaps } from "../../../session/analytics/new-swaps";
import {
  ownGridOfCells,
  ownGridOfTable,
  ownScenarioMargin,
  type OwnScenarios,
} from "../../../session/analytics/own-scenarios";
import { type BookChange, whatIf } from "../../../session/analytics/what-if";
import { marginOf } from "../../../session/irs/account-margin";
import { irsAccountsOfAny } from "../../../session/irs/accounts";
import { GRID_RULES } from "../../../session/irs/factor-grid";
import type { AccountClass } from "../../../session/settings";
import type { Job } from "../../worker/job";

/** A user's table: a file, pasted text as a file, or the cells selected in Excel. */
export type TableSource =
  { readonly file: File; readonly choices?: ReadChoices } | { readonly address: string; readonly cells: unknown[][] };

interface OfAccount {
  readonly account: string;
}

/** Positions in the scope's days. */
interface OfTwoDays {
  readonly earlier: number;
  readonly later: number;
}

export const heldTradeNames: Job<OfAccount, { name: string; contractCode: string }[]> = (
  { account },
  { day, settings },
) => [...heldTrades(day, marginOf(day, account, settings))].map(([name, { contractCode }]) => ({ name, contractCode }));

export const readTrades: Job<
  Partial<OfAccount> & { source: TableSource },
  { swaps: NewSwap[]; warnings: readonly Text[] }
> = async ({ account, source }) => {
  const table =
    "file" in source
      ? await readSwapFile(fileFromBlob(source.file.name, source.file), source.choices ?? {})
      : tableFromCells(source.cells, NEW_SWAPS, source.address);

  return { swaps: readNewSwaps(table, account), warnings: table.warnings ?? [] };
};

/** With `newClass`, the account is one that the files do not have, and starts empty. */
export const whatIfJob: Job<OfAccount & BookChange & { newClass?: AccountClass }, Report> = (
  { account, newClass, ...change },
  { day, settings },
) => {
  const chosen = newClass ? { ...settings, accountClasses: { [account]: newClass } } : settings;
  return whatIfReport(day, whatIf(day, account, change, chosen), chosen);
};

/** Three figures fit side by side: the contract joins the trade's name, and the solvency column goes. */
function narrowed(table: ReportTable): ReportTable {
  if (table.columns[0].label !== TRADE) return table;
  const isKept = (_: unknown, column: number): boolean =>
    ![CONTRACT, WITH_SOLVENCY].includes(table.columns[column].label);
  const rows = table.rows.map((row) => row.with(0, [row[0], row[1]].join(" ").trim()).filter(isKept));
  return { ...table, columns: table.columns.filter(isKept), rows };
}

export const attribution: Job<OfAccount, Report> = ({ account }, { day, settings }) => {
  const report = attributionReport(day, attributionOf(day, account, settings), settings);
  return { ...report, tables: report.tables.map(narrowed) };
};

export const comparedAccounts: Job<OfTwoDays, string[]> = ({ earlier, later }, { days }) =>
  irsAccountsOfAny(days[earlier], days[later]);

export const dayOnDayJob: Job<OfAccount & OfTwoDays, Report> = ({ account, earlier, later }, { days, settings }) => {
  const pair = [days[earlier], days[later]] as const;
  return dayOnDayReport(pair, dayOnDay(...pair, account, settings), settings);
};

export const hedge: Job<OfAccount & HedgeLimits, Report> = ({ account, ...limits }, { day, settings }) =>
  hedgeReport(day, hedgeOf(day, account, limits, settings), settings);

async function gridIn(source: TableSource, kind: OwnScenarios["kind"]): Promise<OwnScenarios["grid"]> {
  if (!("file" in source)) return ownGridOfCells(source.cells, source.address, kind);
  const file = fileFromBlob(source.file.name, source.file);
  return ownGridOfTable(await readFactorFile(file, source.choices ?? {}, GRID_RULES[kind]));
}

export const ownScenarios: Job<OfAccount & Omit<OwnScenarios, "grid"> & { source: TableSource }, Report> = async (
  { account, source, ...choices },
  { day, settings },
) => {
  const grid = await gridIn(source, choices.kind);
  return ownScenariosReport(day, ownScenarioMargin(day, account, { grid, ...choices }, settings), settings);
};

export const forecastJob: Job<
  OfAccount & Omit<ForecastOptions, "shifts"> & { source: TableSource | null },
  { report: Report; statement: Report }
> = async ({ account, source, ...options }, { day, settings }) => {
  const shifts = source ? await gridIn(source, "shifts") : undefined;
  const result = forecast(day, account, { ...options, shifts }, settings);
  return { report: forecastReport(day, result, settings), statement: clientStatement(day, result, settings) };
};
