/** A knot of one index's zero curve, named like "EURIBOR_6M 10Y". */
export type RiskFactor = string;

export function riskFactor(index: string, tenor: string): RiskFactor {
  return `${index} ${tenor}`;
}

export function splitRiskFactor(factor: RiskFactor): { index: string; tenor: string } {
  const name = factor.trim();
  const gap = name.search(/\s\S+$/);
  return gap < 0 ? { index: name, tenor: "" } : { index: name.slice(0, gap).trim(), tenor: name.slice(gap + 1) };
}

/** One spelling for equal tenors: 12M is 1Y, 7D is 1W, O/N is 1D. */
export function tenorKey(tenor: string): string {
  const symbol = tenor.trim().toUpperCase();
  if (symbol === "O/N" || symbol === "ON") return "1D";
  if (symbol === "T/N" || symbol === "TN") return "2D";
  if (symbol === "O/W") return "1W";
  const parts = /^(\d+)\s*([DWMY])R?$/.exec(symbol);
  if (!parts) return symbol;
  const count = Number(parts[1]);
  if (parts[2] === "M" && count % 12 === 0) return `${count / 12}Y`;
  if (parts[2] === "D" && count % 7 === 0) return `${count / 7}W`;
  return `${count}${parts[2]}`;
}

/** One spelling for equal index names: case, separators and the spelling of a closing tenor do not count. */
export function indexKey(index: string): string {
  return index
    .trim()
    .toUpperCase()
    .split(/[\s_-]+/)
    .map(tenorKey)
    .join("_");
}

/** Factors match by this key, never by position. */
export function riskFactorKey(factor: RiskFactor): string {
  const { index, tenor } = splitRiskFactor(factor);
  return riskFactor(indexKey(index), tenorKey(tenor));
}
