import { mt530Lines } from "../../formats/iso15022/write-mt530";
import { HOLD_REQUESTS } from "../../formats/own/hold-requests";
import { tableFromCells } from "../../formats/table-from-cells";
import { HOLD_EXAMPLE as EXAMPLE } from "../../help/messages";
import type { Block } from "../sheet-plan";
import type { Template } from "../template";
import { StackedSheet } from "./stacked-sheet";

export const HOLD_MESSAGES_TEMPLATE: Template = {
  id: "hold-messages",
  title: { en: "Holds and releases", es: "Retenciones y liberaciones" },
  summary: {
    en: "MT530 messages from a table of sales, for your own gateway.",
    es: "Mensajes MT530 a partir de una tabla de ventas, para su propia pasarela.",
  },
  plan() {
    const sheet = new StackedSheet(
      { en: "Holds", es: "Retenciones" },
      { en: "Holds and releases (MT530)", es: "Retenciones y liberaciones (MT530)" },
      {
        en: "To save the messages, select a cell of the requests and choose Write MT530 in the pane. Nothing is sent.",
        es: "Para guardar los mensajes, seleccione una celda de las solicitudes y elija Escribir MT530 en el panel. No se envía nada.",
      },
    );
    const [prepared] = sheet.values([{ en: "Prepared", es: "Fecha de preparación" }, EXAMPLE.prepared, "text"]);
    const requests = sheet.headedTable({ en: "Requests", es: "Solicitudes" }, EXAMPLE.requests, {
      Quantity: "integer",
      "Settlement date": "date",
    });
    sheet.heading({ en: "Messages", es: "Mensajes" });
    const plan = sheet.plan();
    const lines = mt530Lines(tableFromCells(EXAMPLE.requests, HOLD_REQUESTS, "requests"), EXAMPLE);
    const messages: Block = {
      kind: "spill",
      row: plan.blocks[plan.blocks.length - 1].row + 1,
      column: 0,
      formula: `=BME.HOLD_MESSAGES(${requests},${prepared})`,
      values: [["MT530"], ...lines.map((line) => [line])],
      formats: ["text"],
      runsOn: true,
    };
    return { ...plan, blocks: [...plan.blocks, messages] };
  },
};
