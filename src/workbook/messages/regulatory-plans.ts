import { english, translate } from "../../engine/text";
import { type Derivation, sourcesReport, wideReport } from "../../report/regulatory/fields";
import { fullMirrorReports } from "../../report/regulatory/mirror";
import type { ClearingDay } from "../../session/clearing-day";
import { reportPlan } from "../report-plan";
import type { SheetPlan } from "../sheet-plan";

export function fieldPlans(derivation: Derivation): SheetPlan[] {
  const { name } = derivation.regime;
  return [
    reportPlan(wideReport(derivation), { en: `${name} fields`, es: `Campos de ${name}` }),
    reportPlan(sourcesReport(derivation), { en: `${name} sources`, es: `Origen de ${name}` }),
  ];
}

export function mirrorPlans(day: ClearingDay): SheetPlan[] {
  return fullMirrorReports(day).map((report) =>
    reportPlan(report, {
      en: `Mirrored ${english(report.tables[0].title).toLowerCase()}`,
      es: `Espejo de ${translate(report.tables[0].title, "es").toLowerCase()}`,
    }),
  );
}
