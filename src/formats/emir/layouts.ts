// I-GEN-03/2025, §3: the four harmonised files. All show the CCP's view.
import type { Field, FieldType, Layout } from "../layout";

/** The table and item of EMIR Refit ("" if it has none), and the name. */
type Item = readonly [item: string, name: string, type?: FieldType];

/** I-GEN-03/2025 §3.2 lists these for the positions file alone. */
const POSITION_CODES: Readonly<Record<string, readonly string[]>> = {
  Direction: ["SLLR", "BYER"],
  "Option type": ["CALL", "PUTO", "OTHR"],
  Level: ["PSTN"],
  "Price Notation": ["MntryVal", "Pctg"],
  "Action type": ["NEWT", "MODI", "CORR", "TERM", "EROR", "REVI", "VALU"],
  "Event type": ["NOVA", "ETRM", "EXER", "CREV", "INCP", "TRAD", "COMP", "CORP", "UPDT"],
};

/** The instruction prints item and name in two columns, so a header may have either or both. T2F1 is item 2_1. */
function layout(name: string, items: readonly Item[], codes: typeof POSITION_CODES = {}): Layout {
  const fields = items.map(([item, fieldName, type = "text"]): Field => {
    const isFirstOfItsItem = items.find(([other]) => other === item)?.[1] === fieldName;
    const spellings = item === "" ? [] : [item, `T${item.replace("_", "F")}`];
    const aliases = spellings.flatMap((spelled) => [`${spelled}_${fieldName}`, ...(isFirstOfItsItem ? [spelled] : [])]);
    return { name: fieldName, type, aliases, codes: codes[fieldName], expected: fieldName === "UTI" || item === "3_9" };
  });
  return { family: "emir", name, fields, dialect: { decimalMark: ".", missingMark: "?", footer: "NOL" } };
}

export const EMIR_TRADES: Layout = layout("CCPTRADESEMIR", [
  ["2_1", "UTI"],
  ["2_2", "Report tracking number"],
  ["2_3", "Prior UTI"],
  ["2_4", "Subsequent position UTI"],
  ["2_5", "PTRR_ID"],
  ["2_7", "ISIN"],
  ["2_8", "Unique product identifier (UPI)"],
  ["2_9", "Product classification"],
  ["2_11", "Asset class"],
  ["2_16", "Name of the underlying index"],
  ["2_32", "Clearing timestamp", "timestamp"],
  ["2_33", "Central counterparty"],
  ["2_37", "Intragroup"],
  ["2_41", "Venue of execution"],
  ["2_42", "Execution timestamp", "timestamp"],
  ["2_43", "Effective date", "date"],
  ["2_44", "Expiration date", "date"],
  ["2_47", "Delivery type"],
  ["2_48", "Price", "number"],
  ["2_49", "Price currency"],
  ["2_55", "Notional amount of leg 1", "number"],
  ["2_56", "Notional currency 1"],
  ["2_60", "Total notional quantity of leg 1", "number"],
  ["2_83", "Identifier of the floating rate of leg 1"],
  ["2_99", "Identifier of the floating rate of leg 2"],
  ["2_113", "Exchange rate 1", "number"],
  ["2_115", "Exchange rate basis"],
  ["2_116", "Base product"],
  ["2_117", "Sub-product"],
  ["2_118", "Further sub-product"],
  ["2_121", "Load type"],
  ["2_122", "Delivery interval start time"],
  ["2_123", "Delivery interval end time"],
  ["2_124", "Delivery start date", "date"],
  ["2_125", "Delivery end date", "date"],
  ["2_126", "Duration"],
  ["2_132", "Option type"],
  ["2_133", "Option style"],
  ["2_134", "Strike price", "number"],
  ["2_139", "Option premium amount", "number"],
  ["2_140", "Option premium currency"],
  ["2_141", "Option premium payment date", "date"],
  ["2_151", "Action type"],
  ["2_152", "Event type"],
  ["2_153", "Event date", "date"],
  ["2_154", "Level"],
]);

