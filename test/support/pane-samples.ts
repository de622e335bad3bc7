import { editRows, type SampleTexts, sampleTexts } from "./sample";

/** Contents by file name, as `pickFiles` takes them. */
export function asPicked(texts: SampleTexts): Record<string, string> {
  return Object.fromEntries(Object.entries(texts).map(([name, text]) => [`${name}-EOD.csv`, text]));
}

/** The sample, with BME's total for CLIENT01 raised by EUR 10 from 3,760,627.49. */
export function sampleWithWrongTotal(): SampleTexts {
  return editRows(sampleTexts(), "CTOTALINITIALMARGIN", (row) =>
    row.MarginAccount === "CLIENT01" ? { ...row, "IM Total": "3760637.49" } : row,
  );
}

export function amount(value: number): string {
  return value.toLocaleString("en-GB", { minimumFractionDigits: 2 });
}
