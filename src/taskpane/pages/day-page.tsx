import type { VNode } from "preact";
import { joinTexts, type Text } from "../../engine/text";
import type { ClearingDay } from "../../session/clearing-day";
import { Button } from "../controls/button";
import { ExportDayButton } from "../controls/export-day-button";
import { Lazy } from "../controls/lazy";
import { FailureMessage, Message } from "../controls/message";
import { ProgressBar } from "../controls/progress-bar";
import { Tabs } from "../controls/tabs";
import { isDesktop } from "../controls/use-width";
import { writeOpenDay } from "../state/loading";
import { dateLabel, scopeOf, showDay, shownDay } from "../state/open-days";
import { goToLoad, isBusy, type OpenDay, pane, update } from "../state/store";
import { READING_SHEETS, SHEETS_UNREADABLE } from "../state/workbook-days";
import { VIEWS } from "../views";
import type { View } from "../views/view";
import { say } from "../words";
import { ChangedSettings, SettingsPanel } from "./settings-panel";
import { SkippedFiles } from "./skipped-files";

const SYNTHETIC: Text = { en: "synthetic", es: "sintético" };

function DayPicker({ open }: { readonly open: OpenDay }): VNode {
  const { days } = pane();
  const labelOf = (day: OpenDay): string => {
    const twins = days.filter(({ date, sample }) => date === day.date && !sample === !day.sample);
    return say(
      joinTexts([
        dateLabel(day),
        ...(twins.length > 1 ? [`(${twins.indexOf(day) + 1})`] : []),
        ...(day.sample ? ["·", SYNTHETIC] : []),
      ]),
    );
  };
  if (days.length === 1) {
    return (
      <p class="row">
        <strong class="date">{say(dateLabel(open))}</strong>
        {open.sample && <span class="badge neutral">{say(SYNTHETIC)}</span>}
      </p>
    );
  }
  return (
    <select
      aria-label={say({ en: "Day", es: "Día" })}
      value={open.id}
      onChange={(event) => showDay(Number(event.currentTarget.value))}
    >
      {days.map((day) => (
        <option key={day.id} value={day.id}>
          {labelOf(day)}
        </option>
      ))}
    </select>
  );
}

function DayBar({ open }: { readonly open: OpenDay }): VNode {
  const { settingsOpen } = pane();
  return (
    <div class="day-bar">
      <DayPicker open={open} />
      <Button
        look="icon"
        icon="add"
        label={{ en: "Add files or another day", es: "Añadir ficheros u otro día" }}
        onClick={goToLoad}
      />
      <ExportDayButton look="icon" />
      <Button
        look="icon"
        icon="settings"
        label={{ en: "Settings", es: "Ajustes" }}
        expanded={settingsOpen}
        onClick={() => update({ settingsOpen: !settingsOpen })}
      />
    </div>
  );
}

/** The views that a day's files allow, and the one that is on show. */
export function viewsOf(day: ClearingDay): { views: View[]; view: View } {
  const { days } = scopeOf(day);
  const views = VIEWS.filter((view) => view.applies(day, days));
  return { views, view: views.find(({ id }) => id === pane().viewId) ?? views[0] };
}

function Views({ day }: { readonly day: ClearingDay }): VNode {
  const scope = scopeOf(day);
  const { views, view } = viewsOf(day);
  return (
    <>
      {pane().settingsOpen && <SettingsPanel scope={scope} />}
      <ChangedSettings />
      <Tabs
        label={{ en: "Views", es: "Vistas" }}
        tabs={views}
        selected={view.id}
        onSelect={(viewId) => update({ viewId })}
        panelOnly={isDesktop()}
      >
        <Lazy key={view.id} load={view.load} props={{ scope }} />
      </Tabs>
    </>
  );
}

export function DayPage(): VNode | null {
  const open = shownDay();
  if (!open) return null;
  return (
    <>
      <DayBar open={open} />
      <SkippedFiles />
      {pane().host === "excel" && open.workbookName === undefined && !isBusy() && (
        <Message tone="warning">
          <p>
            {say({
              en: "This day is not in the workbook, so formulas cannot use it.",
              es: "Este día no está en el libro, por lo que las fórmulas no pueden usarlo.",
            })}
          </p>
          <Button
            label={{ en: "Write it to the workbook", es: "Escribirlo en el libro" }}
            onClick={() => writeOpenDay(open)}
          />
        </Message>
      )}
      {open.day ? (
        <Views day={open.day} />
      ) : open.failure ? (
        <FailureMessage failure={open.failure} title={SHEETS_UNREADABLE} />
      ) : (
        <ProgressBar label={READING_SHEETS} />
      )}
    </>
  );
}
