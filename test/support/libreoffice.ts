import { execFile, spawnSync } from "node:child_process";
import { mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { type Cell, isFormula, type SheetPlan } from "../../src/workbook/sheet-plan";
import { writeXlsx } from "../../src/workbook/xlsx/write-xlsx";
import { readXlsx } from "./xlsx-reader";

export const LIBREOFFICE_TIMEOUT_MS = 600_000;

/** With no LibreOffice on the machine it is skipped loudly, or fails under CI. */
export function describeInLibreOffice(name: string, tests: () => void): void {
  const finder = process.platform === "win32" ? "where" : "which";
  const skipped = spawnSync(finder, ["soffice"]).status !== 0 && !process.env.CI;
  if (skipped) process.stderr.write(`\n*** SKIPPED "${name}": LibreOffice's soffice is not on the PATH ***\n\n`);
  (skipped ? describe.skip : describe)(name, tests);
}

/** Converts every workbook in one launch, with a profile of its own. */
export async function converted(workbooks: readonly Uint8Array[], to: "xlsx" | "pdf"): Promise<Buffer[]> {
  const folder = await mkdtemp(join(tmpdir(), "bme-soffice-"));
  try {
    const paths = workbooks.map((_, at) => join(folder, `${at}.xlsx`));
    await Promise.all(paths.map((path, at) => writeFile(path, workbooks[at])));
    const profile = `-env:UserInstallation=${pathToFileURL(join(folder, "profile"))}`;
    const flags = [profile, "--headless", "--convert-to", to, "--outdir", join(folder, "out")];
    await promisify(execFile)("soffice", [...flags, ...paths]);
    return await Promise.all(paths.map((_, at) => readFile(join(folder, "out", `${at}.${to}`))));
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

function withoutSavedValues(bytes: Uint8Array): Uint8Array {
  const parts = Object.entries(unzipSync(bytes)).map(([path, part]) => [
    path,
    strToU8(strFromU8(part).replace(/<\/f><v>[^<]*<\/v>/g, "</f>")),
  ]);
  return zipSync(Object.fromEntries(parts), { level: 1 });
}

export type Recalculated = ReturnType<typeof readXlsx>;

/** Each workbook as LibreOffice calculates it from its formulas and constants alone. */
export async function recalculated(workbooks: Record<string, readonly SheetPlan[]>) {
  const files = await Promise.all(Object.values(workbooks).map((plans) => writeXlsx({ days: [], plans })));
  const results = await converted(files.map(withoutSavedValues), "xlsx");
  return Object.fromEntries(Object.keys(workbooks).map((name, at) => [name, readXlsx(results[at])]));
}

export function sheetsWithErrors(workbook: Recalculated): string[] {
  return workbook.sheetNames.filter((name) => workbook.xmlOf(name).includes(' t="e"'));
}

/** The first row that starts with this label. */
export function rowOf(workbook: Recalculated, sheet: string, label: string): (string | number)[] {
  return workbook.cellsOf(sheet).find(([first]) => first === label) ?? [];
}

/** The cells whose saved value is not what LibreOffice makes of their formula, to a thousandth of a cent. */
export function staleValues(plans: readonly SheetPlan[], workbook: Recalculated): unknown[] {
  return plans.flatMap(({ name, blocks }) => {
    const cells = workbook.cellsOf(name);
    return blocks.flatMap((block) =>
      block.kind !== "grid" || block.onlyInExcel
        ? []
        : block.rows.flatMap((row, down) =>
            row.flatMap((cell, across) => {
              if (!isFormula(cell)) return [];
              const [saved, found] = [cell.value ?? "", cells[block.row + 1 + down][block.column + across]];
              const isSame = saved === found || (found !== "" && Math.abs(Number(saved) - Number(found)) < 1e-5);
              return isSame ? [] : [{ name, row: row[0], ...cell, found }];
            }),
          ),
    );
  });
}

/** As a user types over the inputs of one sheet. */
export function edited(plans: readonly SheetPlan[], sheet: string, edit: (row: readonly Cell[]) => readonly Cell[]) {
  return plans.map((plan) => ({
    ...plan,
    blocks: plan.blocks.map((block) =>
      plan.name === sheet && block.kind === "grid" && block.input ? { ...block, rows: block.rows.map(edit) } : block,
    ),
  }));
}