export const EMIR_POSITIONS: Layout = layout(
  "CCPPOSITIONEMIR",
  [
    ["", "C.O.B Date", "date"],
    ["1_4", "Counterparty 1 (Reporting counterparty)"],
    ["1_17", "Direction"],
    ["2_21", "Valuation amount", "number"],
    ["2_22", "Valuation currency"],
    ["2_5", "Product identification type"],
    ["2_7", "ISIN"],
    ["2_1", "UTI"],
    ["2_41", "Venue of execution"],
    ["2_48", "Price", "number"],
    ["2_60", "Total notional quantity of leg 1", "number"],
    ["2_132", "Option type"],
    ["2_134", "Strike price", "number"],
    ["2_154", "Level"],
    ["", "Clearing Member Code"],
    ["", "Trading_Member_Code"],
    ["", "Exchange_Account_Code"],
    ["", "Position_Account_Owners"],
    ["", "Exchange_Product_Code"],
    ["2_44", "Expiration date", "date"],
    ["2_3", "Prior UTI"],
    ["2_14", "Underlying identification"],
    ["2_25", "Delta", "number"],
    ["2_42", "Execution timestamp", "timestamp"],
    ["2_48", "Price Notation"],
    ["2_55", "Notional amount of leg 1", "number"],
    ["2_56", "Notional currency 1"],
    ["2_46", "Final contractual settlement date", "date"],
    ["2_151", "Action type"],
    ["2_152", "Event type"],
  ],
  POSITION_CODES,
);

export const EMIR_VALUATIONS: Layout = layout("CCPVALUATIONEMIR", [
  ["1_1", "Reporting timestamp", "timestamp"],
  ["2_21", "Valuation amount", "number"],
  ["2_22", "Valuation currency"],
  ["2_23", "Valuation timestamp", "timestamp"],
  ["2_24", "Valuation method"],
  ["2_25", "Delta", "number"],
  ["2_1", "UTI"],
]);

export const EMIR_COLLATERAL: Layout = layout("CCPCOLLATERALEMIR", [
  ["3_1", "Reporting timestamp", "timestamp"],
  ["3_2", "Report submitting entity ID"],
  ["3_4", "Counterparty 1 (Reporting counterparty)"],
  ["3_6", "Counterparty 2"],
  ["3_7", "Collateral timestamp", "timestamp"],
  ["3_8", "Collateral portfolio indicator"],
  ["3_9", "Collateral portfolio code"],
  ["3_11", "Collateralisation category"],
  ["3_12", "Initial margin posted by the counterparty 1 (pre-haircut)", "number"],
  ["3_13", "Initial margin posted by the counterparty 1 (post-haircut)", "number"],
  ["3_14", "Currency of the initial margin posted"],
  ["3_15", "Variation margin posted by the counterparty 1 (pre-haircut)", "number"],
  ["3_16", "Variation margin posted by the counterparty 1 (post-haircut)", "number"],
  ["3_17", "Currency of the variation margins posted"],
  ["3_18", "Excess collateral posted by the counterparty 1", "number"],
  ["3_20", "Initial margin collected by the counterparty 1 (pre-haircut)", "number"],
  ["3_21", "Initial margin collected by the counterparty 1 (post-haircut)", "number"],
  ["3_22", "Currency of initial margin collected"],
  ["3_23", "Variation margin collected by the counterparty 1 (pre-haircut)", "number"],
  ["3_24", "Variation margin collected by the counterparty 1 (post-haircut)", "number"],
  ["3_25", "Currency of variation margin collected"],
  ["3_26", "Excess collateral collected by the counterparty 1", "number"],
  ["3_27", "Currency of excess collateral collected"],
]);

export const EMIR_LAYOUTS: readonly Layout[] = [EMIR_TRADES, EMIR_POSITIONS, EMIR_VALUATIONS, EMIR_COLLATERAL];
