import { writeFileSync } from "node:fs";
import { compiledKernel } from "./compile-kernel";
import { projectPath } from "./project";
import { runScript } from "./run-script";

runScript(async () => {
  const comment = "/** delta-gamma-simd.wat, compiled by `npm run wasm`. */";
  const source = `${comment}\nexport const DELTA_GAMMA_WASM: string =\n  "${await compiledKernel()}";\n`;
  writeFileSync(projectPath("src/engine/irs/delta-gamma-wasm.ts"), source);
});
