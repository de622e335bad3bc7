import { nettingReadings } from "../../engine/readings/netting";
import type { Instruction, InstructionType, Movement, Trade, TradePart } from "../../engine/settlement/instruction";
import type { Netting } from "../../engine/settlement/netting";
import { firstFew, joinTexts, type Text, trailing } from "../../engine/text";
import type { Report, ReportColumn, ReportTable, ReportValue } from "../report";
import { readingNote, warningAbout } from "./notes";

const TYPES: Readonly<Record<InstructionType, Text>> = {
  DVP: { en: "Delivery versus payment", es: "Entrega contra pago" },
  RVP: { en: "Receipt versus payment", es: "Recepción contra pago" },
  DWP: { en: "Delivery with payment", es: "Entrega con pago" },
  RWP: { en: "Receipt with payment", es: "Recepción con pago" },
  DFP: { en: "Delivery free of payment", es: "Entrega libre de pago" },
  RFP: { en: "Receipt free of payment", es: "Recepción libre de pago" },
  PWD: { en: "Payment without delivery", es: "Pago sin entrega de valores" },
  CWD: { en: "Collection without delivery", es: "Cobro sin entrega de valores" },
  ROC: { en: "Nothing to settle: not sent", es: "Nada que liquidar: no se envía" },
};

const HELD = { en: "Held", es: "Retenida" };
const EXCLUDED = { en: "Excluded", es: "Excluida" };
const EXCLUSIONS = {
  FAILED: { en: "Earlier fail", es: "Fallida anterior" },
  "BUY-IN": { en: "Buy-in", es: "Recompra" },
};
const TRADES_LISTED = 12;

const INSTRUCTION: ReportColumn = { label: { en: "Instruction", es: "Instrucción" }, format: "text" };
const MOVEMENT_COLUMNS: readonly ReportColumn[] = [
  { label: { en: "Account", es: "Cuenta" }, format: "text" },
  { label: "ISIN", format: "text" },
  { label: { en: "Trade date", es: "Negociación" }, format: "date" },
  { label: { en: "Settlement date", es: "Liquidación" }, format: "date" },
  { label: { en: "Securities", es: "Valores" }, format: "amount" },
  { label: { en: "Cash", es: "Efectivo" }, format: "amount" },
];

export function tradeName({ id, place }: Trade): string {
  return id || (place?.line === undefined ? `row ${place?.row ?? "?"}` : `line ${place.line}`);
}

function movementCells(
  { account, isin, tradeDate, settlementDate }: Trade | Instruction,
  { securities, cash }: Movement,
): ReportValue[] {
  return [account, isin, tradeDate, settlementDate, securities.toNumber() + 0, cash.toNumber() + 0];
}

function instructionRow(instruction: Instruction): ReportValue[] {
  const { id, type, origin, sendDate, parts } = instruction;
  const description = joinTexts([
    TYPES[type],
    ...(origin === "RELEASE" ? [{ en: "(release)", es: "(liberación)" }] : []),
  ]);
  const trades = firstFew(parts, (part) => tradeName(part.trade), { most: TRADES_LISTED });
  return [id, ...movementCells(instruction, instruction), type, sendDate, description, trades];
}

function instructionsTable({ instructions, held, excluded }: Netting): ReportTable {
  const leftOut = (label: Text) => (part: TradePart) => {
    const why = part.trade.exclusion
      ? EXCLUSIONS[part.trade.exclusion]
      : { en: "Awaits release", es: "Pendiente de liberar" };
    return [label, ...movementCells(part.trade, part), null, null, why, tradeName(part.trade)];
  };
  return {
    title: { en: "Instructions (C-RV-03/2025)", es: "Instrucciones (C-RV-03/2025)" },
    columns: [
      INSTRUCTION,
      ...MOVEMENT_COLUMNS,
      { label: { en: "Type", es: "Tipo" }, format: "text" },
      { label: { en: "Sent on", es: "Envío" }, format: "date" },
      { label: { en: "Description", es: "Descripción" }, format: "text" },
      { label: { en: "Trades", es: "Operaciones" }, format: "text" },
    ],
    rows: [...instructions.map(instructionRow), ...held.map(leftOut(HELD)), ...excluded.map(leftOut(EXCLUDED))],
  };
}

function tradesTable({ instructions, held, excluded }: Netting): ReportTable {
  const rows = (label: Text, parts: readonly TradePart[]): ReportValue[][] =>
    parts.map((part) => [label, ...movementCells(part.trade, part), tradeName(part.trade)]);
  return {
    title: { en: "What each instruction covers", es: "Qué cubre cada instrucción" },
    columns: [INSTRUCTION, ...MOVEMENT_COLUMNS, { label: { en: "Trade", es: "Operación" }, format: "text" }],
    rows: [
      ...instructions.flatMap(({ id, parts }) => rows(id, parts)),
      ...rows(HELD, held),
      ...rows(EXCLUDED, excluded),
    ],
  };
}

const NETTING_VIEWS = ["INSTRUCTIONS", "TRADES"] as const;
type View = (typeof NETTING_VIEWS)[number];

export function nettingReport(netting: Netting, views: readonly View[] = NETTING_VIEWS): Report {
  return {
    title: { en: "Settlement netting", es: "Compensación y agregación" },
    tables: views.map((view) => (view === "TRADES" ? tradesTable(netting) : instructionsTable(netting))),
    notes: [
      {
        en: "Securities and cash are positive when the member receives them.",
        es: "Valores y efectivo son positivos cuando el miembro los recibe.",
      },
      ...nettingReadings(netting).map(readingNote),
    ],
    warnings: [
      ...warningAbout(netting.holdsAboveBalance.map(tradeName), {
        en: "Held beyond the net selling balance",
        es: "Retenidas por encima del saldo neto vendedor",
      }),
      ...warningAbout(
        netting.emptyReleases.map((release) => release.trade),
        { en: "Released with nothing left to deliver", es: "Liberadas sin nada pendiente de entregar" },
      ),
      ...warningAbout(
        netting.earlyReleases.filter((release) => release.isOnNettingDay).map((release) => release.trade),
        {
          en: "Released on the netting day, and taken as before the netting (leave the date blank if it was after)",
          es: "Liberadas el día de la compensación, se toman como previas (deje la fecha en blanco si fue después)",
        },
      ).map(trailing),
    ],
  };
}
