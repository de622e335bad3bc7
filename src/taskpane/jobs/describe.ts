import { conventionsToKeep, describeFiles } from "../../report/irs/description";
import type { Job } from "../worker/job";

export const describe: Job<object, { text: string; toKeep: Record<string, string> }> = (_, { day, settings }) => ({
  text: describeFiles(day, settings).join("\n"),
  toKeep: conventionsToKeep(day, settings),
});
