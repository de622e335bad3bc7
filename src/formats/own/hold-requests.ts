import { date, number, ownLayout, text } from "../fields";
import type { Layout } from "../layout";

const needed = (...aliases: string[]): { required: true; aliases: string[] } => ({ required: true, aliases });

/** The sales that a member wants held or released: a row for each MT530. A table of MT530s that we read fits too. */
export const HOLD_REQUESTS: Layout = ownLayout("HOLD REQUESTS", [
  text("Trade", needed("CCP register identifier", "Operación", "Transacción")),
  text("Action", needed("Hold or release", "Acción")),
  number("Quantity", needed("Nominal", "Cantidad", "Valores")),
  date("Settlement date", needed("Fecha de liquidación", "FTL")),
  text("Settlement participant", needed("Participant", "Entidad participante")),
  text("Settlement account", needed("Cuenta de liquidación")),
  text("Sender", needed("Emisor", "Remitente")),
  text("Receiver", needed("Receptor", "Destinatario")),
  text("User", needed("Usuario")),
  text("Quantity type", { aliases: ["Tipo de cantidad"] }),
  text("Message reference", { aliases: ["Referencia del mensaje"] }),
]);
