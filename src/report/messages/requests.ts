import type { Table } from "../../formats/table";
import { rowsOfTable } from "../../session/table-row";
import type { Report } from "../report";

const HOLD = { en: "Hold", es: "Retener" };
const RELEASE = { en: "Release", es: "Liberar" };

/** What a file of MT530 messages asks for, from the table that it reads back as. */
export function writtenRequestsReport(messages: Table): Report {
  const title = { en: "MT530 messages written", es: "Mensajes MT530 escritos" };
  const columns = [
    { label: { en: "Message", es: "Mensaje" }, format: "text" },
    { label: { en: "Action", es: "Acción" }, format: "text" },
    { label: { en: "Trade", es: "Operación" }, format: "text" },
    { label: { en: "Quantity", es: "Cantidad" }, format: "amount" },
  ] as const;
  const rows = rowsOfTable(messages).map((row) => [
    row.text("Message reference"),
    row.text("Hold or release") === "NPRE" ? HOLD : RELEASE,
    row.text("Trade"),
    row.optionalNumber("Quantity"),
  ]);
  const note = {
    en: `They are in ${messages.source}, for your own gateway. Nothing was sent.`,
    es: `Están en ${messages.source}, para su propia pasarela. No se ha enviado nada.`,
  };
  return { title, tables: [{ title, columns, rows }], notes: [note], warnings: [] };
}
