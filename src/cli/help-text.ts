import { type Text, translate } from "../engine/text";
import type { Command, Flag } from "./command";
import { COMMANDS } from "./commands";
import { type Terminal, wrapped } from "./terminal";

const USAGE: Text = { en: "Usage: bme-margin", es: "Uso: bme-margin" };
const FLAGS: Text = { en: "[flags]", es: "[opciones]" };
const OVERVIEW_NOTES: readonly Text[] = [
  {
    en: "A PATH is a folder, a zip or files. bme-margin COMMAND --help lists a command's flags.",
    es: "PATH es una carpeta, un zip o ficheros. bme-margin COMANDO --help enumera las opciones de un comando.",
  },
  {
    en: "Exit status: 0 done or all matched, 1 differences found, 2 bad input.",
    es: "Código de salida: 0 hecho o todo coincide, 1 hay diferencias, 2 datos incorrectos.",
  },
];

export function flagUsage(name: string, flag: Flag): string {
  return `--${name} ${flag.choices?.join("|") ?? flag.value ?? ""}`.trimEnd();
}

/** A long example goes on over several lines, as a shell takes it. */
function exampleLines(name: string, { language, columns }: Terminal): string[] {
  const lines = wrapped(`bme-margin ${name} ${COMMANDS[name].example}`, columns - 2, "  ");
  return [translate({ en: "Example:", es: "Ejemplo:" }, language), lines.join(" \\\n"), ""];
}

export function overview(terminal: Terminal): string {
  const say = (text: Text): string => translate(text, terminal.language);
  const indent = " ".repeat(Math.max(...Object.keys(COMMANDS).map((name) => name.length)) + 4);
  const commands = Object.entries(COMMANDS).map(
    ([name, { summary }]) =>
      `  ${name}${wrapped(say(summary), terminal.columns, indent)
        .join("\n")
        .slice(name.length + 2)}`,
  );
  return [
    ...wrapped(
      `${say(USAGE)} ${say({ en: "COMMAND [operands]", es: "COMANDO [operandos]" })} ${say(FLAGS)}`,
      terminal.columns,
    ),
    "",
    ...commands,
    "",
    ...OVERVIEW_NOTES.flatMap((note) => wrapped(say(note), terminal.columns)),
    "",
    ...exampleLines("reconcile", terminal),
  ].join("\n");
}

export function usage(
  name: string,
  { operands, flags }: Pick<Command, "operands" | "flags">,
  terminal: Terminal,
): string {
  const say = (text: Text): string => translate(text, terminal.language);
  const isListed = Object.hasOwn(COMMANDS, name);
  return [
    ...wrapped(`${say(USAGE)} ${name} ${operands} ${say(FLAGS)}`, terminal.columns),
    ...(isListed ? wrapped(say(COMMANDS[name].summary), terminal.columns) : []),
    "",
    ...Object.entries(flags).flatMap(([flagName, flag]) => [
      `  ${flagUsage(flagName, flag)}`,
      ...wrapped(say(flag.help), terminal.columns, "      "),
    ]),
    "",
    ...(isListed ? exampleLines(name, terminal) : []),
  ].join("\n");
}
