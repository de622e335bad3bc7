import { checkRegistration } from "../../engine/fixed-income/registration/register";
import { LEGS, LIMITS, MASTER_DATA } from "../../formats/own/registration";
import { tableFromCells } from "../../formats/table-from-cells";
import { REGISTRATION_EXAMPLE as EXAMPLE } from "../../help/fixed-income-examples";
import { registrationReport } from "../../report/fixed-income/registration";
import type { Report } from "../../report/report";
import { readRegistration } from "../../session/fixed-income/registration";
import type { Template } from "../template";
import { exampleDay, StackedSheet } from "./stacked-sheet";

function exampleReport(): Report {
  const tables = {
    legs: tableFromCells(EXAMPLE.legs, LEGS, "legs"),
    limits: tableFromCells(EXAMPLE.limits, LIMITS, "limits"),
    masterData: tableFromCells(EXAMPLE.masterData, MASTER_DATA, "masterData"),
  };
  const request = readRegistration(tables, exampleDay(EXAMPLE.registrationDate), EXAMPLE.maximumTermDays);
  return registrationReport(request, checkRegistration(request));
}

export const REGISTRATION_TEMPLATE: Template = {
  id: "repo-registration",
  title: { en: "Repo registration", es: "Registro de repos" },
  summary: {
    en: "Check Iberclear legs before sending them: accepted, pending or rejected, and why.",
    es: "Compruebe las patas de Iberclear antes de enviarlas: aceptada, pendiente o rechazada, y por qué.",
  },
  plan() {
    const sheet = new StackedSheet(
      "Repo registration",
      "Repo registration (C-VRF-06/2023)",
      "Each leg's verdict is at the foot of the sheet.",
    );
    const [date, term] = sheet.values(
      ["Registration date", EXAMPLE.registrationDate, "date"],
      ["Longest term, days", EXAMPLE.maximumTermDays, "integer"],
    );
    const legs = sheet.headedTable("Legs", EXAMPLE.legs, {
      Nominal: "amount",
      Cash: "amount",
      "Trade date": "date",
      "Settlement date": "date",
      Risk: "amount",
    });
    const limits = sheet.headedTable("Limits still free", EXAMPLE.limits, {
      "Risk limit": "amount",
      "Position limit": "amount",
    });
    const masterData = sheet.headedTable("Master data: three lists", EXAMPLE.masterData);
    sheet.heading("Verdicts");
    sheet.result("REPO_CHECK", [legs, date, term, limits, masterData], exampleReport());
    return sheet.plan();
  },
};
