import { execFileSync } from "node:child_process";
import { homedir } from "node:os";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { OfficeAddinManifest } from "office-addin-manifest";
import { LOCAL_ADDRESS, projectPath } from "./project";
import { runScript } from "./run-script";
import { sideloadSteps } from "./sideload-steps";

runScript(async (args) => {
  const { values, positionals } = parseArgs({ args, options: { remove: { type: "boolean" } }, allowPositionals: true });
  if (positionals.length > 1) throw new Error("Usage: npm run sideload -- [MANIFEST] [--remove]");
  const manifestPath = resolve(positionals[0] ?? projectPath("manifest.xml"));
  const { id, defaultSettings } = await OfficeAddinManifest.readManifestFile(manifestPath);
  if (!id) throw new Error(`${manifestPath} has no Id.`);
  const remove = values.remove ?? false;
  const steps = sideloadSteps({ platform: process.platform, home: homedir(), manifestPath, addInId: id, remove });

  // A firm's own site has its own certificate.
  const local = defaultSettings?.sourceLocation?.startsWith(LOCAL_ADDRESS) ?? false;
  if (local && !remove) {
    console.log("Excel needs HTTPS: installing a developer certificate authority for localhost. Your system may ask.");
    await (await import("office-addin-dev-certs")).ensureCertificatesAreInstalled();
  }
  for (const [program, ...words] of steps) execFileSync(program, words, { stdio: "inherit" });

  if (remove) {
    console.log(`Removed.${local ? " `npx office-addin-dev-certs uninstall` removes the certificate too." : ""}`);
  } else {
    console.log(
      `Registered. ${local ? "Run `npm start`, then r" : "R"}estart Excel and choose Home > Add-ins > BME Margin.`,
    );
  }
});
