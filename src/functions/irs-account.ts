import { baseInitialMargin, totalInitialMargin } from "../engine/irs/initial-margin";
import { applicable } from "../engine/text";
import { numberArgument } from "../formats/arguments";
import { NOT_NEGATIVE, type NumberRule } from "../formats/values/rules";
import { marginWorkingTable } from "../report/irs/margin-report";
import { sensitivitiesTable } from "../report/irs/scenario-tables";
import { stressTable } from "../report/irs/stress-report";
import { spill } from "../report/report";
import { marginOf } from "../session/irs/account-margin";
import { misfitWarning } from "../session/irs/conventions/warnings";
import { scenariosOf } from "../session/irs/scenarios";
import { stressOf } from "../session/irs/stress";
import { answer, answerLater } from "./errors";
import { sessionPortfolio } from "./portfolio-argument";
import { accountArguments } from "./session-arguments";

const MPOR: NumberRule = {
  holds: (days) => days >= 1 && days <= 99,
  expected: { en: "days from 1 to 99, such as 5", es: "días de 1 a 99, como 5" },
  unit: "count",
};
const MULTIPLIER: NumberRule = {
  holds: (value) => value >= 0.5 && value <= 9,
  expected: { en: "a multiplier from 0.5 to 9, such as 1.1", es: "un multiplicador de 0,5 a 9, como 1,1" },
  unit: "fraction",
  meant: (increase) => 1 + increase,
};

/**
 * An account's initial margin, step by step, with the method used and any warning (C-IRS-05/2023 §4).
 * @customfunction INITIAL_MARGIN
 * @param account A margin account code.
 * @param session A session cell, such as BME_Session.
 * @param [settings] One of worst, all or none (the scenarios to revalue), or rows of name and value: Revalue, Circular, HVaR confidence, ES confidence, HVaR rank, ES count, Interpolation, Account class.
 * @returns Rows of step and value.
 */
export function INITIAL_MARGIN(account: unknown, session: string, settings?: unknown[][]): Promise<unknown[][]> {
  return answerLater(async () => {
    const { day, code, chosen } = await accountArguments(account, session, settings);
    return spill(marginWorkingTable(day, marginOf(day, code, chosen), chosen));
  });
}

/**
 * The short name of INITIAL_MARGIN (C-IRS-05/2023 §4).
 * @customfunction IM
 * @param account A margin account code.
 * @param session A session cell, such as BME_Session.
 * @param [settings] One of worst, all or none (the scenarios to revalue), or rows of name and value: Revalue, Circular, HVaR confidence, ES confidence, HVaR rank, ES count, Interpolation, Account class.
 * @returns Rows of step and value.
 */
export function IM(account: unknown, session: string, settings?: unknown[][]): Promise<unknown[][]> {
  return INITIAL_MARGIN(account, session, settings);
}

/**
 * Total initial margin from its parts: max(HVaR, ES) x root(MPOR / 5) x solvency multiplier + PSA (C-IRS-05/2023 §1.3 and §4).
 * @customfunction TOTAL_IM
 * @param hvar Historical value at risk, as a positive amount.
 * @param es Expected shortfall, as a positive amount.
 * @param mpor The account's margin period of risk, in days.
 * @param solvencyMultiplier The clearing member's multiplier, such as 1.1.
 * @param psa The position size adjustment.
 * @returns The total initial margin.
 */
export function TOTAL_IM(hvar: unknown, es: unknown, mpor: unknown, solvencyMultiplier: unknown, psa: unknown): number {
  return answer(() => {
    const baseIm = baseInitialMargin(
      numberArgument(hvar, "hvar", NOT_NEGATIVE),
      numberArgument(es, "es", NOT_NEGATIVE),
      numberArgument(mpor, "mpor", MPOR),
    );
    return totalInitialMargin(
      baseIm,
      numberArgument(solvencyMultiplier, "solvencyMultiplier", MULTIPLIER),
      numberArgument(psa, "psa", NOT_NEGATIVE),
      0,
    );
  });
}

/**
 * An account's delta and gamma for each risk factor: ours where its coupons are loaded, else CSENSITIVITY's (C-IRS-05/2023 §1.1.2).
 * @customfunction SENSITIVITIES
 * @param account A margin account code.
 * @param session A session cell, such as BME_Session.
 * @param [currency] Which currency's positions, in that currency. Needed unless the account holds only euros.
 * @param [settings] Rows of name and value, as IM takes them.
 * @returns A portfolio range, as HVAR and ES take it.
 */
export function SENSITIVITIES(
  account: unknown,
  session: string,
  currency?: string,
  settings?: unknown[][],
): Promise<unknown[][]> {
  return answerLater(async () => {
    const { day, code, chosen } = await accountArguments(account, session, settings);
    const { sensitivities, warnings } = sessionPortfolio(code, day, currency, chosen);
    return spill(sensitivitiesTable(sensitivities), warnings);
  });
}

/**
 * An account's worst outcomes over every historical and hypothetical scenario.
 * @customfunction STRESS
 * @param account A margin account code.
 * @param session A session cell, such as BME_Session.
 * @param [settings] Rows of name and value, as IM takes them.
 * @returns The twenty worst scenarios, worst first.
 */
export function STRESS(account: unknown, session: string, settings?: unknown[][]): Promise<unknown[][]> {
  return answerLater(async () => {
    const { day, code, chosen } = await accountArguments(account, session, settings);
    return spill(
      stressTable(stressOf(day, code, chosen)),
      applicable(misfitWarning(day, chosen), ...scenariosOf(day).warnings),
    );
  });
}
