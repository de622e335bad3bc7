import type { ComponentType, VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { type Failure, failureOf } from "../failure";
import { FailureMessage } from "./message";
import { ProgressBar } from "./progress-bar";

interface Props<Inner> {
  readonly load: () => Promise<ComponentType<Inner>>;
  readonly props: Inner;
}

/** A component whose code is fetched when it is first shown. Give it a key for each `load`. */
export function Lazy<Inner extends object>({ load, props }: Props<Inner>): VNode {
  const [{ Loaded, failure }, setState] = useState<{ Loaded?: ComponentType<Inner>; failure?: Failure }>({});
  useEffect(() => {
    load().then(
      (component) => setState({ Loaded: component }),
      (error: unknown) => setState({ failure: failureOf(error) }),
    );
  }, []);
  if (failure)
    return (
      <FailureMessage
        failure={failure}
        title={{ en: "This page could not be fetched", es: "No se ha podido cargar esta página" }}
      />
    );
  return Loaded ? <Loaded {...props} /> : <ProgressBar label={{ en: "Opening", es: "Abriendo" }} />;
}
