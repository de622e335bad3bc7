// What a member can safely send to the maintainers. Only names of ours and ratios go in: never a value from the files.
import type { SettledConvention } from "../../engine/convention";
import { InputError, resultOrFault } from "../../engine/input-error";
import type { Text } from "../../engine/text";
import { IRS_LAYOUTS } from "../../formats/irs/layouts";
import type { Column } from "../../formats/table";
import { type ClearingDay, findTable } from "../../session/clearing-day";
import { irsConventionsOf } from "../../session/irs/conventions/index";
import { scenariosOf } from "../../session/irs/scenarios";
import { marketOf } from "../../session/irs/valuation/market";
import type { Settings } from "../../session/settings";
import { VERSION } from "../../version";

export const DESCRIBE_FILES: Text = { en: "Describe these files", es: "Describir estos ficheros" };

function isBlank({ values }: Column): boolean {
  return Array.from<string | number>(values).every((value) => value === "" || Number.isNaN(value));
}

function layoutLines(day: ClearingDay): string[] {
  return IRS_LAYOUTS.flatMap(({ name, fields }) => {
    const file = day.files.find(({ kind }) => kind === name);
    const table = findTable(day, "irs", name);
    if (!file && !table) return [];
    const blank = fields.filter((field) =>
      table?.columns.some((column) => column.name === field.name && isBlank(column)),
    );
    const source = table?.fromRange ? "from a sheet" : `separator ${JSON.stringify(file?.separator ?? ";")}`;
    return `${name}: ${source}${blank.length > 0 ? `; blank: ${blank.map((field) => field.name).join(", ")}` : ""}`;
  });
}

function conventionLine({ convention, value, source, proposed, misfit }: SettledConvention): string {
  const shares = misfit && [misfit.count / misfit.outOf, misfit.largestShare].map((share) => share.toPrecision(2));
  return [
    `${convention.name}=${value}: ${source}`,
    ...(proposed ? [`proposed ${proposed}`] : []),
    ...(shares ? [`share of figures that misfit ${shares[0]}, largest relative gap ${shares[1]}`] : []),
  ].join("; ");
}

/** An error's own words may quote a value, so only the step is named. */
function refusalLines(day: ClearingDay, settings: Settings): string[] {
  const steps = { "curves, fixings or coupon rates": () => marketOf(day, settings), scenarios: () => scenariosOf(day) };
  return Object.entries(steps).flatMap(([step, read]) =>
    resultOrFault<unknown>(read) instanceof InputError ? `Missing or refused: ${step}` : [],
  );
}

/** In English, the maintainers' language. */
export function describeFiles(day: ClearingDay, settings: Settings = {}): string[] {
  const conventions = irsConventionsOf(day, settings).map(conventionLine);
  return [`bme-margin ${VERSION}`, ...layoutLines(day), ...refusalLines(day, settings), ...conventions];
}

/** The conventions that the figures show and that are not our default, to be set on a day whose files lack the evidence. */
export function conventionsToKeep(day: ClearingDay, settings: Settings = {}): Record<string, string> {
  const kept = irsConventionsOf(day, settings).filter(
    ({ convention, value }) => value !== Object.keys(convention.values)[0],
  );
  return Object.fromEntries(kept.map(({ convention, value }) => [convention.name, value]));
}
