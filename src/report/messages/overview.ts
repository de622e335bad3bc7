import type { Text } from "../../engine/text";
import { ISO_LAYOUTS } from "../../formats/iso15022/layouts";
import type { ClearingDay } from "../../session/clearing-day";
import { tableRows } from "../../session/table-row";
import type { Report, ReportTable } from "../report";

const SUBJECTS: Readonly<Record<string, Text>> = {
  MT518: { en: "Trades registered", es: "Operaciones registradas" },
  MT535: { en: "Balances", es: "Saldos" },
  MT538: { en: "Updates to trades", es: "Cambios en operaciones" },
  MT530: { en: "Holds and releases", es: "Retenciones y liberaciones" },
  MT548: { en: "Answers to them", es: "Sus respuestas" },
  MT598: { en: "Notices", es: "Avisos" },
};

const MESSAGE = { label: { en: "Message", es: "Mensaje" }, format: "text" } as const;

/** How many messages of each type are loaded, and the supervisor's notices, which no check reads. */
export function messagesOverview(day: ClearingDay): Report {
  const counts = ISO_LAYOUTS.map(({ name }) => {
    const messages = new Set(
      tableRows(day, "iso15022", name).map((row) => row.text("Sender") + row.text("Message reference")),
    );
    return [name, SUBJECTS[name], messages.size] as const;
  });
  const title = { en: "ISO 15022 messages", es: "Mensajes ISO 15022" };
  const loaded: ReportTable = {
    title,
    columns: [
      MESSAGE,
      { label: { en: "Subject", es: "Asunto" }, format: "text" },
      { label: { en: "Count", es: "Número" }, format: "integer" },
    ],
    rows: counts.filter(([, , count]) => count > 0),
  };
  const notices: ReportTable = {
    title: { en: "Supervision notices", es: "Avisos de supervisión" },
    columns: [MESSAGE, { label: { en: "Text", es: "Texto" }, format: "text" }],
    rows: tableRows(day, "iso15022", "MT598")
      .filter((row) => row.text("Sub-type") === "598")
      .map((row) => [row.text("Message reference"), row.text("Text").replaceAll("\n", " · ")]),
  };
  return { title, tables: notices.rows.length > 0 ? [loaded, notices] : [loaded], notes: [], warnings: [] };
}
