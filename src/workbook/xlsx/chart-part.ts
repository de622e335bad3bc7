import { english } from "../../engine/text";
import { cellAddress, rangeAddress } from "../address";
import { gapWidthPercent, hasLegend, PICTURE_HEIGHT_POINTS, PICTURE_WIDTH_POINTS } from "../layout/chart-layout";
import type { PlacedChart } from "../layout/sheet-layout";
import { linkId, type Part, type XlsxPackage } from "./package";
import { element, escapeXml, RELATIONSHIPS, SCHEMAS } from "./xml";

const DRAWING = `${SCHEMAS}/drawingml/2006`;
const EMU_PER_POINT = 12_700;

const setting = (name: string, val: string | number): string => element(`c:${name}`, { val });
const solid = (hex: string): string => `<a:solidFill><a:srgbClr val="${hex.slice(1)}"/></a:solidFill>`;

function title(text: string, hundredthsOfPoint: number, isUpright: boolean = false): string {
  const run = `<a:r><a:rPr lang="en-GB" sz="${hundredthsOfPoint}" b="0"/><a:t>${escapeXml(text)}</a:t></a:r>`;
  // An angle is in sixty-thousandths of a degree.
  const body = element("a:bodyPr", isUpright ? { rot: -90 * 60_000, vert: "horz" } : {});
  return `<c:title><c:tx><c:rich>${body}<a:p>${run}</a:p></c:rich></c:tx>${setting("overlay", 0)}</c:title>`;
}

/** A reference with a copy of its values, which viewers draw from without reading the sheet. */
function reference(kind: "str" | "num", address: string, values: readonly (string | number)[]): string {
  const points = values.map((value, idx) => element("c:pt", { idx }, `<c:v>${escapeXml(String(value))}</c:v>`));
  const cache = element(`c:${kind}Cache`, {}, setting("ptCount", values.length), points);
  return element(`c:${kind}Ref`, {}, `<c:f>${escapeXml(address)}</c:f>`, cache);
}

function seriesXml({ chart, series, table }: PlacedChart, sheetName: string): string[] {
  const column = (offset: number): string =>
    `'${sheetName}'!${rangeAddress(table.row + 1, table.column + offset, chart.bars.length, 1)}`;
  const labels = chart.bars.map((bar) => english(bar.label));
  return series.map(({ name, colour, values }, at) =>
    element(
      "c:ser",
      {},
      setting("idx", at),
      setting("order", at),
      element("c:tx", {}, reference("str", `'${sheetName}'!${cellAddress(table.row, table.column + at + 1)}`, [name])),
      element("c:spPr", {}, colour ? solid(colour) : "<a:noFill/>"),
      setting("invertIfNegative", 0),
      element("c:cat", {}, reference("str", column(0), labels)),
      element("c:val", {}, reference("num", column(at + 1), values)),
    ),
  );
}

function axis(name: string, id: 1 | 2, decoration: string): string {
  return element(
    name,
    {},
    setting("axId", id),
    element("c:scaling", {}, setting("orientation", "minMax")),
    setting("delete", 0),
    setting("axPos", id === 1 ? "b" : "l"),
    decoration,
    setting("majorTickMark", "none"),
    setting("minorTickMark", "none"),
    setting("tickLblPos", "low"),
    setting("crossAx", 3 - id),
    setting("crosses", "autoZero"),
    id === 2 ? setting("crossBetween", "between") : "",
  );
}

function chartXml(placed: PlacedChart, sheetName: string): string {
  const { chart, series } = placed;
  const bars = element(
    "c:barChart",
    {},
    [setting("barDir", "col"), setting("grouping", "stacked"), setting("varyColors", 0)],
    seriesXml(placed, sheetName),
    [setting("gapWidth", gapWidthPercent(chart)), setting("overlap", 100), setting("axId", 1), setting("axId", 2)],
  );
  const valueAxis =
    `<c:majorGridlines><c:spPr><a:ln>${solid("#D9D9D9")}</a:ln></c:spPr></c:majorGridlines>` +
    `${title(english(chart.valueLabel), 1000, true)}<c:numFmt formatCode="#,##0" sourceLinked="0"/>`;
  const category = placed.categoryTitle;
  const categoryAxis = category ? title(category, 1000) : "";
  const legend = element("c:legend", {}, setting("legendPos", "b"), setting("overlay", 0));
  return element(
    "c:chartSpace",
    { "xmlns:c": `${DRAWING}/chart`, "xmlns:a": `${DRAWING}/main` },
    setting("roundedCorners", 0),
    element(
      "c:chart",
      {},
      title(english(chart.title), 1200),
      setting("autoTitleDeleted", 0),
      element("c:plotArea", {}, bars, axis("c:catAx", 1, categoryAxis), axis("c:valAx", 2, valueAxis)),
      hasLegend(chart, series) ? legend : "",
      setting("plotVisOnly", 1),
    ),
    element("c:spPr", {}, solid("#FFFFFF")),
  );
}

function anchorXml({ chart, row, column }: PlacedChart, position: number): string {
  const from = `<xdr:col>${column}</xdr:col><xdr:colOff>0</xdr:colOff><xdr:row>${row}</xdr:row><xdr:rowOff>0</xdr:rowOff>`;
  const size = { cx: PICTURE_WIDTH_POINTS * EMU_PER_POINT, cy: PICTURE_HEIGHT_POINTS * EMU_PER_POINT };
  const identity = element("xdr:cNvPr", {
    id: position + 2,
    name: `Chart ${position + 1}`,
    descr: english(chart.title),
  });
  const link = element("c:chart", {
    "xmlns:c": `${DRAWING}/chart`,
    "xmlns:r": RELATIONSHIPS,
    "r:id": linkId(position),
  });
  const frame = element(
    "xdr:graphicFrame",
    {},
    element("xdr:nvGraphicFramePr", {}, identity, "<xdr:cNvGraphicFramePr/>"),
    element("xdr:xfrm", {}, '<a:off x="0" y="0"/>', element("a:ext", size)),
    element("a:graphic", {}, element("a:graphicData", { uri: `${DRAWING}/chart` }, link)),
  );
  return element(
    "xdr:oneCellAnchor",
    {},
    element("xdr:from", {}, from),
    element("xdr:ext", size),
    frame,
    "<xdr:clientData/>",
  );
}

/** A sheet's native charts, and the drawing that places them. */
export function addDrawing(xlsx: XlsxPackage, charts: readonly PlacedChart[], sheetName: string): Part {
  const parts = charts.map((chart) => xlsx.add("chart", [chartXml(chart, sheetName)]));
  const namespaces = { "xmlns:xdr": `${DRAWING}/spreadsheetDrawing`, "xmlns:a": `${DRAWING}/main` };
  return xlsx.add("drawing", [element("xdr:wsDr", namespaces, charts.map(anchorXml))], parts);
}
