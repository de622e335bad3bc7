import { isoDay } from "../../engine/calendar/day";
import { runJob } from "../worker/client";
import { deliverSheets, download, NOT_WRITTEN } from "./exporting";
import { scopeOf } from "./open-days";
import { notify, type OpenDay, pane } from "./store";
import { runTask } from "./tasks";

/** With the present data and settings: fresh result sheets in Excel, the whole workbook as a download in a browser. */
export function exportDay({ day, workbookName }: OpenDay): Promise<void> {
  return runTask(NOT_WRITTEN, async (task) => {
    if (!day) return;
    const options = { ...task.step({ en: "Preparing the sheets", es: "Preparando las hojas" }), scope: scopeOf(day) };
    const { plans, warnings } = await runJob("daySheets", { workbookName }, options);
    for (const warning of warnings) notify("warning", warning);
    if (pane().host !== "excel") {
      const fileName = `bme-margin${day.date === null ? "" : `-${isoDay(day.date)}`}.xlsx`;
      download(fileName, await runJob("xlsx", { plans, withDay: true, language: pane().language }, options));
    } else if (plans.length > 0) await deliverSheets(task, plans);
    else
      notify("info", {
        en: "These files give no result sheet.",
        es: "Estos ficheros no generan ninguna hoja de resultados.",
      });
  });
}
