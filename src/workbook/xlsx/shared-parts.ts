import { COLOURS, STATUS_COLOURS, type Style } from "../layout/style";
import { element, escapeXml, list, MAIN_NAMESPACE } from "./xml";

/** Lower numbers are Excel's built-in formats. */
const FIRST_CUSTOM_FORMAT = 164;

/** Numbers each distinct text in order of first use. */
class Pool {
  private readonly numbers = new Map<string, number>();

  constructor(...first: string[]) {
    for (const item of first) this.numberOf(item);
  }

  numberOf(item: string): number {
    let number = this.numbers.get(item);
    if (number === undefined) this.numbers.set(item, (number = this.numbers.size));
    return number;
  }

  get items(): string[] {
    return [...this.numbers.keys()];
  }
}

const colour = (name: string, hex: string): string => element(name, { rgb: `FF${hex.slice(1)}` });
const fill = (patternType: string, inner: string = ""): string =>
  element("fill", {}, element("patternFill", { patternType }, inner));

function font(style: Style): string {
  const size = element("sz", { val: style.sizePoints ?? 11 });
  const face = '<name val="Calibri"/><family val="2"/>';
  return element("font", {}, style.bold ? "<b/>" : "", size, colour("color", style.colour ?? "#000000"), face);
}

function border({ ruleAbove, ruled }: Style): string {
  const top = ruleAbove ? element("top", { style: "thin" }, colour("color", COLOURS.rule)) : "<top/>";
  const bottom = ruled ? element("bottom", { style: "thin" }, colour("color", COLOURS.hairline)) : "<bottom/>";
  return `<border><left/><right/>${top}${bottom}<diagonal/></border>`;
}

/** Conditional formats refer to these by their place in STATUS_COLOURS. */
function statusFormat(status: (typeof STATUS_COLOURS)[number]): string {
  const ink = element("font", {}, colour("color", status.colour));
  return element("dxf", {}, ink, fill("solid", colour("bgColor", status.fill)));
}

/** The styles and texts that all of a workbook's sheets refer to by number. */
export class SharedParts {
  readonly texts = new Pool();
  private readonly formats = new Pool();
  private readonly fonts = new Pool(font({}));
  // Excel reserves the first two fills.
  private readonly fills = new Pool(fill("none"), fill("gray125"));
  private readonly borders = new Pool(border({}));
  private readonly plain = { numFmtId: 0, fontId: 0, fillId: 0, borderId: 0 };
  private readonly styles = new Pool(element("xf", { ...this.plain, xfId: 0 }));
  private readonly known = new Map<string, number>();

  styleNumber(style: Style): number {
    const key = JSON.stringify(style);
    let number = this.known.get(key);
    if (number === undefined) this.known.set(key, (number = this.styles.numberOf(this.cellFormat(style))));
    return number;
  }

  private cellFormat(style: Style): string {
    const { numberFormat = "General", align, wrap, indent } = style;
    const parts = {
      numFmtId: numberFormat === "General" ? 0 : FIRST_CUSTOM_FORMAT + this.formats.numberOf(numberFormat),
      fontId: this.fonts.numberOf(font(style)),
      fillId: style.fill ? this.fills.numberOf(fill("solid", colour("fgColor", style.fill))) : 0,
      borderId: this.borders.numberOf(border(style)),
    };
    const applied = { xfId: 0, applyNumberFormat: 1, applyFont: 1, applyFill: 1, applyBorder: 1, applyAlignment: 1 };
    const alignment = { horizontal: align, vertical: "top", wrapText: wrap ? 1 : 0, indent };
    return element("xf", { ...parts, ...applied }, element("alignment", alignment));
  }

  stylesXml(): string {
    const formats = this.formats.items.map((formatCode, position) =>
      element("numFmt", { numFmtId: FIRST_CUSTOM_FORMAT + position, formatCode }),
    );
    return element(
      "styleSheet",
      { xmlns: MAIN_NAMESPACE },
      list("numFmts", formats),
      list("fonts", this.fonts.items),
      list("fills", this.fills.items),
      list("borders", this.borders.items),
      list("cellStyleXfs", [element("xf", this.plain)]),
      list("cellXfs", this.styles.items),
      list("cellStyles", [element("cellStyle", { name: "Normal", xfId: 0, builtinId: 0 })]),
      list("dxfs", STATUS_COLOURS.map(statusFormat)),
    );
  }

  textsXml(): string {
    const items = this.texts.items.map((text) => `<si><t xml:space="preserve">${escapeXml(text)}</t></si>`);
    return element("sst", { xmlns: MAIN_NAMESPACE }, items);
  }
}
