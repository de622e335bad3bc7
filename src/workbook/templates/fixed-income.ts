import { accountMargin } from "../../engine/fixed-income/account-margin";
import { MARGIN_EXAMPLE as EXAMPLE } from "../../help/fixed-income-examples";
import { marginReport } from "../../report/fixed-income/margin";
import type { Report } from "../../report/report";
import { marginTablesOf, readMarginAccount } from "../../session/fixed-income/account";
import { readRate } from "../../session/fixed-income/curve";
import type { Template } from "../template";
import { exampleDay, StackedSheet } from "./stacked-sheet";

function exampleReport(): Report {
  const choices = { calculationDate: exampleDay(EXAMPLE.calculationDate), curve: readRate(EXAMPLE.rate, "rate") };
  return marginReport(accountMargin(readMarginAccount(marginTablesOf(EXAMPLE), choices)));
}

export const FIXED_INCOME_TEMPLATE: Template = {
  id: "fixed-income",
  title: { en: "Fixed-income margin", es: "Garantía de renta fija" },
  summary: {
    en: "An account's whole margin from its positions, prices and parameters.",
    es: "Toda la garantía de una cuenta a partir de sus posiciones, precios y parámetros.",
  },
  plan() {
    const sheet = new StackedSheet(
      { en: "Fixed-income margin", es: "Garantía de renta fija" },
      { en: "Fixed-income margin (C-VRF-02/2024)", es: "Garantía de renta fija (C-VRF-02/2024)" },
      { en: "The working is at the foot of the sheet.", es: "El cálculo está al pie de la hoja." },
    );
    const [date, rate, accountType, dayCount, repoCoupon] = sheet.values(
      [{ en: "Calculation date", es: "Fecha de cálculo" }, EXAMPLE.calculationDate, "date"],
      [{ en: "Cash rate", es: "Tipo del efectivo" }, EXAMPLE.rate, "percent"],
      [{ en: "Account type", es: "Tipo de cuenta" }, "NET", "text"],
      [{ en: "Day count", es: "Cómputo de días" }, "FORMULA", "text"],
      [{ en: "Repo coupon", es: "Cupón del repo" }, "FORMULA", "text"],
    );
    const positions = sheet.headedTable({ en: "Positions", es: "Posiciones" }, EXAMPLE.positions, {
      Nominal: "amount",
      Cash: "amount",
      "Settlement date": "date",
    });
    const securities = sheet.headedTable(
      {
        en: "Securities: a dirty price, or a clean price and a coupon",
        es: "Valores: precio con cupón corrido, o precio ex-cupón y cupón",
      },
      EXAMPLE.securities,
      { Price: "ratio", "Margin rate": "percent", Maturity: "date", "Clean price": "ratio", "Annual coupon": "ratio" },
    );
    const offsets = sheet.headedTable({ en: "Offsets", es: "Compensaciones" }, EXAMPLE.offsets, {
      Priority: "integer",
      "Deltas A": "ratio",
      "Deltas B": "ratio",
      Credit: "percent",
    });
    const tranches = sheet.headedTable({ en: "Large positions", es: "Grandes posiciones" }, EXAMPLE.tranches, {
      "Daily volume": "amount",
      Increase: "percent",
      Multiple: "ratio",
    });
    const coupons = sheet.headedTable({ en: "Coupons", es: "Cupones" }, EXAMPLE.coupons, {
      Date: "date",
      Coupon: "ratio",
      Rate: "percent",
    });
    const cashItems = sheet.headedTable(
      { en: "Cash items: negative if you pay", es: "Partidas de efectivo: negativas si son a pagar" },
      EXAMPLE.cashItems,
      { Amount: "amount" },
    );
    sheet.heading({ en: "Margin", es: "Garantía" });
    const total = sheet.result(
      "FI_MARGIN",
      [positions, securities, date, rate, accountType, offsets, tranches, coupons, cashItems, dayCount, repoCoupon],
      exampleReport(),
    );
    sheet.headline({ en: "Total margin", es: "Garantía total" }, total, 6);
    return sheet.plan();
  },
};
