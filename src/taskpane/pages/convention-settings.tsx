import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Convention } from "../../engine/convention";
import { IRS_CONVENTIONS } from "../../session/irs/conventions/list";
import { Button } from "../controls/button";
import { CopyButton } from "../controls/copy-button";
import { Disclosure } from "../controls/disclosure";
import { SelectField } from "../controls/fields";
import { setConventions } from "../state/conventions";
import { useJob } from "../views/use-job";
import { say } from "../words";
import type { Scope } from "../worker/job";

const DESCRIBE = { en: "Describe these files", es: "Describir estos ficheros" };
const FROM_FILES = { value: "", label: { en: "From the files", es: "De los ficheros" } };

function Description({ scope }: { readonly scope: Scope }): VNode | null {
  const job = useJob("describe", {}, scope);
  if (job.status !== "done") return null;
  const { text, toKeep } = job.output;
  return (
    <>
      <p class="quiet">
        {say({
          en: "It names no account, member, trade or amount, so you can send it to the maintainers. Nothing is sent from here.",
          es: "No contiene cuentas, miembros, operaciones ni importes, por lo que puede enviarla a los responsables. Desde aquí no se envía nada.",
        })}
      </p>
      <textarea readOnly rows={8} aria-label={say(DESCRIBE)} value={text} />
      <CopyButton text={text} />
      {Object.keys(toKeep).length > 0 && (
        <Button
          label={{ en: "Keep these conventions for other days", es: "Conservar estas convenciones para otros días" }}
          onClick={() => setConventions(toKeep)}
        />
      )}
    </>
  );
}

export function ConventionSettings({ scope }: { readonly scope: Scope }): VNode {
  const [isDescribing, setDescribing] = useState(false);
  return (
    <>
      <Disclosure summary={{ en: "BME's IRS conventions", es: "Convenciones de IRS de BME" }}>
        {Object.values<Convention>(IRS_CONVENTIONS).map(({ name, point, values }) => (
          <SelectField
            key={name}
            label={point}
            options={[FROM_FILES, ...Object.entries(values).map(([value, label]) => ({ value, label }))]}
            value={scope.settings.conventions?.[name] ?? ""}
            onChange={(value) => setConventions({ [name]: value })}
          />
        ))}
      </Disclosure>
      {isDescribing ? <Description scope={scope} /> : <Button label={DESCRIBE} onClick={() => setDescribing(true)} />}
    </>
  );
}
