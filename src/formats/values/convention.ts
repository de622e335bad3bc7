import { InputError, type Place, placeText } from "../../engine/input-error";
import { en, es, type Text } from "../../engine/text";
import { AmbiguousInputError } from "../ambiguous-input-error";
import type { ReadChoices } from "../file-format";

export interface ConventionWords<Option extends string> {
  readonly choice: keyof ReadChoices;
  /** Such as "a number". */
  readonly kind: Text;
  readonly options: Readonly<Record<Option, Text>>;
  /** What the user can do about an ambiguous file. */
  readonly remedy: Text;
  show(value: number): string;
}

/** The longest stretch of a user's text that a message repeats. */
const QUOTED_LENGTH = 60;

export function quoted(text: string): string {
  return `"${text.length > QUOTED_LENGTH ? `${text.slice(0, QUOTED_LENGTH)}…` : text}"`;
}

export function refuseKind(shown: string, kind: Text, place: Place): never {
  throw new InputError({ en: en`${shown} is not ${kind}`, es: es`${shown} no es ${kind}` }, place);
}

/**
 * One file's decimal mark or date order. The first value that can be read in one way only settles it for the whole
 * file, and a later value that needs the other way is refused.
 */
export class Convention<Option extends string> {
  private evidence: Text | undefined;

  constructor(
    private readonly words: ConventionWords<Option>,
    /** The option in force, once something has settled it. */
    public settled?: Option,
  ) {}

  /** Throws an AmbiguousInputError for a value with two readings while nothing has settled the matter. */
  choose(text: string, readings: Readonly<Record<Option, number | undefined>>, place: Place): number {
    const { choice, kind, options, remedy, show } = this.words;
    const [first, second] = Object.keys(options) as Option[];
    const [one, other] = [readings[first], readings[second]];
    if (one === other) {
      return one ?? refuseKind(quoted(text), kind, place);
    }
    if (this.settled === undefined) {
      if (one !== undefined && other !== undefined) {
        const why = {
          en: en`${quoted(text)} could be ${show(one)} or ${show(other)}, and nothing else here shows which: ${remedy}`,
          es: es`${quoted(text)} puede ser ${show(one)} o ${show(other)}, y ningún otro dato lo aclara: ${remedy}`,
        };
        throw new AmbiguousInputError(choice, why, place);
      }
      this.settled = one === undefined ? second : first;
      const where = placeText(place.line === undefined ? { row: place.row } : { line: place.line });
      this.evidence = { en: en`${quoted(text)} on ${where}`, es: es`${quoted(text)} en la ${where}` };
    }
    const value = readings[this.settled];
    if (value !== undefined) return value;
    const needed = options[this.settled === first ? second : first];
    const evidence = this.evidence ?? { en: "another value", es: "otro valor" };
    const why = {
      en: en`${quoted(text)} has ${needed}, but ${evidence} has ${options[this.settled]}`,
      es: es`${quoted(text)} lleva ${needed}, pero ${evidence} lleva ${options[this.settled]}`,
    };
    throw new InputError(why, place);
  }
}
