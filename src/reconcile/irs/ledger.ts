import { digits, en, english, es, joinTexts, sentences, type Text } from "../../engine/text";
import type { Check, TableCell } from "../check";
import { agrees, allowedDifference, compare, type Tolerance, unchecked } from "../compare";
import { someOf } from "./words";

/** What each part of the calculation rests on. A wrong rank cannot be the cause of a different surcharge. */
const RESTS_ON = {
  book: [],
  hvar: ["book"],
  es: ["book"],
  base: ["book", "hvar", "es"],
  positionSize: ["book"],
  total: ["book", "hvar", "es", "base", "positionSize"],
  stress: ["book"],
  stressMargin: ["book", "hvar", "es", "base", "positionSize", "total"],
  stressRisk: [],
  backTest: [],
} as const;

const OWN_ARITHMETIC: Text = { en: "BME's own arithmetic", es: "aritmética de BME" };
const FROM_SENSITIVITIES: Text = { en: "from BME's sensitivities", es: "con las sensibilidades de BME" };

export interface Step extends Pick<Check, "measure" | "unit" | "headline"> {
  readonly stage: keyof typeof RESTS_ON;
  readonly tolerance: Tolerance;
  /** Both sides come from BME's figures: it tests their consistency, not the margin. */
  readonly isOwnArithmetic?: boolean;
  /** How many figures the one shown stands for. */
  readonly count?: number;
}

/** Ours beside BME's. */
export interface Pair {
  readonly ours: number;
  /** NaN if BME left it blank. */
  readonly reported: number;
  readonly cell?: TableCell;
}

/** One of a step's many figures: a coupon, a knot, a scenario, a bucket. */
export interface NamedPair extends Pair {
  name(): Text;
}

export interface Diagnosis<Differing> {
  /** Asked only if nothing that the step rests on has broken. */
  cause(differing: Differing): Text;
  /** Something that accounts for the whole difference. Always asked, so that a first fault does not hide a second. */
  explanation?(differing: Differing): Text | undefined;
}

interface Fault {
  readonly step: Step;
  readonly cause: Text;
  readonly explanation: string | undefined;
}

export function differs({ ours, reported }: Pair, tolerance: Tolerance): boolean {
  return !Number.isNaN(reported) && !agrees(ours, reported, tolerance);
}

/** Such as "10Y: ours 5.82, BME's 6.10", for the worst few. */
export function listDifferences(differing: readonly NamedPair[], show?: (value: number) => Text): Text {
  return someOf(differing, (pair) => {
    const [ours, reported] = [pair.ours, pair.reported].map((value) => show?.(value) ?? digits(value, 2, 2));
    const name = pair.name();
    return { en: en`${name}: ours ${ours}, BME's ${reported}`, es: es`${name}: nuestro ${ours}, de BME ${reported}` };
  });
}

/** One account's checks, in the order of the calculation. The first step that differs is the cause of those after it. */
export class Ledger {
  readonly checks: Check[] = [];
  private readonly faults: Fault[] = [];

  /** @param restsOnSensitivities The account's risk is taken from CSENSITIVITY, which every comparison then says. */
  constructor(
    private readonly account: string,
    private readonly restsOnSensitivities: boolean = false,
  ) {}

  compare(step: Step, pair: Pair, diagnosis: Diagnosis<void>): void {
    const check = compare(this.subject(step, pair.cell), pair.ours, pair.reported, step.tolerance, () => "");
    this.checks.push(check.status === "break" ? { ...check, ...this.blame(step, diagnosis) } : check);
  }

