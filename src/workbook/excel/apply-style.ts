import type { Look } from "../layout/sheet-layout";
import { COLOURS, type Style } from "../layout/style";
import { rangeOf } from "./run";

export function align(format: Excel.RangeFormat, style: Style): void {
  if (style.align) format.horizontalAlignment = style.align === "left" ? "Left" : "Right";
  if (style.indent) format.indentLevel = style.indent;
}

export function applyLook(sheet: Excel.Worksheet, look: Look): void {
  const [{ style }, range] = [look, rangeOf(sheet, look)];
  const rule = (edge: "EdgeTop" | "EdgeBottom" | "InsideHorizontal", colour: string): void => {
    const border = range.format.borders.getItem(edge);
    border.style = "Continuous";
    border.color = colour;
  };
  if (style.numberFormat) range.numberFormat = [[style.numberFormat]];
  if (style.bold) range.format.font.bold = true;
  if (style.sizePoints) range.format.font.size = style.sizePoints;
  if (style.colour) range.format.font.color = style.colour;
  if (style.fill) range.format.fill.color = style.fill;
  align(range.format, style);
  if (style.wrap) range.format.wrapText = true;
  if (style.wrap || style.align) range.format.verticalAlignment = "Top";
  if (style.ruled) rule("EdgeBottom", COLOURS.hairline);
  if (style.ruled && look.rowCount > 1) rule("InsideHorizontal", COLOURS.hairline);
  if (style.ruleAbove) rule("EdgeTop", COLOURS.rule);
}
