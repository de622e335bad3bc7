import { posix } from "node:path";

/** A program and its arguments. No shell reads them. */
export type Step = readonly [program: string, ...words: string[]];

export interface Sideload {
  readonly platform: string;
  readonly home: string;
  readonly manifestPath: string;
  readonly addInId: string;
  readonly remove: boolean;
}

const WINDOWS_KEY = "HKCU\\SOFTWARE\\Microsoft\\Office\\16.0\\Wef\\Developer";
const MAC_FOLDER = "Library/Containers/com.microsoft.Excel/Data/Documents/wef";

/** Excel lists the manifests named in the user's registry on Windows, and those in its `wef` folder on a Mac. */
export function sideloadSteps({ platform, home, manifestPath, addInId, remove }: Sideload): Step[] {
  if (platform === "win32") {
    return remove
      ? [["reg", "delete", WINDOWS_KEY, "/v", addInId, "/f"]]
      : [["reg", "add", WINDOWS_KEY, "/v", addInId, "/t", "REG_SZ", "/d", manifestPath, "/f"]];
  }
  if (platform === "darwin") {
    const folder = posix.join(home, MAC_FOLDER);
    const copy = posix.join(folder, `${addInId}.manifest.xml`);
    return remove
      ? [["rm", "-f", copy]]
      : [
          ["mkdir", "-p", folder],
          ["cp", manifestPath, copy],
        ];
  }
  throw new Error("Desktop Excel runs on Windows and Mac only. For Excel on the web, see docs/install.md.");
}
