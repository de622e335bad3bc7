import type { VNode } from "preact";
import type { Text } from "../../engine/text";
import { ExportButton } from "../controls/export-button";
import { pane } from "../state/store";
import { JobResult } from "../views/job-result";
import { useJob } from "../views/use-job";
import { say } from "../words";
import { runJob } from "../worker/client";

const IN_EXCEL: Text = {
  en: "Each is a sheet of example inputs and formulas. Type your own figures over the shaded cells.",
  es: "Cada una es una hoja con datos de ejemplo y fórmulas. Escriba sus cifras sobre las celdas sombreadas.",
};
const IN_BROWSER: Text = {
  en: "Each is a sheet of example inputs and their results. A download holds values and does not recalculate: for your own figures, insert it from the add-in in Excel.",
  es: "Cada una es una hoja con datos de ejemplo y sus resultados. La descarga contiene valores y no se recalcula: para usar sus cifras, insértela desde el complemento en Excel.",
};

export function TemplatesPage(): VNode {
  const state = useJob("templates", {});
  return (
    <>
      <p class="quiet">{say(pane().host === "excel" ? IN_EXCEL : IN_BROWSER)}</p>
      <JobResult state={state}>
        {(templates) =>
          templates.map(({ id, title, summary }) => (
            <section key={id} class="card stack">
              <h2>{say(title)}</h2>
              <p>{say(summary)}</p>
              <ExportButton
                label={{ en: "Insert the sheet", es: "Insertar la hoja" }}
                plans={({ signal }) => runJob("templateSheet", { id }, { signal })}
              />
            </section>
          ))
        }
      </JobResult>
    </>
  );
}
