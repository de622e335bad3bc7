import type { ComponentChildren, VNode } from "preact";
import { Button } from "../controls/button";
import { FailureMessage, Message } from "../controls/message";
import { ProgressBar } from "../controls/progress-bar";
import { say } from "../words";
import type { JobState } from "./use-job";

interface Props<Output> {
  readonly state: JobState<Output>;
  readonly children: (output: Output) => ComponentChildren;
}

/** A job's output, or in its place the progress, the failure or the cancel. */
export function JobResult<Output>({ state, children }: Props<Output>): VNode | null {
  const again = { en: "Try again", es: "Reintentar" };
  switch (state.status) {
    case "idle":
      return null;
    case "running":
      return (
        <ProgressBar label={{ en: "Calculating", es: "Calculando" }} progress={state.progress} cancel={state.cancel} />
      );
    case "cancelled":
      return (
        <Message tone="info">
          <p>{say({ en: "The calculation was cancelled.", es: "Se ha cancelado el cálculo." })}</p>
          <Button label={again} onClick={state.retry} />
        </Message>
      );
    case "failed":
      return (
        <FailureMessage
          failure={state.failure}
          title={{ en: "This could not be calculated", es: "No se ha podido calcular" }}
        >
          {state.failure.kind === "fault" && <Button label={again} onClick={state.retry} />}
        </FailureMessage>
      );
    case "done":
      return <>{children(state.output)}</>;
  }
}
