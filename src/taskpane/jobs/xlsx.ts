import type { SheetPlan } from "../../workbook/sheet-plan";
import { writeXlsx } from "../../workbook/xlsx/write-xlsx";
import type { Job } from "../worker/job";

export const xlsx: Job<{ plans: readonly SheetPlan[]; withDay: boolean }, Uint8Array> = ({ plans, withDay }, { day }) =>
  writeXlsx({ days: withDay ? [day] : [], plans });
