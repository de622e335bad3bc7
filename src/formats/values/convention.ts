import { InputError, type Place } from "../../engine/input-error";
import { AmbiguousInputError } from "../ambiguous-input-error";
import type { ReadChoices } from "../file-format";

export interface ConventionWords<Option extends string> {
  readonly choice: keyof ReadChoices;
  /** Such as "a number". */
  readonly kind: string;
  readonly options: Readonly<Record<Option, string>>;
  /** What the user can do about an ambiguous file. */
  readonly remedy: string;
  show(value: number): string;
}

/** The longest stretch of a user's text that a message repeats. */
const QUOTED_LENGTH = 60;

export function quoted(text: string): string {
  return `"${text.length > QUOTED_LENGTH ? `${text.slice(0, QUOTED_LENGTH)}…` : text}"`;
}

/**
 * One file's decimal mark or date order. The first value that can be read in one way only settles it for the whole
 * file, and a later value that needs the other way is refused.
 */
export class Convention<Option extends string> {
  private evidence: string | undefined;

  constructor(
    private readonly words: ConventionWords<Option>,
    private option?: Option,
  ) {}

  get settled(): Option | undefined {
    return this.option;
  }

  settle(option: Option): void {
    this.option = option;
  }

  /** Throws an AmbiguousInputError for a value with two readings while nothing has settled the matter. */
  choose(text: string, readings: Readonly<Record<Option, number | undefined>>, place: Place): number {
    const { choice, kind, options, remedy, show } = this.words;
    const [first, second] = Object.keys(options) as Option[];
    const [one, other] = [readings[first], readings[second]];
    if (one === other) {
      if (one === undefined) throw new InputError(`${quoted(text)} is not ${kind}`, place);
      return one;
    }
    if (this.option === undefined) {
      if (one !== undefined && other !== undefined) {
        const reason = `${quoted(text)} could be ${show(one)} or ${show(other)}, and nothing else here shows which`;
        throw new AmbiguousInputError(choice, `${reason}: ${remedy}`, place);
      }
      this.option = one === undefined ? second : first;
      this.evidence = `${quoted(text)} on ${place.line === undefined ? `row ${place.row}` : `line ${place.line}`}`;
    }
    const value = readings[this.option];
    if (value !== undefined) return value;
    const needed = options[this.option === first ? second : first];
    const reason = `${quoted(text)} has ${needed}, but ${this.evidence ?? "another value"} has ${options[this.option]}`;
    throw new InputError(reason, place);
  }
}
