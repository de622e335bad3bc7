import { InputError, resultOrFault } from "../../engine/input-error";
import { measureTail, type TailRule, tailValue } from "../../engine/irs/tail";
import { en, es, type Text } from "../../engine/text";
import { type AccountMargin, type Measure, tailOf, tailRuleOf } from "../../session/irs/account-margin";
import { mporRootOf, TAIL_COLUMNS, tailConventionsOf } from "../../session/irs/conventions/tail-figures";
import { parametersOf } from "../../session/irs/parameters";
import { agrees } from "../compare";
import { type Account, estimateReservation, fittingAlternative, tailGap } from "./account";
import { DELTA_UNITS, interpolationAlternatives, revaluationAlternatives, unitsChange } from "./alternatives";
import { figureIn } from "./reported";
import { checkTotal } from "./total-check";
import { wouldExplain } from "./words";
import { reportedWorstPnl } from "./worst-scenarios";

const TAILS = { hvar: { name: "HVaR", parameter: "Hvar" }, es: { name: "ES", parameter: "Es" } } as const;

/** Reaches 95% of 2,520 scenarios. */
const LARGEST_SIZE_TRIED = 130;
/** A delta-gamma estimate in the right units is within this of a full revaluation, and one in the wrong units is not. */
const ROUGH = { absolute: 0, relative: 0.2 };

/** Without CSCENARIOS, the parameters still say how many scenarios there are. */
function tailShapeOf(
  { day, settings, margin }: Account,
  measure: Measure,
): Pick<TailRule, "measure" | "size" | "worseShare"> {
  const { unscaledCount, scaledCount } = parametersOf(day);
  const count = measure === "hvar" ? unscaledCount : scaledCount;
  const rule =
    margin?.[measure]?.rule ?? (count === null ? null : resultOrFault(() => tailRuleOf(day, measure, count, settings)));
  return rule === null || rule instanceof InputError ? { measure, size: NaN } : rule;
}

/** What BME's HVaR and ES are multiplied by, if they hold the MPOR root. */
export function tailScale({ day, account, settings }: Account): number {
  return tailConventionsOf(day, settings).values.tailHorizon === "mpor" ? mporRootOf(day, account, settings) : 1;
}

/** Another rank or count that gives BME's figure, from BME's own list or from our scenarios. */
function otherTailSize(account: Account, measure: Measure, reported: number): Text | undefined {
  const { margin, tolerances } = account;
  const { parameter } = TAILS[measure];
  const [listed, tail, used] = [
    reportedWorstPnl(account, measure),
    margin?.[measure],
    tailShapeOf(account, measure).size,
  ];
  const valuesAt = (size: number): number[] => [
    ...(size <= listed.length ? [tailValue(listed, { measure, size })] : []),
    ...(margin && tail && size <= tail.scenarios.ids.length
      ? [measureTail(margin.exposures, tail.scenarios, { ...tail.rule, size, worseShare: 0 }).value]
      : []),
  ];
  const fits = (size: number): boolean => valuesAt(size).some((value) => agrees(value, reported, tolerances.ownSum));
  if (Number.isNaN(used) || fits(used)) return undefined;
  const size = Array.from({ length: LARGEST_SIZE_TRIED }, (_, index) => index + 1).find(fits);
  if (size === undefined) return undefined;
  const [theirs, ours] = [String(size), String(used)];
  const isGiven = (measure === "hvar" ? account.settings.hvarRank : account.settings.esCount) !== undefined;
  const source: Text = isGiven
    ? { en: "as chosen", es: "según se eligió" }
    : { en: `from the confidence level ${parameter}`, es: `según el nivel de confianza ${parameter}` };
  return measure === "hvar"
    ? {
        en: en`Tail rank ${theirs} in place of rank ${ours} (${source})`,
        es: es`Tomar el escenario de orden ${theirs} en vez del ${ours} (${source})`,
      }
    : {
        en: en`Averaging the worst ${theirs} in place of the worst ${ours} (the tail rank ${source})`,
        es: es`Promediar los ${theirs} peores en vez de los ${ours} peores (${source})`,
      };
}

/** Where the risk comes from CSENSITIVITY, the units of its deltas that bring our estimate near BME's figure. */
function otherUnits({ day, settings, margin }: Account, measure: Measure, reported: number): Text | undefined {
  const tail = margin?.[measure];
  if (!margin || !tail || margin.fromTrades || agrees(tail.value, reported, ROUGH)) return undefined;
  // The two sides of a tail are too alike for a change of sign to be told this way.
  const units = DELTA_UNITS.filter(({ size }) => size > 0).find(({ size }) => {
    const exposures = margin.exposures.map((exposure) => ({
      ...exposure,
      sensitivities: exposure.sensitivities.map(({ factor, deltaPerBp, gammaPerBp2 }) => ({
        factor,
        deltaPerBp: deltaPerBp / size,
        gammaPerBp2: gammaPerBp2 / size ** 2,
      })),
    }));
    return agrees(tailOf(day, exposures, measure, settings).value, reported, ROUGH);
  });
  return units && unitsChange(units.name);
}

/** C-IRS-05/2023 §1.1.4 and §1.2.6: HVaR is the loss at one rank, and ES the mean of the worst losses. */
export function checkTail(account: Account, measure: Measure): void {
  const { margin, totals, tolerances } = account;
  const [scale, tail] = [tailScale(account), margin?.[measure]];
  const figure = totals && figureIn(totals, TAIL_COLUMNS[measure]);
  const reported = (figure?.reported ?? NaN) / scale;
  const [listed, shape] = [reportedWorstPnl(account, measure), tailShapeOf(account, measure)];
  const units = otherUnits(account, measure, reported);
  const fits = (other: AccountMargin): boolean => agrees(other[measure]?.value ?? NaN, reported, tolerances.ownSum);
  checkTotal(account, {
    stage: measure,
    measure: TAILS[measure].name,
    figure,
    ours: tail ? scale * tail.value : tailGap(account, measure),
    ownSum: {
      value: shape.size <= listed.length && listed.every(Number.isFinite) ? scale * tailValue(listed, shape) : NaN,
      parts: { en: "worst scenarios", es: "los peores escenarios" },
    },
    estimate: units ? undefined : estimateReservation(account),
    explanation(): Text | undefined {
      const alternatives = [...revaluationAlternatives(account), ...interpolationAlternatives(account)];
      const rank = tailConventionsOf(account.day, account.settings).settled[measure === "hvar" ? 0 : 1];
      const proposal = rank.proposed === "percentile" ? rank.convention.values.percentile : undefined;
      const change =
        units ??
        proposal ??
        otherTailSize(account, measure, reported) ??
        fittingAlternative(account, alternatives, fits);
      return change && wouldExplain(change);
    },
  });
}
