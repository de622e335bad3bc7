import type { FileFormat } from "../file-format";
import { readText } from "../read-text";
import { ISO_LAYOUTS } from "./layouts";
import { readMessages } from "./read-messages";

/** Gateways name these files as they please, so only the content tells. */
export const format: FileFormat = {
  recognises: (probe) => /^[^;,<"]*?(\{1:F|\{2:[IO0]\d{3}|\{4:\s*:\d\d|:16R:GENL|:20:.*\s+:12:)/.test(probe.head),
  async read(file, _probe, options) {
    return { ...readMessages(await readText(file, options), file.name), layouts: ISO_LAYOUTS };
  },
};
