import { addBusinessDays } from "../engine/calendar/business-calendar";
import type { Day } from "../engine/calendar/day";
import { TARGET } from "../engine/calendar/target";
import { sumIfKnown } from "../engine/collections";
import { ifAvailable } from "../engine/input-error";
import { applicable, distinctTexts, en, english, es, type Text } from "../engine/text";
import type { ReadOptions } from "../formats/file-format";
import type { InputFile } from "../formats/input-file";
import { type ClearingDay, warningsOf } from "../session/clearing-day";
import { eachDay, filesByDay } from "../session/day-by-day";
import { misfitWarning } from "../session/irs/conventions/warnings";
import type { DailyCash } from "../session/irs/daily-cash";
import { spotEuroRate } from "../session/irs/exchange-rates";
import { nothingKnown } from "../session/load-days";
import { previousDayOf } from "../session/loading/previous-close";
import type { SkippedFile } from "../session/loading/read-files";
import type { Settings } from "../session/settings";
import type { Findings } from "./check";
import { BACK_TEST_BREACH } from "./irs/back-test";
import { reconcileDay } from "./reconcile-day";
import { type AccountStatement, statementsOf } from "./statement";
import { type Verdict, verdictOf } from "./verdict";

/** Our own figures, in euros. Null is what the files cannot give. */
export interface HistoryAccount {
  readonly account: string;
  readonly outcome: Verdict["outcome"];
  readonly npv: number | null;
  /** Positive is received by the member. Null, as is `pai`, without the previous business day. */
  readonly vm: number | null;
  readonly pai: number | null;
  /** Coupons and considerations paid that day. They leave the NPV, so the VM holds their opposite. */
  readonly paid: number | null;
  readonly baseIm: number | null;
  readonly psa: number | null;
  readonly totalIm: number | null;
}

/** One day of a history. Amounts are in euros. */
export interface HistoryDay {
  readonly date: Day;
  readonly outcome: Verdict["outcome"];
  readonly accounts: readonly HistoryAccount[];
  /** The losses that BME's back-test found uncovered. Null without its CBACKTESTING. */
  readonly breaches: readonly { readonly account: string; readonly amount: number }[] | null;
  /** The TARGET business days that are lacking since the day before it in the history. */
  readonly gap: readonly Day[];
  readonly warnings: readonly Text[];
}

function accountOf(day: ClearingDay, { account, outcome, margin, cash }: AccountStatement): HistoryAccount {
  const inEuros = (figure: "variationMargin" | "priceAlignmentInterest" | "paidToday"): number | null => {
    const converted = (ofCurrency: DailyCash): number | null => {
      const [amount, rate] = [ofCurrency[figure], ifAvailable(() => spotEuroRate(day, ofCurrency.currency))];
      return amount === null || rate === undefined || ofCurrency.isPreviousNpvReported ? null : amount * rate;
    };
    return cash.length > 0 ? sumIfKnown(cash.map(converted)) : null;
  };
  const { npv = null, baseIm = null, psa = null, totalIm = null } = margin ?? {};
  const [vm, pai] = [inEuros("variationMargin"), inEuros("priceAlignmentInterest")];
  return { account, outcome, npv, vm, pai, paid: inEuros("paidToday"), baseIm, psa, totalIm };
}

function breachesOf(day: ClearingDay, findings: readonly Findings[]): HistoryDay["breaches"] {
  if (!day.tables.some(({ name }) => name === "CBACKTESTING")) return null;
  return findings.flatMap(({ alerts = [] }) =>
    alerts.filter(({ title }) => english(title) === english(BACK_TEST_BREACH)),
  );
}

function businessDaysBetween(earlier: Day, later: Day): Day[] {
  const between: Day[] = [];
  for (let day = earlier; (day = addBusinessDays(TARGET, day, 1)) < later;) between.push(day);
  return between;
}

/** The back-test starts one MPOR ago, which is never this many sessions. */
const SESSIONS_OF_TOTALS = 20;

function totalsAlone(day: ClearingDay): ClearingDay {
  return { ...day, tables: day.tables.filter(({ name }) => name === "CTOTALINITIALMARGIN") };
}

/** A day that is opened comes with the one before alone, and so cannot show these. */
function backTestCauses(findings: readonly Findings[]): Text[] {
  return findings
    .flatMap(({ checks }) => checks)
    .filter(({ status, cell }) => status === "break" && cell?.table === "CBACKTESTING")
    .map(({ account, measure, reported, ours }) => ({
      en: en`${account}, ${measure}: BME reports ${Number(reported)}, but its other figures give ${Number(ours)}.`,
      es: es`${account}, ${measure}: BME indica ${Number(reported)}, pero sus otras cifras dan ${Number(ours)}.`,
    }));
}

/** The results of days that come oldest first. Only the day before is held whole beside the one being worked. */
export async function historyOf(
  days: AsyncIterable<ClearingDay> | Iterable<ClearingDay>,
  chosen: Settings = {},
  onDay?: (done: readonly HistoryDay[]) => void,
): Promise<HistoryDay[]> {
  // A history shows each day's verdict, and its causes only when the day is opened.
  const settings = { ...chosen, skipCauses: true };
  const results: HistoryDay[] = [];
  let before: ClearingDay[] = [];
  for await (const day of days) {
    const { date } = day;
    if (date === null) continue;
    const findings = await reconcileDay(day, settings, before);
    const statements = statementsOf(day, findings, settings, previousDayOf(day, before));
    const gaps = statements.flatMap((statement) => statement.gaps.map(({ text }) => text));
    const { outcome, fileFaults } = verdictOf(findings);
    results.push({
      date,
      outcome,
      accounts: statements.map((statement) => accountOf(day, statement)),
      breaches: breachesOf(day, findings),
      gap: businessDaysBetween(results.at(-1)?.date ?? date, date),
      warnings: distinctTexts(
        applicable(
          ...warningsOf(day),
          ...fileFaults,
          ...backTestCauses(findings),
          ...gaps,
          misfitWarning(day, settings),
        ),
      ),
    });
    before = [...before.slice(-SESSIONS_OF_TOTALS).map(totalsAlone), day];
    onDay?.(results);
  }
  return results;
}

/** The history of every day that some files hold. A faulty file is refused, as in any load. */
export async function historyOfFiles(
  files: readonly InputFile[],
  settings: Settings = {},
  options: ReadOptions = {},
  onDay?: (fraction: number, date: Day) => void,
): Promise<{ days: HistoryDay[]; skipped: SkippedFile[] }> {
  const { days, skipped } = await filesByDay(files, options);
  if (days.length === 0) throw nothingKnown(skipped);
  const tell = ({ length }: readonly HistoryDay[]): void => onDay?.(length / days.length, days[length - 1].date);
  return { days: await historyOf(eachDay(files, days, options), settings, tell), skipped };
}
