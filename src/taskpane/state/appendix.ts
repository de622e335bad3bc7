import { runJob } from "../worker/client";
import { exportSheets } from "./exporting";
import { goTo, pane, type PaneState, update } from "./store";

/** Shows the figures and, in Excel, writes their sheet of live formulas in the same click. */
export async function reproduceAppendix(circular: PaneState["circular"]): Promise<void> {
  update({ circular });
  goTo("appendix");
  if (pane().host === "excel")
    await exportSheets(async ({ signal }) => [(await runJob("appendix", { circular }, { signal })).plan]);
}
