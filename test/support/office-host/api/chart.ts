import { NotImplemented, refuseUnless } from "../errors";
import type { Chart, Properties, Sheet } from "../workbook";
import { collection } from "./collection";
import type { Environment } from "./environment";
import type { RangeApi } from "./range";
import { between, isBoolean, isColour, isText, oneOf, settable } from "./settable";

const CHART = {
  Width: between(1, 5000),
  Height: between(1, 5000),
  Title: { Text: isText },
  Legend: { Visible: isBoolean, Position: oneOf("Bottom", "Right") },
  Axes: {
    ValueAxis: { Title: { Text: isText }, NumberFormat: isText },
    CategoryAxis: { Title: { Text: isText }, TickLabelPosition: oneOf("Low") },
  },
};

function seriesApi(chart: Chart, series: Properties): object {
  const SetSolidColor = (colour: string): void => {
    refuseUnless(isColour(colour), `${colour} is not a colour`);
    series.Fill = colour;
  };
  return Object.assign(
    settable({ GapWidth: between(0, 500), Overlap: between(-100, 100) }, () => series),
    {
      Name: series.Name,
      Format: { Fill: { SetSolidColor, Clear: () => void (series.Fill = null) } },
      SetValues: (range: RangeApi) => void (series.Values = range.Address),
      SetXAxisValues: (range: RangeApi) => void (series.Labels = range.Address),
      Delete: () => void chart.series.splice(chart.series.indexOf(series), 1),
    },
  );
}

function chartApi(chart: Chart): object {
  const wrap = (series: Properties): object => seriesApi(chart, series);
  const Add = (Name: string): object => wrap(chart.series[chart.series.push({ Name }) - 1]);
  return Object.assign(
    settable(CHART, () => chart.properties),
    {
      Id: chart.id,
      Series: { ...collection(() => chart.series, wrap), Add },
      SetPosition: (cell: RangeApi) => void (chart.properties.Position = cell.Address),
    },
  );
}

export function chartsApi({ workbook }: Environment, sheet: Sheet): object {
  const Add = (type: string, source: RangeApi, seriesBy: string): object => {
    if (type !== "ColumnStacked" || seriesBy !== "Columns") throw new NotImplemented(`${type} charts by ${seriesBy}`);
    const series = Array.from({ length: source.area.columns - 1 }, (_, at) => ({ Name: `Series${at + 1}` }));
    sheet.charts.push({ id: workbook.newId(), type, properties: {}, series });
    return chartApi(sheet.charts.at(-1)!);
  };
  return {
    ...collection(
      () => sheet.charts,
      chartApi,
      (id) => sheet.charts.find((chart) => chart.id === id),
    ),
    Add,
  };
}
