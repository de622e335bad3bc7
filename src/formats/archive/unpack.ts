import { InputError } from "../../engine/input-error";
import { en, es, type Text } from "../../engine/text";
import type { ReadOptions } from "../file-format";
import { baseName, type InputFile, readBytes } from "../input-file";
import { describeCount, describeSize, LIMITS } from "../limits";
import { startsWithBytes } from "../text-encoding";

const OPENING_BYTES = 512;
const ZIP = [0x50, 0x4b, 0x03, 0x04];
const EMPTY_ZIP = [0x50, 0x4b, 0x05, 0x06];
/** Office wraps a workbook that has a password in this container, which is also that of the old .xls. */
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0];
/** The first byte of the packets that open a PGP message: a session key, under a public key or a passphrase. */
const PGP_PACKETS = [0x84, 0x85, 0x8c, 0xc1, 0xc3];
/** What Finder, Explorer and an open Excel leave in folders. */
const JUNK = /(^|[/\\])(__MACOSX[/\\]|\._[^/\\]*$|~\$[^/\\]*$|(\.DS_Store|Thumbs\.db|desktop\.ini)$)|\/$/i;

export interface Unpacked {
  readonly file: InputFile;
  /** What the user has on disk or in the archive: the file itself, or the workbook that it is a sheet of. */
  readonly origin: InputFile;
}

/** Files that are known to hold no archive, so that a reader need not look again. */
const opened = new WeakSet<InputFile>();

function refuseEncrypted(file: InputFile, opening: Uint8Array): void {
  const place = { file: file.name };
  if (startsWithBytes(opening, COMPOUND_FILE) && /\.(xls[xm]|csv)$/i.test(file.name))
    throw new InputError(
      {
        en: "the workbook is encrypted: save it without its password",
        es: "el libro está cifrado: guárdelo sin contraseña",
      },
      place,
    );
  const hasControlBytes = opening.some((byte) => byte < 0x09);
  const isPgp =
    String.fromCharCode(...opening.subarray(0, 40)).includes("BEGIN PGP MESSAGE") ||
    (hasControlBytes && (PGP_PACKETS.includes(opening[0]) || /\.(gpg|pgp|enc|p7m)$/i.test(file.name))) ||
    startsWithBytes(opening, [...new TextEncoder().encode("Salted__")]);
  if (isPgp)
    throw new InputError(
      { en: "the file is encrypted: decrypt it first", es: "el fichero está cifrado: descífrelo antes" },
      place,
    );
}

/** Replaces each zip by its entries, to any allowed depth, and each .xlsx by its sheets as text. */
export async function unpack(files: readonly InputFile[], options: ReadOptions): Promise<Unpacked[]> {
  const found: Unpacked[] = [];
  let [unpackedBytes, fileCount] = [0, 0];

  async function visit(file: InputFile, depth: number): Promise<void> {
    options.signal?.throwIfAborted();
    const pastLimit = (what: Text): InputError => new InputError(what, { file: file.name });
    if (++fileCount > LIMITS.files)
      throw pastLimit({
        en: en`more than the limit of ${describeCount(LIMITS.files)} files`,
        es: es`supera el límite de ${describeCount(LIMITS.files)} ficheros`,
      });
    if (file.sizeBytes > LIMITS.fileBytes)
      throw pastLimit({
        en: en`larger than the limit of ${describeSize(LIMITS.fileBytes)}`,
        es: es`supera el límite de ${describeSize(LIMITS.fileBytes)}`,
      });
    const opening = opened.has(file) ? new Uint8Array(0) : await readBytes(file, OPENING_BYTES);
    if (!startsWithBytes(opening, ZIP) && !startsWithBytes(opening, EMPTY_ZIP)) {
      refuseEncrypted(file, opening);
      if (/\.(zip|xlsx)$/i.test(baseName(file)) && (file.sizeBytes < ZIP.length || opening.includes(0)))
        throw new InputError(
          {
            en: "the archive is damaged or cut off: download it again",
            es: "el zip está dañado o incompleto: descárguelo de nuevo",
          },
          { file: file.name },
        );
      found.push({ file, origin: file });
      return;
    }
    if (file.sizeBytes > LIMITS.archiveBytes)
      throw pastLimit({
        en: en`larger than the limit of ${describeSize(LIMITS.archiveBytes)} for an archive: unzip it first`,
        es: es`supera el límite de ${describeSize(LIMITS.archiveBytes)} para un zip: descomprímalo antes`,
      });
    const entries = (await import("./zip")).zipEntries(await readBytes(file), file.name);
    unpackedBytes += entries.reduce((total, entry) => total + entry.sizeBytes, 0);
    if (unpackedBytes > LIMITS.unpackedBytes)
      throw pastLimit({
        en: en`unpacks to more than the limit of ${describeSize(LIMITS.unpackedBytes)}`,
        es: es`descomprimido, supera el límite de ${describeSize(LIMITS.unpackedBytes)}`,
      });
    const has = (path: string): boolean => entries.some((entry) => entry.path === path);
    if (has("xl/workbook.xml")) {
      const sheets = await (await import("./xlsx")).workbookSheets(entries, file.name);
      found.push(...sheets.map((sheet) => ({ file: sheet, origin: file })));
    } else if (has("[Content_Types].xml") || has("mimetype")) {
      // Another kind of office document, whose parts are no files of the user's.
      found.push({ file, origin: file });
    } else {
      if (depth === LIMITS.zipDepth)
        throw pastLimit({
          en: `zips are nested deeper than the limit of ${LIMITS.zipDepth}`,
          es: `hay zips anidados a más profundidad que el límite de ${LIMITS.zipDepth}`,
        });
      for (const entry of entries) if (!JUNK.test(entry.path)) await visit(entry, depth + 1);
    }
  }

  for (const file of files) if (!JUNK.test(file.name)) await visit(file, 0);
  for (const { file } of found) opened.add(file);
  return found;
}
