import { english } from "../../engine/text";
import { gapWidthPercent, hasLegend, PICTURE_HEIGHT_POINTS, PICTURE_WIDTH_POINTS } from "../layout/chart-layout";
import type { PlacedChart } from "../layout/sheet-layout";
import { NUMBER_FORMATS } from "../layout/style";
import { rangeOf, type Writing } from "./run";

export async function drawChart(writing: Writing, sheet: Excel.Worksheet, placed: PlacedChart): Promise<void> {
  const { chart, series, table } = placed;
  const drawn = sheet.charts.add("ColumnStacked", rangeOf(sheet, table), "Columns");
  const guessed = drawn.series.load("items/name");
  await writing.send();
  // Excel guesses the series from the cells, which a live chart's formula may not have filled yet.
  for (const item of [...guessed.items].reverse()) item.delete();
  const column = (offset: number): Excel.Range =>
    sheet.getRangeByIndexes(table.row + 1, table.column + offset, chart.bars.length, 1);
  series.forEach(({ name, colour }, position) => {
    const added = drawn.series.add(name);
    added.setValues(column(position + 1));
    added.setXAxisValues(column(0));
    if (colour) added.format.fill.setSolidColor(colour);
    else added.format.fill.clear();
    added.gapWidth = gapWidthPercent(chart);
    added.overlap = 100;
  });
  drawn.title.text = english(chart.title);
  drawn.axes.valueAxis.title.text = english(chart.valueLabel);
  drawn.axes.valueAxis.numberFormat = NUMBER_FORMATS.integer;
  const category = placed.categoryTitle;
  if (category) drawn.axes.categoryAxis.title.text = category;
  drawn.axes.categoryAxis.tickLabelPosition = "Low";
  drawn.legend.position = "Bottom";
  drawn.legend.visible = hasLegend(chart, series);
  drawn.setPosition(sheet.getCell(placed.row, placed.column));
  drawn.width = PICTURE_WIDTH_POINTS;
  drawn.height = PICTURE_HEIGHT_POINTS;
}
