import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { placeOf, plainValue } from "../../../formats/table";
import type { Check, TableCell } from "../../../reconcile/check";
import { measureLabel } from "../../../report/measure-label";
import { FORMAT_OF_UNIT } from "../../../report/reconciliation";
import { type ClearingDay, findTable } from "../../../session/clearing-day";
import { selectTableCell } from "../../../workbook/excel/selection";
import { DatesUnbroken } from "../../controls/dates-unbroken";
import { Icon } from "../../controls/icon";
import { statusWord } from "../../controls/status";
import { failureOf } from "../../failure";
import { pane, update } from "../../state/store";
import { say, show } from "../../words";
import { QueryButtons } from "./query-button";

/** With no sheet to go to, the row itself is shown, as it was read. */
function SourceRow({ cell, day }: { readonly cell: TableCell; readonly day: ClearingDay }): VNode | null {
  const table = findTable(day, cell.family, cell.table);
  if (!table) return null;
  const { file, argument, line, row } = placeOf(table, cell.row);
  const columns = table.columns.filter(
    (column) => column.name === cell.column || plainValue(column, cell.row) !== null,
  );
  return (
    <div class="source-row">
      <p>
        <strong>
          {file ?? argument}, {say({ en: "line", es: "línea" })} {line ?? row}
        </strong>
      </p>
      <dl class="pairs">
        {columns.map((column) => {
          const value = plainValue(column, cell.row);
          const text = column.type === "integer" ? String(value ?? "") : show(value, "text");
          return (
            <div key={column.name}>
              <dt>{column.name}</dt>
              <dd>{column.name === cell.column ? <mark>{text || "–"}</mark> : text}</dd>
            </div>
          );
        })}
      </dl>
    </div>
  );
}

function goToCell(workbookName: string, cell: TableCell): void {
  selectTableCell(workbookName, cell).catch((error: unknown) =>
    update({
      failure: {
        ...failureOf(error),
        title: { en: "The cell could not be selected", es: "No se ha podido seleccionar la celda" },
      },
    }),
  );
}

interface Props {
  readonly check: Check;
  readonly day: ClearingDay;
  readonly withCause: boolean;
}

/** BME's figure, ours and the difference. A click goes to where BME's stands. */
export function CheckRow({ check, day, withCause }: Props): VNode {
  const { measure, status, reported, ours, difference, tolerance, cause, cell, unit = "amount" } = check;
  const [sourceOpen, setSourceOpen] = useState(false);
  const workbookName = pane().days.find((open) => open.day === day)?.workbookName;
  const figures = [
    { label: "BME", value: reported },
    { label: { en: "Ours", es: "Nuestra cifra" }, value: ours },
    { label: { en: "Difference", es: "Diferencia" }, value: difference },
  ];
  const visit = cell && ((): void => (workbookName ? goToCell(workbookName, cell) : setSourceOpen(!sourceOpen)));
  // The whole row takes the click, unless the user was selecting a figure to copy.
  const onClick = (): void => (getSelection()?.isCollapsed === false ? undefined : visit?.());
  const destination = say(
    workbookName
      ? { en: "Go to BME's cell", es: "Ir a la celda de BME" }
      : { en: "Show the source row", es: "Mostrar la fila de origen" },
  );
  return (
    <div class={`check check-${status}`}>
      <div class={visit && "visitable"} onClick={onClick}>
        <p class="measure">
          <Icon name={status} label={statusWord(status)} />
          {visit ? (
            <button type="button" title={destination} aria-expanded={workbookName ? undefined : sourceOpen}>
              <DatesUnbroken text={say(measureLabel(measure))} />
            </button>
          ) : (
            <span>
              <DatesUnbroken text={say(measureLabel(measure))} />
            </span>
          )}
        </p>
        {(reported !== null || ours !== null) && (
          <dl class="figures">
            {figures.map(({ label, value }, index) => (
              <div key={index}>
                <dt>{say(label)}</dt>
                <dd>{show(value, FORMAT_OF_UNIT[unit])}</dd>
              </div>
            ))}
          </dl>
        )}
        {tolerance !== undefined && (
          <p class="tolerance quiet">
            {say({ en: "Tolerance", es: "Tolerancia" })} ±{show(tolerance, FORMAT_OF_UNIT[unit])}
          </p>
        )}
        {withCause && cause !== null && <p class="cause">{say(cause)}</p>}
      </div>
      {status === "break" && !check.consequence && <QueryButtons check={check} day={day} />}
      {sourceOpen && cell && <SourceRow cell={cell} day={day} />}
    </div>
  );
}
