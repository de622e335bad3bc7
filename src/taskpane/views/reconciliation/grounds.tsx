// What a subject's checks rest on, for the auditor.
import type { VNode } from "preact";
import type { Findings } from "../../../reconcile/check";
import { Button } from "../../controls/button";
import { Disclosure } from "../../controls/disclosure";
import { StatusBadge } from "../../controls/status";
import { update } from "../../state/store";
import { say, show } from "../../words";

export function MissingFiles({
  missing,
  startsOpen,
}: Pick<Findings, "missing"> & { readonly startsOpen?: boolean }): VNode | null {
  if (missing.length === 0) return null;
  return (
    <Disclosure
      summary={{ en: "Files that would unlock more", es: "Ficheros que permitirían comprobar más" }}
      aside={show(missing.length, "integer")}
      startsOpen={startsOpen}
    >
      {missing.map(({ file, unlocks }, index) => (
        <p key={index} class="quiet">
          <strong class="file">{file}</strong> {say(unlocks)}
        </p>
      ))}
    </Disclosure>
  );
}

function openSettings(): void {
  update({ settingsOpen: true });
  document.documentElement.scrollTop = 0;
}

export function Parameters({ parameters }: Pick<Findings, "parameters">): VNode | null {
  if (parameters.length === 0) return null;
  return (
    <Disclosure summary={{ en: "Parameters and tolerances", es: "Parámetros y tolerancias" }}>
      <dl class="pairs">
        {parameters.map(({ name, value }, index) => (
          <div key={index}>
            <dt>{say(name)}</dt>
            <dd>{show(value, "text")}</dd>
          </div>
        ))}
      </dl>
      <Button look="link" label={{ en: "Change the settings", es: "Cambiar los ajustes" }} onClick={openSettings} />
    </Disclosure>
  );
}

export function Readings({ readings }: Pick<Findings, "readings">): VNode | null {
  if (readings.length === 0) return null;
  return (
    <Disclosure
      summary={{ en: "How we read the documents", es: "Cómo leemos los documentos" }}
      aside={show(readings.length, "integer")}
    >
      {readings.map(({ point, basis, reading }, index) => (
        <div key={index}>
          <p class="spread">
            <strong>{say(point)}</strong> <StatusBadge status={basis} />
          </p>
          <p class="quiet">{say(reading)}</p>
        </div>
      ))}
    </Disclosure>
  );
}
