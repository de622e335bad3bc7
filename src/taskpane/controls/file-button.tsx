import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import type { Text } from "../../engine/text";
import { Button } from "./button";

interface Props {
  readonly label: Text;
  readonly onFiles: (files: File[]) => unknown;
  readonly picks?: "file" | "files" | "folder";
  readonly disabled?: boolean;
}

/** A button that opens the system's picker. A File can be a job's input as it is. */
export function FileButton({ label, onFiles, picks = "file", disabled }: Props): VNode {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button label={label} disabled={disabled} onClick={() => input.current?.click()} />
      <input
        ref={input}
        type="file"
        hidden
        multiple={picks !== "file"}
        {...(picks === "folder" && { webkitdirectory: true })}
        onChange={({ currentTarget }) => {
          const files = [...(currentTarget.files ?? [])];
          // Or the same file, mended and picked again, would raise no event.
          currentTarget.value = "";
          if (files.length > 0) onFiles(files);
        }}
      />
    </>
  );
}
