import { createHash } from "node:crypto";
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { OfficeAddinManifest } from "office-addin-manifest";
import { addInCompiler, build } from "./add-in-compiler";
import { distFolder, LOCAL_ADDRESS } from "./project";
import { runScript } from "./run-script";

const USAGE = "Usage: npm run site -- https://addins.example.com/bme-margin/ [--id GUID] [--no-build]";

/** With its closing slash, so that a sub-path is kept when a file name is added. */
function siteAddress(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url?.protocol !== "https:")
    throw new Error(`Office loads add-ins over HTTPS only, not from "${text}".\n${USAGE}`);
  if (url.search || url.hash || url.username || /\.html?$/i.test(url.pathname)) {
    throw new Error(`Give the address of the folder alone, with no page, query, fragment or user name.\n${USAGE}`);
  }
  return url.origin + url.pathname.replace(/\/*$/, "/");
}

/** One address always gets one id, so that Office takes a rebuilt site as an update and not as a second add-in. */
function idOf(address: string): string {
  const hex = createHash("sha256").update(address).digest("hex");
  return [hex.slice(0, 8), hex.slice(8, 12), `4${hex.slice(13, 16)}`, `8${hex.slice(17, 20)}`, hex.slice(20, 32)].join(
    "-",
  );
}

runScript(async (args) => {
  const options = { id: { type: "string" }, "no-build": { type: "boolean" } } as const;
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  if (positionals.length !== 1) throw new Error(USAGE);
  const address = siteAddress(positionals[0]);
  const id = values.id ?? idOf(address);
  if (!/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(id)) throw new Error(`--id: "${id}" is not a GUID.`);

  if (!values["no-build"]) await build(addInCompiler());
  const folder = distFolder("site");
  rmSync(folder, { recursive: true, force: true });
  cpSync(distFolder("add-in"), folder, { recursive: true });

  const manifest = join(folder, "manifest.xml");
  writeFileSync(manifest, readFileSync(manifest, "utf8").split(LOCAL_ADDRESS).join(address.replaceAll("&", "&amp;")));
  await OfficeAddinManifest.modifyManifestFile(manifest, id);
  console.log(`Copy the contents of ${folder} to ${address}`);
  console.log(`Then give ${manifest} to Excel or to the Microsoft 365 admin centre: docs/install.md`);
});
