// The tables that a user fills in to check repo registration. docs/repo-registration.md describes each column.
import { number, text } from "../fields";
import type { Field, Layout } from "../layout";
import { CASH, ISIN, NOMINAL, POSITION_ACCOUNT, required, SETTLEMENT_DATE, SIDE, TRADE_DATE } from "./trade-fields";

const PARTICIPANT: Field = text("Participant", { aliases: ["Participante", "Entidad participante", "Entidad"] });

export const LEGS: Layout = {
  family: "own",
  name: "Legs",
  fields: [
    text("Reference", { required: true, aliases: ["Common reference", "COMM", "Referencia", "Referencia común"] }),
    required(PARTICIPANT),
    text("Counterparty", { required: true, aliases: ["Contrapartida", "Contraparte"] }),
    text("Code", { required: true, aliases: ["Type", "Transaction type", "Código", "Tipo", "Tipo de transacción"] }),
    SIDE,
    ISIN,
    required(NOMINAL),
    required(CASH),
    TRADE_DATE,
    SETTLEMENT_DATE,
    POSITION_ACCOUNT,
    number("Risk", { aliases: ["Riesgo"] }),
  ],
};

export const LIMITS: Layout = {
  family: "own",
  name: "Limits",
  fields: [
    { ...PARTICIPANT, required: true, key: true },
    number("Risk limit", { aliases: ["Límite de riesgo", "Límite de riesgo intradía", "Intraday risk limit"] }),
    number("Position limit", { aliases: ["Límite de posición"] }),
    text("Clearing member", { aliases: ["Miembro compensador"] }),
    text("Suspended", { aliases: ["Suspendido", "Interrumpido"] }),
  ],
};

/** Three lists side by side: a row ties nothing together. */
export const MASTER_DATA: Layout = {
  family: "own",
  name: "Master data",
  fields: [PARTICIPANT, POSITION_ACCOUNT, { ...ISIN, required: false }],
};
