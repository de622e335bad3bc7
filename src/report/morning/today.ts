import { isoDay } from "../../engine/calendar/day";
import { groupBy, sumIfKnown } from "../../engine/collections";
import { InputError, resultOrFault } from "../../engine/input-error";
import { applicable, distinctTexts, en, es, firstFew, type Text } from "../../engine/text";
import type { Findings } from "../../reconcile/check";
import { isCurrencyRow, reportedRows } from "../../reconcile/irs/reported";
import { usableDay } from "../../reconcile/irs/usable-day";
import { type AccountStatement, statementsOf } from "../../reconcile/statement";
import { verdictOf } from "../../reconcile/verdict";
import { difference, marginOrEmpty } from "../../session/analytics/changed-margin";
import type { ClearingDay } from "../../session/clearing-day";
import { type CouponDue, couponsAhead } from "../../session/irs/coupons-ahead";
import { type DailyCash, sessionsAround } from "../../session/irs/daily-cash";
import { inOurSigns } from "../../session/irs/conventions/our-signs";
import { hasSwapRisk } from "../../session/irs/swap-risk";
import { collateralCoverOf } from "../../session/listed/collateral-cover";
import type { Settings } from "../../session/settings";
import { amountColumn, CHANGE, marginWarnings, textColumn, TRADE } from "../analytics/comparison";
import { datedTitle, LABELS } from "../irs/labels";
import { type Report, type ReportTable, withTotals } from "../report";
import { DATE_COLUMN, OUTCOME_WORDS, VERDICT_COLUMN } from "./labels";

/** One of the member's figures, to be read at a glance. */
export interface Headline {
  readonly label: Text;
  /** Null is unknown. */
  readonly amount: number | null;
  readonly currency: string;
  readonly detail: Text;
}

export interface Today {
  readonly headlines: readonly Headline[];
  readonly report: Report;
}

const ACCOUNT = textColumn(LABELS.account);
const CURRENCY = textColumn({ en: "Currency", es: "Divisa" });
const SHORTFALL: Text = { en: "Collateral shortfall", es: "Déficit de colateral" };
const SIGNS: Text = {
  en: "The figures are ours. A positive amount is received, a negative one paid, and a dash is unknown. The net leaves out initial margin, which collateral covers.",
  es: "Las cifras son las nuestras. Un importe positivo se cobra, uno negativo se paga y un guion indica que no se conoce. El neto no incluye la garantía inicial, que se cubre con colateral.",
};
const FROM_BME: Text = {
  en: "The previous day is not loaded, so VM, PAI and the change in IM start from BME's own D-1 figures.",
  es: "No se ha cargado el día anterior, por lo que el VM, el PAI y la variación del IM parten de las cifras de D-1 de BME.",
};

/** Ours if the previous day is loaded, else BME's. */
function previousTotalIm(day: ClearingDay, account: string, settings: Settings, previous?: ClearingDay): number | null {
  const ours =
    previous && hasSwapRisk(previous)
      ? resultOrFault(() => marginOrEmpty(usableDay(previous, settings).day, account, settings))
      : null;
  if (ours && !(ours instanceof InputError) && ours.totalIm !== null) return ours.totalIm;
  const totals = reportedRows(inOurSigns(day, settings), "CTOTALINITIALMARGIN", account).find(
    (row) => !isCurrencyRow(row),
  );
  return totals?.optionalNumber("IM Total D-1") ?? null;
}

const swapCash = (cash: DailyCash): (number | null)[] => [
  cash.variationMargin,
  cash.priceAlignmentInterest,
  cash.couponsDue,
];
const allCash = (cash: DailyCash): (number | null)[] => [...swapCash(cash), cash.considerationsDue];

function cashTable(currency: string, cash: readonly DailyCash[], date: string): ReportTable {
  const labels = ["VM", "PAI", { en: "Coupons", es: "Cupones" }, { en: "Considerations", es: "Pagos adicionales" }];
  return withTotals({
    title: { en: `Cash on ${date}, in ${currency}`, es: `Efectivo del ${date}, en ${currency}` },
    columns: [ACCOUNT, ...[...labels, { en: "Net", es: "Neto" }].map(amountColumn)],
    rows: cash.map((each) => [each.account, ...allCash(each), sumIfKnown(allCash(each))]),
    sortable: true,
  });
}

