import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { english } from "../../engine/text";
import { formatOf, isNumeric } from "../../report/format-value";
import type { ReportTable } from "../../report/report";
import { DatesUnbroken } from "../controls/dates-unbroken";
import { Paged } from "../controls/paged";
import { StatusBadge, statusWord } from "../controls/status";
import { useWidth } from "../controls/use-width";
import { identityOf } from "../identity";
import { pane } from "../state/store";
import { say, show } from "../words";
import { sortedRows, type Sorting } from "./sort-rows";
import { type TableLayout, tableLayout } from "./table-layout";

const FIRST_ROWS = 60;
/** The layout is chosen from these rows; a wider one further down scrolls. */
const MEASURED_ROWS = 160;

/** For a table that is `selectable`. */
export interface Selection {
  /** `row` counts the table's own rows, however they are sorted. */
  readonly onSelect?: (row: number, table: ReportTable) => void;
  /** The first cell of the row whose detail is on show: in English, or a day number. */
  readonly selected?: string | number | null;
}

interface Props extends Selection {
  readonly table: ReportTable;
}

interface RowsProps extends Props {
  readonly widthPx: number;
  readonly sorting: Sorting | undefined;
  readonly onSort: (sorting: Sorting) => void;
  readonly layout: TableLayout;
  readonly rows: readonly number[];
  readonly onOverflow: () => void;
}

function cellText(table: ReportTable, row: number, column: number): string {
  const value = table.rows[row][column] ?? null;
  const format = formatOf(table, row, column);
  return format === "status" && value !== null && typeof value !== "number" ? statusWord(value) : show(value, format);
}

function cell(table: ReportTable, row: number, column: number): ComponentChildren {
  const value = table.rows[row][column] ?? null;
  const isStatus = table.columns[column].format === "status" && value && typeof value !== "number";
  if (isStatus) return <StatusBadge status={value} />;
  const text = cellText(table, row, column);
  if (typeof value === "number") return <span class="figure">{text}</span>;
  // Words may wrap, even in a column of figures.
  return <DatesUnbroken text={text} />;
}

function cellClass(table: ReportTable, column: number): string {
  const { format } = table.columns[column];
  return isNumeric(format) ? "figure" : format;
}

function totalClass(table: ReportTable, row: number): string | undefined {
  return table.lastRowIsTotal && row === table.rows.length - 1 ? "total" : undefined;
}

function isSelected({ table, selected }: Props, row: number): boolean {
  const name = table.rows[row][0];
  return !!table.selectable && name !== null && (typeof name === "number" ? name : english(name)) === selected;
}

/** A row's first cell names it, and is the way to its detail. */
function rowName(props: Props, row: number): ComponentChildren {
  const { table, onSelect } = props;
  if (!onSelect || !table.selectable || totalClass(table, row)) return cell(table, row, 0);
  return (
    <button type="button" class="row-link" aria-current={isSelected(props, row)} onClick={() => onSelect(row, table)}>
      {cell(table, row, 0)}
    </button>
  );
}

function Heading({ table, column, sorting, onSort }: RowsProps & { readonly column: number }): VNode {
  const { label, format } = table.columns[column];
  const now = sorting?.column === column ? sorting.direction : undefined;
  // The largest amounts are what a member looks for first.
  const descends = now ? now === "ascending" : isNumeric(format);
  const sort = (): void => onSort({ column, direction: descends ? "descending" : "ascending" });
  return (
    <th scope="col" class={cellClass(table, column)} aria-sort={now}>
      {table.sortable ? (
        <button type="button" class="sort" onClick={sort}>
          {say(label)}
        </button>
      ) : (
        say(label)
      )}
    </th>
  );
}

