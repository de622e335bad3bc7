export type DecimalMark = "." | ",";

/** A text's value under each decimal mark; undefined where it is no number under that mark. */
export type NumberReadings = Readonly<Record<DecimalMark, number | undefined>>;

const FORMS: Readonly<Record<DecimalMark, RegExp>> = {
  ".": /^(\d*|[1-9]\d{0,2}(?:,\d{3})+(?![\d.]*e)|\d{1,3}(?:[ '’]\d{3})+)(?:\.(\d+))?(?:e([+-]?\d{1,3}))?$/i,
  ",": /^(\d*|[1-9]\d{0,2}(?:\.\d{3})+(?![\d,]*e)|\d{1,3}(?:[ '’]\d{3})+)(?:,(\d+))?(?:e([+-]?\d{1,3}))?$/i,
};
const LONGEST_NUMBER = 400;

function splitSign(text: string): { sign: string; digits: string } {
  if (text.startsWith("(") && text.endsWith(")")) return { sign: "-", digits: text.slice(1, -1) };
  if (text.startsWith("-") || text.startsWith("+")) return { sign: text[0], digits: text.slice(1) };
  if (text.endsWith("-")) return { sign: "-", digits: text.slice(0, -1) };
  return { sign: "", digits: text };
}

/**
 * Reads a number as spreadsheets and accountants write it: thousands marks, an exponent, a percent or euro sign,
 * brackets or a closing minus.
 */
export function numberReadings(text: string, powerOfTen: number = 0): NumberReadings {
  if (text.length > LONGEST_NUMBER) return { ".": undefined, ",": undefined };
  const plain = /[^ -~]/.test(text) ? text.normalize("NFKC").replace(/[−–]/g, "-") : text;
  const unit = /%(?=[)-]?$)|€/.exec(plain)?.[0] ?? "";
  const { sign, digits } = splitSign(plain.replace(unit, "").trim());
  const scale = powerOfTen + (unit === "%" ? -2 : 0);
  const read = (mark: DecimalMark): number | undefined => {
    const parts = FORMS[mark].exec(digits.trim());
    if (!parts || (parts[1] === "" && parts[2] === undefined)) return undefined;
    const [, whole, fraction = "0", exponent = "0"] = parts;
    const value = Number(`${sign}0${whole.replace(/\D/g, "")}.${fraction}e${Number(exponent) + scale}`);
    // Adding zero turns -0 into 0.
    return Number.isFinite(value) ? value + 0 : undefined;
  };
  return { ".": read("."), ",": read(",") };
}
