const { chmodSync } = require("node:fs");
const path = require("node:path");
const CopyPlugin = require("copy-webpack-plugin");
const HtmlPlugin = require("html-webpack-plugin");
const CssExtractPlugin = require("mini-css-extract-plugin");
const MinimizerPlugin = require("minimizer-webpack-plugin");
const tsx = require("tsx/cjs/api");
const webpack = require("webpack");

const { distFolder } = tsx.require("./scripts/project.ts", __filename);
const { emitFiles } = tsx.require("./scripts/build/emit-files.ts", __filename);
const { functionMetadata } = tsx.require("./scripts/build/function-metadata.ts", __filename);
const { sampleZips } = tsx.require("./scripts/build/sample-zips.ts", __filename);
const { thirdPartyNotices } = tsx.require("./scripts/build/third-party-notices.ts", __filename);

/** Types are checked by `tsc`, so the build only transpiles. */
const typescriptRule = {
  test: /\.tsx?$/,
  loader: "swc-loader",
  options: { jsc: { target: "es2022", transform: { react: { runtime: "automatic", importSource: "preact" } } } },
};

function common(name) {
  return {
    name,
    context: __dirname,
    mode: "production",
    devtool: false,
    resolve: { extensions: [".ts", ".tsx", ".js"] },
    performance: false,
    stats: "errors-warnings",
  };
}

const addIn = {
  ...common("add-in"),
  target: ["web", "es2022"],
  entry: { taskpane: "./src/add-in.ts" },
  output: {
    path: distFolder("add-in"),
    // The manifest names the entry script; the page asks for it with the hash of the build, since Excel caches hard.
    filename: "[name].js",
    chunkFilename: "chunks/[name].[contenthash:8].js",
    clean: true,
  },
  module: { rules: [typescriptRule, { test: /\.css$/, use: [CssExtractPlugin.loader, "css-loader"] }] },
  optimization: {
    emitOnErrors: true,
    minimizer: [new MinimizerPlugin({ minify: MinimizerPlugin.swcMinify, extractComments: false })],
  },
  plugins: [
    new HtmlPlugin({ template: "src/taskpane/taskpane.html", filename: "taskpane.html", hash: true, minify: false }),
    new CssExtractPlugin(),
    new CopyPlugin({ patterns: [{ from: "assets", to: "assets" }, "manifest.xml"] }),
    emitFiles(functionMetadata),
    emitFiles(sampleZips),
    emitFiles(thirdPartyNotices),
  ],
};

const cli = {
  ...common("cli"),
  target: "node20",
  entry: { "bme-margin": "./src/cli/main.ts" },
  output: { path: distFolder("cli"), chunkFilename: "chunks/[name].js", clean: true },
  module: { rules: [typescriptRule] },
  // Left readable, so that the stack trace of a fault names our functions.
  optimization: { emitOnErrors: true, minimize: false },
  plugins: [
    new webpack.BannerPlugin({ banner: "#!/usr/bin/env node", raw: true, entryOnly: true }),
    emitFiles(thirdPartyNotices),
    (compiler) =>
      compiler.hooks.afterEmit.tap("executable", () =>
        chmodSync(path.join(compiler.outputPath, "bme-margin.js"), 0o755),
      ),
  ],
};

module.exports = [addIn, cli];
