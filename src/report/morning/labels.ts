import type { Text } from "../../engine/text";
import type { Verdict } from "../../reconcile/verdict";
import type { ReportColumn } from "../report";

export const VERDICT_COLUMN: ReportColumn = { label: { en: "Verdict", es: "Resultado" }, format: "status" };
export const DATE_COLUMN: ReportColumn = { label: { en: "Date", es: "Fecha" }, format: "date" };

export const OUTCOME_WORDS: Readonly<Record<Verdict["outcome"], Text>> = {
  matched: { en: "match", es: "coincide" },
  breaks: { en: "break", es: "diferencia" },
  incomplete: { en: "incomplete", es: "incompleto" },
  nothing: { en: "unchecked", es: "sin comprobar" },
};
