import { type Text, translate } from "../../engine/text";
import type { SheetPlan } from "../../workbook/sheet-plan";
import { runJob } from "../worker/client";
import { notify, pane } from "./store";
import { runTask, type Task } from "./tasks";

const REVOKE_AFTER_MS = 60_000;

export const NOT_WRITTEN: Text = { en: "Nothing was written", es: "No se ha escrito nada" };

/** Offers the user a file. A page is never told whether it was saved, and in Excel for Mac it is not. */
export function download(fileName: string, content: string | Uint8Array): void {
  const url = URL.createObjectURL(new Blob([content as BlobPart], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href: url, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(url), REVOKE_AFTER_MS);
  notify(
    "info",
    pane().host === "excel"
      ? {
          en: `Excel was asked to save ${fileName}. If no file appears, as on a Mac, copy the text instead.`,
          es: `Se ha pedido a Excel que guarde ${fileName}. Si no aparece, como ocurre en un Mac, copie el texto.`,
        }
      : { en: `Look for ${fileName} in your downloads.`, es: `Busque ${fileName} en sus descargas.` },
  );
}

export function notifyOfSheets(sheets: readonly string[]): void {
  const names = sheets.join(", ");
  notify("success", { en: `Added to the workbook: ${names}.`, es: `Añadido al libro: ${names}.` });
}

/** New sheets in Excel; a downloaded workbook in a browser. */
export async function deliverSheets(task: Task, plans: readonly SheetPlan[]): Promise<void> {
  const { signal } = task.step({ en: "Writing sheets", es: "Escribiendo hojas" });
  const { host, language } = pane();
  if (host === "excel") {
    const { writePlans } = await import("../../workbook/excel/write");
    notifyOfSheets(await writePlans(plans, { language, signal }));
  } else {
    const fileName = `bme-${translate(plans[0].name, language)
      .toLowerCase()
      .replace(/[^\p{L}\d]+/gu, "-")}.xlsx`;
    download(fileName, await runJob("xlsx", { plans, withDay: false, language }, { signal }));
  }
}

export function exportSheets(
  plansOf: (task: Task) => readonly SheetPlan[] | Promise<readonly SheetPlan[]>,
): Promise<void> {
  return runTask(NOT_WRITTEN, async (task) => deliverSheets(task, await plansOf(task)));
}
