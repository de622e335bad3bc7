import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { groupBy } from "../../engine/collections";
import { plainLetters } from "../../formats/header";
import { FUNCTION_HELP } from "../../help";
import type { FunctionHelp } from "../../help/function-help";
import { Button } from "../controls/button";
import { Disclosure } from "../controls/disclosure";
import { TextField } from "../controls/fields";
import { FailureMessage } from "../controls/message";
import { ProgressBar } from "../controls/progress-bar";
import { type Failure, failureOf } from "../failure";
import { exportSheets } from "../state/exporting";
import { sampleInWorkbook } from "../state/loading";
import { isBusy, pane, update } from "../state/store";
import { useKept } from "../views/use-kept";
import { counted, say } from "../words";
import { examplePlan, sessionsOf, signatureOf } from "./example-plan";
import type { FunctionMetadata, MetadataFile } from "./metadata";

interface Entry {
  readonly metadata: FunctionMetadata;
  readonly help: FunctionHelp;
}

const SAMPLE_OF_SESSION = { sample: "irs", "next-sample": "irs-next", listed: "listed" } as const;

/** The very file that Excel reads, so that the list cannot drift from the functions. */
async function fetchEntries(): Promise<Entry[]> {
  const { functions } = (await (await fetch("functions.json")).json()) as MetadataFile;
  return FUNCTION_HELP.flatMap((help) =>
    functions.filter(({ id }) => id === help.id).map((metadata) => ({ metadata, help })),
  );
}

function insertExample({ metadata, help }: Entry): Promise<void> {
  return exportSheets(async (task) => {
    const names: Parameters<typeof examplePlan>[2] = {};
    for (const session of sessionsOf(help)) names[session] = await sampleInWorkbook(task, SAMPLE_OF_SESSION[session]);
    update({ page: "functions" });
    return [examplePlan(metadata, help, names)];
  });
}

function descriptionOf({ metadata, help }: Entry): string {
  return say({ en: metadata.description, es: help.spanish.description });
}

function matches(entry: Entry, query: string): boolean {
  const text = plainLetters(`${signatureOf(entry.metadata)} ${descriptionOf(entry)} ${say(entry.help.topic)}`);
  return plainLetters(query)
    .split(/[\s=]+/)
    .every((word) => text.includes(word));
}

function FunctionCard({ entry }: { readonly entry: Entry }): VNode {
  const { metadata, help } = entry;
  return (
    <article class="card function">
      <h3>BME.{metadata.id}</h3>
      <p>{descriptionOf(entry)}</p>
      <Disclosure summary={{ en: "Arguments", es: "Argumentos" }}>
        <code>={signatureOf(metadata)}</code>
        {metadata.parameters.map(({ name, description }) => (
          <p key={name} class="quiet">
            <strong>{name}</strong> {say({ en: description, es: help.spanish.arguments[name] ?? description })}
          </p>
        ))}
      </Disclosure>
      {pane().host === "excel" && (
        <Button
          icon="sheet"
          label={
            sessionsOf(help).length > 0
              ? { en: "Insert an example, with the sample", es: "Insertar un ejemplo, con sus datos" }
              : { en: "Insert an example", es: "Insertar un ejemplo" }
          }
          disabled={isBusy()}
          onClick={() => insertExample(entry)}
        />
      )}
    </article>
  );
}

export function FunctionsPage(): VNode {
  const [{ entries, failure }, setList] = useState<{ entries?: Entry[]; failure?: Failure }>({});
  const [query, setQuery] = useKept("function search", "");
  useEffect(() => {
    fetchEntries().then(
      (fetched) => setList({ entries: fetched }),
      (error: unknown) => setList({ failure: failureOf(error) }),
    );
  }, []);
  if (failure)
    return (
      <FailureMessage
        failure={failure}
        title={{ en: "The list could not be fetched", es: "No se ha podido obtener la lista" }}
      />
    );
  if (!entries) return <ProgressBar label={{ en: "Opening", es: "Abriendo" }} />;
  const found = entries.filter((entry) => matches(entry, query));
  return (
    <>
      <TextField
        label={{ en: "Search", es: "Buscar" }}
        value={query}
        onChange={setQuery}
        placeholder={{ en: "repo, shortfall, hedge…", es: "repo, cobertura, sobrecoste…" }}
      />
      <p class="quiet" role="status">
        {counted(found.length, { en: "function", es: "función" }, { en: "functions", es: "funciones" })}.{" "}
        {pane().host !== "excel" &&
          say({
            en: "In Excel, each can insert a working example.",
            es: "En Excel, cada una puede insertar un ejemplo listo para usar.",
          })}
      </p>
      {[...groupBy(found, ({ help }) => say(help.topic))].map(([topic, ofTopic]) => (
        <section key={topic} class="stack">
          <h2>{topic}</h2>
          {ofTopic.map((entry) => (
            <FunctionCard key={entry.help.id} entry={entry} />
          ))}
        </section>
      ))}
    </>
  );
}
