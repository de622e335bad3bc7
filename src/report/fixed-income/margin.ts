import { isoDay } from "../../engine/calendar/day";
import type { AccountMargin } from "../../engine/fixed-income/account-margin";
import { marginReadings } from "../../engine/readings/fixed-income";
import type { Text } from "../../engine/text";
import type { Report } from "../report";
import { readingNote, warningAbout } from "../settlement/notes";
import { type Detail, MARGIN_COLUMNS, marginRows } from "./margin-rows";
import { marginWarnings } from "./margin-warnings";

const SHORTENED = { en: "Too many ISINs to show every step.", es: "Demasiados ISIN para mostrar cada paso." };

function basisNotes({ account, discounting, holdings }: AccountMargin): Text[] {
  const [today, tomorrow] = [isoDay(account.calculationDate), isoDay(discounting.nextBusinessDay)];
  const type = account.accountType === "GROSS" ? { en: "Gross", es: "bruto" } : { en: "Net", es: "neto" };
  const withoutCoupons = holdings.filter(
    ({ security, lots }) =>
      !security.annualCouponPercent &&
      !account.coupons?.has(security.isin) &&
      lots.some((lot) => lot.kind !== "OUTRIGHT" && lot.settlementDate >= discounting.nextBusinessDay),
  );
  return [
    {
      en: `${type.en} account. Scenario 1 has every trade, 2 drops ${today}, 3 also drops ${tomorrow}.`,
      es: `Cuenta en ${type.es}. El escenario 1 lo incluye todo, el 2 excluye ${today} y el 3 también ${tomorrow}.`,
    },
    ...warningAbout(
      withoutCoupons.map(({ security }) => security.isin),
      { en: "No coupon given, so none is counted", es: "Sin cupones indicados, no se cuenta ninguno" },
    ),
  ];
}

export function marginReport(margin: AccountMargin, detail: Detail = "scenarios"): Report {
  return {
    title: { en: "Fixed-income margin", es: "Garantía de renta fija" },
    tables: [
      {
        title: { en: "Working (C-VRF-02/2024)", es: "Cálculo (C-VRF-02/2024)" },
        columns: MARGIN_COLUMNS,
        rows: marginRows(margin, detail),
        lastRowIsTotal: true,
      },
    ],
    notes: [
      ...basisNotes(margin),
      ...marginReadings(margin).map(readingNote),
      ...(detail === "scenarios" ? [] : [SHORTENED]),
    ],
    warnings: marginWarnings(margin),
  };
}

/** About 70,000 cells. */
const MOST_SPILLED_LINES = 5000;

/** As much of the working as Excel can take. The total is the same at every level of detail. */
export function spillableMarginReport(margin: AccountMargin): Report {
  const { trades, failed, held } = margin;
  const worstLines = trades.isins.length + 2 * trades.offsets.length + failed.isins.length + held.isins.length;
  const allLines = worstLines + 2 * trades.isins.length;
  const detail = allLines <= MOST_SPILLED_LINES ? "scenarios" : worstLines <= MOST_SPILLED_LINES ? "worst" : "blocks";
  return marginReport(margin, detail);
}
