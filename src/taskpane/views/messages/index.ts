import { type ClearingDay, findTable, hasFamily } from "../../../session/clearing-day";
import type { View } from "../view";

function hasReportable(day: ClearingDay): boolean {
  const repos = findTable(day, "iso15022", "MT518")?.columns.find(({ name }) => name === "SFT type");
  return (
    ["CTRADES", "COPINIRSFRA"].some((name) => findTable(day, "irs", name)) ||
    ["CTRADES", "COPENPOSITION"].some((name) => findTable(day, "meffstation", name)) ||
    Boolean(repos?.values.some((type) => type !== ""))
  );
}

export const MESSAGES_VIEWS: readonly View[] = [
  {
    id: "messages",
    title: { en: "Messages", es: "Mensajes" },
    applies: (day) => hasFamily(day, "iso15022"),
    load: async () => (await import("./messages-view")).MessagesView,
  },
  {
    id: "emir",
    title: "EMIR Refit",
    applies: (day) => hasFamily(day, "emir"),
    load: async () => (await import("./mirror-view")).MirrorView,
  },
  {
    id: "report-fields",
    title: { en: "Report fields", es: "Campos a notificar" },
    applies: hasReportable,
    load: async () => (await import("./fields-view")).FieldsView,
  },
];