/** Many members have no considerations and get no such file, so the rest is still added up, and said to be only that. */
function cashHeadline(currency: string, cash: readonly DailyCash[], date: string): Headline {
  const whole = sumIfKnown(cash.flatMap(allCash));
  const net = whole ?? sumIfKnown(cash.flatMap(swapCash));
  if (net === null) {
    const detail = cash.some(({ previousNpv }) => previousNpv === null)
      ? { en: "Needs the previous day's files", es: "Hacen falta los ficheros del día anterior" }
      : { en: "See the warnings below", es: "Vea los avisos más abajo" };
    return { label: { en: "Net cash", es: "Efectivo neto" }, amount: null, currency, detail };
  }
  const label =
    net < 0
      ? { en: `To pay on ${date}`, es: `A pagar el ${date}` }
      : { en: `To receive on ${date}`, es: `A cobrar el ${date}` };
  const detail =
    whole === null
      ? {
          en: "Without considerations, which need CCONSIDERATIONS",
          es: "Sin los pagos adicionales, que necesitan CCONSIDERATIONS",
        }
      : { en: "VM, PAI, coupons and considerations", es: "VM, PAI, cupones y pagos adicionales" };
  return { label, amount: Math.abs(net), currency, detail };
}

function marginHeadline(amount: number | null, change: number | null): Headline {
  const size = Math.abs(change ?? 0);
  const detail =
    change === null
      ? { en: "Its change is unknown", es: "No se conoce su variación" }
      : change < 0
        ? { en: en`Down ${size} on the day`, es: es`Baja ${size} en el día` }
        : { en: en`Up ${size} on the day`, es: es`Sube ${size} en el día` };
  return { label: LABELS.totalIm, amount, currency: "EUR", detail };
}

function collateralOf(day: ClearingDay): { headlines: Headline[]; table: ReportTable } {
  const covers = collateralCoverOf(day).map((cover) => {
    const lacking = difference(cover.posted, cover.required);
    return { ...cover, shortfall: lacking === null ? null : Math.max(0, lacking) };
  });
  // One account's excess does not cover another's shortfall.
  const headlines = [...groupBy(covers, ({ currency }) => currency)].map(([currency, own]) => ({
    label: SHORTFALL,
    amount: sumIfKnown(own.map(({ shortfall }) => shortfall)),
    currency,
    detail: { en: "BME's figures, for every segment", es: "Cifras de BME, de todos los segmentos" },
  }));
  const detail = {
    en: "Needs CCPACCOUNTSETTL or CACCOUNTSETTLCCP",
    es: "Hace falta CCPACCOUNTSETTL o CACCOUNTSETTLCCP",
  };
  const labels = [
    { en: "Required", es: "Exigido" },
    { en: "Posted", es: "Depositado" },
    { en: "Shortfall", es: "Déficit" },
  ];
  return {
    headlines: covers.length > 0 ? headlines : [{ label: SHORTFALL, amount: null, currency: "", detail }],
    table: {
      title: { en: "Collateral, as BME reports it", es: "Colateral, según BME" },
      columns: [ACCOUNT, CURRENCY, ...labels.map(amountColumn)],
      rows: covers.map(({ account, currency, required, posted, shortfall }) => [
        account,
        currency,
        required,
        posted,
        shortfall,
      ]),
      sortable: true,
    },
  };
}

