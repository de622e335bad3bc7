import { MissingInputError } from "../../engine/input-error";
import { distinctTexts, sentences, type Text } from "../../engine/text";
import { listedFigures, type ListedMargin, type PortfolioMargin } from "../../session/listed/portfolio-margin";
import type { Format, Report, ReportColumn, ReportTable, ReportValue } from "../report";

export type ListedView = "ACCOUNTS" | "ARRAYS" | "SPREADS" | "OFFSETS" | "SCENARIOS";

const column = (en: string, es: string, format: Format = "amount"): ReportColumn => ({ label: { en, es }, format });

const ACCOUNT = column("Account", "Cuenta", "text");
const CURRENCY = column("Currency", "Divisa", "text");
const ARRAY = column("Array", "Matriz", "text");
const DELTAS = column("Deltas", "Deltas");
const CREDIT = column("Credit", "Descuento");
const MARGIN = column("Margin", "Garantía");

const INFERRED: Text = {
  en: "The method is inferred from BME's file layouts, without its margin circular: BME's own figure may differ.",
  es: "El método se ha inferido de los formatos de BME, sin su circular de garantías: la cifra de BME puede ser otra.",
};
const FLOORED: Text = {
  en: "A segment's arrays add up to no less than zero. Several currencies are added in euros, at the rates of CCCURRENCY.",
  es: "La suma de las matrices de un segmento no baja de cero. Varias divisas se suman en euros, al cambio de CCCURRENCY.",
};

type Segment = PortfolioMargin["segments"][number];

const BREAKDOWNS: Readonly<
  Record<
    Exclude<ListedView, "ACCOUNTS">,
    Pick<ReportTable, "title" | "columns"> & { rowsOf(segment: Segment): ReportValue[][] }
  >
> = {
  ARRAYS: {
    title: { en: "By array", es: "Por matriz" },
    columns: [
      ARRAY,
      CURRENCY,
      column("Worst scenario", "Peor escenario", "integer"),
      column("Net position", "Posición neta"),
      column("Time spreads", "Time-spreads"),
      CREDIT,
      column("Pending loss", "Pérdida pendiente"),
      MARGIN,
    ],
    rowsOf: ({ arrays }) =>
      arrays.map(({ code, currency, worst, credit, pendingLoss, finalMargin }) => [
        code,
        currency,
        worst.scenario,
        worst.netPositionMargin,
        worst.timeSpreadMargin,
        credit,
        pendingLoss,
        finalMargin,
      ]),
  },
  SPREADS: {
    title: { en: "Time spreads", es: "Time-spreads" },
    columns: [
      ARRAY,
      column("Near expiry", "Vencimiento cercano", "date"),
      column("Far expiry", "Vencimiento lejano", "date"),
      DELTAS,
      MARGIN,
    ],
    rowsOf: ({ arrays }) =>
      arrays.flatMap(({ code, worst }) =>
        worst.timeSpreads.map(({ near, far, deltas, margin }) => [code, near, far, deltas, margin]),
      ),
  },
  OFFSETS: {
    title: { en: "Offsets between arrays", es: "Compensaciones entre matrices" },
    columns: [ARRAY, column("Against", "Contra", "text"), column("Priority", "Prioridad", "integer"), DELTAS, CREDIT],
    rowsOf: ({ arrays }) =>
      arrays.flatMap(({ code, taken }) =>
        taken.map(({ against, priority, deltas, credit }) => [code, against, priority, deltas, credit]),
      ),
  },
  SCENARIOS: {
    title: { en: "Scenario margin", es: "Garantía por escenarios" },
    columns: [
      CURRENCY,
      column("HVaR", "HVaR"),
      column("ES", "ES"),
      column("Base margin", "Garantía base"),
      column("Floor", "Suelo"),
      column("Surcharge", "Sobrecoste"),
      MARGIN,
    ],
    rowsOf: ({ scenarios: part }) =>
      part
        ? [[part.currency, part.risk.hvar, part.risk.es, part.base, part.risk.floor, part.surcharge, part.margin]]
        : [],
  },
};

function breakdown(margins: readonly ListedMargin[], view: keyof typeof BREAKDOWNS): ReportTable {
  const { title, columns, rowsOf } = BREAKDOWNS[view];
  const rows = margins.flatMap(({ account, result }) =>
    (result instanceof MissingInputError ? [] : result.segments).flatMap((part) =>
      rowsOf(part).map((row) => [account, part.segment.segment ?? "", ...row]),
    ),
  );
  return { title, columns: [ACCOUNT, column("Segment", "Segmento", "text"), ...columns], rows };
}

function remarksOn({ result, before }: ListedMargin): Text[] {
  return distinctTexts(
    [result, before].flatMap((each) => (each instanceof MissingInputError ? [each.text] : (each?.doubts ?? []))),
  );
}

function accountsTable(margins: readonly ListedMargin[]): ReportTable {
  const isWhatIf = margins.some(({ before }) => before);
  const rows = margins.map((each): ReportValue[] => {
    const { margin, before, change } = listedFigures(each);
    const currency = each.result instanceof MissingInputError ? null : each.result.currency;
    return [each.account, currency, margin, ...(isWhatIf ? [before, change] : [])];
  });
  const compared = isWhatIf ? [column("Before", "Antes"), column("Change", "Variación")] : [];
  return {
    title: { en: "Accounts", es: "Cuentas" },
    columns: [ACCOUNT, CURRENCY, column("Margin (inferred)", "Garantía (inferida)"), ...compared],
    rows,
  };
}

/** With no view, the accounts and each breakdown that has a line. */
export function listedMarginReport(margins: readonly ListedMargin[], view?: ListedView): Report {
  const tableOf = (chosen: ListedView): ReportTable =>
    chosen === "ACCOUNTS" ? accountsTable(margins) : breakdown(margins, chosen);
  const breakdowns = (Object.keys(BREAKDOWNS) as ListedView[]).map(tableOf).filter(({ rows }) => rows.length > 0);
  return {
    title: { en: "Listed margin (inferred)", es: "Garantía de derivados cotizados (inferida)" },
    tables: view ? [tableOf(view)] : [accountsTable(margins), ...breakdowns],
    notes: [FLOORED],
    warnings: [
      INFERRED,
      ...margins.flatMap((each) =>
        remarksOn(each).map((remark) => sentences(each.account !== "" && `${each.account}:`, remark)),
      ),
    ],
  };
}
