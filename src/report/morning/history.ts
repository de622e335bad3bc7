import { isoDay } from "../../engine/calendar/day";
import { groupBy, sum, sumIfKnown } from "../../engine/collections";
import { applicable, en, english, es, firstFew, joinTexts, type Text } from "../../engine/text";
import type { HistoryAccount, HistoryDay } from "../../reconcile/history";
import { difference } from "../../session/analytics/changed-margin";
import { amountColumn, CHANGE, EUROS, textColumn } from "../analytics/comparison";
import { LABELS } from "../irs/labels";
import type { LineChart, Report, ReportTable } from "../report";
import { DATE_COLUMN, OUTCOME_WORDS, VERDICT_COLUMN } from "./labels";

type Figure = Exclude<keyof HistoryAccount, "account" | "outcome">;
type Series = (number | null)[];

const UNCOVERED: Text = { en: "Uncovered loss", es: "Pérdida no cubierta" };
const PREVIOUS_IM: Text = { en: "Previous day's IM", es: "IM del día anterior" };
const NOTES: readonly Text[] = [
  {
    en: "The figures are ours, in euros. A positive VM or PAI is received. Both need the previous business day's files.",
    es: "Las cifras son las nuestras, en euros. Un VM o un PAI positivo se cobra. Ambos necesitan los ficheros del día hábil anterior.",
  },
  {
    en: "A coupon or a consideration leaves the NPV when it is paid, and so shows in the VM. The loss is net of them.",
    es: "Un cupón o un pago adicional sale del NPV al pagarse, y por eso aparece en el VM. La pérdida es neta de ellos.",
  },
  {
    en: "A breach, marked on the charts, is BME's own back-test: a loss over the margin period that the base IM of its first day did not cover.",
    es: "Un exceso, señalado en los gráficos, es el de la prueba retrospectiva de BME: una pérdida en el periodo de riesgo que no cubrió el IM base de su primer día.",
  },
];

/** The history of one account alone. */
function narrowed(days: readonly HistoryDay[], account: string): HistoryDay[] {
  return days.map((day) => {
    const accounts = day.accounts.filter((each) => each.account === account);
    const breaches = day.breaches?.filter((breach) => breach.account === account) ?? null;
    return { ...day, accounts, breaches, outcome: accounts.at(0)?.outcome ?? "nothing" };
  });
}

function seriesOf(days: readonly HistoryDay[], figure: Figure): Series {
  return days.map(({ accounts }) => (accounts.length > 0 ? sumIfKnown(accounts.map((each) => each[figure])) : null));
}

function chartOf(days: readonly HistoryDay[], title: Text, series: LineChart["series"]): LineChart {
  const x = days.map(({ date }) => date);
  return { kind: "line", title, valueLabel: EUROS, valueFormat: "amount", x, xFormat: "date", series };
}

function dayTables(days: readonly HistoryDay[]): ReportTable[] {
  const figures = ["totalIm", "baseIm", "psa", "vm", "pai", "paid"] as const;
  const [totalIm, baseIm, psa, vm, pai, paid] = figures.map((figure) => seriesOf(days, figure));
  const previousIm = days.map(({ gap }, day) => (day === 0 || gap.length > 0 ? null : totalIm[day - 1]));
  const marked = days.map(({ breaches }) => Boolean(breaches?.length));
  const loss = vm.map((amount, day) => difference(sumIfKnown([amount, paid[day]]), 0));
  const share = (day: number): number | null =>
    loss[day] !== null && previousIm[day] ? Math.round((1e4 * Math.max(0, loss[day])) / previousIm[day]) / 1e4 : null;
  const margin: ReportTable = {
    title: { en: "Initial margin by day", es: "Garantía inicial por día" },
    columns: [DATE_COLUMN, VERDICT_COLUMN, ...[LABELS.totalIm, CHANGE].map(amountColumn)],
    rows: days.map(({ date, outcome }, day) => [
      date,
      OUTCOME_WORDS[outcome],
      totalIm[day],
      difference(previousIm[day], totalIm[day]),
    ]),
    chart: chartOf(days, { en: "Initial margin and its parts", es: "La garantía inicial y sus componentes" }, [
      { label: LABELS.totalIm, values: totalIm, marked },
      { label: LABELS.baseIm, values: baseIm },
      { label: LABELS.psa, values: psa },
    ]),
  };
  const cash: ReportTable = {
    title: { en: "Variation margin by day", es: "Variation margin por día" },
    columns: [
      DATE_COLUMN,
      ...["VM", "PAI", { en: "Coupons", es: "Cupones" }, PREVIOUS_IM].map(amountColumn),
      { label: { en: "Loss over that IM", es: "Pérdida sobre ese IM" }, format: "percent" },
    ],
    rows: days.map(({ date }, day) => [date, vm[day], pai[day], paid[day], previousIm[day], share(day)]),
    chart: chartOf(days, { en: "VM against the previous day's IM", es: "El VM frente al IM del día anterior" }, [
      { label: { en: "VM paid, net of coupons", es: "VM pagado, neto de cupones" }, values: loss, marked },
      { label: PREVIOUS_IM, values: previousIm },
    ]),
  };
  return [margin, cash].map((table) => ({ ...table, sortable: true, selectable: true }));
}

