import { InputError } from "../engine/input-error";
import { VERSION } from "../version";
import { COMMANDS } from "./commands";
import { overview } from "./help-text";
import { refusal, type Result, runCommand } from "./run-command";
import { PIPE, type Terminal } from "./terminal";

/** `--lang` is looked for before anything else, so that a fault in the other words is told in that language too. */
export function withLanguage(words: readonly string[], terminal: Terminal): Terminal {
  const asked = /(?:^| )--lang[ =](en|es)(?: |$)/.exec(words.join(" "))?.[1];
  return asked === "en" || asked === "es" ? { ...terminal, language: asked } : terminal;
}

export async function dispatch([name, ...words]: readonly string[], given: Terminal = PIPE): Promise<Result> {
  const terminal = withLanguage([name, ...words], given);
  if (name === undefined) return { status: 2, stdout: "", stderr: overview(terminal) };
  if (["--help", "-h", "help"].includes(name) || (name.startsWith("--lang") && words.includes("--help")))
    return { status: 0, stdout: overview(terminal), stderr: "" };
  if (name === "--version") return { status: 0, stdout: `${VERSION}\n`, stderr: "" };
  if (!Object.hasOwn(COMMANDS, name)) {
    const why = {
      en: `"${name}" is not a command; see bme-margin --help`,
      es: `«${name}» no es un comando; vea bme-margin --help`,
    };
    return refusal(new InputError(why), terminal);
  }
  const { command } = await COMMANDS[name].load();
  return runCommand(command, words, name, terminal);
}
