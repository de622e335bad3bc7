import type { VNode } from "preact";
import type { SettledConvention } from "../../../engine/convention";
import type { Findings } from "../../../reconcile/check";
import { conventionGrounds } from "../../../report/reconciliation";
import { Button } from "../../controls/button";
import { Disclosure } from "../../controls/disclosure";
import { Message } from "../../controls/message";
import { setConventions } from "../../state/conventions";
import { say, show } from "../../words";

function Convention({ settled }: { readonly settled: SettledConvention }): VNode {
  const { convention, value } = settled;
  return (
    <p>
      <strong>{say(convention.point)}</strong>: {say(convention.values[value])}. {say(conventionGrounds(settled))}
    </p>
  );
}

export function Proposal({ settled }: { readonly settled: SettledConvention }): VNode | null {
  const { convention, proposed } = settled;
  if (!proposed) return null;
  return (
    <Message tone="info">
      <Convention settled={settled} />
      <Button label={{ en: "Accept", es: "Aceptar" }} onClick={() => setConventions({ [convention.name]: proposed })} />
    </Message>
  );
}

export function Conventions({ conventions = [] }: Pick<Findings, "conventions">): VNode | null {
  if (conventions.length === 0) return null;
  return (
    <Disclosure
      summary={{ en: "Conventions used", es: "Convenciones aplicadas" }}
      aside={show(conventions.length, "integer")}
    >
      {conventions.map((settled, index) => (
        <Convention key={index} settled={settled} />
      ))}
    </Disclosure>
  );
}
