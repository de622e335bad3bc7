// The units that a user writes after a number or in a heading.
import { type NumberReadings, numberReadings } from "./number-text";

/** A count takes no suffix: "3M" for a term in days is not three million. */
export type Unit = "fraction" | "percent" | "bp" | "count";

const PROPORTIONS: Readonly<Record<string, number>> = { fraction: 0, percent: -2, bp: -4 };

type Spellings = readonly (readonly [spelling: RegExp, powerOfTen: number])[];

const OF_PROPORTIONS: Spellings = [
  [/^(%|pct|percent|por ?ciento|porcentaje)$/i, -2],
  [/^(bps?|p\.?b\.?|pbs|basis points|puntos b[aá]sicos)$/i, -4],
];
const OF_AMOUNTS: Spellings = [
  [/^(k|'?000s?|thousands?|mil|miles)$/i, 3],
  [/^(m|mm|mn|mln|mio|mill\.?|millions?|mill[oó]n|millones)$/i, 6],
  [/^(bn|billions?)$/i, 9],
];
const CURRENCY = /[€$£]|(de )?(eur(os?)?|usd|gbp|chf)\b/gi;
const PER_BASIS_POINT = /(\/|per |por )\s*(bp|pb)$/i;
/** With no brackets, a lone M is a month. */
const BARE_UNIT =
  /^(.{1,200}?)(?:\s*|\s+(?:in|en)\s+)(%|(?<=[\s_])(?:bps?|pb|eur|usd|m ?(?:€|eur)|(?:€|eur) ?m|(?:€ ?|eur ?)?(?:k|'?000s?|thousands|miles|mm|mn|millions|millones|bn)(?: ?€| ?eur| de euros)?))$/i;

/** The power of ten that takes a number written in `word` to `unit`, if that is a way to write it. */
function powerTo(unit: Unit | undefined, word: string): number | undefined {
  const spellings = unit === undefined ? OF_AMOUNTS : unit === "count" ? [] : OF_PROPORTIONS;
  const power = spellings.find(([spelling]) => spelling.test(word))?.[1];
  return power === undefined ? undefined : power - (PROPORTIONS[unit ?? ""] ?? 0);
}

/** A number as a user types it, such as "3,6%", "25 bp" or "100m", in `unit` times ten to `headingPower`. */
export function typedReadings(text: string, unit?: Unit, headingPower: number = 0): NumberReadings {
  const [, figure, suffix = "", closing] = /^(.{1,400}?)\s*(%|[\p{L}]{1,12})\s*€?([)-]?)$/u.exec(text) ?? [];
  const power = powerTo(unit, suffix);
  return power === undefined ? numberReadings(text) : numberReadings(figure + closing, power - headingPower);
}

/** "Rate (%)" as its name and what it says of the unit, which is "" if that is only a currency. */
export function splitHeading(heading: string): { name: string; said: string } {
  const bracketed = /^(.{1,200}?)\s*[([](?:in |en )?([^()[\]]*)[)\]]$/i.exec(heading.trim());
  const [, name, said] = bracketed ?? BARE_UNIT.exec(heading.trim()) ?? /^(?=%\s*(.+))(%)/.exec(heading.trim()) ?? [];
  const word = said?.replace(CURRENCY, "").replace(PER_BASIS_POINT, "").trim();
  const isUnit = word === "" || [...OF_AMOUNTS, ...OF_PROPORTIONS].some(([spelling]) => spelling.test(word));
  return isUnit ? { name, said: word } : { name: heading.trim(), said: "" };
}

/** The power of ten that takes the numbers under a heading to `unit`. */
export function headingPower(heading: string, unit: Unit | undefined): number {
  return powerTo(unit, splitHeading(heading).said) ?? 0;
}

/** Exact in decimals, where multiplying would turn 3.6 into 0.036000000000000004. */
export function shifted(value: number, powerOfTen: number): number {
  const [figure, exponent] = value.toExponential().split("e");
  return Number(`${figure}e${Number(exponent) + powerOfTen}`);
}
