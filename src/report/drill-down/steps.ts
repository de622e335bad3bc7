import { sum } from "../../engine/collections";
import { baseInitialMargin, SCENARIO_HORIZON_DAYS } from "../../engine/irs/initial-margin";
import { type TailMeasure, tailWeight, type WorstScenario } from "../../engine/irs/tail";
import { digits, en, es, joinTexts, type Text } from "../../engine/text";
import { spotEuroRate } from "../../session/irs/exchange-rates";
import { parametersOf } from "../../session/irs/parameters";
import { type AccountOfDay, booksByCurrency, decidingTail } from "../../session/irs/trace";
import { datedTitle, LABELS } from "../irs/labels";
import { accountWarnings, dayWarnings } from "../irs/margin-warnings";
import type { Report, ReportValue } from "../report";

export const FLOOR: Text = { en: "IM floor", es: "Suelo del IM" };
const AS_REPORTED: Text = { en: "BME's own figure, unchecked", es: "Cifra de BME, sin comprobar" };

const amount = (value: number): Text => digits(value, 2, 2);
const times = (...factors: Text[]): Text => joinTexts(factors, " x ");
const plus = (terms: readonly Text[]): Text => joinTexts(terms, " + ");

function tailWorking({ rule, scenarios, worst, value }: TailMeasure): Text {
  const [size, count] = [digits(rule.size, 0), digits(scenarios.ids.length, 0)];
  if (value === 0) return { en: "The tail shows no loss", es: "La cola no tiene pérdidas" };
  if (rule.worseShare) {
    const part = ({ pnl }: WorstScenario, rank: number): Text =>
      times(digits(tailWeight(rule, rank + 1), 6), amount(-pnl));
    return plus(worst.map(part).filter((_, rank) => worst[rank].setsMargin));
  }
  if (rule.measure === "hvar") {
    return { en: en`The loss of rank ${size} of ${count}`, es: es`La pérdida de orden ${size} de ${count}` };
  }
  const losses = -sum(worst.slice(0, rule.size).map(({ pnl }) => pnl));
  return {
    en: en`${losses} / ${size}, the worst of ${count}`,
    es: es`${losses} / ${size}, los peores de ${count}`,
  };
}

function psaWorking({ day, margin }: AccountOfDay): Text {
  if (margin.psaAsReported) return AS_REPORTED;
  return plus(
    [...margin.positionSizes].map(([currency, { buckets, total }]) => {
      const rate = spotEuroRate(day, currency);
      return rate === 1
        ? plus(buckets.map(({ adjustment }) => amount(adjustment)))
        : times(amount(total), digits(rate, 8));
    }),
  );
}

function stepRows(account: AccountOfDay): ReportValue[][] {
  const { day, margin } = account;
  const { hvar, es, mporDays, floor, baseIm, solvencyMultiplier, psa, opsm, totalIm } = margin;
  const larger = decidingTail(margin);
  const scaled = larger && times(amount(larger.value), `√(${mporDays}/${SCENARIO_HORIZON_DAYS})`);
  const floorWorking = (days: number): Text => {
    const bases = booksByCurrency(account).map((book) => baseInitialMargin(book.hvar.value, book.es.value, days));
    return times(digits(parametersOf(day).floorFactor ?? NaN, 6), joinTexts(["(", plus(bases.map(amount)), ")"], ""));
  };
  const base = scaled && floor ? joinTexts([{ en: "max(", es: "máx(" }, scaled, "; ", amount(floor), ")"], "") : scaled;
  const addOns = (opsm === 0 ? [psa] : [psa, opsm]).map((addOn) => amount(addOn ?? NaN));
  const total = plus([times(amount(baseIm ?? NaN), digits(solvencyMultiplier ?? NaN, 6)), ...addOns]);
  const row = (label: Text, section: string, value: number | null, working: () => Text | null): ReportValue[] => [
    label,
    value,
    value === null ? null : joinTexts([working() ?? "", section], section && ", "),
  ];
  return [
    row(LABELS.hvar, "§1.1.4", hvar && hvar.value, () => hvar && tailWorking(hvar)),
    row(LABELS.es, "§1.2.6", es && es.value, () => es && tailWorking(es)),
    ...(floor && mporDays ? [row(FLOOR, "", floor, () => floorWorking(mporDays))] : []),
    row(LABELS.baseIm, "§1.3", baseIm, () => base),
    row(LABELS.psa, "§3", psa, () => psaWorking(account)),
    ...(opsm === 0 ? [] : [row("OPSM", "", opsm, () => AS_REPORTED)]),
    row(LABELS.totalIm, "§2, §4", totalIm, () => total),
  ];
}

/** An account's margin, each step with its arithmetic and its section of the circular. */
export function marginStepsReport(account: AccountOfDay): Report {
  const { day, settings, margin } = account;
  return {
    title: datedTitle(margin.account, day),
    tables: [
      {
        title: { en: "Step by step, in euros", es: "Paso a paso, en euros" },
        columns: [
          { label: { en: "Step", es: "Paso" }, format: "text" },
          { label: { en: "Value", es: "Valor" }, format: "amount" },
          { label: { en: "Working", es: "Cálculo" }, format: "text" },
        ],
        rows: stepRows(account),
        lastRowIsTotal: true,
        selectable: true,
      },
    ],
    notes: [],
    warnings: [...dayWarnings(day), ...accountWarnings(day, margin, settings)],
  };
}
