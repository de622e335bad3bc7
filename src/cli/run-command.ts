import { writeFile } from "node:fs/promises";
import { InputError } from "../engine/input-error";
import { distinctTexts, en, es, joinTexts, type Language, type Text, translate } from "../engine/text";
import type { Command, Flag, Outcome } from "./command";
import { describeFileFault } from "./disk-files";
import { usage } from "./help-text";
import { parseInvocation } from "./invocation";
import { outOfMemory } from "./memory-guard";
import { asWarning, renderReport } from "./render-report";
import { PIPE, printable, progressLine, type Terminal, wrapped } from "./terminal";

export interface Result {
  /** 0 done or all matched, 1 differences found, 2 bad input. */
  readonly status: number;
  readonly stdout: string;
  /** In place of `stdout`, where a command streams its JSON. */
  readonly stdoutPieces?: Iterable<string>;
  readonly stderr: string;
}

export const COMMON_FLAGS: Readonly<Record<string, Flag>> = {
  json: { help: { en: "Print only JSON on standard output.", es: "Escribe solo JSON en la salida estándar." } },
  xlsx: { value: "FILE", help: { en: "Also write the workbook.", es: "Escribe además el libro." } },
  lang: {
    choices: ["en", "es"],
    help: {
      en: "The language of text and sheets; by default, the locale's. JSON is always in English.",
      es: "El idioma del texto y de las hojas; por defecto, el del sistema. El JSON va siempre en inglés.",
    },
  },
  help: { help: { en: "Show this help.", es: "Muestra esta ayuda." } },
};

async function writeWorkbook(path: string, outcome: Outcome, language: Language): Promise<void> {
  const [{ writeXlsx }, { reportPlan }] = await Promise.all([
    import("../workbook/xlsx/write-xlsx"),
    import("../workbook/report-plan"),
  ]);
  const plans = (await outcome.sheets?.()) ?? outcome.reports().map((report) => reportPlan(report, report.title));
  const bytes = await writeXlsx({ days: outcome.days ?? [], plans, language });
  await writeFile(path, bytes).catch((error: unknown) => {
    throw new InputError(
      {
        en: en`cannot be written: ${describeFileFault(error)}`,
        es: es`no se puede escribir: ${describeFileFault(error)}`,
      },
      { file: path },
    );
  });
}

function jsonOf(outcome: Outcome): Pick<Result, "stdout" | "stdoutPieces"> {
  return outcome.jsonPieces
    ? { stdout: "", stdoutPieces: outcome.jsonPieces() }
    : { stdout: `${JSON.stringify(outcome.json?.())}\n` };
}

function paragraph(text: Text, { language, columns }: Terminal): string {
  return `${wrapped(printable(translate(text, language)), columns).join("\n")}\n`;
}

export function refusal(error: InputError, terminal: Terminal): Result {
  return { status: 2, stdout: "", stderr: paragraph(joinTexts(["bme-margin:", error.text]), terminal) };
}

export async function runCommand(
  command: Command,
  words: readonly string[],
  name: string = "COMMAND",
  terminal: Terminal = PIPE,
): Promise<Result> {
  const flags = { ...command.flags, ...COMMON_FLAGS };
  const progress = progressLine(terminal);
  try {
    const invocation = { ...parseInvocation(words, flags), progress: progress.show };
    if (invocation.has("help")) return { status: 0, stdout: usage(name, { ...command, flags }, terminal), stderr: "" };
    const outcome = await command.run(invocation);
    const status = outcome.differencesFound ? 1 : 0;
    const printed = invocation.has("json")
      ? jsonOf(outcome)
      : {
          stdout: outcome
            .reports()
            .map((report) => renderReport(report, terminal))
            .join("\n"),
        };
    const workbookPath = invocation.text("xlsx");
    if (workbookPath !== undefined) await writeWorkbook(workbookPath, outcome, terminal.language);
    // A report prints its own warnings. JSON has no room for them, so they go to standard error.
    const warnings = invocation.has("json")
      ? (outcome.warnings?.() ?? outcome.reports().flatMap((report) => report.warnings))
      : [];
    const stderr = distinctTexts([...invocation.warnings, ...warnings])
      .map((warning) => paragraph(asWarning(warning), terminal))
      .join("");
    return { status, ...printed, stderr };
  } catch (error) {
    if (error instanceof InputError) return refusal(error, terminal);
    if (error instanceof RangeError && /allocation failed|string length/i.test(error.message))
      return refusal(outOfMemory(), terminal);
    throw error;
  } finally {
    progress.clear();
  }
}
