import type { Language } from "../../engine/text";
import type { SheetPlan } from "../../workbook/sheet-plan";
import { writeXlsx } from "../../workbook/xlsx/write-xlsx";
import type { Job } from "../worker/job";

export const xlsx: Job<{ plans: readonly SheetPlan[]; withDay: boolean; language: Language }, Uint8Array> = (
  { plans, withDay, language },
  { day },
) => writeXlsx({ days: withDay ? [day] : [], plans, language });
