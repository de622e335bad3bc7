import type { FileFormat } from "../file-format";
import { readText } from "../read-text";
import { ISO_LAYOUTS } from "./layouts";
import { readMessages } from "./read-messages";

/** Gateways name these files as they please, so only the content tells. A bare block 4 is taken, to be refused aloud. */
export const format: FileFormat = {
  recognises: (probe) => /^[^;,<"]*?(\{1:F|\{2:[IO0]\d{3}|\{4:\s*:\d\d|:16R:GENL)/.test(probe.head),
  async read(file, _probe, options) {
    return { ...readMessages(await readText(file, options), file.name), layouts: ISO_LAYOUTS };
  },
};
