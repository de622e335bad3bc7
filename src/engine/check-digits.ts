import type { Text } from "./text";

/** Both standards count A as 10 and Z as 35. */
function lettersToDigits(code: string): string {
  return [...code].map((character) => parseInt(character, 36)).join("");
}

/** The Luhn digit that completes the first eleven characters of an ISIN (ISO 6166). */
export function isinCheckDigit(firstEleven: string): number {
  let total = 0;
  [...lettersToDigits(firstEleven)].reverse().forEach((digit, position) => {
    const weighted = Number(digit) * (position % 2 === 0 ? 2 : 1);
    total += weighted > 9 ? weighted - 9 : weighted;
  });
  return (10 - (total % 10)) % 10;
}

/** Why this is no ISIN, or undefined if it is one. */
export function isinFault(isin: string): Text | undefined {
  if (!/^[A-Z]{2}[A-Z0-9]{9}\d$/.test(isin)) {
    return {
      en: `"${isin}" is not an ISIN: two letters, nine letters or digits and a check digit`,
      es: `«${isin}» no es un ISIN: dos letras, nueve letras o dígitos y un dígito de control`,
    };
  }
  const expected = isinCheckDigit(isin.slice(0, 11));
  return Number(isin[11]) === expected
    ? undefined
    : {
        en: `ISIN ${isin} has a wrong check digit: it should be ${expected}`,
        es: `el dígito de control del ISIN ${isin} es incorrecto: debería ser ${expected}`,
      };
}

/** Why this is no LEI (ISO 17442, modulo 97), or undefined if it is one. */
export function leiFault(lei: string): Text | undefined {
  if (!/^[A-Z0-9]{18}\d{2}$/.test(lei))
    return {
      en: `"${lei}" is not an LEI: 18 letters or digits and two check digits`,
      es: `«${lei}» no es un LEI: 18 letras o dígitos y dos dígitos de control`,
    };
  const remainder = [...lettersToDigits(lei)].reduce((carried, digit) => (carried * 10 + Number(digit)) % 97, 0);
  return remainder === 1
    ? undefined
    : { en: `LEI ${lei} has wrong check digits`, es: `los dígitos de control del LEI ${lei} son incorrectos` };
}
