// I-GEN-02/2021, §2g to §2j: currencies, energy, options and credit, fields 2.61 to 2.92.
import { parseIsoDay, weekday } from "../../../engine/calendar/day";
import type { Lookup } from "../lookup";
import { BLANK, cell, choice, derived, type Mapping, type Rule } from "../rule";
import { LISTED_PRICE } from "./contract-data";
import { byMarket, bySegment, dateAt, energyOnly } from "./terms";

const WEEKDAYS = ["MO", "TU", "WE", "TH", "FR", "SA", "SU"];
const [START, END] = ["StartMaturityMonthYear", "EndMaturityMonthYear"];

function fxOnly(rule: Rule): Rule {
  return bySegment(byMarket({ fx: rule }, BLANK), BLANK);
}

function byLoad(base: Rule | string, peak: Rule | string): Rule {
  const subgroup = (lookup: Lookup): string => lookup.text("CCONTRACTS", "ContractSubgroupCode");
  return energyOnly(choice(subgroup, { "01|02": base, "11|12": peak }));
}

const periodicity = (lookup: Lookup): string => lookup.text("CCONTRTYP", "Periodicity");

const DELIVERY_DAY = derived(
  { en: "its day of the week", es: "su día de la semana" },
  (lookup) => WEEKDAYS[weekday(Number(parseIsoDay(lookup.text("CCONTRACTS", START)))) - 1],
);

function optionOnly(outcome: Rule | string): Rule {
  const right = (lookup: Lookup): string => String(lookup.optional("CCONTRTYP", "PutorCall"));
  return bySegment(byMarket({ energy: BLANK }, choice(right, { "C|P": outcome }, BLANK)), BLANK);
}

export const PRODUCT_DATA: Mapping = {
  "2.61": BLANK,
  "2.62": fxOnly(LISTED_PRICE),
  "2.63": BLANK,
  "2.64": fxOnly(
    derived({ en: "its first and last three letters", es: "sus tres primeras y tres últimas letras" }, (lookup) => {
      const code = lookup.text("own", "ContractCode");
      return `${code.slice(0, 3)}/${code.slice(-3)}`;
    }),
  ),
  "2.65": energyOnly("EN"),
  "2.66": energyOnly("EL"),
  // An EIC code has 16 characters; our copy of the instruction shows these two with 15 and 18.
  "2.67": energyOnly("10YES-REE------0"),
  "2.68": energyOnly("XXXXXXXXXXXXXXXX"),
  "2.69": byLoad("BL", "PL"),
  "2.70": energyOnly("01:00Z"),
  "2.71": byLoad(dateAt("CCONTRACTS", START, "23:59:59"), dateAt("CCONTRACTS", START, "08:00:00")),
  "2.72": byLoad(dateAt("CCONTRACTS", END, "23:59:59"), dateAt("CCONTRACTS", END, "21:59:59")),
  // H is a half-year to BME and an hour to EMIR, so it is not copied.
  "2.73": energyOnly(choice(periodicity, { "K|E|B": "W", "Y|S|Q|M|D": cell("CCONTRTYP", "Periodicity") })),
  "2.74": byLoad(
    choice(periodicity, { "Y|Q|M|K": "WD/WN", E: "WN", B: "WD", D: DELIVERY_DAY }),
    choice(periodicity, { "Y|Q|M|K|E|B": "WD", D: DELIVERY_DAY }),
  ),
  "2.75": energyOnly(cell("CCONTRTYP", "PriceMultiplier")),
  "2.76": energyOnly("MW"),
  "2.77": energyOnly(LISTED_PRICE),
  "2.78": optionOnly(cell("CCONTRTYP", "PutorCall")),
  "2.79": optionOnly(cell("CCONTRTYP", "ExerciseStyle")),
  "2.80": optionOnly(cell("CCONTRACTS", "StrikePrice")),
  "2.81": optionOnly("U"),
  "2.82": BLANK,
  "2.83": BLANK,
  "2.84": BLANK,
  "2.85": BLANK,
  "2.86": BLANK,
  "2.87": BLANK,
  "2.88": BLANK,
  "2.89": BLANK,
  "2.90": BLANK,
  "2.91": BLANK,
  "2.92": BLANK,
};
