import { sum } from "../collections";

/** The scenarios are five-day moves. */
export const SCENARIO_HORIZON_DAYS = 5;

/** C-IRS-05/2023 §1.3: risk grows with the root of the time that it takes to close a defaulter's book. */
export function mporFactor(mporDays: number): number {
  return Math.sqrt(mporDays / SCENARIO_HORIZON_DAYS);
}

/** C-IRS-05/2023 §1.3: the larger of HVaR and ES, over the margin period of risk (MPOR). */
export function baseInitialMargin(hvar: number, expectedShortfall: number, mporDays: number): number {
  return Math.max(hvar, expectedShortfall) * mporFactor(mporDays);
}

/** Limits the offset between currencies. Inferred from CTOTALINITIALMARGIN fields 4.1 and 4.2. */
export function initialMarginFloor(floorFactor: number, baseImOfEachCurrency: readonly number[]): number {
  return floorFactor * sum(baseImOfEachCurrency);
}

/** The base IM that is called: the whole account's, or the floor between currencies where that is higher. */
export function flooredBaseMargin(
  hvar: number,
  expectedShortfall: number,
  mporDays: number,
  floor: number,
): { baseIm: number; setByFloor: boolean } {
  const unfloored = baseInitialMargin(hvar, expectedShortfall, mporDays);
  return { baseIm: Math.max(floor, unfloored), setByFloor: floor > unfloored };
}

/** C-IRS-05/2023 §4, plus the OPSM of CTOTALINITIALMARGIN field 4.10. Solvency multiplies the base alone. */
export function totalInitialMargin(baseIm: number, solvencyMultiplier: number, psa: number, opsm: number): number {
  return baseIm * solvencyMultiplier + psa + opsm;
}
