import type { MetadataFile } from "../../src/taskpane/functions/metadata";
import { commandsPage } from "./commands-page";
import { filesPage } from "./files-page";
import { functionsPage } from "./functions-page";

/** The reference pages of docs/, by file name. */
export async function referencePages(metadataJson: string): Promise<Record<string, string>> {
  return {
    "functions.md": functionsPage((JSON.parse(metadataJson) as MetadataFile).functions),
    "command-line.md": await commandsPage(),
    "files.md": filesPage(),
  };
}
