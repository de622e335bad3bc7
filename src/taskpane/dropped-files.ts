import { InputError } from "../engine/input-error";
import type { DroppedFile } from "./jobs/read";

/** A year of days is some ten thousand files; a home folder dropped by mistake is far more. */
const MOST_FILES = 20_000;

export function pickedFiles(files: readonly File[]): DroppedFile[] {
  return files.map((file) => ({ name: file.webkitRelativePath || file.name, blob: file }));
}

async function collect(entry: FileSystemEntry, found: DroppedFile[]): Promise<void> {
  if (found.length >= MOST_FILES)
    throw new InputError({
      en: `more than ${MOST_FILES} files were dropped: drop one day's folder`,
      es: `se han soltado más de ${MOST_FILES} ficheros: suelte la carpeta de un solo día`,
    });
  if (entry.isFile) {
    const blob = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
    found.push({ name: entry.fullPath.replace(/^\//, ""), blob });
    return;
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  // A folder's entries come a hundred at a time, until an empty batch.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) return;
    for (const child of batch) await collect(child, found);
  }
}

/** Every file of a drop, those in folders too. Call it during the event: the browser empties the transfer afterwards. */
export async function droppedFiles(transfer: DataTransfer): Promise<DroppedFile[]> {
  const items = [...transfer.items].map((item) => ({ entry: item.webkitGetAsEntry(), file: item.getAsFile() }));
  const found: DroppedFile[] = [];
  for (const { entry, file } of items) {
    if (entry?.isDirectory) await collect(entry, found);
    else if (file) found.push(...pickedFiles([file]));
  }
  return found;
}
