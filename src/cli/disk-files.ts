import { closeSync, openSync, readdirSync, readFileSync, readSync, realpathSync, statSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../engine/input-error";
import type { Text } from "../engine/text";
import { fileFromBytes, type InputFile } from "../formats/input-file";

const CHUNK_BYTES = 1 << 18;
const MOST_FILES = 10_000;

const FILE_FAULTS: Readonly<Record<string, Text>> = {
  ENOENT: { en: "no such file or folder", es: "no existe el fichero o la carpeta" },
  EACCES: { en: "permission denied", es: "permiso denegado" },
  EISDIR: { en: "it is a folder", es: "es una carpeta" },
  ENOTDIR: { en: "part of the path is not a folder", es: "parte de la ruta no es una carpeta" },
  EBUSY: { en: "another program has it open", es: "otro programa lo tiene abierto" },
  ENOSPC: { en: "the disk is full", es: "el disco está lleno" },
};

export function describeFileFault(error: unknown): Text {
  const { code, message } = error as NodeJS.ErrnoException;
  return FILE_FAULTS[code ?? ""] ?? message;
}

function onDisk<Result>(path: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw new InputError(describeFileFault(error), { file: path });
  }
}

export function diskFile(path: string): InputFile {
  const entry = onDisk(path, () => statSync(path));
  // A pipe can be read only once, and a reader looks at a file more than once.
  if (entry.isFIFO())
    return fileFromBytes(
      path,
      onDisk(path, () => readFileSync(path)),
    );
  if (!entry.isFile()) throw new InputError({ en: "expected a file", es: "se esperaba un fichero" }, { file: path });
  return {
    name: path,
    sizeBytes: entry.size,
    async *chunks(): AsyncIterable<Uint8Array> {
      const descriptor = onDisk(path, () => openSync(path, "r"));
      try {
        // One buffer serves every chunk, since no reader keeps one.
        const buffer = new Uint8Array(Math.min(CHUNK_BYTES, entry.size));
        for (let length; (length = onDisk(path, () => readSync(descriptor, buffer))) > 0;)
          yield buffer.subarray(0, length);
      } finally {
        closeSync(descriptor);
      }
    },
  };
}

/** Every file at or below these paths. Hidden files inside a folder are left alone. */
export function diskFiles(paths: readonly string[]): InputFile[] {
  if (paths.length === 0)
    throw new InputError({ en: "name a folder, a zip or files", es: "indique una carpeta, un zip o ficheros" });
  const files: InputFile[] = [];
  const foldersSeen = new Set<string>();
  const visit = (path: string): void => {
    if (!onDisk(path, () => statSync(path)).isDirectory()) {
      if (files.push(diskFile(path)) > MOST_FILES)
        throw new InputError(
          { en: `more than ${MOST_FILES} files`, es: `más de ${MOST_FILES} ficheros` },
          { file: paths[0] },
        );
      return;
    }
    const folder = onDisk(path, () => realpathSync(path));
    if (foldersSeen.has(folder)) return;
    foldersSeen.add(folder);
    const names = onDisk(path, () => readdirSync(path)).filter((name) => !name.startsWith("."));
    for (const name of names.sort()) visit(join(path, name));
  };
  paths.forEach(visit);
  if (files.length === 0)
    throw new InputError({ en: "the folder is empty", es: "la carpeta está vacía" }, { file: paths[0] });
  return files;
}
