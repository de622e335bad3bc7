// What the rules of I-GEN-02/2021 have in common: how they tell segments and products apart.
import { MissingInputError } from "../../../engine/input-error";
import type { Text } from "../../../engine/text";
import { contractCodeColumn } from "../irs-records";
import type { Lookup } from "../lookup";
import { firstRow } from "../record";
import { BLANK, byKind, choice, derived, input, type Rule } from "../rule";
import { madridToUtc } from "../utc";

type Outcome = Rule | string | number;

/** For a field of a contract. An account's collateral has none, so there it is blank. */
export function bySegment(listed: Outcome, irs: Outcome): Rule {
  return byLevel(listed, listed, irs);
}

export function byLevel(listedTrade: Outcome, listedPosition: Outcome, irs: Outcome): Rule {
  return byKind({ "listed trade": listedTrade, "listed position": listedPosition, swap: irs, FRA: irs });
}

export function everyContract(outcome: Outcome): Rule {
  return bySegment(outcome, outcome);
}

/** Energy and xRolling FX are segments of their own. */
export function byMarket(cases: { energy?: Outcome; fx?: Outcome }, otherwise: Outcome): Rule {
  const { energy = otherwise, fx = otherwise } = cases;
  return choice((lookup) => lookup.record.segment, { C7: energy, CD: fx }, otherwise);
}

export function energyOnly(outcome: Outcome): Rule {
  return bySegment(byMarket({ energy: outcome }, BLANK), BLANK);
}

/** BME's table of subgroups is not public, so the CFI code tells a bond (D) or an index (I) from a share. */
export function byUnderlying(cases: { bond: Outcome; index?: Outcome }, otherwise: Outcome): Rule {
  const underlyingOf = (lookup: Lookup): string => {
    const cfi = lookup.text("CCONTRTYP", "CFICode");
    return cfi.charAt(cfi.startsWith("O") ? 3 : 2);
  };
  return choice(underlyingOf, { D: cases.bond, I: cases.index ?? otherwise }, otherwise);
}

/** CSW, OIS, BSW, ZCS or FRA. */
export function irsProduct(lookup: Lookup): string {
  const trade = firstRow(lookup.record, "trade");
  if (!trade) throw new MissingInputError({ en: "needs CTRADES", es: "hace falta CTRADES" });
  return lookup.text("trade", contractCodeColumn(trade)).slice(0, 3);
}

const IN_UTC: Text = { en: "Madrid time, in UTC", es: "hora de Madrid, en UTC" };

/** From a timestamp, or from a date and a time. */
export function utc(source: string, ...columns: string[]): Rule {
  return derived(IN_UTC, (lookup) => madridToUtc(columns.map((column) => lookup.text(source, column)).join("T")));
}

export function dateAt(source: string, column: string, utcTime: string): Rule {
  return derived(`${utcTime} UTC`, (lookup) => `${lookup.text(source, column)}T${utcTime}Z`);
}

export function absolute(source: string, column: string): Rule {
  return derived({ en: "absolute value", es: "valor absoluto" }, (lookup) =>
    lookup.decimal(source, column).abs().toNumber(),
  );
}

/** The instruction leaves these fields to a circular that is not among our sources. */
export function fromCircular(section: number): Rule {
  return input({ en: `set by §${section} of C-GEN-09/2021`, es: `lo fija el §${section} de la C-GEN-09/2021` });
}
