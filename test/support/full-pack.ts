import { existsSync } from "node:fs";
import { join, resolve } from "node:path";

/** A file of the reference material that is too large, or not ours, to keep in the repository. */
export function referencePath(...parts: string[]): string {
  const path = join(process.env.BME_REFERENCE_DIR ?? resolve(__dirname, "../../../shared"), ...parts);
  if (!existsSync(path)) throw new Error(`${path} is missing: set BME_REFERENCE_DIR to the folder that holds packs/`);
  return path;
}

export function fullPackPath(name: "full.zip" | "full.expected.json" | "full.history.csv.gz"): string {
  return referencePath("packs", name);
}
