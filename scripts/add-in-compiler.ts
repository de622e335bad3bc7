import { createRequire } from "node:module";
import webpack, { type Compiler, type Configuration } from "webpack";
import { projectPath } from "./project";

export function addInCompiler(overrides: Configuration = {}): Compiler {
  const configurations = createRequire(__filename)(projectPath("webpack.config.js")) as Configuration[];
  return webpack({ ...configurations.find(({ name }) => name === "add-in"), ...overrides });
}

export function build(compiler: Compiler): Promise<void> {
  return new Promise((resolve, reject) => {
    compiler.run((error, stats) => {
      if (error || stats?.hasErrors()) reject(error ?? new Error(stats?.toString("errors-only")));
      else resolve();
    });
  });
}
