import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { FunctionMetadata } from "./formula/custom-functions";

export const OFFICE_JS_FOLDER = "https://appsforoffice.microsoft.com/lib/1/hosted/";

/** The npm copy of a file that the page asks Microsoft for, whose server ignores case. */
export function officeJsPath(url: string): string {
  const file = new URL(url).pathname.slice(new URL(OFFICE_JS_FOLDER).pathname.length);
  return join(dirname(require.resolve("@microsoft/office-js/package.json")), "dist", file.toLowerCase());
}

export function builtFunctions(folder: string): FunctionMetadata[] {
  return JSON.parse(readFileSync(join(folder, "functions.json"), "utf8")).functions;
}
