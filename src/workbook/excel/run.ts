import { runInSlices, type Steps } from "../pacing";
import type { Area } from "../layout/sheet-layout";
import type { Constant } from "../sheet-plan";
import { withRetries } from "./requests";

/** Excel on the web refuses a request or a response over 5 MB. We stay well under, to keep each one quick. */
export const BATCH_BYTES = 1_000_000;
/** office.js encodes and decodes on the main thread. */
export const BATCH_CELLS = 20_000;

export function rangeOf(sheet: Excel.Worksheet, { row, column, rowCount, columnCount }: Area): Excel.Range {
  return sheet.getRangeByIndexes(row, column, rowCount, columnCount);
}

/** Without the apostrophe Excel would turn 000123 into a number and =A1 into a formula. Null leaves a cell alone. */
export function asTyped(value: Constant<string>): Constant<string> {
  if (typeof value !== "string") return value;
  return value === "" ? null : `'${value}`;
}

export function rowsPerBatch(columnCount: number, rowBytes: number): number {
  return Math.max(1, Math.floor(Math.min(BATCH_CELLS / columnCount, BATCH_BYTES / rowBytes)));
}

/** What a job that writes to the workbook shares among its parts. */
export class Writing {
  private queuedBytes = 0;

  constructor(
    readonly context: Excel.RequestContext,
    private readonly signal?: AbortSignal,
  ) {}

  compute<Result>(steps: Steps<Result>): Promise<Result> {
    return runInSlices(steps, this.signal);
  }

  /** Call before queueing about this many bytes: it sends what is queued if the request would grow too large. */
  async reserve(bytes: number): Promise<void> {
    if (this.queuedBytes > 0 && this.queuedBytes + bytes > BATCH_BYTES) await this.send();
    this.queuedBytes += bytes;
  }

  /** Sends what `queue` asks for in a request of its own, and again after a passing failure. */
  async sendRepeatable(queue: () => void): Promise<void> {
    await this.send();
    await withRetries(() => {
      queue();
      return this.send();
    }, this.signal);
  }

  async send(): Promise<void> {
    this.signal?.throwIfAborted();
    this.queuedBytes = 0;
    await this.context.sync();
  }
}
