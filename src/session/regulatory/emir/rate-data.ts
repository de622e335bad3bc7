// I-GEN-02/2021, §2f: interest rates, fields 2.39 to 2.60. It names CREGISTER, COPINIRS and COPINFRA and legs A and B;
// all three files have since become COPINIRSFRA, with legs 1 and 2.
import type { Lookup } from "../lookup";
import { BLANK, byKind, cell, choice, derived, type Mapping, type Rule } from "../rule";
import { irsProduct } from "./terms";

type Leg = 1 | 2;
const FILE = "COPINIRSFRA";

function ifLeg(leg: Leg, type: "FIX" | "FL", swap: Rule, fra: Rule | string = BLANK): Rule {
  return byKind({
    swap: choice((lookup) => lookup.text("trade", `Leg_Type${leg}`), { [type]: swap }, BLANK),
    FRA: fra,
  });
}

function percent(column: string): Rule {
  return derived({ en: "in percent", es: "en porcentaje" }, (lookup) =>
    lookup.decimal(FILE, column).times(100).toNumber(),
  );
}

function paymentPeriod(leg: Leg, type: "FIX" | "FL"): Rule {
  return ifLeg(leg, type, choice(irsProduct, { ZCS: "Y" }, cell(FILE, `Payment Period ${leg} Period`)));
}

function paymentMultiplier(leg: Leg, type: "FIX" | "FL"): Rule {
  return ifLeg(leg, type, choice(irsProduct, { ZCS: 0 }, cell(FILE, `Payment Period ${leg} PeriodMultiplier`)));
}

/** An FRA's index is reported as leg 1 and its fixed rate as leg 2. */
function tenor(leg: Leg, part: "Period" | "PeriodMultiplier"): Rule {
  return ifLeg(
    leg,
    "FL",
    cell(FILE, `IndexTenor ${leg} ${part}`),
    leg === 1 ? cell(FILE, `FRA IndexTenor ${part}`) : BLANK,
  );
}

function index(leg: Leg): Rule {
  const how = { en: "as printed, any index but EONIA is EURI", es: "según el texto, todo índice salvo EONIA es EURI" };
  const codeOf = (lookup: Lookup): string => (/EONIA/i.test(lookup.text(FILE, `Index ${leg}`)) ? "EONA" : "EURI");
  return ifLeg(leg, "FL", derived(how, codeOf), leg === 1 ? "EURI" : BLANK);
}

export const RATE_DATA: Mapping = {
  "2.39": ifLeg(1, "FIX", percent("Rate 1")),
  "2.40": ifLeg(2, "FIX", percent("Rate 2"), percent("FRAFixedRate")),
  "2.41": ifLeg(1, "FIX", cell(FILE, "Day Count Fraction 1")),
  "2.42": ifLeg(2, "FIX", cell(FILE, "Day Count Fraction 2"), cell(FILE, "FRA Day Count Fraction")),
  "2.43": paymentPeriod(1, "FIX"),
  "2.44": paymentMultiplier(1, "FIX"),
  "2.45": paymentPeriod(2, "FIX"),
  "2.46": paymentMultiplier(2, "FIX"),
  "2.47": paymentPeriod(1, "FL"),
  "2.48": paymentMultiplier(1, "FL"),
  "2.49": paymentPeriod(2, "FL"),
  "2.50": paymentMultiplier(2, "FL"),
  "2.51": tenor(1, "Period"),
  "2.52": tenor(1, "PeriodMultiplier"),
  "2.53": tenor(2, "Period"),
  "2.54": tenor(2, "PeriodMultiplier"),
  "2.55": index(1),
  "2.56": tenor(1, "Period"),
  "2.57": tenor(1, "PeriodMultiplier"),
  "2.58": index(2),
  "2.59": tenor(2, "Period"),
  "2.60": tenor(2, "PeriodMultiplier"),
};
