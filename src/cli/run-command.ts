import { writeFile } from "node:fs/promises";
import { InputError } from "../engine/input-error";
import { english } from "../engine/text";
import type { Command, Flag, Outcome } from "./command";
import { describeFileFault } from "./disk-files";
import { parseInvocation } from "./invocation";
import { printable, renderReport } from "./render-report";

export interface Result {
  /** 0 done or all matched, 1 differences found, 2 bad input. */
  readonly status: number;
  readonly stdout: string;
  /** In place of `stdout`, where a command streams its JSON. */
  readonly stdoutPieces?: Iterable<string>;
  readonly stderr: string;
}

export const COMMON_FLAGS: Readonly<Record<string, Flag>> = {
  json: { help: "Print only JSON on standard output." },
  xlsx: { value: "FILE", help: "Also write the workbook." },
  help: { help: "Show this help." },
};

function flagsOf(command: Command): Readonly<Record<string, Flag>> {
  return { ...command.flags, ...COMMON_FLAGS };
}

export function flagUsage(name: string, flag: Flag): string {
  return `--${name} ${flag.choices?.join("|") ?? flag.value ?? ""}`.trimEnd();
}

function usage(name: string, command: Command): string {
  const flags = Object.entries(flagsOf(command)).map(
    ([flagName, flag]) => `  ${flagUsage(flagName, flag)}\n      ${flag.help}\n`,
  );
  return `Usage: bme-margin ${name} ${command.operands} [flags]\n\n${flags.join("")}`;
}

async function writeWorkbook(path: string, outcome: Outcome): Promise<void> {
  const [{ writeXlsx }, { reportPlan }] = await Promise.all([
    import("../workbook/xlsx/write-xlsx"),
    import("../workbook/report-plan"),
  ]);
  const plans =
    (await outcome.sheets?.()) ?? outcome.reports().map((report) => reportPlan(report, english(report.title)));
  const bytes = await writeXlsx({ days: outcome.days ?? [], plans });
  await writeFile(path, bytes).catch((error: unknown) => {
    throw new InputError(`cannot be written: ${describeFileFault(error)}`, { file: path });
  });
}

function jsonOf(outcome: Outcome): Pick<Result, "stdout" | "stdoutPieces"> {
  return outcome.jsonPieces
    ? { stdout: "", stdoutPieces: outcome.jsonPieces() }
    : { stdout: `${JSON.stringify(outcome.json?.())}\n` };
}

export function refusal(error: InputError): Result {
  return { status: 2, stdout: "", stderr: `bme-margin: ${printable(error.message)}\n` };
}

export async function runCommand(
  command: Command,
  words: readonly string[],
  name: string = "COMMAND",
): Promise<Result> {
  try {
    const invocation = parseInvocation(words, flagsOf(command));
    if (invocation.has("help")) return { status: 0, stdout: usage(name, command), stderr: "" };
    const outcome = await command.run(invocation);
    const status = outcome.differencesFound ? 1 : 0;
    const printed = invocation.has("json")
      ? jsonOf(outcome)
      : { stdout: outcome.reports().map(renderReport).join("\n") };
    const workbookPath = invocation.text("xlsx");
    if (workbookPath !== undefined) await writeWorkbook(workbookPath, outcome);
    // A report prints its own warnings. JSON has no room for them, so they go to standard error.
    const warnings = invocation.has("json")
      ? (outcome.warnings?.() ?? outcome.reports().flatMap((report) => report.warnings))
      : [];
    const stderr = [...new Set([...invocation.warnings, ...warnings].map(english))]
      .map((warning) => `Warning: ${printable(warning)}\n`)
      .join("");
    return { status, ...printed, stderr };
  } catch (error) {
    if (error instanceof InputError) return refusal(error);
    throw error;
  }
}
