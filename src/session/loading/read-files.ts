import { InputError } from "../../engine/input-error";
import { english, type Text } from "../../engine/text";
import { AmbiguousInputError } from "../../formats/ambiguous-input-error";
import { type Unpacked, unpack } from "../../formats/archive/unpack";
import type { FileContent, FileFormat, FileProbe, ReadOptions } from "../../formats/file-format";
import type { Hashing } from "../../formats/file-hash";
import type { InputFile } from "../../formats/input-file";
import { delimitedHead, probeFile } from "../../formats/probe";
import { formatOf } from "../../formats/registry";
import type { SourceFile } from "../clearing-day";
import { datedByBatch } from "./batch";

export interface Progress {
  readonly file: string;
  /** Of all the files' bytes, from 0 to 1. */
  readonly fraction: number;
}

export interface FileOptions extends ReadOptions {
  /** Work out each file's SHA-256. */
  readonly hashes?: boolean;
  onProgress?(progress: Progress): void;
}

/** One of the files, which another thread is reading. */
export interface Elsewhere {
  readonly file: InputFile;
  /** Undefined if that failed, and the file is to be read here after all. */
  content(): Promise<ReadFile | undefined>;
  /** Given the other files, before that one is waited for. */
  meanwhile(read: readonly ReadFile[]): void;
}

export interface SkippedFile {
  readonly name: string;
  readonly why: Text;
  /** The same in English. */
  readonly reason: string;
}

export function skippedFile(name: string, why: Text): SkippedFile {
  return { name, why, reason: english(why) };
}

export interface ReadFile extends FileContent {
  readonly source: SourceFile;
}

interface Recognised extends Unpacked {
  readonly probe: FileProbe;
  readonly format: FileFormat;
}

function whyUnknown({ baseName, head }: FileProbe): Text {
  if (head.trim() === "") return { en: "the file is empty", es: "el fichero está vacío" };
  if (/\.(xls|ods|numbers)$/i.test(baseName))
    return {
      en: "this kind of spreadsheet is not read: save it as .xlsx or CSV",
      es: "no se lee este tipo de hoja de cálculo: guárdela como .xlsx o CSV",
    };
  if (/\.(7z|rar|gz|tgz|tar|bz2|xz)$/i.test(baseName))
    return {
      en: "this kind of archive is not read: unpack it, or use a zip",
      es: "no se lee este formato de compresión: descomprímalo o use un zip",
    };
  return {
    en: "not a BME file or a table that this tool knows",
    es: "no es un fichero de BME ni una tabla que esta herramienta conozca",
  };
}

/** Gives files that report how far their reading has come. Hashing and a second reading never move it back. */
function progressMeter(
  files: readonly Recognised[],
  { hashes, onProgress }: FileOptions,
): (file: InputFile) => InputFile {
  if (!onProgress) return (file) => file;
  const totalBytes = files.reduce(
    (total, { file, origin }) => total + file.sizeBytes + (hashes ? origin.sizeBytes : 0),
    0,
  );
  let doneBytes = 0;
  return (file) => {
    let furthest = 0;
    return {
      name: file.name,
      sizeBytes: file.sizeBytes,
      async *chunks(): AsyncIterable<Uint8Array> {
        let reached = 0;
        for await (const chunk of file.chunks()) {
          reached += chunk.length;
          doneBytes += Math.max(0, reached - furthest);
          furthest = Math.max(furthest, reached);
          onProgress({ file: file.name, fraction: Math.min(1, doneBytes / Math.max(1, totalBytes)) });
          yield chunk;
        }
      },
    };
  };
}

/** A small file may hold no date but 03/06/2026. It is of the day that the other files are of, if just one reading is. */
async function readLikeOthers(
  read: (options: ReadOptions) => Promise<ReadFile>,
  others: readonly ReadFile[],
  doubt: AmbiguousInputError,
): Promise<ReadFile> {
  const fitting: ReadFile[] = [];
  for (const dateOrder of others.length === 0 ? [] : (["day-first", "month-first"] as const)) {
    const candidate = await read({ dateOrder }).catch((error: unknown) => {
      if (error instanceof InputError) return undefined;
      throw error;
    });
    if (candidate?.date !== undefined && others.some((other) => other.date === candidate.date)) fitting.push(candidate);
  }
  if (fitting.length !== 1) throw doubt;
  return fitting[0];
}

async function hashingOf(file: InputFile, signal: AbortSignal | undefined): Promise<Hashing> {
  const { startHashing } = await import("../../formats/file-hash");
  return startHashing(file, signal);
}

/** Unpacks, recognises and reads each file. One that is not ours is skipped and listed; one that is faulty is refused. */
export async function readFiles(
  files: readonly InputFile[],
  options: FileOptions,
  elsewhere?: Elsewhere,
): Promise<{ read: ReadFile[]; skipped: SkippedFile[] }> {
  const recognised: Recognised[] = [];
  const skipped: SkippedFile[] = [];
  for (const unpacked of await unpack(files, options)) {
    const probe = await probeFile(unpacked.file);
    const format = await formatOf(probe);
    if (format) recognised.push({ ...unpacked, probe, format });
    else skipped.push(skippedFile(unpacked.file.name, whyUnknown(probe)));
  }

  const metered = progressMeter(recognised, options);
  async function readOne({ file, origin, probe, format }: Recognised, choices: ReadOptions = {}): Promise<ReadFile> {
    options.signal?.throwIfAborted();
    const hashing = options.hashes ? await hashingOf(metered(origin), options.signal) : undefined;
    const content = await format.read(metered(hashing && file === origin ? hashing.file : file), probe, {
      ...options,
      ...choices,
    });
    const kind = [...new Set(content.tables.map((table) => table.name.replace(/^(CSCENARIOS) .*/, "$1")))].join(", ");
    const hash = hashing && { sha256: await hashing.sha256() };
    const separator = content.tables[0]?.family === "irs" ? delimitedHead(probe).separator : ";";
    const saved = separator !== ";" && { separator };
    return { ...content, source: { name: file.name, sizeBytes: origin.sizeBytes, kind, ...saved, ...hash } };
  }

  const read: ReadFile[] = [];
  const doubtful: [Recognised, AmbiguousInputError][] = [];
  const isElsewhere = ({ file }: Recognised): boolean => file === elsewhere?.file;
  for (const file of [...recognised.filter((file) => !isElsewhere(file)), ...recognised.filter(isElsewhere)]) {
    if (isElsewhere(file)) elsewhere?.meanwhile(read);
    try {
      read.push((isElsewhere(file) && (await elsewhere?.content())) || (await readOne(file)));
    } catch (error) {
      if (!(error instanceof AmbiguousInputError) || error.choice !== "dateOrder") throw error;
      doubtful.push([file, error]);
    }
  }
  for (const [file, doubt] of doubtful)
    read.push(await readLikeOthers((choices) => readOne(file, choices), read, doubt));
  return { read: datedByBatch(read), skipped };
}
