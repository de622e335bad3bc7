import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { localTimestamp } from "../../../formats/iso15022/write-mt530";
import type { Report } from "../../../report/report";
import { Button } from "../../controls/button";
import { ExportText } from "../../controls/export-button";
import { CheckField } from "../../controls/fields";
import { FileButton } from "../../controls/file-button";
import { ReportView } from "../../report/report-view";
import { download, NOT_WRITTEN } from "../../state/exporting";
import { goTo, isBusy, pane } from "../../state/store";
import { runTask } from "../../state/tasks";
import { say } from "../../words";
import { runJob } from "../../worker/client";
import { useKept } from "../use-kept";
import type { RequestSource } from "./message-jobs";

async function selectedRange(): Promise<RequestSource> {
  return (await import("../../../workbook/excel/selection")).readSelection();
}

/** Turns a table of requests into a file of MT530 messages. It needs no loaded day. */
export function HoldWriter(): VNode {
  const [bareBrace, setBareBrace] = useKept("MT530 bare brace", false);
  const [written, setWritten] = useState<{ fileName: string; text: string; report: Report }>();
  const write = (sourceOf: () => Promise<RequestSource>): Promise<void> =>
    runTask(NOT_WRITTEN, async ({ signal }) => {
      setWritten(undefined);
      const input = { source: await sourceOf(), prepared: localTimestamp(new Date()), bareBrace };
      const messages = await runJob("holdMessages", input, { signal });
      if (pane().host !== "excel") download(messages.fileName, messages.text);
      setWritten(messages);
    });
  return (
    <section class="stack">
      <p class="quiet">
        {say({
          en: "Makes a file of holds and releases from a table like the Holds and releases template. Nothing is sent.",
          es: "Crea un fichero de retenciones y liberaciones a partir de una tabla como la de la plantilla Retenciones y liberaciones. No se envía nada.",
        })}{" "}
        <Button look="link" label={{ en: "Templates", es: "Plantillas" }} onClick={() => goTo("templates")} />
      </p>
      <div class="row">
        {pane().host === "excel" && (
          <Button
            label={{ en: "From the selected table", es: "Usar la tabla seleccionada" }}
            disabled={isBusy()}
            onClick={() => write(selectedRange)}
          />
        )}
        <FileButton
          label={{ en: "From a file", es: "Usar un fichero" }}
          disabled={isBusy()}
          onFiles={([file]) => write(async () => ({ file }))}
        />
      </div>
      <CheckField
        label={{ en: "End each message with } in place of -}", es: "Terminar cada mensaje con } en vez de -}" }}
        value={bareBrace}
        onChange={setBareBrace}
      />
      {written && <ExportText fileName={written.fileName} text={written.text} />}
      {written && <ReportView report={written.report} />}
    </section>
  );
}
