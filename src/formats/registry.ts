import type { FileFormat, FileProbe } from "./file-format";
import { format as irs, formatByName as irsByName } from "./irs/format";

/** In the order in which they are asked. A day of IRS files loads none of the others' code. */
const FORMATS: readonly (() => Promise<{ format: FileFormat }>)[] = [
  async () => ({ format: irs }),
  () => import("./fixml/format"),
  () => import("./meffstation/format"),
  () => import("./iso15022/format"),
  () => import("./emir/format"),
  () => import("./own/format"),
  async () => ({ format: irsByName }),
];

export async function formatOf(probe: FileProbe): Promise<FileFormat | undefined> {
  for (const load of FORMATS) {
    const { format } = await load();
    if (format.recognises(probe)) return format;
  }
  return undefined;
}
