import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import type { Compilation } from "webpack";
import { projectPath } from "../project";
import type { Files } from "./emit-files";

interface PackageFile {
  readonly name: string;
  readonly version: string;
  readonly license?: string;
  readonly author?: string | { readonly name: string };
}

const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/;
/** Packages that hold a copy of another's code, which the module graph therefore does not show. */
const COPIES: Readonly<Record<string, readonly string[]>> = { "read-excel-file": ["saxen"] };

/** The packages that some chunk holds code of. */
function bundledFolders(compilation: Compilation): string[] {
  const modules = [...compilation.chunks].flatMap((chunk) => compilation.chunkGraph.getChunkModules(chunk));
  const parts = modules.flatMap((module) => ("modules" in module ? (module.modules as typeof modules) : [module]));
  const folders = parts.flatMap((module) => PACKAGE_FOLDER.exec(module.nameForCondition() ?? "")?.[0] ?? []);
  const copied = folders.flatMap((folder) =>
    (COPIES[basename(folder)] ?? []).map((name) => projectPath("node_modules", name)),
  );
  return [...new Set([...folders, ...copied])].sort();
}

function notice(folder: string): string {
  const { name, version, license, author } = JSON.parse(
    readFileSync(join(folder, "package.json"), "utf8"),
  ) as PackageFile;
  const file = readdirSync(folder).find((candidate) => /^licen[cs]e/i.test(candidate));
  if (license === undefined && file === undefined) throw new Error(`${name} is bundled but states no licence`);
  const holder = typeof author === "object" ? author.name : (author ?? "its authors");
  const text = file
    ? readFileSync(join(folder, file), "utf8").trim()
    : `By ${holder}, under the standard terms of the ${license} licence. The package has no licence file of its own.`;
  return `${name} ${version} (${license ?? "see below"})\n\n${text}\n`;
}

export function thirdPartyNotices(compilation: Compilation): Files {
  const notices = [
    "This build of bme-margin includes the following packages.\n",
    ...bundledFolders(compilation).map(notice),
  ];
  return { "THIRD-PARTY-NOTICES.txt": notices.join(`\n${"-".repeat(80)}\n`) };
}
