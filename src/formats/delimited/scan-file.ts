import { InputError } from "../../engine/input-error";
import { en, es, type Text } from "../../engine/text";
import { AmbiguousInputError } from "../ambiguous-input-error";
import type { FileProbe, ReadChoices, ReadOptions } from "../file-format";
import type { InputFile } from "../input-file";
import type { Layout } from "../layout";
import { describeSize, LIMITS } from "../limits";
import { probeFile } from "../probe";
import { ValueReader } from "../values/value-reader";
import { feedScanner, scanBuffer } from "./feed-scanner";
import { type FilePlan, planFile } from "./file-plan";
import { RowChecker, type RowSink } from "./row-checker";
import { RowFields } from "./row-fields";
import { RowScanner } from "./row-scanner";

interface Job {
  readonly file: InputFile;
  readonly layout: Layout;
  readonly plan: FilePlan;
  readonly options: ReadOptions;
}

export interface Scanned<Sink> {
  readonly sink: Sink;
  readonly warnings: readonly Text[];
}

async function scanRows(
  { file, plan, options }: Job,
  fields: RowFields,
  sink: RowSink & { unterminated?: boolean },
  isDone: () => boolean,
): Promise<number> {
  const buffer = scanBuffer();
  const scanner = new RowScanner(
    buffer,
    file.sizeBytes,
    plan.separator.charCodeAt(0),
    fields,
    plan.firstDataLine,
    sink,
  );
  const stops = (): boolean => {
    options.signal?.throwIfAborted();
    return isDone();
  };
  await feedScanner(file, { buffer, scanner, stops, onUnterminated: () => (sink.unterminated = true) });
  return Math.max(1, scanner.line - 1);
}

/** A little over what the length of the first lines suggests, so that a sink can size its arrays once. */
function expectedRows(file: InputFile, { head }: FileProbe): number {
  const lines = head.split(/[\r\n]+/).length;
  return Math.ceil((1.1 * lines * file.sizeBytes) / (head.length + 1));
}

/** What the rest of the file, the user or the specification says of a value that has two readings. */
async function settle(job: Job, settled: ReadChoices, doubt: AmbiguousInputError): Promise<ReadChoices> {
  const { file, layout, plan, options } = job;
  const reader = new ValueReader(layout.dialect, settled);
  const shown = (): boolean => reader[doubt.choice].settled !== undefined;
  await scanRows(job, new RowFields(file.name, plan.fields, reader), { take: () => undefined }, shown);
  if (doubt.choice === "dateOrder") {
    // The locales that write a decimal comma all put the day first.
    const byLocale = reader.decimalMark.settled === "," ? "day-first" : undefined;
    return { ...settled, dateOrder: reader.dateOrder.settled ?? options.dateOrder ?? byLocale };
  }
  const usualMark = plan.separator === "," ? "." : reader.resaved ? undefined : layout.dialect?.decimalMark;
  // BME writes no thousands marks, so only the usual decimal mark can be taken on trust.
  const byUsage = reader.doubtfulMarks.size === 1 && usualMark && reader.doubtfulMarks.has(usualMark);
  const decimalMark = reader.decimalMark.settled ?? options.decimalMark ?? (byUsage ? usualMark : undefined);
  return { ...settled, decimalMark };
}

/**
 * Streams a delimited file's rows into a sink. The decimal mark and the date order are decided once for the file: at a
 * value with two readings, the rest of the file is searched for one that shows which, and the reading starts again.
 */
export async function scanFile<Sink extends RowSink>(
  file: InputFile,
  layout: Layout,
  options: ReadOptions,
  makeSink: (fields: RowFields, expectedRows: number) => Sink,
): Promise<Scanned<Sink>> {
  if (file.sizeBytes > LIMITS.fileBytes)
    throw new InputError(
      {
        en: en`larger than the limit of ${describeSize(LIMITS.fileBytes)}`,
        es: es`supera el límite de ${describeSize(LIMITS.fileBytes)}`,
      },
      { file: file.name },
    );
  const probe = await probeFile(file);
  const plan = planFile(probe, layout, file.name);
  const job = { file, layout, plan, options };
  for (let settled: ReadChoices = {}; ;) {
    const reader = new ValueReader(layout.dialect, settled);
    const fields = new RowFields(file.name, plan.fields, reader);
    const sink = makeSink(fields, expectedRows(file, probe));
    const checker = new RowChecker(file.name, layout, plan, fields, sink);
    try {
      checker.finish(await scanRows(job, fields, checker, () => false));
      return { sink, warnings: [...plan.warnings, ...reader.warnings, ...checker.warnings] };
    } catch (error) {
      if (!(error instanceof AmbiguousInputError)) throw error;
      settled = await settle(job, settled, error);
      if (settled[error.choice] === undefined) throw error;
    }
  }
}
