// Every reading, by the page of the manual that lists it. The product imports a subject's own file instead, so that
// the pane loads only what it shows; each `all` is a function so that the bundler can drop what only the manual lists.
import * as digitalAssets from "./digital-assets";
import * as fixedIncome from "./fixed-income";
import * as irs from "./irs";
import { DAILY_CASH_READINGS } from "./irs-cash";
import * as irsFiles from "./irs-files";
import * as listed from "./listed";
import * as messages from "./messages";
import * as netting from "./netting";
import * as positionSize from "./position-size";
import type { Reading } from "./reading";
import * as registration from "./registration";
import * as regulatory from "./regulatory";

export const READINGS_BY_PAGE: Readonly<Record<string, readonly Reading[]>> = {
  "digital-assets.md": digitalAssets.all(),
  "fixed-income.md": fixedIncome.all(),
  "input.md": irsFiles.all(),
  "listed.md": listed.all(),
  "messages.md": messages.all(),
  "methodology.md": [...irs.all(), ...positionSize.all()],
  "netting.md": netting.all(),
  "reconciliation.md": [...DAILY_CASH_READINGS, ...irs.allOfReconciliation()],
  "regulatory.md": regulatory.all(),
  "repo-registration.md": registration.all(),
  "valuation.md": irs.allOfValuation(),
};
