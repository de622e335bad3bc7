// The tables that a user fills in to check repo registration. docs/repo-registration.md describes each column.
import { number, ownLayout, POSITIVE_OR_BLANK, text, time } from "../fields";
import type { Field, Layout, Words } from "../layout";
import { ABOVE_ZERO, NOT_NEGATIVE } from "../values/rules";
import {
  CASH,
  CHECKED_ISIN,
  ISIN,
  NOMINAL,
  POSITION_ACCOUNT,
  required,
  SETTLEMENT_DATE,
  SIDE,
  TRADE_DATE,
  TRANCHE,
} from "./trade-fields";

const YES_OR_NO: Words = { YES: ["Y", "TRUE", "1", "Sí", "S", "Verdadero"], NO: ["N", "FALSE", "0", "Falso"] };
const PARTICIPANT: Field = text("Participant", { aliases: ["Participante", "Entidad participante", "Entidad"] });

export const LEGS: Layout = ownLayout("Legs", [
  text("Reference", {
    required: true,
    aliases: ["Common reference", "COMM", "Referencia", "Referencia común"],
    headedLike: /^operacion$/,
  }),
  required(PARTICIPANT),
  text("Counterparty", { required: true, aliases: ["Contrapartida", "Contraparte"] }),
  text("Code", { required: true, aliases: ["Type", "Transaction type", "Código", "Tipo", "Tipo de transacción"] }),
  SIDE,
  // A wrong ISIN is left for the checks: it rejects its trade, and the rest of the list is still checked.
  ISIN,
  required(NOMINAL, ABOVE_ZERO),
  required(CASH, ABOVE_ZERO),
  TRADE_DATE,
  SETTLEMENT_DATE,
  POSITION_ACCOUNT,
  number("Risk", { ...POSITIVE_OR_BLANK, aliases: ["Riesgo"] }),
  TRANCHE,
  time("Time", { aliases: ["Sent at", "Hora", "Hora de envío"] }),
]);

export const OPEN_TRADES: Layout = ownLayout("Open trades", [
  required(PARTICIPANT),
  CHECKED_ISIN,
  SIDE,
  required(NOMINAL, ABOVE_ZERO),
  TRANCHE,
]);

export const HOURS: Layout = ownLayout("Hours", [
  time("Opens", { required: true, aliases: ["Apertura", "Inicio"] }),
  time("Closes", { required: true, aliases: ["Cierre", "Fin"] }),
  time("Same-day close", { aliases: ["Cierre mismo día", "Cierre valor D"] }),
]);

export const LIMITS: Layout = ownLayout("Limits", [
  { ...PARTICIPANT, required: true, key: true },
  number("Risk limit", {
    rule: NOT_NEGATIVE,
    aliases: ["Límite de riesgo", "Límite de riesgo intradía", "Intraday risk limit"],
  }),
  number("Position limit", { rule: NOT_NEGATIVE, aliases: ["Límite de posición"] }),
  text("Clearing member", { aliases: ["Miembro compensador"] }),
  text("Suspended", { words: YES_OR_NO, aliases: ["Suspendido", "Interrumpido"] }),
]);

/** Three lists side by side: a row ties nothing together. */
export const MASTER_DATA: Layout = ownLayout("Master data", [
  PARTICIPANT,
  POSITION_ACCOUNT,
  { ...ISIN, required: false },
]);
