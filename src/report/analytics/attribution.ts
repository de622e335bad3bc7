import type { MarginSource } from "../../engine/analytics/contribution";
import { tenorDays } from "../../engine/calendar/tenor";
import { groupBy, sum } from "../../engine/collections";
import { type RiskFactor, splitRiskFactor, tenorKey } from "../../engine/irs/risk-factor";
import { distinctTexts, en, es, firstFew, joinTexts, type Text } from "../../engine/text";
import { type Attribution, effectOfRemoving } from "../../session/analytics/attribution";
import type { ClearingDay } from "../../session/clearing-day";
import type { Settings } from "../../session/settings";
import { datedTitle, LABELS } from "../irs/labels";
import type { Chart, ChartBar, Report, ReportTable } from "../report";
import { amountColumn, CONTRACT, EUROS, marginWarnings, textColumn, TRADE, WITH_SOLVENCY } from "./comparison";

const BEYOND: Text = { en: "Beyond delta-gamma", es: "Resto no explicado por delta-gamma" };
const CHARTED_TRADES = 14;

function barChart(title: Text, bars: readonly ChartBar[]): Chart {
  return { kind: "bars", title, valueLabel: EUROS, bars };
}

/** The largest of either sign, and the rest as one bar, so that the bars still add up. */
function tradeBars({ trades }: Attribution): ChartBar[] {
  const bySize = trades.toSorted((left, right) => Math.abs(right.contribution) - Math.abs(left.contribution));
  const others = new Set(bySize.slice(CHARTED_TRADES));
  const bars = trades
    .filter((each) => !others.has(each))
    .map(({ name, trade, contribution }) => ({ label: `${name} ${trade.contractCode}`.trim(), value: contribution }));
  const label = { en: `Others (${others.size})`, es: `Otras (${others.size})` };
  return others.size === 0
    ? bars
    : [...bars, { label, value: sum([...others].map(({ contribution }) => contribution)) }];
}

function withSolvency({ margin }: Attribution, amount: number): number | null {
  return margin.solvencyMultiplier === null ? null : amount * margin.solvencyMultiplier;
}

export function byTradeTable(day: ClearingDay, attribution: Attribution, settings: Settings): ReportTable {
  const { margin, baseIm, trades } = attribution;
  const title = { en: "Base IM by trade", es: "IM base por operación" };
  const rows = trades.map(({ name, trade, contribution }) => {
    const effect = effectOfRemoving(day, margin, trade, settings);
    return [
      name,
      trade.contractCode,
      contribution,
      withSolvency(attribution, contribution),
      effect.baseIm,
      effect.totalIm,
    ];
  });
  return {
    title,
    columns: [
      textColumn(TRADE),
      textColumn(CONTRACT),
      amountColumn(LABELS.baseIm),
      amountColumn(WITH_SOLVENCY),
      amountColumn({ en: "Base IM change if removed", es: "Variación del IM base sin ella" }),
      amountColumn({ en: "Total IM change if removed", es: "Variación del IM total sin ella" }),
    ],
    rows: [...rows, ["Total", null, baseIm, withSolvency(attribution, baseIm), null, null]],
    lastRowIsTotal: true,
    chart: barChart(title, tradeBars(attribution)),
  };
}

function tenorOf(factor: RiskFactor): string {
  return tenorKey(splitRiskFactor(factor).tenor) || factor;
}

const GROUPINGS = {
  curve: {
    title: { en: "Base IM by curve", es: "IM base por curva" },
    label: { en: "Curve", es: "Curva" },
    keyOf: (factor: RiskFactor): string => splitRiskFactor(factor).index,
  },
  tenor: {
    title: { en: "Base IM by tenor", es: "IM base por plazo" },
    label: { en: "Tenor", es: "Plazo" },
    keyOf: tenorOf,
  },
  factor: {
    title: { en: "Base IM by curve and tenor", es: "IM base por curva y plazo" },
    label: "Factor",
    keyOf: (factor: RiskFactor): string => factor,
  },
};

export function byFactorTable(attribution: Attribution, by: keyof typeof GROUPINGS): ReportTable {
  const { title, label, keyOf } = GROUPINGS[by];
  const groups = [...groupBy(attribution.factors, ({ factor }) => keyOf(factor))];
  if (by === "tenor") groups.sort(([left], [right]) => (tenorDays(left) || 0) - (tenorDays(right) || 0));
  const parts: ChartBar[] = groups.map(([key, own]) => ({
    label: key,
    value: sum(own.map(({ contribution }) => contribution)),
  }));
  if (attribution.margin.revaluation !== "none") parts.push({ label: BEYOND, value: attribution.beyondDeltaGamma });
  return {
    title,
    columns: [textColumn(label), amountColumn(LABELS.baseIm), amountColumn(WITH_SOLVENCY)],
    rows: [...parts, { label: "Total", value: attribution.baseIm }].map((part) => [
      part.label,
      part.value,
      withSolvency(attribution, part.value),
    ]),
    lastRowIsTotal: true,
    chart: by === "factor" ? undefined : barChart(title, parts),
  };
}

function sourceNote({ tail }: MarginSource): Text {
  if (tail.value === 0) return { en: "No loss sets a margin.", es: "No hay pérdidas que den lugar a garantía." };
  const ids = firstFew(tail.worst.filter(({ setsMargin }) => setsMargin).map(({ id }) => id));
  return tail.rule.measure === "hvar"
    ? {
        en: en`HVaR sets the margin, in the scenario ${ids}.`,
        es: es`El HVaR determina la garantía, en el escenario ${ids}.`,
      }
    : {
        en: en`ES sets the margin, in the scenarios ${ids}.`,
        es: es`El ES determina la garantía, en los escenarios ${ids}.`,
      };
}

const BY_FLOOR: Text = {
  en: "The floor sets the base IM, so each currency is shared out by its own scenarios.",
  es: "El suelo determina el IM base, por lo que cada divisa se reparte según sus propios escenarios.",
};
const READING: Text = {
  en: "A negative amount gains there and lowers the margin. The changes if removed do not add up: without a trade, other scenarios may set the margin.",
  es: "Un importe negativo es una ganancia en esos escenarios y reduce la garantía. Las variaciones sin cada operación no se pueden sumar: al retirarla, pueden ser otros los escenarios que determinen la garantía.",
};
const NO_TRADES: Text = {
  en: "Attribution by trade needs the account's CCOUPONS and CCURVES.",
  es: "El reparto por operación necesita CCOUPONS y CCURVES de la cuenta.",
};

export function attributionWarnings(day: ClearingDay, { margin }: Attribution, settings: Settings): Text[] {
  return [...marginWarnings(day, [margin], settings), ...(margin.fromTrades ? [] : [NO_TRADES])];
}

export function attributionReport(day: ClearingDay, attribution: Attribution, settings: Settings): Report {
  const { margin, byFloor, sources } = attribution;
  const ofSources = [...sources].map(([currency, source]) =>
    byFloor ? joinTexts([currency, sourceNote(source)], ": ") : sourceNote(source),
  );
  return {
    title: datedTitle({ en: `Attribution, ${margin.account}`, es: `Atribución, ${margin.account}` }, day),
    tables: [
      ...(margin.fromTrades ? [byTradeTable(day, attribution, settings)] : []),
      ...(["curve", "tenor", "factor"] as const).map((by) => byFactorTable(attribution, by)),
    ],
    notes: [...(byFloor ? [BY_FLOOR] : []), ...distinctTexts(ofSources), READING],
    warnings: attributionWarnings(day, attribution, settings),
  };
}
