import { OWN_REFIT } from "../../formats/own/reports";
import { findTable, hasFamily } from "../../session/clearing-day";
import { REGIMES } from "../../session/regulatory/regimes";
import type { Reconciler } from "../check";
import { amountTolerance, CASH_TOLERANCE } from "../compare";
import { ownRefitFindings } from "./own-refit";
import { ownReportFindings } from "./own-report";
import { refitFindings } from "./refit";

/** BME's EMIR Refit files against the clearing files, and a member's own reports against both. */
export const reconcile: Reconciler = (day, settings) => {
  const tolerance = amountTolerance(settings, CASH_TOLERANCE);
  const ownRefit = findTable(day, "own", OWN_REFIT.name);
  return [
    ...(hasFamily(day, "emir") ? [refitFindings(day, settings, tolerance)] : []),
    ...(ownRefit ? [ownRefitFindings(day, ownRefit, settings)] : []),
    ...Object.values(REGIMES).flatMap((regime) => {
      const own = findTable(day, "own", regime.ownLayout.name);
      return own ? [ownReportFindings(day, regime, own, { settings })] : [];
    }),
  ];
};
