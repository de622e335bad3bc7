import { X509Certificate } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import DevServer from "webpack-dev-server";
import { addInCompiler } from "./add-in-compiler";
import { LOCAL_ADDRESS } from "./project";
import { runScript } from "./run-script";

const MANIFEST_PORT = Number(new URL(LOCAL_ADDRESS).port);

/** The one that `npm run sideload` installed, unless it has expired. Nothing is installed here. */
function developerCertificate(): { cert: Buffer; key: Buffer } | undefined {
  const paths = ["localhost.crt", "localhost.key"].map((name) => join(homedir(), ".office-addin-dev-certs", name));
  if (!paths.every((path) => existsSync(path))) return undefined;
  const [cert, key] = paths.map((path) => readFileSync(path));
  return Date.parse(new X509Certificate(cert).validTo) > Date.now() ? { cert, key } : undefined;
}

function directions(port: number, secure: boolean): string {
  const excel =
    port !== MANIFEST_PORT
      ? `manifest.xml expects port ${MANIFEST_PORT}: start again without PORT.`
      : secure
        ? "Home > BME Margin. If the button is not there, run `npm run sideload` and restart Excel."
        : "needs HTTPS. Run `npm run sideload` once (Windows or Mac), start again, then Home > BME Margin.";
  return [
    "",
    "BME Margin is running. Ctrl+C stops it.",
    `  In a browser: ${secure ? "https" : "http"}://localhost:${port}/taskpane.html  then "Try the sample".`,
    `  In Excel:     ${excel}`,
    "  Excel on the web, or a whole firm: docs/install.md",
    "",
  ].join("\n");
}

runScript(async () => {
  const port = Number(process.env.PORT ?? MANIFEST_PORT);
  if (!Number.isInteger(port) || port < 1 || port > 65535) throw new Error("PORT must be a number from 1 to 65535.");
  const certificate = developerCertificate();
  const compiler = addInCompiler({ infrastructureLogging: { level: "warn" } });
  let announced = false;
  compiler.hooks.afterDone.tap("directions", (stats) => {
    if (announced || stats.hasErrors()) return;
    announced = true;
    console.log(directions(port, certificate !== undefined));
  });
  const server = new DevServer(
    {
      host: "localhost",
      port,
      server: certificate ? { type: "https", options: certificate } : "http",
      devMiddleware: { index: "taskpane.html", writeToDisk: true },
      // Excel on the web fetches the function metadata from another origin.
      headers: { "Access-Control-Allow-Origin": "*" },
      // Reloading would restart the shared runtime under an open workbook.
      client: false,
      hot: false,
      liveReload: false,
      webSocketServer: false,
      static: false,
    },
    compiler,
  );
  process.once("uncaughtException", (error: NodeJS.ErrnoException) => {
    console.error(error.code === "EADDRINUSE" ? `Port ${port} is taken: free it, or set PORT to another.` : error);
    process.exit(2);
  });
  console.log("Building the add-in...");
  await server.start();
});
