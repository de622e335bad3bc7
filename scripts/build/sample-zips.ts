import { readdirSync, readFileSync } from "node:fs";
import { projectPath } from "../project";
import type { Files } from "./emit-files";

/** The synthetic days that the pane offers, each as one download. */
export function sampleZips(): Files {
  const zips = readdirSync(projectPath("samples")).filter((name) => name.endsWith(".zip"));
  return Object.fromEntries(zips.map((name) => [`samples/${name}`, readFileSync(projectPath("samples", name))]));
}
