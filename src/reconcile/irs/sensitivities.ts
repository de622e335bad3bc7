import { MARGIN_CURRENCY } from "../../engine/irs/exposure";
import { type RiskFactor, riskFactorKey } from "../../engine/irs/risk-factor";
import { digits, en, es, sentences, type Text } from "../../engine/text";
import type { AccountMargin } from "../../session/irs/account-margin";
import { reportedExposuresOf } from "../../session/irs/exposures";
import { differs, listDifferences, type NamedPair } from "../pairs";
import { type Account, fittingAlternative, gapOf, needsTrades } from "./account";
import { fittingUnits, interpolationAlternatives } from "./alternatives";
import { figureIn, hasFile, numberIn, reportedRows } from "./reported";
import { stepOf } from "./step";
import { needs, wouldExplain } from "./words";

const ORDERS = {
  deltaPerBp: { measure: { en: "Sensitivities, delta", es: "Sensibilidades, delta" }, column: "Zero Delta", power: 1 },
  gammaPerBp2: { measure: { en: "Sensitivities, gamma", es: "Sensibilidades, gamma" }, column: "Zero Gamma", power: 2 },
} as const;

type Order = keyof typeof ORDERS;

interface FactorPair extends NamedPair {
  readonly factor: RiskFactor;
}

/** Every factor that either side has; the side that lacks it has zero. Empty unless there are two sides. */
export function sensitivityPairs(
  account: Account,
  order: Order,
  margin: AccountMargin | null = account.margin,
): FactorPair[] {
  if (!margin?.fromTrades || !hasFile(account.day, "CSENSITIVITY")) return [];
  const pairs = new Map<string, FactorPair>();
  const add = (currency: string, factor: RiskFactor, side: Partial<NamedPair>): void => {
    const key = `${currency} ${riskFactorKey(factor)}`;
    const { ours = 0, reported = 0, cell } = pairs.get(key) ?? {};
    const sums = { ours: ours + (side.ours ?? 0), reported: reported + (side.reported ?? 0) };
    pairs.set(key, { ...sums, factor, cell: cell ?? side.cell, name: () => factor });
  };
  for (const { currency, sensitivities } of margin.exposures) {
    for (const sensitivity of sensitivities) add(currency, sensitivity.factor, { ours: sensitivity[order] });
  }
  const rows = reportedRows(account.day, "CSENSITIVITY", account.account);
  for (const { currency, sensitivities } of reportedExposuresOf(account.day, account.account)) {
    // The sensitivities come in the order of their rows. We have none to an exchange rate to set beside BME's.
    rows
      .filter((row) => (row.text("Delta/Gamma Currency") || MARGIN_CURRENCY) === currency)
      .forEach((row, position) => {
        if (row.text("Risk Factor") !== "XRT")
          add(currency, sensitivities[position].factor, figureIn(row, ORDERS[order].column));
      });
  }
  return [...pairs.values()];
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
          es: "Puede faltar una operación en CCOUPONS: el NPV de BME en CTOTALINITIALMARGIN lo diría.",
        },
      );
    },
    explanation(): Text | undefined {
      const fits = (other: AccountMargin): boolean =>
        !sensitivityPairs(account, order, other).some((pair) => differs(pair, step.tolerance));
      const change =
        fittingUnits(pairs, "reported", power, step.tolerance) ??
        fittingAlternative(account, interpolationAlternatives(account), fits);
      return change && wouldExplain(change);
    },
  });
}

/** C-IRS-05/2023 §1.1.2: our analytic delta and gamma against CSENSITIVITY, knot by knot. */
export function checkSensitivities(account: Account): void {
  checkOrder(account, "deltaPerBp");
  checkOrder(account, "gammaPerBp2");
}
