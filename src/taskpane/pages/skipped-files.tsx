import type { VNode } from "preact";
import { Message } from "../controls/message";
import { Paged } from "../controls/paged";
import { pane, update } from "../state/store";
import { counted, say } from "../words";

const FIRST_FILES = 3;

export function SkippedFiles(): VNode | null {
  const { skipped } = pane();
  if (skipped.length === 0) return null;
  return (
    <Message tone="warning" onDismiss={() => update({ skipped: [] })}>
      <strong>
        {counted(
          skipped.length,
          { en: "file was skipped", es: "fichero omitido" },
          { en: "files were skipped", es: "ficheros omitidos" },
        )}
      </strong>
      <Paged items={skipped} first={FIRST_FILES}>
        {(shown) =>
          shown.map(({ name, why }, index) => (
            <p key={index}>
              {name}: {say(why)}
            </p>
          ))
        }
      </Paged>
    </Message>
  );
}
