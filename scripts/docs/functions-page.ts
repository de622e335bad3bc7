import { groupBy } from "../../src/engine/collections";
import { english } from "../../src/engine/text";
import { FUNCTION_HELP } from "../../src/help";
import type { ExampleArgument, FunctionHelp } from "../../src/help/function-help";
import type { FunctionMetadata } from "../../src/taskpane/functions/metadata";
import { generatedPage, markdownTable } from "./markdown";

/** A larger range is shown as a table under the formula. */
const MOST_INLINE_CELLS = 6;

const CONVENTIONS = `Margins and VaR are positive amounts; P&L is signed. Rates are fractions, scenario shifts are basis points, and bond
prices are percent of nominal. Dates are Excel dates or \`YYYY-MM-DD\` text. Bad input gives \`#VALUE!\`, and a figure that needs
a further file gives \`#N/A\`; both carry a message that names the argument and the cause. A formula spills at most 99,999 cells.

A **session cell** stands for one loaded day, and \`BME_Session\` names the latest ([workbook](workbook.md)). A function that
gives one number has no room for a warning: \`BME.IM\` shows an account's warnings in its last row.

In Node, \`bme-margin/functions\` exports each function under the same name, with the same arguments; some return a promise.
\`registerDay(await readDay(path))\` from \`bme-margin\` gives the text to pass as a session.

The tests run every example below. \`sample\` is the session cell of the built-in sample, \`next_sample\` that of its second day, and \`listed\` that of the listed sample.`;

function constant(value: string | number | boolean): string {
  return typeof value === "string" ? `"${value.replaceAll('"', '""')}"` : String(value).toUpperCase();
}

function exampleText({ id, example }: FunctionHelp, metadata: FunctionMetadata): string[] {
  const ranges: string[] = [];
  const operand = (value: ExampleArgument, position: number): string => {
    if (value === null) return "";
    if (typeof value !== "object") return constant(value);
    if ("session" in value) return value.session.replace("-", "_");
    if (value.flat().length <= MOST_INLINE_CELLS)
      return `{${value.map((row) => row.map(constant).join(",")).join(";")}}`;
    const { name } = metadata.parameters[position];
    const [header, ...rows] = value.map((row) => row.map(String));
    ranges.push(`\`${name}\`:`, markdownTable(header, rows));
    return name;
  };
  const formula = `=BME.${id}(${example.arguments.map(operand).join(", ")})`;
  const cell = example.at ? ` in row ${example.at[0] + 1}, column ${example.at[1] + 1}` : " in its last cell";
  const result = `gives ${constant(example.expected)}${metadata.result.dimensionality === "matrix" ? cell : ""}`;
  if (ranges.length === 0) return [`\`${formula}\` ${result}.`];
  return [`\`${formula}\` ${result}.`, "<details><summary>The example's ranges</summary>", ...ranges, "</details>"];
}

function entry(help: FunctionHelp, metadata: FunctionMetadata): string[] {
  const rows = metadata.parameters.map(({ name, optional, description }) => [
    `\`${optional ? `[${name}]` : name}\``,
    description,
  ]);
  return [
    `### ${help.id}`,
    metadata.description,
    markdownTable(["Argument", "Meaning"], rows),
    ...exampleText(help, metadata),
  ];
}

export function functionsPage(functions: readonly FunctionMetadata[]): string {
  const metadataOf = (id: string): FunctionMetadata => {
    const metadata = functions.find((candidate) => candidate.id === id);
    if (!metadata) throw new Error(`${id} has help and no function`);
    return metadata;
  };
  const topics = [...groupBy(FUNCTION_HELP, (help) => english(help.topic))];
  const index = topics.map(([topic, helps]) => [
    topic,
    helps.map(({ id }) => `[${id}](#${id.toLowerCase()})`).join(", "),
  ]);
  return generatedPage("Functions", "the functions' comments and src/help", [
    markdownTable(["Subject", "Functions"], index),
    CONVENTIONS,
    ...topics.flatMap(([topic, helps]) => [
      `## ${topic}`,
      ...helps.flatMap((help) => entry(help, metadataOf(help.id))),
    ]),
  ]);
}
