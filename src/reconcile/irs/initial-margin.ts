import { MARGIN_CURRENCY } from "../../engine/irs/exposure";
import { baseInitialMargin, flooredBaseMargin, mporFactor, totalInitialMargin } from "../../engine/irs/initial-margin";
import { digits, en, es, type Text } from "../../engine/text";
import { accountClassOf } from "../../session/irs/accounts";
import { TAIL_COLUMNS } from "../../session/irs/conventions/tail-figures";
import { parametersOf } from "../../session/irs/parameters";
import { agrees } from "../compare";
import { type Account, estimateReservation, gapOf, hedgeReservation, tailGap } from "./account";
import { tailScale } from "./hvar-and-es";
import { figureIn, numberIn } from "./reported";
import { stepOf } from "./step";
import { checkTotal } from "./total-check";
import { wouldExplain } from "./words";

export const TOTAL_MEASURE: Text = { en: "IM total", es: "IM total" };

const LONGEST_MPOR_TRIED = 30;
const BREAKDOWNS_UNCHECKED: Text = {
  en: "Each currency's own margin and stress rows, and exchange-rate sensitivities, follow a circular that we do not implement.",
  es: "Las filas de garantía y estrés de cada divisa, y las sensibilidades al cambio, siguen una circular que no aplicamos.",
};
export const CLASSES = {
  house: { en: "house", es: "propia" },
  client: { en: "client", es: "de cliente" },
} as const;

/** BME's figure for a part, so that a fault in an earlier step does not mask one in this; failing that, ours. */
function partOf({ totals }: Account, column: string, ours: number | null | undefined): number {
  return totals?.optionalNumber(column) ?? ours ?? NaN;
}

/** Another account class, margin period or choice of measure that gives BME's base margin. */
function otherBase(account: Account, mporDays: number, reported: number): Text | undefined {
  const { day, margin, tolerances } = account;
  const [hvar, shortfall] = (["hvar", "es"] as const).map(
    (measure) =>
      numberIn(account.totals, TAIL_COLUMNS[measure]) / tailScale(account) || (margin?.[measure]?.value ?? NaN),
  );
  const fits = (value: number): boolean => agrees(value, reported, tolerances.ownSum);
  const fitsPeriod = (days: number | null): boolean => days !== null && fits(baseInitialMargin(hvar, shortfall, days));
  if (fitsPeriod(mporDays)) return undefined;
  const { mporHouseDays, mporClientDays } = parametersOf(day);
  const used = Number.isNaN(mporDays) ? "?" : String(mporDays);
  for (const [name, days] of [[CLASSES.house, mporHouseDays] as const, [CLASSES.client, mporClientDays] as const]) {
    if (!fitsPeriod(days)) continue;
    return {
      en: en`Treating it as a ${name} account, with an MPOR of ${String(days)} days in place of ${used},`,
      es: es`Tratarla como cuenta ${name}, con un MPOR de ${String(days)} días en vez de ${used},`,
    };
  }
  const days = Array.from({ length: LONGEST_MPOR_TRIED }, (_, index) => index + 1).find(fitsPeriod);
  if (days !== undefined) {
    return {
      en: `An MPOR of ${days} days in place of the ${used} of CMARGINPARAMETERS`,
      es: `Un MPOR de ${days} días en vez de los ${used} de CMARGINPARAMETERS`,
    };
  }
  if (fits(Math.min(hvar, shortfall) * mporFactor(mporDays))) {
    const name = hvar < shortfall ? "HVaR" : "ES";
    return {
      en: `${name} alone, in place of the larger of the two,`,
      es: `Usar solo el ${name}, en vez del mayor de los dos,`,
    };
  }
  return fits(margin?.totalIm ?? NaN)
    ? { en: "Reading BME's Initial Margin as the total", es: "Leer el Initial Margin de BME como el total" }
    : undefined;
}

