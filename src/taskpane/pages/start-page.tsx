import type { VNode } from "preact";
import { Button } from "../controls/button";
import { FileButton } from "../controls/file-button";
import { Icon } from "../controls/icon";
import { pickedFiles } from "../dropped-files";
import { reproduceAppendix } from "../state/appendix";
import { loadFiles, loadSample } from "../state/loading";
import { dateLabel } from "../state/open-days";
import { goTo, isBusy, pane } from "../state/store";
import { reopenDay } from "../state/workbook-days";
import { say } from "../words";
import { SkippedFiles } from "./skipped-files";

function DropZone(): VNode {
  const load = (files: File[]): Promise<void> => loadFiles(pickedFiles(files));
  return (
    <section class="drop-zone stack">
      <Icon name="upload" />
      <h2>{say({ en: "Drop the day's BME files here", es: "Suelte aquí los ficheros del día de BME" })}</h2>
      <p class="quiet">
        {say({
          en: "Files, a folder or a zip. They are read on this computer and sent nowhere.",
          es: "Ficheros, una carpeta o un zip. Se leen en este equipo y no se envían a ningún sitio.",
        })}
      </p>
      <div class="row">
        <FileButton
          picks="files"
          label={{ en: "Choose files", es: "Elegir ficheros" }}
          disabled={isBusy()}
          onFiles={load}
        />
        <FileButton
          picks="folder"
          label={{ en: "Choose a folder", es: "Elegir carpeta" }}
          disabled={isBusy()}
          onFiles={load}
        />
      </div>
    </section>
  );
}

function WorkbookDays(): VNode | null {
  const closed = pane().workbookDays.filter(({ name }) => !pane().days.some((open) => open.workbookName === name));
  if (closed.length === 0) return null;
  return (
    <section class="stack">
      <h2>{say({ en: "In this workbook", es: "En este libro" })}</h2>
      {closed.reverse().map((day) => (
        <div key={day.name} class="row">
          <Button
            icon="sheet"
            label={`${say({ en: "Open", es: "Abrir" })} ${say(dateLabel(day))}`}
            disabled={isBusy()}
            onClick={() => reopenDay(day.name)}
          />
          <span class="quiet">{day.name}</span>
        </div>
      ))}
    </section>
  );
}

export function StartPage(): VNode {
  return (
    <div class="stack loose">
      <SkippedFiles />
      <WorkbookDays />
      <DropZone />
      <section class="stack">
        <Button
          look="primary"
          label={{ en: "Try the sample", es: "Probar el ejemplo" }}
          disabled={isBusy()}
          onClick={() => loadSample("irs")}
        />
        <p class="quiet">
          {say({
            en: "A synthetic day of swaps, not BME's own files. Its margins were worked out separately with QuantLib and numpy.",
            es: "Un día sintético de swaps: no son ficheros de BME. Sus garantías se calcularon aparte con QuantLib y numpy.",
          })}{" "}
          <Button look="link" label={{ en: "Other samples", es: "Otros ejemplos" }} onClick={() => goTo("samples")} />
        </p>
      </section>
      <section class="stack">
        <Button
          label={{ en: "Reproduce the appendix (2023)", es: "Reproducir el anexo (2023)" }}
          disabled={isBusy()}
          onClick={() => reproduceAppendix("2023")}
        />
        <Button
          label={{ en: "Reproduce the appendix (2018)", es: "Reproducir el anexo (2018)" }}
          disabled={isBusy()}
          onClick={() => reproduceAppendix("2018")}
        />
        <p class="quiet">
          {say({
            en: "The worked example of the swap margin circular: each printed figure beside the one we compute.",
            es: "El ejemplo de la circular de garantías de swaps: cada cifra publicada junto a la que calculamos.",
          })}
        </p>
      </section>
    </div>
  );
}
