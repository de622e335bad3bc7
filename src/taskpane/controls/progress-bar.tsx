import type { VNode } from "preact";
import type { Text } from "../../engine/text";
import { say } from "../words";
import type { Progress } from "../worker/job";
import { Button } from "./button";

interface Props {
  readonly label: Text;
  readonly progress?: Progress;
  readonly cancel?: () => void;
}

export function ProgressBar({ label, progress, cancel }: Props): VNode {
  const percent = progress && Math.round(progress.fraction * 100);
  return (
    <div class="progress">
      <p>
        <span role="status">{say(label)}…</span> <span class="quiet">{progress?.detail}</span>
      </p>
      {cancel && <Button look="link" label={{ en: "Cancel", es: "Cancelar" }} onClick={cancel} />}
      <div class="track" role="progressbar" aria-label={say(label)} aria-valuenow={percent}>
        <div class={progress ? "fill" : "fill endless"} style={progress && { width: `${percent}%` }} />
      </div>
    </div>
  );
}
