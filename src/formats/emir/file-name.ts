// I-GEN-03/2025, §1: File_EEE_00X_zzzz_MMMMCC_YYYYMMDD_vvv.csv
import { type Day, existingDay } from "../../engine/calendar/day";
import type { Layout } from "../layout";
import { EMIR_COLLATERAL, EMIR_POSITIONS, EMIR_TRADES, EMIR_VALUATIONS } from "./layouts";

export interface EmirFileName {
  /** PRD, or SIM for BME's test environment. */
  readonly environment: string;
  readonly layoutVersion: number;
  readonly mic: string;
  readonly member: string;
  readonly ccp: string;
  readonly date: Day;
  /** 1 at 04:30; a later one corrects it. */
  readonly version: number;
}

/** The instructions spell the trades file in three ways and the positions file in two. */
const SPELLINGS: readonly (readonly [RegExp, Layout])[] = [
  [/^CCPP?TRADESE?MIR/i, EMIR_TRADES],
  [/^CCPP?OSITIONEMIR/i, EMIR_POSITIONS],
  [/^CCPVALUATIONEMIR/i, EMIR_VALUATIONS],
  [/^CCPCOLLATERALEMIR/i, EMIR_COLLATERAL],
];

const PARTS = /^[A-Z]+_(PRD|SIM)_(\d{3})_([A-Z0-9]{4})_([A-Z0-9]{4})([A-Z0-9]{2})_(\d{4})(\d\d)(\d\d)_(\d{3})(?!\d)/;

export function emirLayoutOf(baseName: string): Layout | undefined {
  return SPELLINGS.find(([spelling]) => spelling.test(baseName))?.[1];
}

export function parseEmirFileName(baseName: string): EmirFileName | undefined {
  const parts = PARTS.exec(baseName.toUpperCase());
  if (!parts) return undefined;
  const [, environment, layoutVersion, mic, member, ccp, year, month, dayOfMonth, version] = parts;
  const date = existingDay(Number(year), Number(month), Number(dayOfMonth));
  if (date === undefined) return undefined;
  return { environment, layoutVersion: Number(layoutVersion), mic, member, ccp, date, version: Number(version) };
}