/** C-IRS-05/2023 §1.3: the larger of HVaR and ES, scaled to the MPOR. With several currencies it has a floor. */
export function checkBaseMargin(account: Account): void {
  const { day, settings, margin, totals } = account;
  const { mporHouseDays, mporClientDays } = parametersOf(day);
  const accountClass = accountClassOf(day, account.account, settings);
  const mporDays =
    margin?.mporDays ?? (accountClass && (accountClass === "house" ? mporHouseDays : mporClientDays)) ?? NaN;
  const own = (column: string): number => numberIn(totals, column);
  const [estimate, scale] = [estimateReservation(account), tailScale(account)];
  if (margin && new Set(margin.exposures.map((held) => held.currency)).size > 1) {
    const measure = { en: "IM floor", es: "Suelo del IM" };
    const ours = margin.floor ?? gapOf(account);
    checkTotal(account, { stage: "base", measure, figure: totals && figureIn(totals, "IM Floor"), ours, estimate });
  }
  const figure = totals && figureIn(totals, "Initial Margin");
  checkTotal(account, {
    stage: "base",
    measure: { en: "Base IM", es: "IM base" },
    figure,
    ours: margin?.baseIm ?? tailGap(account, "hvar", "es"),
    ownSum: {
      value: flooredBaseMargin(own("HVaR Value") / scale, own("ES Value") / scale, mporDays, own("IM Floor") || 0)
        .baseIm,
      parts: { en: "HVaR and ES", es: "el HVaR y el ES" },
    },
    estimate,
    explanation(): Text | undefined {
      const change = otherBase(account, mporDays, figure?.reported ?? NaN);
      return change && wouldExplain(change);
    },
  });
}

/** BME prints the multiplier to three decimals, so one that fits to three decimals is no coincidence. */
function otherMultiplier(account: Account, used: number, reported: number): Text | undefined {
  const { margin, tolerances } = account;
  const base = partOf(account, "Initial Margin", margin?.baseIm);
  const addOns = partOf(account, "PSA Amount", margin?.psa) + partOf(account, "OPSM", 0);
  const implied = Number(((reported - addOns) / base).toFixed(3));
  if (!(implied > 0) || implied === used || !agrees(base * implied + addOns, reported, tolerances.ownSum))
    return undefined;
  const [theirs, ours] = [digits(implied, 3), digits(used, 3)];
  return wouldExplain({
    en: en`A solvency multiplier of ${theirs} in place of the ${ours} of CMARGINPARAMETERS (MRiesgo)`,
    es: es`Un multiplicador por solvencia de ${theirs} en vez del ${ours} de CMARGINPARAMETERS (MRiesgo)`,
  });
}

/** For a total that includes add-ons taken from BME. */
export function borrowedReservation({ margin }: Account): Text | undefined {
  const borrowed = [...(margin?.psaAsReported ? ["PSA"] : []), ...(margin?.opsm ? ["OPSM"] : [])].join(", ");
  if (borrowed === "") return undefined;
  return {
    en: `The two agree, but ours includes BME's own ${borrowed}, which we cannot compute.`,
    es: `Ambas cifras coinciden, pero la nuestra incluye el ${borrowed} de BME, que no podemos calcular.`,
  };
}

/** C-IRS-05/2023 §2 and §4: the base margin times the solvency multiplier, plus the add-ons. */
export function checkTotalMargin(account: Account): void {
  const { day, margin, totals, sheet } = account;
  const multiplier = parametersOf(day).solvencyMultiplier ?? NaN;
  const own = (column: string): number => numberIn(totals, column);
  const opsm = own("OPSM") || 0;
  if (opsm !== 0) {
    const cause = {
      en: "Taken as reported: the circulars that we implement do not define it.",
      es: "Se toma tal como lo comunica BME: las circulares que aplicamos no lo definen.",
    };
    sheet.skip(stepOf(account, "total", "OPSM", totals && figureIn(totals, "OPSM")), cause);
  }
  if (margin?.exposures.some((held) => held.currency !== MARGIN_CURRENCY)) {
    const measure = { en: "Breakdowns by currency", es: "Desgloses por divisa" };
    sheet.skip(stepOf(account, "total", measure), BREAKDOWNS_UNCHECKED);
  }
  const figure = totals && figureIn(totals, "IM Total");
  checkTotal(account, {
    stage: "total",
    measure: TOTAL_MEASURE,
    headline: true,
    figure,
    ours: margin?.totalIm ?? gapOf(account),
    ownSum: {
      value: totalInitialMargin(own("Initial Margin"), multiplier, own("PSA Amount"), opsm),
      parts: { en: "components", es: "los componentes" },
    },
    estimate: estimateReservation(account) ?? hedgeReservation(account),
    borrowed: borrowedReservation(account),
    explanation: () =>
      Number.isNaN(multiplier) ? undefined : otherMultiplier(account, multiplier, figure?.reported ?? NaN),
  });
}
