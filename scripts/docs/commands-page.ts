import type { Flag } from "../../src/cli/command";
import { COMMANDS } from "../../src/cli/commands";
import { flagUsage } from "../../src/cli/help-text";
import { READ_FLAGS } from "../../src/cli/load-paths";
import { COMMON_FLAGS } from "../../src/cli/run-command";
import { MARGIN_FLAGS } from "../../src/cli/settings-flags";
import { english } from "../../src/engine/text";
import { generatedPage, markdownTable } from "./markdown";

const INTRODUCTION = `\`bme-margin COMMAND [operands] [flags]\`. A PATH is a folder, a zip or files.

| Exit status | Meaning |
|---|---|
| 0 | Done, or nothing differs |
| 1 | Differences were found |
| 2 | Bad input: one message on standard error names the place and the cause |
| 3 | A fault in bme-margin itself |

On a terminal, or with \`COLUMNS\` set, text is fitted to the width and long work shows its progress. In a pipe each row is one line.
Files too large for the memory that Node is allowed give status 2, with nothing written.

With \`--json\`, standard output holds only JSON and warnings go to standard error. A figure that the files cannot give is \`null\`.

| Command | JSON |
|---|---|
| \`reconcile\` | \`{"checks":[{"account","measure","ours","reported","difference","status","cause"}]}\`; status is \`match\`, \`break\` or \`unchecked\` |
| \`irs\` | \`{"accounts":[{"account","method","npv","hvar","es","baseIm","psa","totalIm"}]}\`; method is \`full-revaluation-worst\`, \`full-revaluation-all\` or \`delta-gamma\`. With fewer scenarios than the parameters state, each account also has \`warnings\` |
| \`evidence\` | \`{"account","npv","hvar","es","baseIm","psa","totalIm","checks"}\`; the checks are the account's, as \`reconcile\` gives them |
| \`stress\` | \`{"accounts":[{"account","worstScenario","pnl"}]}\` |
| \`appendix\` | \`{"figures":[{"circular","label","printed","computed","status","note"}]}\`; status is \`match\`, \`rounding\`, \`erratum\` or \`given\` |
| \`attribute\` | \`{"trades":[{"account","trade","contribution"}]}\` |
| \`read\` | \`{"tables":[{"name","columns","rows"}]}\` |

The other commands' JSON is on their subjects' pages.`;

const SHARED = { reading: READ_FLAGS, margin: MARGIN_FLAGS };

function flagTable(flags: readonly [string, Flag][]): string {
  const rows = flags.map(([name, flag]) => [
    `\`${flagUsage(name, flag)}\``,
    english(flag.help) + (flag.repeats ? " May be repeated." : ""),
  ]);
  return markdownTable(["Flag", "Meaning"], rows);
}

async function entry(name: string): Promise<string[]> {
  const { command } = await COMMANDS[name].load();
  const groups = Object.entries(SHARED).filter(([, flags]) =>
    Object.entries(flags).every(([key, flag]) => command.flags[key] === flag),
  );
  const own = Object.entries(command.flags).filter(([key]) => !groups.some(([, flags]) => key in flags));
  const alsoTakes = groups.length > 0 ? ` Takes the ${groups.map(([group]) => group).join(" and ")} flags.` : "";
  return [
    `## ${name}`,
    `\`bme-margin ${name} ${command.operands}\`: ${english(COMMANDS[name].summary)}${alsoTakes}`,
    `For example, \`bme-margin ${name} ${COMMANDS[name].example}\`.`,
    ...(own.length > 0 ? [flagTable(own)] : []),
  ];
}

export async function commandsPage(): Promise<string> {
  const entries = await Promise.all(Object.keys(COMMANDS).map(entry));
  return generatedPage("Command line", "src/cli", [
    INTRODUCTION,
    "## Shared flags",
    "Every command:",
    flagTable(Object.entries(COMMON_FLAGS)),
    "The reading flags:",
    flagTable(Object.entries(READ_FLAGS)),
    "The margin flags:",
    flagTable(Object.entries(MARGIN_FLAGS)),
    ...entries.flat(),
  ]);
}
