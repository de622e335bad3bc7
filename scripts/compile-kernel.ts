import { readFileSync } from "node:fs";
import loadWabt from "wabt";
import { projectPath } from "./project";

/** The delta-gamma kernel as base 64. It is kept as a constant, so that no bundler or runtime has a file to find. */
export async function compiledKernel(): Promise<string> {
  const path = projectPath("src/engine/irs/delta-gamma-simd.wat");
  const module = (await loadWabt()).parseWat(path, readFileSync(path, "utf8"));
  module.validate();
  return Buffer.from(module.toBinary({}).buffer).toString("base64");
}