function breachTable(days: readonly HistoryDay[]): ReportTable {
  return {
    title: { en: "Back-test breaches", es: "Excesos en la prueba retrospectiva" },
    columns: [DATE_COLUMN, textColumn(LABELS.account), amountColumn(UNCOVERED)],
    rows: days.flatMap(({ date, breaches }) => breaches?.map(({ account, amount }) => [date, account, amount]) ?? []),
    selectable: true,
  };
}

/** Each account's figures on each day, for a sheet to filter. */
function accountDaysTable(days: readonly HistoryDay[]): ReportTable {
  const labels = [LABELS.npv, "VM", "PAI", LABELS.baseIm, LABELS.psa, LABELS.totalIm];
  return {
    title: { en: "By day and account", es: "Por día y cuenta" },
    columns: [DATE_COLUMN, textColumn(LABELS.account), ...labels.map(amountColumn), VERDICT_COLUMN],
    rows: days.flatMap(({ date, accounts }) =>
      accounts.map(({ account, npv, vm, pai, baseIm, psa, totalIm, outcome }) => [
        ...[date, account, npv, vm, pai, baseIm, psa, totalIm],
        OUTCOME_WORDS[outcome],
      ]),
    ),
  };
}

/** The answers in a line each: how the margin moved, and whether it was ever breached. */
export function historySummary(all: readonly HistoryDay[], account?: string): Text[] {
  const days = account === undefined ? all : narrowed(all, account);
  const known = seriesOf(days, "totalIm").filter((total) => total !== null);
  const [first, last, peak] = [known[0], known[known.length - 1], Math.max(...known)];
  const [tested, count] = [days.filter(({ breaches }) => breaches).length, days.length];
  const breaches = sum(days.map((day) => day.breaches?.length ?? 0));
  const broken = days.filter(({ outcome }) => outcome === "breaks").length;
  const matched = days.filter(({ outcome }) => outcome === "matched").length;
  return applicable(
    known.length > 1 && {
      en: en`Total IM went from EUR ${first} to ${last}. Its peak was ${peak}.`,
      es: es`El IM total pasó de ${first} a ${last} EUR. Su máximo fue de ${peak}.`,
    },
    tested === 0
      ? {
          en: "Back-test breaches are unknown without CBACKTESTING.",
          es: "Sin CBACKTESTING no se conocen los excesos en la prueba retrospectiva.",
        }
      : {
          en: `Back-test breaches: ${breaches}. Days with BME's back-test: ${tested} of ${count}.`,
          es: `Excesos en la prueba retrospectiva: ${breaches}. Días con la prueba de BME: ${tested} de ${count}.`,
        },
    {
      en: `Days that match: ${matched}. With breaks: ${broken}. Not fully checked: ${count - matched - broken}.`,
      es: `Días que coinciden: ${matched}. Con diferencias: ${broken}. Sin comprobar del todo: ${count - matched - broken}.`,
    },
  );
}

function historyWarnings(days: readonly HistoryDay[]): Text[] {
  const lacking = days.flatMap(({ gap }) => gap);
  const dated = days.flatMap(({ date, warnings }) => warnings.map((warning) => ({ date, warning })));
  return applicable(
    lacking.length > 0 && {
      en: en`There are no files for these business days: ${firstFew(lacking, isoDay, { most: 10 })}.`,
      es: es`No hay ficheros de estos días hábiles: ${firstFew(lacking, isoDay, { most: 10 })}.`,
    },
    ...[...groupBy(dated, ({ warning }) => english(warning)).values()].map((alike) =>
      joinTexts([firstFew(alike, ({ date }) => isoDay(date), { most: 3 }), alike[0].warning], ": "),
    ),
  );
}

/** Of one account, or of them all added up. */
export function historyReport(all: readonly HistoryDay[], account?: string): Report {
  const days = account === undefined ? all : narrowed(all, account);
  const span = [all[0], all[all.length - 1]].map(({ date }) => isoDay(date));
  const title = { en: `History, ${span.join(" to ")}`, es: `Histórico, del ${span.join(" al ")}` };
  return {
    title: joinTexts(applicable(title, account), ", "),
    tables: [breachTable(days), ...dayTables(days)].filter(({ rows }) => rows.length > 0),
    notes: NOTES,
    warnings: historyWarnings(days),
  };
}

/** All of it, for the terminal and for the one history sheet. */
export function wholeHistoryReport(days: readonly HistoryDay[]): Report {
  const report = historyReport(days);
  return { ...report, tables: [...report.tables, accountDaysTable(days)], notes: [...historySummary(days), ...NOTES] };
}
