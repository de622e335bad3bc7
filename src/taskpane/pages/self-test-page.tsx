import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { VERSION } from "../../version";
import { runSelfTest, selfTestReport } from "../../workbook/excel/self-test";
import { Button } from "../controls/button";
import { CopyButton } from "../controls/copy-button";
import { Message } from "../controls/message";
import { StatusBadge } from "../controls/status";
import { isBusy, pane } from "../state/store";
import { runTask } from "../state/tasks";
import { say } from "../words";

type Results = Awaited<ReturnType<typeof runSelfTest>>;

function Outcome({ results }: { readonly results: Results }): VNode {
  const [passed, all] = [results.filter((result) => result.passed).length, results.length];
  return (
    <>
      <Message tone={all > 0 && passed === all ? "success" : "error"}>
        <strong role="status">
          {say({ en: `${passed} of ${all} checks passed`, es: `${passed} de ${all} comprobaciones superadas` })}
        </strong>
      </Message>
      {results.map((result, index) => (
        <div key={index} class="entry">
          <p class="spread">
            {say(result.name)} <StatusBadge status={result.passed ? "passed" : "failed"} />
          </p>
          <p class="quiet" lang="en">
            {result.detail}
          </p>
        </div>
      ))}
      <p class="quiet">
        {say({
          en: "The report gives the platform, the versions, each check and its time. It holds none of your data.",
          es: "El informe indica la plataforma, las versiones, cada comprobación y su duración. No contiene ningún dato suyo.",
        })}
      </p>
      <CopyButton text={selfTestReport(results)} label={{ en: "Copy the report", es: "Copiar el informe" }} />
    </>
  );
}

export function SelfTestPage(): VNode {
  const [results, setResults] = useState<Results>();
  const inExcel = pane().host === "excel";
  const run = (): Promise<void> =>
    runTask({ en: "The self-test did not finish", es: "La autocomprobación no ha terminado" }, async (task) => {
      setResults(undefined);
      task.step({ en: "Testing", es: "Comprobando" });
      setResults(await runSelfTest());
    });
  return (
    <>
      <p>
        {say({
          en: "The self-test writes known cases to temporary sheets, lets Excel calculate them, reads them back and removes the sheets.",
          es: "La autocomprobación escribe casos conocidos en hojas temporales, deja que Excel los calcule, los lee y elimina las hojas.",
        })}
      </p>
      <Button
        look="primary"
        label={{ en: "Run the self-test", es: "Ejecutar la autocomprobación" }}
        disabled={!inExcel || isBusy()}
        onClick={run}
      />
      {!inExcel && (
        <p class="quiet">
          {say({
            en: "It needs Excel, and this page is open in a browser.",
            es: "Necesita Excel, y esta página está abierta en un navegador.",
          })}
        </p>
      )}
      {results && <Outcome results={results} />}
      <h2>bme-margin {VERSION}</h2>
      <p class="quiet">
        {say({
          en: "An independent check, not affiliated with or endorsed by BME. The margin that you owe is the one that BME Clearing calls.",
          es: "Una comprobación independiente, sin vinculación con BME ni respaldo suyo. La garantía exigible es la que comunique BME Clearing.",
        })}
      </p>
      <a href="THIRD-PARTY-NOTICES.txt" target="_blank" rel="noreferrer">
        {say({ en: "Third-party notices", es: "Avisos de terceros" })}
      </a>
    </>
  );
}
