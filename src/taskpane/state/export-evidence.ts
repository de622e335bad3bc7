import type { Text } from "../../engine/text";
import { runJob } from "../worker/client";
import type { Scope } from "../worker/job";
import { download, NOT_WRITTEN } from "./exporting";
import { notify, pane } from "./store";
import { runTask } from "./tasks";

const NOT_OPENED: Text = {
  en: "Excel would not open the evidence; on the web it takes 5 MB at most. It is offered as a file instead. The command bme-margin evidence writes the same file.",
  es: "Excel no ha abierto la evidencia; en la web admite 5 MB como máximo. Se ofrece como fichero. El comando bme-margin evidence escribe el mismo fichero.",
};

function base64Of(bytes: Uint8Array): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = (): void => resolve(String(reader.result).replace(/^.*?,/, ""));
    reader.onerror = (): void => reject(reader.error);
    reader.readAsDataURL(new Blob([bytes as BlobPart]));
  });
}

/** Evidence is a workbook of its own. Excel opens it directly, since a download may do nothing there. */
export function exportEvidence(scope: Scope, account: string, trade: string | undefined): Promise<void> {
  return runTask(NOT_WRITTEN, async (task) => {
    const { signal } = task.step({ en: "Writing the evidence", es: "Escribiendo la evidencia" });
    const bytes = await runJob("evidence", { account, trade, language: pane().language }, { scope, signal });
    const fileName = `bme-evidence-${account.replace(/[^\p{L}\d]+/gu, "-")}.xlsx`;
    if (pane().host !== "excel") return download(fileName, bytes);
    const { openWorkbook } = await import("../../workbook/excel/open-workbook");
    try {
      await openWorkbook(await base64Of(bytes));
    } catch {
      notify("warning", NOT_OPENED);
      return download(fileName, bytes);
    }
    notify("success", { en: "The evidence opens as a new workbook.", es: "La evidencia se abre como un libro nuevo." });
  });
}