function Grid(props: RowsProps): VNode {
  const { table, layout, rows, widthPx, onOverflow } = props;
  const frame = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (layout.kind !== "scroll" && frame.current && frame.current.scrollWidth > frame.current.clientWidth)
      onOverflow();
  }, [table, layout.kind, rows.length, widthPx, pane().language]);
  const headed = layout.kind === "headed";
  const columns = [...table.columns.keys()].filter(
    (column) => !layout.prose.includes(column) && !(headed && column === 0),
  );
  const proseLabel = (column: number): string =>
    layout.prose.length > 1 ? `${say(table.columns[column].label)}: ` : "";
  return (
    <div ref={frame} class={`table-frame ${layout.kind}`} role="group" aria-label={say(table.title)} tabIndex={0}>
      <table>
        <thead>
          {headed && (
            <tr>
              <th colSpan={columns.length}>{say(table.columns[0].label)}</th>
            </tr>
          )}
          <tr>
            {columns.map((column) => (
              <Heading key={column} {...props} column={column} />
            ))}
          </tr>
        </thead>
        {rows.map((row) => (
          <tbody key={row} class={isSelected(props, row) ? "selected" : totalClass(table, row)}>
            {headed && (
              <tr>
                <th scope="rowgroup" colSpan={columns.length}>
                  {rowName(props, row)}
                </th>
              </tr>
            )}
            <tr>
              {columns.map((column) => (
                <td key={column} class={cellClass(table, column)}>
                  {column === 0 ? rowName(props, row) : cell(table, row, column)}
                </td>
              ))}
            </tr>
            {layout.prose
              .filter((column) => cellText(table, row, column) !== "")
              .map((column) => (
                <tr key={column} class="prose">
                  <td colSpan={columns.length}>
                    <p>{proseLabel(column) + cellText(table, row, column)}</p>
                  </td>
                </tr>
              ))}
          </tbody>
        ))}
      </table>
    </div>
  );
}

function Cards(props: RowsProps): VNode {
  const { table, layout, rows } = props;
  // A total has no figure for what does not add up.
  const isShown = (row: number, column: number): boolean =>
    totalClass(table, row) ? table.rows[row][column] !== null : cellText(table, row, column) !== "";
  return (
    <>
      {rows.map((row) => (
        <div key={row} class="entry">
          <p>
            {table.columns[0].format !== "text" && `${say(table.columns[0].label)} `}
            <strong>{rowName(props, row)}</strong>
          </p>
          <dl class="pairs">
            {[...table.columns.keys()]
              .filter((column) => column > 0 && isShown(row, column))
              .map((column) => (
                <div key={column} class={layout.prose.includes(column) ? "prose" : undefined}>
                  <dt>{say(table.columns[column].label)}</dt>
                  <dd>{cell(table, row, column)}</dd>
                </div>
              ))}
          </dl>
        </div>
      ))}
    </>
  );
}

/** A report's table, laid out for the width that it has. A total stays in sight when rows are left out. */
export function TableView({ table, ...selection }: Props): VNode {
  const { language } = pane();
  const [frame, widthPx] = useWidth();
  const [sorting, setSorting] = useState<Sorting>();
  const setting = `${identityOf(table)} ${widthPx} ${language}`;
  const [tried, setTried] = useState<{ setting: string; kinds: TableLayout["kind"][] }>();
  const overflowed = tried?.setting === setting ? tried.kinds : [];
  const all = [...table.rows.keys()];
  if (all.length === 0) return <p class="quiet">{say({ en: "None.", es: "Ninguno." })}</p>;
  const total = table.lastRowIsTotal ? all.splice(-1) : [];
  const measured = [...all.slice(0, MEASURED_ROWS), ...total];
  const columns = table.columns.map(({ label, format }, column) => ({
    label: say(label),
    cells: measured.map((row) => cellText(table, row, column)),
    wraps: format === "text",
  }));
  const layout = tableLayout(columns, widthPx, overflowed);
  const Rows = layout.kind === "cards" ? Cards : Grid;
  const ordered = sorting && table.sortable ? sortedRows(table, all, sorting, language) : all;
  return (
    <div ref={frame} class="stack">
      <Paged items={ordered} first={FIRST_ROWS}>
        {(shown) => (
          <Rows
            {...selection}
            widthPx={widthPx}
            sorting={sorting}
            onSort={setSorting}
            table={table}
            layout={layout}
            rows={[...shown, ...total]}
            onOverflow={() => setTried({ setting, kinds: [...overflowed, layout.kind] })}
          />
        )}
      </Paged>
    </div>
  );
}
