// C-VRF-06/2023 §1.A: the transaction codes, under the convention of T2S release 4.0 and under the one before it.
import { type LegPair, rejected, type Verdict } from "./request";

/** Current: a party puts one code on both its legs. Former: both parties put one code on each leg. */
export type Convention = "current" | "former";

/** The first code is for the party that receives the securities at the opening, or, formerly, for the opening leg. */
const CODES = { SIMULTANEA: ["BSBK", "SBBK"], REPO: ["REPU", "RVPO"] } as const;

export function kindOfCode(code: string): keyof typeof CODES | undefined {
  return (["SIMULTANEA", "REPO"] as const).find((kind) => CODES[kind].some((known) => known === code));
}

export function conventionOf({ opening, closing }: LegPair): Convention {
  return opening.code === closing.code ? "current" : "former";
}

/** Under the current convention, the code is not the one that the circular gives this side. */
export function codeOpposesSide(pair: LegPair): boolean {
  const kind = kindOfCode(pair.opening.code);
  if (kind === undefined || conventionOf(pair) === "former") return false;
  return pair.opening.code !== CODES[kind][pair.opening.side === "BUY" ? 0 : 1];
}

export function codeFault(pair: LegPair): Verdict | undefined {
  const [first, second] = [pair.opening.code, pair.closing.code];
  const kind = kindOfCode(first);
  if (kind === undefined || kindOfCode(second) === undefined) {
    const code = kind === undefined ? first : second;
    return rejected("transaction-type", {
      en: `${code} is not BSBK, SBBK, REPU or RVPO.`,
      es: `${code} no es BSBK, SBBK, REPU ni RVPO.`,
    });
  }
  if (kind !== kindOfCode(second)) {
    return rejected("transaction-type", {
      en: `${first} and ${second} mix a simultánea with a repo.`,
      es: `${first} y ${second} mezclan una simultánea con un repo.`,
    });
  }
  if (conventionOf(pair) === "former" && first !== CODES[kind][0]) {
    return rejected("transaction-type", {
      en: `${first} then ${second} fits neither convention.`,
      es: `${first} y después ${second} no sigue ninguno de los dos criterios.`,
    });
  }
  // The circular's order for REPU and RVPO is the reverse of market usage, so a repo gets a warning instead.
  if (kind === "SIMULTANEA" && codeOpposesSide(pair)) {
    return rejected("transaction-type", {
      en: "BSBK is for the party that receives at the opening, SBBK for the one that delivers.",
      es: "BSBK es para quien recibe los valores a la ida y SBBK para quien los entrega.",
    });
  }
  return undefined;
}
