import type { Circular } from "../../engine/irs/position-size/adjustment";
import { appendixReport } from "../../report/appendix";
import type { Report } from "../../report/report";
import { appendixPlan } from "../../workbook/appendix/appendix-plan";
import type { SheetPlan } from "../../workbook/sheet-plan";
import type { Job } from "../worker/job";

export const appendix: Job<{ circular: Circular }, { report: Report; plan: SheetPlan }> = ({ circular }) => ({
  report: appendixReport(circular),
  plan: appendixPlan(circular),
});