  /** One check for many figures. It shows the one furthest from BME's, and its cause names the worst few. */
  compareAll<Item extends NamedPair>(step: Step, pairs: readonly Item[], diagnosis: Diagnosis<readonly Item[]>): void {
    const given = pairs.filter((pair) => !Number.isNaN(pair.reported));
    if (given.length > 0) {
      const excess = ({ ours, reported }: Pair): number =>
        Math.abs(ours - reported) / (allowedDifference(reported, step.tolerance) || Number.EPSILON);
      const differing = given.filter((pair) => differs(pair, step.tolerance));
      differing.sort((left, right) => excess(right) - excess(left));
      const worst = differing[0] ?? given.reduce((kept, pair) => (excess(pair) > excess(kept) ? pair : kept));
      this.compare({ ...step, count: given.length }, worst, {
        cause: () => diagnosis.cause(differing),
        explanation: () => diagnosis.explanation?.(differing),
      });
    }
    if (given.length < pairs.length) {
      const [blank, all] = [pairs.length - given.length, pairs.length].map((count) => digits(count, 0));
      this.leaveUnchecked(step, {
        en: en`BME leaves ${blank} of ${all} figures blank.`,
        es: es`BME deja en blanco ${blank} de ${all} cifras.`,
      });
    }
  }

  /** For a figure that is a name, such as a scenario's. */
  compareNames(
    step: Step,
    names: { ours: string; reported: string; cell?: TableCell },
    diagnosis: Diagnosis<void>,
  ): void {
    const check = unchecked(this.subject(step, names.cell), "", names);
    const outcome =
      names.ours === names.reported
        ? { status: "match" as const, cause: null }
        : { status: "break" as const, ...this.blame(step, diagnosis) };
    this.checks.push({ ...check, ...outcome });
  }

  leaveUnchecked(step: Step, cause: Text, figures: Partial<Pick<Check, "ours" | "reported" | "cell">> = {}): void {
    this.checks.push(unchecked(this.subject(step, figures.cell), cause, figures));
  }

  /** A break with no two numbers to set side by side, such as an account or a trade on one side only. */
  addBreak(step: Step, cause: Text, figures: Partial<Pick<Check, "ours" | "reported" | "cell">> = {}): void {
    const check = unchecked(this.subject(step, figures.cell), cause, figures);
    this.checks.push({ ...check, status: "break", ...this.blame(step, { cause: () => "", explanation: () => cause }) });
  }

  private subject(step: Step, cell: TableCell | undefined): Parameters<typeof unchecked>[0] {
    const { measure, unit, headline, count = 1 } = step;
    const restsOnFile = this.restsOnSensitivities && step.stage !== "book";
    const basis = step.isOwnArithmetic ? [OWN_ARITHMETIC] : restsOnFile ? [FROM_SENSITIVITIES] : [];
    const ofMany = { en: en`(furthest of ${digits(count, 0)})`, es: es`(el más alejado de ${digits(count, 0)})` };
    const label = sentences(joinTexts([measure, ...basis], ", "), count > 1 && ofMany);
    return { account: this.account, measure: label, unit, headline, cell };
  }

  private blame(step: Step, diagnosis: Diagnosis<void>): Pick<Check, "cause" | "consequence"> {
    const stages: readonly string[] = [step.stage, ...RESTS_ON[step.stage]];
    const earlier = this.faults.filter((fault) => stages.includes(fault.step.stage));
    const found = diagnosis.explanation?.();
    const explanation = found && english(found);
    if (earlier.length === 0) {
      const own = diagnosis.cause();
      const cause = sentences(own !== "" && own, found);
      this.faults.push({ step, cause, explanation });
      return { cause };
    }
    const inherited = earlier.map(({ step: { measure }, cause }, position): Text =>
      position === 0
        ? { en: en`First differs at "${measure}". ${cause}`, es: es`Difiere primero en «${measure}». ${cause}` }
        : { en: en`Also at "${measure}". ${cause}`, es: es`También en «${measure}». ${cause}` },
    );
    if (found === undefined || earlier.some((fault) => fault.explanation === explanation)) {
      return { cause: sentences(...inherited), consequence: true };
    }
    this.faults.push({ step, cause: found, explanation });
    return { cause: sentences(...inherited, { en: en`Besides: ${found}`, es: es`Además: ${found}` }) };
  }
}
