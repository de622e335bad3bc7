import { type Language, translate } from "../../engine/text";
import type { Format } from "../../report/report";
import { statusText } from "../../report/status-words";

export const COLOURS = {
  heading: "#1F3864",
  rule: "#8497B0",
  hairline: "#D9DEE8",
  bar: "#2F5597",
  rise: "#C0392B",
  fall: "#2E7D32",
} as const;

/** What both writers can show. */
export interface Style {
  readonly bold?: boolean;
  readonly sizePoints?: number;
  readonly colour?: string;
  readonly fill?: string;
  readonly align?: "left" | "right";
  readonly wrap?: boolean;
  readonly ruleAbove?: boolean;
  /** A faint line under each row, which leads the eye along it. */
  readonly ruled?: boolean;
  readonly indent?: number;
  readonly numberFormat?: string;
}

const GOOD = { colour: "#006100", fill: "#C6EFCE" };
const BAD = { colour: "#9C0006", fill: "#FFC7CE" };

export const STYLES = {
  title: { bold: true, sizePoints: 15, colour: COLOURS.heading },
  heading: { bold: true, sizePoints: 12, colour: COLOURS.heading },
  note: { colour: "#595959", wrap: true },
  warning: { colour: "#7F4F00", fill: "#FFF2CC", wrap: true },
  success: { ...GOOD, bold: true, wrap: true },
  failure: { ...BAD, bold: true, wrap: true },
  header: { bold: true, colour: "#FFFFFF", fill: COLOURS.heading, wrap: true },
  total: { bold: true, ruleAbove: true },
  input: { colour: "#0000FF", fill: "#FFFBE6" },
} as const satisfies Record<string, Style>;

/** The word always stands in the cell, so the colour is never the only sign. */
export const STATUS_COLOURS: readonly { words: readonly string[]; colour: string; fill: string }[] = [
  { words: ["match", "accepted"], ...GOOD },
  { words: ["break", "rejected", "differs"], ...BAD },
  { words: ["rounding", "unchecked", "pending"], colour: "#7F4F00", fill: "#FFEB9C" },
  { words: ["erratum"], colour: "#4B2178", fill: "#E4D7F5" },
  { words: ["given"], colour: "#404040", fill: "#EDEDED" },
];

export function statusColours(language: Language): typeof STATUS_COLOURS {
  return STATUS_COLOURS.map((look) => ({
    ...look,
    words: look.words.map((word) => translate(statusText(word), language)),
  }));
}

/** For cells that the user types in: it keeps a code such as 000123 from becoming a number. */
export const TEXT_FORMAT = "@";

/** Text that is only shown is "General", since a formula in a text cell stops calculating when it is edited. */
export const NUMBER_FORMATS: Readonly<Record<Format, string>> = {
  text: "General",
  status: "General",
  amount: "#,##0.00",
  integer: "#,##0",
  ratio: "#,##0.00######",
  percent: "0.00##%",
  bp: "#,##0.00##",
  date: "yyyy-mm-dd",
};
