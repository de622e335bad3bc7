// A user's own table of listed positions. docs/listed.md describes each column.
import { integer, ownLayout, text } from "../fields";
import type { Layout } from "../layout";
import { ACCOUNT, ACCOUNT_CLASSES, SIDE } from "./trade-fields";

export const LISTED_POSITIONS: Layout = ownLayout("Listed positions", [
  { ...ACCOUNT, aliases: ["Cuenta", "Margin account", "Cuenta de garantías"] },
  text("Contract", { required: true, anyCase: true, aliases: ["Contract code", "Contrato", "Código de contrato"] }),
  integer("Quantity", {
    required: true,
    aliases: [
      "Position",
      "Net position",
      "Contracts",
      "Lots",
      "Qty",
      "Cantidad",
      "Posición",
      "Posición neta",
      "Contratos",
    ],
  }),
  { ...SIDE, required: false },
  text("Segment", { anyCase: true, aliases: ["Contract group", "Segmento"] }),
  text("Account class", { words: ACCOUNT_CLASSES, aliases: ["Clase de cuenta"] }),
]);
