import { render } from "preact";
import { chooseLanguage, isDarkColour } from "./appearance";
import { seemsInsideOffice } from "./office-js";
import { Shell } from "./shell";
import { restoreConventions } from "./state/conventions";
import { pane, update } from "./state/store";
import { followWorkbook } from "./state/workbook-days";
import "./styles/theme.css";
import "./styles/layout.css";
import "./styles/controls.css";
import "./styles/results.css";
import "./styles/charts.css";
import "./styles/morning.css";
import "./styles/desktop.css";

/** After this the pane works as in a browser, until Excel does answer. */
const EXCEL_WAIT_MS = 15_000;

const darkSystem = window.matchMedia?.("(prefers-color-scheme: dark)");

function applyTheme(): void {
  const office = pane().host === "excel" ? isDarkColour(Office.context.officeTheme?.bodyBackgroundColor) : undefined;
  document.documentElement.dataset.theme = (office ?? darkSystem?.matches) ? "dark" : "light";
}

function measure(): void {
  update({ widthPx: document.documentElement.clientWidth });
}

function stopWaitingForExcel(): void {
  if (pane().host === "connecting") update({ host: "browser" });
}

/** Draws the pane at once, whether or not office.js ever arrives. */
export function startPane(): void {
  update({
    language: chooseLanguage(location.search, navigator.language),
    host: seemsInsideOffice() ? "connecting" : "browser",
  });
  restoreConventions();
  setTimeout(stopWaitingForExcel, EXCEL_WAIT_MS);
  measure();
  applyTheme();
  window.addEventListener("resize", measure);
  darkSystem?.addEventListener("change", applyTheme);
  // Excel raises no event when its theme changes.
  window.addEventListener("focus", applyTheme);
  render(<Shell />, document.getElementById("pane") ?? document.body);
}

export function joinOffice(host: Office.HostType | null): void {
  if (host !== Office.HostType.Excel) return stopWaitingForExcel();
  update({ host: "excel", language: chooseLanguage(location.search, Office.context.displayLanguage) });
  applyTheme();
  void followWorkbook();
}
