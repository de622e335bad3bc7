import type { VNode } from "preact";
import { exportDay } from "../state/export-day";
import { shownDay } from "../state/open-days";
import { isBusy, pane } from "../state/store";
import { Button } from "./button";

export function ExportDayButton({ look }: { readonly look: "icon" | "default" }): VNode {
  const open = shownDay();
  const inExcel = pane().host === "excel";
  // Live formulas need the day's session cell.
  const possible = open?.day && (!inExcel || open.workbookName !== undefined);
  return (
    <Button
      look={look}
      icon={inExcel ? "sheet" : "download"}
      label={
        inExcel
          ? { en: "Write the result sheets again", es: "Volver a escribir los resultados" }
          : { en: "Download the workbook", es: "Descargar el libro" }
      }
      disabled={isBusy() || !possible}
      onClick={() => open && exportDay(open)}
    />
  );
}
