import { ownLayout, text } from "../fields";
import type { Layout } from "../layout";

/** What only the member knows of a regulatory report. Each value has the type of its own field. */
export const FIELD_INPUTS: Layout = {
  ...ownLayout("Field inputs", [
    text("Field", { required: true, aliases: ["Campo", "Number", "Número"] }),
    text("Value", { required: true, aliases: ["Valor"] }),
    text("Note", { aliases: ["Nota"] }),
  ]),
  order: ["Field", "Value", "Note"],
  cannotWarn: true,
};
