import type { ComponentChildren, VNode } from "preact";
import type { Text } from "../../../engine/text";
import { Button } from "../../controls/button";
import { FileButton } from "../../controls/file-button";
import { QuestionCard } from "../../pages/question-card";
import { isBusy, pane } from "../../state/store";
import { runTask } from "../../state/tasks";
import { JobResult } from "../job-result";
import type { JobState } from "../use-job";
import type { TableSource } from "./analytics-jobs";

const NOT_READ: Text = { en: "The selection was not read", es: "No se ha leído la selección" };

/** A job's key holds an instance by its identity, where it would spell out every cell of a plain object at each paint. */
class SelectedCells {
  constructor(
    readonly address: string,
    readonly cells: unknown[][],
  ) {}
}

async function selectedCells(): Promise<TableSource> {
  const { address, cells } = await (await import("../../../workbook/excel/selection")).readSelection();
  return new SelectedCells(address, cells);
}

interface Props {
  readonly onSource: (source: TableSource | null) => void;
}

/** Takes a table from a file or, in Excel, from the selected cells. */
export function SourceButtons({ onSource }: Props): VNode {
  const fromSelection = (): Promise<void> => runTask(NOT_READ, async () => onSource(await selectedCells()));
  return (
    <>
      {pane().host === "excel" && (
        <Button
          label={{ en: "From the selected table", es: "Usar la tabla seleccionada" }}
          disabled={isBusy()}
          onClick={fromSelection}
        />
      )}
      <FileButton label={{ en: "From a file", es: "Usar un fichero" }} onFiles={([file]) => onSource({ file })} />
    </>
  );
}

interface ResultProps<Output> extends Props {
  readonly source: TableSource | null;
  readonly state: JobState<Output>;
  readonly children: (output: Output) => ComponentChildren;
}

/** The output of a job that reads a table, or the question that an ambiguous file raises. */
export function SourceResult<Output>({ source, onSource, state, children }: ResultProps<Output>): VNode {
  if (state.status !== "failed" || !state.failure.choice || !source || !("file" in source))
    return <JobResult state={state}>{children}</JobResult>;
  const { choice, message } = state.failure;
  return (
    <QuestionCard
      question={{
        kind: "ambiguity",
        choice,
        message,
        answer: (choices) => onSource({ ...source, choices: { ...source.choices, ...choices } }),
      }}
      cancel={() => onSource(null)}
    />
  );
}
