import type { Day } from "../../engine/calendar/day";
import type { Language, Text } from "../../engine/text";
import type { ReadChoices } from "../../formats/file-format";
import type { ClearingDay } from "../../session/clearing-day";
import type { Settings } from "../../session/settings";
import type { WorkbookDay } from "../../workbook/excel/days";
import type { LargeDay } from "../../workbook/stored/held-day";
import type { Failure } from "../failure";
import type { SampleId } from "../samples";
import type { Progress } from "../worker/job";

export interface OpenDay {
  readonly id: number;
  readonly date: Day | null;
  /** Null from an edit of its sheets until they are read again, so that no view can show a stale figure. */
  readonly day: ClearingDay | null;
  /** Why its sheets cannot be read. */
  readonly failure?: Failure;
  /** Its defined name, once it is in the workbook. */
  readonly workbookName?: string;
  /** Set for a built-in synthetic day. */
  readonly sample?: SampleId;
}

/** The one long task that the user is waiting for. */
export interface Activity {
  readonly label: Text;
  readonly progress?: Progress;
  cancel(): void;
}

/** What a load cannot go on without. */
export type Question =
  | {
      readonly kind: "ambiguity";
      readonly message: Text;
      readonly choice: keyof ReadChoices;
      answer(choices: ReadChoices): void;
    }
  | {
      readonly kind: "classes";
      readonly accounts: readonly string[];
      answer(classes: Settings["accountClasses"]): void;
    }
  | ({ readonly kind: "size"; answer(resultsOnly: boolean): void } & LargeDay);

export interface Notice {
  readonly tone: "success" | "info" | "warning";
  readonly text: Text;
}

export type Page = "start" | "day" | "appendix" | "functions" | "templates" | "mt530" | "samples" | "self-test";

export interface PaneState {
  readonly language: Language;
  readonly host: "connecting" | "browser" | "excel";
  readonly widthPx: number;
  readonly page: Page;
  readonly circular: "2023" | "2018";
  /** Oldest first. */
  readonly days: readonly OpenDay[];
  readonly shownDayId?: number;
  readonly viewId?: string;
  readonly workbookDays: readonly WorkbookDay[];
  /** What stands between the add-in and the workbook now. */
  readonly troubles: readonly Text[];
  readonly settings: Settings;
  readonly settingsOpen: boolean;
  /** Of the last load. */
  readonly skipped: readonly { readonly name: string; readonly why: Text }[];
  readonly activity?: Activity;
  readonly question?: Question;
  readonly failure?: Failure & { readonly title: Text };
  readonly notices: readonly Notice[];
}

let state: PaneState = {
  language: "en",
  host: "browser",
  widthPx: 350,
  page: "start",
  circular: "2023",
  days: [],
  workbookDays: [],
  troubles: [],
  settings: {},
  settingsOpen: false,
  skipped: [],
  notices: [],
};
let listener = (): void => undefined;

/** The whole pane is drawn again at each change, so a component just reads this. */
export function pane(): PaneState {
  return state;
}

export function update(change: Partial<PaneState>): void {
  state = { ...state, ...change };
  listener();
}

export function onUpdate(redraw: () => void): void {
  listener = redraw;
}

export function notify(tone: Notice["tone"], text: Text): void {
  update({ notices: [...state.notices, { tone, text }] });
}

export function goTo(page: Page): void {
  update({ page, notices: [], failure: undefined });
}

/** The drop zone, from which the new files open on their verdict whatever tab was showing. */
export function goToLoad(): void {
  update({ viewId: undefined });
  goTo("start");
}

/** While this holds, nothing else may be started. */
export function isBusy(): boolean {
  return state.activity !== undefined || state.host === "connecting";
}
