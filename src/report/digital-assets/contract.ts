import { type Day, isoDay } from "../../engine/calendar/day";
import { sumDecimals } from "../../engine/decimal";
import type { AccountPnl } from "../../engine/digital-assets/daily-pnl";
import { type Expiry, EXPIRY_HOUR_UTC } from "../../engine/digital-assets/expiry";
import type { ExpiryPrice } from "../../engine/digital-assets/expiry-price";
import { AVERAGING_WINDOW, CALENDAR } from "../../engine/readings/digital-assets";
import type { Text } from "../../engine/text";
import type { Report, ReportColumn, ReportValue } from "../report";
import { readingNote, warningAbout } from "../settlement/notes";

export const NOTE: ReportColumn = { label: { en: "Note", es: "Nota" }, format: "text" };
export const ACCOUNT: ReportColumn = { label: { en: "Account", es: "Cuenta" }, format: "text" };

export function settlesOn(settlementDate: Day): Text[] {
  const day = isoDay(settlementDate);
  return [{ en: `Settles in USD on ${day}.`, es: `Se liquida en USD el ${day}.` }, readingNote(CALENDAR)];
}

export function expiryReport(expiries: readonly Expiry[]): Report {
  const title = { en: "Expiry dates (§2.3)", es: "Vencimientos (§2.3)" };
  const columns: ReportColumn[] = [
    { label: { en: "Month", es: "Mes" }, format: "text" },
    { label: { en: "Cycle", es: "Ciclo" }, format: "text" },
    { label: { en: "Expiry date", es: "Vencimiento" }, format: "date" },
    { label: { en: "Last trading", es: "Fin de negociación" }, format: "text" },
    { label: { en: "Settlement date", es: "Liquidación" }, format: "date" },
    NOTE,
  ];
  const rows = expiries.map(({ expiryDate, settlementDate, quarterly }) => [
    isoDay(expiryDate).slice(0, 7),
    quarterly ? { en: "Quarterly", es: "Trimestral" } : { en: "Monthly", es: "Mensual" },
    expiryDate,
    `${EXPIRY_HOUR_UTC}:00 UTC`,
    settlementDate,
    quarterly ? null : { en: "Only if the trading venue lists it", es: "Solo si el mercado lo abre" },
  ]);
  const closed = expiries.filter((expiry) => expiry.onClosingDay).map((expiry) => isoDay(expiry.expiryDate));
  return {
    title,
    tables: [{ title, columns, rows }],
    notes: [readingNote(CALENDAR)],
    warnings: warningAbout(closed, {
      en: "Not a business day, and the conditions do not move it",
      es: "No es día hábil y las condiciones no lo trasladan",
    }),
  };
}

export function expiryPriceReport(price: ExpiryPrice): Report {
  const title = { en: "Settlement price at expiry (§2.5)", es: "Precio de liquidación a vencimiento (§2.5)" };
  const columns: ReportColumn[] = [
    { label: { en: "Expiry date", es: "Vencimiento" }, format: "text" },
    { label: { en: "Prices left out", es: "Precios excluidos" }, format: "integer" },
    { label: { en: "Prices averaged", es: "Precios promediados" }, format: "integer" },
    { label: { en: "Empty minutes", es: "Minutos sin precio" }, format: "integer" },
    { label: { en: "Sum of prices", es: "Suma de precios" }, format: "amount" },
    NOTE,
    { label: { en: "Expiry price", es: "Precio a vencimiento" }, format: "amount" },
  ];
  const counts = [price.pricesOutside, price.pricesAveraged, price.minutesWithoutPrice];
  const rows = [[isoDay(price.expiryDate), ...counts, price.total.toNumber(), null, price.average.toNumber()]];
  const gaps = price.minutesWithoutPrice;
  return {
    title,
    tables: [{ title, columns, rows, lastRowIsTotal: true }],
    notes: [readingNote(AVERAGING_WINDOW)],
    warnings:
      gaps === 0
        ? []
        : [{ en: `No price in ${gaps} of the 60 minutes.`, es: `Sin precio en ${gaps} de los 60 minutos.` }],
  };
}

export function dailyPnlReport(accounts: readonly AccountPnl[], settlementDate?: Day): Report {
  const title = { en: "Daily profit and loss (§2.7)", es: "Pérdidas y ganancias diarias (§2.7)" };
  const columns: ReportColumn[] = [
    ACCOUNT,
    { label: { en: "Contract", es: "Contrato" }, format: "text" },
    { label: { en: "Closing position", es: "Posición final" }, format: "integer" },
    { label: { en: "Carried", es: "Posición anterior" }, format: "amount" },
    { label: { en: "Traded today", es: "Operaciones del día" }, format: "amount" },
    NOTE,
    { label: { en: "P&L", es: "PyG" }, format: "amount" },
  ];
  const rows = accounts.flatMap(({ account, contracts, pnl }): ReportValue[][] => [
    ...contracts.map((line) => {
      const figures = [line.closingContracts, line.carriedPnl, line.tradedPnl].map((figure) => figure.toNumber());
      return [account, line.contract, ...figures, null, line.pnl.toNumber()];
    }),
    ...(contracts.length > 1
      ? [[account, null, null, null, null, { en: "Net for the account", es: "Neto de la cuenta" }, pnl.toNumber()]]
      : []),
  ]);
  const total = ["Total", null, null, null, null, null, sumDecimals(accounts.map(({ pnl }) => pnl)).toNumber()];
  const notes = settlementDate === undefined ? [] : settlesOn(settlementDate);
  return { title, tables: [{ title, columns, rows: [...rows, total], lastRowIsTotal: true }], notes, warnings: [] };
}
