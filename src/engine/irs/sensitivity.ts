import type { RiskFactor } from "./risk-factor";

/** C-IRS-05/2023 §1.1.2: the first two derivatives of value by one zero rate. Cross gammas are left out. */
export interface Sensitivity {
  readonly factor: RiskFactor;
  readonly deltaPerBp: number;
  readonly gammaPerBp2: number;
}
