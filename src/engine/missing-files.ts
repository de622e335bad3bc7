// The usual ways to ask for BME's files.
import { MissingInputError } from "./input-error";
import { en, es, type Text } from "./text";

/** In any words, with the files that would unlock the figure. */
export function missing(files: readonly string[], why: Text): MissingInputError {
  return new MissingInputError(why, files);
}

/** "CCURVES is needed to value the trades". */
export function fileNeeded(file: string, purpose: Text): MissingInputError {
  return missing([file], { en: en`${file} is needed ${purpose}`, es: es`hace falta ${file} ${purpose}` });
}

/** "CCURVES has no curve for ESTR". */
export function fileLacks(file: string, what: Text): MissingInputError {
  return missing([file], { en: en`${file} has no ${what}`, es: es`${file} no tiene ${what}` });
}

/** "full revaluation needs CCOUPONS and CCURVES". */
export function needsFiles(work: Text, ...files: string[]): MissingInputError {
  return missing(files, {
    en: en`${work} needs ${files.join(" and ")}`,
    es: es`${work} necesita ${files.join(" y ")}`,
  });
}
