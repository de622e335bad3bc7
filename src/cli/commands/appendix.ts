import { InputError } from "../../engine/input-error";
import { appendixFigures } from "../../engine/irs/appendix/figures";
import type { Circular } from "../../engine/irs/position-size/adjustment";
import { english } from "../../engine/text";
import { appendixReport } from "../../report/appendix";
import { appendixPlan } from "../../workbook/appendix/appendix-plan";
import type { Command, Outcome } from "../command";

const CIRCULARS: readonly Circular[] = ["2023", "2018"];

function chosenCirculars(operands: readonly string[]): readonly Circular[] {
  const unknown = operands.find((operand) => !CIRCULARS.includes(operand as Circular));
  if (unknown !== undefined)
    throw new InputError({
      en: `there is no appendix "${unknown}": name 2023 or 2018`,
      es: `no existe el anexo «${unknown}»: indique 2023 o 2018`,
    });
  return CIRCULARS.filter((circular) => operands.length === 0 || operands.includes(circular));
}

/** An erratum is the circular's and is expected, so it is no difference for the exit status. */
export const command: Command = {
  operands: "[2023|2018]",
  flags: {},
  async run({ operands }): Promise<Outcome> {
    const circulars = chosenCirculars(operands);
    return {
      json: () => ({
        figures: circulars.flatMap((circular) =>
          appendixFigures(circular).map(({ label, printed, computed, status, note }) => ({
            circular,
            label: english(label),
            printed,
            computed,
            status,
            note: note === null ? "" : english(note),
          })),
        ),
      }),
      reports: () => circulars.map(appendixReport),
      sheets: () => circulars.map(appendixPlan),
    };
  },
};
