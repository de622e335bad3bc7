import type { Text } from "../../engine/text";
import type { FileSet } from "../../session/listed/file-set";

/** An empty file says that there was nothing to report. Where others contradict it, it was likelier cut short than wrong. */
export function emptyDoubt(files: FileSet, ...names: string[]): Text | undefined {
  const name = names.find((each) => files.has(each) && files.rows(each).length === 0);
  const file = name && files.fileName(name);
  return (
    file && {
      en: `${file} is empty, though the other files show that it should have lines.`,
      es: `${file} está vacío, aunque los demás ficheros muestran que debería tener líneas.`,
    }
  );
}

/** No figure of BME's is contradicted where a file only lacks a line, so that is no break. */
export function lostLine(files: FileSet, name: string, shownIn: string): Text {
  const [file, other] = [files.fileName(name), files.fileName(shownIn)];
  return {
    en: `${file} has no line for what ${other} shows, and may have been cut short.`,
    es: `${file} no tiene línea para lo que muestra ${other}, y puede estar cortado.`,
  };
}
