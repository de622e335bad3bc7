import { useLayoutEffect, useState } from "preact/hooks";
import { droppedFiles } from "../dropped-files";
import { loadFiles } from "../state/loading";
import { pane } from "../state/store";

function carriesFiles(event: DragEvent): boolean {
  return event.dataTransfer?.types.includes("Files") ?? false;
}

/** Files may be dropped anywhere on any page. True while some are held over it. */
export function useFileDrop(): boolean {
  const [dragging, setDragging] = useState(false);
  useLayoutEffect(() => {
    // Left to itself, the browser would open the file in place of the add-in.
    window.ondragover = (event) => {
      if (!carriesFiles(event)) return;
      event.preventDefault();
      setDragging(true);
    };
    window.ondragleave = (event) => setDragging(event.relatedTarget !== null && carriesFiles(event));
    window.ondrop = (event) => {
      setDragging(false);
      if (!event.dataTransfer || !carriesFiles(event)) return;
      event.preventDefault();
      if (pane().host !== "connecting") void loadFiles(droppedFiles(event.dataTransfer));
    };
  }, []);
  return dragging;
}
