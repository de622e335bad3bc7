import type { Text } from "../../engine/text";
import type { SheetPlan } from "../../workbook/sheet-plan";
import { runJob } from "../worker/client";
import { notify, pane } from "./store";
import { runTask, type Task } from "./tasks";

const REVOKE_AFTER_MS = 60_000;

export const NOT_WRITTEN: Text = { en: "Nothing was written", es: "No se ha escrito nada" };

/** Hands the user a file. Nothing leaves the machine. */
export function download(fileName: string, content: string | Uint8Array): void {
  const url = URL.createObjectURL(new Blob([content as BlobPart], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href: url, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(url), REVOKE_AFTER_MS);
  notify("success", { en: `Downloaded ${fileName}.`, es: `Se ha descargado ${fileName}.` });
}

export function notifyOfSheets(sheets: readonly string[]): void {
  const names = sheets.join(", ");
  notify("success", { en: `Added to the workbook: ${names}.`, es: `Añadido al libro: ${names}.` });
}

/** New sheets in Excel; a downloaded workbook in a browser. */
export async function deliverSheets(task: Task, plans: readonly SheetPlan[]): Promise<void> {
  const { signal } = task.step({ en: "Writing sheets", es: "Escribiendo hojas" });
  if (pane().host === "excel") {
    const { writePlans } = await import("../../workbook/excel/write");
    notifyOfSheets(await writePlans(plans, { signal }));
  } else {
    const fileName = `bme-${plans[0].name.toLowerCase().replace(/[^\p{L}\d]+/gu, "-")}.xlsx`;
    download(fileName, await runJob("xlsx", { plans, withDay: false }, { signal }));
  }
}

export function exportSheets(
  plansOf: (task: Task) => readonly SheetPlan[] | Promise<readonly SheetPlan[]>,
): Promise<void> {
  return runTask(NOT_WRITTEN, async (task) => deliverSheets(task, await plansOf(task)));
}
