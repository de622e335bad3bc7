import { sum } from "../../engine/collections";
import type { RiskFactor } from "../../engine/irs/risk-factor";
import { digits, en, es, sentences, type Text } from "../../engine/text";
import { comparedFactors, type Order, sensitivityKindOf } from "../../session/irs/conventions/sensitivities";
import { differs, listDifferences, type NamedPair } from "../pairs";
import { type Account, type Alternative, gapOf, needsTrades } from "./account";
import { fittingUnits, interpolationAlternatives } from "./alternatives";
import { figureIn, hasFile, numberIn } from "./reported";
import { stepOf } from "./step";
import { needs, wouldExplain } from "./words";

const ORDERS = {
  deltaPerBp: { measure: { en: "Sensitivities, delta", es: "Sensibilidades, delta" }, column: "Zero Delta", power: 1 },
  gammaPerBp2: { measure: { en: "Sensitivities, gamma", es: "Sensibilidades, gamma" }, column: "Zero Gamma", power: 2 },
} as const;

interface FactorPair extends NamedPair {
  readonly factor: RiskFactor;
}

/** Every factor that either side has; the side that lacks it has zero. Empty unless there are two sides. */
export function sensitivityPairs({ day, account, settings }: Account, order: Order): FactorPair[] {
  if (!hasFile(day, "CSENSITIVITY")) return [];
  return comparedFactors(day, account, settings, sensitivityKindOf(day, settings).values).map(
    ({ factor, ours, rows }) => ({
      factor,
      ours: ours[order],
      reported: sum(rows.map((row) => row[order])),
      cell: rows.length > 0 ? figureIn(rows[0].row, ORDERS[order].column).cell : undefined,
      name: () => factor,
    }),
  );
}

function checkOrder(account: Account, order: Order): void {
  const { day, margin, sheet, tolerances } = account;
  const { measure, power } = ORDERS[order];
  const step = stepOf(account, "book", measure, { unit: "ratio", tolerance: tolerances.perBp });
  if (!hasFile(day, "CSENSITIVITY")) return sheet.skip(step, needs(["CSENSITIVITY"]));
  if (!margin) return sheet.skip(step, gapOf(account));
  if (!margin.fromTrades) {
    const taken = { en: "Taken from CSENSITIVITY as they are.", es: "Se toman de CSENSITIVITY tal cual." };
    return sheet.skip(step, sentences(taken, needsTrades(day)));
  }
  const pairs = sensitivityPairs(account, order);
  sheet.checkAll(step, pairs, {
    cause(differing): Text {
      if (pairs.every((pair) => pair.cell === undefined)) {
        return { en: "The account is missing from CSENSITIVITY.", es: "La cuenta falta en CSENSITIVITY." };
      }
      const [count, all] = [differing.length, pairs.length].map((length) => digits(length, 0));
      const listed = listDifferences(differing, (value) => digits(value, 4));
      const isNpvUnknown = order === "deltaPerBp" && Number.isNaN(numberIn(account.totals, "NPV"));
      return sentences(
        {
          en: en`${measure}: ${count} of ${all} differ (${listed}).`,
          es: es`${measure}: difieren ${count} de ${all} (${listed}).`,
        },
        isNpvUnknown && {
          en: "A trade may be missing from CCOUPONS: BME's NPV in CTOTALINITIALMARGIN would tell.",
          es: "Puede faltar una operación en CCOUPONS: el NPV de BME en CTOTALINITIALMARGIN lo confirmaría.",
        },
      );
    },
    explanation(): Text | undefined {
      const fits = ({ settings }: Alternative): boolean =>
        !sensitivityPairs({ ...account, settings: { ...account.settings, ...settings } }, order).some((pair) =>
          differs(pair, step.tolerance),
        );
      const change =
        fittingUnits(pairs, "reported", power, step.tolerance) ?? interpolationAlternatives(account).find(fits)?.change;
      return change && wouldExplain(change);
    },
  });
}

/** C-IRS-05/2023 §1.1.2: our analytic delta and gamma against CSENSITIVITY, knot by knot. */
export function checkSensitivities(account: Account): void {
  checkOrder(account, "deltaPerBp");
  checkOrder(account, "gammaPerBp2");
}
