import type { VNode } from "preact";
import { warningsOf } from "../../session/clearing-day";
import { Button } from "../controls/button";
import { Warnings } from "../controls/message";
import { Paged } from "../controls/paged";
import { closeDay, shownDay } from "../state/open-days";
import { isBusy, pane } from "../state/store";
import { counted, say } from "../words";
import type { ViewProps } from "./view";

const FIRST_FILES = 40;

export function FilesView({ scope: { day } }: ViewProps): VNode {
  const kilobytes = new Intl.NumberFormat(pane().language, {
    style: "unit",
    unit: "kilobyte",
    maximumFractionDigits: 0,
    useGrouping: "always",
  });
  const open = shownDay();
  return (
    <>
      <h2>
        {counted(
          day.files.length,
          { en: "file recognised", es: "fichero reconocido" },
          { en: "files recognised", es: "ficheros reconocidos" },
        )}
      </h2>
      <Warnings warnings={warningsOf(day)} />
      <Paged items={day.files} first={FIRST_FILES}>
        {(files) =>
          files.map(({ name, kind, sizeBytes, sha256 }, index) => (
            <div key={index} class="entry" title={sha256 && `SHA-256 ${sha256}`}>
              <p class="spread">
                <strong>{kind}</strong>{" "}
                <span class="quiet figure">{kilobytes.format(Math.ceil(sizeBytes / 1000))}</span>
              </p>
              <p class="quiet">{name}</p>
            </div>
          ))
        }
      </Paged>
      {open && (
        <Button
          icon="close"
          label={{ en: "Close this day", es: "Cerrar este día" }}
          disabled={isBusy()}
          onClick={() => closeDay(open.id)}
        />
      )}
      {open?.workbookName && (
        <p class="quiet">
          {say({
            en: `Its sheets stay in the workbook, where formulas call it ${open.workbookName}.`,
            es: `Sus hojas siguen en el libro, donde las fórmulas lo llaman ${open.workbookName}.`,
          })}
        </p>
      )}
    </>
  );
}
