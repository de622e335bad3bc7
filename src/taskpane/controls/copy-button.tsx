import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Text } from "../../engine/text";
import { say } from "../words";
import { Button } from "./button";

interface Props {
  /** Ready before the click: Safari allows a copy only during the click itself. */
  readonly text: string;
  readonly label?: Text;
}

const COPIED: Text = { en: "Copied.", es: "Copiado." };
const BY_HAND: Text = {
  en: "The clipboard is closed to this pane. The text is selected: press Ctrl+C, or ⌘C on a Mac.",
  es: "Este panel no tiene acceso al portapapeles. El texto está seleccionado: pulse Ctrl+C, o ⌘C en un Mac.",
};

/** Excel on the web may refuse the clipboard. The text is then shown, selected, to be copied by hand. */
export function CopyButton({ text, label = { en: "Copy the text", es: "Copiar el texto" } }: Props): VNode {
  const [last, setLast] = useState<{ text: string; copied: boolean }>();
  const box = useRef<HTMLTextAreaElement>(null);
  useLayoutEffect(() => {
    box.current?.focus();
    box.current?.select();
  }, [last]);
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text);
      setLast({ text, copied: true });
    } catch {
      setLast({ text, copied: false });
    }
  };
  const copied = last?.text === text ? last.copied : undefined;
  return (
    <>
      <Button label={label} onClick={copy} />
      {copied !== undefined && (
        <p class="quiet" role="status">
          {say(copied ? COPIED : BY_HAND)}
        </p>
      )}
      {copied === false && <textarea ref={box} readOnly rows={8} aria-label={say(label)} value={text} />}
    </>
  );
}
