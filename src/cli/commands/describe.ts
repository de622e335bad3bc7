import { conventionsToKeep, DESCRIBE_FILES, describeFiles } from "../../report/irs/description";
import type { Command, Outcome } from "../command";
import { loadPaths, READ_FLAGS } from "../load-paths";
import { MARGIN_FLAGS, marginSettings } from "../settings-flags";

export const command: Command = {
  operands: "PATH...",
  flags: { convention: MARGIN_FLAGS.convention, ...READ_FLAGS },
  async run(invocation): Promise<Outcome> {
    const settings = marginSettings(invocation);
    const day = await loadPaths(invocation);
    const flags = Object.entries(conventionsToKeep(day, settings)).map(
      ([name, value]) => `--convention ${name}=${value}`,
    );
    const lines = [...describeFiles(day, settings), ...(flags.length > 0 ? [`To keep: ${flags.join(" ")}`] : [])];
    // The day's warnings name files, and so members.
    return {
      json: () => ({ lines }),
      reports: () => [{ title: DESCRIBE_FILES, tables: [], notes: lines, warnings: [] }],
    };
  },
};
