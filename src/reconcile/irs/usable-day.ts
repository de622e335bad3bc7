// A fault in the user's files is never a break against BME: the file is set aside, and what rests on it is unchecked.
import { cached } from "../../engine/cache";
import { InputError, MissingInputError, resultOrFault } from "../../engine/input-error";
import { en, es, type Text } from "../../engine/text";
import type { Table } from "../../formats/table";
import { type ClearingDay, perDay } from "../../session/clearing-day";
import { marginOf } from "../../session/irs/account-margin";
import { irsAccounts } from "../../session/irs/accounts";
import { fileKind } from "../../session/loading/previous-close";
import type { Settings } from "../../session/settings";
import { IRS_COVERAGE } from "./coverage";
import { type FileFault, incompleteFiles, incompleteValuationFiles } from "./incomplete-files";

interface Usable {
  readonly day: ClearingDay;
  readonly faults: readonly FileFault[];
}

/** The steps that do not rest on these can do without them. */
const SEPARABLE_FILES = ["CLIQUIDITYMARGIN", "CGENERICPRODUCTS", "CSCENARIOS"];

function without(day: ClearingDay, isUnusable: (table: Table) => boolean): ClearingDay {
  const tables = day.tables.filter((table) => table.family !== "irs" || !isUnusable(table));
  return tables.length === day.tables.length ? day : { ...day, tables };
}

const withoutEmptyFiles = perDay((day) =>
  without(
    day,
    ({ name, rowCount }) => rowCount === 0 && IRS_COVERAGE[name] !== undefined && !IRS_COVERAGE[name].mayBeEmpty,
  ),
);

export function faultInFile({ text }: InputError): Text {
  return { en: en`Your file has a fault: ${text}.`, es: es`Su fichero tiene un error: ${text}.` };
}

function badValues(day: ClearingDay, settings: Settings): FileFault[] {
  return irsAccounts(day).flatMap((account): FileFault[] => {
    const error = resultOrFault(() => marginOf(day, account, settings));
    if (!(error instanceof InputError) || error instanceof MissingInputError) return [];
    const source = error.place.file ?? error.place.argument ?? "";
    const files = day.tables.filter((table) => table.source === source || table.rowSources?.includes(source));
    const file = files.map(fileKind).find((kind) => SEPARABLE_FILES.includes(kind));
    return file ? [[file, faultInFile(error)]] : [];
  });
}

function setFaultsAside(given: ClearingDay, settings: Settings): Usable {
  const faults: FileFault[] = [];
  for (let day = withoutEmptyFiles(given); ;) {
    const fault = incompleteFiles(day, settings).at(0) ?? badValues(day, settings).at(0);
    if (!fault) return { day, faults };
    faults.push(fault);
    day = without(day, (table) => fileKind(table) === fault[0]);
  }
}

const usableBySettings = perDay((day) => cached((settings: Settings) => setFaultsAside(day, settings)));

/** The day without its empty and faulty files, and the fault of each. */
export function usableDay(given: ClearingDay, settings: Settings): Usable {
  return usableBySettings(given)(settings);
}

/** The previous day, for its NPVs and what BME stated on it. Its margin is not worked out to look for faults. */
export const usableForValuation = perDay((day) => {
  const files = incompleteValuationFiles(day).map(([file]) => file);
  return without(withoutEmptyFiles(day), (table) => files.includes(table.name));
});
