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
      "Fixed-income margin",
      "Fixed-income margin (C-VRF-02/2024)",
      "The working is at the foot of the sheet.",
    );
    const [date, rate, accountType, dayCount, repoCoupon] = sheet.values(
      ["Calculation date", EXAMPLE.calculationDate, "date"],
      ["Cash rate", EXAMPLE.rate, "percent"],
      ["Account type", "NET", "text"],
      ["Day count", "FORMULA", "text"],
      ["Repo coupon", "FORMULA", "text"],
    );
    const positions = sheet.headedTable("Positions", EXAMPLE.positions, {
      Nominal: "amount",
      Cash: "amount",
      "Settlement date": "date",
    });
    const securities = sheet.headedTable(
      "Securities: a dirty price, or a clean price and a coupon",
      EXAMPLE.securities,
      { Price: "ratio", "Margin rate": "percent", Maturity: "date", "Clean price": "ratio", "Annual coupon": "ratio" },
    );
    const offsets = sheet.headedTable("Offsets", EXAMPLE.offsets, {
      Priority: "integer",
      "Deltas A": "ratio",
      "Deltas B": "ratio",
      Credit: "percent",
    });
    const tranches = sheet.headedTable("Large positions", EXAMPLE.tranches, {
      "Daily volume": "amount",
      Increase: "percent",
      Multiple: "ratio",
    });
    const coupons = sheet.headedTable("Coupons", EXAMPLE.coupons, { Date: "date", Coupon: "ratio", Rate: "percent" });
    const cashItems = sheet.headedTable("Cash items: negative if you pay", EXAMPLE.cashItems, { Amount: "amount" });
    sheet.heading("Margin");
    const total = sheet.result(
      "FI_MARGIN",
      [positions, securities, date, rate, accountType, offsets, tranches, coupons, cashItems, dayCount, repoCoupon],
      exampleReport(),
    );
    sheet.headline("Total margin", total, 6);
    return sheet.plan();
  },
};