function couponsOf(
  day: ClearingDay,
  statements: readonly AccountStatement[],
  settings: Settings,
): { table: ReportTable; notes: Text[] } {
  const byAccount = statements.map(({ account, margin }) =>
    margin?.fromTrades ? resultOrFault(() => couponsAhead(day, account, settings)) : null,
  );
  const due = byAccount.flatMap((coupons): CouponDue[] => (Array.isArray(coupons) ? coupons : []));
  const unknown = statements.filter((_, position) => !Array.isArray(byAccount[position])).map(({ account }) => account);
  const fixed = due.filter(({ isFixed }) => isFixed).sort((left, right) => left.paymentDay - right.paymentDay);
  const open = due.length - fixed.length;
  return {
    table: {
      title: {
        en: "Fixed coupons due in the next ten business days",
        es: "Cupones ya fijados de los próximos diez días hábiles",
      },
      columns: [DATE_COLUMN, ACCOUNT, textColumn(TRADE), CURRENCY, amountColumn({ en: "Amount", es: "Importe" })],
      rows: fixed.map(({ paymentDay, account, trade, currency, amount }) => [
        paymentDay,
        account,
        trade,
        currency,
        amount,
      ]),
      sortable: true,
    },
    notes: applicable(
      due.length + unknown.length === 0 && {
        en: "No coupon falls due in the next ten business days.",
        es: "No vence ningún cupón en los próximos diez días hábiles.",
      },
      open > 0 && {
        en: `Coupons that also fall due in the next ten business days, but are not fixed yet: ${open}.`,
        es: `Cupones que también vencen en los próximos diez días hábiles, pero aún no están fijados: ${open}.`,
      },
      unknown.length > 0 && {
        en: en`The coupons due are unknown for ${firstFew(unknown)}, whose trades could not be valued.`,
        es: es`No se conocen los próximos cupones de ${firstFew(unknown)}, cuyas operaciones no se han podido valorar.`,
      },
    ),
  };
}

/** What the member has to cover and to settle after one session. `previous` is the business day before. */
export function todayOf(
  day: ClearingDay,
  findings: readonly Findings[],
  settings: Settings,
  previous?: ClearingDay,
): Today {
  const statements = statementsOf(day, findings, settings, previous);
  const totals = statements.map(({ margin }) => margin?.totalIm ?? null);
  const changes = statements.map(({ account }, row) =>
    difference(previousTotalIm(day, account, settings, previous), totals[row]),
  );
  const margins = withTotals({
    title: { en: "Initial margin, in euros", es: "Garantía inicial, en euros" },
    columns: [ACCOUNT, VERDICT_COLUMN, ...[LABELS.totalIm, CHANGE].map(amountColumn)],
    rows: statements.map(({ account, outcome }, row) => [account, OUTCOME_WORDS[outcome], totals[row], changes[row]]),
    sortable: true,
  });
  const member = margins.rows[statements.length].with(1, OUTCOME_WORDS[verdictOf(findings).outcome]);
  const cash = statements.flatMap((statement) => statement.cash);
  const byCurrency = [...groupBy(cash, ({ currency }) => currency)];
  const settles = isoDay(sessionsAround(day).next);
  const [collateral, coupons] = [collateralOf(day), couponsOf(day, statements, settings)];
  const tables = [
    ...byCurrency.map(([currency, own]) => cashTable(currency, own, settles)),
    { ...margins, rows: margins.rows.with(-1, member) },
    collateral.table,
    coupons.table,
  ];
  const gaps = statements.flatMap((statement) => statement.gaps);
  return {
    headlines: [
      ...byCurrency.map(([currency, own]) => cashHeadline(currency, own, settles)),
      marginHeadline(sumIfKnown(totals), sumIfKnown(changes)),
      ...collateral.headlines,
    ],
    report: {
      title: datedTitle({ en: "Swap accounts", es: "Cuentas de swaps" }, day),
      tables: tables.filter(({ rows }) => rows.length > 0),
      notes: applicable(
        ...coupons.notes,
        SIGNS,
        cash.some(({ isPreviousNpvReported }) => isPreviousNpvReported) && FROM_BME,
      ),
      warnings: distinctTexts([
        ...marginWarnings(
          day,
          statements.flatMap(({ margin }) => margin ?? []),
          settings,
        ),
        ...gaps.map(({ text }) => ({ en: en`Not worked out: ${text}.`, es: es`Sin calcular: ${text}.` })),
      ]),
    },
  };
}
