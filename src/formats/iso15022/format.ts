import type { FileFormat } from "../file-format";
import { readText } from "../read-text";
import { ISO_LAYOUTS } from "./layouts";
import { readMessages } from "./read-messages";

const OPENS_AS_MESSAGE = /^[^;,<"]*?(\{1:F|\{2:[IO0]\d{3}|\{4:\s*:\d\d|:16R:GENL|:20:.*\s+:12:)/;
/** Below a banner, which may hold anything. */
const STARTS_A_LINE = /^[^\w"<;,\n]*(\{1:F\d\d|:16R:GENL)/m;

/** Gateways name these files as they please, so only the content tells. */
export const format: FileFormat = {
  recognises: ({ head }) => OPENS_AS_MESSAGE.test(head) || STARTS_A_LINE.test(head),
  async read(file, _probe, options) {
    return { ...readMessages(await readText(file, options), file.name), layouts: ISO_LAYOUTS };
  },
};
