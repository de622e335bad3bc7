import { attempt, MissingInputError } from "../../engine/input-error";
import { joinTexts, type Text } from "../../engine/text";
import type { Figure, Worksheet } from "../worksheet";

const INFERRED: Text = {
  en: "The method is inferred, so the fault may be ours.",
  es: "El método es inferido, por lo que el error puede ser nuestro.",
};

export function comesFrom(files: string): Text {
  return { en: `It comes from ${files}.`, es: `Procede de ${files}.` };
}

interface StepNotes {
  /** Why this figure is only shown beside ours if they differ. */
  readonly doubt?: Text;
  /** What the step is made from. */
  readonly inputs?: Text;
}

/** One account's inferred calculation, step by step. A later difference is put down to the first. */
export class Steps {
  private firstDifference?: Text;

  constructor(
    private readonly sheet: Worksheet,
    /** Set where the account is a case that the inferred method does not fully cover. */
    private readonly doubt?: Text,
    private readonly whole?: Steps,
  ) {}

  /** A part that does not depend on the others, such as one array. The steps that join them follow from any. */
  part(): Steps {
    return new Steps(this.sheet, this.doubt, this);
  }

  check(figure: Figure, work: () => number, notes: StepNotes = {}): void {
    const value = attempt(work);
    const earlier = this.firstDifference;
    const doubt = notes.doubt ?? this.doubt;
    const cause = earlier
      ? joinTexts([{ en: "The first step that differs is", es: "El primer paso que difiere es" }, earlier], ": ")
      : joinTexts([
          { en: "This is the first step that differs.", es: "Este es el primer paso que difiere." },
          ...(notes.inputs ? [notes.inputs] : []),
          INFERRED,
        ]);
    this.sheet.check(figure, () => {
      if (value instanceof MissingInputError) throw value;
      return { value, cause: () => cause, doubt: () => doubt, isConsequence: earlier !== undefined };
    });
    if (value instanceof MissingInputError || figure.reported === null || notes.doubt) return;
    const fits = this.sheet.matches(figure, value) || (figure.unstatedSign && this.sheet.matches(figure, -value));
    if (fits) return;
    this.firstDifference ??= joinTexts([figure.measure, "."], "");
    if (this.whole) this.whole.firstDifference ??= this.firstDifference;
  }
}
