import type { Compilation, Compiler } from "webpack";

/** Contents by path within the output folder. */
export type Files = Record<string, string | Uint8Array>;

/** A webpack plugin that adds generated files to the output. */
export function emitFiles(
  generate: (compilation: Compilation) => Files | Promise<Files>,
): (compiler: Compiler) => void {
  return ({ hooks, webpack }) => {
    hooks.thisCompilation.tap(generate.name, (compilation) => {
      const stage = webpack.Compilation.PROCESS_ASSETS_STAGE_ADDITIONAL;
      compilation.hooks.processAssets.tapPromise({ name: generate.name, stage }, async () => {
        try {
          for (const [name, content] of Object.entries(await generate(compilation))) {
            compilation.emitAsset(name, new webpack.sources.RawSource(Buffer.from(content)));
          }
        } catch (error) {
          compilation.errors.push(new webpack.WebpackError(`${generate.name}: ${String(error)}`));
        }
      });
    });
  };
}
