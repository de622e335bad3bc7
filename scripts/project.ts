import { resolve } from "node:path";

/** The address in manifest.xml, where `npm start` serves the add-in. */
export const LOCAL_ADDRESS: string = "https://localhost:3000/";

export function projectPath(...parts: string[]): string {
  return resolve(__dirname, "..", ...parts);
}

/** BME_DIST moves the whole build, so that two builds of one checkout can stand side by side. */
export function distFolder(name: "add-in" | "cli" | "site"): string {
  return projectPath(process.env.BME_DIST ?? "dist", name);
}
