import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join, sep } from "node:path";
import { zipSync } from "fflate";
import { SAMPLES } from "../../src/taskpane/samples";
import { projectPath } from "../project";
import type { Files } from "./emit-files";

/** What a sample's folder holds besides the day's files: its notes, its expected figures and their script. */
const NOT_DATA = /\.(md|json|py|ts)$/;

function zipOf(folder: string): Uint8Array {
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter(
    (name) => !NOT_DATA.test(name) && statSync(join(folder, name)).isFile(),
  );
  const entries = names.sort().map((name) => [name.replaceAll(sep, "/"), readFileSync(join(folder, name))]);
  // A fixed time, so that the same files always give the same zip.
  return zipSync(Object.fromEntries(entries), { mtime: "2000-01-01T12:00" });
}

/** The synthetic days that the pane offers, each as one download: a zip as it is, or the folder of that name zipped. */
export function sampleZips(): Files {
  const entries = Object.values(SAMPLES).map(({ zip }) => {
    const path = projectPath("samples", zip);
    const folder = path.slice(0, -".zip".length);
    if (!existsSync(path) && !existsSync(folder)) throw new Error(`the pane offers samples/${zip}, which is missing`);
    return [`samples/${zip}`, existsSync(path) ? readFileSync(path) : zipOf(folder)];
  });
  return Object.fromEntries(entries);
}
