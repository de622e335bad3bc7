// The words that users write in cells and files, in English and Spanish, and BME's own codes for them.
import { InputError, type Place } from "../../engine/input-error";
import type { AccountType, Side } from "../../engine/settlement/side";
import { headerKey } from "../../formats/header";

/** Reads a word, whatever its case, accents and punctuation, or refuses it. */
export type WordReader<Word> = (written: string, place: Place) => Word;

export function vocabulary<Word extends string>(synonyms: Readonly<Record<Word, readonly string[]>>): WordReader<Word> {
  const words = Object.keys(synonyms) as Word[];
  const meanings = new Map(
    words.flatMap((word) => [word, ...synonyms[word]].map((spelling) => [headerKey(spelling), word] as const)),
  );
  return (written, place) => {
    const word = Object.hasOwn(synonyms, written) ? (written as Word) : meanings.get(headerKey(written));
    if (word === undefined) throw new InputError(`expected ${words.join(" or ")}, not "${written}"`, place);
    return word;
  };
}

export const readSide: WordReader<Side> = vocabulary({
  BUY: ["B", "BUYI", "Bought", "Long", "RVP", "C", "Compra", "Comprada"],
  SELL: ["S", "Sold", "Short", "DVP", "V", "Venta", "Vendida"],
});

export const readAccountType: WordReader<AccountType> = vocabulary({
  NET: ["Neto", "Neta"],
  GROSS: ["Bruto", "Bruta"],
});

export const STATUS_WORDS = {
  PENDING: ["Pendiente"],
  FAILED: ["Fail", "Fallido", "Fallida"],
  HELD: ["Hold", "Retenido", "Retenida"],
} as const;
