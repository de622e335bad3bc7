import { InputError, type Place } from "../engine/input-error";
import type { Text } from "../engine/text";
import type { ReadChoices } from "./file-format";

/** A file that can be read in two ways and does not show which. Reading it again with `choice` given settles it. */
export class AmbiguousInputError extends InputError {
  override readonly name: string = "AmbiguousInputError";

  constructor(
    readonly choice: keyof ReadChoices,
    why: Text,
    place: Place,
  ) {
    super(why, place);
  }
}
