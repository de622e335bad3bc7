import { InputError } from "../engine/input-error";
import { VERSION } from "../version";
import { COMMANDS } from "./commands";
import { refusal, type Result, runCommand } from "./run-command";

function overview(): string {
  const width = Math.max(...Object.keys(COMMANDS).map((name) => name.length));
  const lines = Object.entries(COMMANDS).map(([name, entry]) => `  ${name.padEnd(width)}  ${entry.summary}\n`);
  return (
    `Usage: bme-margin COMMAND [operands] [flags]\n\n${lines.join("")}\n` +
    "A PATH is a folder, a zip or files. bme-margin COMMAND --help lists a command's flags.\n" +
    "Exit status: 0 done or all matched, 1 differences found, 2 bad input.\n"
  );
}

export async function dispatch([name, ...words]: readonly string[]): Promise<Result> {
  if (name === undefined) return { status: 2, stdout: "", stderr: overview() };
  if (name === "--help" || name === "-h" || name === "help") return { status: 0, stdout: overview(), stderr: "" };
  if (name === "--version") return { status: 0, stdout: `${VERSION}\n`, stderr: "" };
  if (!Object.hasOwn(COMMANDS, name))
    return refusal(new InputError(`"${name}" is not a command; see bme-margin --help`));
  const { command } = await COMMANDS[name].load();
  return runCommand(command, words, name);
}
