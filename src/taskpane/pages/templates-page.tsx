import type { VNode } from "preact";
import { ExportButton } from "../controls/export-button";
import { JobResult } from "../views/job-result";
import { useJob } from "../views/use-job";
import { say } from "../words";
import { runJob } from "../worker/client";

export function TemplatesPage(): VNode {
  const state = useJob("templates", {});
  return (
    <>
      <p class="quiet">
        {say({
          en: "Each is a sheet of example inputs and formulas. Type your own figures over the shaded cells.",
          es: "Cada una es una hoja con datos de ejemplo y fórmulas. Escriba sus cifras sobre las celdas sombreadas.",
        })}
      </p>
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
