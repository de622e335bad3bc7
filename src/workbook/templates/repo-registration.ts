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
      { en: "Repo registration", es: "Registro de repos" },
      { en: "Repo registration (C-VRF-06/2023)", es: "Registro de repos (C-VRF-06/2023)" },
      {
        en: "Each leg's verdict is at the foot of the sheet.",
        es: "El resultado de cada pata está al pie de la hoja.",
      },
    );
    const [date, term] = sheet.values(
      [{ en: "Registration date", es: "Fecha de registro" }, EXAMPLE.registrationDate, "date"],
      [{ en: "Longest term, days", es: "Plazo máximo, en días" }, EXAMPLE.maximumTermDays, "integer"],
    );
    const legs = sheet.headedTable({ en: "Legs", es: "Patas" }, EXAMPLE.legs, {
      Nominal: "amount",
      Cash: "amount",
      "Trade date": "date",
      "Settlement date": "date",
      Risk: "amount",
    });
    const limits = sheet.headedTable({ en: "Limits still free", es: "Límites disponibles" }, EXAMPLE.limits, {
      "Risk limit": "amount",
      "Position limit": "amount",
    });
    const masterData = sheet.headedTable(
      { en: "Master data: three lists", es: "Datos maestros: tres listas" },
      EXAMPLE.masterData,
    );
    sheet.heading({ en: "Verdicts", es: "Resultados" });
    sheet.result("REPO_CHECK", [legs, date, term, limits, masterData], exampleReport());
    return sheet.plan();
  },
};
