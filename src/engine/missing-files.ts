// The usual ways to ask for one of BME's files.
import { MissingInputError } from "./input-error";
import { en, es, type Text } from "./text";

/** "CCURVES is needed to value the trades". */
export function fileNeeded(file: string, purpose: Text): MissingInputError {
  return new MissingInputError({ en: en`${file} is needed ${purpose}`, es: es`hace falta ${file} ${purpose}` }, [file]);
}

/** "CCURVES has no curve for ESTR". */
export function fileLacks(file: string, what: Text): MissingInputError {
  return new MissingInputError({ en: en`${file} has no ${what}`, es: es`${file} no tiene ${what}` }, [file]);
}

/** "full revaluation needs CCOUPONS and CCURVES". */
export function needsFiles(work: Text, ...files: string[]): MissingInputError {
  const why = { en: en`${work} needs ${files.join(" and ")}`, es: es`${work} necesita ${files.join(" y ")}` };
  return new MissingInputError(why, files);
}
